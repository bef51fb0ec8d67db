"""Reads the files of one submission, ready to be graded."""

import hashlib
from typing import NamedTuple

from msgspec.structs import replace

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.submissions import Files, Missing, Refused, Submission, collect, runnable
from lampgrade.reports.record import Result


class Gathered(NamedTuple):
    files: Files
    notes: tuple[str, ...]
    digest: str


def gather(assignment: Assignment, submission: Submission) -> Gathered | Result:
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
        return Gathered(files, tuple(dict.fromkeys([*submission.notes, *notes])), _digest(files))
    return replace(result, student=student, notes=submission.notes)


def _digest(files: Files) -> str:
    digest = hashlib.sha256()
    for name, file in sorted(files.items()):
        digest.update(ascii((name, file.executable, len(file.data))).encode() + file.data)
    return digest.hexdigest()
