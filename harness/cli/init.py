"""`init`."""

import argparse
import os
import shlex
from pathlib import Path

from lampgrade.harness.scaffolding.assignment_files import LANGUAGES, round_a_starter, with_our_starter
from lampgrade.harness.scaffolding.courses import homework, homeworks
from lampgrade.harness.scaffolding.projects import OTHER, recognise
from lampgrade.harness.scaffolding.starter import Starter
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.reports.text import line


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", type=Path, nargs="?", default=Path(), help="(default: this folder)")
    starter = parser.add_mutually_exclusive_group()
    starter.add_argument("--language", choices=LANGUAGES, help="write a starter in this language too (default: python)")
    starter.add_argument(
        "--starter",
        metavar="FOLDER",
        type=Path,
        help="your own starter: OCaml, Haskell, Python or Racket, or for any other language a skeleton",
    )
    parser.add_argument(
        "--course", metavar="NAME", help=f"the homework that the starter is for: {', '.join(homeworks())}"
    )
    parser.add_argument(
        "--file",
        metavar="PATH",
        action="append",
        default=[],
        help="a file of the starter that students hand in; repeatable (default: those with a TODO in them)",
    )


def run(args: argparse.Namespace) -> int:
    if (args.course or args.file) and not args.starter:
        raise BadInput("--course and --file describe a starter, so name its folder with --starter FOLDER")
    files, steps = _round_theirs(args) if args.starter else (with_our_starter(args.language or "python"), [])
    paths = {args.folder / name: data for name, data in files.items()}
    if taken := [path for path in paths if os.path.lexists(path)]:
        raise BadInput(f"nothing was written: {taken[0]} is already there; name another folder")
    for folder in sorted({parent for path in paths for parent in path.parents}):
        if os.path.lexists(folder) and not folder.is_dir():
            raise BadInput(f"nothing was written: {folder} is not a folder")
    for path, data in paths.items():
        write_file(path, data)
    assignment, submissions, out = (_word(args.folder / name) for name in ("assignment.yaml", "submissions", "results"))
    print("Wrote:", *(line(str(path)) for path in paths), sep="\n  ")
    if steps:
        print("\nNext:", *(f"{number}. {line(step)}" for number, step in enumerate(steps, 1)), sep="\n  ")
        print(f"\nThen grade the class with:\n  lampgrade grade {assignment} SUBMISSIONS --out {out}")
    else:
        print(f"\nGrade the example submissions with:\n  lampgrade grade {assignment} {submissions} --out {out}")
    return 0


def _round_theirs(args: argparse.Namespace) -> tuple[dict[str, bytes], list[str]]:
    """The files, and what is left for the staff to do."""
    folder, described = args.folder, homework(args.course) if args.course else None
    if folder.resolve().is_relative_to(args.starter.resolve()):
        raise BadInput(
            f"nothing was written: {folder} lies inside the starter, where submissions could read the solution"
        )
    handed_in = [Path(file).as_posix() for file in args.file] or (described.files if described else ())
    starter = Starter(args.starter)
    project = recognise(starter, handed_in, described.opens if described else ())
    solution = ", ".join(str(folder / "solution" / file) for file in project.files or [""])
    steps = [f"Put your own solution in {solution}."]
    if project.language == OTHER:
        steps.append(f"In {folder / 'assignment.yaml'}, fill in `build` and `run`: `init` does not know this language.")
    if len(project.files) > 1 and not handed_in:
        steps.append("Each of those files has a TODO. If students hand in fewer, start again with --file PATH.")
    if not described:
        steps += [
            f"In {folder / 'notation.yaml'}, write the starter's own constructor after each pattern.",
            f"In {folder / 'assignment.yaml'}, name the starter's functions in `send`, and its errors in `errors`.",
        ]
    name = args.course or folder.resolve().name or "assignment"
    return round_a_starter(folder, starter, project, name, described), steps


def _word(path: Path) -> str:
    """A path as it must be typed, so that neither the shell nor the parser of options misreads it."""
    return shlex.quote(f"./{path}" if str(path).startswith("-") else str(path))
