"""Finds the one catalogued bug that gives the implementation's very answers. A wrong name is worse than none."""

from collections.abc import Sequence

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.diagnosis.causes import Cause
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.diagnosis.prediction import agrees
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.shrinking.shrinker import size

_SUPPORT = 3  # failures that a bug must have predicted
_COMPARED = 40  # nodes of the largest program whose answer is predicted


def name_bugs(causes: Sequence[Cause], prober: Prober) -> None:
    """Sets `bug` for each of the causes in one mode that has not been reported yet."""
    suspects = {cause: _suspects(cause, prober) for cause in causes if cause.tested and not cause.reported}
    bugs = dict.fromkeys(bug for each in suspects.values() for bug in each)
    observed = prober.evidence.in_mode(causes[0].pattern.mode) if bugs else ()
    small = [seen for seen in observed if size(seen.question) <= _COMPARED and not seen.question.is_own]
    small.sort(key=lambda seen: (seen.passed, size(seen.question)))
    near = {
        cause: {seen for seen in small if cause.pattern.touches(seen.case) or cause.shares_forms_with(seen.question)}
        for cause in causes
    }
    fitting = set()
    for bug in bugs:  # an answer does not count where some other cause has a hand in it
        excused = set().union(*(near[cause] for cause in causes if not agrees(bug, cause.witness)))
        if _predicts(bug, [seen for seen in small if seen not in excused]):
            fitting.add(bug)
    for cause, each in suspects.items():
        names = [bug.name for bug in each if bug in fitting]
        cause.bug = names[0] if len(names) == 1 else ""
    # Outside evaluation the rules share most of their code, so a like fault with no name may be the same bug.
    unnamed = {cause.pattern.symptom for cause in causes if not cause.bug and cause.pattern.mode != "eval"}
    for cause in suspects:
        cause.bug = "" if cause.pattern.symptom in unnamed else cause.bug


def _suspects(cause: Cause, prober: Prober) -> list[Bug]:
    question = cause.witness.question
    if question.is_own or cause.witness.symptom in (Symptom.CRASH, Symptom.UNWRITTEN):
        return []
    suspects = [bug for bug in CATALOGUE.values() if question.mode in bug.modes and agrees(bug, cause.witness)]
    suspects = [bug for bug in suspects if bug.applies_to(question.mode, question.language, prober.semantics)]
    for bug in suspects:  # its own example is a program that the implementation has not been fitted to
        if example := bug.witness_case(question.mode, question.language):
            prober.ask(example.question)
    return suspects


def _predicts(bug: Bug, observed: Sequence[Observation]) -> bool:
    """It must predict every answer, right or wrong."""
    support = 0
    for seen in observed:
        agreed = agrees(bug, seen)
        if agreed is False:
            return False
        support += bool(agreed) and not seen.passed
    return support >= _SUPPORT
