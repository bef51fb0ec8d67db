"""Gives back its name to a file that a browser, a file manager or an editor has renamed."""

import re
from collections import defaultdict
from collections.abc import Sequence
from os.path import splitext

from lampgrade.harness.submissions.candidates import Chooser, FileCandidate
from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.paths import Parts, show
from lampgrade.harness.submissions.wanted import is_glob, matches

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
