"""The reference with some of its rules overridden."""

import functools
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from lampgrade.harness.bugs.bounds import Meter, MeteredEvaluator, MeteredSubstituter
from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.oracle import Oracle
from lampgrade.reference import Exhausted, IllTyped, Stuck
from lampgrade.reference.alternatives import amended
from lampgrade.reference.checker import Checker
from lampgrade.reference.inferencer import Inferencer
from lampgrade.reference.substitution import FreeVariables, Substituter
from lampgrade.reference.unification import Unifier

MOST_WORK = 3_000_000


class Faulty(Oracle):
    """`overrides` holds, for each mode, subclasses of the reference's parts. Those of one part are mixed together,
    over the rules that the question's language has chosen.

    A program on which the reference itself needs more than `most_work` steps raises Exhausted.
    """

    def __init__(self, overrides: Mapping[str, tuple[type, ...]], most_work: int = MOST_WORK) -> None:
        self.overrides, self.most_work = overrides, most_work

    def eval(self, q: Question) -> Any:
        right = _right_cost(q, self.most_work)
        if right is None:
            raise Exhausted(f"the program takes more than {self.most_work:,} steps")
        meter = Meter(5 * right.work + 5_000, 3 * right.deepest + 100)
        value = _evaluator(q, self.overrides.get(q.mode, ()), meter).run(q.tree)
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
        return amended(base, q.language, self.overrides.get(q.mode, ()))


def _evaluator(q: Question, overrides: tuple[type, ...], meter: Meter) -> MeteredEvaluator:
    substituter = amended(MeteredSubstituter, q.language, (MeteredSubstituter, *overrides))()
    evaluator = amended(MeteredEvaluator, q.language, (MeteredEvaluator, *overrides))(q.language)
    evaluator.substituter = substituter
    evaluator.meter = substituter.meter = meter
    return evaluator


@functools.lru_cache(maxsize=10_000)
def _right_cost(q: Question, most_work: int) -> Meter | None:
    """What the right evaluation takes, or None if that is too much."""
    meter = Meter(most_work, most_work // 50)
    try:
        with suppress(Stuck):
            _evaluator(q, (), meter).run(q.tree)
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
            inferencer = amended(Inferencer, q.language)(q.language)
            inferencer.unifier = unifier
            inferencer.infer(q.tree, q.env_types)
    return most_work - unifier.work_left + len(q.program)
