"""What a course adds to the language: the signatures of its own forms and of its own functions."""

from collections.abc import Iterator
from typing import NamedTuple

from lampgrade.reference.types import Con, Type, TypeVar, free_type_vars

LITERALS = ("TEXT", "INT", "FLOAT")

_OF_EVERY_DIALECT = ("Int", "Bool", "List", "->", "*", "+")


class Part(NamedTuple):
    """`[x: T] b: U` is a term `b` of type U in which `x` is bound. `s: TEXT` is a literal."""

    name: str
    type: Type
    binds: tuple[tuple[str, Type], ...] = ()

    @property
    def literal(self) -> str:
        """One of LITERALS, or "" for a term."""
        return self.type.name if isinstance(self.type, Con) and self.type.name in LITERALS else ""


class Signature(NamedTuple):
    """`catch(a: 't, [x: Int] b: 't): 't`. A name that several parts bind is one binder, whose scope is all of them."""

    name: str
    parts: tuple[Part, ...]
    result: Type

    @property
    def construct(self) -> str:
        """Its name as programs write it, which no form or construct of λ+ has."""
        return f"${self.name}"

    @property
    def terms(self) -> list[Part]:
        return [part for part in self.parts if not part.literal]

    @property
    def binders(self) -> dict[str, Type]:
        return dict(binder for part in self.parts for binder in part.binds)

    @property
    def types(self) -> list[Type]:
        return [*(part.type for part in self.terms), *self.binders.values(), self.result]

    @property
    def variables(self) -> list[str]:
        return list(dict.fromkeys(name for t in self.types for name in free_type_vars(t)))

    @property
    def never_returns(self) -> bool:
        """Whether it gives any type out of nothing, as only a form that raises an exception can."""
        inside = [name for part in self.terms for name in free_type_vars(part.type)]
        return isinstance(self.result, TypeVar) and self.result.name not in inside


class Parameter(NamedTuple):
    """`e: program[Bool]` has the kind `program`, and the type Bool."""

    name: str
    kind: str
    type: Type | None = None


class Function(NamedTuple):
    """`apply(s: unifier, t: type): type`. The reference knows no more of it than this."""

    name: str
    parameters: tuple[Parameter, ...]
    result: str


def own_types(t: Type) -> Iterator[Con]:
    """The parts of a type that plain λ+ has no constructor for."""
    if isinstance(t, Con):
        if t.name not in _OF_EVERY_DIALECT:
            yield t
        for arg in t.args:
            yield from own_types(arg)
