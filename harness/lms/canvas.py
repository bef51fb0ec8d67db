"""Canvas: a flat download, in which each file's name says whose it is."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Sequence

from lampgrade.harness.lms.canvas_names import CanvasName, read_names
from lampgrade.harness.lms.items import Item
from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.errors import BadDownload
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import Parts, is_document, matches, show, show_all
from lampgrade.reports.record import Person, Student

_RENAMED = re.compile(r"(.+)-(?:[1-9][0-9]?|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})((?:\.tar)?\.\w+|)")

_Found = list[tuple[CanvasName, Item]]


def uploads(items: list[Item], user_ids: Collection[str] = (), named: bool = False) -> dict[str, CanvasName]:
    """What each of Canvas's names says. Unless the layout was `named`, they must be the bulk of the download."""
    read = read_names((item.name for item in items), user_ids)
    if named:
        return read
    # An attachment has one name, so hw_1_2_alice.zip and hw_1_2_bob.zip are not one student's uploads.
    stems = defaultdict(set)
    for item in items:
        if upload := read.get(item.name):
            stems[upload.user, upload.attachment].add(item.stem)
    read = {name: upload for name, upload in read.items() if len(stems[upload.user, upload.attachment]) == 1}
    others = sum(item.name not in read and not is_document(item.name) for item in items)
    only_folders = all(item.is_folder for item in items if item.name in read)
    return {} if only_folders or len(read) < others else read


def claim(
    items: list[Item], user_ids: Collection[str], notes: list[str], named: bool
) -> tuple[list[Submission], list[Item]]:
    """The students that Canvas's names show, and the items left over."""
    read = uploads(items, user_ids, named)
    found = [(read[item.name], item) for item in items if item.name in read]
    if not named and (doubt := _doubt(found)):
        names = show_all(((item.name,) for _, item in found), most=3)
        raise BadDownload(
            f"The layout is in doubt: {names} are named as in a Canvas download, but {doubt}. "
            "Give --layout canvas, or --layout plain if there is a folder or an archive for each student."
        )
    if guessed := [(item.name,) for upload, item in found if upload.rival]:
        notes.append(f"Check the user ids that were read from {show_all(guessed, most=3)}; --roster settles them.")
    users = defaultdict(list)
    for upload, item in found:
        users[upload.anonymous, upload.user].append((upload, item))
    return [_submission(theirs) for theirs in users.values()], [item for item in items if item.name not in read]


def _doubt(found: _Found) -> str:
    """Why the numbers in these names might be a year, a homework's number or a student's, and not Canvas's ids."""
    if len(found) < 2:
        return ""
    users = {upload.user for upload, _ in found}
    are_archives = all(item.is_holder for _, item in found)
    if 2 * len(users) <= len({upload.name for upload, _ in found}):
        return "different names have the same user id"
    if len(users) > 1:
        one_attachment = len({upload.attachment for upload, _ in found}) == 1
        return "all have the same attachment id" if are_archives and one_attachment else ""
    files = {upload.file for upload, _ in found}
    several_projects = are_archives and len({_original(file, files, ()) for file in files}) > 1
    return "all would be one student's" if several_projects or (len(files) == 1 and all(files)) else ""


def _submission(found: _Found) -> Submission:
    """Its entries are in the order of their upload, which `restore_names` relies on."""
    found.sort(key=lambda pair: pair[0].attachment)
    newest = found[-1][0]
    name = unicodedata.normalize("NFC", newest.name)
    student = Student(
        f"{name}_{newest.user}",
        () if newest.anonymous else (Person(name=name, lms_id=newest.user),),
        late=any(upload.late for upload, _ in found),
        source="canvas",
        attachment=str(newest.attachment or ""),
    )
    entries = [entry for upload, item in found if upload.file for entry in item.renamed(upload.file)]
    notes = [f"The {upload.entry} entry {show((item.name,))} is not graded." for upload, item in found if upload.entry]
    if len(names := {(upload.name,) for upload, _ in found}) > 1:
        notes.append(f"Took {show_all(names)} for one student, as they have the same user id.")
    return Submission(student, student.id, tuple(entries), tuple(notes), restore_names=restore_names)


def restore_names(entries: Sequence[Entry], expected: Sequence[Parts], notes: list[str]) -> list[Entry]:
    """Undoes the renaming of resubmitted files (eval-2.ml), and keeps the newest of each."""
    uploaded = {entry.parts[0] for entry in entries}
    versions = defaultdict(list)
    for entry in entries:
        if len(entry.parts) == 1:
            versions[_original(entry.parts[0], uploaded, expected)].append(entry)
    restored = [entry for entry in entries if len(entry.parts) > 1]
    for name, (*older, newest) in versions.items():
        restored.append(newest.at((name,)))
        if older or newest.parts != (name,):
            others = f", as it is newer than {', '.join(show(entry.parts) for entry in older)}" if older else ""
            notes.append(f"Took Canvas's attachment {show(newest.parts)} for {show((name,))}{others}.")
    return restored


def _original(name: str, uploaded: set[str], expected: Sequence[Parts]) -> str:
    """A name that the assignment asks for, such as part-1.ml, is never taken for a renamed one."""
    if not (match := _RENAMED.fullmatch(name)):
        return name
    earlier = match[1] + match[2]
    if any(matches((name,), path[-1:]) and not matches((earlier,), path[-1:]) for path in expected):
        return name
    return _original(earlier, uploaded, expected) if earlier in uploaded else earlier
