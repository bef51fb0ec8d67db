"""The files that a run of `grade` publishes."""

import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from lampgrade.harness.ledger.folder import UNFINISHED, read_result, result_files, result_or_none, uninterrupted
from lampgrade.harness.ledger.publication import Publication
from lampgrade.harness.ledger.settings import Settings
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.lms.systems import CANVAS
from lampgrade.harness.publishing.upload import canvas_upload, feedback_zip, upload
from lampgrade.harness.support.files import write_file
from lampgrade.reports import codec, gradebook, html
from lampgrade.reports.adjusted import has_grade
from lampgrade.reports.class_rows import ClassRow
from lampgrade.reports.feedback import feedback
from lampgrade.reports.record import Result

CLASS_FILES = (
    *("gradebook.csv", "roster.csv", "report.html", "hand-ins.csv", "held.csv"),
    *("upload.csv", "canvas.csv", "feedback.zip"),
)
SCORES = ".scores.json"


class Published(NamedTuple):
    students: list[str]
    files: list[str]  # of CLASS_FILES
    held: int
    moved: dict[str, tuple[float, float]]  # the scores that differ from those that were last published


def publish(
    out: Path, results: Iterable[Result], hand_ins: str, settings: Settings, roster: Roster | None, notes: list[str]
) -> Published:
    """A file that is no longer called for is removed, as it would go stale."""
    publication, class_rows, scores = Publication(out), [], {}
    for result in results:
        class_rows.append(ClassRow.of(result))
        _put_student(publication, out, class_rows[-1].student.id, result)
        if has_grade(result):
            scores[class_rows[-1].student.id] = result.score
    students = [row.student.id for row in class_rows]
    for gone in {path.stem for path in result_files(out / "results")}.difference(students):
        _put_student(publication, out, gone, None)
    files: dict[str, str | bytes | None] = {
        "gradebook.csv": gradebook.gradebook(class_rows),
        "roster.csv": gradebook.roster(class_rows),
        "report.html": html.report(read_result(publication.path(f"results/{student}.json")) for student in students),
        "hand-ins.csv": hand_ins,
        "held.csv": gradebook.held(class_rows),
        "feedback.zip": feedback_zip(
            class_rows, roster, lambda id: publication.path(f"feedback/{id}.txt").read_bytes()
        ),
    }
    has_export = roster is not None and roster.system is CANVAS
    if settings.canvas_title or has_export or any(row.student.source == "canvas" for row in class_rows):
        title = settings.canvas_title or settings.assignment
        files["canvas.csv"], remarks = canvas_upload(class_rows, title, roster, settings.cells)
        notes += remarks
        if not has_export:
            notes.append("canvas.csv is not scaled to Canvas's points; for that, give Canvas's export as --roster")
    if roster:
        (files["upload.csv"], remarks), cells = upload(roster, class_rows, settings.cells)
        settings = replace(settings, cells=dict(cells))
        notes += remarks
    for name in CLASS_FILES:
        if files.get(name) or publication.knows(name) or name == "canvas.csv":  # the first release kept no log
            publication.put(name, files.get(name))
    earlier = _last_scores(out)
    with uninterrupted():
        settings.save(out)
        notes += publication.commit()
        write_file(out / SCORES, json.dumps(earlier | scores))
        (out / UNFINISHED).unlink()
    held = sum(mark.held is not None for row in class_rows for mark in row.marks)
    moved = {name: (earlier[name], score) for name, score in scores.items() if earlier.get(name, score) != score}
    return Published(students, [name for name in CLASS_FILES if files.get(name)], held, moved)


def _put_student(publication: Publication, out: Path, student: str, result: Result | None) -> None:
    name = f"results/{student}.json"
    earlier = result_or_none(out / name)
    was_absent = earlier is not None and earlier.student is not None and earlier.student.source == "roster"
    publication.put(name, codec.encode(result) if result else None, history=not was_absent)
    publication.put(f"feedback/{student}.txt", feedback(result) if result else None, keep_edits=True)


def _last_scores(out: Path) -> dict[str, float]:
    with suppress(OSError, ValueError, TypeError, AttributeError):
        return {student: float(score) for student, score in json.loads((out / SCORES).read_bytes()).items()}
    return {}
