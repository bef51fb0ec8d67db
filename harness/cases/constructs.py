"""The parts of a language that a homework can leave out. Integer literals and variables are always there."""

from collections.abc import Iterable, Iterator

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
    "polymorphism": ("type_lambda", "type_app", "forall"),
    "type-variables": ("'",),
    "free-variables": (),
    "sums": ("inject", "match_sum", "+"),
    "unit": ("unit", "Unit"),
    "void": ("match_void", "Void"),
    "references": ("ref", "deref", "assign", "seq", "Ref"),
}
CONSTRUCT_OF = {part: name for name, parts in CONSTRUCTS.items() for part in parts}

#: The constructs that come and go with others, unless they are named themselves.
_COMES_WITH = {"unit": ("sums", "references"), "void": ("sums",)}
#: The constructs that are there unless `without` names them, even where a list says which ones are wanted.
IMPLIED = frozenset({"type-variables", "free-variables"})


def offered(language: Language) -> frozenset[str]:
    nano = language.dialect == "nano"
    optional = {"pairs": not nano, "annotations": not nano, "sums": language.sums, "references": language.refs}
    optional |= {name: any(optional[host] for host in hosts) for name, hosts in _COMES_WITH.items()}
    return frozenset(name for name in CONSTRUCTS if optional.get(name, True))


def known(names: Iterable[str]) -> frozenset[str]:
    """Raises BadInput unless each name is that of a construct."""
    found = frozenset(names)
    if unknown := sorted(found.difference(CONSTRUCTS)):
        raise BadInput(f"there is no construct {unknown[0]!r}; choose from {', '.join(CONSTRUCTS)}")
    return found


def chosen(language: Language, only: Iterable[str] | None, without: Iterable[str]) -> frozenset[str]:
    """The constructs that may be used."""
    named, unwanted = known(only or ()), known(without)
    if missing := sorted(named - offered(language)):
        raise BadInput(f"this language has no {missing[0]}")
    wanted = (offered(language).difference(_COMES_WITH) if only is None else named | IMPLIED) - unwanted
    return wanted.union(name for name, hosts in _COMES_WITH.items() if wanted.intersection(hosts)) - unwanted


def constructors(t: Type) -> Iterator[str]:
    """The name of each node of a type: its constructor's, "forall", or "'" for a variable."""
    pending = [t]
    while pending:
        t = pending.pop()
        yield t.name if isinstance(t, Con) else "forall" if isinstance(t, Forall) else "'"
        pending += t.args if isinstance(t, Con) else [t.body] if isinstance(t, Forall) else []


def in_type(t: Type) -> set[str]:
    return {CONSTRUCT_OF[name] for name in constructors(t) if name in CONSTRUCT_OF}


def in_term(e: Expr) -> set[str]:
    found = set()
    for node in e.walk():
        if node.form in CONSTRUCT_OF:
            found.add(CONSTRUCT_OF[node.form])
        if annotation := getattr(node, "annotation", None):
            found |= in_type(annotation)
    return found
