"""`serve`."""

import argparse
import sys

from lampgrade.harness.cli import options
from lampgrade.harness.running.serve import serve


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_language(parser)


def run(args: argparse.Namespace) -> int:
    serve(sys.stdin.buffer, sys.stdout.buffer, options.language(args))
    return 0
