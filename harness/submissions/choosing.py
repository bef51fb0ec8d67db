"""Chooses among several files that could be the same one: backups, and copies that a browser or an editor renamed."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from os.path import splitext
from typing import NamedTuple

from lampgrade.harness.submissions import limits
from lampgrade.harness.submissions.entries import Entry, chunks
from lampgrade.harness.submissions.errors import Refused
from lampgrade.harness.submissions.model import File
from lampgrade.harness.submissions.paths import Parts, is_glob, matches, show, show_all, within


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


# As in "run (1).sh", "run+%281%29.sh", "run copy 2.sh" and "run - Copy (2).sh".
_MARK = r"[ _+]?(?:\(\d+\)|\[\d+\]|%28\d+%29)|[ _]+(?:- )?\(?(?:copy|kopie|copie|copia|cópia|副本)\)?(?: \d+)?"
# As in "run 2.sh" and "run-1.sh". People name files so on purpose too, so it counts only for a wanted file.
_NUMBER = r"[ _-]\d\d?"


def with_plain_names(
    entries: list[Entry], wanted: Sequence[Parts], landmarks: Sequence[Parts], notes: list[str]
) -> list[Entry]:
    """A copy stands in only where no file has the expected name."""
    asked = {path[-1] for path in wanted if not is_glob(path)}
    hoped = {path[-1] for path in landmarks if not wanted or any(matches(path[-1:], one[-1:]) for one in wanted)}
    renamed: dict[Parts, Parts] = {}
    for name in sorted(asked | hoped):
        pattern = _copy_of(name, f"{_MARK}|{_NUMBER}" if name in asked else _MARK)
        fold = str.casefold if name in asked else str  # a wanted file is found in any letter case
        alike = [entry for entry in entries if pattern.fullmatch(entry.parts[-1])]
        is_there = any(fold(entry.parts[-1]) == fold(name) for entry in alike)
        copies = defaultdict(list)
        for entry in alike:
            if fold(entry.parts[-1]) != fold(name) and entry.parts[-1] not in asked | hoped:
                copies[(*entry.parts[:-1], name)].append(FileCandidate(entry, entry.parts[:-1]))
        for path, candidates in copies.items():
            if is_there:
                notes += [f"{show(one.entry.parts)} may be a copy of {name}; {name} is used." for one in candidates]
            else:
                best = Chooser(notes).choose(path, candidates)[0].entry.parts
                notes.append(f"Took {show(best)} for {name}, which is not there under its own name.")
                renamed[best] = path
    return [entry.at(renamed.get(entry.parts, entry.parts)) for entry in entries]


def _copy_of(name: str, mark: str) -> re.Pattern[str]:
    """Notepad adds .txt, and Windows hides a known ending, so that people type it twice."""
    stem, ending = map(re.escape, splitext(name))
    marks = f"(?:{mark}){{0,4}}"
    return re.compile(rf"(?:Copy of )?{stem}{marks}(?:{ending}){{1,2}}(?:{marks}|\.txt)", re.IGNORECASE)
