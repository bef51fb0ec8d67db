"""The class's scores as CSV."""

import csv
import io
from collections.abc import Iterable

from lampgrade.reports.class_rows import ClassRow, group_names
from lampgrade.reports.record import Person, Result
from lampgrade.reports.text import line

# What starts a formula in a spreadsheet, with the full-width forms that some locales accept.
_FORMULA = tuple("=+-@＝＋－＠")


def gradebook(results: Iterable[Result]) -> str:
    """A row for each submission, and a column for each group."""
    class_rows = [ClassRow.of(result) for result in results]
    groups = group_names(class_rows)
    rows = [["student", "score", "max_score", *map(_cell, groups)]]
    rows += [[_cell(s.student.id), s.score, s.max_score, *s.scores(groups)] for s in class_rows]
    return _csv(rows)


def roster(results: Iterable[Result]) -> str:
    """A row for each person, so several for a team."""
    rows = [["student", "name", "email", "sid", "lms_id", "late", "status", "score", "max_score"]]
    for class_row in map(ClassRow.of, results):
        student = class_row.student
        for person in student.people or (Person(),):
            who = map(_cell, (student.id, person.name, person.email, person.sid, person.lms_id))
            rows.append([*who, "yes" if student.late else "no", class_row.status, class_row.score, class_row.max_score])
    return _csv(rows)


def canvas(results: Iterable[Result], title: str) -> str:
    """Canvas's gradebook import. A `title` such as "Homework 3 (1234)" names an assignment that exists."""
    rows = []
    possible = ""
    for class_row in map(ClassRow.of, results):
        student = class_row.student
        possible = possible or (class_row.max_score if class_row.status == "graded" else "")
        for person in student.people or (Person(),):
            # Moodle's ids are numbers too, and in Canvas they would give the score to somebody else.
            canvas_id = person.lms_id if student.source == "canvas" else ""
            who = map(_cell, (person.name or student.id, canvas_id, person.sid, person.email))
            rows.append([*who, "", class_row.score])
    header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", _cell(title)]
    points = [["Points Possible", "", "", "", "", possible]] if possible else []
    return _csv([header, *points, *rows])


def _cell(text: str) -> str:
    text = line(text)
    return "'" + text if text.lstrip().startswith(_FORMULA) else text


def _csv(rows: list[list[str]]) -> str:
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(rows)
    return out.getvalue()
