"""Links and other things that are not files. A link is followed only among the submission's names, never on disk."""

import posixpath
from collections.abc import Sequence

from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.errors import Refused
from lampgrade.harness.submissions.paths import Parts, show, show_all, split

_MOST_STEPS = 8
_FAULTS = {"link": "is a link. Hand in the file itself.", "special": "is not an ordinary file. Leave it out."}


def only_files(entries: Sequence[Entry], needed: Sequence[Parts], notes: list[str]) -> list[Entry]:
    """A link to a file that was handed in stands for that file. The rest are passed over, unless they are needed."""
    by_path = {entry.parts: entry for entry in entries}
    followed = [_followed(entry, by_path) for entry in entries]
    files = [entry for entry in followed if entry.kind == "file"]
    others = [entry for entry in followed if entry.kind != "file"]
    for entry in others:
        name = entry.parts[-1]
        is_needed = any(path[-1] == name for path in needed)
        # A file of its name that lies deeper could be a backup.
        is_replaced = any(file.parts[-1] == name and len(file.parts) < len(entry.parts) for file in files)
        if not files or (is_needed and not is_replaced):
            raise Refused(f"{show(entry.parts)} {_FAULTS[entry.kind]}")
    if others:
        paths = show_all(entry.parts for entry in others)
        notes.append(f"Ignored what is neither a file nor a link to one that was handed in: {paths}.")
    return files


def _followed(entry: Entry, by_path: dict[Parts, Entry]) -> Entry:
    found = entry
    for _ in range(_MOST_STEPS):
        if found.kind == "link":
            found = by_path.get(split(posixpath.normpath(posixpath.join(*found.parts[:-1], found.target))), found)
    return found.at(entry.parts) if found.kind == "file" else entry
