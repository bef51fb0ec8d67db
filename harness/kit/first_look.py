"""Tells of something to fix while a slow run is still going on. The run's verdicts stay as they would have been."""

import math
import sys
import threading
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field

import msgspec

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.diagnosis.findings import Diagnoser
from lampgrade.harness.generator.answerer import Answerer
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.long_lived import share_of_used
from lampgrade.harness.running.runner import judged, run_case
from lampgrade.harness.running.session import Reply, Session
from lampgrade.reports import terminal
from lampgrade.reports.finding import Finding
from lampgrade.reports.text import brief

_MOMENT = 0.25  # seconds: what cases with no answer may cost before a look, and what the smallest cases get in it
_SMALLEST = 100  # cases, at most


@dataclass
class FirstLook:
    """Asks the smallest cases in a process of its own, diagnoses all that is known, and writes to standard error.

    It looks when a case first stalls. If that shows nothing, it looks once more when a slow failure is certain.
    """

    cases: Sequence[Case]
    syllabi: Mapping[Question, Syllabus]
    open_session: Callable[[], Session]
    answerer: Answerer
    describe: Callable[[Finding, int], str] = terminal.finding
    awaits_stall: bool = True
    _asked: dict[Question, tuple[Case, Reply]] = field(default_factory=dict)
    _lost: float = 0.0
    _shown: int = 0
    _busy: threading.Lock = field(default_factory=threading.Lock)  # which the last look never releases

    def stalled(self, case: Case) -> None:
        if self.awaits_stall and self._busy.acquire(blocking=False):
            self.awaits_stall = False
            self._look()
            if self._shown:
                return
            if self._asked:  # or else it may only be slow to start
                _say(f"Still running. Yours is slow on this program, and may loop:\n  {brief(str(case.question), 600)}")
            self._busy.release()

    def note(self, case: Case, reply: Reply) -> None:
        self._asked[case.question] = case, reply
        self._lost += reply.charged if isinstance(reply.answer, Stopped) else 0.0
        if self._lost > _MOMENT and self._busy.acquire(blocking=False):
            self.awaits_stall = False
            self._look()

    def _look(self) -> None:
        with closing(self.open_session()) as session:
            unasked = [case for case in self.cases if case.question not in self._asked]
            left = _MOMENT
            for count, case in enumerate(sorted(unasked, key=lambda case: len(case.question.program))[:_SMALLEST]):
                reply = run_case(session, case, seconds := min(case.timeout, _MOMENT))[1]
                if _needs_longer(reply, seconds) or left <= 0:
                    break
                self._asked[case.question] = case, reply
                left -= reply.charged if count else 0.0  # the first holds the program's start
            if asked := list(self._asked.values()):
                cases, replies = zip(*asked, strict=True)
                results, syllabi = list(map(judged, cases, replies)), [self.syllabi[case.question] for case in cases]
                Diagnoser(self.answerer, self._show).diagnose(cases, results, replies, session, syllabi)

    def _show(self, found: Finding) -> None:
        self._shown += 1
        heading = "Still running. Found so far:\n\n" if self._shown == 1 else ""
        _say(heading + self.describe(msgspec.structs.replace(found, cases=0), self._shown))


@dataclass
class Watched(Session):
    """Pauses for a look between a used process's try and a new one's, when neither is running.

    With `stall_limit`, a case stalls as soon as one with that limit would, and so may lose a used process that it would
    have kept. `known` may give the failure that a new process would come to.
    """

    session: Session
    look: FirstLook
    stall_limit: float = math.inf
    known: Callable[[Case, float], Reply | None] = lambda case, seconds: None
    after: Callable[[Case, Reply], object] = lambda case, reply: None

    def ask(self, case: Case, seconds: float) -> Reply:
        if case.question not in self.look.syllabi:  # a question of diagnosis
            return self.session.ask(case, seconds)
        limit = min(seconds, self.stall_limit) if self.look.awaits_stall else seconds
        reply = self.session.ask_used(case, limit)
        if reply is None and self.look.awaits_stall and (short := share_of_used(limit)) < seconds:
            reply = self.session.ask(case, short)
            reply = reply._replace(not_run=True) if _needs_longer(reply, short) else reply
        if reply and reply.not_run and reply.timed_out:
            self.look.stalled(case)
        if reply is None or reply.not_run:
            reply = self.known(case, seconds) or self.session.ask(case, seconds)
        self.after(case, reply)
        self.look.note(case, reply)
        return reply

    def close(self) -> None:
        self.session.close()


def _needs_longer(reply: Reply, seconds: float) -> bool:
    return isinstance(reply.answer, Stopped) and (reply.timed_out or reply.charged >= seconds)


def _say(text: str) -> None:
    over_the_bar = "\r\x1b[K" if sys.stderr.isatty() else ""
    print(f"{over_the_bar}{text}\n", file=sys.stderr, flush=True)
