"""The reference with some of its rules overridden."""

import functools
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from lampgrade.harness.bugs.bounds import Meter, MeteredEvaluator, MeteredSubstituter
from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.oracle import Oracle
from lampgrade.reference import Exhausted, IllTyped, Stuck
from lampgrade.reference.checker import Checker
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.inferencer import Inferencer
from lampgrade.reference.substitution import Substituter
from lampgrade.reference.syntax import Expr, Var
from lampgrade.reference.unification import Unifier

MOST_WORK = 3_000_000


class FreeVariables:
    """FV(e) with a method to override. The reference's function remembers its answers in the tree, so it has none."""

    def of(self, e: Expr) -> frozenset[str]:
        names = {e.name} if isinstance(e, Var) else set()
        for field in e.scopes:
            names |= self.from_part(e, field)
        return frozenset(names)

    def from_part(self, e: Expr, field: str) -> frozenset[str]:
        return self.of(getattr(e, field)).difference(e.bound_in(field))


class Faulty(Oracle):
    """`overrides` holds, for each mode, subclasses of the reference's parts. Those of one part are mixed together.

    A program on which the reference itself needs more than `most_work` steps raises Exhausted.
    """

    def __init__(self, overrides: Mapping[str, tuple[type, ...]], most_work: int = MOST_WORK) -> None:
        self.overrides, self.most_work = overrides, most_work

    def eval(self, q: Question) -> Any:
        right = _right_cost(q, self.most_work)
        if right is None:
            raise Exhausted(f"the program takes more than {self.most_work:,} steps")
        meter = Meter(5 * right.work + 5_000, 3 * right.deepest + 100)
        value = _evaluator(q, self.overrides.get(q.mode, ()), meter).eval(q.tree)
        for _ in value.walk():  # a value that shares its parts may be far too long to print
            meter.spend()
        return value

    def subst(self, q: Question) -> Any:
        return self._part(Substituter, q)().subst(q.tree, q.var, q.replacement_tree)

    def free_vars(self, q: Question) -> Any:
        return self._part(FreeVariables, q)().of(q.tree)

    def check(self, q: Question) -> Any:
        return self._part(Checker, q)(q.language).check(q.tree, q.env_types)

    def infer(self, q: Question) -> Any:
        inferencer = self._part(Inferencer, q)(q.language, polymorphic=q.mode == "infer")
        inferencer.unifier = self._unifier(q)
        return inferencer.infer(q.tree, q.env_types)

    infer_mono = infer

    def unify(self, q: Question) -> Any:
        return self._unifier(q).solve(q.constraints, q.language)

    def _unifier(self, q: Question) -> Unifier:
        unifier: Unifier = self._part(Unifier, q)()
        unifier.work_left = 5 * _right_solving(q, self.most_work) + 500
        return unifier

    def _part(self, base: type, q: Question) -> Any:
        return _mixed(base, self.overrides.get(q.mode, ()))


@functools.lru_cache(maxsize=4096)
def _mixed(base: type, overrides: tuple[type, ...]) -> Any:
    return type(base.__name__, (*[each for each in overrides if issubclass(each, base)], base), {})


def _evaluator(q: Question, overrides: tuple[type, ...], meter: Meter) -> MeteredEvaluator:
    substituter = _mixed(Substituter, (MeteredSubstituter, *overrides))()
    evaluator: MeteredEvaluator = _mixed(Evaluator, (MeteredEvaluator, *overrides))(q.language)
    evaluator.substituter = substituter
    evaluator.meter = substituter.meter = meter
    return evaluator


@functools.lru_cache(maxsize=10_000)
def _right_cost(q: Question, most_work: int) -> Meter | None:
    """What the right evaluation takes, or None if that is too much."""
    meter = Meter(most_work, most_work // 50)
    try:
        with suppress(Stuck):
            _evaluator(q, (), meter).eval(q.tree)
    except Exhausted:
        return None
    return meter


@functools.lru_cache(maxsize=10_000)
def _right_solving(q: Question, most_work: int) -> int:
    """The work of the right unification; and, since a bug may get past an error, some for each character."""
    unifier = Unifier()
    unifier.work_left = most_work
    with suppress(IllTyped):
        if q.mode == "unify":
            unifier.solve(q.constraints, q.language)
        else:
            inferencer = Inferencer(q.language)
            inferencer.unifier = unifier
            inferencer.infer(q.tree, q.env_types)
    return most_work - unifier.work_left + len(q.program)
