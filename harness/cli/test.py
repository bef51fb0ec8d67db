"""`test`."""

import argparse
import re
from contextlib import closing
from pathlib import Path

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Case
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.selection import select, shard
from lampgrade.harness.cli import options
from lampgrade.harness.cli.renderers import render
from lampgrade.harness.diagnosis.findings import advise
from lampgrade.harness.loading.suite import Defaults, default_suites, load_suites
from lampgrade.harness.running.implementation import load_implementation
from lampgrade.harness.running.known_failures import KnownFailures
from lampgrade.harness.running.runner import credit_twins, run_cases
from lampgrade.harness.sandbox import CannotStart, NoProgram
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.harness.support.progress import cores, progress
from lampgrade.reports import tables, terminal
from lampgrade.reports.record import FAILURES, FORMAT, CaseResult, Result
from lampgrade.reports.text import line

_REPORTS = {"json": "JSON", "junit": "JUnit XML", "tap": "TAP", "markdown": "Markdown", "html": "one HTML page"}


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "suites", metavar="SUITE", nargs="*", help="a file, a folder or builtin:NAME (default: the shipped suites)"
    )
    options.add_implementation(parser)
    options.add_jobs(parser)
    options.add_language(parser)
    parser.add_argument(
        "--timeout",
        type=options.seconds,
        default=DEFAULT_TIMEOUT,
        metavar="SECONDS",
        help=f"for each case that sets none (default: {DEFAULT_TIMEOUT:g})",
    )
    group = parser.add_argument_group("selection")
    group.add_argument("--mode", choices=MODES, action="append", default=[], metavar="M", help=", ".join(MODES))
    group.add_argument("--tag", action="append", default=[], help="only cases with one of these tags")
    group.add_argument("--skip-tag", action="append", default=[], metavar="TAG", help="leave out cases with this tag")
    group.add_argument("-k", "--name", action="append", default=[], help="only cases with this in `suite/name`")
    group.add_argument("--shard", type=_shard, metavar="I/N", help="only the Ith of N stable parts")
    group.add_argument("-x", "--fail-fast", action="store_true", help="stop at the first failure")
    group.add_argument("--list", action="store_true", help="list the cases, and run nothing")
    group = parser.add_argument_group("known failures")
    group.add_argument("--known", type=Path, metavar="FILE", help="the cases that are expected to fail")
    group.add_argument("--update-known", action="store_true", help="write this run's failures to that file")
    group = parser.add_argument_group("reports")
    for name, what in _REPORTS.items():
        group.add_argument(f"--{name}", type=Path, metavar="FILE", help=f"write the results as {what}")
    group.add_argument("--by-rule", action="store_true", help="also print the conformance table by rule")
    group.add_argument("--label", help="the implementation's name in reports (default: its command)")
    group.add_argument(
        "--show", type=options.at_least(0), default=20, metavar="N", help="failures to print in full (default: 20)"
    )


def run(args: argparse.Namespace) -> int:
    if args.update_known and not args.known:
        raise BadInput("--update-known needs --known FILE")
    implementation = load_implementation(args.impl)
    known = KnownFailures(args.known, create=args.update_known) if args.known else None
    cases, positions = _chosen(args)
    if args.list:
        print("\n".join(line(case.key) for case in cases))
        return 0

    def stop(result: CaseResult) -> bool:
        return bool(args.fail_fast and (known.is_news(result) if known else result.verdict in FAILURES))

    workers = (args.jobs or cores()) if implementation.commands else 1  # the reference runs in this process
    try:
        with progress(len(cases), "cases") as tick:
            done = run_cases(cases, implementation.open, workers, tick, stop)
    except (CannotStart, NoProgram) as error:
        raise BadInput(str(error)) from None
    cases, results = cases[: len(done)], [result for result, _ in done]
    credit_twins(cases, results)
    with closing(implementation.open()) as session:
        findings = advise(cases, results, [reply for _, reply in done], session) if implementation.commands else ()
    if known and args.update_known:
        known.update(results)
    for case, result, position in zip(cases, results, positions, strict=False):
        result.position = position
        if args.by_rule and not result.rules:
            from lampgrade.harness.explain import rules_used

            result.rules = tuple(sorted(rules_used(case.question)))
        if known:
            known.mark(result)
    counted = [result for result in results if result.verdict not in ("skipped", "internal")]
    whole = Result(
        FORMAT,
        sum(result.earned for result in counted),
        sum(result.points for result in counted),
        results,
        name=args.label or implementation.name,
        findings=findings,
        shard="{}/{}".format(*args.shard) if args.shard else "",
    )
    return _report(whole, args)


def _chosen(args: argparse.Namespace) -> tuple[list[Case], list[int]]:
    """The cases to run, and their places in the selection before it was sharded."""
    language = options.language(args)
    loaded = load_suites(args.suites or default_suites(language), Defaults(language, args.timeout))
    cases = select(loaded, args.mode, args.tag, args.name, args.skip_tag)
    if not cases:
        raise BadInput(f"no case is selected, of the {len(loaded)} in the suites")
    positions = shard(cases, *args.shard) if args.shard else list(range(len(cases)))
    return [cases[position] for position in positions], positions


def _report(result: Result, args: argparse.Namespace) -> int:
    try:
        for name in _REPORTS:
            if path := getattr(args, name):
                write_file(path, render(name, [result]))
    finally:
        if args.by_rule:
            print(terminal.by_rule(result), end="\n\n")
        print(terminal.run(result, most=args.show))
    verdicts = {case.verdict for case in result.cases}
    if verdicts == {"skipped"}:
        raise BadInput("the implementation skipped every case, so nothing was tested")
    return 2 if "internal" in verdicts else 1 if verdicts & tables.UNEXPECTED else 0


def _shard(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,9})/(\d{1,9})", text)
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise argparse.ArgumentTypeError("must be I/N with I from 1 to N, such as 2/4")
    return int(match[1]), int(match[2])
