"""`test`."""

import argparse
import re
import shlex
import sys
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.cases import constructs
from lampgrade.harness.cases.case import Case
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.selection import select, shard, with_twins
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.cli import options, questioning
from lampgrade.harness.cli.renderers import render
from lampgrade.harness.diagnosis.findings import Diagnoser
from lampgrade.harness.generator.answerer import Answerer
from lampgrade.harness.kit.first_look import FirstLook, Watched
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.suite import Defaults, default_suites, load_suites
from lampgrade.harness.oracle.against import answering
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.implementation_file import is_assignment
from lampgrade.harness.running.known_failures import KnownFailures
from lampgrade.harness.running.runner import credit_twins, run_cases
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.harness.support.progress import cores, progress
from lampgrade.reference import Language
from lampgrade.reports import tables, terminal
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FAILURES, FORMAT, CaseResult, Result
from lampgrade.reports.text import line

_REPORTS = {"json": "JSON", "junit": "JUnit XML", "tap": "TAP", "markdown": "Markdown", "html": "one HTML page"}
_STALL_LIMIT = 2.0  # seconds; `test` need not match a grade's processes, so a long limit need not delay a first look


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "suites", metavar="SUITE", nargs="*", help="a file, a folder or builtin:NAME (default: the shipped suites)"
    )
    options.add_implementation(parser)
    questioning.add_against(parser)
    options.add_jobs(parser)
    options.add_language(parser)
    questioning.follow_implementation(parser)
    questioning.add_timeout(parser)
    group = parser.add_argument_group("selection")
    questioning.add_modes(group)
    group.add_argument("--tag", action="append", default=[], help="only cases with one of these tags")
    group.add_argument("--skip-tag", action="append", default=[], metavar="TAG", help="leave out cases with this tag")
    questioning.add_without(group)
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
    implementation, language, syllabus = questioning.in_force(args)
    with answering(questioning.against(args, implementation, language)) as answerer, questioning.starting():
        return _run(args, implementation, language, syllabus, answerer)


def _run(
    args: argparse.Namespace, implementation: Implementation, language: Language, syllabus: Syllabus, answerer: Answerer
) -> int:
    known = KnownFailures(args.known, create=args.update_known) if args.known else None
    assigned = _assigned(args, implementation)
    cases, positions, left_out, unoffered = _chosen(args, implementation, language, syllabus, answerer, assigned)
    if args.list:
        print("\n".join(line(case.key) for case in cases))
        return 0

    def stop(result: CaseResult) -> bool:
        return bool(args.fail_fast and (known.is_news(result) if known else result.verdict in FAILURES))

    workers = (args.jobs or cores()) if implementation.commands else 1  # the reference runs in this process
    syllabi = {case.question: syllabus for case in cases}
    look = FirstLook(cases, syllabi, implementation.open, answerer)
    with progress(len(cases), "cases") as tick:
        done = run_cases(cases, lambda: Watched(implementation.open(), look, _STALL_LIMIT), workers, tick, stop)
    cases, results = cases[: len(done)], [result for result, _ in done]
    credit_twins(cases, results, skips_count=False)
    findings: tuple[Finding, ...] = ()
    if implementation.commands:
        with closing(implementation.open()) as session:
            findings = Diagnoser(answerer).diagnose(
                cases, results, [reply for _, reply in done], session, [syllabus] * len(cases)
            )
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
        left_out=left_out,
    )
    if unoffered:
        print(f"The implementation does not offer {', '.join(unoffered)}, so no shipped case in those modes was run.\n")
    status, keys = _report(whole, args), {case.key for case in assigned}
    if skipped := sum(result.verdict == "skipped" and result.key in keys for result in results):
        print(f"It skipped {skipped:,} of the assignment's cases, which would earn nothing.")
    return status or int(bool(skipped))


def _assigned(args: argparse.Namespace, implementation: Implementation) -> list[Case]:
    """If --impl is an assignment and no suite is named, its own cases, as far as the flags allow them."""
    if args.suites or not args.impl or not is_assignment(args.impl):
        return []
    from lampgrade.harness.grading.assignment import load_assignment
    from lampgrade.harness.kit.assigned_cases import assigned_cases

    advice = f"`test` does not build or score. For that, run: lampgrade try --kit {shlex.quote(args.impl)}"
    print(f"Note: {advice}", file=sys.stderr)
    try:
        assignment = load_assignment(args.impl)
    except BadInput as error:  # a student may have this file without the suites and the solution that it names
        print(f"Note: the assignment's own cases are NOT asked: {line(str(error))}", file=sys.stderr)
        return []
    flags = Syllabus(constructs.known(args.without, implementation.syllabus.forms), options.semantics(args))
    return flags.fit_all(assigned_cases(assignment))


class _Selection(NamedTuple):
    cases: list[Case]
    positions: list[int]  # their places in the selection before it was sharded
    left_out: int
    unoffered: list[str]  # the modes in which the shipped suites were passed over


def _chosen(
    args: argparse.Namespace,
    implementation: Implementation,
    language: Language,
    syllabus: Syllabus,
    answerer: Answerer,
    assigned: list[Case],
) -> _Selection:
    suites = args.suites or default_suites(language)
    modes = args.mode or [mode for mode in MODES if mode in implementation.usual_modes]
    loaded = load_suites(
        suites, Defaults(language, args.timeout, tuple(implementation.error_kinds), bool(args.against)), modes=modes
    )
    languages = dict.fromkeys([language, *(case.question.language for case in loaded)])
    questioning.warn_of_idle_templates(implementation, languages)
    own = {case.key: case for case in assigned}  # which are fitted and answered already
    loaded = list(({case.key: case for case in loaded} | own).values()) if own else loaded
    selected = select(loaded, args.mode, args.tag, args.name, args.skip_tag)
    if not selected:
        within = f" in {', '.join(modes)}" if len(modes) < len(MODES) and not loaded else ""
        raise BadInput(f"no case is selected, of the {len(loaded)} in the suites{within}")
    others = [case for case in with_twins(selected, loaded) if case.key not in own]
    fitted = {case.key: case for case in answerer.settle_all(syllabus.fit_all(others))} | own
    for note in answerer.notes():
        print(f"Note: {line(note)}", file=sys.stderr)
    if not any(case.key in fitted for case in selected):
        raise BadInput(f"`without`, `semantics` or the notation leaves out all {len(selected):,} of the selected cases")
    part = shard(selected, *args.shard) if args.shard else range(len(selected))
    positions = [position for position in part if selected[position].key in fitted]
    shipped = any(suite.startswith(builtin.PREFIX) for suite in suites)
    return _Selection(
        [fitted[selected[position].key] for position in positions],
        positions,
        len(part) - len(positions),
        [mode for mode in MODES if mode not in modes] if shipped and not args.mode else [],
    )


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
    questioning.require_tested(verdicts)
    return 2 if "internal" in verdicts else 1 if verdicts & tables.UNEXPECTED else 0


def _shard(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,9})/(\d{1,9})", text)
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise argparse.ArgumentTypeError("must be I/N with I from 1 to N, such as 2/4")
    return int(match[1]), int(match[2])
