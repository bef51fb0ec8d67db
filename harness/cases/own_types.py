"""What follows for a course's own types from the signatures of its forms."""

from collections.abc import Sequence

from lampgrade.harness.cases.constructs import constructors
from lampgrade.reference import Expr, Type
from lampgrade.reference.signatures import Signature, own_types
from lampgrade.reference.syntax import Own
from lampgrade.reference.types import Con


def makers(name: str, forms: Sequence[Signature]) -> list[Signature]:
    """The forms whose result has this constructor."""
    return [form for form in forms if isinstance(form.result, Con) and form.result.name == name]


def is_statement(t: Type | None, forms: Sequence[Signature]) -> bool:
    """Whether the notation lists this type under `statements`."""
    return any(form.is_statement and form.result == t for form in forms)


def statements_are_in_place(e: Expr, t: Type | None, forms: Sequence[Signature]) -> bool:
    """Whether a statement stands in each place that has its type, and nowhere else. `t` is the type of the whole."""
    pending = [(e, t)] if any(form.is_statement for form in forms) else []
    while pending:
        e, t = pending.pop()
        found = e.signature.result if isinstance(e, Own) and e.signature.is_statement else None
        if found != (t if is_statement(t, forms) else None):
            return False
        if isinstance(e, Own):
            pending += [(e.get(part.name), part.type) for part in e.signature.terms]
        else:
            pending += [(part, None) for part in e.children()]
    return True


def plainest_makers(forms: Sequence[Signature]) -> dict[str, list[Signature]]:
    """For each own type, the forms that make it from the least. Building with these alone always ends."""
    found: dict[str, list[Signature]] = {}
    names = dict.fromkeys(own.name for form in forms for own in own_types(form.result))

    def is_ready(form: Signature) -> bool:
        return all(own.name in found or own.name not in names for part in form.terms for own in own_types(part.type))

    while True:
        ready = {name: list(filter(is_ready, makers(name, forms))) for name in names if name not in found}
        if not any(ready.values()):
            return found
        found |= {name: some for name, some in ready.items() if some}


def is_data(t: Type, forms: Sequence[Signature], known: frozenset[str] = frozenset()) -> bool:
    """Whether right implementations must print its values alike. A closure or a reference is theirs to lay out.

    An own type may hold a closure if a form that makes it binds a name, or takes something that may hold one.
    """
    if not {"->", "Ref", "forall"}.isdisjoint(constructors(t)):
        return False
    return all(
        not part.binds and is_data(part.type, forms, known | {own.name})
        for own in own_types(t)
        if own.name not in (*known, "Unit")
        for form in makers(own.name, forms)
        for part in form.terms
    )
