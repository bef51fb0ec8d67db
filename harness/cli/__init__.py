"""The command line. A command's module is imported only when it runs, so that start-up stays quick.

Each module has `arguments(parser)`, and `run(args)`, which returns the exit status.
"""

import argparse
import atexit
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from types import ModuleType

from lampgrade.harness.support.errors import BadInput

_ALLOCATIONS_PER_COLLECTION = 200_000  # at the usual 700, looking for cycles takes a tenth of a short run

#: Each command's module, and its line of help.
COMMANDS = {
    "grade": ("grade", "grade a class's submissions on an assignment"),
    "try": ("try_", "build and score your own work, with the kit that came with the starter"),
    "kit": ("kit", "write the one file that students need for `try`"),
    "test": ("test", "run suites on one implementation"),
    "eval": ("answer", "print a program's value"),
    "check": ("answer", "print an annotated program's type"),
    "infer": ("answer", "print a program's principal type"),
    "explain": ("explain", "show why a program has its value, type or error"),
    "repl": ("repl", "try programs one after another"),
    "gen": ("gen", "print a suite of random programs with their answers"),
    "fuzz": ("fuzz", "find and shrink programs on which an implementation is wrong"),
    "calibrate": ("calibrate", "find which constructs and semantics a trusted implementation has"),
    "audit": ("audit", "find the wrong work that an assignment or a suite lets pass"),
    "record": ("record", "fill in a suite's missing answers"),
    "report": ("report", "render stored results again, in any format"),
    "init": ("init", "write a working assignment to start from"),
    "gradescope": ("gradescope", "build a Gradescope autograder for an assignment"),
    "schema": ("schema", "print the JSON Schema of a file format"),
    "serve": ("serve", "run the reference as a stream implementation"),
}


def main(argv: Sequence[str] | None = None) -> int:
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION)
    atexit.register(gc.freeze)  # or Python looks for cycles once more as it exits
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        status = _run(list(sys.argv[1:] if argv is None else argv))
        sys.stdout.flush()
    except BadInput as error:
        return _complain(str(error))
    except KeyboardInterrupt:
        _complain("interrupted")
        return 130
    except BrokenPipeError:  # the reader has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        return _complain(str(error))
    except Exception as error:
        if os.environ.get("LAMPGRADE_TRACEBACK"):
            raise
        return _complain(f"a fault of ours: {error!r}\nSet LAMPGRADE_TRACEBACK=1 to see where, and please report it.")
    return status


def _run(words: list[str]) -> int:
    args = parsed(words)
    status: int = _module(args.command).run(args)
    return status


def parsed(words: list[str]) -> argparse.Namespace:
    """Exits after printing help, the version or an error."""
    if not words or words[0] not in COMMANDS:
        _overview().parse_args(words)
    name, summary = words[0], COMMANDS[words[0]][1]
    parser = argparse.ArgumentParser(prog=f"lampgrade {name}", description=f"{summary[0].upper()}{summary[1:]}.")
    parser.set_defaults(command=name)
    _module(name).arguments(parser)
    return parser.parse_intermixed_args(words[1:])


def _module(command: str) -> ModuleType:
    return importlib.import_module(f"{__name__}.{COMMANDS[command][0]}")


def _overview() -> argparse.ArgumentParser:
    from importlib.metadata import version

    parser = argparse.ArgumentParser(
        prog="lampgrade",
        description="Grade and test interpreters and type systems of λ+, and of any other small ML.",
        epilog="Exit status: 0 all is well; 1 a case failed, or the program has an error; 2 a bad call or file, "
        "or a fault of ours. `lampgrade COMMAND --help` has each command's options.",
    )
    parser.add_argument("--version", action="version", version=f"lampgrade {version('lampgrade')}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, (_, summary) in COMMANDS.items():
        commands.add_parser(name, help=summary)
    return parser


def _complain(message: str) -> int:
    from lampgrade.reports.text import block

    print(f"lampgrade: {block(message, chars=50_000, lines=500)}", file=sys.stderr)
    return 2
