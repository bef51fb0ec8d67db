"""The properties that every right implementation has, and what an experiment on one of them needs."""

from enum import Enum
from typing import NamedTuple

from lampgrade.harness.cases.judge import judge
from lampgrade.harness.diagnosis.observation import Observation
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.reference import Expr
from lampgrade.reference import syntax as s

ATOMS = (s.Num(0), s.Bool(True), s.Nil())


class Property(Enum):
    """The values are stored with findings."""

    CLOSURE = "closure"
    SCOPE = "scope"
    RECURSION = "recursion"
    SKIPPING = "skipping"
    ORDER = "order"
    EQUALITY = "type-equality"
    OCCURS = "occurs-check"
    SOLUTION = "lost-solution"
    FRESHNESS = "fresh-variables"
    GENERALISATION = "generalisation"


class Explanation(NamedTuple):
    broken: Property
    controls: tuple[Observation, ...] = ()  # the variants whose answers show it
    form: str = ""  # where each form is apt to break the property by itself


def variant(seen: Observation, tree: Expr, prober: Prober) -> Observation | None:
    return prober.ask(seen.question.with_tree(tree))


def passes_on(seen: Observation, tree: Expr, prober: Prober) -> bool:
    other = variant(seen, tree, prober)
    return other is not None and other.passed


def has_same_answer(one: Observation, other: Observation) -> bool:
    """Whether the right answers are the same. Under a course's own rules, a variant may have another."""
    return judge(other.case, one.case.expected)[0] == "pass"
