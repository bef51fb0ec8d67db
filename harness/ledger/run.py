"""One run of `grade`: take in a download, grade what is not current, and publish everything.

A bad file or a failed proof stops it before the folder has changed.
"""

from contextlib import ExitStack, suppress
from datetime import datetime, timezone
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.job import Confinement, Grading
from lampgrade.harness.grading.proving import prove
from lampgrade.harness.ledger import released
from lampgrade.harness.ledger.folder import UNFINISHED, locked, uninterrupted
from lampgrade.harness.ledger.ledger import Ledger
from lampgrade.harness.ledger.outputs import SCORES, Published, publish
from lampgrade.harness.ledger.raw_results import RawResults
from lampgrade.harness.ledger.settings import Flags, Settings, compare, recall, updated
from lampgrade.harness.lms.discovery import discover
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.lms.system import Hints
from lampgrade.harness.publishing.grades import Gradebook
from lampgrade.harness.publishing.hand_ins import HandIn
from lampgrade.harness.submissions.paths import printable
from lampgrade.harness.support import scratch
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.moments import time_or_none
from lampgrade.harness.support.progress import doing, progress
from lampgrade.reports.text import brief


class Request(NamedTuple):
    assignment: Assignment
    source: Path | None  # the download; None grades what the folder has
    out: Path
    flags: Flags
    sandbox: str | None
    force: bool = False
    workers: int | None = None
    scheduler: str | None = None


class Outcome(NamedTuple):
    assignment: Assignment  # as its proof left it
    published: Published
    raw: RawResults
    hand_ins: int  # those that may count
    notes: list[str]


def grade_class(request: Request) -> Outcome:
    assignment, out, notes = request.assignment, request.out, list[str]()
    if assignment.late and not assignment.late.due:
        raise BadInput(
            f"{assignment.sources[0]}: `late` needs a `due`, which only Gradescope's autograder can do without"
        )
    with scratch.folder() as work, ExitStack() as stack:
        if exists := out.exists():  # A new folder is made only once the download and the tables have been read.
            stack.enter_context(locked(out))
        ledger = Ledger(out)
        stack.callback(ledger.roll_back)
        earlier = _earlier_settings(request, ledger, work, notes)
        fresh = Settings.of(assignment, out)
        settings = updated(earlier or fresh, fresh, request.flags, notes)
        roster, decisions = settings.read_roster(), settings.decisions()
        if roster:
            settings = replace(settings, last_column=roster.column.id or roster.column.title)
        if request.source:
            with doing("Reading the submissions"):
                download = discover(request.source, work, _hints(settings, roster, ledger))
                if not exists:
                    stack.enter_context(locked(out))
                notes += download.notes
                added = ledger.add(printable(request.source.resolve().name), download.submissions, notes)
        elif not (added := ledger.hand_ins):
            raise BadInput(f"{out} holds no hand-ins yet, so give the SUBMISSIONS")
        gradebook = Gradebook(ledger.hand_ins, roster, decisions, assignment.late, assignment.attempts == "best")
        ledger.note_times(gradebook.listed_times())
        counted = gradebook.to_grade()
        notes += _remarks(assignment, roster, gradebook, added)

        hidden = [out, work, *filter(None, [request.source]), *settings.tables()]
        grading = Grading(assignment, Confinement.of(request.sandbox, assignment, *hidden))
        submissions = list(filter(None, map(ledger.submission, counted)))
        grading, remarks = prove(grading, out, request.scheduler, submissions, request.force)
        notes += remarks

        raw = RawResults(grading, ledger)
        with uninterrupted():
            (out / UNFINISHED).touch()
            ledger.save()
            settings.save(out)
            if not earlier:
                (out / SCORES).unlink(missing_ok=True)
            if request.force:
                raw.set_aside()
        with progress(len(counted), "submissions", "Grading") as tick:
            raw.update(counted, request.workers, request.scheduler, tick)
        rows = gradebook.rows(assignment.name, raw.brief, raw.lacks, settings.cells, datetime.now(timezone.utc))
        results = (row.marked(raw.whole(row.hand_in)) for row in rows)
        with doing("Writing the grades and reports"):
            published = publish(out, results, gradebook.table(rows), settings, roster, notes)
    return Outcome(grading.assignment, published, raw, len(counted), notes)


def _earlier_settings(request: Request, ledger: Ledger, work: Path, notes: list[str]) -> Settings | None:
    """None if the folder is new, or was of another homework, whose hand-ins and flags must not reach this one."""
    out, source, name = request.out, request.source, request.assignment.name
    if not (earlier := recall(out)):
        return None
    verdict = compare(earlier, request.assignment, out)
    if verdict != "same" and source:
        hints = Hints(request.flags["layout"] or earlier.layout or "auto")
        with suppress(BadInput):
            verdict = "same" if ledger.has_most_of(discover(source, work, hints).submissions) else verdict
        if verdict == "unclear":
            raise BadInput(
                f"{out} holds `{earlier.assignment}`, and `{name}` may be that homework or another. If it is another, "
                "give another --out. If it is the same, run this once without the SUBMISSIONS, and then with them."
            )
        if verdict == "other":
            forgot = f", and forgot its {', '.join(flags)}" if (flags := earlier.flags(request.flags)) else ""
            notes.append(f"this folder held another assignment, {earlier.assignment}; moved that to history/{forgot}")
            ledger.restart()
            return None
    if ledger.is_new:
        released.adopt_rows(ledger)
        return released.adopt_settings(out, earlier)
    return earlier


def _hints(settings: Settings, roster: Roster | None, ledger: Ledger) -> Hints:
    titles = {settings.assignment, *(one.title for one in ledger.hand_ins if one.title and not one.doubt)}
    return Hints(settings.layout or "auto", roster, titles | {roster.column.title} if roster else titles)


def _remarks(assignment: Assignment, roster: Roster | None, gradebook: Gradebook, added: list[HandIn]) -> list[str]:
    """What the staff may like to know. Nothing that puts a grade in doubt belongs here, since that holds the grade."""
    notes, counted = [], gradebook.to_grade()
    if kept := sorted({one.student.id for one in counted} - {one.student.id for one in added}):
        notes.append(f"not among these submissions, and kept from earlier downloads: {brief(', '.join(kept), 400)}")
    if absent := [one.label for one in gradebook.members if not one.matches]:
        notes.append(f"on the roster, with no hand-in: {', '.join(absent)}")
    for line in gradebook.unused:
        notes.append(f"{line.place}: the extension is not used, since `{line.student}` is nobody here")
    if roster and roster.sheet.code_page:
        notes.append(f"{roster.sheet.name} is not UTF-8, and was read in the code page {roster.sheet.code_page}")
    if assignment.late and (due := assignment.late.due):
        texts = [one.student.submitted for one in counted] + [
            one.submitted for one in (roster.people if roster else ())
        ]
        if any(time and not time.tzinfo for time in map(time_or_none, texts)):
            notes.append(f"the times of the hand-ins have no zone, and were read in that of `due`, {due.tzinfo}")
    return notes
