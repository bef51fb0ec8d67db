"""Says what an implementation's failures have in common, or nothing.

Each mode is judged on its own, since a student may share code between two modes or may not.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import islice

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.diagnosis import wording
from lampgrade.harness.diagnosis.matching import Evidence, match
from lampgrade.harness.diagnosis.prediction import Bugs, Observation, agrees, is_evidence, observe
from lampgrade.harness.diagnosis.shared_rule import shared_rule
from lampgrade.harness.running.session import Reply
from lampgrade.reference import Language
from lampgrade.reports.finding import Finding

Ask = Callable[[Case], Reply]

_FAILURES, _PASSES = 200, 2_000  # the most that are looked at in one mode, smallest first
_FOLLOW_UPS = 8  # in one mode
_HABIT = 3  # crashes that show a habit


def diagnose(cases: Sequence[Case], replies: Sequence[Reply], ask: Ask | None = None) -> tuple[Finding, ...]:
    """`cases` must hold the passes too, since they rule bugs out. Only they are quoted, and never a follow-up."""
    modes: dict[tuple[str, Language], list[Observation]] = {}
    for case, reply in zip(cases, replies, strict=True):
        if seen := observe(case, reply):
            modes.setdefault((case.question.mode, case.question.language), []).append(seen)
    habits: list[Finding] = []
    gathered: list[Evidence] = []
    named: dict[Bug, None] = {}
    for observations in modes.values():
        accepts = any(not seen.failed and not seen.case.expected.error for seen in observations)
        if not (accepts and any(seen.failed for seen in observations)):
            continue
        crashes = _crashes_for_errors(observations)
        habits += map(wording.of_crashes, _smallest(crashes)[:1])
        evidence = _evidence(map(_as_error, observations) if crashes else observations)
        if evidence.failures:
            gathered.append(evidence)
            named.update(dict.fromkeys(_name(evidence, ask, bool(crashes))))
    distinct: dict[str, Finding] = {}
    for finding in (*_of_bugs(tuple(named), gathered), *_of_rules(tuple(named), gathered), *habits):
        distinct.setdefault(finding.message, finding)
    return tuple(distinct.values())


def _smallest(observations: Iterable[Observation]) -> list[Observation]:
    return sorted(observations, key=lambda seen: len(str(seen.case.question)))


def _evidence(observations: Iterable[Observation]) -> Evidence:
    ordered = _smallest(observations)
    failures = (seen for seen in ordered if seen.failed and is_evidence(seen.case))
    passes = (seen for seen in ordered if not seen.failed)
    return Evidence(tuple(islice(failures, _FAILURES)), tuple(islice(passes, _PASSES)))


def _crashes_for_errors(observations: Sequence[Observation]) -> list[Observation]:
    """The rejections that it crashed on, if it never reports the mode's error."""
    error = MODES[observations[0].case.question.mode].error
    rejections = [seen for seen in observations if error and seen.case.expected.error == error]
    crashes = [seen for seen in rejections if seen.stopped == "crash"]
    reports = any(not seen.failed for seen in rejections) or any(s.answer == Answer(error=error) for s in observations)
    return crashes if len(crashes) >= _HABIT and not reports else []


def _as_error(seen: Observation) -> Observation:
    """A crash, read as the error that it stands for."""
    error = Answer(error=MODES[seen.case.question.mode].error)
    return seen._replace(failed=seen.case.expected != error, answer=error) if seen.stopped == "crash" else seen


def _name(evidence: Evidence, ask: Ask | None, crashes_for_errors: bool) -> Bugs:
    """While some bug is in doubt, put its witness to the implementation, and match again."""
    first = evidence.failures[0].case
    tried: set[Bug] = set()
    while ask:
        doubtful = [bug for bug in match(evidence).doubtful if bug not in tried][: _FOLLOW_UPS - len(tried)]
        if not doubtful:
            break
        tried.update(doubtful)
        observations = [*evidence.failures, *evidence.passes]
        for bug in doubtful:
            case = bug.witness_case(first.question.mode, first.question.language)
            if case and all(case.question != seen.case.question for seen in observations):
                case = replace(case, timeout=first.timeout)
                if seen := observe(case, ask(case)):
                    observations.append(_as_error(seen) if crashes_for_errors else seen)
        evidence = _evidence(observations)
    return match(evidence).named


def _in_mode(bugs: Bugs, evidence: Evidence) -> Bugs:
    question = evidence.failures[0].case.question
    return tuple(bug for bug in bugs if bug.applies_to(question.mode, question.language))


def _of_bugs(named: Bugs, gathered: Sequence[Evidence]) -> Iterable[Finding]:
    for bug in named:
        failures = [seen for evidence in gathered if _in_mode((bug,), evidence) for seen in evidence.failures]
        if example := next((seen for seen in _smallest(failures) if agrees((bug,), seen)), None):
            yield wording.of_bug(bug, example)


def _of_rules(named: Bugs, gathered: Sequence[Evidence]) -> Iterable[Finding]:
    for evidence in gathered:
        bugs = _in_mode(named, evidence)
        left = tuple(seen for seen in evidence.failures if not bugs or agrees(bugs, seen) is False)
        if found := shared_rule(evidence._replace(failures=left)):
            yield wording.of_rule(*found)
