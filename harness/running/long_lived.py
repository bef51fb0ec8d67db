"""One process for many cases, whatever the protocol: when it is started, started again, and given up on.

A case is never failed for what earlier cases left behind. If a process that has answered before then crashes, meets a
limit or hangs without reading the request, the case goes to a new process, and that one's verdict stands.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from lampgrade.harness.cases.case import Case
from lampgrade.harness.running.child import KILLED, Child, Place, Stopped
from lampgrade.harness.running.session import Reply, Session

_FALSE_STARTS = 3
_WHOLE_READ = 4096  # bytes; a longer request that lies unread may have been read in part


class Turn(ABC):
    """One request to a process, and the search for its reply in `child.out`, which is empty when it is sent."""

    spent = False  # set it if the process must not be asked again, although it replied

    def __init__(self, child: Child, request: bytes) -> None:
        self.child, self.request = child, request

    @abstractmethod
    def look(self) -> bool:
        """Whether the reply has come. It is called each time that the output may have grown."""

    @abstractmethod
    def reply(self) -> Reply:
        """The reply, once it has come."""

    def unanswered(self, stopped: Stopped) -> Reply:
        """What to report when none came."""
        return Reply(stopped, "", self.child.output())

    def take(self, seconds: float, startup: float = 0.0) -> Stopped | None:
        """Send the request, and wait for the reply; or else say why there is none."""
        stopped = self.child.exchange(self.request, seconds, self.look, startup)
        return stopped or (None if self.look() else self.child.failure())


class LongLived(Session):
    merged = False  # whether standard error goes to `child.out` too

    def __init__(self, argv: Sequence[str], place: Place) -> None:
        self.argv, self.place = argv, place
        self._child: Child | None = None
        self._false_starts: list[Reply] = []

    @abstractmethod
    def turn(self, child: Child, case: Case) -> Turn:
        """A new request for this case. One case may need several, each to another process."""

    def greeting(self, child: Child) -> Turn | None:
        """What a new process is sent first, with `limits.startup` seconds to reply. A `Stopped` reply is a failure."""
        return None

    def ask(self, case: Case, seconds: float) -> Reply:
        if len(self._false_starts) >= _FALSE_STARTS:  # it fails before it has read a request, so on every one
            return self._false_starts[-1]
        fresh, startup = self._child is None, 0.0
        child = self._child = self._child or Child(self.argv, self.place, merged=self.merged)
        if fresh and (greeting := self.greeting(child)):
            if failure := self._greet(greeting):
                return self._false_start(failure)
        elif fresh:
            startup = self.place.limits.startup
        turn = self.turn(child, case)
        stopped = turn.take(seconds, startup)
        reply = (turn.unanswered(stopped) if stopped else turn.reply())._replace(charged=child.charged)
        unread = stopped is not None and child.unread()
        if stopped or turn.spent:
            self._end()
        if stopped and not fresh and (unread or stopped.verdict != "timeout"):
            return self.ask(case, seconds)
        if unread and len(turn.request) < _WHOLE_READ:
            return self._false_start(reply)
        self._false_starts.clear()
        return reply

    def close(self) -> None:
        self._end(0.0 if self.place.sandbox.protections else 1.0)  # a trusted program may have coverage to write

    def _greet(self, greeting: Turn) -> Reply | None:
        """The failure, if it fails."""
        seconds = self.place.limits.startup
        stopped = greeting.take(seconds)
        if stopped and stopped.verdict == "timeout":
            stopped = Stopped("timeout", f"it had not started after {seconds:.3g} s, which is its `startup` limit")
        reply = greeting.unanswered(stopped) if stopped else greeting.reply()
        return reply._replace(charged=greeting.child.charged) if isinstance(reply.answer, Stopped) else None

    def _false_start(self, reply: Reply) -> Reply:
        self._end()
        if reply.answer not in KILLED:
            self._false_starts.append(reply._replace(charged=0.0))
        return reply

    def _end(self, grace: float = 0.0) -> None:
        child, self._child = self._child, None
        if child:
            child.end(grace)
