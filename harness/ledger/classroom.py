"""Grades whatever has changed in a class, student by student, into a store."""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, field

from msgspec.structs import replace

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.hand_in import HandIn, gather
from lampgrade.harness.grading.job import Grading, grade
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.ledger.store import Store
from lampgrade.harness.publishing.marking import Adjustments, marked, unmarked
from lampgrade.harness.submissions import Submission
from lampgrade.harness.support.workers import run_jobs
from lampgrade.reports.adjusted import has_grade, raw_score
from lampgrade.reports.record import Result, Student

_OUTDATED = (
    "The assignment's cases or points have changed since this was graded, and it is not in the latest download. "
    "Grade the hand-in again; its earlier result is in history/."
)


@dataclass
class Summary:
    graded: int = 0
    unchanged: int = 0
    scores: dict[str, float] = field(default_factory=dict)
    raw_scores: list[float] = field(default_factory=list)  # of this download
    faults: dict[str, str] = field(default_factory=dict)  # the students whom we failed to grade, and why


def _grade_job(grading: Grading, job: HandIn) -> Result:
    return grade(grading, job.files)


def matches_assignment(assignment: Assignment, result: Result) -> bool:
    """Whether a result can stand as a grade for the assignment as it now is: it has the same cases and points."""
    if result.assignment_digest == assignment.digest:
        return True
    groups = [(group.spec.name, group.spec.points, group.spec.extra_credit) for group in assignment.groups]
    cases = {(group.spec.name, case.key) for group in assignment.groups for case in group.cases}
    return (
        result.name == assignment.name
        and [(group.name, group.max_score, group.extra_credit) for group in result.groups] == groups
        and (not result.cases or {(case.group, case.key) for case in result.cases} == cases)
    )


class Classroom:
    def __init__(
        self,
        grading: Grading,
        store: Store,
        terms: dict[str, Adjustments],
        tick: Callable[[], object],
        again: bool = False,
    ) -> None:
        """With `again`, even what has not changed is graded."""
        self.grading, self.store, self.terms, self.tick, self.again = grading, store, terms, tick, again
        self.summary = Summary()

    def grade(self, submissions: list[Submission], workers: int | None, scheduler: str | None) -> Summary:
        with closing(run_jobs(_grade_job, self.grading, self._jobs(submissions), workers, scheduler)) as finished:
            for job, result in finished:
                if isinstance(result, Exception):
                    result = scored(self.grading.assignment, {}, "internal", f"{type(result).__name__}: {result}")
                self.summary.graded += 1
                result = replace(result, notes=job.notes, submission_digest=job.digest)
                self._keep(job.student, result, self.store.get(job.student.id))
        return self.summary

    def carry_over(self, student: str) -> None:
        """Brings up to date the stored result of someone who is not in this download."""
        assignment, earlier = self.grading.assignment, self.store.get(student)
        if earlier and matches_assignment(assignment, earlier):
            self._put(student, earlier, earlier)
        elif earlier:
            self._put(student, replace(scored(assignment, {}, "internal", _OUTDATED), student=earlier.student), earlier)

    def mark_absent(self, student: Student) -> None:
        result = replace(scored(self.grading.assignment, {}, "missing", "Nothing was handed in."), student=student)
        self._put(student.id, result, self.store.get(student.id))

    def _jobs(self, submissions: list[Submission]) -> Iterator[HandIn]:
        assignment = self.grading.assignment
        for submission in submissions:
            job, earlier = gather(assignment, submission), self.store.get(submission.student.id)
            if isinstance(job, Result):
                is_same = earlier is not None and job.status != "internal" and job == unmarked(earlier)
                self.summary.unchanged += is_same
                self.summary.graded += not is_same
                self._keep(submission.student, job, earlier)
            elif (
                earlier
                and not self.again
                and earlier.status != "internal"
                and (earlier.submission_digest, earlier.assignment_digest) == (job.digest, assignment.digest)
            ):
                self.summary.unchanged += 1
                self._keep(submission.student, replace(earlier, notes=job.notes), earlier)
            else:
                yield job

    def _keep(self, student: Student, result: Result, earlier: Result | None) -> None:
        assignment = self.grading.assignment
        if result.status == "internal":
            self.summary.faults[student.id] = result.problem
            is_same_work = (
                earlier and result.submission_digest and result.submission_digest == earlier.submission_digest
            )
            if earlier and is_same_work and earlier.status != "internal" and matches_assignment(assignment, earlier):
                self.summary.faults[student.id] += " (the earlier result stands)"
                result = earlier
        checked = bool(assignment.solution and result.cases)
        self._put(student.id, replace(result, student=student, solution_checked=checked), earlier)
        if result.status != "internal":
            self.summary.raw_scores.append(raw_score(result))
        self.tick()

    def _put(self, student: str, result: Result, earlier: Result | None) -> None:
        result = marked(result, self.terms[student], self.grading.assignment.late)
        self.store.put(student, result, earlier)
        if has_grade(result):
            self.summary.scores[student] = result.score
