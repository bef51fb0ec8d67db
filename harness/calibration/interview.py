"""Puts probes to an implementation, and says what each reply is evidence of."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from lampgrade import reference
from lampgrade.harness.calibration.probes import Probe
from lampgrade.harness.calibration.result import NEVER_ENDS, Calibration, ProbeResult
from lampgrade.harness.calibration.wordings import wordings
from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.generator.leaves import Leaves
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Session
from lampgrade.reference import Exhausted, IllTyped, Language, ParseError, Stuck

_STEPS = 100  # a program of the probes that takes more never ends


class Interview:
    """Questions are in `language`, with its own rules. `found` is what is known so far, and its caller adds to it."""

    def __init__(self, session: Session, language: Language, found: Calibration, timeout: float) -> None:
        self.session, self.language, self.found, self.timeout = session, language, found, timeout
        self.tick: Callable[[], object] = lambda: None
        self.quickest = math.inf
        self._leaves: dict[str, Leaves] = {}
        self.observed: dict[Question, ProbeResult] = {}
        #: How it turns down an ill-typed program in `eval`. Those are never asked, so its file needs no pattern for it.
        self.type_error_verdicts: set[str] = set()

    def ask(self, case: Case, may_loop: bool = False) -> ProbeResult:
        """It learns how long an answer takes, so as not to wait long for one that may never come."""
        seconds = min(self.timeout, 1 + 10 * self.quickest) if may_loop else self.timeout
        result, reply = run_case(self.session, case, seconds)
        self.tick()
        if result.verdict == "internal":
            raise RuntimeError(f"{result.detail}, on {case.question}")
        if result.verdict == "pass":
            self.quickest = min(self.quickest, reply.charged)
        return ProbeResult(case, reply, result.verdict)

    def observe(self, question: Question, may_loop: bool = False) -> ProbeResult:
        if question not in self.observed:
            self.observed[question] = self.ask(Case(question, expected(question)), may_loop)
        return self.observed[question]

    def questions(self, text: str, mode: str, annotated: bool = False) -> Iterator[Question]:
        """The wordings that keep to the notation, and to the constructs that are not known to be absent."""
        known = replace(self.found.syllabus, semantics=())
        if mode not in self._leaves:
            self._leaves[mode] = Leaves.of(known.spelling, mode, self.language)
        return filter(known.admits, wordings(text, mode, self.language, self._leaves[mode], annotated))

    def question(self, text: str, mode: str, annotated: bool = False) -> Question | None:
        return next(self.questions(text, mode, annotated), None)

    def constraint(self, t: str) -> Question | None:
        """The question in `unify` whose answer is the type `t`."""
        with suppress(ParseError):
            question = Question.to_unify(Question("unify", f"'a == {t}").constraints, self.language)
            if replace(question).constraints and self.found.syllabus.admits(question):
                return question
        return None

    def controlled(self, probe: Probe, mode: str, annotated: bool = False) -> bool:
        """Whether the controls get the answers that the rules found so far give them."""
        for text in probe.controls:
            question = self.question(text, mode, annotated)
            right = question and self.predicted(question)
            if not question or not right or right == NEVER_ENDS:
                if text == probe.controls[0]:
                    return False
                continue
            seen = self.observe(question)
            if not (seen.refused if right.error else seen.gives(right)):
                return False
        return True

    def predicted(self, question: Question, **values: str) -> Answer:
        """The answer under the rules found so far, and these values. All errors that end a program are alike."""
        language = self.found.syllabus.language(self.language).following(values)
        answer = expected(question.under(language), self.found.typed)
        return Answer(error="type") if answer.error and answer != NEVER_ENDS else answer

    def fits(self, seen: ProbeResult, predicted: Answer) -> bool:
        if predicted == NEVER_ENDS:
            return seen.refused and not seen.unread
        return self.rejected(seen) if predicted.error else seen.gives(predicted)

    def rejected(self, seen: ProbeResult) -> bool:
        """Whether it read the program, and said that it is in error. A crash says no such thing."""
        silently = seen.mode == "eval" and seen.verdict in self.type_error_verdicts
        return silently or seen.error in ("runtime", "type")


def expected(question: Question, typed: bool = False) -> Answer:
    """The reference's answer. With `typed`, a program must have a type before it runs."""
    if question.mode == "eval":
        tree, language = question.tree, question.language
        try:
            if typed:
                (reference.check if language.systemf else reference.infer)(tree, language)
            reference.evaluate(tree, language, _STEPS)
        except (IllTyped, Stuck) as error:
            return Answer(error=error.kind)
        except Exhausted:
            return NEVER_ENDS
    return REFERENCE.answer(question)
