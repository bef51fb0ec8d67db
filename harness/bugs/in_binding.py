"""Bugs in substitution and in free variables: each binder's scope, and the parts that a traversal can miss.

A witness of substitution has 1 put for x.
"""

from lampgrade.harness.bugs.bug import bug
from lampgrade.reference import syntax as s
from lampgrade.reference.substitution import FreeVariables, Substituter
from lampgrade.reference.syntax import Expr


def _mentioned(e: Expr) -> frozenset[str]:
    """The names that are used in `e`, free or not. The tree remembers them, as it does its free names."""
    if "mentioned" not in vars(e):
        names = frozenset([e.name] if isinstance(e, s.Var) else [])
        for child in e.children():
            names |= _mentioned(child)
        vars(e)["mentioned"] = names
    remembered: frozenset[str] = vars(e)["mentioned"]
    return remembered


def _binder(name: str, form: str, binder: str, scope: str, what: str, witness: str, open_witness: str) -> None:
    """Two bugs that overlook one binder."""
    rule = form.strip("_").title()

    @bug(
        f"S-{rule}",
        f"goes on under {what} that shadows the name",
        f"When {what} is the name being replaced, leave its scope as it is.",
        witness,
        name=f"subst-ignores-{name}-shadowing",
    )
    class IgnoresShadowing(Substituter):
        def untouched(self, e: Expr, x: str) -> bool:
            return x not in _mentioned(e)

        def subst(self, e: Expr, x: str, v: Expr) -> Expr:
            result = super().subst(e, x, v)
            if e.form == form and getattr(e, binder) == x and e.bound_in(scope).count(x) == 1:
                return result.but(**{scope: self.subst(getattr(e, scope), x, v)})
            return result

    @bug(
        f"FV-{rule}",
        f"counts the uses of {what} as free",
        f"Remove {what} from the free variables of its scope.",
        open_witness,
        name=f"free-vars-keeps-{name}-name",
    )
    class KeepsName(FreeVariables):
        def from_part(self, e: Expr, field: str) -> frozenset[str]:
            return super().from_part(e.but(**{binder: ""}) if e.form == form else e, field)


_HEAD = "match 2 :: Nil with Nil -> 0 | x :: y -> x end"
_TAIL = "match 2 :: Nil with Nil -> Nil | y :: x -> x end"
_FIX = "(fix x is lambda b. if b then x false else 2) true"
_binder("lambda", "lambda_", "name", "body", "a `lambda`'s parameter", "(lambda x. x) 2", "lambda x. x")
_binder("let", "let", "name", "body", "a `let`'s name", "let x = 2 in x", "let x = 2 in x")
_binder("fix", "fix", "name", "body", "a `fix`'s name", _FIX, "fix x is x")
_binder("head", "match", "head", "if_cons", "a pattern's head", _HEAD, _HEAD)
_binder("tail", "match", "tail", "if_cons", "a pattern's tail", _TAIL, _TAIL)


def _outside(name: str, form: str, part: str, scope: str, what: str, hint: str, witness: str) -> None:
    """Two bugs that stretch a binder's scope over a part that lies outside it."""

    @bug(
        f"S-{form.title()}",
        f"skips {what} when that `{form}` binds the same name",
        hint,
        witness,
        name=f"subst-shadows-{name}",
    )
    class Shadows(Substituter):
        def subst(self, e: Expr, x: str, v: Expr) -> Expr:
            result = super().subst(e, x, v)
            return result.but(**{part: getattr(e, part)}) if e.form == form and x in e.bound_in(scope) else result

    @bug(f"FV-{form.title()}", f"treats names as bound in {what}", hint, witness, name=f"free-vars-binds-in-{name}")
    class Binds(FreeVariables):
        def from_part(self, e: Expr, field: str) -> frozenset[str]:
            names = super().from_part(e, field)
            return names.difference(e.bound_in(scope)) if (e.form, field) == (form, part) else names


_LET_SCOPE = "The name of a `let` is bound in its body, and not in its own right side."
_MATCH_SCOPE = "The names of a pattern are bound in the `::` arm alone."
_IN_SCRUTINEE = "match x :: Nil with Nil -> 0 | x :: y -> 2 end"
_IN_NIL_ARM = "match Nil with Nil -> x | x :: y -> 2 end"
_outside("let-bound", "let", "bound", "body", "the right side of a `let`", _LET_SCOPE, "let x = x in 2")
_outside("scrutinee", "match", "scrutinee", "if_cons", "the term that a `match` looks at", _MATCH_SCOPE, _IN_SCRUTINEE)
_outside("nil-arm", "match", "if_nil", "if_cons", "the `Nil` arm of a `match`", _MATCH_SCOPE, _IN_NIL_ARM)


def _missed(name: str, rule: str, form: str, part: str, what: str, witness: str) -> None:
    """Two bugs that never visit one part of one form."""
    hint = f"Recurse into every subterm, and so into {what}."

    @bug(f"S-{rule}", f"skips {what}", hint, witness, name=f"subst-skips-{name}")
    class Skips(Substituter):
        def subst(self, e: Expr, x: str, v: Expr) -> Expr:
            if e.form != form or self.untouched(e, x):
                return super().subst(e, x, v)
            return super().subst(e.but(**{part: s.Unit()}), x, v).but(**{part: getattr(e, part)})

    @bug(f"FV-{rule}", f"skips {what}", hint, witness, name=f"free-vars-skips-{name}")
    class Overlooks(FreeVariables):
        def from_part(self, e: Expr, field: str) -> frozenset[str]:
            return frozenset() if (e.form, field) == (form, part) else super().from_part(e, field)


_missed("let-bound", "Let", "let", "bound", "the right side of a `let`", "let y = x in y")
_missed("fix-body", "Fix", "fix", "body", "the body of a `fix`", "(fix f is lambda y. x) 2")
_missed(
    "nil-arm", "Match", "match", "if_nil", "the `Nil` arm of a `match`", "match Nil with Nil -> x | y :: z -> 2 end"
)
_missed("condition", "Other", "if_", "condition", "the condition of an `if`", "if x < 2 then 3 else 4")
_missed("argument", "Other", "app", "argument", "the argument of a call", "(lambda y. y) x")
_missed("annotated-term", "Other", "annot", "term", "the term under an `@`", "x @ Int")


@bug(
    "S-Var",
    "replaces every variable, whatever its name",
    "Replace a variable only if it has the name that you are substituting for.",
    "(lambda y. y) 2",
)
class SubstReplacesEveryName(Substituter):
    def untouched(self, e: Expr, x: str) -> bool:
        return not _mentioned(e)

    def var(self, e: s.Var, x: str, v: Expr) -> Expr:
        return v


@bug(
    "S-Lambda",
    "never goes under a `lambda`",
    "Substitute in the body of a `lambda`, unless its parameter is the name being replaced.",
    "(lambda y. x) 2",
)
class SubstStopsAtLambda(Substituter):
    def lambda_(self, e: s.Lambda, x: str, v: Expr) -> Expr:
        return e
