"""Reads one student's files."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from lampgrade.harness.submissions import ids
from lampgrade.harness.submissions.choosing import with_plain_names
from lampgrade.harness.submissions.entries import walk
from lampgrade.harness.submissions.errors import BadDownload, Missing, Refused
from lampgrade.harness.submissions.model import Files, Submission
from lampgrade.harness.submissions.paths import Parts, escapes, is_glob, printable, show, show_all, split, within
from lampgrade.harness.submissions.project import take_project
from lampgrade.harness.submissions.unpacking import only_files, unpack
from lampgrade.harness.submissions.wanted import take_wanted
from lampgrade.reports.record import Student


def single(folder: Path) -> Submission:
    """One student's folder."""
    try:
        entries = walk(folder)
    except OSError as error:
        raise BadDownload(f"{printable(str(folder))} cannot be read: {error.strerror}.") from error
    name = printable(folder.resolve().name)
    return Submission(Student(ids.safe(name)), name, tuple(entries))


def collect(submission: Submission, wanted: Sequence[str], landmarks: Sequence[str]) -> tuple[Files, list[str]]:
    """The files to grade, and notes for the staff.

    `wanted` has the paths or patterns to take, or is empty to take the whole project. `landmarks` are paths that a
    project may have, by which its root is found. Raises Missing or Refused for a fault of the hand-in, and OSError
    for a fault of the machine, such as a full disk.
    """
    patterns = [split(path) for path in wanted]
    if not all(map(_is_inside, patterns)):
        raise ValueError(f"wanted files must be relative paths inside the project: {', '.join(wanted)}")
    notes = list(submission.notes)
    try:
        files = _files(submission, patterns, list(filter(_is_inside, map(split, landmarks))), notes)
    except Missing as error:
        raise Missing(" ".join([str(error), *notes])) from None
    for parts in map(split, files):
        for end in range(1, len(parts)):
            if "/".join(parts[:end]) in files:
                raise Refused(f"{show(parts[:end])} is both a file and a folder. Rename one of them.")
    return files, notes


def _is_inside(parts: Parts) -> bool:
    return bool(parts) and not escapes(parts)


def _files(submission: Submission, wanted: list[Parts], landmarks: list[Parts], notes: list[str]) -> Files:
    expected = [*wanted, *landmarks]
    entries = list(submission.entries)
    if submission.restore_names:
        entries = submission.restore_names(entries, expected, notes)
    with tempfile.TemporaryDirectory(prefix="lampgrade-") as work:
        found, unreadable = unpack(entries, expected, keep_data=not wanted, work=Path(work))
        found = with_plain_names(only_files(found, wanted or landmarks, notes), wanted, landmarks, notes)
        # An archive that cannot be opened is passed over only if nothing in it could have been taken.
        error = next(iter(unreadable.values()), None)
        if error and (not found or not wanted or any(map(is_glob, wanted))):
            raise error
        if not found:
            seen = f" Found only {show_all(entry.parts for entry in entries)}." if entries else ""
            raise Missing(f"The submission has no files to grade.{seen} Hand in the source files.")
        if not wanted:
            return take_project(found, landmarks, notes)
        try:
            files, roots = take_wanted(found, wanted, landmarks, notes)
        except Missing as missing:
            raise error or missing from None
    for archive, error in unreadable.items():
        if not all(within(archive, root) for root in roots):
            raise error
        notes.append(f"Passed over an archive, as the wanted files were outside it: {error}")
    return files
