"""The files that cover a whole class, which every run of `grade` writes afresh from the stored results."""

from collections.abc import Sequence

from lampgrade.harness.ledger.store import Store
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.publishing.feedback_zip import feedback_zip
from lampgrade.harness.publishing.upload import canvas_upload, upload
from lampgrade.reports import gradebook, html
from lampgrade.reports.class_rows import ClassRow

CLASS_FILES = ("gradebook.csv", "roster.csv", "report.html", "upload.csv", "canvas.csv", "feedback.zip")


def write_class_files(
    store: Store, students: Sequence[str], roster: Roster | None, canvas_title: str, name: str, notes: list[str]
) -> list[str]:
    """Gives the names of the files written. One that is no longer called for is removed, as it would go stale."""
    class_rows = [ClassRow.of(result) for result in store.results(students)]
    files: dict[str, str | bytes] = {
        "gradebook.csv": gradebook.gradebook(store.results(students)),
        "roster.csv": gradebook.roster(store.results(students)),
        "report.html": html.report(store.results(students)),
    }
    if roster:
        files["upload.csv"], remarks = upload(roster, class_rows)
        notes += remarks
    from_canvas = any(row.student.source == "canvas" for row in class_rows) or (roster and roster.system == "canvas")
    if canvas_title or from_canvas:
        files["canvas.csv"], remarks = canvas_upload(class_rows, canvas_title or name, roster)
        notes += remarks
        if not roster or roster.system != "canvas":
            notes.append("canvas.csv is not scaled to Canvas's points; for that, give Canvas's export as --roster")
    archive, remarks = feedback_zip(class_rows, roster, store.feedback)
    notes += remarks
    if archive:
        files["feedback.zip"] = archive
    for file in CLASS_FILES:
        if file in files:
            store.files.write(file, files[file])
        elif store.files.knows(file) or file == "canvas.csv":  # which the first release wrote, with no log
            store.files.remove(file)
    return [file for file in CLASS_FILES if file in files]
