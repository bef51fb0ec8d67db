"""Who put a grade into the LMS's export: an upload of ours, or a person.

An export shows only the value. So each run notes what the export had, and what the upload put in its place.
"""

from collections.abc import Mapping
from typing import Literal

from msgspec import Struct

from lampgrade.harness.lms.roster import Enrolled, Roster
from lampgrade.harness.support.spreadsheet import read_number
from lampgrade.reports.text import number

#: "theirs" was there before our first upload, or is an excuse that the LMS gave. "edited" has replaced one of ours.
Origin = Literal["ours", "theirs", "edited"]

_EXCUSES = ("EX", "EXEMPT")
_NO_GRADE = ("", "-", "0")  # an LMS may give 0 by itself for missing work


class Cell(Struct, frozen=True, omit_defaults=True):
    exported: str
    origin: Origin = "theirs"
    uploaded: tuple[str, ...] = ()  # each value that an upload has had, with the latest last

    @property
    def is_excused(self) -> bool:
        return self.origin == "theirs" and self.exported in _EXCUSES

    @property
    def is_graded_by_hand(self) -> bool:
        return self.origin == "theirs" and self.exported not in _NO_GRADE

    def after(self, upload: str) -> "Cell":
        if not upload:
            return self
        return Cell(
            self.exported, self.origin, (*(one for one in self.uploaded if one != plain(upload)), plain(upload))
        )


Cells = Mapping[str, Cell]


def plain(value: str) -> str:
    """The same for 7.50 and 7,5."""
    points = read_number(value)
    return value.upper() if points is None else number(points)


def cell_key(roster: Roster, enrolled: Enrolled) -> str:
    person = enrolled.person
    who = person.lms_id or person.login or person.email or person.sid or enrolled.key
    return f"{roster.column.id or roster.column.title}|{who}"


def cell_of(roster: Roster, enrolled: Enrolled, earlier: Cells) -> Cell:
    value, known = plain(roster.cell(enrolled)), earlier.get(cell_key(roster, enrolled))
    if known is None:
        return Cell(value)
    return known if value == known.exported else Cell(value, _origin(value, known.uploaded), known.uploaded)


def _origin(value: str, uploaded: tuple[str, ...]) -> Origin:
    if value in _EXCUSES:  # One that we have since taken back may have been imported, or given again in the LMS.
        return "ours" if value in uploaded[-1:] else "edited" if value in uploaded else "theirs"
    is_blank = value in _NO_GRADE and (value != "0" or not uploaded)
    return "ours" if value in uploaded or is_blank else "edited"
