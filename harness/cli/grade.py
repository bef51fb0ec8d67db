"""`grade`."""

import argparse
import shlex
import sys
from pathlib import Path

from lampgrade.harness.cli import options
from lampgrade.harness.grading.assignment import confirm, load_assignment
from lampgrade.harness.grading.coverage import coverage_notes
from lampgrade.harness.grading.one_project import is_one_project
from lampgrade.harness.ledger.folder import UNFINISHED, read_result
from lampgrade.harness.ledger.outputs import CLASS_FILES
from lampgrade.harness.ledger.run import Outcome, Request, grade_class
from lampgrade.harness.lms.systems import LAYOUTS
from lampgrade.harness.sandbox import KINDS
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.progress import doing
from lampgrade.reports import terminal
from lampgrade.reports.class_table import class_table
from lampgrade.reports.text import brief, line, number, plural


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="a YAML file, or builtin:NAME")
    parser.add_argument(
        "submissions",
        metavar="SUBMISSIONS",
        type=Path,
        nargs="?",
        help="a folder, an archive or an LMS download; leave it out to grade the hand-ins that DIR has",
    )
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
    with doing("Loading the assignment"):
        assignment = load_assignment(args.assignment, args.impl)
        if args.submissions and is_one_project(args.submissions, assignment):
            command = shlex.join(["lampgrade", "try", str(args.submissions), "--kit", args.assignment])
            raise BadInput(
                f"{args.submissions} is one project, and `grade` takes a class, with a folder or an archive for each "
                f"student. To score it, run: {command}"
            )
        _check_paths(args)
        confirm(assignment)
    sandbox = None if args.no_sandbox else args.sandbox
    try:
        outcome = grade_class(
            Request(assignment, args.submissions, args.out, vars(args), sandbox, args.force, args.jobs, args.scheduler)
        )
    except KeyboardInterrupt:
        _say_what_is_old(args)
        raise
    _report(outcome, args.out)
    for student, fault in sorted(outcome.raw.faults.items()):
        print(f"lampgrade: could not grade {line(student)}: {brief(fault, 600)}", file=sys.stderr)
    return 2 if outcome.raw.faults else 0


def _check_paths(args: argparse.Namespace) -> None:
    if args.submissions and args.out.resolve().is_relative_to(args.submissions.resolve()):
        raise BadInput(f"--out {args.out} lies inside {args.submissions}, where it would be taken for a submission")
    for path in filter(None, (args.roster, args.adjustments)):
        if Path(path).resolve() in [(args.out / name).resolve() for name in CLASS_FILES]:
            raise BadInput(f"{path}: `grade` writes a file of this name; move yours out of {args.out}, or rename it")


def _say_what_is_old(args: argparse.Namespace) -> None:
    old = [name for name in CLASS_FILES if (args.out / name).exists()]
    state = f"{', '.join(old)}, feedback/ and results/ may be out of date" if old else "nothing is published yet"
    how = " without --force" if args.force and (args.out / UNFINISHED).exists() else ""
    print(f"lampgrade: in {line(str(args.out))}, {state}. Run this again{how}, and it resumes.", file=sys.stderr)


def _report(outcome: Outcome, out: Path) -> None:
    published, raw, notes = outcome.published, outcome.raw, outcome.notes
    notes += coverage_notes(outcome.assignment)
    moved = [[line(name), *map(number, scores)] for name, scores in sorted(published.moved.items())]
    failed = f", {len(raw.faults)} failed" if raw.faults else ""
    held = f"{plural(published.held, 'grade')} held, and not uploaded: see {line(str(out / 'held.csv'))}"
    print(
        terminal.paragraphs(
            class_table(read_result(out / "results" / f"{student}.json") for student in published.students),
            "\n".join(f"Note: {line(note)}" for note in notes),
            "Scores that moved:\n" + terminal.table([["student", "was", "now"], *moved]) if moved else "",
            f"{plural(outcome.hand_ins, 'submission')}: {raw.graded} graded, {raw.unchanged} unchanged{failed}. "
            f"Wrote {', '.join(published.files)}, feedback/ and results/ in {line(str(out))}\n"
            f"{held if published.held else '0 grades held.'}",
        )
    )
