"""`grade`."""

import argparse
import sys
from pathlib import Path

from lampgrade.harness.cli import options
from lampgrade.harness.cli.renderers import render
from lampgrade.harness.grading.assignment import Assignment, confirm, load_assignment
from lampgrade.harness.grading.classroom import Classroom, Summary
from lampgrade.harness.grading.job import Confinement, Grading, require_machine
from lampgrade.harness.grading.store import Store
from lampgrade.harness.sandbox import KINDS
from lampgrade.harness.submissions import Download, discover
from lampgrade.harness.support import scratch
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.harness.support.progress import progress
from lampgrade.reports import terminal
from lampgrade.reports.class_table import class_table
from lampgrade.reports.text import brief, line, number, plural

_REPORTS = {"csv": "gradebook.csv", "roster": "roster.csv", "html": "report.html"}


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="a YAML file, or builtin:NAME")
    parser.add_argument("submissions", metavar="SUBMISSIONS", type=Path, help="a folder, an archive or an LMS download")
    parser.add_argument("--out", metavar="DIR", type=Path, required=True, help="for results, feedback and reports")
    parser.add_argument("--impl", metavar="COMMAND", help="run the submissions so, in place of the assignment's way")
    parser.add_argument(
        "--canvas-title", metavar="TITLE", help="write canvas.csv for this column, such as 'hw3 (1234)'"
    )
    parser.add_argument("--force", action="store_true", help="grade even what has not changed since the last run")
    confinement = parser.add_mutually_exclusive_group()
    confinement.add_argument("--sandbox", choices=KINDS, default="auto", help="which sandbox (default: the best)")
    confinement.add_argument("--no-sandbox", action="store_true", help="run student code with your own rights")
    options.add_jobs(parser)
    options.add_scheduler(parser)


def run(args: argparse.Namespace) -> int:
    if args.out.resolve().is_relative_to(args.submissions.resolve()):
        raise BadInput(f"--out {args.out} lies inside {args.submissions}, where it would be taken for a submission")
    assignment = load_assignment(args.assignment, args.impl)
    confirm(assignment)
    store = Store(args.out)
    with scratch.folder() as work:
        roster = discover(args.submissions, work)
        kind = None if args.no_sandbox else args.sandbox
        grading = Grading(assignment, Confinement.of(kind, assignment, args.submissions, args.out, work))
        with store.locked():
            if not args.scheduler:
                require_machine(grading)
            with progress(len(roster.submissions), "submissions") as tick:
                summary = Classroom(grading, store, tick, args.force).grade(
                    roster.submissions, args.jobs, args.scheduler
                )
            _report(assignment, roster, store, summary, args.canvas_title)
    for student, fault in sorted(summary.faults.items()):
        print(f"lampgrade: could not grade {line(student)}: {brief(fault, 600)}", file=sys.stderr)
    return 2 if summary.faults else 0


def _report(assignment: Assignment, roster: Download, store: Store, summary: Summary, canvas_title: str | None) -> None:
    students = [submission.student.id for submission in roster.submissions]
    notes = list(roster.notes)
    for student in sorted(set(store.students()) - set(students)):
        earlier = store.get(student)
        kept = earlier is not None and earlier.name == assignment.name
        fate = "stays in the gradebook" if kept else "is not of this assignment, and is left out of the gradebook"
        notes.append(f"{student} is not among these submissions; the stored result {fate}")
        students += [student] * kept
    if len(summary.scores) > 1 and not any(summary.scores.values()):
        notes.append("every submission scored 0: check the assignment's commands, and read one student's feedback")
    reports = dict(_REPORTS)
    if canvas_title or any(submission.student.source == "canvas" for submission in roster.submissions):
        reports["canvas"] = "canvas.csv"
    students.sort()
    for name, file in reports.items():
        write_file(store.folder / file, render(name, store.results(students), canvas_title or assignment.name))
    moved = [[line(name), *map(number, scores)] for name, scores in sorted(store.publish(summary.scores).items())]
    print(
        terminal.paragraphs(
            class_table(store.results(students)),
            "\n".join(f"Note: {line(note)}" for note in notes),
            "Scores that moved:\n" + terminal.table([["student", "was", "now"], *moved]) if moved else "",
            f"{plural(len(roster.submissions), 'submission')}: {summary.graded - len(summary.faults)} graded, "
            f"{summary.unchanged} unchanged{f', {len(summary.faults)} failed' if summary.faults else ''}. "
            f"Wrote {', '.join(reports.values())}, feedback/ and results/ in {line(str(store.folder))}",
        )
    )
