"""`try`."""

import argparse
import hashlib
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lampgrade.harness.cli import options
from lampgrade.harness.cli.renderers import render
from lampgrade.harness.kit.format import NAME
from lampgrade.harness.kit.packing import unpack
from lampgrade.harness.kit.practice import Practice, practice_of
from lampgrade.harness.kit.summary import summary
from lampgrade.harness.kit.trial import again, failed_cases, prepare, score
from lampgrade.harness.kit.workspace import Workspace, workspace
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.kept_suites import keep_parsed, kept_parsed
from lampgrade.harness.running.child import Place
from lampgrade.harness.sandbox import keepers
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_bytes, require_writable, write_file
from lampgrade.harness.support.yaml_tree import is_yaml
from lampgrade.reports.record import Result
from lampgrade.reports.text import line

_REPORTS = {"json": "JSON", "junit": "JUnit XML"}
_KIT_BYTES = 2**29


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", metavar="FOLDER", type=Path, nargs="?", help=f"your work (default: the folder of the nearest {NAME})"
    )
    parser.add_argument("--kit", metavar="FILE", help=f"a kit or an assignment (default: the nearest {NAME})")
    parser.add_argument("--failed", action="store_true", help="ask only what failed last time, until all that passes")
    parser.add_argument("--wait", action="store_true", help="wait for one loop at a time, on one core")
    parser.add_argument(
        "--show", type=options.at_least(0), metavar="N", help="print N failed cases in full, the smallest first"
    )
    for name, what in _REPORTS.items():
        parser.add_argument(f"--{name}", type=Path, metavar="FILE", help=f"write the results as {what}")


def run(args: argparse.Namespace) -> int:
    reports = {name: path for name in _REPORTS if (path := getattr(args, name))}
    for path in reports.values():
        require_writable(path)
    folder, kit = _located(args.folder, args.kit)
    keepers.prepare(1)
    with workspace(folder) as kept, _loaded(kit, kept) as whole:
        place, notes = prepare(whole.assignment, folder, kept)
        for note in notes:
            print(f"Note: {line(note)}", file=sys.stderr)
        if isinstance(place, Result):
            asked, result = whole, place
        else:
            asked, result = _scored(whole, place, kept, args.failed, args.wait)
    result.staff_findings = ()
    print(summary(result, asked, partial=asked is not whole, most=args.show))
    for name, path in reports.items():
        write_file(path, render(name, [result]))
    if result.status == "internal":
        return 2
    return 0 if result.status == "graded" and all(group.score == group.max_score for group in result.groups) else 1


def _located(folder: Path | None, kit: str | None) -> tuple[Path, str]:
    """The work, and the kit."""
    if folder and not folder.is_dir():
        advice = "; to name a kit or an assignment, write --kit before it" if folder.is_file() else ""
        raise BadInput(f"{folder} is not a folder{advice}")
    if kit:
        return folder or Path(), kit
    start = (folder or Path()).resolve()
    for home in (start, *start.parents):
        if (home / NAME).is_file():
            return folder or home, str(home / NAME)
    raise BadInput(f"there is no {NAME} in {start} or above it. It comes with the starter; or give --kit FILE")


@contextmanager
def _loaded(kit: str, kept: Workspace) -> Iterator[Practice]:
    """A kit is kept parsed for the next run, with the right answers that this one has read."""
    if is_yaml(kit) or kit.startswith(builtin.PREFIX):
        yield practice_of(kit, confined=False)[0]
        return
    data = read_bytes(Path(kit), _KIT_BYTES)
    file, stamp = kept.home / "parsed", hashlib.sha256(data).hexdigest()
    practice = kept_parsed(file, stamp, lambda: unpack(data, Path(kit)), lambda practice: practice.cases)
    book = practice.assignment.implementation.phrasebook
    known = len(book.right) if book else 0
    yield practice
    if book and len(book.right) > known:
        keep_parsed(file, stamp, practice, practice.cases)


def _scored(
    whole: Practice, place: Place, kept: Workspace, only_failed: bool, one_core: bool
) -> tuple[Practice, Result]:
    """What was asked, and the result. Once all that had failed passes, everything is asked."""
    some = again(whole, set(kept.recall("failed") or ()) if only_failed else set())
    for practice in (some, whole) if some.assignment.groups else (whole,):
        result = score(practice, place, one_core)
        if failed_cases(result):
            break
    kept.remember("failed", [case.key for case in failed_cases(result)])
    return practice, result
