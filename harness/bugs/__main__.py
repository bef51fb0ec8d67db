"""`python -m lampgrade.harness.bugs NAME...`: an implementation with known bugs, on the stream protocol."""

import argparse
import sys

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.bugs.bug import oracle_with
from lampgrade.harness.running.serve import serve
from lampgrade.reference.language import BASE


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m lampgrade.harness.bugs", description="Run the reference with a bug, as a stream implementation."
    )
    parser.add_argument("names", metavar="NAME", nargs="+", help="a bug that `lampgrade audit --list` shows")
    names = dict.fromkeys(parser.parse_args().names)
    for name in names:
        if name not in CATALOGUE:
            parser.error(f"there is no bug {name!r}; `lampgrade audit --list` shows them all")
    serve(sys.stdin.buffer, sys.stdout.buffer, BASE, oracle_with([CATALOGUE[name] for name in names]))


if __name__ == "__main__":
    main()
