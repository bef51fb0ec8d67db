"""`record`."""

import argparse

from lampgrade.harness.loading.answer_filling import record
from lampgrade.harness.loading.suite import suite_files
from lampgrade.reports.text import line, plural


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("suites", metavar="SUITE", nargs="+", help="a file or a folder, which is changed in place")


def run(args: argparse.Namespace) -> int:
    for path in suite_files(args.suites):
        print(f"{line(str(path))}: filled in {plural(record(path), 'answer')}")
    return 0
