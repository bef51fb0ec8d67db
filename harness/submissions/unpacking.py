"""Lists the files of one submission through the archives and links in it, and refuses what is unsafe.

A link is followed only among the submission's names, never on disk.
"""

import posixpath
from collections.abc import Sequence
from pathlib import Path

from lampgrade.harness.submissions import limits
from lampgrade.harness.submissions.archives import members
from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.errors import Refused, Unreadable
from lampgrade.harness.submissions.paths import (
    Parts,
    escapes,
    is_archive,
    is_document,
    is_litter,
    matches,
    show,
    show_all,
    split,
)

_FAULTS = {
    "forbidden": "cannot be read. Check its permissions.",
    "misnamed": "has a name that is too long, or that no file can have. Rename it.",
}


def unpack(
    entries: Sequence[Entry], keep: Sequence[Parts], keep_data: bool, work: Path
) -> tuple[list[Entry], dict[Parts, Unreadable]]:
    """The files and links, with each archive as a folder of its name, and the archives that could not be opened.

    An archive stays closed if `keep` names it, or if `keep_data` is set and it lies in a sub-folder of a program.
    """
    budget = limits.ReadLimit(limits.UNPACKED_BYTES, limits.NAMES)
    budget.spend("the submission's folder", names=len(entries))
    files: list[Entry] = []
    unreadable = {}
    for nesting in range(limits.NESTING + 1):
        for entry in entries:
            _check(entry)
        found = [entry for entry in entries if entry.kind == "file" and not is_litter(entry.parts[-1])]
        files += [entry for entry in entries if entry.kind in ("link", "special")]
        programs = {entry.parts[:-1] for entry in [*files, *found] if keep_data and _is_program(entry.parts[-1])}
        inner: list[Entry] = []
        for entry in found:
            if not _should_open(entry.parts, keep, programs):
                files.append(entry)
            elif nesting == limits.NESTING:
                raise Refused(f"{show(entry.parts)} passes the limit of {nesting} nested archives. Zip the files once.")
            else:
                try:
                    inner += [one.at(entry.parts + one.parts) for one in members(entry, work, budget)]
                except Unreadable as error:
                    unreadable[entry.parts] = error
        entries = inner
    return files, unreadable


def _is_program(name: str) -> bool:
    return not is_archive(name) and not is_document(name)


def _should_open(parts: Parts, keep: Sequence[Parts], programs: set[Parts]) -> bool:
    if not is_archive(parts[-1]):
        return False
    is_named = any(is_archive(path[-1]) and matches(parts[-1:], path[-1:]) for path in keep)
    return not is_named and not any(parts[:end] in programs for end in range(len(parts) - 1))


def _check(entry: Entry) -> None:
    path = "/".join(entry.parts).encode()
    if escapes(entry.parts):
        fault = "leads out of the submission's folder. Pack the files again from inside that folder."
    elif len(path) > limits.PATH_BYTES or max(map(len, path.split(b"/"))) > limits.NAME_BYTES or b"\0" in path:
        fault = _FAULTS["misnamed"]
    elif entry.kind in _FAULTS:
        fault = _FAULTS[entry.kind]
    else:
        return
    raise Refused(f"{show(entry.parts)} {fault}")


_MOST_STEPS = 8
_NOT_FILES = {"link": "is a link. Hand in the file itself.", "special": "is not an ordinary file. Leave it out."}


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
            raise Refused(f"{show(entry.parts)} {_NOT_FILES[entry.kind]}")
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
