"""What a course adds to the language: the signatures of its own forms and of its own functions."""

import functools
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
    is_statement: bool = False  # whether its result is a kind of tree apart from expressions, and no type of values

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
    def variables(self) -> tuple[str, ...]:
        return _variables(self)

    def recursive_in(self, part: Part) -> list[str]:
        """The functions that this part may both define and call: those that a later part binds, or the form gives."""
        later = {name for each in self.parts[self.parts.index(part) + 1 :] for name, _ in each.binds}
        functions = [(name, t) for name, t in part.binds if isinstance(t, Con) and t.name == "->"]
        return [name for name, t in functions if name in later or t == self.result]

    @property
    def never_returns(self) -> bool:
        """Whether it gives any type out of nothing, as only a form that raises an exception can."""
        inside = [name for part in self.terms for name in free_type_vars(part.type)]
        return isinstance(self.result, TypeVar) and self.result.name not in inside


@functools.lru_cache(maxsize=1_000)  # generation asks at every node
def _variables(form: Signature) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for t in form.types for name in free_type_vars(t)))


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
