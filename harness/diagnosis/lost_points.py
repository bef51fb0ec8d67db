"""The most that mending each finding can win. A case that several bugs may break counts for each of them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from lampgrade.harness.cases.case import Case
from lampgrade.harness.diagnosis import wording
from lampgrade.harness.diagnosis.causes import Cause
from lampgrade.harness.diagnosis.evidence import Evidence
from lampgrade.harness.diagnosis.investigation import Investigation
from lampgrade.harness.diagnosis.observation import Symptom
from lampgrade.harness.diagnosis.unwritten import of_unwritten
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FAILURES, CaseResult, GroupResult

_Found = list[tuple[Cause, Evidence]]


def with_lost_points(
    investigations: Iterable[Investigation],
    cases: Sequence[Case],
    results: Sequence[CaseResult],
    groups: Sequence[GroupResult],
) -> tuple[Finding, ...]:
    """The costliest first, and a bonus last. One that touches no failed case is left out: it may not be assigned."""
    lost = [at for at, result in enumerate(results) if result.verdict in FAILURES or result.verdict == "skipped"]
    same: dict[object, tuple[Finding, _Found]] = {}  # one bug may be found in several languages
    for investigation in investigations:
        for group in investigation.findings():
            if group[0].confirmed:
                found = wording.finding(group, investigation.evidence)
                key = found.kind if found.kind in ("unwritten", "state") else found.bug or (found.cause, found.example)
                same.setdefault(key, (found, []))[1].extend((cause, investigation.evidence) for cause in group)
    findings = []
    for found, causes in same.values():
        own = {at for at in lost if _may_break(causes, cases[at], results[at])}
        behind = any(_would_meet(cases[at], cause) for cause, _ in causes for at in lost)
        if own or behind:
            points = _points(own, cases, results, groups)
            bonus = sum(points[group.name] for group in groups if group.extra_credit)
            worded = of_unwritten(causes) if found.kind == "unwritten" else found
            findings.append(
                replace(worded, cases=len(own), points=round(sum(points.values()), 6), bonus=round(bonus, 6))
            )
    return tuple(sorted(findings, key=lambda f: (0 < f.bonus >= f.points, f.bonus - f.points, -f.points, -f.cases)))


def _would_meet(case: Case, cause: Cause) -> bool:
    """If nothing else went wrong first."""
    return cause.pattern.touches(case) and cause.shares_forms_with(case.question)


def _may_break(causes: _Found, case: Case, result: CaseResult) -> bool:
    for cause, evidence in causes:
        if result.not_run:  # the time went on the cases that loop, whatever made them
            return cause.pattern.symptom is not Symptom.UNWRITTEN and any(
                seen.symptom is Symptom.ENDLESS and each.takes(seen)
                for each, _ in causes
                for seen in evidence.failures(case.question.mode)
            )
        seen = evidence.by_question.get(case.question)
        if seen and not seen.passed and (cause.takes(seen) or cause.lies_in(seen)):
            return True
    return False


def _points(
    own: set[int], cases: Sequence[Case], results: Sequence[CaseResult], groups: Sequence[GroupResult]
) -> dict[str, float]:
    """By group. What a group lost is shared among its cases by weight, and a failure costs its twin's points too."""
    keys = {(results[at].group, cases[at].key) for at in own}
    all_lost: dict[str, float] = defaultdict(float)
    points: dict[str, float] = defaultdict(float)
    for at, result in enumerate(results):
        if result.earned < result.points and result.verdict != "internal":
            all_lost[result.group] += result.points
            if at in own or (result.group, cases[at].twin_key) in keys:
                points[result.group] += result.points
    for group in groups:
        whole = group.all_or_nothing and any(name == group.name for name, _ in keys)
        share = 1.0 if whole else points[group.name] / (all_lost[group.name] or 1)
        points[group.name] = share * (group.max_score - group.score)
    return points
