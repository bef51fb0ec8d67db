"""Types, their variables, and substitution into them."""

from __future__ import annotations

import itertools
from collections.abc import Container, Iterator, Mapping
from typing import ClassVar

from lampgrade.reference import limits
from lampgrade.reference.errors import Exhausted


class Type:
    """An immutable type. `==` holds up to the names of bound variables, and `str` gives λ+ syntax."""

    __slots__ = ()
    __match_args__: ClassVar[tuple[str, ...]] = ()
    size: int

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Type) and _equal(self, other)

    def __hash__(self) -> int:
        return self.size


class TypeVar(Type):
    """'a, whose `name` is "a". The names of fresh variables start with "?", as no program's can."""

    __slots__ = ("name",)
    __match_args__ = ("name",)
    size = 1

    def __init__(self, name: str) -> None:
        self.name = name

    def __hash__(self) -> int:
        return hash(self.name)


class Con(Type):
    """A constructor with its arguments: Int, Bool, Unit, Void, List[T], Ref[T], A -> B, A * B, A + B."""

    __slots__ = ("args", "name", "size")
    __match_args__ = ("name", "args")

    def __init__(self, name: str, args: tuple[Type, ...] = ()) -> None:
        self.name = name
        self.args = args
        size = 1
        for arg in args:
            size += arg.size
        if size > limits.TYPE_SIZE:
            raise Exhausted(f"type too large: it has more than {limits.TYPE_SIZE:,} nodes")
        self.size = size


class Forall(Type):
    """forall 'a. T: a type scheme in inference, and a type like any other in System F."""

    __slots__ = ("body", "name", "size")
    __match_args__ = ("name", "body")

    def __init__(self, name: str, body: Type) -> None:
        self.name = name
        self.body = body
        self.size = body.size + 1


INT, BOOL, UNIT, VOID = Con("Int"), Con("Bool"), Con("Unit"), Con("Void")


def arrow(parameter: Type, result: Type) -> Con:
    return Con("->", (parameter, result))


def product(first: Type, second: Type) -> Con:
    return Con("*", (first, second))


def sum_of(left: Type, right: Type) -> Con:
    return Con("+", (left, right))


def list_of(element: Type) -> Con:
    return Con("List", (element,))


def ref_of(content: Type) -> Con:
    return Con("Ref", (content,))


def forall(names: list[str], body: Type) -> Type:
    for name in reversed(names):
        body = Forall(name, body)
    return body


def unquantify(scheme: Type) -> tuple[list[str], Type]:
    """The variables of the leading `forall`s, and what stands under them."""
    names = []
    while isinstance(scheme, Forall):
        names.append(scheme.name)
        scheme = scheme.body
    return names, scheme


def free_type_vars(t: Type) -> list[str]:
    """FV(T), in order of appearance."""
    found: dict[str, None] = {}
    pending: list[tuple[Type, frozenset[str]]] = [(t, frozenset())]
    while pending:
        t, bound = pending.pop()
        if isinstance(t, Con):
            pending += [(arg, bound) for arg in reversed(t.args)]
        elif isinstance(t, Forall):
            pending.append((t.body, bound | {t.name}))
        elif isinstance(t, TypeVar) and t.name not in bound:
            found[t.name] = None
    return list(found)


def substitute(mapping: Mapping[str, Type], t: Type) -> Type:
    """σ(T): every variable is replaced at once, and a `forall` is renamed rather than capture one."""
    match t:
        case TypeVar(name):
            return mapping.get(name, t)
        case Con(name, args) if args:
            return Con(name, tuple([substitute(mapping, arg) for arg in args]))
        case Forall(name, body):
            free = free_type_vars(t)
            inner = {old: mapping[old] for old in free if old in mapping}
            incoming = {variable for new in inner.values() for variable in free_type_vars(new)}
            if name in incoming:
                renamed = fresh_name(name, incoming.union(free))
                inner[name], name = TypeVar(renamed), renamed
            return Forall(name, substitute(inner, body))
    return t


def fits(pattern: Type, t: Type, variables: Container[str] = (), found: dict[str, Type] | None = None) -> bool:
    """Whether some types for `variables` make `pattern` into `t`. They are left in `found`."""
    if isinstance(pattern, Con):
        if not isinstance(t, Con) or pattern.name != t.name:
            return False
        return not t.args or all(fits(a, b, variables, found) for a, b in zip(pattern.args, t.args, strict=True))
    if isinstance(pattern, TypeVar):
        if found is not None and pattern.name in variables:
            return fits(found.setdefault(pattern.name, t), t)
        return isinstance(t, TypeVar) and t.name == pattern.name
    return pattern == t


def fresh_name(name: str, taken: Container[str]) -> str:
    """`name` with the least number from 0 that makes it new."""
    return next(candidate for n in itertools.count() if (candidate := f"{name}{n}") not in taken)


def letters() -> Iterator[str]:
    """a, b, ..., z, a1, b1, ..."""
    for lap in itertools.count():
        for letter in "abcdefghijklmnopqrstuvwxyz":
            yield f"{letter}{lap or ''}"


def normalise(*types: Type) -> list[Type]:
    """The types with their free variables renamed, together, to 'a, 'b, ... in order of appearance."""
    names = dict.fromkeys(name for t in types for name in free_type_vars(t))
    renaming = {old: TypeVar(new) for old, new in zip(names, letters(), strict=False)}
    return [substitute(renaming, t) for t in types]


def _equal(a: Type, b: Type) -> bool:
    # Each side maps its bound names to the binder pair that they came from.
    pending: list[tuple[Type, Type, dict[str, object], dict[str, object]]] = [(a, b, {}, {})]
    while pending:
        a, b, left, right = pending.pop()
        if a is b and not left:
            continue
        if isinstance(a, Con) and isinstance(b, Con) and a.name == b.name and a.size == b.size:
            pending += [(x, y, left, right) for x, y in zip(a.args, b.args, strict=True)]
        elif isinstance(a, Forall) and isinstance(b, Forall):
            binder = object()
            pending.append((a.body, b.body, {**left, a.name: binder}, {**right, b.name: binder}))
        elif not (
            isinstance(a, TypeVar) and isinstance(b, TypeVar) and left.get(a.name, a.name) == right.get(b.name, b.name)
        ):
            return False
    return True
