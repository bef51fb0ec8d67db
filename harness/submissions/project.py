"""Takes a whole project, from under the folders and archives that wrap it."""

from collections import defaultdict
from collections.abc import Sequence
from os.path import splitext

from lampgrade.harness.submissions.choosing import Chooser, FileCandidate, outermost
from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.errors import Refused
from lampgrade.harness.submissions.model import Files
from lampgrade.harness.submissions.paths import Parts, in_place, is_archive, is_document, show, show_all, within


def take_project(entries: list[Entry], landmarks: Sequence[Parts], notes: list[str]) -> Files:
    marked = {
        entry.parts[: -len(landmark)]
        for entry in entries
        for landmark in landmarks
        if entry.parts[-len(landmark) :] == landmark
    }
    root, *copies = roots = outermost(marked) or [wrapper(entries, landmarks)]
    # An archive in the project that has the landmarks too is an earlier copy of it.
    backups = {
        other[: len(root) + 1]
        for other in marked
        if within(other, root) and other != root and is_archive(other[len(root)])
    }
    kept = [entry for entry in entries if entry.parts[: len(root) + 1] not in backups]
    chooser = Chooser(notes)
    files = _under(root, kept, chooser)
    if any(_contents(_under(copy, entries, chooser)) != _contents(files) for copy in copies):
        raise Refused(f"Several different folders could be the project: {show_all(roots)}. Hand in only one.")

    outside = [entry.parts for entry in entries if not any(within(entry.parts, one) for one in roots)]
    endings = {splitext(landmark[-1])[1] for landmark in landmarks} - {""}
    if sources := [parts for parts in outside if within(root, parts[:-1]) and splitext(parts[-1])[1] in endings]:
        raise Refused(
            f"The project seems to be in {show(root)}, but there is source code outside it: {show_all(sources)}."
            " Hand in one folder that holds the whole project."
        )
    if outside or backups:
        notes.append(f"Took the project in {show(root)}, and left out {show_all([*outside, *backups])}.")
    return files


def wrapper(entries: list[Entry], landmarks: Sequence[Parts]) -> Parts:
    """The lone folders and archives around the files, down to one that a landmark needs."""
    needed = {landmark[0] for landmark in landmarks}
    paths = [entry.parts for entry in entries]
    top: Parts = ()
    while True:
        folders = {parts[0] for parts in paths if len(parts) > 1}
        if len(folders) != 1 or (folder := folders.pop()) in needed:
            return top
        # A report may be handed in beside the archive that holds the code.
        if not all(is_archive(folder) and is_document(parts[0]) for parts in paths if len(parts) == 1):
            return top
        top, paths = (*top, folder), [parts[1:] for parts in paths if len(parts) > 1]


def _under(root: Parts, entries: list[Entry], chooser: Chooser) -> Files:
    found = defaultdict(list)
    for entry in entries:
        if within(entry.parts[:-1], root):
            key = in_place(entry.parts[len(root) :])
            is_loose = key == entry.parts[len(root) :]
            found[key].append(FileCandidate(entry, root, fit=is_loose))
    return {"/".join(key): chooser.choose(key, candidates)[1] for key, candidates in sorted(found.items())}


def _contents(files: Files) -> dict[str, bytes]:
    return {path: file.data for path, file in files.items()}
