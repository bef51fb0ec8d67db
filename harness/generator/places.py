"""The places in a term or a type, and copies with one place changed."""

from collections.abc import Iterator
from typing import NamedTuple, Optional

from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Con, Forall, Type


class Position(NamedTuple):
    term: Expr
    names: tuple[str, ...] = ()  # that are bound here, outermost first
    parent: Optional["Position"] = None
    field: str = ""

    def filled(self, e: Expr) -> Expr:
        """The whole term, with `e` in this place."""
        place = self
        while place.parent:
            e, place = place.parent.term.but(**{place.field: e}), place.parent
        return e


def places(e: Expr) -> list[Position]:
    """Outer places first."""
    found = [Position(e)]
    for place in found:
        term = place.term
        found += [Position(getattr(term, f), (*place.names, *term.bound_in(f)), place, f) for f in term.scopes]
    return found


def type_parts(t: Type) -> Iterator[Type]:
    """`t` and every type in it."""
    yield t
    for part in t.args if isinstance(t, Con) else [t.body] if isinstance(t, Forall) else []:
        yield from type_parts(part)


def replaced(t: Type, old: Type, new: Type) -> Type:
    """`t` with `new` in every place that holds `old`."""
    if t == old:
        return new
    if isinstance(t, Con):
        return Con(t.name, tuple([replaced(arg, old, new) for arg in t.args]))
    return Forall(t.name, replaced(t.body, old, new)) if isinstance(t, Forall) else t
