"""Canvas: a flat download of NAME[_LATE]_USERID_ATTACHMENTID_FILE, or [LATE_]anon_ID_ATTACHMENTID_FILE.

A group's name may end in a number, and a file's may start with one. So team_1_501_9001_run.sh is user 501's run.sh or
user 1's 9001_run.sh, and the rest of the download has to say which.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from lampgrade.harness.lms.columns import Roles, Shape, titled
from lampgrade.harness.lms.directory import same_name
from lampgrade.harness.lms.items import Item
from lampgrade.harness.lms.system import Claim, Hints, System
from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.errors import BadDownload
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import Parts, is_document, matches, show, show_all
from lampgrade.harness.support.spreadsheet import Spreadsheet, heading, read_number, tidy
from lampgrade.reports.record import Person, Student

_UPLOAD = r"_(?:(?P<attachment>[1-9][0-9]{0,19})_(?P<file>.+)|(?P<entry>text|link)\.html)"
_ANONYMOUS = re.compile(r"(?P<late>LATE_)?anon_(?P<user>[A-Za-z0-9]{5})" + _UPLOAD)
_AFTER_NAME = re.compile(r"(?P<late>_LATE|_late)?_(?P<user>[1-9][0-9]{0,19})" + _UPLOAD)
_GROUP = re.compile(r"(team|group|grp|pair|gruppe|groupe?|groep|grupo|equipo|[eé]quipe)s?(_[0-9]{1,3})+", re.IGNORECASE)
_NEAR = 2  # Attachments are numbered in order, so those of one assignment are within this factor of each other.
_RENAMED = re.compile(r"(.+)-(?:[1-9][0-9]?|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})((?:\.tar)?\.\w+|)")
_COLUMN = re.compile(r"(?P<title>.*) \((?P<id>\d+)\)")

#: The columns of an import that come before the grades.
PEOPLE_HEADINGS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")


class CanvasName(NamedTuple):
    name: str
    user: str
    late: bool
    attachment: int  # 0 for an entry
    file: str
    entry: str  # "text" or "link", in place of a file
    anonymous: bool = False
    rival: str = ""  # another user whom the name could mean, if nothing ruled that out


_Found = list[tuple[CanvasName, Item]]


class Canvas(System):
    name = "canvas"
    keys = ("lms_id",)
    delimiters = ",;"

    def __init__(self) -> None:
        self.restore_names = _restore_names

    def recognised(self, items: list[Item], hints: Hints) -> set[str]:
        return set(self._uploads(items, hints))

    def claim(self, items: list[Item], hints: Hints, notes: list[str]) -> Claim:
        read = self._uploads(items, hints)
        found = [(read[item.name], item) for item in items if item.name in read]
        if hints.layout != self.name and (doubt := _doubt(found)):
            names = show_all(((item.name,) for _, item in found), most=3)
            raise BadDownload(
                f"The layout is in doubt: {names} are named as in a Canvas download, but {doubt}. "
                "Give --layout canvas, or --layout plain if there is a folder or an archive for each student."
            )
        users = defaultdict(list)
        for upload, item in found:
            users[upload.anonymous, upload.user].append((upload, item))
        return [_submission(theirs) for theirs in users.values()], [item for item in items if item.name not in read]

    def _uploads(self, items: list[Item], hints: Hints) -> dict[str, CanvasName]:
        """What each of Canvas's names says. Unless `--layout` names Canvas, they must be the bulk of the download."""
        people = hints.roster.people if hints.roster and hints.roster.system is self else []
        read = _read_names((item.name for item in items), {one.person.lms_id for one in people})
        if hints.layout == self.name:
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

    def shape(self, sheet: Spreadsheet, roles: Roles) -> Shape | None:
        """Its points are in a row that has no student's id, and its totals say "(read only)" there."""
        place, columns = sheet.column(["id"]), titled(sheet, _COLUMN)
        has_sis = sheet.column(["sisloginid", "sisuserid"]) is not None
        if place is None or not (has_sis or (columns and sheet.column(["section"]) is not None)):
            return None
        unnamed = [row.cells for row in sheet.rows if not tidy(row.cells[place])]
        labelled = (cells for cells in unnamed if any(heading(cell) == "pointspossible" for cell in cells))
        numeric = (cells for cells in unnamed[:2] if any(read_number(cells[one.place]) for one in columns))
        points = next(labelled, None) or next(numeric, [""] * len(sheet.header))
        columns = [one._replace(points=tidy(points[one.place])) for one in columns if "(" not in points[one.place]]
        return Shape({role: at for role, at in roles.items() if at != place} | {"lms_id": place}, columns)

    def read_row(self, cells: dict[str, str]) -> dict[str, str] | None:
        if not cells["lms_id"] or cells.get("name") == "Student, Test":
            return None
        if not (number := re.fullmatch(r"\D*(\d+)", cells["lms_id"])):
            raise ValueError(
                f"`{cells['lms_id'][:60]}` is not a Canvas id; export again, and do not save the file anew"
            )
        return cells | {"lms_id": number[1]}

    def may_be_a_group(self, named: Person, listed: Person) -> bool:
        """A group's work has the group's name, and the id of only one member."""
        return bool(named.name) and not same_name(named.name, listed.name)

    def feedback_names(self, student: Student, people: Sequence[Person]) -> list[str]:
        """Only as the answer to one of their uploads. Canvas splits at underscores, so the name may have none."""
        if student.source != "canvas" or not student.attachment:
            return []
        owners = [f"{heading(person.name) or 'student'}_{person.lms_id}" for person in student.people] or [student.id]
        return [f"{owner}_{student.attachment}_feedback.txt" for owner in owners]


def _read_names(names: Iterable[str], user_ids: Collection[str]) -> dict[str, CanvasName]:
    """The names that have Canvas's form. `user_ids` are those of the class, if they are known."""
    readings = {name: found for name in names if (found := _readings(name))}
    certain = [found[0] for found in readings.values() if len(found) == 1]
    owners = {(upload.name, upload.user) for upload in certain}
    attachments = [upload.attachment for upload in certain if upload.attachment] or [0]
    lowest, highest = min(attachments) / _NEAR, max(attachments) * _NEAR

    def evidence(upload: CanvasName) -> tuple[bool, ...]:
        return (
            (upload.name, upload.user) in owners,
            upload.user in user_ids,
            _GROUP.search(upload.name) is not None and (not upload.attachment or upload.attachment > int(upload.user)),
            lowest < upload.attachment < highest,
        )

    def chosen(found: list[CanvasName]) -> CanvasName:
        best = max(map(evidence, found))
        first, *others = [upload for upload in found if evidence(upload) == best]
        rival = ""
        for other in others:
            is_group_number = len(first.user) <= 2 < len(other.user) and other.attachment > int(other.user)
            first, rival = (other, first.user) if is_group_number else (first, other.user)
        return first._replace(rival=rival)

    return {name: chosen(found) for name, found in readings.items()}


def _readings(name: str) -> list[CanvasName]:
    """The first way to split the name, and those that give more of the same run of numbers to NAME."""
    if match := _ANONYMOUS.fullmatch(name):
        return [_upload("anon", match)._replace(anonymous=True)]
    found: list[CanvasName] = []
    for gap in re.finditer("_", re.split("[ .]", name)[0]):
        if match := _AFTER_NAME.fullmatch(name, gap.start()):
            if match["late"] and not found:
                return [_upload(name[: gap.start()], match)]
            found.append(_upload(name[: gap.start()], match))
            if match["late"]:
                return found[-1:]
        elif found and not re.match(r"_[0-9]+_(LATE|late)_", name[gap.start() :]):
            break
    return found


def _upload(name: str, match: re.Match[str]) -> CanvasName:
    attachment = int(match["attachment"] or 0)
    return CanvasName(name, match["user"], bool(match["late"]), attachment, match["file"] or "", match["entry"] or "")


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
    """Its entries are in the order of their upload, which `_restore_names` relies on."""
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
    # One name that can be read in only one way settles whose they all are.
    is_guess = all(upload.rival for upload, _ in found)
    doubt = f"its name could also mean Canvas's user {newest.rival}; Canvas's export as --roster settles that"
    return Submission(
        student, student.id, tuple(entries), tuple(notes), doubt=doubt if is_guess else "", restore_names=_restore_names
    )


def _restore_names(entries: Sequence[Entry], expected: Sequence[Parts], notes: list[str]) -> list[Entry]:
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
