"""`kit`."""

import argparse
from pathlib import Path

from lampgrade.harness.grading.staff_files import is_kit
from lampgrade.harness.kit.format import NAME
from lampgrade.harness.kit.packing import pack
from lampgrade.harness.kit.practice import practice_of
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import require_writable, write_file
from lampgrade.reports.text import brief, line, number, plural


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("assignment", metavar="ASSIGNMENT", help="a YAML file, or builtin:NAME")
    parser.add_argument(
        "--out", metavar="FILE", type=Path, default=NAME, help="the kit, or the folder for it (default: %(default)s)"
    )


def run(args: argparse.Namespace) -> int:
    out = args.out / NAME if args.out.is_dir() else args.out
    require_writable(out)
    if out.name != NAME and out.is_file() and (old := out.read_bytes()) and not is_kit(old):
        raise BadInput(f"{out} is there already, and is not a kit; give another --out")
    practice, notes = practice_of(args.assignment, confined=True)
    write_file(out, pack(practice))
    assignment = practice.assignment
    cases = plural(sum(len(group.cases) for group in assignment.groups), "visible case")
    points = f"{number(assignment.max_score)} of the {number(assignment.max_score + practice.unseen_points)} points"
    print(f"Wrote {line(str(out))}. It holds {cases} with their answers, for {points}.")
    if shown := [name for name, file in assignment.starter.items() if file.data]:
        print(f"Students can also read these files of the starter in it: {brief(', '.join(shown), 2000)}")
    flag = "" if out.name == NAME else f" --kit {line(out.name)}"
    print(f"Hand it out with the starter. Students then run `lampgrade try{flag}`.")
    for note in notes:
        print(f"Note: {line(note)}.")
    return 0
