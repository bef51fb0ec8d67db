"""`gen`."""

import argparse
from typing import Any

from lampgrade.harness.cases.constructs import CONSTRUCTS
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.cli import options
from lampgrade.harness.generator.suites import generate
from lampgrade.harness.loading.suite_writer import write_suite
from lampgrade.harness.support.errors import BadInput


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--mode", choices=MODES, default="eval", metavar="M", help=f"{', '.join(MODES)} (default: eval)"
    )
    parser.add_argument("--count", type=options.at_least(1), default=20, metavar="N", help="cases (default: 20)")
    parser.add_argument("--size", type=options.at_least(1), default=30, metavar="S", help="mean nodes (default: 30)")
    parser.add_argument(
        "--near-misses",
        type=float,
        default=0.0,
        metavar="FRACTION",
        help="the share of cases, at most 0.5, that are one harmful edit from their twins (default: 0)",
    )
    parser.add_argument("--type", metavar="T", help="the type of every well-typed program")
    add_recipe(parser)


def add_recipe(parser: argparse.ArgumentParser) -> None:
    """The options that `fuzz` has too."""
    parser.add_argument("--seed", type=int, default=0, metavar="K", help="the same seed, the same cases (default: 0)")
    names = ", ".join(CONSTRUCTS)
    parser.add_argument("--constructs", type=_names, action="extend", metavar="A,B", help=f"only these, of: {names}")
    parser.add_argument("--without", type=_names, action="extend", default=[], metavar="A,B", help="all but these")
    parser.add_argument("--env", action="store_true", help="in the typing modes, give most cases an environment")
    options.add_language(parser)


def recipe_options(args: argparse.Namespace) -> dict[str, Any]:
    return {"constructs": args.constructs, "without": args.without, "env": args.env}


def run(args: argparse.Namespace) -> int:
    language = options.language(args, args.mode)
    if args.near_misses and not MODES[args.mode].error:
        raise BadInput(f"mode {args.mode} has no errors, and so no near misses")
    if args.near_misses and args.mode == "eval" and ("eval", "typed") in options.semantics(args):
        raise BadInput("a near miss has no type, so eval=typed rules them all out")
    wanted = {
        "near_misses": args.near_misses,
        "type": args.type,
        "syllabus": Syllabus(semantics=options.semantics(args)),
        **recipe_options(args),
    }
    cases = generate(args.mode, args.count, args.size, args.seed, language, **wanted)
    description = f"Random cases of about {args.size} nodes, from the seed {args.seed}."
    print(write_suite("generated", cases, language, description), end="")
    return 0


def _names(text: str) -> list[str]:
    return text.replace(",", " ").split()
