"""`fuzz`."""

import argparse
import math
import sys
import time
from dataclasses import replace
from pathlib import Path

from lampgrade.harness.cases.case import Case
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.cli import gen, options, questioning
from lampgrade.harness.explain import rules_used
from lampgrade.harness.fuzz.fuzzer import Discovery, Fuzzer
from lampgrade.harness.fuzz.jobs import Plan
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.loading.suite_writer import write_suite
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import require_writable, write_file
from lampgrade.harness.support.progress import progress
from lampgrade.reports import terminal
from lampgrade.reports.record import FAILURES
from lampgrade.reports.text import line, plural

_COUNT = 1_000


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_implementation(parser, required=True)
    questioning.add_against(parser)
    questioning.add_modes(parser, "eval and any own functions, or else those that the implementation file offers")
    count = f"cases in each mode (default: {_COUNT:,}, or no limit with --time)"
    parser.add_argument("--count", type=options.at_least(1), metavar="N", help=count)
    parser.add_argument("--time", type=options.seconds, metavar="SECONDS", help="stop searching after this long")
    parser.add_argument(
        "--size", type=options.at_least(1), default=50, metavar="S", help="nodes of the larger cases (default: 50)"
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="write the failures as a suite that `test` replays")
    questioning.add_timeout(parser)
    gen.add_recipe(parser)
    questioning.follow_implementation(parser)
    options.add_jobs(parser)
    options.add_scheduler(parser)


def run(args: argparse.Namespace) -> int:
    if args.out:
        require_writable(args.out)
    plan = _plan(args)
    fuzzer, interrupted = Fuzzer(plan, args.jobs, args.scheduler), False
    found: list[Case] = []

    def report(discovery: Discovery) -> None:
        tags = tuple(sorted(rules_used(discovery.case.question)))
        found.append(replace(discovery.case, name=f"failure {len(found) + 1}", suite="fuzz", tags=tags))
        _save(found, plan, args.out)
        if sys.stderr.isatty():
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)  # the progress bar's line
        print(terminal.finding(discovery.finding, len(found)), end="\n\n", flush=True)

    try:
        total = None if args.time else int(plan.count) * len(plan.recipes)
        with questioning.starting(), progress(total, "cases") as tick:
            for discovery in fuzzer.run(tick):
                report(discovery)
    except KeyboardInterrupt:
        interrupted = True
    for discovery in fuzzer.leftovers():
        report(discovery)
    questioning.require_tested(verdict for verdicts in fuzzer.verdicts.values() for verdict in verdicts)
    _save(found, plan, args.out)
    print(_summary(fuzzer, len(found), args.out, interrupted))
    return 1 if found else 130 if interrupted else 0


def _plan(args: argparse.Namespace) -> Plan:
    implementation, language, syllabus = questioning.in_force(args)
    questioning.warn_of_idle_templates(implementation, [language])
    against = questioning.against(args, implementation, language)
    functions = [function.name for function in syllabus.functions]
    offered = [mode for mode in implementation.commands or MODES if against or mode not in functions]
    modes = args.mode or [mode for mode in offered if mode in ("eval", *functions) or "eval" not in offered]
    if not against and (not modes or not set(functions).isdisjoint(modes)):
        raise BadInput("only a right implementation can answer an own function; name one with --against")
    # The reference types own forms by their signatures, but cannot run them.
    unanswerable = Syllabus(frozenset() if against else frozenset(form.construct for form in syllabus.forms))
    if unanswerable.without and "eval" in modes:
        print("Note: with no --against, the own forms are left out of eval.", file=sys.stderr)
    recipes = {
        mode: Recipe.of(
            mode,
            args.size,
            language,
            syllabus=syllabus.merged(unanswerable) if mode == "eval" else syllabus,
            **gen.recipe_options(args),
        )
        for mode in modes
    }
    count, deadline = args.count or (math.inf if args.time else _COUNT), time.time() + (args.time or math.inf)
    return Plan(implementation, recipes, args.seed, count, deadline, args.timeout, against=against)


def _save(found: list[Case], plan: Plan, out: Path | None) -> None:
    if out:
        language = next(iter(plan.recipes.values())).language
        write_file(out, write_suite("fuzz", found, language, f"What fuzzing found, from the seed {plan.seed}."))


def _summary(fuzzer: Fuzzer, found: int, out: Path | None, interrupted: bool) -> str:
    lines = ["Interrupted, so the failures may not be as small as they can be."] if interrupted and found else []
    for mode, verdicts in fuzzer.verdicts.items():
        counts = [
            plural(verdicts.total() + fuzzer.set_aside[mode], "case"),
            f"{sum(verdicts[verdict] for verdict in FAILURES):,} failed",
        ]
        others = {"skipped": verdicts["skipped"], "set aside": fuzzer.set_aside[mode]}
        counts += [f"{count:,} {what}" for what, count in others.items() if count]
        lines.append(f"{mode}: {', '.join(counts)}")
    where = f", written to {line(str(out))}" if out else ""
    return "\n".join([*lines, f"{plural(found, 'distinct failure')}{where}." if found else "No failure found."])
