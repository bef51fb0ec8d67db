"""Makes a run on wrong work quick to say something, since work that loops would keep its author waiting for minutes.

The cases are asked in their usual order. Each first gets a short limit, and then its whole one if it needs that, so
that no verdict changes. Only `stop_early` gives up on a case, and it then marks the case as not run.
"""

import math
import threading
from collections.abc import Callable, Mapping
from dataclasses import replace

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.session import Reply, Session

STOPPED_EARLY = "stopped early"

# The short limit is a floor, plus a multiple of the solution's time on the case, plus one of the longest that an
# answer has so far taken beyond that.
_FLOOR, _TIMES_THE_SOLUTION, _TIMES_THE_SLOWEST = 0.1, 10, 2
_LOST_BEFORE_TELLING, _LOST_BEFORE_STOPPING = (
    0.25,
    2.0,
)  # seconds spent on cases that had no answer
_SMALL = 1_000  # judgements of the reference
_NO_ANSWER = ("timeout", "limit", "crash")


class Patience:
    """What the sessions of one run share. `times` has the solution's seconds for each question.

    `on_delay` is called once, with what has been asked so far, when failures first hold the run up.
    """

    def __init__(
        self,
        on_delay: Callable[["Patience", list[tuple[Case, Reply]]], object],
        times: Mapping[Question, float] | None = None,
        stop_early: bool = False,
    ) -> None:
        self._on_delay, self._times, self._stop_early = on_delay, times, stop_early
        self._asked: list[tuple[Case, Reply]] = []
        self._slowest = 0.0 if times else math.inf  # until one answer has come, a slow start looks like a loop
        self._ended = False  # whether the last case ended its process, so that the next one's time holds a start
        self._lost = 0.0
        self._worst: Reply | None = None  # the failure that took longest
        self._told = threading.Lock()

    def short_limit(self, case: Case) -> float:
        return min(case.timeout, _FLOOR + self._by_solution(case) + _TIMES_THE_SLOWEST * self._slowest)

    def _by_solution(self, case: Case) -> float:
        return _TIMES_THE_SOLUTION * self._times.get(case.question, 0.0) if self._times else 0.0

    def should_be_quick(self, case: Case) -> bool:
        """Whether right work is known to need no more than the short limit."""
        if self._times:
            return True
        from lampgrade.harness.explain.derive import derive

        return not case.question.is_own and derive(case.question, limit=0, budget=_SMALL).judgements < _SMALL

    def ask(self, session: Session, case: Case, seconds: float) -> Reply:
        short, stopping = self.short_limit(case), self._stop_early and self._lost >= _LOST_BEFORE_STOPPING
        if short < seconds and (stopping or not self._told.locked()):
            reply = session.ask(replace(case, hurried=True), short)
            if not stalled(reply, short):
                return self._noted(case, reply)
            if stopping:
                return self._presumed(reply, short)
            if self.should_be_quick(case):
                self._tell([(case, reply)])
        return self._noted(case, session.ask(case, seconds))

    def _noted(self, case: Case, reply: Reply) -> Reply:
        restarted, self._ended = self._ended, isinstance(reply.answer, Stopped)
        if isinstance(reply.answer, Answer):
            beyond = max(0.0, reply.charged - self._by_solution(case))
            if math.isinf(self._slowest) or (beyond > self._slowest and not restarted):
                self._slowest = beyond
        elif reply.answer.verdict in _NO_ANSWER:
            self._lost += reply.charged
            self._worst = max(self._worst or reply, reply, key=lambda each: each.charged)
        if not self._told.locked():
            self._asked.append((case, reply))
            if self._lost > _LOST_BEFORE_TELLING:
                self._tell([])
        return reply

    def _tell(self, pending: list[tuple[Case, Reply]]) -> None:
        if self._told.acquire(blocking=False):
            self._on_delay(self, [*self._asked, *pending])

    def _presumed(self, reply: Reply, short: float) -> Reply:
        """It costs the group's budget what the longest failure did, as it would in `grade` if it went the same way."""
        assert self._worst
        self._ended = True
        detail = f"{STOPPED_EARLY}, with no answer in {short:.2g} s"
        stopped = Stopped("timeout" if self._worst.timed_out else "limit", detail)
        return reply._replace(answer=stopped, charged=self._worst.charged, not_run=True)


def stalled(reply: Reply, seconds: float) -> bool:
    """Whether more time might have brought another reply."""
    return isinstance(reply.answer, Stopped) and not reply.not_run and (reply.timed_out or reply.charged >= seconds)


class PatientSession(Session):
    def __init__(self, session: Session, patience: Patience, tick: Callable[[], object] = lambda: None) -> None:
        self.session, self.patience, self.tick = session, patience, tick

    def ask(self, case: Case, seconds: float) -> Reply:
        reply = self.patience.ask(self.session, case, seconds)
        self.tick()
        return reply

    def close(self) -> None:
        self.session.close()
