"""`explain`."""

import argparse
import sys

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cli import options
from lampgrade.harness.explain import MODES, html, latex, plain_text
from lampgrade.harness.explain.derive import derive
from lampgrade.harness.explain.present import LIMIT, WIDTH, present, uses_steps
from lampgrade.harness.support.errors import BadInput

_FORMATS = {"text": plain_text.render, "latex": latex.render, "html": html.render}


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_program(parser)
    options.add_language(parser)
    parser.add_argument(
        "--mode",
        choices=MODES,
        help="default: eval, or infer with --steps; unify takes constraints, with ; or a new line between them",
    )
    parser.add_argument("--format", choices=_FORMATS, default="text", help="default: text")
    parser.add_argument(
        "--steps",
        action=argparse.BooleanOptionalAction,
        help="show inference as the Nano2 lecture's table, which is the default in nano",
    )
    parser.add_argument(
        "--limit",
        type=options.at_least(1),
        default=LIMIT,
        metavar="N",
        help=f"show the premises of the first N judgements, and cut the rest (default: {LIMIT})",
    )
    parser.add_argument(
        "--width",
        type=options.at_least(10),
        default=WIDTH,
        metavar="N",
        help=f"show at most N characters of one term or type (default: {WIDTH})",
    )


def run(args: argparse.Namespace) -> int:
    mode = args.mode or ("infer" if args.steps else "eval")
    if args.steps and not mode.startswith("infer"):
        raise BadInput("--steps is a table of type inference; use it with --mode infer or infer-mono")
    language = options.language(args, mode)
    source, file = options.program(args)
    options.note_if_never_asked(args, mode, source)
    question = Question(mode, source.replace(";", "\n") if mode == "unify" else source, language)
    steps = uses_steps(question) if args.steps is None else args.steps
    derivation = derive(question, args.limit, lecture=steps)
    error = derivation.error
    if error and not derivation.roots:
        print(error if mode == "unify" else error.render(source, file), file=sys.stderr)
        return 1
    document = present(question, derivation, args.width, steps)
    print(_FORMATS[args.format](document), end="", flush=True)
    if document.cut:
        print(f"Some of it is cut; --limit {args.limit * 10} shows more.", file=sys.stderr)
    return 1 if error else 0
