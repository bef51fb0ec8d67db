"""Puts new questions to an implementation: only those that it may be asked, and only so many."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, field

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Answer, Case, Question
from lampgrade.harness.cases.semantics import Semantics
from lampgrade.harness.diagnosis.evidence import Evidence, Observation, was_not_run
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Session
from lampgrade.harness.sandbox import CannotStart, NoProgram
from lampgrade.harness.shrinking.shrinker import answer_if_gradable


@dataclass
class Allowance:
    """What may still be spent. The counts are meant to run out first, so that every run asks the same questions."""

    questions: int = 600
    crashes: int = 60  # each may cost a new process
    endless: int = 16  # time-outs and stack overflows
    restarts: int = 24
    seconds: float = 60.0  # as the implementation is charged them

    def top_up(self) -> None:
        """For a last step, which must not go short because the search did."""
        self.questions = max(self.questions, RESERVE.questions)
        self.crashes = max(self.crashes, RESERVE.crashes)
        self.endless = max(self.endless, RESERVE.endless)

    @property
    def spent(self) -> bool:
        return min(self.questions, self.crashes, self.endless, self.seconds) <= 0


RESERVE = Allowance(questions=200, crashes=12, endless=3)


@dataclass
class Prober:
    """The experiments in one language. `patience` is the time limit while searching, and `timeout` the real one."""

    admits: Callable[[Question], bool]
    semantics: Semantics = ()
    allowance: Allowance = field(default_factory=Allowance)
    timeout: float = DEFAULT_TIMEOUT
    patience: float = DEFAULT_TIMEOUT
    session: Session | None = None
    evidence: Evidence = field(default_factory=Evidence)
    tick: Callable[[], object] | None = None

    def case(self, question: Question, captures: bool = False) -> Case | None:
        """None unless the question may be asked."""
        answer = answer_if_gradable(question, captures)
        return _case(question, answer, self.timeout) if answer and self.admits(question) else None

    def ask(self, question: Question, captures: bool = False) -> Observation | None:
        """What it does, which may be known already; None if that cannot be found out."""
        if seen := self.evidence.by_question.get(question):
            return seen
        case = None if self.allowance.spent else self.case(question, captures)
        seen = self._run(case, self.patience) if case else None
        return self.evidence.add(seen) if seen else None

    def afresh(self, case: Case) -> Observation | None:
        """What a new process does with the whole time limit. This is kept out of the evidence."""
        if self.session is None or min(self.allowance.restarts, self.allowance.seconds) <= 0:
            return None
        self.allowance.restarts -= 1
        self.session.close()
        return self._run(case, case.timeout)

    def _run(self, case: Case, seconds: float) -> Observation | None:
        assert self.session
        allowance = self.allowance
        try:
            reply = run_case(self.session, case, seconds)[1]
        except (CannotStart, NoProgram):  # the cases have said so already
            allowance.seconds = 0
            return None
        seen = Observation.of(case, reply)
        allowance.questions -= 1
        allowance.seconds = 0 if was_not_run(reply) else allowance.seconds - reply.charged
        allowance.crashes -= bool(seen and seen.crash)
        allowance.endless -= bool(seen and seen.symptom == "endless")
        if self.tick:
            self.tick()
        return seen


@functools.lru_cache(maxsize=30_000)
def _case(question: Question, answer: Answer, timeout: float) -> Case:
    return Case(question, answer, timeout=timeout)


def patience(timeout: float, usual: float) -> float:
    """The time to wait for a small program, where most take `usual` seconds. A loop then costs little."""
    return min(timeout, 0.25 + 4 * usual)
