"""`calibrate`."""

import argparse
from contextlib import closing

from lampgrade.harness.calibration.calibrator import COUNT, Calibrator
from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cli import options, questioning
from lampgrade.harness.support.errors import BadInput


def arguments(parser: argparse.ArgumentParser) -> None:
    options.add_implementation(parser, required=True)
    modes = f"{', '.join(MODES)}; repeatable (default: all in which it answers)"
    parser.add_argument("--mode", choices=MODES, action="append", default=[], metavar="M", help=modes)
    count = f"generated cases in each mode, in the search for bugs (default: {COUNT})"
    parser.add_argument("--count", type=options.at_least(0), default=COUNT, metavar="N", help=count)
    parser.add_argument("--seed", type=int, default=0, metavar="K", help="the same seed, the same cases (default: 0)")
    questioning.add_timeout(parser)
    options.add_dialect(parser)
    questioning.follow_implementation(parser)
    parser.set_defaults(without=[], semantics=[])


def run(args: argparse.Namespace) -> int:
    implementation, language, syllabus = questioning.in_force(args)
    wanted = args.mode or [mode for mode in MODES if mode in implementation.usual_modes]
    modes = [mode for mode in dict.fromkeys(wanted) if implementation.offers(Question(mode, ""))]
    if missing := [mode for mode in args.mode if mode not in modes]:
        raise BadInput(f"the implementation does not offer the mode {missing[0]}")
    questioning.warn_of_idle_templates(implementation, [language])
    with questioning.starting(), closing(implementation.open()) as session:
        calibrator = Calibrator(session, language, syllabus.spelling, args.timeout)
        print(calibrator.find_keys(modes).keys(), flush=True)
        found = calibrator.find_bugs(args.count, args.seed)
    print(found.remainder())
    return 1 if found.bugs or (args.mode and found.broken) else 0
