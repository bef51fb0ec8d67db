"""`gradescope`."""

import argparse
import re
from pathlib import Path

from lampgrade.harness.cli import options
from lampgrade.harness.gradescope.autograder import OWN_MEMORY
from lampgrade.harness.gradescope.bundle import autograder_files, packages
from lampgrade.harness.grading.assignment import confirm, load_assignment
from lampgrade.harness.grading.coverage import coverage_notes
from lampgrade.harness.grading.job import Confinement, Grading
from lampgrade.harness.grading.proving import NO_SOLUTION, prove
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
    grading, notes = Grading(assignment, Confinement(None)), [*assignment.warnings, NO_SOLUTION]
    if assignment.solution:
        grading, notes = prove(Grading(assignment, Confinement.for_staff_files(assignment)))
    apt, seconds = packages(assignment, args.apt), args.time
    files = autograder_files(args.assignment, assignment, seconds=seconds, memory=args.memory, apt=apt, setup=setup)
    write_file(args.out, zipped(files))
    secrets = "the hidden cases, the solution" if assignment.solution else "the hidden cases"
    print(f"Wrote {args.out}. It holds {secrets} and the reference, so keep it from students.")
    print(f"Its setup.sh installs {', '.join(apt)}; add others with --apt or --setup.")
    print(f"On Gradescope, give the autograder at least {seconds} seconds and {args.memory} MB.")
    for path in (*assignment.named_files(), *assignment.readable):
        print(f"Note: the zip does not carry {path}. Move it into the starter, or install it with --apt or --setup.")
    for note in (*coverage_notes(grading.assignment), *notes):
        print(f"Note: {line(note)}.")
    return 0


def _package(text: str) -> str:
    if not re.fullmatch(r"[a-z0-9][\w.+:=~-]+", text, re.ASCII):
        raise argparse.ArgumentTypeError(f"{text!r} is not the name of one Ubuntu package")
    return text
