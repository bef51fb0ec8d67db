"""`grade`."""

import argparse
import os
import sys
from contextlib import ExitStack
from pathlib import Path

from lampgrade.harness.cli import options
from lampgrade.harness.grading.assignment import Assignment, confirm, load_assignment
from lampgrade.harness.grading.job import Confinement, Grading
from lampgrade.harness.grading.proving import prove
from lampgrade.harness.ledger.class_files import CLASS_FILES, write_class_files
from lampgrade.harness.ledger.classroom import Classroom, Summary
from lampgrade.harness.ledger.run_plan import RunPlan, plan_run, recall_settings
from lampgrade.harness.ledger.store import Store
from lampgrade.harness.lms.layouts import LAYOUTS
from lampgrade.harness.sandbox import KINDS
from lampgrade.harness.support import scratch
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.progress import progress
from lampgrade.reports import terminal
from lampgrade.reports.class_table import class_table
from lampgrade.reports.text import brief, line, number, plural


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="a YAML file, or builtin:NAME")
    parser.add_argument("submissions", metavar="SUBMISSIONS", type=Path, help="a folder, an archive or an LMS download")
    parser.add_argument("--out", metavar="DIR", type=Path, required=True, help="for results, feedback and reports")
    parser.add_argument("--impl", metavar="COMMAND", help="run the submissions so, in place of the assignment's way")
    kept = parser.add_argument_group("remembered in DIR", "Give one of these as '' to forget it.")
    kept.add_argument(
        "--roster", metavar="FILE", help="the LMS's export, or a CSV of people; fills it in as upload.csv"
    )
    kept.add_argument("--column", metavar="TITLE", help="the roster's column for this assignment")
    kept.add_argument("--adjustments", metavar="FILE", help="a CSV of overrides, added points, extensions and excuses")
    kept.add_argument("--canvas-title", metavar="TITLE", help="write canvas.csv for this column, such as 'hw3 (1234)'")
    kept.add_argument(
        "--layout",
        choices=LAYOUTS,
        type=lambda name: name.lower() or "auto",
        metavar="NAME",
        help=f"the download's layout: {', '.join(LAYOUTS)}",
    )
    parser.add_argument("--force", action="store_true", help="grade even what has not changed since the last run")
    confinement = parser.add_mutually_exclusive_group()
    confinement.add_argument("--sandbox", choices=KINDS, default="auto", help="which sandbox (default: the best)")
    confinement.add_argument("--no-sandbox", action="store_true", help="run student code with your own rights")
    options.add_jobs(parser)
    options.add_scheduler(parser)


def run(args: argparse.Namespace) -> int:
    _check_paths(args)
    assignment = load_assignment(args.assignment, args.impl)
    confirm(assignment)
    store = Store(args.out)
    is_new = not args.out.exists()
    with scratch.folder() as work, ExitStack() as lock:
        if not is_new:  # A new folder is made only once the download and the tables have been found sound.
            lock.enter_context(store.locked())
        notes: list[str] = []
        settings = recall_settings(store, assignment, vars(args), notes)
        plan = plan_run(store, assignment, settings, args.submissions, work, notes)
        kind = None if args.no_sandbox else args.sandbox
        tables = [
            Path(file.path) for file in (settings.roster, settings.adjustments) if file and os.path.isfile(file.path)
        ]
        grading = Grading(assignment, Confinement.of(kind, assignment, args.submissions, args.out, work, *tables))
        if is_new:
            lock.enter_context(store.locked())
        grading, remarks = prove(grading, args.out, args.scheduler, plan.submissions, args.force)
        notes += remarks
        plan.begin(store)
        with progress(len(plan.submissions), "submissions") as tick:
            classroom = Classroom(grading, store, plan.matching.terms, tick, args.force)
            for student in plan.carried:
                classroom.carry_over(student)
            for absent in plan.matching.absent:
                classroom.mark_absent(absent)
            summary = classroom.grade(plan.submissions, args.jobs, args.scheduler)
        _report(assignment, plan, store, summary, notes)
    for student, fault in sorted(summary.faults.items()):
        print(f"lampgrade: could not grade {line(student)}: {brief(fault, 600)}", file=sys.stderr)
    return 2 if summary.faults else 0


def _check_paths(args: argparse.Namespace) -> None:
    if args.out.resolve().is_relative_to(args.submissions.resolve()):
        raise BadInput(f"--out {args.out} lies inside {args.submissions}, where it would be taken for a submission")
    for path in filter(None, (args.roster, args.adjustments)):
        if Path(path).resolve() in [(args.out / name).resolve() for name in CLASS_FILES]:
            raise BadInput(f"{path}: `grade` writes a file of this name; move yours out of {args.out}, or rename it")


def _report(assignment: Assignment, plan: RunPlan, store: Store, summary: Summary, notes: list[str]) -> None:
    students = list(plan.matching.terms)
    if len(summary.raw_scores) > 1 and not any(summary.raw_scores):
        notes.append("every submission scored 0: check the assignment's commands, and read one student's feedback")
    groups = assignment.groups
    if forms := dict.fromkeys(
        form for each in groups for form in each.syllabus.unspelled(each.cases[0].question.language)
    ):
        notes.append(f"the notation has no template for these, so they were not graded: {' '.join(forms)}")
    written = write_class_files(store, students, plan.roster, plan.settings.canvas_title, assignment.name, notes)
    notes += store.files.finish()
    moved = [[line(name), *map(number, scores)] for name, scores in sorted(store.publish(summary.scores).items())]
    print(
        terminal.paragraphs(
            class_table(store.results(students)),
            "\n".join(f"Note: {line(note)}" for note in notes),
            "Scores that moved:\n" + terminal.table([["student", "was", "now"], *moved]) if moved else "",
            f"{plural(len(plan.submissions), 'submission')}: {summary.graded - len(summary.faults)} graded, "
            f"{summary.unchanged} unchanged{f', {len(summary.faults)} failed' if summary.faults else ''}. "
            f"Wrote {', '.join(written)}, feedback/ and results/ in {line(str(store.folder))}",
        )
    )
