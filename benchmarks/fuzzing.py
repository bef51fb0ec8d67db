"""How soon the fuzzer finds each catalogued bug, and whether it ever accuses a correct implementation.

python benchmarks/fuzzing.py bugs [--seeds 10] [--keep DIR] [--each] [-k NAME]
python benchmarks/fuzzing.py alarms [--count 100000] [--example python] [--mode M] [--seed 0]
"""

import argparse
import json
import shlex
import statistics
import sys
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from measuring import ocaml_example
from tabulate import tabulate

from lampgrade.harness.bugs import CATALOGUE, Bug
from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.fuzz.fuzzer import Fuzzer
from lampgrade.harness.fuzz.jobs import Plan
from lampgrade.harness.generator import Recipe
from lampgrade.harness.generator.drawing import gradable_case, nodes
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.shapes import Shapes
from lampgrade.harness.generator.untyped import NAMES, Untyped
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import OracleSession
from lampgrade.harness.shrinking.shrinker import shrink
from lampgrade.harness.support.files import write_file
from lampgrade.harness.support.workers import run_jobs
from lampgrade.reference import show
from lampgrade.reference.types import TypeVar
from lampgrade.reports.record import FAILURES

EXAMPLES = Path(__file__).parent.parent / "examples"
WHO = ("fuzzer", "baseline")
BUDGET, SIZE = 2_000, 50
SHARES = {"eval": 30, "check": 15, "infer": 20, "infer-mono": 10, "parse": 5, "free-vars": 5, "subst": 5, "unify": 10}

Cases = Callable[[Recipe, int, int], Case]


def naive_case(recipe: Recipe, seed: int, index: int) -> Case:
    """Generate and filter: any tree of up to 10 nodes, kept if it has an answer. Two in five may be errors instead."""
    dice, mode, language = Randomness.seeded(f"naive {seed} {index}"), recipe.mode, recipe.language
    any_answer, terms = dice.chance(0.4), Untyped(dice, recipe, loose=0.1 if MODES[mode].error else 0.5)
    while True:
        if mode == "unify":
            types = [Shapes(dice, recipe).any(2, [*map(TypeVar, "abc")]) for _ in range(2 + 2 * dice.below(3))]
            question = Question.to_unify(list(zip(types[::2], types[1::2], strict=True)), language)
        else:
            others = {"var": dice.pick(NAMES), "replacement": show(terms.term(1), language)} if mode == "subst" else {}
            question = Question.about(terms.term(1 + dice.below(10)), mode, language, **others)
        case = gradable_case(question, recipe)
        if case and (any_answer or not case.expected.error):
            return case


def fails(bug: Bug, case: Case) -> bool:
    return run_case(OracleSession(bug.oracle), case)[0].verdict in FAILURES


def first_failure(bug: Bug, cases: Cases, seed: int) -> tuple[int, Case | None]:
    recipe = Recipe.of(bug.modes[0], SIZE, bug.language)
    for index in range(BUDGET):
        if fails(bug, case := cases(recipe, seed, index)):
            return index + 1, case
    return BUDGET + 1, None


def shrunk(bug: Bug, failure: Case) -> Question:
    recipe = Recipe.of(bug.modes[0], SIZE, bug.language)

    def still_fails(question: Question) -> bool:
        case = gradable_case(question, recipe)
        return case is not None and fails(bug, case)

    return shrink(failure.question, still_fails)


def one_run(names: list[str], run: tuple[str, int]) -> dict[str, list[Any]]:
    """For each bug, the tests to failure; and for a share of them that turns with the seed, the counterexample."""
    who, seed = run
    cases, rows = cache(case_at if who == "fuzzer" else naive_case), {}
    for index, name in enumerate(names):
        tests, failure = first_failure(CATALOGUE[name], cases, seed)
        least = shrunk(CATALOGUE[name], failure) if failure and who == "fuzzer" and index % 5 == seed % 5 else None
        rows[name] = [tests, nodes(least) if least else 0, str(least or "")]
    return rows


def measured(names: list[str], seeds: int, folder: Path) -> dict[str, list[dict[str, list[Any]]]]:
    """Each run is kept in `folder` as it ends, and one that is already there is not made again."""
    files = {(who, seed): folder / f"{who}-{seed}.json" for who in WHO for seed in range(seeds)}
    for run, rows in run_jobs(one_run, names, [run for run, file in files.items() if not file.exists()]):
        if isinstance(rows, Exception):
            raise rows
        write_file(files[run], json.dumps(rows))
    return {who: [json.loads(files[who, seed].read_text()) for seed in range(seeds)] for who in WHO}


def bugs(args: argparse.Namespace) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        runs = measured([name for name in CATALOGUE if args.k in name], args.seeds, args.keep or Path(folder))
    names = [name for name in CATALOGUE if all(name in rows for who in WHO for rows in runs[who])]
    tests = {who: {name: [rows[name][0] for rows in runs[who]] for name in names} for who in WHO}
    table = []
    for name in sorted(names, key=lambda name: -statistics.median(tests["fuzzer"][name])):
        medians = [statistics.median(tests[who][name]) for who in WHO]
        example = max((rows[name][2] for rows in runs["fuzzer"]), key=len)
        table.append([name, CATALOGUE[name].modes[0], max(tests["fuzzer"][name]), *medians, example[:90]])
    print(tabulate(table if args.each else table[:10], ["bug", "mode", "worst", *WHO, "counterexample"]), end="\n\n")
    for who in WHO:
        every = sorted(n for counts in tests[who].values() for n in counts)
        print(
            f"{who}: {sum(max(counts) <= BUDGET for counts in tests[who].values())} of {len(names)} bugs found",
            f"on all {args.seeds} seeds; {sum(n <= BUDGET for n in every)} of {len(every)} runs within {BUDGET} cases;",
            f"tests to failure: median {statistics.median(every)}, 90th percentile {every[len(every) * 9 // 10]}",
        )
    missed = [name for name in names if max(tests["fuzzer"][name]) > BUDGET]
    sizes = [row[1] for rows in runs["fuzzer"] for row in rows.values() if row[1]] or [0]
    print(f"{len(sizes)} counterexamples: median {statistics.median(sizes)} nodes, largest {max(sizes)}")
    print("missed on some seed:", ", ".join(missed) or "none")
    return not missed and statistics.median(sizes) <= 8


def alarms(args: argparse.Namespace) -> bool:
    quiet = True
    with tempfile.TemporaryDirectory() as folder:
        commands = {"python": [sys.executable, EXAMPLES / "python/main.py"]}
        if args.example != "python":
            commands["ocaml"] = [ocaml_example(Path(folder))]
        for name in [args.example] if args.example else commands:
            implementation = load_implementation(shlex.join(map(str, commands[name])))
            for mode in args.mode or SHARES:
                share = SHARES[mode]
                fuzzer = Fuzzer(
                    Plan(implementation, {mode: Recipe.of(mode, SIZE)}, args.seed, args.count * share // 100)
                )
                for finding, _ in fuzzer.run():
                    print(f"  {finding.example}")
                    quiet = False
                print(name, mode, dict(fuzzer.verdicts[mode]), flush=True)
    return quiet


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("what", choices=("bugs", "alarms"))
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--keep", type=Path, help="a folder for finished runs, so that a later call can carry on")
    parser.add_argument("--each", action="store_true", help="list every bug, and not only the ten hardest")
    parser.add_argument("-k", default="", help="only the bugs with this in their names")
    parser.add_argument("--count", type=int, default=100_000)
    parser.add_argument("--example", choices=("python", "ocaml"))
    parser.add_argument("--mode", choices=SHARES, action="append", help="only this mode's share of the count")
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    sys.exit(not {"bugs": bugs, "alarms": alarms}[args.what](args))
