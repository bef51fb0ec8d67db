"""Reads the files that are taken, and chooses among several that could be the same one."""

from collections.abc import Iterable
from typing import NamedTuple

from lampgrade.harness.submissions import limits
from lampgrade.harness.submissions.entries import Entry, chunks
from lampgrade.harness.submissions.errors import Refused
from lampgrade.harness.submissions.model import File
from lampgrade.harness.submissions.paths import Parts, show, show_all, within


class FileCandidate(NamedTuple):
    entry: Entry
    root: Parts  # where the project would be, if this is the file
    fit: int = 0  # how well its path matches; more is better


def outermost(folders: Iterable[Parts]) -> list[Parts]:
    """The folders that lie in none of the others."""
    found: list[Parts] = []
    for folder in sorted(folders):
        if not found or not within(folder, found[-1]):
            found.append(folder)
    return found


class Chooser:
    """All reading for one submission goes through one of these, and so against one limit."""

    def __init__(self, notes: list[str]) -> None:
        self._notes = notes
        self._budget = limits.ReadLimit(limits.TAKEN_BYTES)

    def choose(self, key: Parts, candidates: list[FileCandidate]) -> tuple[FileCandidate, File]:
        """Of copies that differ, one wins only if it fits best and the others lie under its root, as backups do."""
        ranked = sorted(candidates, key=lambda one: (-one.fit, len(one.root), one.entry.parts))
        best, file = ranked[0], self._read(ranked[0].entry)
        others = [one for one in ranked[1:] if self._read(one.entry).data != file.data]
        if not all(within(one.root, best.root) and (one.root, one.fit) != (best.root, best.fit) for one in others):
            raise Refused(
                f"Several different files could be {show(key)}: {show_all(one.entry.parts for one in [best, *others])}."
                " Hand in only the one to be graded."
            )
        if others:
            names = show_all(one.entry.parts for one in others)
            self._notes.append(f"Took {show(best.entry.parts)} for {show(key)}, and not the different {names}.")
        return best, file

    def _read(self, entry: Entry) -> File:
        data = b"".join(chunks(entry, self._budget))
        # An upload, or a zip made on Windows, loses a script's permission to run.
        return File(data, entry.executable or data.startswith(b"#!"))
