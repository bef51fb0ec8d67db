"""From the results of cases to the scores of groups, and the total."""

from collections.abc import Mapping, Sequence

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.groups import count_left_out
from lampgrade.harness.loading.assignment_spec import GroupSpec
from lampgrade.reports.record import FORMAT, CaseResult, GroupResult, Result, Status


def scored(
    assignment: Assignment, results: Mapping[str, Sequence[CaseResult]], status: Status = "graded", problem: str = ""
) -> Result:
    """`results` goes by group, and a group that is not in it scores 0. A fault of ours on any case leaves no grade."""
    specs = [group.spec for group in assignment.groups]
    groups = tuple(_group(spec, results.get(spec.name, ())) for spec in specs)
    cases = [case for spec in specs for case in results.get(spec.name, ())]
    if fault := next((case for case in cases if case.verdict == "internal"), None):
        status, problem = "internal", fault.detail
    return Result(
        FORMAT,
        round(sum(group.score for group in groups), 6),
        assignment.max_score,
        cases,
        name=assignment.name,
        status=status,
        problem=problem,
        groups=groups,
        assignment_digest=assignment.digest,
        left_out=count_left_out(assignment.groups),
    )


def _group(spec: GroupSpec, cases: Sequence[CaseResult]) -> GroupResult:
    counted = [case for case in cases if case.verdict != "internal"]
    weight, earned = sum(case.points for case in counted), sum(case.earned for case in counted)
    whole = earned == weight and all(case.verdict == "pass" for case in counted)  # also those that have no points
    share = earned / weight if weight and (whole or not spec.all_or_nothing) else 0.0
    score = round(spec.points * share, 6)
    return GroupResult(spec.name, score, spec.points, spec.visibility, spec.extra_credit, spec.all_or_nothing)
