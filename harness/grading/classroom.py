"""Grades whatever has changed in a class, student by student, into a store."""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec.structs import replace

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.job import Grading, grade
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.grading.store import Store
from lampgrade.harness.submissions import Files, Missing, Refused, Submission, collect, runnable
from lampgrade.harness.support.workers import run_jobs
from lampgrade.reports.record import Result, Student


class HandIn(NamedTuple):
    student: Student
    files: Files
    notes: tuple[str, ...]
    digest: str


@dataclass
class Summary:
    graded: int = 0
    unchanged: int = 0
    scores: dict[str, float] = field(default_factory=dict)
    faults: dict[str, str] = field(default_factory=dict)  # the students whom we failed to grade, and why


def gather(assignment: Assignment, submission: Submission) -> HandIn | Result:
    """The job for a submission; or its result, if there is nothing to run."""
    student = submission.student
    try:
        files, notes = collect(submission, assignment.wanted, assignment.landmarks)
        files = runnable(files, (command[0] for command in assignment.commands), notes)
    except Missing as error:
        result = scored(assignment, {}, "missing", str(error))
    except Refused as error:
        result = scored(assignment, {}, "refused", str(error))
    except Exception as error:
        result = scored(assignment, {}, "internal", f"the submission could not be read: {error!r}")
    else:
        return HandIn(student, files, tuple(dict.fromkeys([*submission.notes, *notes])), _digest(files))
    return replace(result, student=student, notes=submission.notes)


def _digest(files: Files) -> str:
    digest = hashlib.sha256()
    for name, file in sorted(files.items()):
        digest.update(ascii((name, file.executable, len(file.data))).encode() + file.data)
    return digest.hexdigest()


def _grade_job(grading: Grading, job: HandIn) -> Result:
    return grade(grading, job.files)


class Classroom:
    def __init__(self, grading: Grading, store: Store, tick: Callable[[], object], again: bool = False) -> None:
        """With `again`, even what has not changed is graded."""
        self.grading, self.store, self.tick, self.again = grading, store, tick, again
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

    def _jobs(self, submissions: list[Submission]) -> Iterator[HandIn]:
        assignment = self.grading.assignment
        for submission in submissions:
            job, earlier = gather(assignment, submission), self.store.get(submission.student.id)
            if isinstance(job, Result):
                self.summary.unchanged += job == earlier
                self.summary.graded += job != earlier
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
        result = replace(result, student=student)
        if result.status == "internal":
            self.summary.faults[student.id] = result.problem
            if earlier and earlier.status != "internal":
                self.summary.faults[student.id] += " (the earlier result stands)"
                result = earlier
        if result == earlier:
            self.store.ensure_feedback(student.id, result)
        else:
            self.store.put(student.id, result)
        if result.status != "internal":
            self.summary.scores[student.id] = result.score
        self.tick()
