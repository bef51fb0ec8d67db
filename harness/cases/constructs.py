"""The parts of a language that a homework can leave out. Integer literals and variables are always there."""

from collections.abc import Iterable

from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Expr, Language, Type
from lampgrade.reference.types import Con, Forall

#: Each construct, with the forms of its terms and the constructors of its types.
CONSTRUCTS = {
    "arithmetic": ("arith",),
    "booleans": ("boolean", "rel", "if_", "logic", "equal", "Bool"),
    "functions": ("lambda_", "app", "->"),
    "let": ("let",),
    "recursion": ("fix",),
    "lists": ("nil", "cons", "match", "List"),
    "pairs": ("pair", "fst", "snd", "*"),
    "annotations": ("annot",),
    "polymorphism": ("type_lambda", "type_app"),
    "sums": ("inject", "match_sum", "match_void", "+", "Void"),
    "references": ("ref", "deref", "assign", "seq", "Ref"),
}
CONSTRUCT_OF = {part: name for name, parts in CONSTRUCTS.items() for part in parts}


def offered(language: Language) -> frozenset[str]:
    nano = language.dialect == "nano"
    optional = {"pairs": not nano, "annotations": not nano, "sums": language.sums, "references": language.refs}
    return frozenset(name for name in CONSTRUCTS if optional.get(name, True))


def chosen(language: Language, only: Iterable[str] | None, without: Iterable[str]) -> frozenset[str]:
    wanted, unwanted = offered(language) if only is None else frozenset(only), frozenset(without)
    if unknown := sorted((wanted | unwanted).difference(CONSTRUCTS)):
        raise BadInput(f"there is no construct {unknown[0]!r}; choose from {', '.join(CONSTRUCTS)}")
    if missing := sorted(wanted - offered(language)):
        raise BadInput(f"this language has no {missing[0]}")
    return wanted - unwanted


def in_type(t: Type) -> set[str]:
    if isinstance(t, Forall):
        return {"polymorphism"} | in_type(t.body)
    if isinstance(t, Con) and t.name in CONSTRUCT_OF:
        return {CONSTRUCT_OF[t.name]}.union(*[in_type(arg) for arg in t.args])
    return set()


def in_term(e: Expr) -> set[str]:
    found = set()
    for node in e.walk():
        if node.form in CONSTRUCT_OF:
            found.add(CONSTRUCT_OF[node.form])
        if annotation := getattr(node, "annotation", None):
            found |= in_type(annotation)
    return found
