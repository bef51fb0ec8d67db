"""Fills the grades into the LMS's own file. A cell for which we have no grade stays as it was exported."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from lampgrade.harness.lms.columns import GradeColumn, Shape
from lampgrade.harness.lms.roster import Enrolled, Roster
from lampgrade.harness.support.spreadsheet import Spreadsheet, TableRow, read_number, tidy
from lampgrade.reports.adjusted import person_name
from lampgrade.reports.class_rows import ClassRow
from lampgrade.reports.gradebook import plain_cell
from lampgrade.reports.record import Mark
from lampgrade.reports.text import as_csv, number

_EXCUSED = "EX"
_ANONYMOUS = (
    "canvas.csv cannot be imported for an anonymous download, since Canvas never matches an anonymous id; "
    "turn anonymous grading off and download again, or enter the scores in SpeedGrader"
)


class Upload(NamedTuple):
    text: str
    notes: list[str]


def upload(roster: Roster, class_rows: Sequence[ClassRow]) -> Upload:
    rows, notes = _filled(roster, class_rows)
    column, system = roster.column, roster.system
    points = (
        f", out of {number(worth)}"
        if (worth := read_number(column.points))
        else ", unscaled, as the file gives it no points"
    )
    notes.insert(0, f"upload.csv has the grades in the column `{column.heading}`{points}")
    if system != "plain" and len(roster.shape.columns) > 1:
        instead = "upload canvas.csv, which has only this column" if system == "canvas" else "export only this column"
        notes.append(
            f"upload.csv has the other assignments' grades as they were exported; if any has changed since, {instead}"
        )
    if system == "moodle" and roster.sheet.delimiter == ";":
        notes.append("upload.csv has semicolons, so choose that separator when Moodle asks")
    return Upload(_text(roster, rows), notes)


def canvas_upload(class_rows: Sequence[ClassRow], title: str, roster: Roster | None = None) -> Upload:
    """Canvas's import with our column alone. Without Canvas's own export, the download's people stand in for one."""
    notes = [_ANONYMOUS] * any(row.student.source == "canvas" and not row.student.people for row in class_rows)
    if not roster or roster.system != "canvas":
        roster, class_rows = _stand_in(class_rows, title)
    rows = _filled(roster, class_rows)[0]
    place, first_grade = roster.column.place, min(column.place for column in roster.shape.columns)
    section = roster.sheet.column(["section"])
    people = first_grade if section is None else section + 1
    # A blank cell would wipe out a grade that Canvas has, so a person with no grade gets no row.
    return Upload(_text(roster, [[*row[:people], row[place]] for row in rows if row[place].strip()]), notes)


def _stand_in(class_rows: Sequence[ClassRow], title: str) -> tuple[Roster, list[ClassRow]]:
    possible = [row.max_score for row in class_rows if row.status == "graded"]
    rows = [TableRow(0, ["Points Possible", "", "", "", "", *possible[:1]])] if possible else []
    people, keyed = [], []
    for class_row in class_rows:
        marks = []
        for mark in class_row.marks:
            person, student = mark.person, class_row.student
            # Moodle's ids are numbers too, and in Canvas they would give the score to somebody else.
            canvas_id = person.lms_id if student.source == "canvas" else ""
            who = (person.name or student.id, canvas_id, person.sid, person.email or person.login)
            rows.append(TableRow(0, [*map(plain_cell, who), "", ""]))
            people.append(Enrolled(str(len(rows)), person, (rows[-1],)))
            marks.append(replace(mark, listed_as=people[-1].key))
        keyed.append(class_row.with_marks(marks))
    header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", plain_cell(title) or "Assignment"]
    column = GradeColumn(len(header) - 1, title, title)
    return Roster(Spreadsheet("canvas.csv", header, rows), Shape("canvas", {}, [column]), people, column), keyed


def _filled(roster: Roster, class_rows: Sequence[ClassRow]) -> tuple[list[list[str]], list[str]]:
    """The header and the rows, and what the staff must know about them."""
    sheet, place = roster.sheet, roster.column.place
    is_new = place == len(sheet.header)
    rows = {id(row): row.cells + [""] * is_new for row in sheet.rows}
    places = {place, *(column.place for column in roster.shape.columns)}
    spelled = [roster.column.points, *(cells[one] for cells in rows.values() for one in places)]
    decimal = "," if any(re.fullmatch(r"[\d. ]+,\d\d?", tidy(cell)) for cell in spelled) else "."
    marks = {mark.listed_as: (mark, row) for row in class_rows for mark in row.marks if not mark.doubtful}
    remarks = defaultdict(list)
    for enrolled in roster.people:
        if enrolled.key in marks:
            mark, class_row = marks[enrolled.key]
            old = tidy(rows[id(enrolled.rows[0])][place])
            new, remark = _cell(roster, mark, class_row, old)
            for row in enrolled.rows if new else ():
                rows[id(row)][place] = new.replace(".", decimal)
            if remark:
                remarks[remark].append(person_name(enrolled.person) + (f" (had {old})" if old else ""))
    notes = [f"{remark}: {'; '.join(names)}" for remark, names in remarks.items()]
    return [sheet.header + [plain_cell(roster.column.heading)] * is_new, *rows.values()], notes


def _cell(roster: Roster, mark: Mark, class_row: ClassRow, old: str) -> tuple[str, str]:
    """What to write, or "" to leave the cell; and a remark, if the staff must hear of it."""
    system = roster.system
    if mark.excused:
        if system in ("canvas", "plain"):
            return _EXCUSED, ""
        return "", f"{system.title()} takes no excuse from a file, so excuse these there yourself"
    if mark.score is None:
        return "", "these have no grade, so their cells are as they were"
    is_decided = any(step.kind == "override" for step in mark.adjustments)
    if not is_decided and old.upper() in (_EXCUSED, "EXEMPT"):
        return "", "these are excused in the roster, and stay so"
    if not is_decided and class_row.student.source == "roster" and old not in ("", "-") and read_number(old) != 0:
        return "", "these have no hand-in here, and keep what the roster has"
    points = read_number(roster.column.points)
    score = mark.score * points / class_row.worth if points and class_row.worth else mark.score
    if points and round(score, 2) > points and system == "moodle":
        return number(points), f"Moodle skips a grade above the maximum, so these are cut down to {number(points)}"
    if points and round(score, 2) > points and system == "brightspace":
        return number(score), "Brightspace takes these only if the grade item has Can Exceed set"
    had = read_number(old)
    return number(score), "these had another grade, which is replaced" if had not in (None, round(score, 2)) else ""


def _text(roster: Roster, rows: list[list[str]]) -> str:
    """Always UTF-8. No LMS expects tabs in a .csv, and only two of them take semicolons."""
    sheet = roster.sheet
    is_kept = roster.system == "plain" or (sheet.delimiter == ";" and roster.system in ("canvas", "moodle"))
    return "\ufeff" * sheet.marked + as_csv(rows, sheet.delimiter if is_kept else ",", sheet.newline)
