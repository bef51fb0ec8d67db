"""Finds out by experiment which constructs a trusted implementation takes, and which semantics it follows."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from lampgrade import reference
from lampgrade.harness.calibration import probes
from lampgrade.harness.calibration.result import NEVER_ENDS, Calibration, ProbeResult
from lampgrade.harness.calibration.sweep import Interview, differences
from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Answer, Case, Question
from lampgrade.harness.cases.constructs import offered
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.modes import TYPING_MODES
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.cases.semantics import EITHER
from lampgrade.harness.cases.syllabus import Spelling, Syllabus
from lampgrade.harness.running.session import Session
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Exhausted, IllTyped, Language, ParseError, Stuck, Unsupported
from lampgrade.reference.language import CHOICES
from lampgrade.reports.text import block

COUNT = 300  # generated cases in each mode, among which to look for other differences

_PER_CONSTRUCT = 3  # programs in each mode
_ABOUT_LET_POLYMORPHISM = ("generalise", "annotation-variables")
_STEPS = 100  # a program of the probes that takes more never ends


def calibrate(
    session: Session,
    language: Language,
    modes: Iterable[str],
    spelling: Spelling | None = None,
    *,
    count: int = COUNT,
    timeout: float = DEFAULT_TIMEOUT,
    seed: int = 0,
    tick: Callable[[], object] = lambda: None,
) -> Calibration:
    """Any semantics that `language` has are ignored. Raises BadInput if the implementation answers in no mode.

    `tick` is called for each generated case.
    """
    interview = Interview(session, timeout)
    found = _Experiments(interview, language.plain, spelling).run(list(modes))
    for mode in found.modes:
        found.asked += differences(interview, found, mode, language.plain, count, seed, tick)
    return found


class _Expectation(NamedTuple):
    """What one value of a name makes of a program: an answer, or none, in which case it may loop."""

    answer: Answer | None = None
    loops: bool = False

    def fits(self, seen: ProbeResult) -> bool:
        if self.answer is None:
            return seen.refused
        return (
            isinstance(seen.reply.answer, Answer)
            and judge(Case(seen.case.question, self.answer), seen.reply.answer)[0] == "pass"
        )


def _clearest(seen: list[ProbeResult], passed: bool) -> ProbeResult:
    return min(seen, key=lambda each: (each.passed != passed, not isinstance(each.reply.answer, Answer)))


class _Experiments:
    def __init__(self, interview: Interview, language: Language, spelling: Spelling | None) -> None:
        self.interview, self.language = interview, language
        self.found = Calibration(spelling)

    def run(self, modes: list[str]) -> Calibration:
        self.find_modes(modes)
        for construct in probes.OF_CONSTRUCT:
            if construct in offered(self.language) - self.found.syllabus.excluded(self.language):
                self.try_construct(construct)
        if "eval" in self.found.modes:
            self.try_narrowing()
        self.try_free_variables()
        for name in probes.OF_CHOICE:
            if name not in _ABOUT_LET_POLYMORPHISM or "polymorphism" not in self.found.without:
                self.try_choice(name)
        return self.found

    def find_modes(self, modes: list[str]) -> None:
        for mode in modes:
            with suppress(Unsupported):
                self.language.require_mode(mode)
                plainest = (
                    self.questions(["z" if mode == "subst" else "1"], mode)
                    if mode != "unify"
                    else self.constraints("Int")
                )
                for seen in map(self.observe, plainest):
                    if seen.passed:
                        self.found.modes.append(mode)
                    elif seen.verdict != "skipped":
                        self.found.broken.append(seen)
        if not self.found.modes:
            why = [f"{seen.summary()}\n{block(seen.reply.output)}".rstrip() for seen in self.found.broken[:1]]
            raise BadInput("\n".join(["the implementation gives no right answer to the plainest question", *why]))

    def try_construct(self, construct: str) -> None:
        """It is absent if some mode refuses all of its programs, or does not even read one. A wrong answer is a bug."""
        kept = construct in probes.ABOUT_ANNOTATIONS
        for mode in self.found.modes:
            if mode == "unify":
                questions = self.constraints(probes.IN_UNIFY[construct]) if construct in probes.IN_UNIFY else []
            else:
                questions = self.questions(probes.OF_CONSTRUCT[construct], mode, kept)
            needing = [q for q in questions if not Syllabus(frozenset([construct])).admits(q) or mode == "eval"]
            sound = [q for q in needing if not REFERENCE.answer(q).error][:_PER_CONSTRUCT]
            seen = [self.observe(question) for question in sound]
            refused = [each for each in seen if each.refused]
            # Some annotations may be read as λ+ reads them and others not, as where a written type variable is rigid.
            telling = refused if len(refused) == len(seen) or construct == "type-variables" else []
            if telling := [each for each in seen if each.unread] or telling:
                self.found.without[construct] = telling[0]
                return

    def try_narrowing(self) -> None:
        seen = [self.observe(question) for question in self.questions(probes.UNTYPED, "eval")]
        if seen and all(each.refused for each in seen):
            self.found.semantics["eval"] = "typed", seen[:1]
        for question in self.questions(probes.FUNCTIONS, "eval"):
            if not (function := self.observe(question)).passed:
                self.found.semantics["results"] = "data", [function]
                return

    def try_free_variables(self) -> None:
        """An evaluator may refuse an unbound name that it would never reach. Typing must, so it has to say more."""
        for mode in self.found.modes:
            untyped = mode == "eval" and "eval" not in self.found.semantics
            if untyped or mode in TYPING_MODES:
                seen = [self.observe(question) for question in self.questions(probes.OPEN if untyped else ["z"], mode)]
                if seen and all(each.refused if untyped else each.unread for each in seen):
                    self.found.without.setdefault("free-variables", seen[0])

    def try_choice(self, name: str) -> None:
        """A program that loops under one value costs a time-out, so it is asked only if no other tells."""
        own = self.language.choice(name)
        signs: dict[str, list[ProbeResult]] = {value: [] for value in CHOICES[name]}
        tests = [test for mode in self.found.modes for test in self.tests(name, mode)]
        quick = [test for test in tests if not any(each.loops for each in test[1].values())]
        for question, expectations in quick or tests[:1]:
            seen = self.observe(question, may_loop=not quick)
            for value, expectation in expectations.items():
                if expectation.fits(seen):
                    signs[value].append(seen)
        [other] = set(signs) - {own}
        if signs[other]:
            evidence = [_clearest(signs[other], passed=False)]
            evidence += [_clearest(signs[own], passed=True)] if signs[own] else []
            self.found.semantics[name] = EITHER if signs[own] else other, evidence

    def tests(self, name: str, mode: str) -> list[tuple[Question, dict[str, _Expectation]]]:
        """The programs of the first group that tells the values apart in this mode, with what each value expects."""
        language = self.found.syllabus.language(self.language)
        for group in probes.OF_CHOICE[name] if mode not in ("parse", "unify") else ():
            tests = []
            for question in self.questions(group, mode, name in probes.ABOUT_ANNOTATIONS):
                expected = {v: self.expect(question.under(language.following({name: v}))) for v in CHOICES[name]}
                if len({each.answer for each in expected.values()}) > 1:
                    tests.append((question, expected))
            if tests:
                return tests
        return []

    def expect(self, question: Question) -> _Expectation:
        if question.mode == "eval":
            tree, language = question.tree, question.language
            try:
                if "eval" in self.found.semantics:
                    (reference.check if language.systemf else reference.infer)(tree, language)
                reference.evaluate(tree, language, _STEPS)
            except (IllTyped, Stuck):
                return _Expectation()
            except Exhausted:
                return _Expectation(loops=True)
        answer = REFERENCE.answer(question)
        return _Expectation(None if answer.error else answer)

    def questions(self, texts: Sequence[str], mode: str, annotated: bool = False) -> list[Question]:
        """Those that keep to the notation, and to the constructs that are not known to be absent."""
        known = replace(self.found.syllabus, semantics=())
        found = [
            next(filter(known.admits, probes.wordings(text, mode, self.language, annotated)), None) for text in texts
        ]
        return [question for question in dict.fromkeys(found) if question]

    def constraints(self, t: str) -> list[Question]:
        with suppress(ParseError):
            question = Question.to_unify(Question("unify", f"'a == {t}").constraints, self.language)
            if replace(question).constraints and self.found.syllabus.admits(question):
                return [question]
        return []

    def observe(self, question: Question, may_loop: bool = False) -> ProbeResult:
        """The expected answer is the one under the language's own rules."""
        ends = not self.expect(question).loops
        return self.interview.ask(Case(question, REFERENCE.answer(question) if ends else NEVER_ENDS), may_loop)
