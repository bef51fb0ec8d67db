"""The class's scores as CSV."""

from collections.abc import Iterable

from lampgrade.reports import adjusted
from lampgrade.reports.class_rows import ClassRow, group_names
from lampgrade.reports.record import Result
from lampgrade.reports.text import as_csv, line, number

# What starts a formula in a spreadsheet, with the full-width forms that some locales accept.
_FORMULA = tuple("=+-@＝＋－＠")


def gradebook(results: Iterable[Result | ClassRow]) -> str:
    """A row for each submission, and a column for each group."""
    class_rows = [ClassRow.of(result) for result in results]
    groups = group_names(class_rows)
    rows = [["student", "score", "max_score", *map(plain_cell, groups)]]
    rows += [[plain_cell(s.student.id), s.score, s.max_score, *s.scores(groups)] for s in class_rows]
    return as_csv(rows)


def roster(results: Iterable[Result | ClassRow]) -> str:
    """A row for each person, so several for a team. Columns are only ever added at the end."""
    rows = [
        "student name email sid lms_id late status score max_score raw_score adjustments login submitted held".split()
    ]
    for class_row in map(ClassRow.of, results):
        for mark in class_row.marks:
            person = mark.person
            who = map(plain_cell, (class_row.student.id, person.name, person.email, person.sid, person.lms_id))
            status = "excused" if mark.excused else class_row.status
            score = "" if mark.score is None else number(mark.score)
            more = map(
                plain_cell, ("; ".join(map(adjusted.step, mark.adjustments)), person.login, class_row.student.submitted)
            )
            doubt = mark.held.kind if mark.held else ""
            rows.append([*who, mark.late, status, score, class_row.max_score, class_row.earned, *more, doubt])
    return as_csv(rows)


def held(class_rows: Iterable[ClassRow]) -> str:
    """A row for each person whose grade is kept out of the uploads."""
    rows = ["student person score doubt reason settled_by".split()]
    for class_row in class_rows:
        for mark in class_row.marks:
            if hold := mark.held:
                who = class_row.student.id, adjusted.person_name(mark.person)
                score = "" if mark.score is None else number(mark.score)
                rows.append([*map(plain_cell, who), score, *map(plain_cell, (hold.kind, hold.reason, hold.settled_by))])
    return as_csv(rows)


def plain_cell(text: str) -> str:
    """Text that no spreadsheet will run."""
    text = line(text)
    return "'" + text if text.lstrip().startswith(_FORMULA) else text
