"""Finds the one catalogued bug that gives the implementation's very answers. A wrong name is worse than none."""

from collections.abc import Sequence

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.diagnosis.causes import Cause
from lampgrade.harness.diagnosis.observation import Symptom
from lampgrade.harness.diagnosis.prediction import agrees
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.shrinking.shrinker import size

_SUPPORT = 3  # failures that a bug must have predicted
_COMPARED = 40  # nodes of the largest program whose answer is predicted


def name(cause: Cause, causes: Sequence[Cause], prober: Prober) -> str:
    question = cause.witness.question
    if question.is_own or cause.witness.symptom in (Symptom.CRASH, Symptom.UNWRITTEN):
        return ""
    suspects = [bug for bug in CATALOGUE.values() if question.mode in bug.modes and agrees(bug, cause.witness)]
    suspects = [bug for bug in suspects if bug.applies_to(question.mode, question.language, prober.semantics)]
    for bug in suspects:  # its own example is a program that the implementation has not been fitted to
        if example := bug.witness_case(question.mode, question.language):
            prober.ask(example.question)
    fitting = [bug for bug in suspects if _fits(bug, cause, causes, prober)]
    return fitting[0].name if len(fitting) == 1 else ""


def _fits(bug: Bug, cause: Cause, causes: Sequence[Cause], prober: Prober) -> bool:
    """It must predict every answer in the mode, right or wrong, but for those that another cause has a hand in."""
    mode = cause.pattern.mode
    others = [other for other in causes if other.pattern.mode == mode and not agrees(bug, other.witness)]
    support = 0
    for seen in sorted(prober.evidence.in_mode(mode), key=lambda seen: (seen.passed, size(seen.question))):
        near = any(other.pattern.touches(seen.case) or other.shares_forms_with(seen.question) for other in others)
        if size(seen.question) <= _COMPARED and not near and not seen.question.is_own:
            agreed = agrees(bug, seen)
            if agreed is False:
                return False
            support += bool(agreed) and not seen.passed
    return support >= _SUPPORT
