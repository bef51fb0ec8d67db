"""How well diagnosis does on bugs that nobody chose: mechanical mutants of the Python and OCaml examples.

python benchmarks/diagnosis.py findings [--half held-out] [--trials 8] [--each]
python benchmarks/diagnosis.py time [--trials 4]
python benchmarks/diagnosis.py fuzz [--trials 4]

A trial is one example with one, three or five bugs, run on the shipped assignment that they belong to. `--trials`
counts for each example, assignment and row. Tune on `--half tuning` alone.
"""

import argparse
import random
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import cache
from itertools import combinations
from pathlib import Path
from statistics import median
from typing import NamedTuple

from diagnosis_mutants import FILES, Edit, unwritten_parts
from diagnosis_subjects import bugs, command, opened, suite
from measuring import LAMPGRADE
from tabulate import tabulate

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.diagnosis.findings import Diagnoser
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.diagnosis.prediction import Outcome, agrees, predict
from lampgrade.harness.diagnosis.probes import small_probes
from lampgrade.harness.generator import Recipe
from lampgrade.harness.generator.answerer import BY_REFERENCE
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Session
from lampgrade.harness.shrinking.shrinker import size
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import GroupResult

POOL = 40  # bugs of each example and assignment
SEARCHED = 250  # generated programs of each size and mode, that are tried for a bug that was not told
CORPUS = 400  # generated programs on which a name is checked
LIKENESS = 0.9  # the share of them, where either is wrong, on which a named bug must answer as the true one does


class Trial(NamedTuple):
    example: str
    assignment: str
    bugs: tuple[Edit, ...]
    unwritten: tuple[Edit, ...] = ()

    @property
    def edits(self) -> tuple[Edit, ...]:
        return self.bugs + self.unwritten


class Score(NamedTuple):
    trial: Trial
    findings: list[Finding]  # but for the line on what is unwritten
    told: list[Edit]  # the bugs with a finding whose program they break, and no other bug does
    paired: int  # the bugs that can each be given a finding whose program they break, whatever else breaks it
    tellable: list[Edit]  # the bugs that some program would tell, if it were a finding's
    misnamed: list[Finding]
    told_unwritten: bool
    told_next: int = 0  # further bugs that are told once all that was told has been mended


def trials(args: argparse.Namespace, count: int, unwritten: bool) -> Iterator[Trial]:
    """Bugs on different lines. Single bugs are taken in turn, so that none comes twice."""
    for example, assignment in FILES:
        if args.only not in f"{example} {assignment}":
            continue
        pool, made = bugs(example, assignment, args.half, POOL, args.scratch), 0
        dice = random.Random(f"{example} {assignment} {count} {unwritten}")
        singles = pool[::-1] if unwritten else pool
        while made < (args.trials if count > 1 else min(args.trials * args.singles, len(pool))):
            chosen = tuple(dice.sample(pool, count)) if count > 1 else (singles[made],)
            trial = Trial(example, assignment, chosen, (dice.choice(unwritten_parts(example, assignment)),) * unwritten)
            apart = all((a.file, a.line) != (b.file, b.line) for a, b in combinations(chosen, 2))
            if apart and (example == "python" or command(example, trial.edits, args.scratch) or count == 1):
                made += 1
                yield trial


def diagnosed(session: Session, assignment: str) -> tuple[tuple[Finding, ...], float, float]:
    """The findings, and the seconds of the run and of its diagnosis."""
    cases, began = suite(assignment), time.perf_counter()
    results, replies = zip(*[run_case(session, case) for case in cases], strict=True)
    ran = time.perf_counter()
    findings = Diagnoser().diagnose(cases, results, replies, session, groups=[GroupResult("all", 0, 100)])
    return findings, ran - began, time.perf_counter() - ran


def case_of(finding: Finding, assignment: str) -> Case:
    """From what the student is shown."""
    for case in suite(assignment) if finding.given.startswith("where") else ():
        if f"{finding.program}\n{finding.given}" == str(case.question):
            return case
    env, (var, _, replacement) = (), finding.given.removeprefix("with ").partition(" replaced by ")
    if finding.given.startswith("where "):
        env, var = tuple(tuple(entry.split(" : ")) for entry in finding.given.removeprefix("where ").split(", ")), ""
    question = Question(finding.mode, finding.program, env=env, var=var, replacement=replacement)
    return Case(question, REFERENCE.answer(question), timeout=0.2)


def breaks(session: Session, case: Case) -> bool:
    return run_case(session, case)[0].verdict != "pass"


@cache
def search_space(assignment: str) -> list[Case]:
    """The suites, every small probe, and small generated programs."""
    cases = [case for case in suite(assignment) if case.suite != "programs"]
    for mode in sorted({case.question.mode for case in cases}):
        probes = small_probes(mode, cases[0].question.language)
        cases += [Case(probe, answer) for probe in probes if (answer := BY_REFERENCE.answer(probe))]
        cases += [case_at(Recipe.of(mode, nodes), 5, index) for nodes in (5, 9) for index in range(SEARCHED)]
    return sorted((replace(case, timeout=0.2) for case in cases), key=lambda case: size(case.question))


def would_tell(case: Case, alone: Session, others: list[Session], whole: Session) -> bool:
    """Whether a finding with this program would count for the bug that `alone` has."""
    if not breaks(alone, case) or any(breaks(other, case) for other in others):
        return False
    seen = Observation.of(case, run_case(whole, case)[1])
    return seen is not None and seen.symptom not in (Symptom.PASS, Symptom.UNWRITTEN)


def most_pairs(culprits: list[set[Edit]]) -> int:
    """The most findings that can each be given a different one of their culprits."""
    ways: set[frozenset[Edit]] = {frozenset()}
    for some in culprits:
        ways |= {way | {bug} for way in ways for bug in some}
    return max(map(len, ways))


@cache
def corpus(mode: str) -> list[Case]:
    return [case_at(Recipe.of(mode, 20), 11, index) for index in range(CORPUS)]


def behaves_like(session: Session, finding: Finding, assignment: str) -> bool:
    bug, agreed = CATALOGUE[finding.bug], []
    for case in [*corpus(finding.mode), *(case for case in suite(assignment) if case.question.mode == finding.mode)]:
        seen = case.suite != "programs" and Observation.of(case, run_case(session, case, 0.2)[1])
        if seen and (not seen.passed or predict((bug,), case) is not Outcome.PASSES):
            agreed.append(agrees(bug, seen) is not False)
    return sum(agreed) >= LIKENESS * len(agreed)


def scored(trial: Trial, scratch: Path, *, search: bool = True) -> Score | None:
    """None if the whole does not compile."""
    with ExitStack() as stack:
        whole = opened(trial.example, trial.edits, scratch)
        if whole is None:
            return None
        alone = {bug: opened(trial.example, (bug,), scratch) for bug in trial.bugs}
        for session in (whole, *alone.values()):
            stack.enter_context(closing(session))
        everything = diagnosed(whole, trial.assignment)[0]
        findings = [finding for finding in everything if finding.kind != "unwritten"]
        cases = [case_of(finding, trial.assignment) for finding in findings]
        culprits = [{bug for bug, session in alone.items() if breaks(session, case)} for case in cases]
        told = sorted({bug for some in culprits if len(some) == 1 for bug in some})
        misnamed = [
            finding
            for finding, some in zip(findings, culprits, strict=True)
            if finding.bug and not any(behaves_like(alone[bug], finding, trial.assignment) for bug in some)
        ]

        def is_tellable(bug: Edit) -> bool:
            others = [session for other, session in alone.items() if other != bug]
            return any(would_tell(case, alone[bug], others, whole) for case in search_space(trial.assignment))

        tellable = [bug for bug in trial.bugs if bug in told or (search and is_tellable(bug))]
    return Score(trial, findings, told, most_pairs(culprits), tellable, misnamed, len(findings) < len(everything))


def scored_twice(trial: Trial, scratch: Path) -> Score | None:
    first = scored(trial, scratch)
    if first is None or len(first.told) == len(trial.bugs):
        return first
    left = tuple(bug for bug in trial.bugs if bug not in first.told)
    mended = trial._replace(bugs=left, unwritten=() if first.told_unwritten else trial.unwritten)
    second = scored(mended, scratch, search=False)
    return first._replace(told_next=len(second.told)) if second else first


def share(part: int, whole: int) -> str:
    return f"{part}/{whole} ({100 * part / whole:.1f}%)" if whole else ""


def row(label: str, scores: list[Score]) -> list[object]:
    count = sum(len(score.trial.bugs) for score in scores)
    found = [(finding, score.trial.assignment) for score in scores for finding in score.findings]
    return [
        label,
        share(sum(len(score.told) for score in scores), count),
        share(sum(len(score.tellable) for score in scores), count),
        share(sum(score.paired for score in scores), count),
        share(sum(len(score.told) + score.told_next for score in scores), count),
        f"{len(found) / count:.2f}",
        median(size(case_of(*pair).question) for pair in found),
        sum(bool(finding.bug) for finding, _ in found),
        share(sum(len(score.misnamed) for score in scores), len(found)),
        share(sum(score.told_unwritten for score in scores), sum(len(score.trial.unwritten) for score in scores)),
    ]


def show(score: Score) -> None:
    print(score.trial.example, score.trial.assignment, *score.trial.unwritten)
    for bug in score.trial.bugs:
        print(f"  {'told  ' if bug in score.told else 'MISSED' if bug in score.tellable else 'masked'} {bug}")
    for finding in score.findings:
        name = f"WRONG NAME {finding.bug}" if finding in score.misnamed else finding.bug
        print(f"    [{finding.mode} {finding.rule} {finding.cases}] {finding.example} {name}", flush=True)


def findings(args: argparse.Namespace) -> None:
    rows, everything = [], []
    for count in args.bugs or (1, 3, 5):
        for unwritten in (False, True):
            scores = []
            for score in filter(None, (scored_twice(trial, args.scratch) for trial in trials(args, count, unwritten))):
                scores.append(score)
                if args.each:
                    show(score)
            rows.append(row(f"{count}, and a part unwritten" if unwritten else str(count), scores))
            everything += scores
    titles = [
        "bugs",
        "told",
        "tellable",
        "paired",
        "in two runs",
        "findings a bug",
        "nodes",
        "named",
        "misnamed",
        "unwritten told",
    ]
    several = [score for score in everything if len(score.trial.bugs) > 1]
    rows += [row("3 or 5", several)] if several else []
    print(tabulate([*rows, row("all", everything)], titles, disable_numparse=True))
    alarms = 0
    for example, assignment in FILES:
        with closing(opened(example, (), args.scratch)) as session:
            alarms += len(diagnosed(session, assignment)[0])
    print(f"findings for the unedited examples: {alarms}")


def timing(args: argparse.Namespace) -> None:
    """Real processes, in a grader that has seen other submissions."""
    times: dict[tuple[str, str], list[tuple[float, float]]] = {}
    for trial in trials(args, 5, False):
        with closing(opened(trial.example, trial.edits, args.scratch, as_process=True)) as session:
            times.setdefault(trial[:2], []).append(diagnosed(session, trial.assignment)[1:])
    times["all", ""] = [pair for pairs in times.values() for pair in pairs]
    rows = []
    for key, pairs in times.items():
        ratios = [added / run for run, added in pairs]
        rows.append([*key, *map(median, zip(*pairs, strict=True)), median(ratios), max(ratios)])
    print(tabulate(rows, ["example", "assignment", "run, s", "added, s", "median ratio", "worst"], floatfmt=".2f"))


def fuzzed(run: str, mode: str) -> tuple[float, bool]:
    """The seconds until the first report, or else until the end; and whether there was one."""
    began = time.perf_counter()
    call = [LAMPGRADE, "fuzz", "--impl", run, "--mode", mode, "--count", "2000"]
    with subprocess.Popen(call, stdout=subprocess.PIPE, text=True) as process:
        reported = process.stdout.readline().startswith("1. ")
        seconds = time.perf_counter() - began
        process.terminate()
    return seconds, reported


def fuzzing(args: argparse.Namespace) -> None:
    """In the mode of the first case that the bug breaks."""
    clean = cache(lambda example, mode: fuzzed(command(example, (), args.scratch), mode)[0])
    ratios, missed = [], 0
    for trial in trials(args, 1, False):
        with closing(opened(trial.example, trial.bugs, args.scratch)) as session:
            mode = next(case.question.mode for case in suite(trial.assignment) if breaks(session, case))
        seconds, reported = fuzzed(command(trial.example, trial.bugs, args.scratch), mode)
        ratios += [seconds / clean(trial.example, mode)] * reported
        missed += not reported
        if args.each:
            print(
                f"{seconds:5.1f} s of {clean(trial.example, mode):4.1f}",
                mode,
                *trial.bugs,
                "" if reported else "MISSED",
            )
    print(f"{len(ratios)} bugs reported and {missed} not found in 2,000 cases. Time until the report,", end=" ")
    print(f"against a clean run of 2,000: median {median(ratios):.2f}, worst {max(ratios):.2f}")


if __name__ == "__main__":
    parts = {"findings": findings, "time": timing, "fuzz": fuzzing}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("part", choices=parts)
    parser.add_argument("--half", choices=("tuning", "held-out"), default="held-out")
    parser.add_argument("--trials", type=int, default=4)
    parser.add_argument("--singles", type=int, default=1, help="take this many times as many single bugs")
    parser.add_argument("--bugs", type=int, action="append", help="only the rows with this many bugs")
    parser.add_argument("--only", default="", help="only this example or assignment, or both, as in 'ocaml checker'")
    parser.add_argument("--scratch", type=Path, help="a folder in which built mutants are kept for a later call")
    parser.add_argument("--each", action="store_true", help="print every trial")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        arguments.scratch = (arguments.scratch or Path(temporary)).absolute()
        arguments.scratch.mkdir(parents=True, exist_ok=True)
        parts[arguments.part](arguments)
