"""`fuzz`."""

import argparse
import math
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cli import gen, options
from lampgrade.harness.diagnosis.diagnose import diagnose
from lampgrade.harness.explain import rules_used
from lampgrade.harness.fuzz.fuzzer import Fuzzer, one_for_each_bug
from lampgrade.harness.fuzz.jobs import Plan, Trial
from lampgrade.harness.generator import Recipe
from lampgrade.harness.loading.suite_writer import write_suite
from lampgrade.harness.running.implementation import load_implementation
from lampgrade.harness.running.runner import judged, run_case
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import require_writable, write_file
from lampgrade.harness.support.progress import progress
from lampgrade.reports import terminal
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FAILURES
from lampgrade.reports.text import line, plural

_COUNT = 1_000
_SHOWN = 10


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_implementation(parser, required=True)
    modes = f"{', '.join(MODES)}; repeatable (default: eval)"
    parser.add_argument("--mode", choices=MODES, action="append", default=[], metavar="M", help=modes)
    count = f"cases in each mode (default: {_COUNT:,}, or no limit with --time)"
    parser.add_argument("--count", type=options.at_least(1), metavar="N", help=count)
    parser.add_argument("--time", type=options.seconds, metavar="SECONDS", help="stop searching after this long")
    parser.add_argument(
        "--size", type=options.at_least(1), default=50, metavar="S", help="nodes of the larger cases (default: 50)"
    )
    parser.add_argument("--out", type=Path, metavar="FILE", help="write the failures as a suite that `test` replays")
    timeout = f"for each case (default: {DEFAULT_TIMEOUT:g})"
    parser.add_argument("--timeout", type=options.seconds, default=DEFAULT_TIMEOUT, metavar="SECONDS", help=timeout)
    gen.add_recipe(parser)
    options.add_jobs(parser)
    options.add_scheduler(parser)


def run(args: argparse.Namespace) -> int:
    language = options.language(args)
    if args.out:
        require_writable(args.out)
    plan = Plan(
        load_implementation(args.impl),
        {mode: Recipe.of(mode, args.size, language, **gen.recipe_options(args)) for mode in args.mode or ["eval"]},
        args.seed,
        args.count or (math.inf if args.time else _COUNT),
        time.time() + (args.time or math.inf),
        args.timeout,
    )
    fuzzer, interrupted = Fuzzer(plan, args.jobs, args.scheduler), False
    try:
        with progress(None if args.time else int(plan.count) * len(plan.recipes), "cases") as tick:
            fuzzer.run(tick)
    except KeyboardInterrupt:
        interrupted = True
    if {verdict for verdicts in fuzzer.verdicts.values() for verdict in verdicts} == {"skipped"}:
        raise BadInput("the implementation skipped every case, so nothing was tested")
    found = _saved(fuzzer.findings(), args)  # at once, since diagnosis may be interrupted too
    diagnosis = _diagnosis(fuzzer, found, follow_up=not args.scheduler) if found and not interrupted else ()
    found = _saved(one_for_each_bug(found, [finding.bug for finding in diagnosis if finding.bug]), args)
    for paragraph in terminal.failures([judged(trial.case, trial.reply) for trial in found], _SHOWN):
        print(paragraph, end="\n\n")
    print(terminal.paragraphs(terminal.findings(diagnosis), _summary(fuzzer, found, args.out, interrupted)))
    return 1 if found else 130 if interrupted else 0


def _saved(trials: list[Trial], args: argparse.Namespace) -> list[Trial]:
    found = [_named(trial, number) for number, trial in enumerate(trials, 1)]
    if args.out:
        description = f"What fuzzing found, from the seed {args.seed}."
        write_file(args.out, write_suite("fuzz", [trial.case for trial in found], options.language(args), description))
    return found


def _named(trial: Trial, number: int) -> Trial:
    tags = tuple(sorted(rules_used(trial.case.question)))
    return trial._replace(case=replace(trial.case, name=f"failure {number}", suite="fuzz", tags=tags))


def _diagnosis(fuzzer: Fuzzer, found: list[Trial], follow_up: bool) -> tuple[Finding, ...]:
    others = [*[failure.first for failure in fuzzer.failures.values()], *fuzzer.passes]
    by_question = {trial.case.question: trial for trial in [*others, *found]}
    trials = [by_question[question] for question in sorted(by_question, key=lambda q: (q.mode, str(q)))]
    with closing(fuzzer.plan.implementation.open()) as session:
        ask = (lambda case: run_case(session, case)[1]) if follow_up else None
        return diagnose([trial.case for trial in trials], [trial.reply for trial in trials], ask)


def _summary(fuzzer: Fuzzer, found: list[Trial], out: Path | None, interrupted: bool) -> str:
    lines = ["Interrupted, so the failures may not be as small as they can be."] if interrupted and found else []
    for mode, verdicts in fuzzer.verdicts.items():
        failed, skipped = sum(verdicts[verdict] for verdict in FAILURES), verdicts["skipped"]
        counts = f"{plural(verdicts.total(), 'case')}, {failed:,} failed" + f", {skipped:,} skipped" * bool(skipped)
        lines.append(f"{mode}: {counts}")
    where = f", written to {line(str(out))}" if out else ""
    return "\n".join([*lines, f"{plural(len(found), 'distinct failure')}{where}." if found else "No failure found."])
