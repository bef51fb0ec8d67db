"""`record`."""

import argparse
import functools

from lampgrade.harness.cases.case import UNANSWERED, Answer, Case, Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.cli import questioning
from lampgrade.harness.generator.answerer import Answerer
from lampgrade.harness.loading.answer_filling import record
from lampgrade.harness.loading.suite import Defaults, suite_files
from lampgrade.harness.oracle.against import answering
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.reference import Exhausted
from lampgrade.reference.language import BASE
from lampgrade.reports.text import line, plural


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("suites", metavar="SUITE", nargs="+", help="a file or a folder, which is changed in place")
    questioning.add_against(parser)


def run(args: argparse.Namespace) -> int:
    solution, defaults = load_implementation(args.against) if args.against else None, None
    if solution:
        language = solution.syllabus.language(solution.language or BASE)
        defaults = Defaults(language, error_kinds=tuple(solution.error_kinds))
    with answering(solution) as answerer, questioning.starting():
        ask = functools.partial(_settled, answerer) if solution else REFERENCE.answer
        for path in suite_files(args.suites):
            print(f"{line(str(path))}: filled in {plural(record(path, ask, defaults), 'answer')}")
    return 0


def _settled(answerer: Answerer, question: Question) -> Answer:
    if cases := answerer.settle_all([Case(question, UNANSWERED)]):
        return cases[0].expected
    raise Exhausted("; ".join(answerer.notes()))
