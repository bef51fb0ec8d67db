"""`eval`, `check` and `infer`."""

import argparse
import sys

from lampgrade import reference
from lampgrade.harness.cli import options
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Expr, Language, ProgramError, Unsupported, limits


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_program(parser)
    options.add_language(parser)
    command = parser.get_default("command")
    if command == "eval":
        parser.add_argument(
            "--steps",
            type=options.at_least(0),
            default=limits.STEPS,
            metavar="N",
            help=f"give up after this many calls (default: {limits.STEPS:,})",
        )
    if command == "infer":
        parser.add_argument("--mono", action="store_true", help="turn let-polymorphism off")
        parser.add_argument(
            "--elaborate",
            action="store_true",
            help="print the program in System F, with every type written out, instead of its type",
        )


def run(args: argparse.Namespace) -> int:
    language = options.language(args, args.command)
    source, file = options.program(args)
    options.note_if_never_asked(args, "infer-mono" if vars(args).get("mono") else args.command, source)
    try:
        e = reference.parse(source, language)
        if args.command == "eval":
            print(reference.show(reference.evaluate(e, language, args.steps), language))
        elif args.command == "check":
            print(reference.show_type(reference.check(e, language), language))
        elif args.elaborate:
            print(reference.show(_elaborate(e, language, args.mono), language))
        else:
            print(reference.show_type(reference.infer(e, language, mono=args.mono), language))
    except ProgramError as error:
        print(error.render(source, file), file=sys.stderr)
        return 1
    return 0


def _elaborate(e: Expr, language: Language, mono: bool) -> Expr:
    from lampgrade.reference.elaboration import elaborate

    try:
        return elaborate(e, language, mono)
    except Unsupported as error:
        raise BadInput(str(error)) from None
