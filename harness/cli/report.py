"""`report`."""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from lampgrade.harness.cli.renderers import FORMATS, render
from lampgrade.harness.ledger.folder import UNFINISHED, read_result, result_files
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.reports import codec
from lampgrade.reports.class_rows import ClassRow
from lampgrade.reports.record import Result
from lampgrade.reports.text import line


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "results", metavar="RESULTS", type=Path, nargs="+", help="files from `test --json`, or the folder of a `grade`"
    )
    parser.add_argument(
        "--format", choices=FORMATS, default="table", metavar="FORMAT", help=f"{', '.join(FORMATS)} (default: table)"
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="write here, and not to standard output")
    parser.add_argument("--canvas-title", metavar="TITLE", help="the column for --format canvas, such as 'hw3 (1234)'")


def run(args: argparse.Namespace) -> int:
    files = [file for path in args.results for file in _files(path)]
    for folder in {file.absolute().parent.parent for file in files}:
        if (folder / UNFINISHED).exists():
            advice = "so these results are from before it; run it again"
            print(f"lampgrade: the last `grade` into {line(str(folder))} did not finish, {advice}", file=sys.stderr)
    text = _canvas(files, args.canvas_title) if args.format == "canvas" else render(args.format, _merged(files))
    if args.out:
        write_file(args.out, text)
    else:
        sys.stdout.buffer.write(text.encode(errors="backslashreplace"))
    return 0


def _canvas(files: list[Path], title: str | None) -> str:
    """The results of one `grade` give its canvas.csv, unless another title is asked for."""
    from lampgrade.harness.ledger.settings import Settings, recall
    from lampgrade.harness.publishing.upload import canvas_upload

    folders = {file.resolve().parent for file in files}
    folder = folders.pop()
    settings = (recall(folder.parent) if folder.name == "results" and not folders else None) or Settings()
    roster = settings.read_roster()
    if roster and title not in (None, roster.column.heading, roster.column.title):
        roster = None
    class_rows = [ClassRow.of(result) for result in _merged(files)]
    title = title or settings.canvas_title or read_result(files[0]).name
    text, notes = canvas_upload(class_rows, title, roster, settings.cells)
    for note in notes:
        print(f"lampgrade: {note}", file=sys.stderr)
    return text


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    folder = path / "results" if (path / "results").is_dir() else path
    files = result_files(folder)
    if not files:
        raise BadInput(f"{folder}: the folder holds no results")
    return files


def _merged(files: list[Path]) -> Iterator[Result]:
    """Each whole result in turn; then the shards of each implementation, as one."""
    shards: dict[str, list[Result]] = {}
    for file in files:
        result = read_result(file)
        if result.shard:
            shards.setdefault(result.name, []).append(result)
        else:
            yield result
    for name, parts in shards.items():
        try:
            yield codec.merge(parts)
        except codec.BadResult as error:
            raise BadInput(f"the shards of `{name}` do not merge: {error}") from None
