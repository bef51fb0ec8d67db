"""The columns of a roster: those that describe a person, and those that a grade could go into."""

import re
from typing import NamedTuple

from lampgrade.harness.support.spreadsheet import Spreadsheet, heading, tidy

#: The place of the column that plays each role. A role is a key of HEADINGS, or one that a system adds.
Roles = dict[str, int]

#: As `heading` spells them, with the likeliest first.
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


class GradeColumn(NamedTuple):
    place: int
    heading: str
    title: str
    id: str = ""
    points: str = ""  # as the file spells them
    doubt: str = ""  # why the system might misread what is written there


class Shape(NamedTuple):
    roles: Roles
    columns: list[GradeColumn]


def names_people(header: list[str]) -> bool:
    return any(heading(cell) in _IDENTIFYING for cell in header)


def usual_roles(sheet: Spreadsheet) -> Roles:
    found = {role: sheet.column(words.split()) for role, words in HEADINGS.items()}
    if found["email"] is None:
        found["email"] = next((place for place in range(len(sheet.header)) if _holds_addresses(sheet, place)), None)
    return {role: place for role, place in found.items() if place is not None}


def _holds_addresses(sheet: Spreadsheet, place: int) -> bool:
    """For a heading in a language that we do not know. A marker's address would be on several rows."""
    cells = [cell for row in sheet.rows if (cell := tidy(row.cells[place]))]
    return bool(cells) and len(set(cells)) == len(cells) and all(re.fullmatch(r"\S+@\S+", cell) for cell in cells)


def titled(sheet: Spreadsheet, pattern: re.Pattern[str]) -> list[GradeColumn]:
    """The columns whose headings fit a pattern, whose groups are named for the fields of GradeColumn."""
    matches = ((place, pattern.fullmatch(tidy(cell))) for place, cell in enumerate(sheet.header))
    return [GradeColumn(place, match[0], **match.groupdict("")) for place, match in matches if match]
