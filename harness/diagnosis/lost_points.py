"""Shares the failed cases, and the points that they cost, out among the findings."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from lampgrade.harness.cases.case import Case
from lampgrade.harness.diagnosis import wording
from lampgrade.harness.diagnosis.causes import Cause
from lampgrade.harness.diagnosis.evidence import Evidence
from lampgrade.harness.diagnosis.investigation import Investigation
from lampgrade.harness.shrinking.shrinker import size
from lampgrade.reference import Language
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FAILURES, CaseResult, GroupResult


@dataclass(eq=False)
class _Claim:
    """The causes that make one finding, and the places in the run of the cases that are theirs."""

    causes: list[tuple[Cause, Investigation]] = field(default_factory=list)
    cases: list[int] = field(default_factory=list)


def with_lost_points(
    investigations: Mapping[Language, Investigation],
    cases: Sequence[Case],
    results: Sequence[CaseResult],
    groups: Sequence[GroupResult],
) -> tuple[Finding, ...]:
    """A cause that touches no failed case is left out. A case that several touch counts for one of them."""
    lost = [at for at, result in enumerate(results) if result.verdict in FAILURES or result.verdict == "skipped"]
    claims: dict[object, _Claim] = {}
    owners: dict[int, _Claim] = {}
    for investigation in investigations.values():
        seen = {at: investigation.evidence.by_question.get(cases[at].question) for at in lost}
        bits = {at: investigation.evidence.bits[each] for at, each in seen.items() if each}
        for cause, places in _shared_out(investigation, bits, cases).items():
            claim = claims.setdefault(_key(cause), _Claim())
            claim.causes.append((cause, investigation))
            claim.cases += places
            owners |= dict.fromkeys(places, claim)
    findings = {claim: _worded(claim) for claim in claims.values()}
    if slow := next((claim for claim, finding in findings.items() if finding.kind == "endless"), None):
        unrun = [at for at in lost if results[at].detail.startswith("not run") and at not in owners]
        slow.cases += unrun
        owners |= dict.fromkeys(unrun, slow)
    points = _points(owners, cases, results, groups)
    staked = [replace(each, cases=len(claim.cases), points=round(points[claim], 6)) for claim, each in findings.items()]
    return tuple(sorted(staked, key=lambda finding: (-finding.points, -finding.cases)))


def _key(cause: Cause) -> object:
    """What is the same for the causes that make one finding, in whatever language each was found."""
    if cause.unwritten or cause.state_dependent:
        return cause.unwritten
    assert cause.shown
    return cause.bug or (cause.shown.question.mode, str(cause.shown.question))


def _worded(claim: _Claim) -> Finding:
    cause, investigation = claim.causes[0]
    if cause.unwritten:
        return wording.of_unwritten([(each, its.evidence) for each, its in claim.causes])
    if cause.state_dependent:
        shown = [each.shown for each, _ in claim.causes if each.shown]
        return wording.of_state(min(shown, key=lambda seen: size(seen.question)))
    return wording.of_cause(cause, investigation.causes, investigation.evidence)


def _shared_out(investigation: Investigation, bits: dict[int, int], cases: Sequence[Case]) -> dict[Cause, list[int]]:
    """Each cause takes its smallest case, the narrowest cause first. Any other goes to the surest that touches it.

    A second fault comes before the cause that it was found under, which touches all its cases.
    """
    evidence = investigation.evidence
    real = [cause for cause in investigation.causes if cause.unwritten or cause.shown]
    reach = {cause: cause.reach(evidence) for cause in real}
    own = {cause: cause.accounts_for(evidence) for cause in real}
    shares: dict[Cause, list[int]] = {cause: [] for cause in real if any(bit & reach[cause] for bit in bits.values())}
    waiting = sorted(bits, key=lambda at: size(cases[at].question))
    for cause in sorted(shares, key=lambda cause: own[cause].bit_count()):
        shares[cause] += [at for at in waiting if bits[at] & own[cause]][:1]
        waiting = [at for at in waiting if at not in shares[cause]]
    surest = sorted(shares, key=lambda cause: (not cause.failure_kind, -_sureness(cause, evidence)))
    for at in waiting:
        crash = evidence.by_question[cases[at].question].crash
        touching = [cause for cause in surest if bits[at] & own[cause]]
        for cause in ([cause for cause in touching if crash in cause.crashes] + touching)[:1]:
            shares[cause].append(at)
    return shares


def _sureness(cause: Cause, evidence: Evidence) -> float:
    passes = cause.reach(evidence) & evidence.passes & ~evidence.rejections
    failures = cause.accounts_for(evidence).bit_count()
    return failures / (failures + passes.bit_count() + 1)


def _points(
    owners: Mapping[int, _Claim], cases: Sequence[Case], results: Sequence[CaseResult], groups: Sequence[GroupResult]
) -> Mapping[_Claim | None, float]:
    """What a group lost is shared among its cases by their weights. A twin's failure costs its partner's points too."""
    by_key = {(results[at].group, cases[at].key): claim for at, claim in owners.items()}
    losses = [
        (owners.get(at) or by_key.get((result.group, cases[at].twin_key)), result)
        for at, result in enumerate(results)
        if result.earned < result.points and result.verdict != "internal"
    ]
    weights: dict[str, float] = defaultdict(float)
    for _, result in losses:
        weights[result.group] += result.points
    worth = {group.name: (group.max_score - group.score) / (weights[group.name] or 1) for group in groups}
    points: dict[_Claim | None, float] = defaultdict(float)
    for claim, result in losses:
        points[claim] += result.points * worth.get(result.group, 1.0)
    return points
