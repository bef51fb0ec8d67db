"""A derivation, as the rules build it: a tree of judgements, and the steps of inference between them.

Types are kept as the rules gave them. A field called `known` counts the bindings that the unifier had made by then,
which is enough to apply the substitution of that moment later.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from lampgrade.reference import syntax as s
from lampgrade.reference.environment import Environment
from lampgrade.reference.errors import Exhausted, ProgramError
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Type

_NEAR_FAULT = 3  # the judgements that are kept at the end of a long path to a failure


@dataclass(eq=False, repr=False, slots=True)
class Judgement:
    """term ⇓ result; or, with an `env`, delta; env ⊢ term : result."""

    rule: str
    term: Expr
    env: Environment[Type] | None = None
    delta: frozenset[str] = frozenset()
    result: Expr | Type | None = None  # None if the derivation failed here or in a premise
    premises: list[Premise] = field(default_factory=list)
    cut: bool = False  # some or all of its premises were left out
    known: int = 0
    known_after: int = 0
    shared: bool = False  # under lazy calls, the term's value was known from an earlier use


class Step(NamedTuple):
    """One use of a U- rule."""

    rule: str
    left: Type
    right: Type
    known: int


@dataclass(eq=False)
class Equation:
    """A constraint, and the steps that solved it."""

    number: int
    left: Type
    right: Type
    known: int
    known_after: int | None = None  # None if it has no solution
    steps: list[Step] = field(default_factory=list)
    omitted: int = 0  # steps past the limit


class Instantiation(NamedTuple):
    scheme: Type
    type: Type
    known: int


class Generalisation(NamedTuple):
    scheme: Type | None  # None where the value restriction forbids one
    known: int


Premise = Judgement | Equation | Instantiation | Generalisation


class Derivation:
    """The first `limit` judgements keep their premises. A later one keeps only its conclusion, unless it fails.

    With a `budget`, the work ends in Exhausted after that many judgements.
    """

    def __init__(self, limit: int, budget: int | None = None) -> None:
        self.limit, self.budget = limit, budget
        self.roots: list[Premise] = []  # one judgement, and one for each lazy part of its value; or equations
        self.answer: object = None
        self.error: ProgramError | None = None
        self.rules: set[str] = set()  # those of the parts that were cut too
        self.bindings: list[tuple[str, Type]] = []
        self.judgements = self.equations = 0
        self.path: list[Judgement] = []  # begun and not concluded, outermost first
        self._whole = 0  # how many of those are within the limit

    @property
    def known(self) -> int:
        return len(self.bindings)

    @property
    def at_cut(self) -> bool:
        """Whether the judgement in hand is the outermost whose premises will be left out."""
        return len(self.path) == self._whole + 1

    def add(self, premise: Premise) -> None:
        (self.path[-1].premises if self.path else self.roots).append(premise)

    def begin(self, judgement: Judgement) -> None:
        self.judgements += 1
        if self.budget is not None and self.judgements > self.budget:
            raise Exhausted(f"the derivation has more than {self.budget:,} judgements")
        judgement.known = len(self.bindings)
        self.add(judgement)
        self.path.append(judgement)
        self._whole += self.judgements <= self.limit
        if "/" not in judgement.rule:
            self.rules.add(judgement.rule)

    def conclude(self, result: Expr | Type) -> None:
        judgement = self.path.pop()
        judgement.result, judgement.known_after = result, len(self.bindings)
        self._decide(judgement)
        if len(self.path) < self._whole:
            self._whole -= 1
        elif judgement.premises:
            judgement.premises, judgement.cut = [], True

    def abandon(self) -> None:
        """Forget all that was begun under the outermost judgement past the limit."""
        del self.path[self._whole + 1 :]
        if self.at_cut:
            self.path[-1].premises, self.path[-1].cut = [], True

    def fail(self, error: ProgramError) -> None:
        """Afterwards, `path` ends at the judgement under which the error belongs."""
        self.error = error
        self.rules.update(error.rule.split("/") if error.rule else ())
        for judgement in self.path:
            self._decide(judgement)
        if isinstance(error, Exhausted):
            self.abandon()
        elif len(self.path) > self._whole + 1 + _NEAR_FAULT:
            near = self.path[-_NEAR_FAULT:]
            self.abandon()
            self.add(near[0])
            self.path += near

    def _decide(self, judgement: Judgement) -> None:
        """Where evaluation has two rules for one form, a value says which of them it was."""
        if judgement.env is not None or not judgement.premises or not isinstance(judgement.premises[0], Judgement):
            return
        match judgement.term.form, judgement.premises[0].result, judgement.result:
            case "rel", _, s.Bool(value):
                judgement.rule = f"Pred{value}"
            case "if_", s.Bool(value), _:
                judgement.rule = f"If{value}"
            case "match", s.Nil() | s.Cons() as scrutinee, _:
                judgement.rule = f"Match{scrutinee.kind.title()}"
            case "match_sum", s.Inject(side), _:
                judgement.rule = "MatchLeft" if side == 1 else "MatchRight"
            case "app", s.Var(primitive), _:
                judgement.rule = primitive.title()
            case _:
                return
        self.rules.add(judgement.rule)
