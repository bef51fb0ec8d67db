"""`explain`."""

import argparse
import sys

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.modes import MODES, TYPING_MODES
from lampgrade.harness.cli import options
from lampgrade.harness.explain import html, latex, plain_text
from lampgrade.harness.explain.derive import derive
from lampgrade.harness.explain.present import LIMIT, WIDTH, present, uses_steps
from lampgrade.harness.explain.subterms import TITLES, by_subterm
from lampgrade.harness.notation.patterns import BadTemplate
from lampgrade.harness.notation.signatures import read_form
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Language, ProgramError, parse, parse_type
from lampgrade.reference.signatures import Signature

_FORMATS = {"text": plain_text.render, "latex": latex.render, "html": html.render}


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_program(parser)
    options.add_language(parser)
    parser.add_argument(
        "--mode",
        choices=MODES,
        help="default: eval, or infer with --steps; unify takes constraints, with ; or a new line between them",
    )
    parser.add_argument(
        "--env", metavar="'NAME : TYPE'", action="append", default=[], help="assume this type of a name; repeatable"
    )
    parser.add_argument("--var", metavar="NAME", default="", help="in subst, the name to replace")
    parser.add_argument("--with", dest="replacement", metavar="TERM", default="", help="in subst, what replaces it")
    parser.add_argument(
        "--form",
        metavar="SIGNATURE",
        action="append",
        default=[],
        help="declare one of a course's own forms; repeatable",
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
    if args.env and mode not in TYPING_MODES:
        raise BadInput(f"--env is for the modes {', '.join(TYPING_MODES)}")
    if {bool(args.var), bool(args.replacement)} != {mode == "subst"}:
        raise BadInput("--mode subst, --var and --with go together")
    language = options.language(args, mode).declaring(map(_form, args.form))
    env = tuple(_assumption(text, language) for text in args.env)
    source, file = options.program(args)
    program = source.replace(";", "\n") if mode == "unify" else source
    question = Question(mode, program, language, env, args.var, _term(args.replacement, language))
    try:
        if mode in TITLES:
            document = by_subterm(question, args.limit, args.width)
        else:
            options.note_if_never_asked(args, mode, source)
            steps = uses_steps(question) if args.steps is None else args.steps
            derivation = derive(question, args.limit, lecture=steps)
            if derivation.error and not derivation.roots:
                raise derivation.error
            document = present(question, derivation, args.width, steps)
    except ProgramError as error:
        print(error if mode == "unify" else error.render(source, file), file=sys.stderr)
        return 1
    print(_FORMATS[args.format](document), end="", flush=True)
    if document.cut:
        print(f"Some of it is cut; --limit {args.limit * 10} shows more.", file=sys.stderr)
    return 1 if document.failed else 0


def _term(text: str, language: Language) -> str:
    try:
        if text:
            parse(text, language)
    except ProgramError as error:
        raise BadInput(f"--with {text!r}: {error}") from None
    return text


def _form(text: str) -> Signature:
    try:
        return read_form(text)
    except BadTemplate as error:
        raise BadInput(f"--form {text!r}: {error}") from None


def _assumption(text: str, language: Language) -> tuple[str, str]:
    name, _, scheme = (part.strip() for part in text.partition(":"))
    if not name or not scheme:
        raise BadInput(f"--env {text!r}: write a name, a colon and a type, as in 'x : Int'")
    try:
        parse_type(scheme, language)
    except ProgramError as error:
        raise BadInput(f"--env {text!r}: {error}") from None
    return name, scheme
