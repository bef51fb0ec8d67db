"""What all ways of asking an implementation have in common."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.oracle import REFERENCE, Oracle
from lampgrade.harness.running.child import Stopped
from lampgrade.reference import Exhausted

UNSUPPORTED = Stopped("skipped", "the implementation does not offer this")


class Reply(NamedTuple):
    answer: Answer | Stopped
    message: str = ""  # what it said of an error
    output: str = ""
    charged: float = 0.0  # seconds, as child.py counts them
    sent: str = ""  # the text that it was given, where that is not the program itself


class Session(ABC):
    """An implementation that is open for questions, one at a time."""

    @abstractmethod
    def ask(self, case: Case, seconds: float) -> Reply: ...

    def close(self) -> None:  # noqa: B027
        """End whatever is still running."""


class OracleSession(Session):
    """The reference, in this process. Its step budget bounds it, so it needs no clock."""

    def __init__(self, oracle: Oracle = REFERENCE) -> None:
        self.oracle = oracle

    def ask(self, case: Case, seconds: float) -> Reply:
        try:
            return Reply(*self.oracle.explained(case.question))
        except Exhausted as error:
            return Reply(Stopped("limit", error.message))
