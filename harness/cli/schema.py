"""`schema`."""

import argparse
import json

from lampgrade.harness.loading.schemas import NAMES, schema


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", choices=NAMES, help="the kind of file")


def run(args: argparse.Namespace) -> int:
    print(json.dumps(schema(args.name), indent=2))
    return 0
