"""Tells one student's project from a class, so that its `bin`, `lib` and `test` are not graded as students."""

import os
from pathlib import Path

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.lms.items import top_items
from lampgrade.harness.lms.system import Hints
from lampgrade.harness.lms.systems import is_download
from lampgrade.harness.submissions.entries import walk
from lampgrade.harness.submissions.paths import Parts, is_archive, is_glob, matches, split


def is_one_project(folder: Path, assignment: Assignment) -> bool:
    """Whether a file that each student must have lies in its place at the top, and no student could have another."""
    marks = assignment.wanted or [name for name in assignment.landmarks if name not in assignment.starter]
    if not marks and all(os.path.exists(folder / name) for name in assignment.starter):
        marks = list(assignment.starter)
    there = [mark for mark in map(split, marks) if mark and (is_glob(mark) or os.path.isfile(folder.joinpath(*mark)))]
    if not there or not os.access(folder, os.R_OK) or not folder.is_dir():
        return False
    entries = walk(folder)
    files = [entry.parts for entry in entries if entry.kind == "file"]
    if any(is_archive(parts[-1]) for parts in files) or is_download(top_items(entries), Hints()):
        return False
    return any(_only_at_the_top(mark, files) for mark in there)


def _only_at_the_top(mark: Parts, files: list[Parts]) -> bool:
    if is_glob(mark):
        below = (parts[start:] for parts in files for start in range(1, len(parts)))
        return any(matches(parts, mark) for parts in files) and not any(matches(parts, mark) for parts in below)
    return [parts for parts in files if parts[-1].casefold() == mark[-1].casefold()] == [mark]
