"""How well the shipped suites catch the catalogue's bugs, and how well diagnosis names them."""

import argparse
import functools
import random
import shlex
import shutil
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from contextlib import closing
from pathlib import Path
from unittest.mock import patch

from diagnosis_mutants import MODES_OF, MUTANTS
from tabulate import tabulate

from lampgrade.harness.bugs import CATALOGUE, Bug
from lampgrade.harness.bugs.bug import oracle_with
from lampgrade.harness.cases.case import Case
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.diagnosis.audit import catches
from lampgrade.harness.diagnosis.diagnose import diagnose
from lampgrade.harness.diagnosis.matching import match
from lampgrade.harness.diagnosis.prediction import Outcome, observe, predict
from lampgrade.harness.generator import Recipe
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.loading.suite import default_suites, load_suites
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.implementation import load_implementation
from lampgrade.harness.running.session import OracleSession, Reply, Session
from lampgrade.reference.language import BASE, Language

Source = Callable[[str, Language], list[Case]]

EXAMPLE = Path(__file__).parent.parent / "examples/python"
OUTCOMES = ["right", "partly", "rule only", "silent", "wrong", "no failure"]
QUIET = ("one bug, no follow-ups", "one bug, left out of the catalogue")
COUNT, SIZE = 200, 40
SECONDS = 0.5
TARGET = 0.9

tallies: dict[str, Counter[str]] = defaultdict(Counter)


@functools.cache
def suites(language: Language) -> list[Case]:
    return load_suites(default_suites(language))


def shipped(mode: str, language: Language) -> list[Case]:
    return [case for case in suites(language) if case.question.mode == mode]


def generated(seed: int) -> Source:
    """The first cases that `fuzz` would try."""

    @functools.cache
    def source(mode: str, language: Language) -> list[Case]:
        recipe = Recipe.of(mode, SIZE, language)
        return [case_at(recipe, seed, index) for index in range(COUNT)]

    return source


def cases_for(bugs: Sequence[Bug], source: Source) -> list[Case]:
    """`infer-mono` is left out beside `infer`, which it nearly repeats."""
    modes = [mode for mode in MODES if any(mode in bug.modes for bug in bugs)]
    modes = [mode for mode in modes if mode != "infer-mono" or "infer" not in modes]
    return [case for mode in modes for case in source(mode, bugs[0].language)]


def answers(session: Session, cases: Sequence[Case]) -> list[Reply]:
    return [session.ask(case, SECONDS) for case in cases]


def answers_of(bug: Bug, cases: Sequence[Case]) -> list[Reply]:
    """The same as its session gives, but diagnosis need not work the passes out again."""
    session = OracleSession(bug.oracle)
    return [
        Reply(case.expected) if predict((bug,), case) is Outcome.PASSES else session.ask(case, SECONDS)
        for case in cases
    ]


def score(row: str, truth: set[str], cases: Sequence[Case], replies: Sequence[Reply], session: Session | None) -> None:
    """One name that is not among the true ones makes the whole diagnosis wrong."""
    findings = diagnose(cases, replies, (lambda case: session.ask(case, SECONDS)) if session else None)
    named = {finding.bug for finding in findings} - {""}
    if named - truth:
        outcome = "wrong"
    elif named:
        outcome = "right" if named == truth else "partly"
    elif any(seen and seen.failed for seen in map(observe, cases, replies)):
        outcome = "rule only" if findings else "silent"
    else:
        outcome = "no failure"
    tallies[row][outcome] += 1
    if outcome == "wrong" or (truth and outcome != "right" and row not in QUIET):
        print(f"{row}: {sorted(truth)}: {outcome} {sorted(named) or ''}", file=sys.stderr)


def single_bugs(bugs: Sequence[Bug], source: Source, left_out: bool) -> None:
    for bug in bugs:
        cases, session = cases_for([bug], source), OracleSession(bug.oracle)
        replies = answers_of(bug, cases)
        score("one bug, with follow-ups", {bug.name}, cases, replies, session)
        score("one bug, no follow-ups", {bug.name}, cases, replies, None)
        if left_out:
            match.cache_clear()
            with patch.dict(CATALOGUE):
                del CATALOGUE[bug.name]
                score("one bug, left out of the catalogue", {bug.name}, cases, replies, session)
            match.cache_clear()


def with_noise(replies: Sequence[Reply], dice: random.Random) -> list[Reply]:
    struck = dice.sample(range(len(replies)), 2)
    return [Reply(Stopped("timeout", "")) if index in struck else reply for index, reply in enumerate(replies)]


def mixtures() -> None:
    dice = random.Random(0)
    bugs = [bug for bug in CATALOGUE.values() if bug.language == BASE]
    for first in dice.sample(bugs, 25):
        second = dice.choice([bug for bug in bugs if bug.rule != first.rule and bug.modes[-1] in first.modes])
        cases, session = cases_for([first, second], shipped), OracleSession(oracle_with([first, second]))
        score("two bugs in one mode", {first.name, second.name}, cases, answers(session, cases), session)
        cases, session = cases_for([first], shipped), OracleSession(first.oracle)
        score("one bug, two stray time-outs", {first.name}, cases, with_noise(answers_of(first, cases), dice), session)
        right = [Reply(case.expected) for case in cases]
        score("no bug, two stray time-outs", set(), cases, with_noise(right, dice), OracleSession())


def real(row: str, truth: set[str], folder: Path, cases: Sequence[Case]) -> None:
    with closing(load_implementation(shlex.join([sys.executable, "-B", str(folder / "main.py")])).open()) as session:
        score(row, truth, cases, answers(session, cases), session)


def mutants() -> None:
    for file, old, new, name in MUTANTS:
        with tempfile.TemporaryDirectory() as scratch:
            folder = shutil.copytree(EXAMPLE, Path(scratch, "mutant"), ignore=shutil.ignore_patterns("__pycache__"))
            source = (folder / file).read_text(encoding="utf-8")
            if source.count(old) != 1:
                sys.exit(f"{file} does not hold this exactly once: {old}")
            (folder / file).write_text(source.replace(old, new), encoding="utf-8")
            row = "edited example, catalogued bug" if name else "edited example, other bug"
            real(row, {name} - {""}, folder, [case for mode in MODES_OF[file] for case in shipped(mode, BASE)])


def whole_class() -> None:
    """Each of 300 students has up to two bugs, and is diagnosed twice, as in `grade`."""
    dice = random.Random(0)
    cases = [*shipped("eval", BASE), *shipped("subst", BASE), *shipped("free-vars", BASE), *shipped("check", BASE)]
    bugs = [bug for bug in CATALOGUE.values() if bug.language == BASE and "infer" not in bug.modes[-1]]
    cases = [case for case in cases if case.suite != "programs"][:500]
    spent, known = 0.0, {}
    for student in range(1, 301):
        own = tuple(dice.sample(bugs, dice.choice([0, 1, 1, 2])))
        session = OracleSession(oracle_with(own))
        replies = known[own] = known.get(own) or answers(session, cases)
        began = time.process_time()
        diagnose(cases[::2], replies[::2], lambda case, session=session: session.ask(case, SECONDS))
        diagnose(cases, replies, lambda case, session=session: session.ask(case, SECONDS))
        spent += time.process_time() - began
        if student % 50 == 0:
            print(f"{student} students, {len(cases)} cases: {spent:.1f} s of processor time in diagnosis", flush=True)


def missed(bugs: Sequence[Bug]) -> list[str]:
    return [
        f"{bug.name} [{mode}]"
        for bug in bugs
        for mode in bug.modes
        if not any(catches(case, bug) for case in shipped(mode, bug.language))
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=["shipped", "generated", "mixed", "mutants", "class"])
    parser.add_argument("--seeds", type=int, nargs="+", default=range(10), help="for `generated` (default: 0 to 9)")
    parser.add_argument("--left-out", action="store_true", help="also diagnose with the true bug not in the catalogue")
    parser.add_argument("--shard", type=int, nargs=2, default=(1, 1), metavar=("I", "N"), help="every Nth bug only")
    args = parser.parse_args()
    bugs = list(CATALOGUE.values())[args.shard[0] - 1 :: args.shard[1]]
    holes = []
    if args.part == "shipped":
        holes = missed(bugs)
        print(f"{len(bugs)} bugs; missed by the shipped suites in some mode: {', '.join(holes) or 'none'}")
    if args.part in ("shipped", "generated"):
        for source in [shipped] if args.part == "shipped" else map(generated, args.seeds):
            single_bugs(bugs, source, args.left_out)
            everything = [case for mode in MODES if mode != "parse" for case in source(mode, BASE)]
            real("the correct example", set(), EXAMPLE, everything)
    else:
        {"mixed": mixtures, "mutants": mutants, "class": whole_class}[args.part]()
    if tallies:
        rows = [[row, tally.total(), *[tally[outcome] for outcome in OUTCOMES]] for row, tally in tallies.items()]
        print(tabulate(rows, ["implementation", "runs", *OUTCOMES], tablefmt="github"))
    single = tallies["one bug, with follow-ups"]
    return int(bool(holes) or single["right"] < TARGET * single.total() or tallies["the correct example"]["wrong"] > 0)


if __name__ == "__main__":
    sys.exit(main())
