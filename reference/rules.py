"""The manual's names for the rules, as errors, derivations, tags and diagnoses give them."""

from lampgrade.reference.syntax import Bool, Expr, Own

_CORE = "Int Var Arith Lambda App Let Fix Nil Cons Pair Fst Snd Annot"
_EXTENDED = "Unit Inject MatchVoid Ref Deref Assign Seq TypeLambda TypeApp Divide Logic Not Equal"
_BINDING = ["Var", "Lambda", "Let", "Fix", "Match", "Other"]
_TYPING = f"{_CORE} True False Rel If Match {_EXTENDED} MatchSum".split()

EVALUATION = [
    *f"{_CORE} Bool PredTrue PredFalse IfTrue IfFalse MatchNil MatchCons".split(),
    *f"{_EXTENDED} MatchLeft MatchRight Loc Head Tail".split(),
]
UNIFICATION = ["U-Same", "U-Var", "U-Occurs", "U-Fun", "U-List", "U-Pair", "U-Clash", "U-Sum", "U-Ref"]
INFERENCE = [f"CT-{name}" for name in _TYPING] + UNIFICATION

#: The rules that can bear on an answer in each mode.
OF_MODE = {
    "eval": EVALUATION,
    "check": [f"T-{name}" for name in _TYPING],
    "infer": INFERENCE,
    "infer-mono": INFERENCE,
    "parse": [],
    "free-vars": [f"FV-{name}" for name in _BINDING],
    "subst": [f"S-{name}" for name in _BINDING],
    "unify": UNIFICATION,
}

_NAME_OF_FORM = {"num": "Int", "boolean": "Bool"}
_UNDECIDED = {
    "rel": "PredTrue/PredFalse",
    "if_": "IfTrue/IfFalse",
    "match": "MatchNil/MatchCons",
    "match_sum": "MatchLeft/MatchRight",
}


def _stem(e: Expr) -> str:
    if isinstance(e, Own):
        return e.signature.name
    return _NAME_OF_FORM.get(e.form) or e.form.title().replace("_", "")


def evaluation_rule(e: Expr) -> str:
    """The rule for `e`; where a premise's value decides between two, both, with a slash between them."""
    return _UNDECIDED.get(e.form) or _stem(e)


def typing_rule(prefix: str, e: Expr) -> str:
    """The rule for `e` in checking (prefix "T") or inference (prefix "CT")."""
    return f"{prefix}-{e.value if isinstance(e, Bool) else _stem(e)}"


def binding_rule(prefix: str, e: Expr) -> str:
    """The rule for `e` in substitution (prefix "S") or free variables (prefix "FV")."""
    stem = _stem(e).removesuffix("Sum")
    return f"{prefix}-{stem if stem in _BINDING else 'Other'}"
