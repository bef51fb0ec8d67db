"""Types and constraints that are a step simpler than given ones."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from lampgrade.harness.generator.places import replaced, type_parts
from lampgrade.reference.types import BOOL, INT, Con, Forall, Type, TypeVar, normalise
from lampgrade.reference.unification import Constraint


def smaller_types(t: Type, atoms: Sequence[Type] = (INT, BOOL)) -> Iterator[Type]:
    """`t` with one place changed."""
    yield from atoms
    if isinstance(t, Forall):
        yield t.body
        yield from [Forall(t.name, body) for body in smaller_types(t.body, atoms)]
    elif isinstance(t, Con):
        yield from t.args
        for index, arg in enumerate(t.args):
            yield from [Con(t.name, (*t.args[:index], new, *t.args[index + 1 :])) for new in smaller_types(arg, atoms)]


def simpler_parts(types: Sequence[Type]) -> Iterator[Callable[[Type], Type]]:
    """Changes to one part wherever it stands, which keep equal types equal."""
    parts = dict.fromkeys(part for t in types for part in type_parts(t))
    variables = [part for part in parts if isinstance(part, TypeVar)]
    for name, index in dict.fromkeys((t.name, at) for t in parts if isinstance(t, Con) for at in range(len(t.args))):
        yield partial(_projected, name=name, index=index)
    for old in sorted(parts, key=lambda part: -part.size):
        for new in (INT, BOOL, *(old.args if isinstance(old, Con) else ()), *variables[:4]):
            yield partial(replaced, old=old, new=new)


def _projected(t: Type, name: str, index: int) -> Type:
    """`t`, with one part in place of each use of a constructor. Two types that differ there still do."""
    if not isinstance(t, Con):
        return t
    args = tuple([_projected(arg, name, index) for arg in t.args])
    return args[index] if t.name == name else Con(t.name, args)


def smaller_constraints(constraints: list[Constraint]) -> Iterator[list[Constraint]]:
    yield from [[pair] for pair in constraints]
    others = [(constraints[:at], pair, constraints[at + 1 :]) for at, pair in enumerate(constraints)]
    yield from [before + after for before, _, after in others if before or after]
    for before, (left, right), after in others:
        if isinstance(left, Con) and isinstance(right, Con) and left.name == right.name and left.args:
            parts = list(zip(left.args, right.args, strict=True))
            yield from [[*before, *some, *after] for some in (parts[:1], parts[1:], parts) if some]
        for old, new in ((left, right), (right, left)):
            if isinstance(old, TypeVar) and (before or after):
                yield [(replaced(a, old, new), replaced(b, old, new)) for a, b in before + after]
    sides = [t for pair in constraints for t in pair]
    for change in simpler_parts(sides):
        yield [(change(left), change(right)) for left, right in constraints]
    atoms = [INT, BOOL, *dict.fromkeys(part for t in sides for part in type_parts(t) if isinstance(part, TypeVar))][:6]
    for before, (left, right), after in others:
        yield from [[*before, (new, right), *after] for new in smaller_types(left, atoms)]
        yield from [[*before, (left, new), *after] for new in smaller_types(right, atoms)]
        yield [*before, (right, left), *after]
    sides = normalise(*sides)
    yield list(zip(sides[::2], sides[1::2], strict=True))
