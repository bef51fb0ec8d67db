"""Fits a submission's run into a span of the wall clock, for a host that would otherwise end it with no grade."""

import math
import time

from lampgrade.harness.cases.case import Case
from lampgrade.harness.running.session import Reply, Session, unasked

#: Seconds of the wall clock that one charged second may take: two on half a CPU, and more for the grader's own work.
SLOWDOWN = 2.5


class DeadlineSession(Session):
    """Answers only while its share of the time lasts. `deadline` is a `time.monotonic()`, or infinity."""

    def __init__(self, session: Session, deadline: float) -> None:
        self.session = session
        self.deadline = self.until = deadline

    def allow(self, share: float) -> None:
        """The next questions have this share of the time that is left."""
        if math.isfinite(self.deadline):
            now = time.monotonic()
            self.until = now + share * (self.deadline - now)

    def ask(self, case: Case, seconds: float) -> Reply:
        left = self.until - time.monotonic()
        if left <= 0:
            return unasked("earlier cases used the group's share of the autograder's time")
        allowed = min(seconds, max(1.0, left / SLOWDOWN))  # a second is enough for most right answers
        return self.session.ask(case, allowed).cut_short(allowed, seconds, "the autograder's time was running out")

    def close(self) -> None:
        self.session.close()
