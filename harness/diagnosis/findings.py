"""The way in for `test` and `grade`: from a run's results to the few things to fix.

A result must not be lost for the sake of a hint, so a fault here only leaves the hint out.
"""

import functools
import os
from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.running.session import Reply, Session
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FAILURES, CaseResult, GroupResult

if TYPE_CHECKING:
    from lampgrade.harness.diagnosis.diagnosis import Diagnosis

_DERIVATIONS = 3


class Diagnoser:
    """Finds what to fix in one implementation. It remembers its experiments, so a second call only adds to them."""

    def __init__(self) -> None:
        self._diagnosis: Diagnosis | None = None

    def diagnose(
        self,
        cases: Sequence[Case],
        results: Sequence[CaseResult],
        replies: Sequence[Reply],
        session: Session,
        syllabi: Sequence[Syllabus] = (),
        groups: Sequence[GroupResult] = (),
    ) -> tuple[Finding, ...]:
        """The findings, the costliest first; and the smallest wrong cases get their derivations.

        `session` is asked more questions, which earn nothing. They keep to `syllabi`, of which each case has one, and
        follow from these cases and those of earlier calls alone. With `groups`, it is a grade: points are theirs, and
        a skipped case is a loss.
        """
        if not any(result.verdict in FAILURES or (groups and result.verdict == "skipped") for result in results):
            return ()
        wrong = [(case, result) for case, result in zip(cases, results, strict=True) if result.verdict == "wrong"]
        for case, result in sorted(wrong, key=lambda pair: len(pair[0].question.program))[:_DERIVATIONS]:
            add_derivation(case, result)
        with _at_best():
            from lampgrade.harness.diagnosis.diagnosis import Diagnosis
            from lampgrade.harness.diagnosis.lost_points import with_lost_points

            self._diagnosis = self._diagnosis or Diagnosis()
            self._diagnosis.examine(cases, replies, session, syllabi or [Syllabus()] * len(cases))
            return with_lost_points(self._diagnosis.investigations, cases, results, groups)
        return ()


def add_derivation(case: Case, result: CaseResult) -> None:
    if result.verdict == "wrong":
        with _at_best():
            result.derivation = _derivation(case.question)


@functools.lru_cache(maxsize=1000)  # a class fails the same few cases
def _derivation(question: Question) -> str:
    from lampgrade.harness.explain import derivation_text

    return derivation_text(question)


def _at_best() -> suppress:
    return suppress(*([] if os.environ.get("LAMPGRADE_TRACEBACK") else [Exception]))
