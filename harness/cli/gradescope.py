"""`gradescope`."""

import argparse
import re
from pathlib import Path

from lampgrade.harness.cli import options
from lampgrade.harness.gradescope.autograder import OWN_MEMORY
from lampgrade.harness.gradescope.bundle import autograder_files, packages
from lampgrade.harness.grading.assignment import Assignment, confirm, load_assignment
from lampgrade.harness.grading.coverage import coverage_notes
from lampgrade.harness.grading.job import Confinement, Grading, sandbox_for
from lampgrade.harness.grading.proving import NO_SOLUTION, prove
from lampgrade.harness.sandbox import SandboxUnavailable
from lampgrade.harness.submissions.zipping import zipped
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_text, write_file
from lampgrade.harness.support.yaml_tree import FILE_BYTES
from lampgrade.reports.text import line

_MOST_SECONDS = 2400  # the longest limit that Gradescope offers


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="a YAML file, or builtin:NAME")
    parser.add_argument("--out", metavar="FILE", type=Path, default="autograder.zip", help="(default: %(default)s)")
    parser.add_argument(
        "--time",
        metavar="SECONDS",
        type=options.at_least(10),
        default=600,
        help="the autograder's time limit, as set on Gradescope (default: %(default)s)",
    )
    parser.add_argument(
        "--memory",
        metavar="MB",
        type=options.at_least(OWN_MEMORY + 128),
        default=768,
        help="the container's memory, as set on Gradescope (default: %(default)s)",
    )
    parser.add_argument(
        "--apt", metavar="PACKAGE", type=_package, action="append", default=[], help="install it too; repeatable"
    )
    parser.add_argument("--setup", metavar="FILE", type=Path, help="a bash script for setup.sh to run after apt")


def run(args: argparse.Namespace) -> int:
    if args.out.suffix != ".zip":
        raise BadInput(f"--out {args.out}: the name must end with .zip")
    if args.time > _MOST_SECONDS:
        raise BadInput(
            f"--time {args.time}: Gradescope allows an autograder at most {_MOST_SECONDS} seconds (40 minutes)"
        )
    setup = read_text(args.setup, FILE_BYTES) if args.setup else ""
    assignment = load_assignment(args.assignment)
    confirm(assignment)
    proved = _prove(assignment) if assignment.solution else assignment
    apt, seconds = packages(assignment, args.apt), args.time
    files = autograder_files(args.assignment, assignment, seconds=seconds, memory=args.memory, apt=apt, setup=setup)
    write_file(args.out, zipped(files))
    secrets = "the hidden cases, the solution" if assignment.solution else "the hidden cases"
    print(f"Wrote {args.out}. It holds {secrets} and the reference, so keep it from students.")
    print(f"Its setup.sh installs {', '.join(apt)}; add others with --apt or --setup.")
    print(f"On Gradescope, give the autograder at least {seconds} seconds and {args.memory} MB.")
    for path in (*assignment.named_files(), *assignment.readable):
        print(f"Note: the zip does not carry {path}. Move it into the starter, or install it with --apt or --setup.")
    for note in (*assignment.warnings, *coverage_notes(proved)):
        print(f"Note: {line(note)}.")
    if not assignment.solution:
        print(f"Note: {NO_SOLUTION}.")
    return 0


def _prove(assignment: Assignment) -> Assignment:
    """The solution is the staff's own code, so it is tried even on a machine that has no sandbox."""
    confinement = Confinement.of("auto", assignment)
    try:
        sandbox_for(confinement)
    except SandboxUnavailable:
        confinement = Confinement(None)
    return prove(Grading(assignment, confinement))[0].assignment


def _package(text: str) -> str:
    if not re.fullmatch(r"[a-z0-9][\w.+:=~-]+", text, re.ASCII):
        raise argparse.ArgumentTypeError(f"{text!r} is not the name of one Ubuntu package")
    return text
