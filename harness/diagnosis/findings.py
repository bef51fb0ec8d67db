"""Turns failures into something to act on: the bug or rule that they share, and why the right answer is right.

A result must not be lost for the sake of a hint, so a fault here only leaves the hint out.
"""

import functools
import os
from collections.abc import Sequence
from contextlib import suppress

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Reply, Session
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FAILURES, CaseResult, GroupResult

_DERIVATIONS = 3


class Adviser:
    """Finds what to fix in one implementation. It remembers its experiments, so a second call only adds to them."""

    def advise(
        self,
        cases: Sequence[Case],
        results: Sequence[CaseResult],
        replies: Sequence[Reply],
        session: Session,
        syllabi: Sequence[object] = (),
        groups: Sequence[GroupResult] = (),
    ) -> tuple[Finding, ...]:
        return advise(cases, results, replies, session)


def advise(
    cases: Sequence[Case], results: Sequence[CaseResult], replies: Sequence[Reply], session: Session
) -> tuple[Finding, ...]:
    """The findings; and the smallest wrong cases get their derivations."""
    wrong = [(case, result) for case, result in zip(cases, results, strict=True) if result.verdict == "wrong"]
    for case, result in sorted(wrong, key=lambda pair: len(pair[0].question.program))[:_DERIVATIONS]:
        add_derivation(case, result)
    return diagnose(cases, results, replies, session)


def add_derivation(case: Case, result: CaseResult) -> None:
    if result.verdict == "wrong":
        with _at_best():
            result.derivation = _derivation(case.question)


@functools.lru_cache(maxsize=1000)  # a class fails the same few cases
def _derivation(question: Question) -> str:
    from lampgrade.harness.explain import derivation_text

    return derivation_text(question)


def diagnose(
    cases: Sequence[Case], results: Sequence[CaseResult], replies: Sequence[Reply], session: Session
) -> tuple[Finding, ...]:
    """`session` may be asked a few more questions, which earn nothing."""
    if any(result.verdict in FAILURES for result in results):
        with _at_best():
            from lampgrade.harness.diagnosis.diagnose import diagnose as by_catalogue

            return by_catalogue(cases, replies, lambda case: run_case(session, case)[1])
    return ()


def _at_best() -> suppress:
    return suppress(*([] if os.environ.get("LAMPGRADE_TRACEBACK") else [Exception]))
