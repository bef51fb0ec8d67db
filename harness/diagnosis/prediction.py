"""What an implementation with certain bugs does on a case, and whether a real one did the same."""

import functools
import re
from dataclasses import replace
from enum import Enum
from typing import NamedTuple

from lampgrade.harness.bugs.bounds import Loops
from lampgrade.harness.bugs.bug import Bug, oracle_with
from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.session import Reply
from lampgrade.reference import Exhausted, ProgramError

Bugs = tuple[Bug, ...]

_LIGHT = 5_000  # the most work of a case that is used as evidence
_LONGEST = 1_000  # characters by which a wrong answer may outgrow the right one, and still be compared
_OVERFLOW = re.compile(r"recurs|stack|overflow|too deep|too large", re.IGNORECASE)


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


def is_evidence(case: Case) -> bool:
    """Whether the reference passes it quickly. A case that expects something else says nothing of our rules."""
    return predict((), case) is Outcome.PASSES


class Observation(NamedTuple):
    """What matters of a reply. It leaves out what differs between implementations that did the same."""

    case: Case
    failed: bool
    answer: Answer | None = None  # the wrong one, if it gave one that can be read
    stopped: str = ""  # or else its verdict
    ran_away: bool = False  # it may have been in an endless loop


def observe(case: Case, reply: Reply) -> Observation | None:
    """None if the reply says nothing of the implementation's rules."""
    answer = reply.answer
    if isinstance(answer, Stopped):
        if answer.verdict in ("skipped", "internal"):
            return None
        ran_away = answer.verdict != "unreadable" or bool(_OVERFLOW.search(answer.detail))
        return Observation(case, True, None, answer.verdict, ran_away)
    verdict, _ = judge(case, answer)
    ran_away = bool(answer.error and _OVERFLOW.search(reply.message))
    if verdict == "wrong" and len(answer.text) <= 4 * (_LONGEST + 2 * len(case.expected.text)):
        return Observation(case, True, answer, "", ran_away)
    return Observation(case, verdict != "pass", None, "" if verdict == "pass" else verdict, ran_away)


def agrees(bugs: Bugs, seen: Observation) -> bool | None:
    """Whether an implementation with these bugs would have done the same; None if that is not known."""
    if len(bugs) > 1:  # each bug's own answers are remembered for the whole class, and nearly always settle it
        alone = [agrees((bug,), seen) for bug in bugs]
        if any(alone) if seen.failed else all(alone):
            return True
    predicted = predict(bugs, seen.case)
    if predicted is Outcome.UNKNOWN:
        return None
    if predicted is Outcome.PASSES:
        return not seen.failed
    # What follows from a circular type depends on how the solver is written, so any failure is as good as another.
    if all(bug.rule == "U-Occurs" for bug in bugs) and seen.case.expected.error and seen.failed:
        return True
    if isinstance(predicted, Answer):
        return seen.answer is not None and _same(seen.case, predicted, seen.answer)
    return seen.ran_away


@functools.lru_cache(maxsize=50_000)
def _same(case: Case, predicted: Answer, given: Answer) -> bool:
    try:
        return judge(replace(case, expected=predicted), given)[0] == "pass"
    except ProgramError:  # the bug's own answer cannot be read
        return False
