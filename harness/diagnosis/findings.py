"""The way in for `test` and `grade`: from a run's results to the few things to fix.

A result must not be lost for the sake of a hint, so a fault here only leaves the hint out.
"""

import functools
import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.running.session import Reply, Session
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FAILURES, CaseResult, GroupResult

if TYPE_CHECKING:
    from lampgrade.harness.diagnosis.diagnosis import Diagnosis
    from lampgrade.harness.generator.answerer import Answerer

_DERIVATIONS = 3


class Diagnoser:
    """Finds what to fix in one implementation. It remembers its experiments, so a second call only adds to them.

    `answerer` gives the right answers to new questions, and is the reference by default. `on_finding` is called once
    for each finding as soon as it is confirmed; its cases and points are those that are known by then.
    """

    def __init__(
        self, answerer: "Answerer | None" = None, on_finding: Callable[[Finding], object] | None = None
    ) -> None:
        self._answerer, self._on_finding = answerer, on_finding
        self._announced: set[tuple[str, ...]] = set()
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
            from lampgrade.harness.generator.answerer import BY_REFERENCE

            diagnosis = self._diagnosis = self._diagnosis or Diagnosis(self._answerer or BY_REFERENCE)

            def findings() -> tuple[Finding, ...]:
                return with_lost_points(diagnosis.investigations.values(), cases, results, groups)

            def announce() -> None:
                for found in findings() if self._on_finding else ():
                    key = (found.kind,) if found.kind == "unwritten" else (found.mode, found.program, found.given)
                    if self._on_finding and key not in self._announced:
                        self._announced.add(key)
                        self._on_finding(found)

            diagnosis.examine(cases, replies, session, syllabi or [Syllabus()] * len(cases), announce)
            return findings()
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
