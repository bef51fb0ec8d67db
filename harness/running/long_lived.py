"""One process for many cases, whatever the protocol: when it is started, started again, and given up on.

A case is never failed for what earlier cases left behind. If a process that has had other cases crashes, meets a limit
or is slow to answer, the case goes to a new process, and that one's verdict stands.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

from lampgrade.harness.cases.case import Case
from lampgrade.harness.running.child import KILLED, Child, Place, Stopped
from lampgrade.harness.running.session import Reply, Session, unasked

_FALSE_STARTS = 3


def share_of_used(seconds: float) -> float:
    """A used process gets only this much of a case's limit, so that a loop is not awaited twice."""
    return min(seconds, max(0.25, seconds / 4))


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

    def greetings(self, child: Child) -> Iterator[Turn]:
        """What a new process is sent first, each with `limits.startup` seconds. A `Stopped` reply is a failure."""
        return iter(())

    def ask(self, case: Case, seconds: float) -> Reply:
        if (reply := self.ask_used(case, seconds)) and not reply.not_run:
            return reply
        return self._ask_new_process(case, seconds) if len(self._false_starts) < _FALSE_STARTS else self._given_up()

    def ask_used(self, case: Case, seconds: float) -> Reply | None:
        if not self._child:
            return None
        turn = self.turn(self._child, case)
        if not (stopped := turn.take(share_of_used(seconds))):
            return self._answered(turn)
        self._end()
        return Reply(stopped, not_run=True)

    def _ask_new_process(self, case: Case, seconds: float) -> Reply:
        child = self._child = Child(self.argv, self.place, merged=self.merged)
        greeted = False
        for greeting in self.greetings(child):
            if failure := self._greet(greeting):
                return self._false_start(failure)
            greeted = True
        turn = self.turn(child, case)
        if not (stopped := turn.take(seconds, 0.0 if greeted else self.place.limits.startup)):
            self._false_starts.clear()
            return self._answered(turn)
        reply = turn.unanswered(stopped)._replace(charged=child.charged)
        if not greeted and child.unread() >= len(turn.request):
            return self._false_start(reply)
        self._false_starts.clear()
        self._end()
        return reply._replace(alone=True)

    def _answered(self, turn: Turn) -> Reply:
        reply = turn.reply()._replace(charged=turn.child.charged)
        if turn.spent:
            self._end()
        return reply

    def _given_up(self) -> Reply:
        """It ends before it reads a byte of a case, and so would on every one. If it hangs, we only stop waiting."""
        last = self._false_starts[-1]
        if not last.timed_out:
            return last
        return unasked(f"{_FALSE_STARTS} times in a row, the program did not start in time")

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
        """A failure that came before the process had read any of its case."""
        self._end()
        if reply.answer not in KILLED:
            self._false_starts.append(reply._replace(charged=0.0))
        return reply

    def _end(self, grace: float = 0.0) -> None:
        child, self._child = self._child, None
        if child:
            child.end(grace)
