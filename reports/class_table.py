"""A class as a table for the terminal."""

from collections.abc import Iterable

from lampgrade.reports.class_rows import ClassRow, group_names, protections
from lampgrade.reports.record import Result
from lampgrade.reports.terminal import paragraphs, table
from lampgrade.reports.text import line


def class_table(results: Iterable[Result]) -> str:
    class_rows = [ClassRow.of(result) for result in results]
    if not class_rows:
        return "No submissions."
    groups = group_names(class_rows)
    rows = [["student", *map(line, groups), "score", "out of", "status"]]
    notes = []
    for class_row in class_rows:
        name = line(class_row.student.id)
        scores = [score or "-" for score in (*class_row.scores(groups), class_row.score)]
        rows.append(
            [name, *scores, class_row.max_score, class_row.status + (", late" if class_row.student.late else "")]
        )
        notes += [f"  {name}: {remark}" for remark in class_row.remarks]
    return paragraphs(
        table(rows, last="left"),
        "\n".join(["Notes:", *notes]) if notes else "",
        "\n".join(f"Sandbox protections: {names}" for names in protections(class_rows)),
    )
