"""The manual's unification algorithm, with the occurs check, and the substitutions that it gives."""

from collections.abc import Iterable, Iterator, Mapping

from lampgrade.reference import limits
from lampgrade.reference.errors import Exhausted, IllTyped
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.printer import excerpt
from lampgrade.reference.stack import deep
from lampgrade.reference.types import Con, Type, TypeVar, substitute

Constraint = tuple[Type, Type]


class Substitution(Mapping[str, Type]):
    """σ: a finite mapping from the names of type variables (without the quote) to types."""

    def __init__(self, mapping: Mapping[str, Type] | None = None) -> None:
        self._mapping = dict(mapping or {})

    @deep
    def apply(self, t: Type) -> Type:
        """σ(T), with every variable replaced at once."""
        return substitute(self._mapping, t)

    def compose(self, first: Mapping[str, Type]) -> "Substitution":
        """σ ∘ first: applying it is applying `first`, and then σ."""
        return Substitution({**self._mapping, **{name: self.apply(t) for name, t in first.items()}})

    def __getitem__(self, name: str) -> Type:
        return self._mapping[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._mapping)

    def __len__(self) -> int:
        return len(self._mapping)

    def __repr__(self) -> str:
        return "[" + ", ".join(f"{TypeVar(name)} ↦ {t}" for name, t in self.items()) + "]"


class NoUnifier(Exception):
    """Two types that cannot be made equal, and the rule that found so: U-Clash or U-Occurs."""

    def __init__(self, rule: str, t1: Type, t2: Type) -> None:
        self.rule, self.t1, self.t2 = rule, t1, t2


class Unifier:
    """Solves constraints one at a time. Override a method to replace that case.

    Rather than substitute in the remaining constraints, it keeps its bindings as a union-find forest and looks through
    them as it goes. `resolve` is then the manual's back substitution.
    """

    def __init__(self) -> None:
        self.bindings: dict[str, Type] = {}
        self.work_left = limits.UNIFICATION_WORK

    def unify(self, t1: Type, t2: Type) -> None:
        t1, t2 = self.find(t1), self.find(t2)
        if self.same(t1, t2):
            return
        if isinstance(t1, TypeVar):
            self.bind(t1, t2)
        elif isinstance(t2, TypeVar):
            self.bind(t2, t1)
        elif isinstance(t1, Con) and isinstance(t2, Con) and t1.name == t2.name:
            self.decompose(t1, t2)
        else:
            self.clash(t1, t2)

    def same(self, t1: Type, t2: Type) -> bool:
        """U-Same. Equal types with parts are left to `decompose`."""
        return t1 is t2 or (t1.size == 1 and t1 == t2)

    def bind(self, variable: TypeVar, t: Type) -> None:
        """U-Var, U-Occurs"""
        if self.occurs(variable.name, t):
            raise NoUnifier("U-Occurs", variable, t)
        self.bindings[variable.name] = t

    def decompose(self, t1: Con, t2: Con) -> None:
        """U-Fun, U-List, U-Pair and the like"""
        for part1, part2 in zip(t1.args, t2.args, strict=True):
            self.unify(part1, part2)

    def clash(self, t1: Type, t2: Type) -> None:
        """U-Clash"""
        raise NoUnifier("U-Clash", t1, t2)

    def occurs(self, name: str, t: Type) -> bool:
        return name in self.unsolved([t])

    def unsolved(self, types: Iterable[Type]) -> set[str]:
        """FV(σ(T)) for some types without `forall`. Shared parts are visited once."""
        found, seen, pending = set(), set(), list(types)
        while pending:
            t = self.find(pending.pop())
            if isinstance(t, TypeVar):
                found.add(t.name)
            elif isinstance(t, Con) and id(t) not in seen:
                seen.add(id(t))
                pending += t.args
        return found

    def find(self, t: Type) -> Type:
        """`t`, or what it is bound to, as far as its outermost constructor."""
        self.work_left -= 1
        if self.work_left < 0:
            raise Exhausted(f"type too large: solving it takes more than {limits.UNIFICATION_WORK:,} steps")
        if isinstance(t, TypeVar) and t.name in self.bindings:
            found = self.bindings[t.name] = self.find(self.bindings[t.name])
            return found
        return t

    def resolve(self, t: Type) -> Type:
        """σ(T), with no bound variable left in it."""
        t = self.find(t)
        if isinstance(t, Con) and t.args:
            return Con(t.name, tuple([self.resolve(arg) for arg in t.args]))
        return t

    def solve(self, constraints: Iterable[Constraint], language: Language = BASE) -> Substitution:
        """The most general unifier of `constraints`, transitively closed."""
        for t1, t2 in constraints:
            try:
                self.unify(t1, t2)
            except NoUnifier as failure:
                one, other = (excerpt(self.resolve(t), language) for t in (failure.t1, failure.t2))
                problem = "occurs in" if failure.rule == "U-Occurs" else "does not unify with"
                raise IllTyped(f"{one} {problem} {other}", rule=failure.rule) from None
        return Substitution({name: self.resolve(TypeVar(name)) for name in list(self.bindings)})
