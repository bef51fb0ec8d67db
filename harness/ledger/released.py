"""Opens the folders of the releases 451fefa and f63dee5, which kept each student's result but not their files."""

import csv
import hashlib
from contextlib import suppress
from pathlib import Path

import msgspec
from msgspec.structs import replace

from lampgrade.harness.grading.assignment import Assignment, scripts_on_path
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.job import Grading
from lampgrade.harness.grading.staff_files import digest_of
from lampgrade.harness.ledger.folder import published_results
from lampgrade.harness.ledger.ledger import Ledger
from lampgrade.harness.ledger.settings import Settings
from lampgrade.harness.lms.systems import read_roster
from lampgrade.harness.publishing.cells import Cell, cell_key, plain
from lampgrade.harness.publishing.hand_ins import HandIn
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_bytes, read_text
from lampgrade.harness.support.spreadsheet import TABLE_BYTES
from lampgrade.reports import codec
from lampgrade.reports.adjusted import raw_score

_GROUP = "name points suites generated modes tags visibility all_or_nothing extra_credit budget"
_GENERATED = "mode seed count size"
_LIMITS = "memory processes file_size output startup build"


def adopt_rows(ledger: Ledger) -> None:
    """Enters each published result in the ledger, as a hand-in with no files."""
    for result in published_results(ledger.folder.parent):
        if (student := result.student) and student.source != "roster":
            key = hashlib.sha256(ascii((student.id, result.submission_digest)).encode()).hexdigest()
            hand_in = HandIn(student, key, origin=student.id)
            raw = replace(result, score=raw_score(result), raw_score=None, adjustments=(), marks=())
            ledger.add_without_files(hand_in, codec.encode(raw))


def adopt_settings(out: Path, settings: Settings) -> Settings:
    """With what the published files show of the last run: the title in canvas.csv, and the cells of upload.csv."""
    if not settings.assignment_file:  # The first release remembered nothing.
        with suppress(BadInput, csv.Error, IndexError):
            title = next(csv.reader(read_text(out / "canvas.csv", TABLE_BYTES).splitlines() or [""]))[5]
            return replace(settings, canvas_title="" if title == settings.assignment else title)
    with suppress(BadInput, ValueError):
        if export := settings.read_roster():
            upload = read_roster("", read_bytes(out / "upload.csv", TABLE_BYTES), "", export.column.heading)
            cells = {}
            for before, after in zip(export.people, upload.people, strict=True):
                old, new = export.cell(before), upload.cell(after)
                cells[cell_key(export, before)] = Cell(plain(old)).after(new if new != old else "")
            return replace(settings, cells=cells, last_column=export.column.id or export.column.title)
    return settings


def digests(grading: Grading, name: str) -> list[str]:
    """What the two releases would give as the digest of this assignment, were it called `name`.

    They hashed the `repr` of their own records, so those are spelled here with just the fields that they had then.
    """
    assignment, how = grading.assignment, grading.assignment.implementation
    start = msgspec.json.encode(["0.1.0", name, assignment.starter])
    files = ascii([assignment.build, assignment.wanted, list(map(str, assignment.readable))])
    limits = _record("LimitsSpec", how.limits, _LIMITS)
    errors = {kind: next(iter(patterns.values()), "") for kind, patterns in how.errors.items()}
    first = [start, ascii([how.commands, how.answers, errors, limits]), files]
    second = [start, _fingerprint(assignment, limits), files]
    second.append(digest_of([*assignment.named_files(), *scripts_on_path(assignment)]))
    second.append(msgspec.json.encode(assignment.solution if assignment.auto_timeout else None))
    for group in assignment.groups:
        syllabus = ascii([sorted(group.syllabus.without), group.syllabus.semantics, len(group.left_out)])
        first += [_group(group, "", ""), _cases(group)]
        second += [_group(group, "without with_", "without"), syllabus, _cases(group)]
    found = [
        hashlib.sha256(b"".join(part if isinstance(part, bytes) else str(part).encode() for part in parts)).hexdigest()
        for parts in (first, second)
    ]
    if assignment.readable:
        found[1] = digest_of(assignment.readable, grading.confinement.hidden, found[1])
    return found


class _Verbatim(str):
    def __repr__(self) -> str:
        return self


def _record(name: str, value: object, fields: str, **others: object) -> _Verbatim:
    shown = (f"{field}={others.get(field, getattr(value, field))!a}" for field in fields.split())
    return _Verbatim(f"{name}({', '.join(shown)})")


def _fingerprint(assignment: Assignment, limits: _Verbatim) -> str:
    how = assignment.implementation
    book = how.phrasebook
    spelling = book and [book.send, book.notation and book.notation.fingerprint]
    dialogue = how.dialogue and _record("Dialogue", how.dialogue, "start marker")
    talk = [how.commands, how.answers, how.errors, how.ignore, limits, dialogue, spelling]
    return ascii([*talk, sorted(how.syllabus.without), how.syllabus.semantics])


def _group(group: Group, more: str, more_generated: str) -> str:
    spec = group.spec
    generated = spec.generated and _record("GeneratedSpec", spec.generated, f"{_GENERATED} {more_generated}")
    return _record("GroupSpec", spec, f"{_GROUP} {more}", suites=[], generated=generated)


def _cases(group: Group) -> bytes:
    return b"".join(
        case.question.request
        + ascii(
            [case.key, _record("Answer", case.expected, "text error"), case.points, case.timeout, case.twin]
        ).encode()
        + ascii([case.exact_functions, case.tags]).encode()
        for case in group.cases
    )
