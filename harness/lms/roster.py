"""The file of `--roster`: who is in the class, and which column the grades go into."""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from lampgrade.harness.lms.columns import GradeColumn, Shape
from lampgrade.harness.lms.directory import Directory
from lampgrade.harness.lms.system import System
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.moments import is_day_first
from lampgrade.harness.support.spreadsheet import Spreadsheet, TableRow, heading, read_number, tidy
from lampgrade.reports.record import Person

EXPECTED = "expected an LMS's export, or a CSV with a column such as email, login, id or name"
_SCORES = ("score", "grade", "points", "mark")
_IDS = ("lms_id", "sid", "email", "login")
_ROUNDED = re.compile(r"\d([.,]\d+)?[eE]\+\d+")  # as a spreadsheet saves a long id
_MOST_SHOWN = 40


class Enrolled(NamedTuple):
    """A person on the roster. Someone who is in two sections may have two rows."""

    key: str
    person: Person
    rows: tuple[TableRow, ...]
    group: str = ""
    submitted: str = ""  # these two are times as the file spells them, or "" for none
    due: str = ""
    label: str = ""  # what stands for their name in anonymous marking
    doubt: str = ""  # why the system might not find their row


@dataclass(frozen=True)
class Roster:
    sheet: Spreadsheet
    system: System
    shape: Shape
    people: list[Enrolled]
    column: GradeColumn  # one place past the header, if it is to be added
    directory: Directory  # of `people`, in their order
    day_first: bool | None  # in the column of times, if any of them shows it

    def cell(self, enrolled: Enrolled) -> str:
        """Their grade, as it was exported."""
        return tidy("".join(enrolled.rows[0].cells[self.column.place : self.column.place + 1]))


def roster_of(sheet: Spreadsheet, system: System, shape: Shape, assignment: str, column: str) -> Roster:
    for row in sheet.rows:
        if len(row.cells) > len(sheet.header):
            cause = f"put double quotes round a cell that holds `{sheet.delimiter}`"
            raise sheet.error(row, f"the row has more cells than the {len(sheet.header)} headings; {cause}")
    people = _people(sheet, system, shape)
    if not people:
        raise BadInput(f"{sheet.name}: the file lists nobody; {EXPECTED}")
    chosen = (
        shape.columns[0] if system.has_one_column else _column(sheet, system, shape, people, assignment, tidy(column))
    )
    if chosen.points and read_number(chosen.points) is None:
        raise BadInput(
            f"{sheet.name}: the points of `{chosen.heading}` are `{chosen.points[:60]}`, which is not a number"
        )
    day_first = is_day_first(time for one in people for time in (one.submitted, one.due))
    return Roster(sheet, system, shape, people, chosen, Directory([one.person for one in people]), day_first)


def _people(sheet: Spreadsheet, system: System, shape: Shape) -> list[Enrolled]:
    found: dict[str, Enrolled] = {}
    for row in sheet.rows:
        try:
            cells = system.read_row({role: _value(row.cells[place]) for role, place in shape.roles.items()})
        except ValueError as error:
            raise sheet.error(row, str(error)) from None
        if cells is None or _is_remark(row):
            continue
        one = _enrolled(defaultdict(str, cells), row, system)
        if one.person == Person() and not one.doubt:
            continue
        if one.key in found and one.person != Person(one.person.name):
            found[one.key] = found[one.key]._replace(rows=(*found[one.key].rows, row))
            continue
        while one.key in found:  # namesakes with nothing else to tell them apart
            one = one._replace(key=f"{one.key}+")
        found[one.key] = one
    return list(found.values())


def _enrolled(cells: dict[str, str], row: TableRow, system: System) -> Enrolled:
    surname, given = cells["last"] or cells["name"], cells["first"]
    name = f"{surname}, {given}" if surname and given and given not in cells["name"] else cells["name"] or surname
    ids = {role: "" if _ROUNDED.fullmatch(cells[role]) else cells[role] for role in _IDS}
    # With no system to say which id counts, any one that is left will do.
    keys = [role for role in system.keys if cells[role]][:1] or [role for role in _IDS if cells[role]]
    doubt = ""
    if keys and not any(ids[role] for role in keys):
        doubt = (
            f"a spreadsheet has rounded ids to such as {cells[keys[0]]}; export again, and do not save the file anew"
        )
    submitted, due = (cells[role] if re.search(r"\w", cells[role]) else "" for role in ("submitted", "due"))
    key = "|".join([*ids.values(), name]).casefold()
    return Enrolled(key, Person(name, **ids), (row,), cells["group"], submitted, due, cells["label"], doubt)


def _value(cell: str) -> str:
    """Brightspace puts # before an id, and some tools put .0 after one."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", unicodedata.normalize("NFC", tidy(cell)).removeprefix("#"))


def _is_remark(row: TableRow) -> bool:
    first, alone = tidy(row.cells[0]), not "".join(row.cells[1:]).strip()
    return (
        heading(first) in ("total", "average", "pointspossible") or first.startswith("# ") or (alone and ": " in first)
    )


def _column(
    sheet: Spreadsheet, system: System, shape: Shape, people: list[Enrolled], assignment: str, wanted: str
) -> GradeColumn:
    """Unless it is named, the column has the assignment's name, or is the only one and holds no grade."""
    columns = shape.columns
    title = wanted or assignment
    found = (
        [column for column in columns if title in (column.heading, column.id) and (wanted or title != column.id)]
        or [column for column in columns if title.casefold() in (column.title.casefold(), column.heading.casefold())]
        or [column for column in columns if heading(title) == heading(column.title)]
    )
    if not found and not wanted:
        found = [one for one in columns if heading(one.title) in _SCORES] if not system.keys else columns
        cells = (row.cells[column.place] for column in found for one in people for row in one.rows)
        if len(found) > 1 or any(re.search(r"\d", cell) for cell in cells):
            found = []
    if len(found) == 1:
        return found[0]
    if not system.keys and not found and sheet.column([heading(title)]) is None:
        return GradeColumn(len(sheet.header), title, title)
    if not columns:
        raise BadInput(f"{sheet.name}: no column can take the grades; make the assignment in the LMS, and export again")
    shown = "".join(f"\n  {column.heading}" for column in (found or columns)[:_MOST_SHOWN])
    problem = "several columns are" if found else "no column of grades is"
    raise BadInput(f"{sheet.name}: {problem} called `{title}`; give one of these as --column:{shown}")
