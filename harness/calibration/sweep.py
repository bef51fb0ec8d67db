"""Looks for the differences that the keys leave, among the probes and in generated cases, and shrinks them."""

import re

from lampgrade.harness.calibration.interview import Interview
from lampgrade.harness.calibration.result import ProbeResult
from lampgrade.harness.cases.case import Question
from lampgrade.harness.generator.drawing import gradable_case
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.shrinking.shrinker import shrink
from lampgrade.harness.support.progress import progress

_SIZE = 40
_FAILURES = 6  # of the probes, and of the generated cases, in one mode, after which the search ends
_SLOW_FAILURES = 2
_TRIES, _SLOW_TRIES = 400, 3  # at shrinking one failure


def find_bugs(interview: Interview, count: int, seed: int) -> None:
    found = interview.found
    for mode in found.modes:
        recipe = Recipe.of(mode, _SIZE, interview.language, syllabus=found.syllabus)
        with progress(count, f"cases in {mode}") as interview.tick:
            failures = _failed_probes(interview, recipe) + _failed_cases(interview, recipe, count, seed)
        answers: dict[Question, ProbeResult] = {}  # failures with one cause end in the same few candidates
        with progress(None, "smaller cases") as interview.tick:
            found.bugs += [_shrunk(interview, recipe, failure, answers) for failure in failures]
    by_shape = {(each.mode, _shape(each), each.kind): each for each in found.bugs}
    found.bugs = sorted(by_shape.values(), key=lambda each: (found.modes.index(each.mode), _length(each)))


def _shape(seen: ProbeResult) -> str:
    return re.sub(r"\d+|true|false", "0", str(seen.case.question), flags=re.I)


def _length(seen: ProbeResult) -> int:
    return len(str(seen.case.question))


def _failed_probes(interview: Interview, recipe: Recipe) -> list[ProbeResult]:
    """The probes that may still be asked under the keys, judged again by them."""
    failures = []
    for seen in sorted(interview.observed.values(), key=_length):
        case = gradable_case(seen.case.question.under(recipe.language), recipe) if seen.mode == recipe.mode else None
        if case and not (again := ProbeResult.of(case, seen.reply)).passed:
            failures.append(again)
        if _enough(failures):
            break
    return failures


def _failed_cases(interview: Interview, recipe: Recipe, count: int, seed: int) -> list[ProbeResult]:
    failures: list[ProbeResult] = []
    for number in range(count):
        seen = interview.ask(case_at(recipe, seed, number))
        interview.found.asked += 1
        if not seen.passed:
            failures.append(seen)
        if _enough(failures):
            break
    return failures


def _enough(failures: list[ProbeResult]) -> bool:
    return len(failures) >= _FAILURES or sum(each.slow for each in failures) >= _SLOW_FAILURES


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
