"""Fits a submission's run into a span of the wall clock, for a host that would otherwise end it with no grade."""

import math
import time

from lampgrade.harness.cases.case import Case
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.session import Reply, Session

#: Seconds of the wall clock that one charged second may take: two on half a CPU, and more for the grader's own work.
SLOWDOWN = 2.5


class DeadlineSession(Session):
    """Answers only while its ration of the time lasts. `deadline` is a `time.monotonic()`, or infinity."""

    def __init__(self, session: Session, deadline: float) -> None:
        self.session = session
        self.deadline = self.until = deadline

    def ration(self, share: float) -> None:
        """The next questions have this share of the time that is left."""
        if math.isfinite(self.deadline):
            now = time.monotonic()
            self.until = now + share * (self.deadline - now)

    def ask(self, case: Case, seconds: float) -> Reply:
        left = self.until - time.monotonic()
        if left <= 0:
            return Reply(Stopped("timeout", "not run: earlier cases used the group's share of the autograder's time"))
        # A case is never given a sliver of time, which would blame it for the cases before it.
        allowed = min(seconds, max(1.0, left / SLOWDOWN))
        reply = self.session.ask(case, allowed)
        if allowed < seconds and isinstance(reply.answer, Stopped) and reply.answer.verdict == "timeout":
            detail = f"{reply.answer.detail} (cut short from {seconds:.3g} s, as the autograder's time was running out)"
            return reply._replace(answer=Stopped("timeout", detail))
        return reply

    def close(self) -> None:
        self.session.close()
