"""The parts of a language that a homework can leave out. Integer literals and variables are always there.

Each own form is a construct too. Users write its name, and here it has a `$` before that, so that none can clash.
"""

from collections.abc import Iterable, Iterator, Sequence

from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Expr, Language, Type
from lampgrade.reference.signatures import Signature
from lampgrade.reference.syntax import FORM_OF_OPERATOR, Own
from lampgrade.reference.types import Con, Forall

#: Each construct, with the forms of its terms and the constructors of its types.
CONSTRUCTS = {
    "arithmetic": ("arith", "divide"),
    "booleans": ("boolean", "rel", "if_", "logic", "not_", "equal", "Bool"),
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
    own = [form.construct for form in language.forms]
    return frozenset(name for name in (*CONSTRUCTS, *own) if optional.get(name, True))


def parts_outside(language: Language) -> frozenset[str]:
    """The operators, and the kinds of node, that no program of a language holds."""
    nano = language.dialect == "nano"
    has = {
        ("not",): language.operators,
        ("match", "pair", "fst", "snd", "annot"): not nano,
        ("inject", "match_sum", "match_void"): language.sums,
        ("unit",): language.sums or language.refs,
        ("ref", "deref", "assign", "seq"): language.refs,
        ("type_lambda", "type_app"): language.systemf,
    }
    kinds = {kind for kinds, there in has.items() if not there for kind in kinds}
    return frozenset(kinds | FORM_OF_OPERATOR.keys() - language.binary_operators)


def names_of(forms: Iterable[Signature]) -> list[str]:
    """All that users may write for a construct."""
    return [*CONSTRUCTS, *(form.name for form in forms)]


def known(names: Iterable[str], forms: Sequence[Signature] = ()) -> frozenset[str]:
    """The constructs that these names mean, in any letter case. Raises BadInput."""
    found: set[str] = set()
    for name in sorted(names):
        meant = {form.construct for form in forms if form.name.lower() == name.removeprefix("$").lower()}
        meant |= {name.lower()} & CONSTRUCTS.keys()
        if not meant:
            raise BadInput(f"there is no construct {name!r}; choose from {', '.join(names_of(forms))}")
        found |= meant
    return frozenset(found)


def chosen(language: Language, only: Iterable[str] | None, without: Iterable[str]) -> frozenset[str]:
    """The constructs that may be used."""
    named, unwanted = known(only or (), language.forms), known(without, language.forms)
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
        elif isinstance(node, Own):
            found.add(node.signature.construct)
        if annotation := getattr(node, "annotation", None):
            found |= in_type(annotation)
    return found
