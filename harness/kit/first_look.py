"""Finds something to fix while a slow run is still going on. It has a process of its own, and earns nothing."""

import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace

import msgspec

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.diagnosis.findings import Diagnoser
from lampgrade.harness.generator.answerer import Answerer
from lampgrade.harness.kit.patience import Patience, stalled
from lampgrade.harness.running.runner import judged, run_case
from lampgrade.harness.running.session import Reply, Session, unasked
from lampgrade.reports import terminal
from lampgrade.reports.finding import Finding
from lampgrade.reports.text import brief

_SMALLEST = 100  # cases that are asked
_SECONDS_TO_ASK, _SECONDS_TO_DIAGNOSE = 0.3, 1.0  # of the implementation's time


@dataclass(frozen=True)
class FirstLook:
    """An `on_delay` for `Patience`. It writes to standard error, and the run's own report follows as usual."""

    cases: Sequence[Case]
    syllabi: Mapping[Question, Syllabus]
    open_session: Callable[[], Session]
    answerer: Answerer

    def __call__(self, patience: Patience, so_far: list[tuple[Case, Reply]]) -> None:
        with closing(self.open_session()) as session:
            asked = sorted([*so_far, *self._smallest(patience, so_far, session)], key=lambda each: _size(each[0]))
            # A case that only met the short limit has not failed, so nothing is concluded from it.
            settled = [(case, reply) for case, reply in asked if not stalled(reply, case.timeout)]
            if self._diagnose(settled, _Bounded(session, patience)):
                return
        if case := next((case for case, reply in asked if reply.timed_out and patience.should_be_quick(case)), None):
            _say(f"Still running. Yours is slow on this program, and may loop:\n  {brief(str(case.question), 600)}")

    def _smallest(
        self, patience: Patience, so_far: list[tuple[Case, Reply]], session: Session
    ) -> list[tuple[Case, Reply]]:
        known, left, asked = {case.question for case, _ in so_far}, _SECONDS_TO_ASK, []
        for case in sorted((case for case in self.cases if case.question not in known), key=_size)[:_SMALLEST]:
            reply = run_case(session, replace(case, hurried=True), patience.short_limit(case))[1]
            asked.append((case, reply))
            if (left := left - reply.charged) <= 0 or reply.timed_out:
                break
        return asked

    def _diagnose(self, asked: list[tuple[Case, Reply]], session: "_Bounded") -> bool:
        """Whether a finding was shown."""
        shown: list[Finding] = []

        def show(found: Finding) -> None:
            if session.left > 0 and not (found.kind == "endless" and session.was_cut_short):
                shown.append(found)
                heading = "Still running. Found so far:\n\n" if len(shown) == 1 else ""
                _say(heading + terminal.finding(msgspec.structs.replace(found, cases=0), len(shown)))

        cases, replies = [case for case, _ in asked], [reply for _, reply in asked]
        results = list(map(judged, cases, replies))
        syllabi = [self.syllabi[case.question] for case in cases]
        Diagnoser(self.answerer, show).diagnose(cases, results, replies, session, syllabi)
        return bool(shown)


class _Bounded(Session):
    """Stops answering after a while, which ends a diagnosis."""

    def __init__(self, session: Session, patience: Patience) -> None:
        self.session, self.patience, self.left = session, patience, _SECONDS_TO_DIAGNOSE
        self.was_cut_short = False

    def ask(self, case: Case, seconds: float) -> Reply:
        if self.left <= 0:
            return unasked("the run must go on")
        reply = self.session.ask(replace(case, hurried=True), min(seconds, self.patience.short_limit(case)))
        self.left -= reply.charged
        self.was_cut_short |= reply.timed_out
        return reply

    def close(self) -> None:
        self.session.close()


def _size(case: Case) -> int:
    return len(case.question.program)


def _say(text: str) -> None:
    over_the_bar = "\r\x1b[K" if sys.stderr.isatty() else ""
    print(f"{over_the_bar}{text}\n", file=sys.stderr, flush=True)
