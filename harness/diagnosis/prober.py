"""Puts new questions to an implementation: only those that it may be asked, and only so many."""

from collections.abc import Callable
from dataclasses import dataclass, field

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Case, Question
from lampgrade.harness.cases.semantics import Semantics
from lampgrade.harness.diagnosis.evidence import Evidence
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Session
from lampgrade.harness.sandbox import CannotStart, NoProgram

QUESTIONS = 600  # that each step of the search may ask in one mode
SECONDS = 60.0  # of the implementation's time, for all modes. The count is meant to run out first, so that runs agree.

#: A question that may cost a new process, or a wait, counts as several.
COST = {Symptom.CRASH: 5, Symptom.ENDLESS: 60}
_LONGER = 4  # times the usual patience, for the last try of a program that timed out


@dataclass
class Prober:
    admits: Callable[[Question], bool]
    answerer: Answerer = BY_REFERENCE
    semantics: Semantics = ()
    timeout: float = DEFAULT_TIMEOUT  # of a case
    usual: float = 0.0  # the seconds that the implementation takes on most cases
    questions: int = QUESTIONS  # that are left
    seconds: float = SECONDS
    session: Session | None = None
    evidence: Evidence = field(default_factory=Evidence)
    tick: Callable[[], object] | None = None

    @property
    def spent(self) -> bool:
        """Whether searching must stop. The few questions that explain and confirm a failure may still be asked."""
        return min(self.questions, self.seconds) <= 0

    @property
    def patience(self) -> float:
        """The time to wait for a small program, so that a loop costs little."""
        return min(self.timeout, 0.25 + _LONGER * self.usual)

    def case(self, question: Question, captures: bool = False) -> Case | None:
        """None unless the question may be asked."""
        answer = self.answerer.answer(question, captures)
        return Case(question, answer, timeout=self.timeout) if answer and self.admits(question) else None

    def ask(self, question: Question, captures: bool = False) -> Observation | None:
        """What it does, which may be known already; None if that cannot be found out."""
        if seen := self.evidence.by_question.get(question):
            return seen
        case = self.case(question, captures) if self.seconds > 0 else None
        seen = self._run(case, self.patience) if case else None
        return self.evidence.add(seen) if seen else None

    def afresh(self, case: Case) -> Observation | None:
        """What a new process does, given more time. This is kept out of the evidence."""
        if self.session is None or self.seconds <= 0:
            return None
        self.session.close()
        return self._run(case, min(case.timeout, _LONGER * self.patience))

    def _run(self, case: Case, seconds: float) -> Observation | None:
        assert self.session
        try:
            reply = run_case(self.session, case, seconds)[1]
        except (CannotStart, NoProgram):  # the cases have said so already
            self.seconds = 0
            return None
        seen = Observation.of(case, reply)
        self.questions -= COST.get(seen.symptom, 1) if seen else 1
        self.seconds = 0 if reply.not_run else self.seconds - reply.charged
        if self.tick:
            self.tick()
        return seen
