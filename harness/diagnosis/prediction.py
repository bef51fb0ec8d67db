"""What an implementation with certain bugs does on a case, and whether a real one did the same."""

import functools
from dataclasses import replace
from enum import Enum

from lampgrade.harness.bugs.bounds import Loops
from lampgrade.harness.bugs.bug import Bug, oracle_with
from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.reference import Exhausted, ProgramError

Bugs = tuple[Bug, ...]

_LIGHT = 5_000  # the most work of a case that is used as evidence
_LONGEST = 1_000  # characters by which a wrong answer may outgrow the right one, and still be compared


class Outcome(Enum):
    PASSES = "passes"
    LOOPS = "loops"
    UNKNOWN = "unknown"  # it takes too long to find out


@functools.lru_cache(maxsize=200_000)
def predict(bugs: Bugs, case: Case, most_work: int = _LIGHT) -> Outcome | Answer:
    """An Answer is a wrong one."""
    try:
        answer = oracle_with(bugs, most_work).answer(case.question)
    except Exhausted as error:
        # Only a circular type keeps a unifier busy for long, unless the right one is busy too.
        circular = bugs and case.question.mode != "eval" and predict((), case, most_work) is Outcome.PASSES
        return Outcome.LOOPS if circular or (bugs and isinstance(error, Loops)) else Outcome.UNKNOWN
    if len(answer.text) > _LONGEST + 2 * len(case.expected.text):  # reading it back would be slow
        return Outcome.UNKNOWN
    return Outcome.PASSES if judge(case, answer)[0] == "pass" else answer


def agrees(bug: Bug, seen: Observation) -> bool | None:
    """Whether an implementation with this bug would have done the same; None if unknown."""
    predicted = predict((bug,), seen.case)
    if predicted is Outcome.UNKNOWN:
        return None
    if predicted is Outcome.PASSES:
        return seen.passed
    # What follows from a circular type depends on how the solver is written, so any failure is as good as another.
    if bug.rule == "U-Occurs" and seen.rejection and not seen.passed:
        return True
    if isinstance(predicted, Answer):
        given = seen.reply.answer
        return not seen.passed and isinstance(given, Answer) and _same(seen.case, predicted, given)
    if seen.symptom in (Symptom.WRONG, Symptom.REFUSAL) and seen.question.mode == "eval":
        return None  # it may end after all, further down than we went
    return seen.symptom is Symptom.ENDLESS


@functools.lru_cache(maxsize=50_000)
def _same(case: Case, predicted: Answer, given: Answer) -> bool:
    try:
        return judge(replace(case, expected=predicted), given)[0] == "pass"
    except ProgramError:  # the bug's own answer cannot be read
        return False
