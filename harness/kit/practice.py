"""As much of an assignment as a student may see before the deadline."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import msgspec

from lampgrade.harness.cases.case import Case
from lampgrade.harness.cases.selection import without_orphans
from lampgrade.harness.grading.assignment import Assignment, confirm, load_assignment
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.pace import Times
from lampgrade.harness.submissions import File
from lampgrade.harness.support.errors import BadInput
from lampgrade.reports.record import secrecy


@dataclass(frozen=True)
class Practice:
    """An assignment with no solution and no hidden case. It is what a kit holds, and what `try` runs."""

    assignment: Assignment
    times: Times | None  # the solution's, if there is one
    unseen_points: float

    @property
    def cases(self) -> list[Case]:
        return [case for group in self.assignment.groups for case in group.cases]

    def only(self, choose: Callable[[Group], list[Case]]) -> "Practice":
        """With some of each group's cases, which keep the points that they had. A group with none is left out."""
        groups, times = [], {}
        for group in self.assignment.groups:
            if not (cases := choose(group)):
                continue
            share = sum(case.points for case in cases) / (sum(case.points for case in group.cases) or 1)
            spec = msgspec.structs.replace(group.spec, points=group.spec.points * share)
            groups.append(Group(spec, cases, group.syllabus))
            if self.times:  # which are in the order that the cases were asked
                parts = sorted(group.parts(), key=lambda part: secrecy(part.spec.visibility))
                asked = [case.key for part in parts for case in part.cases]
                by_key = dict(zip(asked, self.times[spec.name], strict=True))
                times[spec.name] = [by_key[case.key] for case in cases]
        return Practice(replace(self.assignment, groups=groups), times or None, self.unseen_points)


def practice_of(reference: str, confined: bool) -> tuple[Practice, list[str]]:
    """Proves an assignment, and takes its visible part. The notes are for the staff. Raises BadInput."""
    from lampgrade.harness.grading.job import Confinement, Grading
    from lampgrade.harness.grading.proving import NO_SOLUTION, prove

    assignment = load_assignment(reference)
    confirm(assignment)
    grading, notes = Grading(assignment, Confinement(None)), [*assignment.warnings, NO_SOLUTION]
    if assignment.solution:
        confinement = Confinement.for_staff_files(assignment) if confined else Confinement(None)
        grading, notes = prove(Grading(assignment, confinement))
    whole = grading.assignment
    visible = Practice(whole, grading.proof.times, 0.0).only(_visible)
    if not visible.assignment.groups:
        raise BadInput(f"{reference}: no group is `visible`, so there is nothing that students may try")
    public = Assignment(
        whole.name,
        replace(whole.implementation, name=whole.name, sources=()),
        visible.assignment.groups,
        whole.build,
        # The student's file always replaces one that `files` names, and the staff's version may be their answer.
        {name: File(b"", False) if name in whole.wanted else file for name, file in whole.starter.items()},
        whole.wanted,
        asks_solution=whole.asks_solution,
        auto_timeout=whole.auto_timeout,
    )
    if any(files and files.items() <= public.starter.items() for files in (whole.solution, *whole.other_solutions)):
        raise BadInput(f"{reference}: the starter holds the whole solution, which students must not get")
    return Practice(public, visible.times, round(whole.max_score - public.max_score, 6)), notes


def _visible(group: Group) -> list[Case]:
    """Whether a rejection earns its points is not known without its twin."""
    shown = [case for part in group.parts() if part.spec.visibility == "visible" for case in part.cases]
    return [replace(case, file="", line=0) for case in without_orphans(shown, group.cases)]
