"""`repl`: reads entries from a terminal or a pipe."""

import argparse
import io
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

from lampgrade.harness.cli import options
from lampgrade.harness.cli.repl_entries import Quit, Repl
from lampgrade.harness.support.errors import BadInput

_HISTORY_LINES = 1_000


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_language(parser)
    parser.add_argument(
        "--history",
        type=Path,
        metavar="FILE",
        help="where a terminal's lines are kept (default: lampgrade/history in $XDG_STATE_HOME or ~/.local/state)",
    )


def run(args: argparse.Namespace) -> int:
    repl = Repl(options.language(args))
    if sys.stdin is None:
        raise BadInput("standard input is closed, so there are no entries to read")
    terminal = sys.stdin.isatty()
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    if terminal:
        print("Enter a program, or :help. Ctrl-D leaves.")
    with _history(args.history) if terminal else nullcontext(), suppress(Quit, EOFError):
        while True:
            try:
                for entry in _entries(repl, terminal):
                    repl.enter(entry)
            except KeyboardInterrupt:
                print("\ninterrupted", file=sys.stderr)
                repl.failures += 1
    return 1 if repl.failures and not terminal else 0


def _entries(repl: Repl, terminal: bool) -> Iterator[str]:
    """Ends in EOFError. A command ends an unfinished entry, and so does an empty line on a terminal."""
    lines: list[str] = []
    block = False
    while True:
        try:
            line = input(("| " if lines or block else "> ") if terminal else "")
        except EOFError:
            print(end="\n" if terminal else "")
            yield "\n".join(lines)
            raise
        if line.strip() in (":{", ":}") or (not block and re.match(r":[a-z]", line)):
            yield "\n".join(lines)
            lines, block = [], line.strip() == ":{"
            if line.strip() in (":{", ":}"):
                continue
        lines.append(line)
        if not block and ((terminal and not line.strip()) or not repl.is_unfinished("\n".join(lines))):
            yield "\n".join(lines)
            lines = []


@contextmanager
def _history(file: Path | None) -> Iterator[None]:
    """Line editing, and a history. The repl works without them, where Python lacks readline or the file is unusable."""
    try:
        import readline
    except ImportError:
        yield
        return
    state = os.environ.get("XDG_STATE_HOME") or os.path.expanduser("~/.local/state")
    file = file or Path(state, "lampgrade", "history")
    readline.set_history_length(_HISTORY_LINES)
    with suppress(OSError):
        readline.read_history_file(file)
    try:
        yield
    finally:
        try:
            if file.is_file() or not file.exists():  # readline would replace a device such as /dev/null
                file.parent.mkdir(parents=True, exist_ok=True)
                readline.write_history_file(file)
        except OSError as error:
            print(f"lampgrade: the history was not saved in {file}: {error.strerror}", file=sys.stderr)
