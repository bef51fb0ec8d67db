"""All that `grade` settles before it runs or writes anything, so that a bad file stops it with nothing changed."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from msgspec.structs import replace

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.ledger.classroom import matches_assignment
from lampgrade.harness.ledger.remembered import Remembered, recall, title_in_canvas_csv, updated
from lampgrade.harness.ledger.store import Store
from lampgrade.harness.lms.discovery import discover
from lampgrade.harness.lms.layouts import Layout
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.publishing.marking import check_extensions
from lampgrade.harness.publishing.matching import Matching, is_older, match_hand_ins, older_note
from lampgrade.harness.submissions import Submission
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.moments import time_or_none
from lampgrade.reports.record import Student


@dataclass(frozen=True)
class RunPlan:
    settings: Remembered
    roster: Roster | None
    submissions: list[Submission]  # those of the download that count for someone
    carried: list[str]  # the students of earlier downloads whose results still do
    matching: Matching

    def begin(self, store: Store) -> None:
        """Clears the folder of what is no longer current."""
        earlier = recall(store.folder)
        if earlier and not earlier.is_for(self.settings):
            store.forget_scores()
        for student in store.students():
            if student not in self.matching.terms:
                store.retire(student)
        self.settings.save(store.folder)


def recall_settings(
    store: Store, assignment: Assignment, flags: Mapping[str, str | None], notes: list[str]
) -> Remembered:
    """The flags that were given, over those of the last run, if that was of the same assignment."""
    groups = [(group.spec.name, group.spec.points, [case.key for case in group.cases]) for group in assignment.groups]
    cases = hashlib.sha256(ascii(groups).encode()).hexdigest()
    file = str(assignment.sources[0]).encode(errors="replace").decode()
    fresh = Remembered(assignment.name, file, cases)
    earlier = recall(store.folder)
    if earlier is None:
        some = next(filter(None, map(store.get, store.students())), None)
        title = title_in_canvas_csv(store.folder) if some and matches_assignment(assignment, some) else ""
        earlier = replace(fresh, canvas_title="" if title == assignment.name else title)
    elif not earlier.is_for(fresh):
        if dropped := [flag for flag in earlier.flags() if flags[flag[2:].replace("-", "_")] is None]:
            notes.append(f"this folder held another assignment, {earlier.assignment}; forgot its {', '.join(dropped)}")
        earlier = fresh
    return updated(replace(earlier, assignment_file=file, cases=cases), flags, notes)


def plan_run(
    store: Store, assignment: Assignment, settings: Remembered, source: Path, work: Path, notes: list[str]
) -> RunPlan:
    if assignment.late and not assignment.late.due:
        raise BadInput(
            f"{assignment.sources[0]}: `late` needs a `due`, which only Gradescope's autograder can do without"
        )
    roster, decisions = settings.class_list(), settings.decisions()
    if roster and roster.system != "moodle" and roster.column.title != assignment.name and not settings.column:
        # A column that was taken for being empty is no longer so in the next export.
        settings = replace(settings, column=roster.column.id or roster.column.title)
    check_extensions(decisions, assignment.late)
    canvas_ids = {one.person.lms_id for one in roster.people} if roster and roster.system == "canvas" else set()
    download = discover(source, work, Layout(settings.layout or "auto", canvas_ids))
    current = [submission.student for submission in download.submissions]
    notes += download.notes
    stored = _stored(store, assignment, settings, download.submissions, notes)
    matching = match_hand_ins(current, stored, roster, decisions)
    carried = [student.id for student in stored if student.id in matching.terms]
    notes += [f"{student} is not among these submissions; its row stays in the gradebook" for student in carried]
    notes += matching.notes
    if roster and roster.sheet.code_page:
        notes.append(f"{roster.sheet.name} is not UTF-8, and was read in the code page {roster.sheet.code_page}")
    if assignment.late and assignment.late.due:
        texts = [one.submitted for one in current] + [one.submitted for one in (roster.people if roster else ())]
        if any(time and not time.tzinfo for time in map(time_or_none, texts)):
            notes.append(
                f"the times of the hand-ins have no zone, and were read in that of `due`, {assignment.late.due.tzinfo}"
            )
    counted = [submission for submission in download.submissions if submission.student.id in matching.terms]
    return RunPlan(settings, roster, counted, carried, matching)


def _stored(
    store: Store, assignment: Assignment, settings: Remembered, submissions: list[Submission], notes: list[str]
) -> list[Student]:
    """The students whom an earlier download of this assignment had, and this one lacks."""
    earlier, current = recall(store.folder), {one.student.id: one.student for one in submissions}
    students = []
    for name in store.students():
        if name in current and not current[name].submitted:
            continue
        result = store.get(name)
        student = result.student if result else None
        if student and student.source == "roster":
            continue
        is_ours = result is not None and result.name == assignment.name and (not earlier or earlier.is_for(settings))
        if name in current:
            if student and is_ours and is_older(current[name], student):
                notes.append(older_note(current[name], student))
            continue
        if not student or student.id != name or not is_ours:
            why = "is not of this assignment" if result else "cannot be read"
        elif now := next((one for one in submissions if _was_misread(student, one, earlier is None)), None):
            why = f"is of the files that are now read as {now.student.id}"
        else:
            students.append(student)
            continue
        notes.append(f"{name} is not among these submissions; the stored result {why}, and is moved to history/")
    return students


def _was_misread(stored: Student, now: Submission, by_first_release: bool) -> bool:
    """Whether a stored student came from the same file's name, cut at another underscore or under another layout."""
    other_reading = stored.source != now.student.source or (by_first_release and stored.source == "canvas")
    return other_reading and (stored.id.startswith(f"{now.origin}_") or now.origin.startswith(f"{stored.id}_"))
