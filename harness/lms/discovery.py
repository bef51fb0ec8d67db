"""Finds who handed in what. Every name in the download goes to a student or into a note."""

import re
from pathlib import Path

from lampgrade.harness.lms.items import Item, top_items
from lampgrade.harness.lms.system import Hints
from lampgrade.harness.lms.systems import claim, is_download
from lampgrade.harness.submissions import ids, limits
from lampgrade.harness.submissions.archives import members
from lampgrade.harness.submissions.entries import Entry, walk
from lampgrade.harness.submissions.errors import BadDownload, Refused
from lampgrade.harness.submissions.model import Download, Submission
from lampgrade.harness.submissions.paths import is_document, printable, show, show_all, stem
from lampgrade.reports.record import Student

_NO_HINTS = Hints()


def discover(source: Path, work: Path, hints: Hints = _NO_HINTS) -> Download:
    """The class in a folder or an archive. `work` is an empty folder, and must outlive every `collect`."""
    where = printable(str(source))
    notes: list[str] = []
    try:
        submissions = _submissions(_class_items(source, work, hints, notes), hints, notes)
    except OSError as error:
        raise BadDownload(f"{where} cannot be read: {error.strerror}.") from error
    except BadDownload as error:
        raise BadDownload(f"{where}: {error}") from error
    except Refused as error:
        raise BadDownload(str(error)) from error
    if not submissions:
        advice = "Expected a folder or an archive for each student, or the download of an LMS or of Gradescope."
        raise BadDownload(" ".join([f"{where} holds no submission.", advice, *notes]))
    return Download(ids.with_unique_ids(submissions, notes), notes)


def _class_items(source: Path, work: Path, hints: Hints, notes: list[str]) -> list[Item]:
    budget = limits.ReadLimit(limits.CLASS_BYTES, limits.CLASS_NAMES)
    if source.is_file():
        entries = members(Entry((printable(str(source)),), "file", str(source.absolute())), work, budget)
    else:
        entries = walk(source)
    *outer, items = _unwrap(top_items(entries), stem(source.resolve().name), work, budget, hints)
    for level in outer:
        _note_strays(level, notes)
    if outer and not is_download(items, hints):
        path = tuple(item.name for level in outer for item in level if item.is_holder)
        notes.append(f"Took {show(path)} for the whole class, and each folder or archive in it for a student.")
    return items


def _submissions(items: list[Item], hints: Hints, notes: list[str]) -> list[Submission]:
    _note_encodings(items, notes)
    from_lms, items = claim(items, hints, notes)
    holders = [item for item in items if item.is_holder]

    _note_strays(items, notes)
    if from_lms and holders:
        names = show_all((item.name,) for item in holders)
        notes.append(f"These are not named like the rest of the download, and each is graded as a student: {names}.")
    if _is_project(items):
        notes.append("The folders are named like the parts of one project. Check that each is a student's.")
    for item in holders:
        if item.is_folder and is_download(top_items(item.contents()), hints):
            notes.append(f"{show((item.name,))} is graded as one student, but looks like a class. Grade it by itself.")
    submissions = from_lms + [Submission(Student(item.stem), item.name, item.contents()) for item in holders]
    if len({one.origin for one in submissions}) == 1:
        notes.append(f"Found only one submission, {show((submissions[0].origin,))}.")
    return submissions


def _note_encodings(items: list[Item], notes: list[str]) -> None:
    guessed = [item for item in items if item.entries[0].code_page and not item.name.isascii()]
    if guessed:
        code_page, names = guessed[0].entries[0].code_page, show_all((item.name,) for item in guessed)
        notes.append(f"These names are not UTF-8, and were read in the code page {code_page}, so check them: {names}.")
    if spelled := [(item.name,) for item in items if re.search(r"\\x[89a-f][0-9a-f]", item.name)]:
        notes.append(f"These names are not UTF-8, and are kept apart by their bytes: {show_all(spelled)}.")


def _note_strays(items: list[Item], notes: list[str]) -> None:
    for item in items:
        if not item.is_holder and item.name != ".git":
            name = show(item.entries[0].parts if item.name in ("..", "/") else (item.name,))
            notes.append(f"{name} is not graded. If it is a student's work, put it in a folder named after them.")


_PROJECT_FOLDER = re.compile(
    r"src|source|lib|bin|app|include|tests?|docs?|examples?|scripts|build|backup|old|part[-_ ]?[0-9]", re.IGNORECASE
)


def _unwrap(items: list[Item], name: str, work: Path, budget: limits.ReadLimit, hints: Hints) -> list[list[Item]]:
    """The levels from `items` down to the class. All but the last hold one wrapper, and perhaps stray files."""
    levels, depth = [items], 1
    while len(levels) <= limits.NESTING and not is_download(levels[-1], hints):
        holders = [item for item in levels[-1] if item.is_holder]
        if len(holders) != 1 or not (holders[0].is_folder or holders[0].is_file):
            break
        lone = holders[0]
        try:
            inner = top_items(members(lone.entries[0], work, budget) if lone.is_file else lone.contents())
        except Refused:
            break
        levels.append(inner)
        named_as_class = lone.stem == name or "submissions" in lone.name.lower()
        if is_download(inner, hints) or _is_class(inner, named_as_class):
            depth = len(levels)
        elif _program_files(inner):
            break
    return levels[:depth]


def _is_project(items: list[Item]) -> bool:
    """Whether the folders are named as the parts of one program are."""
    holders = [item for item in items if item.is_holder]
    usual = sum(_PROJECT_FOLDER.fullmatch(item.stem) is not None for item in holders)
    return usual > 0 and 3 * usual >= len(holders)


def _is_class(items: list[Item], named_as_class: bool) -> bool:
    holders = sum(item.is_holder for item in items)
    if _is_project(items):
        return False
    if named_as_class:
        return holders > _program_files(items)
    # A class may have a grading script beside its students, but far more students than scripts.
    signs_of_project = _program_files(items) + any(item.name == ".git" for item in items)
    return holders >= 2 + 2 * signs_of_project


def _program_files(items: list[Item]) -> int:
    return sum(item.is_file and not item.is_holder and not is_document(item.name) for item in items)
