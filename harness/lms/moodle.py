"""Moodle: NAME_ID_assignsubmission_PLUGIN, as a folder or as the start of a file's name, and a grading worksheet.

The worksheet's headings are in the teacher's language, so most columns are known by their places and their brackets.
"""

import re
import unicodedata
from collections.abc import Sequence

from lampgrade.harness.lms.columns import GradeColumn, Roles, Shape
from lampgrade.harness.lms.directory import Found, same_name
from lampgrade.harness.lms.items import Item, by_owner
from lampgrade.harness.lms.roster import Enrolled, Roster
from lampgrade.harness.lms.system import Claim, Hints, System
from lampgrade.harness.lms.titles import prefixes
from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.spreadsheet import Spreadsheet, heading, tidy
from lampgrade.reports.record import Person, Student

# The default team has no id.
_NAME = re.compile(
    r"(?P<owner>(?P<name>.*?)(?:_(?P<id>[0-9]+))?)_assignsubmission_(?P<plugin>[a-z]+)(?:_(?P<file>.*))?"
)
_IN_BRACKETS = re.compile(r"(?P<what>.*?) ?[(（](?P<of>.*)[)）]")
_PARTICIPANT = re.compile(r"\D*(\d+)")
# As in "Submitted for grading - Extension granted until: Wednesday, 14 January 2026, 11:59 PM".
_EXTENSION = re.compile(r"[^\d:：]*[:：] ?(.*\d{4}.*)")


class Moodle(System):
    name = "moodle"
    keys = ("lms_id",)
    has_one_column = True
    lists_hand_ins = True
    excused = ""
    delimiters = ",;"
    has_maximum = True
    above_maximum = "Moodle skips a grade above the maximum, so these are cut down to it"
    advice = (
        "Moodle skips a row whose grade has changed since the worksheet was exported, "
        "so before a second upload, export it again"
    )

    def recognised(self, items: list[Item], hints: Hints) -> set[str]:
        return {item.name for item in items if _NAME.fullmatch(item.name)}

    def claim(self, items: list[Item], hints: Hints, notes: list[str]) -> Claim:
        students, rest = by_owner(items, _NAME, "owner")
        return [_submission(owner, found) for owner, found in students.items()], rest

    def is_header(self, cells: list[str]) -> bool:
        return heading(cells[0] if cells else "").startswith("identifi") or _grade_column(cells) is not None

    def shape(self, sheet: Spreadsheet, roles: Roles) -> Shape | None:
        grade, identifier = _grade_column(sheet.header), sheet.column(["identifier"])
        if grade is None and identifier is not None:
            grade = sheet.column(["grade"])
        identifier = identifier or 0
        if grade is None or not any(re.fullmatch(r"\D+\d+", tidy(row.cells[identifier])) for row in sheet.rows):
            return None
        if sheet.column(["scale"]) is not None:
            advice = "set it to points in Moodle, and export again"
            raise BadInput(f"{sheet.name}: this assignment is graded on a scale; {advice}")
        roles = {role: place for role, place in roles.items() if place != identifier} | {"lms_id": identifier}
        own = {
            "name": roles.get("name", 1 if roles.get("email", 0) > 1 else None),
            "submitted": _submitted_column(sheet.header, grade),
            "status": sheet.column(["status", "statut", "estado", "stato"]),
            "due": sheet.column(["duedate"]),
        }
        roles |= {role: place for role, place in own.items() if place is not None}
        maximum = sheet.column(["maximumgrade"]) or grade + 1
        points = next((cell for row in sheet.rows if (cell := tidy("".join(row.cells[maximum : maximum + 1])))), "")
        title = tidy(sheet.header[grade])
        return Shape(roles, [GradeColumn(grade, title, title, points=points)])

    def read_row(self, cells: dict[str, str]) -> dict[str, str] | None:
        if not (number := _PARTICIPANT.fullmatch(cells["lms_id"])):
            return None
        extensions = (_EXTENSION.fullmatch(part) for part in cells.get("status", "").split(" - "))
        due = next((match[1] for match in extensions if match), cells.get("due", ""))
        return cells | {"lms_id": number[1], "label": cells["lms_id"], "due": due}

    def find(self, student: Student, person: Person, roster: Roster) -> Found:
        """A team's folder has the group's name and the group's id, which may equal a participant's."""
        name = heading(person.name)
        if members := {place for place, one in enumerate(roster.people) if name and heading(one.group) == name}:
            return Found(members, "group")
        found = super().find(student, person, roster)
        if roster.system is not self:
            return found
        return found._replace(places={place for place in found.places if _is_called(roster.people[place], person.name)})

    def feedback_names(self, student: Student, people: Sequence[Person]) -> list[str]:
        """Moodle splits at underscores, so the name may have none."""
        names = {person.lms_id: " ".join(re.findall(r"[^\W_]+", person.name)) for person in people if person.lms_id}
        return [f"{name or 'Participant'}_{id}_assignsubmission_file/feedback.txt" for id, name in names.items()]


def _is_called(participant: Enrolled, name: str) -> bool:
    """In blind marking, a folder has the word for "Participant". A team's name may stand before a member's."""
    endings = [name, *(name[len(team) + 1 :] for team in prefixes(name, "-"))]
    is_blind = heading(participant.label) == heading(name) + participant.person.lms_id
    listed = participant.person.name
    return not name or not listed or is_blind or any(same_name(ending, listed) for ending in endings)


def _bracketed(header: list[str]) -> dict[int, re.Match[str]]:
    return {place: match for place, cell in enumerate(header) if (match := _IN_BRACKETS.fullmatch(tidy(cell)))}


def _grade_column(header: list[str]) -> int | None:
    """In any language, the column "Grade" is the one that "Last modified (grade)" names."""
    named = {heading(match["of"]) for match in _bracketed(header).values()} - {""}
    return next((place for place, cell in enumerate(header) if heading(cell) in named), None)


def _submitted_column(header: list[str], grade: int) -> int | None:
    """In any language, "Last modified (submission)" starts as "Last modified (grade)" does."""
    of_grade = {
        place: match for place, match in _bracketed(header).items() if heading(match["of"]) == heading(header[grade])
    }
    starts = [match["what"] for match in of_grade.values()]
    return next(
        (place for place, match in _bracketed(header).items() if match["what"] in starts and place not in of_grade),
        None,
    )


def _submission(owner: str, found: list[tuple[re.Match[str], Item]]) -> Submission:
    entries: list[Entry] = []
    notes = []
    for match, item in found:
        if match["plugin"] != "file":
            notes.append(f"The {match['plugin']} entry {show((item.name,))} is not graded.")
        else:
            entries += item.renamed(match["file"]) if match["file"] else item.contents()
    match = found[0][0]
    name = "" if match["name"] == "Participant" else unicodedata.normalize("NFC", match["name"])
    person = Person(name=name, lms_id=match["id"] or "")
    student = Student(unicodedata.normalize("NFC", owner), (person,), source="moodle")
    return Submission(student, owner, tuple(entries), tuple(notes))
