"""What all ways of asking an implementation have in common."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.oracle import REFERENCE, Oracle
from lampgrade.harness.running.child import Stopped
from lampgrade.reference import Exhausted
from lampgrade.reference.errors import Undefined

UNSUPPORTED = Stopped("skipped", "the implementation does not offer this")


class Reply(NamedTuple):
    answer: Answer | Stopped
    message: str = ""  # what it said of an error
    output: str = ""
    charged: float = 0.0  # seconds, as child.py counts them
    sent: str = ""  # the text that it was given, where that is not the program itself
    not_run: bool = False  # a budget left it unasked or cut it short, so the reply says nothing of the implementation
    load_error: str = ""  # the error that a toplevel printed during `start`
    alone: bool = False  # it is a failure, which ended a process that had had no other case

    @property
    def timed_out(self) -> bool:
        return isinstance(self.answer, Stopped) and self.answer.verdict == "timeout"

    def cut_short(self, allowed: float, limit: float, reason: str) -> "Reply":
        """This reply to a case that was given `allowed` seconds. A time-out counts only after the whole `limit`."""
        if allowed >= limit or self.not_run or not self.timed_out:
            return self
        detail = f"cut short from {limit:.3g} s to {allowed:.3g} s, as {reason}"
        return self._replace(answer=Stopped("timeout", detail), not_run=True)


def unasked(reason: str) -> Reply:
    """What stands for the reply to a case that a budget left no time for."""
    return Reply(Stopped("timeout", f"not run: {reason}"), not_run=True)


class Session(ABC):
    """An implementation that is open for questions, one at a time."""

    @abstractmethod
    def ask(self, case: Case, seconds: float) -> Reply: ...

    def ask_used(self, case: Case, seconds: float) -> Reply | None:
        """The first step of `ask`: the reply of a process that has had other cases, or None if there is none.

        If that process fails, the reply is `not_run`, and `ask` will give the case a new one.
        """
        return None

    def close(self) -> None:  # noqa: B027
        """End whatever is still running."""


class OracleSession(Session):
    """The reference, in this process. Its step budget bounds it, so it needs no clock."""

    def __init__(self, oracle: Oracle = REFERENCE) -> None:
        self.oracle = oracle

    def ask(self, case: Case, seconds: float) -> Reply:
        try:
            return Reply(*self.oracle.explained(case.question))
        except Undefined as error:
            return Reply(Stopped("skipped", error.message))
        except Exhausted as error:
            return Reply(Stopped("limit", error.message))
