"""The files that go back to an LMS. A cell for which we have no sure grade stays as it was exported."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from lampgrade.harness.lms.canvas import PEOPLE_HEADINGS
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.lms.systems import CANVAS, system_of
from lampgrade.harness.publishing.cells import Cell, Cells, cell_key, cell_of, plain
from lampgrade.harness.submissions import File
from lampgrade.harness.submissions.zipping import zipped
from lampgrade.harness.support.spreadsheet import read_number, tidy
from lampgrade.reports.adjusted import person_name
from lampgrade.reports.class_rows import ClassRow
from lampgrade.reports.gradebook import plain_cell
from lampgrade.reports.record import Mark
from lampgrade.reports.text import as_csv, number

_ANONYMOUS = (
    "canvas.csv cannot be imported for an anonymous download, since Canvas never matches an anonymous id; "
    "turn anonymous grading off and download again, or enter the scores in SpeedGrader"
)


class Upload(NamedTuple):
    text: str
    notes: list[str]


class _Filled(NamedTuple):
    rows: list[list[str]]  # with the header
    notes: list[str]
    cells: dict[str, Cell]


def upload(roster: Roster, class_rows: Sequence[ClassRow], earlier: Cells) -> tuple[Upload, Cells]:
    """The roster with our column filled in; and what the next run must know of that column."""
    filled, column, system = _fill(roster, class_rows, earlier), roster.column, roster.system
    worth = read_number(column.points)
    scale = f"out of {number(worth)}" if worth else "unscaled, as the file gives it no points"
    notes = [f"upload.csv has the grades in the column `{column.heading}`, {scale}", *filled.notes]
    if system.keys and len(roster.shape.columns) > 1:
        instead = "upload canvas.csv, which has only this column" if system is CANVAS else "export only this column"
        notes.append(
            f"upload.csv has the other assignments' grades as they were exported; if any has changed since, {instead}"
        )
    if system.advice:
        notes.append(system.advice)
    if system.has_one_column and roster.sheet.delimiter == ";":
        notes.append("upload.csv has semicolons, so choose that separator when you import it")
    return Upload(_text(roster, filled.rows), notes), {**earlier, **filled.cells}


def canvas_upload(
    class_rows: Sequence[ClassRow], title: str, roster: Roster | None = None, earlier: Cells | None = None
) -> Upload:
    """Canvas's import with our column alone. A blank cell would wipe out a grade, so someone with none gets no row."""
    is_anonymous = any(row.student.source == "canvas" and not row.student.people for row in class_rows)
    notes = [_ANONYMOUS] if is_anonymous else []
    if not roster or roster.system is not CANVAS:
        return Upload(as_csv(_without_export(class_rows, title)), notes)
    place, section = roster.column.place, roster.sheet.column(["section"])
    people = min(column.place for column in roster.shape.columns) if section is None else section + 1
    rows = _fill(roster, class_rows, earlier or {}).rows
    return Upload(_text(roster, [[*row[:people], row[place]] for row in rows if row[place].strip()]), notes)


def _without_export(class_rows: Sequence[ClassRow], title: str) -> list[list[str]]:
    possible = [["Points Possible", "", "", "", "", row.max_score] for row in class_rows if row.status == "graded"]
    rows = [[*PEOPLE_HEADINGS, plain_cell(title) or "Assignment"], *possible[:1]]
    for row in class_rows:
        # Moodle's ids are numbers too, and in Canvas they would give the score to somebody else.
        canvas_ids = [person.lms_id for person in row.student.people] if row.student.source == "canvas" else []
        for mark in row.marks:
            person = mark.person
            canvas_id = person.lms_id if person.lms_id in canvas_ids else ""
            who = (person.name or row.student.id, canvas_id, person.sid, person.email or person.login)
            grade = CANVAS.excused if mark.excused else "" if mark.score is None else number(mark.score)
            if grade and not mark.doubtful:
                rows.append([*map(plain_cell, who), "", grade])
    return rows


def _fill(roster: Roster, class_rows: Sequence[ClassRow], earlier: Cells) -> _Filled:
    sheet, place = roster.sheet, roster.column.place
    added = [plain_cell(roster.column.heading)] if place == len(sheet.header) else []
    rows = {row.line: [*row.cells, *("" for _ in added)] for row in sheet.rows}
    marks = {mark.listed_as: (mark, row) for row in class_rows for mark in row.marks if not mark.doubtful}
    decimal, remarks, cells = _decimal_mark(roster), defaultdict(list), {}
    for enrolled in roster.people:
        cell, new, remark = cell_of(roster, enrolled, earlier), "", ""
        if enrolled.key in marks:
            mark, class_row = marks[enrolled.key]
            new, remark = new_value(roster, cell, mark, class_row.worth)
        for row in enrolled.rows if new else ():
            rows[row.line][place] = new.replace(".", decimal)
        if remark:
            had = f" (had {roster.cell(enrolled)})" if cell.exported else ""
            remarks[remark].append(person_name(enrolled.person) + had)
        cells[cell_key(roster, enrolled)] = cell.after(new)
    notes = [f"{remark}: {'; '.join(names)}" for remark, names in remarks.items()]
    return _Filled([[*sheet.header, *added], *rows.values()], notes, cells)


def new_value(roster: Roster, cell: Cell, mark: Mark, worth: float) -> tuple[str, str]:
    """What to write, or "" to leave the cell; and a remark, if the staff must hear of it."""
    system, is_overridden = roster.system, any(step.kind == "override" for step in mark.adjustments)
    if mark.excused:
        by_hand = f"{system.name.title()} takes no excuse from a file, so excuse these there yourself"
        return system.excused, "" if system.excused else by_hand
    if mark.score is None:
        return "", "these have no grade, so their cells are as they were"
    if cell.is_excused and not is_overridden:
        return "", "these are excused in the roster, and stay so"
    if cell.is_graded_by_hand and not mark.late and not is_overridden:
        return "", "these have no hand-in here, and keep what the roster has"
    points = read_number(roster.column.points)
    score = round(mark.score * points / worth if points and worth else mark.score, 2)
    if points and score > points and system.above_maximum:
        return number(points if system.has_maximum else score), system.above_maximum
    is_replaced = (
        cell.origin != "ours" and read_number(cell.exported) is not None and cell.exported != plain(str(score))
    )
    return number(score), "these had another grade, which is replaced" if is_replaced else ""


def _decimal_mark(roster: Roster) -> str:
    """That of the other grades. A plain roster's other columns could hold anything, such as the sections 1,2."""
    sheet = roster.sheet
    columns = roster.shape.columns if roster.system.keys or sheet.delimiter == ";" else [roster.column]
    cells = [cell for row in sheet.rows for column in columns for cell in row.cells[column.place : column.place + 1]]
    return "," if any(re.fullmatch(r"[\d. ]+,\d\d?", tidy(cell)) for cell in [roster.column.points, *cells]) else "."


def _text(roster: Roster, rows: list[list[str]]) -> str:
    """Always UTF-8."""
    sheet = roster.sheet
    text = as_csv(rows, sheet.delimiter if sheet.delimiter in roster.system.delimiters else ",", sheet.newline)
    return f"\ufeff{text}" if sheet.marked else text


def feedback_zip(
    class_rows: Sequence[ClassRow], roster: Roster | None, feedback: Callable[[str], bytes]
) -> bytes | None:
    """None if no LMS would take one. `feedback` gives a student's file by their id. It tells the grade, so none goes
    out for a hand-in that is held."""
    files: dict[str, File] = {}
    for row in class_rows:
        if row.student.source == "roster" or any(mark.doubtful for mark in row.marks):
            continue
        names = system_of(row.student).feedback_names(row.student, row.student.people)
        if roster and not names:
            names = roster.system.feedback_names(row.student, [mark.person for mark in row.marks if mark.listed_as])
        files |= {name: File(feedback(row.student.id), False) for name in names}
    return zipped(files) if files else None
