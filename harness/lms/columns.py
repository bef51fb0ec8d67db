"""What the columns of each LMS's grade file mean."""

import re
from typing import Literal, NamedTuple

from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.spreadsheet import Spreadsheet, heading, read_number, tidy

System = Literal["canvas", "moodle", "blackboard", "brightspace", "plain"]

#: The headings of the columns that describe a person, as `heading` spells them, with the likeliest first.
HEADINGS = {
    "sid": "sisuserid sid studentid studentnumber studentno idnumber orgdefinedid matrikelnummer idnummer id",
    "lms_id": "lmsid canvasid",
    "login": "sisloginid username login loginid netid userid user benutzername",
    "email": "email emailaddress emailaddresses mail emailadresse adressedecourriel courriel correo",
    "name": "fullname name studentname student vollständigername nomcomplet nombrecompleto nomecompleto volledigenaam",
    "first": "firstname givenname forename first vorname prénom",
    "last": "lastname surname familyname last nachname",
    "group": "group gruppe groupe grupo gruppo groep grup",
    "submitted": "submitted submittedat lastmodifiedsubmission",
}
_IDENTIFYING = {word for role in ("sid", "lms_id", "login", "email", "name", "last") for word in HEADINGS[role].split()}

_CANVAS = re.compile(r"(?P<title>.*) \((?P<id>\d+)\)")
_BLACKBOARD = re.compile(r"(?P<title>.*?) ?\[[^\[\]:]*: ?(?P<points>[^\[\] ]*)[^\[\]]*\] ?\|(?P<id>\d+)")
_BRIGHTSPACE = re.compile(r"(?P<title>.*) Points Grade(?: ?<.*?MaxPoints: ?(?P<points>[\d.,]+).*>)?", re.IGNORECASE)
_IN_BRACKETS = re.compile(r"(?P<what>.*?) ?[(（](?P<of>.*)[)）]")
_PARTICIPANT = re.compile(r"\D+\d+")


class GradeColumn(NamedTuple):
    place: int
    heading: str
    title: str
    id: str = ""
    points: str = ""  # as the file spells them


class Shape(NamedTuple):
    system: System
    roles: dict[str, int]  # the column for each key of HEADINGS that the file has
    columns: list[GradeColumn]  # those that a grade could go into


def is_header(cells: list[str]) -> bool:
    known = any(heading(cell) in _IDENTIFYING or _BLACKBOARD.fullmatch(tidy(cell)) for cell in cells)
    return known or heading(cells[0] if cells else "").startswith("identifi") or _moodle_grade(cells) is not None


def shape_of(sheet: Spreadsheet) -> Shape:
    found = {role: sheet.column(words.split()) for role, words in HEADINGS.items()}
    roles = {role: place for role, place in found.items() if place is not None}
    addresses = [place for place in range(len(sheet.header)) if _holds_addresses(sheet, place)]
    if "email" not in roles and addresses:
        roles["email"] = addresses[0]
    for reader in (_canvas, _blackboard, _brightspace, _moodle):
        if shape := reader(sheet, roles):
            return shape
    others = [(place, tidy(cell)) for place, cell in enumerate(sheet.header) if place not in roles.values()]
    return Shape("plain", roles, [GradeColumn(place, cell, cell) for place, cell in others])


def _holds_addresses(sheet: Spreadsheet, place: int) -> bool:
    """For a heading in a language that we do not know. A marker's address would be on several rows."""
    cells = [cell for row in sheet.rows if (cell := tidy(row.cells[place]))]
    return bool(cells) and len(set(cells)) == len(cells) and all(re.fullmatch(r"\S+@\S+", cell) for cell in cells)


def _titled(sheet: Spreadsheet, pattern: re.Pattern[str]) -> list[GradeColumn]:
    matches = ((place, pattern.fullmatch(tidy(cell))) for place, cell in enumerate(sheet.header))
    return [GradeColumn(place, match[0], **match.groupdict("")) for place, match in matches if match]


def _canvas(sheet: Spreadsheet, roles: dict[str, int]) -> Shape | None:
    """Its points are in a row that has no student's id, and its totals say "(read only)" there."""
    place, columns = sheet.column(["id"]), _titled(sheet, _CANVAS)
    has_sis = sheet.column(["sisloginid", "sisuserid"]) is not None
    if place is None or not (has_sis or (columns and sheet.column(["section"]) is not None)):
        return None
    unnamed = [row.cells for row in sheet.rows if not tidy(row.cells[place])]
    labelled = (cells for cells in unnamed if any(heading(cell) == "pointspossible" for cell in cells))
    numeric = (cells for cells in unnamed[:2] if any(read_number(cells[one.place]) for one in columns))
    points = next(labelled, None) or next(numeric, [""] * len(sheet.header))
    columns = [one._replace(points=tidy(points[one.place])) for one in columns if "(" not in points[one.place]]
    return Shape("canvas", {role: at for role, at in roles.items() if at != place} | {"lms_id": place}, columns)


def _blackboard(sheet: Spreadsheet, roles: dict[str, int]) -> Shape | None:
    """In every language it starts with the same four columns. A calculated column has "up to" before its points."""
    if not (columns := _titled(sheet, _BLACKBOARD)):
        return None
    if "login" not in roles and columns[0].place >= 4:
        roles = {"last": 0, "first": 1, "login": 2, "sid": 3}
    return Shape("blackboard", roles, [column for column in columns if read_number(column.points) is not None])


def _brightspace(sheet: Spreadsheet, roles: dict[str, int]) -> Shape | None:
    if sheet.column(["endoflineindicator"]) is None:
        return None
    return Shape("brightspace", roles, _titled(sheet, _BRIGHTSPACE))


def _moodle(sheet: Spreadsheet, roles: dict[str, int]) -> Shape | None:
    grade = _moodle_grade(sheet.header)
    identifier = sheet.column(["identifier"])
    if grade is None and identifier is not None:
        grade = sheet.column(["grade"])
    identifier = identifier or 0
    if grade is None or not any(_PARTICIPANT.fullmatch(tidy(row.cells[identifier])) for row in sheet.rows):
        return None
    roles = {role: place for role, place in roles.items() if place != identifier} | {"lms_id": identifier}
    if "name" not in roles and roles.get("email", 0) > 1:
        roles["name"] = 1
    bracketed = {
        place: match for place, cell in enumerate(sheet.header) if (match := _IN_BRACKETS.fullmatch(tidy(cell)))
    }
    modified = [match["what"] for match in bracketed.values() if heading(match["of"]) == heading(sheet.header[grade])]
    for place, match in bracketed.items():
        if match["what"] in modified and heading(match["of"]) != heading(sheet.header[grade]):
            roles["submitted"] = place
    if sheet.column(["scale"]) is not None:
        raise BadInput(
            f"{sheet.name}: this assignment is graded on a scale; set it to points in Moodle, and export again"
        )
    maximum = sheet.column(["maximumgrade"]) or grade + 1
    points = next((cell for row in sheet.rows if (cell := tidy("".join(row.cells[maximum : maximum + 1])))), "")
    title = tidy(sheet.header[grade])
    return Shape("moodle", roles, [GradeColumn(grade, title, title, points=points)])


def _moodle_grade(header: list[str]) -> int | None:
    """In any language, the column "Grade" is the one that "Last modified (grade)" names."""
    named = {heading(match["of"]) for cell in header if (match := _IN_BRACKETS.fullmatch(tidy(cell)))} - {""}
    return next((place for place, cell in enumerate(header) if heading(cell) in named), None)
