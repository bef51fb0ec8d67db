"""`init`."""

import argparse
import os
import shlex
from pathlib import Path
from string import Template
from textwrap import indent

from lampgrade.harness.loading import builtin
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file

#: For each language: the file that students hand in, and the lines of the assignment that say how it is run.
_LANGUAGES = {
    "python": ("evaluate.py", "run: python3 main.py"),
    "ocaml": ("eval.ml", "build: dune build --root . ./main.exe\nrun: ./_build/default/main.exe"),
}
_STARTERS = builtin.ROOT / "starters"
_TEMPLATES = Path(__file__).parents[1] / "templates" / "init"


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", type=Path, nargs="?", default=Path(), help="(default: this folder)")
    parser.add_argument("--language", choices=_LANGUAGES, default="python", help="the students' (default: python)")


def run(args: argparse.Namespace) -> int:
    files = {args.folder / name: data for name, data in _files(args.language).items()}
    if taken := [path for path in files if os.path.lexists(path)]:
        raise BadInput(f"nothing was written: {taken[0]} is already there; name another folder")
    for folder in sorted({parent for path in files for parent in path.parents}):
        if os.path.lexists(folder) and not folder.is_dir():
            raise BadInput(f"nothing was written: {folder} is not a folder")
    for path, data in files.items():
        write_file(path, data)
    assignment, submissions, out = (_word(args.folder / name) for name in ("assignment.yaml", "submissions", "results"))
    print("Wrote:", *files, sep="\n  ")
    print(f"\nGrade the example submissions with:\n  lampgrade grade {assignment} {submissions} --out {out}")
    return 0


def _files(language: str) -> dict[str, bytes]:
    handed_in, commands = _LANGUAGES[language]
    starter = {path.name: path.read_bytes() for path in sorted((_STARTERS / language).iterdir()) if path.is_file()}
    assignment = Template((_TEMPLATES / "assignment.yaml").read_text(encoding="utf-8"))
    implementation = indent(f"files: [{handed_in}]\n{commands}", "  ")
    return {
        "assignment.yaml": assignment.substitute(implementation=implementation).encode(),
        "suite.yaml": (_TEMPLATES / "suite.yaml").read_bytes(),
        **{f"starter/{name}": data for name, data in starter.items()},
        f"submissions/example-complete/{handed_in}": (_STARTERS / "examples" / handed_in).read_bytes(),
        f"submissions/example-untouched/{handed_in}": starter[handed_in],
    }


def _word(path: Path) -> str:
    """A path as it must be typed, so that neither the shell nor the parser of options misreads it."""
    return shlex.quote(f"./{path}" if str(path).startswith("-") else str(path))
