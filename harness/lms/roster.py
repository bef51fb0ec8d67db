"""The file of `--roster`: who is in the class, and which column the grades go into."""

import re
import unicodedata
from dataclasses import dataclass
from typing import NamedTuple

from lampgrade.harness.lms.columns import GradeColumn, Shape, System, is_header, shape_of
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.spreadsheet import Spreadsheet, TableRow, heading, read_number, read_spreadsheet, tidy
from lampgrade.reports.record import Person

_EXPECTED = "expected an LMS's export, or a CSV with a column such as email, login, id or name"
_SCORES = ("score", "grade", "points", "mark")
_MOST_SHOWN = 40


class Enrolled(NamedTuple):
    """A person on the roster. Someone who is in two sections may have two rows."""

    key: str
    person: Person
    rows: tuple[TableRow, ...]
    group: str = ""
    submitted: str = ""
    label: str = ""  # what stands for their name in anonymous marking


@dataclass(frozen=True)
class Roster:
    sheet: Spreadsheet
    shape: Shape
    people: list[Enrolled]
    column: GradeColumn  # one place past the header, if it is to be added

    @property
    def system(self) -> System:
        return self.shape.system


def read_roster(name: str, data: bytes, assignment: str, column: str = "", canvas_title: str = "") -> Roster:
    sheet = read_spreadsheet(name, data, is_header, _EXPECTED)
    for row in sheet.rows:
        if len(row.cells) > len(sheet.header):
            cause = f"put double quotes round a cell that holds `{sheet.delimiter}`"
            raise sheet.error(row, f"the row has more cells than the {len(sheet.header)} headings; {cause}")
    shape = shape_of(sheet)
    people = _people(sheet, shape)
    if not people:
        raise BadInput(f"{name}: the file lists nobody; {_EXPECTED}")
    wanted = column or (canvas_title if shape.system == "canvas" else "")
    chosen = _column(sheet, shape, people, assignment, tidy(wanted))
    if chosen.points and read_number(chosen.points) is None:
        raise BadInput(f"{name}: the points of `{chosen.heading}` are `{chosen.points[:60]}`, which is not a number")
    return Roster(sheet, shape, people, chosen)


def _people(sheet: Spreadsheet, shape: Shape) -> list[Enrolled]:
    found: dict[str, Enrolled] = {}
    for row in sheet.rows:
        cell = {role: _value(row.cells[place]) for role, place in shape.roles.items()}
        lms_id = cell.get("lms_id", "")
        if shape.system in ("canvas", "moodle"):
            if not (number := re.fullmatch(r"\D*(\d+)", lms_id)) and (lms_id and shape.system == "canvas"):
                raise sheet.error(
                    row, f"`{lms_id[:60]}` is not a Canvas id; export again, and do not save the file anew"
                )
            if not number:
                continue
            lms_id = number[1]
        surname, given = cell.get("last") or cell.get("name", ""), cell.get("first", "")
        name = (
            f"{surname}, {given}"
            if surname and given and given not in cell.get("name", "")
            else cell.get("name") or surname
        )
        person = Person(name, cell.get("email", ""), cell.get("sid", ""), lms_id, cell.get("login", ""))
        ids = [person.lms_id, person.sid, person.email, person.login]
        if not (name or any(ids)) or _is_remark(sheet, row):
            continue
        key = "|".join([*ids, name]).casefold()
        if key in found and any(ids):
            found[key] = found[key]._replace(rows=(*found[key].rows, row))
            continue
        while key in found:  # namesakes with nothing else to tell them apart
            key += "+"
        found[key] = Enrolled(
            key, person, (row,), cell.get("group", ""), cell.get("submitted", ""), cell.get("lms_id", "")
        )
    return list(found.values())


def _value(cell: str) -> str:
    """Brightspace puts # before an id, and some tools put .0 after one."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", unicodedata.normalize("NFC", tidy(cell)).removeprefix("#"))


def _is_remark(sheet: Spreadsheet, row: TableRow) -> bool:
    first, alone = tidy(row.cells[0]), not "".join(row.cells[1:]).strip()
    return (
        heading(first) in ("total", "average", "pointspossible") or first.startswith("# ") or (alone and ": " in first)
    )


def _column(sheet: Spreadsheet, shape: Shape, people: list[Enrolled], assignment: str, wanted: str) -> GradeColumn:
    """Unless it is named, the column has the assignment's name, or is the only one and holds no grade."""
    columns = shape.columns
    if shape.system == "moodle":  # a worksheet is of one assignment
        return columns[0]
    title = wanted or assignment
    found = (
        [column for column in columns if title in (column.heading, column.id) and (wanted or title != column.id)]
        or [column for column in columns if title.casefold() in (column.title.casefold(), column.heading.casefold())]
        or [column for column in columns if heading(title) == heading(column.title)]
    )
    if not found and not wanted:
        found = [one for one in columns if heading(one.title) in _SCORES] if shape.system == "plain" else columns
        cells = (row.cells[column.place] for column in found for one in people for row in one.rows)
        if len(found) > 1 or any(re.search(r"\d", cell) for cell in cells):
            found = []
    if len(found) == 1:
        return found[0]
    if shape.system == "plain" and not found and sheet.column([heading(title)]) is None:
        return GradeColumn(len(sheet.header), title, title)
    if not columns:
        raise BadInput(f"{sheet.name}: no column can take the grades; make the assignment in the LMS, and export again")
    shown = "".join(f"\n  {column.heading}" for column in (found or columns)[:_MOST_SHOWN])
    problem = "several columns are" if found else "no column of grades is"
    raise BadInput(f"{sheet.name}: {problem} called `{title}`; give one of these as --column:{shown}")
