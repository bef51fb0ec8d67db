"""Asks an implementation generated cases under what `calibrate` has found, and shrinks those that still differ."""

import math
import re
from collections.abc import Callable

from lampgrade.harness.calibration.result import Calibration, ProbeResult
from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.generator import Recipe
from lampgrade.harness.generator.drawing import gradable_case
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Session
from lampgrade.harness.shrinking.shrinker import shrink
from lampgrade.reference import Language

_SIZE = 40
_FAILURES = 6  # in one mode, after which the search ends
_SLOW_FAILURES = 2
_TRIES, _SLOW_TRIES = 400, 3  # at shrinking one failure


class Interview:
    """Asks questions, and learns how long an answer takes, so as not to wait long for one that may never come."""

    def __init__(self, session: Session, timeout: float) -> None:
        self.session, self.timeout = session, timeout
        self.quickest = math.inf

    def ask(self, case: Case, may_loop: bool = False) -> ProbeResult:
        seconds = min(self.timeout, 1 + 10 * self.quickest) if may_loop else self.timeout
        result, reply = run_case(self.session, case, seconds)
        if result.verdict == "internal":
            raise RuntimeError(f"{result.detail}, on {case.question}")
        if result.verdict == "pass":
            self.quickest = min(self.quickest, reply.charged)
        return ProbeResult(case, reply, result.verdict)


def differences(
    interview: Interview,
    found: Calibration,
    mode: str,
    language: Language,
    count: int,
    seed: int,
    tick: Callable[[], object],
) -> int:
    """Adds to `found.bugs`, and gives the number of cases that were asked."""
    recipe = Recipe.of(mode, _SIZE, language, syllabus=found.syllabus)
    failures: list[ProbeResult] = []
    asked = 0
    while asked < count and len(failures) < _FAILURES and sum(each.slow for each in failures) < _SLOW_FAILURES:
        seen = interview.ask(case_at(recipe, seed, asked))
        asked += 1
        tick()
        if not seen.passed:
            failures.append(seen)
    answers: dict[Question, ProbeResult] = {}  # failures with one cause end in the same few candidates
    smallest = [_shrunk(interview, recipe, failure, answers) for failure in failures]
    by_shape = {re.sub(r"\d+|true|false", "0", str(each.case.question), flags=re.I): each for each in smallest}
    found.bugs += sorted(by_shape.values(), key=lambda each: len(str(each.case.question)))
    return asked


def _shrunk(
    interview: Interview, recipe: Recipe, first: ProbeResult, answers: dict[Question, ProbeResult]
) -> ProbeResult:
    least, tried = first, list[ProbeResult]()

    def still_fails(question: Question) -> bool:
        nonlocal least
        if question not in answers:
            spent = len(tried) >= _TRIES or sum(each.slow for each in tried) >= _SLOW_TRIES
            case = None if spent else gradable_case(question, recipe)
            if case is None:
                return False
            tried.append(answers.setdefault(question, interview.ask(case, may_loop=True)))
        if answers[question].kind == first.kind:
            least = answers[question]
        return least is answers[question]

    shrink(first.case.question, still_fails)
    return least
