"""`audit`."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from lampgrade.harness.audit.suites import Audit, Gap, audit, closing_cases, shipped_cases, witness
from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.cases.constructs import known
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.selection import select
from lampgrade.harness.cases.syllabus import EVERYTHING, Syllabus
from lampgrade.harness.cli import options, questioning
from lampgrade.harness.loading.suite import Defaults, load_suites
from lampgrade.harness.loading.suite_writer import write_suite
from lampgrade.harness.running.implementation_file import is_assignment
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.reference import Language
from lampgrade.reports.text import line, plural


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "suites",
        metavar="ASSIGNMENT | SUITE",
        nargs="*",
        help="one assignment with a solution; or suites, as files, folders or builtin:NAME (default: the shipped ones)",
    )
    edits = "for an assignment, how many edited copies of its solution to grade (default: 100)"
    parser.add_argument("--count", type=options.at_least(1), metavar="N", help=edits)
    options.add_jobs(parser)
    parser.add_argument("--mode", choices=MODES, action="append", default=[], metavar="M", help=", ".join(MODES))
    options.add_language(parser)
    questioning.add_without(parser)
    parser.add_argument("--out", type=Path, metavar="FILE", help="write small cases that close the holes, as a suite")
    parser.add_argument("--list", action="store_true", help="list the catalogue's bugs for the modes and language")


def run(args: argparse.Namespace) -> int:
    if any(map(is_assignment, args.suites)):
        if len(args.suites) > 1 or args.mode or args.without or args.semantics or args.extension or args.list:
            raise BadInput("an assignment says itself what is asked, so audit it alone, with --count, --out and -j")
        from lampgrade.harness.cli import audit_assignment

        return audit_assignment.run(args)
    if args.count:
        raise BadInput("--count is for an assignment, whose solution is edited; these are suites")
    language = options.language(args, *args.mode)
    syllabus = Syllabus(known(args.without), options.semantics(args))
    if args.list:
        if args.suites or args.out:
            raise BadInput("--list shows the catalogue, and takes no SUITE or --out")
        print(_catalogue(args.mode or list(MODES), language, syllabus))
        return 0
    loaded = load_suites(args.suites, Defaults(language)) if args.suites else shipped_cases(language, args.mode)
    selected = select(loaded, args.mode)
    cases = syllabus.fit_all(selected)
    if not cases:
        raise BadInput(f"no case is selected, of the {len(loaded)} in the suites")
    if args.out and args.out.exists() and any(args.out.resolve() == Path(case.file).resolve() for case in loaded):
        raise BadInput(f"{args.out}: --out would overwrite a suite that is being audited")
    found = audit(cases, syllabus)
    print(_report(found, len(cases), len(selected) - len(cases)))
    if args.out:
        _write(args.out, found.holes, cases[0].question.language, syllabus)
    return 1 if found.holes else 0


def _catalogue(modes: Sequence[str], language: Language, syllabus: Syllabus) -> str:
    def shows(bug: Bug, mode: str) -> bool:
        return bug.applies_to(mode, language) and (
            syllabus == EVERYTHING or bool(witness(bug, mode, language, syllabus))
        )

    bugs = [bug for bug in CATALOGUE.values() if any(shows(bug, mode) for mode in modes)]
    entries = [f"{bug.name} ({bug.rule}; {', '.join(bug.modes)})\n    {bug.summary}. {bug.hint}" for bug in bugs]
    others = "; choose another mode or language for the rest" if len(bugs) < len(CATALOGUE) else ""
    return "\n".join([*entries, "", f"{len(bugs)} of {plural(len(CATALOGUE), 'bug')}{others}."])


def _report(found: Audit, cases: int, left_out: int) -> str:
    lines = [f"{line(case.key)}: the reference fails this case, so it is left out" for case in found.disputed]
    for mode in MODES:
        holes = [hole for hole in found.holes if hole.mode == mode]
        missed = [f"  {hole.bug.name} ({hole.rule}): {hole.bug.summary}" for hole in holes if hole.bug]
        if missed:
            lines += [f"In {mode}, no case catches:", *missed]
        if unused := sorted(hole.rule for hole in holes if not hole.bug):
            lines.append(f"In {mode}, no case uses: {', '.join(unused)}")
    bugs = sum(1 for hole in found.holes if hole.bug)
    caught, used = found.bugs - bugs, found.rules - (len(found.holes) - bugs)
    total = f"{plural(cases, 'case')}: {caught} of {found.bugs} bugs caught, {used} of {found.rules} rules used"
    more = f" {left_out:,} more left out." if left_out else ""
    return "\n".join([*lines, *([""] if lines else []), f"{total}, counted once in each mode.{more}"])


def _write(path: Path, holes: Sequence[Gap], default: Language, syllabus: Syllabus) -> None:
    languages = {hole.witness.question.language for hole in holes} or {default}
    if len(languages) > 1:
        raise BadInput("--out: the holes are in several languages, and a suite has one; audit one language at a time")
    cases = closing_cases(holes, syllabus)
    description = "Cases for the bugs and rules that the audited suites miss."
    write_file(path, write_suite(path.stem or "holes", cases, languages.pop(), description))
    print(f"Wrote {plural(len(cases), 'case')} to {path}.")
