"""Waits for several loops at once.

Only a case's whole limit tells a loop from a slow answer, and `try` must ask in order, one case at a time, as `grade`
does. But what a new process does with a case depends on no other case, so other cores can find that out in advance.
"""

import shutil
import tempfile
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import Future
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from pathlib import Path

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.session import Reply, Session
from lampgrade.harness.sandbox import Limits, Sandbox
from lampgrade.harness.support import scratch

_SLOW = 0.05  # the share of its limit that makes a case slow


@dataclass(frozen=True)
class _ScratchIn(Sandbox):
    """Nothing waits for a worker to finish, so all that it makes must lie in one folder, which the run removes."""

    home: Path

    def take_scratch(self, limits: Limits) -> Path:
        return Path(tempfile.mkdtemp(dir=self.home))


class OtherCores:
    """Starts at the first slow failure. Each worker has a copy of `folder`, since a program may write there."""

    def __init__(self, cases: Sequence[Case], implementation: Implementation, folder: Path, workers: int) -> None:
        """`cases` are in the order of the run, with the limits that they have in it."""
        self._cases, self._implementation, self._folder, self._unstarted = cases, implementation, folder, workers
        self._ahead: dict[Case, Future[Reply | None]] = {}
        self._copies, self._has_answered = ExitStack(), False

    def failure(self, case: Case, seconds: float) -> Reply | None:
        """What a new process comes to, if that is a failure which ends it."""
        future = self._ahead.get(case)
        if not future or future.cancelled() or seconds != case.timeout:
            return None
        self._drop_before(case)
        return self._ahead.pop(case).result()

    def note(self, case: Case, reply: Reply) -> None:
        if case in self._ahead:
            self._drop_before(case)
        self._has_answered |= isinstance(reply.answer, Answer)  # until then, the run cuts its cases short
        is_slow_failure = reply.alone and reply.charged > _SLOW * case.timeout
        if is_slow_failure and self._has_answered and self._unstarted and case in self._cases:
            workers, self._unstarted = self._unstarted, 0
            with suppress(OSError):  # with no room for the copies, the run waits for each loop itself
                self._start(self._cases[self._cases.index(case) + 1 :], workers)

    def close(self) -> None:
        self._drop_before(None)
        self._copies.close()

    def _drop_before(self, case: Case | None) -> None:
        while self._ahead and (first := next(iter(self._ahead))) != case:
            self._ahead.pop(first).cancel()

    def _start(self, cases: Sequence[Case], workers: int) -> None:
        home = self._copies.enter_context(scratch.folder())
        copies = [shutil.copytree(self._folder, home / str(n), symlinks=True) for n in range(workers)]
        self._ahead = {case: Future() for case in cases}
        waiting = iter(list(self._ahead.items()))
        for copy in copies:
            session = self._implementation.open(copy, _ScratchIn(home))
            threading.Thread(target=self._work, args=[session, waiting], daemon=True).start()

    def _work(self, session: Session, waiting: Iterator[tuple[Case, Future[Reply | None]]]) -> None:
        with closing(session):
            for case, future in waiting:
                if future.set_running_or_notify_cancel():
                    reply = None
                    with suppress(Exception):  # the run will meet it too, if it matters
                        reply = session.ask_used(case, _SLOW * case.timeout)
                        reply = session.ask(case, case.timeout) if reply is None or reply.not_run else reply
                    future.set_result(reply if reply and reply.alone else None)
