"""The cases of an assignment's groups, for `test`, which knows no groups."""

from dataclasses import replace

from lampgrade.harness.cases.case import Case
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.job import Confinement, Grading
from lampgrade.harness.grading.proving import prove
from lampgrade.harness.loading import builtin


def assigned_cases(assignment: Assignment) -> list[Case]:
    """One that is not shipped has its group's name before its suite's, since two groups may name their cases alike."""
    if assignment.plans:
        assignment = prove(Grading(assignment, Confinement(None)))[0].assignment
    cases = [
        case if case.file.startswith(builtin.PREFIX) else replace(case, suite=f"{group.spec.name}: {case.suite}")
        for group in assignment.groups
        for case in group.cases
    ]
    return list({case.key: case for case in cases}.values())
