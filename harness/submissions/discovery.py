"""Finds who handed in what. Every name in the download goes to a student or into a note."""

from pathlib import Path

from lampgrade.harness.submissions import canvas, gradescope, ids, limits, moodle, wrappers
from lampgrade.harness.submissions.archives import members
from lampgrade.harness.submissions.entries import Entry, walk
from lampgrade.harness.submissions.errors import BadDownload, Refused
from lampgrade.harness.submissions.items import Item, top_items
from lampgrade.harness.submissions.model import Roster, Submission
from lampgrade.harness.submissions.paths import printable, show, show_all, stem
from lampgrade.reports.record import Student


def discover(source: Path, work: Path) -> Roster:
    """The class in a folder or an archive. `work` is an empty folder, and must outlive every `collect`."""
    where = printable(str(source))
    notes: list[str] = []
    try:
        submissions = _submissions(_class_items(source, work, notes), notes)
    except OSError as error:
        raise BadDownload(f"{where} cannot be read: {error.strerror}.") from error
    except Refused as error:
        raise BadDownload(str(error)) from error
    if not submissions:
        advice = "Expected a folder or an archive for each student, or a Gradescope, Canvas or Moodle download."
        raise BadDownload(" ".join([f"{where} holds no submission.", advice, *notes]))
    return Roster(ids.with_unique_ids(submissions, notes), notes)


def single(folder: Path) -> Submission:
    """One student's folder."""
    try:
        entries = walk(folder)
    except OSError as error:
        raise BadDownload(f"{printable(str(folder))} cannot be read: {error.strerror}.") from error
    name = printable(folder.resolve().name)
    return Submission(Student(ids.safe(name)), name, tuple(entries))


def _class_items(source: Path, work: Path, notes: list[str]) -> list[Item]:
    budget = limits.Allowance(limits.CLASS_BYTES, limits.CLASS_NAMES)
    if source.is_file():
        entries = members(Entry((printable(str(source)),), "file", str(source.absolute())), work, budget)
    else:
        entries = walk(source)
    *outer, items = wrappers.unwrap(top_items(entries), stem(source.resolve().name), work, budget)
    for level in outer:
        _note_strays(level, notes)
    if outer and not wrappers.is_lms(items):
        path = tuple(item.name for level in outer for item in level if item.is_holder)
        notes.append(f"Took {show(path)} for the whole class, and each folder or archive in it for a student.")
    return items


def _submissions(items: list[Item], notes: list[str]) -> list[Submission]:
    from_gradescope, items = gradescope.claim(items, notes)
    from_moodle, items = moodle.claim(items)
    from_canvas, items = canvas.claim(items)
    from_lms = [*from_gradescope, *from_moodle, *from_canvas]
    holders = [item for item in items if item.is_holder]

    _note_strays(items, notes)
    if from_lms and holders:
        names = show_all((item.name,) for item in holders)
        notes.append(f"These are not named like the rest of the download, and each is graded as a student: {names}.")
    if wrappers.is_project(items):
        notes.append("The folders are named like the parts of one project. Check that each is a student's.")
    for item in holders:
        if item.is_folder and wrappers.is_lms(top_items(item.contents())):
            notes.append(f"{show((item.name,))} is graded as one student, but looks like a class. Grade it by itself.")
    submissions = from_lms + [Submission(Student(item.stem), item.name, item.contents()) for item in holders]
    if len(submissions) == 1:
        notes.append(f"Found only one submission, {show((submissions[0].origin,))}.")
    return submissions


def _note_strays(items: list[Item], notes: list[str]) -> None:
    for item in items:
        if not item.is_holder and item.name != ".git":
            name = show(item.entries[0].parts if item.name in ("..", "/") else (item.name,))
            notes.append(f"{name} is not graded. If it is a student's work, put it in a folder named after them.")
