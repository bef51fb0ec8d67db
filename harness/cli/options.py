"""The options that several commands share."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import decode, read_text
from lampgrade.reference import Language, Unsupported, limits
from lampgrade.reference.language import CHOICES, DIALECTS, EXTENSIONS

if TYPE_CHECKING:
    from lampgrade.harness.cases.semantics import Semantics


def add_language(parser: argparse.ArgumentParser) -> None:
    add_dialect(parser)
    add_semantics(parser)


def add_dialect(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--dialect", choices=DIALECTS, default="base", help="the language (default: base, which is λ+)")
    parser.add_argument("--extension", choices=EXTENSIONS, action="append", default=[], help="turn one on; repeatable")


def add_semantics(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--semantics",
        metavar="NAME=VALUE",
        action="append",
        default=[],
        help="follow another rule than the language's own, such as calls=lazy; repeatable",
    )


def semantics(args: argparse.Namespace) -> "Semantics":
    """All that `--semantics` says, with the values that only narrow what is asked."""
    if not args.semantics:  # most runs, which need not wait for the import
        return ()
    from lampgrade.harness.cases.semantics import from_flags

    return from_flags(args.semantics)


def language(args: argparse.Namespace, *modes: str) -> Language:
    """The language that was chosen, under the decided values of `--semantics`. It must have these modes."""
    try:
        chosen = Language.of(args.dialect, args.extension)
        for mode in modes:
            chosen.require_mode(mode)
    except Unsupported as error:
        raise BadInput(str(error)) from None
    return chosen.following({name: value for name, value in semantics(args) if value in CHOICES.get(name, ())})


def note_if_never_asked(args: argparse.Namespace, mode: str, source: str) -> None:
    """One program gets an answer all the same, in which an `either` counts as the language's own value."""
    if not args.semantics:
        return
    from lampgrade.harness.cases.case import Question
    from lampgrade.harness.cases.semantics import settled

    if not settled(Question(mode, source, language(args)), semantics(args)):
        values = ", ".join(f"{name}={value}" for name, value in semantics(args))
        print(f"note: under {values}, no implementation would be asked this program", file=sys.stderr)


def add_program(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?", help="the program, or - for standard input")
    parser.add_argument("-e", dest="text", metavar="TEXT", help="the program itself")


def program(args: argparse.Namespace) -> tuple[str, str]:
    """The source, and the name of its file."""
    if (args.file is None) == (args.text is None):
        raise BadInput("give one program: FILE, - for standard input, or -e TEXT")
    if args.text is not None:
        return args.text, "<command line>"
    most = 4 * limits.SOURCE_LENGTH + 8  # the parser refuses a text that was cut here
    if args.file == "-":
        return decode(sys.stdin.buffer.read(most)), "<stdin>"
    return read_text(Path(args.file), most), args.file


def add_implementation(parser: argparse.ArgumentParser, required: bool = False) -> None:
    default = "" if required else " (default: the reference)"
    parser.add_argument(
        "--impl",
        metavar="COMMAND",
        required=required,
        help="a stream command, a one-shot command with {file} in it, or an implementation file" + default,
    )


def add_jobs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-j", "--jobs", type=at_least(1), metavar="N", help="workers (default: one for each core)")


def add_scheduler(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on a Dask cluster that you trust")


def at_least(least: int) -> Callable[[str], int]:
    def whole_number(text: str) -> int:
        if not least <= int(text) < 2**63:
            raise argparse.ArgumentTypeError(f"must be at least {least}, and below 2^63")
        return int(text)

    whole_number.__name__ = "whole number"
    return whole_number


def seconds(text: str) -> float:
    if not 0 < float(text) <= 1e6:
        raise argparse.ArgumentTypeError("must be more than 0, and at most a million")
    return float(text)
