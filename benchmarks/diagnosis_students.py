"""How well diagnosis does on the bugs that students really have, written into programs that are shaped as theirs are.

python benchmarks/diagnosis_students.py [--trials 20] [--seed 0] [--each]

Each bug is tried alone, and then in random threes. A finding's bugs are found by mending: they are those whose removal
changes the answer to its program.
"""

import argparse
import random
import tempfile
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml
from student_inferencer import Inferencer
from student_interpreter import Interpreter, Refused
from tabulate import tabulate

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.diagnosis.findings import Diagnoser
from lampgrade.harness.grading.assignment import Assignment, load_assignment
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.runner import credit_twins, run_case
from lampgrade.harness.running.session import UNSUPPORTED, Reply, Session
from lampgrade.harness.scaffolding.courses import homework
from lampgrade.reference import Exhausted
from lampgrade.reports import terminal
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import Result


class Truth(NamedTuple):
    """What a finding may say of a bug without misleading. It may always say nothing."""

    causes: str = ""
    rules: str = ""


_LOST = Truth("lost-solution")
BUGS = {
    "interpreter": {
        "dynamic-scope": Truth("closure scope", "App"),
        "caller-fakes-recursion": Truth("closure scope", "App"),
        "oldest-binding-wins": Truth("scope", "Var"),
        "argument-in-closure": Truth("closure scope", "App"),
        "no-recursion": Truth("recursion"),
        "no-head-or-tail": Truth(rules="Head Tail"),
        "crash-on-non-function": Truth(rules="App"),
        "no-case-for-lambda": Truth(rules="Lambda"),
        "no-case-for-cons": Truth(rules="Cons"),
        "if-takes-anything": Truth(rules="IfTrue/IfFalse"),
        "or-is-always-true": Truth(rules="Logic"),
        "nested-lists-equal": Truth(rules="Equal"),
    },
    "operators": {
        "logic-runs-both-sides": Truth("skipping", "Logic"),
    },
    "references": {
        "pair-right-to-left": Truth("order", "Pair"),
        "assignment-right-to-left": Truth("order", "Assign"),
        "dynamic-scope": Truth("closure scope", "App"),
    },
    "inferencer": {
        "function-not-applied": _LOST,
        "result-not-applied": _LOST,
        "parameter-not-applied": _LOST,
        "environment-not-applied": _LOST,
        "extension-keeps-old-bindings": _LOST,
        "arrow-loses-binding": _LOST,
        "generalises-in-old-environment": Truth("lost-solution generalisation", "CT-Let"),
        "generalises-everything": Truth("generalisation", "CT-Let"),
        "let-never-generalises": Truth("generalisation", "CT-Let"),
        "let-not-recursive": Truth("recursion", "CT-Fix"),
        "oldest-binding-wins": Truth("scope", "CT-Var"),
        "no-occurs-check": Truth("occurs-check", "U-Occurs"),
        "fresh-variable-reused": Truth("fresh-variables generalisation", "CT-Var"),
        "unbound-name-has-a-type": Truth(rules="CT-Var"),
        "wrong-table": Truth(rules="CT-Var"),
        "equality-gives-int": Truth(rules="CT-Equal"),
        "equality-takes-only-int": Truth(rules="CT-Equal"),
        "equality-takes-two-types": Truth(rules="CT-Equal"),
        "less-takes-booleans": Truth(rules="CT-Rel"),
        "tail-gives-an-element": Truth(),
        "equality-not-quantified": Truth("fresh-variables", "CT-Equal"),
        "if-not-quantified": Truth("fresh-variables", "CT-If"),
        "cons-not-quantified": Truth("fresh-variables", "CT-Cons"),
        "head-not-quantified": Truth("fresh-variables"),
        "generalises-a-repeated-variable": Truth("generalisation", "CT-Let"),
        "variables-are-all-equal": Truth("lost-solution", "U-Same U-Var"),
        "variable-only-on-the-left": Truth(rules="U-Var"),
        "no-case-for-lists": Truth(rules="U-List"),
    },
}
_SUITES = {"references": {"suites": "builtin:refs"}, "operators": {"suites": "builtin:operators", "tags": "Logic"}}


class Student(Session):
    def __init__(self, *bugs: str) -> None:
        self.bugs = frozenset(bugs)

    def ask(self, case: Case, seconds: float) -> Reply:
        question = case.question
        if question.env:
            return Reply(UNSUPPORTED)
        try:
            return Reply(Answer(MODES[question.mode].show(self._meaning(question), question.language)))
        except Refused as error:
            return Reply(Answer(error=MODES[question.mode].error), str(error))
        except (RecursionError, Exhausted):
            return Reply(Stopped("crash", "it ended"), output="stack overflow")
        except (LookupError, ValueError) as error:
            return Reply(Stopped("crash", "it ended"), output=f"{type(error).__name__}: {error}")

    def _meaning(self, question: Question) -> object:
        if question.mode == "eval":
            return Interpreter(self.bugs).run(question.tree, question.language.primitives)
        inferencer = Inferencer(self.bugs)
        return inferencer.solve(question.constraints) if question.mode == "unify" else inferencer.run(question.tree)


@cache
def assignment(subject: str) -> Assignment:
    """A shipped Nano homework without its helper functions, or a shipped suite. No case has an environment."""
    if subject in _SUITES:
        group = {"name": "All", "points": 100, "modes": "eval", **_SUITES[subject]}
        keys = {"groups": [group], "without": ["lists", "recursion"]}
    else:
        course = homework("cse114a-04-nano" if subject == "interpreter" else "cse114a-05-types")
        groups = [group for group in course.rest["groups"] if "builtin:" in str(group.get("suites"))]
        keys = {"dialect": "nano", "semantics": course.implementation["semantics"], **course.rest, "groups": groups}
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "assignment.yaml"
        file.write_text(yaml.safe_dump({"implementation": {"run": "true"}, **keys}))
        loaded = load_assignment(str(file))
    for group in loaded.groups:
        group.cases[:] = [case for case in group.cases if not case.question.env and case.suite != "programs"]
    return loaded


def graded(subject: str, *bugs: str, diagnose: bool = True) -> Result:
    groups, session = assignment(subject).groups, Student(*bugs)
    asked = [(group, case, *run_case(session, case)) for group in groups for case in group.cases]
    by_group = {group.spec.name: [result for each, _, result, _ in asked if each is group] for group in groups}
    for group in groups:
        credit_twins(group.cases, by_group[group.spec.name])
        for result in by_group[group.spec.name]:
            result.group = group.spec.name
    result = scored(assignment(subject), by_group)
    if diagnose:
        of_groups, cases, results, replies = zip(*asked, strict=True)
        syllabi = [group.syllabus for group in of_groups]
        result.findings = Diagnoser().diagnose(cases, results, replies, session, syllabi, result.groups)
    return result


def culprits(subject: str, bugs: tuple[str, ...], finding: Finding) -> list[str]:
    """Those that change its program's answer when they are mended; or else those that break it alone."""
    language = assignment(subject).groups[0].cases[0].question.language
    case = Case(Question(finding.mode, finding.program, language), Answer())

    def answer(*present: str) -> Reply:
        return Student(*present).ask(case, 1)

    mended = [bug for bug in bugs if answer(*(other for other in bugs if other != bug)) != answer(*bugs)]
    return mended or [bug for bug in bugs if answer(bug) != answer()]


def trial(subject: str, bugs: tuple[str, ...], each: bool) -> Counter[str]:
    result, truths = graded(subject, *bugs), BUGS[subject]
    blamed = {finding: culprits(subject, bugs, finding) for finding in result.findings}
    won = {bug: graded(subject, *set(bugs) - {bug}, diagnose=False).score - result.score for bug in bugs}
    misleading = [
        finding
        for finding, some in blamed.items()
        if not any(finding.cause in ("", *truths[bug].causes.split()) for bug in some)
        or not any(finding.rule in ("", *truths[bug].rules.split()) for bug in some)
    ]
    of_bug = {bug: [finding for finding, some in blamed.items() if bug in some] for bug in bugs}
    # Where several bugs lose a solution, one finding that says so tells them all.
    lost = [finding for finding in blamed if finding.cause == "lost-solution" and finding not in misleading]
    of_bug |= {bug: of_bug[bug] or lost for bug in bugs if truths[bug] is _LOST}
    named = [bug for bug in bugs if (truths[bug] is _LOST or "scope" in truths[bug].causes) and of_bug[bug]]
    counts = Counter(
        bugs=len(bugs),
        told=sum(any(finding not in misleading for finding in found) for found in of_bug.values()),
        findings=len(blamed),
        misleading=len(misleading),
        named=len(named),
        once=sum(len(of_bug[bug]) == 1 and of_bug[bug][0].cause in truths[bug].causes.split() for bug in named),
        bounded=sum(sum(f.points for f in found) >= won[bug] - 1e-4 for bug, found in of_bug.items() if found),
        found=sum(map(bool, of_bug.values())),
        free=sum(graded(subject, bug, diagnose=False).score == assignment(subject).max_score for bug in bugs),
    )
    if each:
        print(
            subject,
            f"{result.score:.1f}",
            *(f"{bug}{'' if of_bug[bug] else ' (MISSED)'} {won[bug]:.1f};" for bug in bugs),
        )
        for finding, some in blamed.items():
            print("MISLEADING" if finding in misleading else "", some, terminal.finding(finding, 1), flush=True)
    return counts


def trials(count: int, seed: int) -> Iterator[tuple[str, str, tuple[str, ...]]]:
    dice = random.Random(seed)
    for subject, bugs in BUGS.items():
        yield from (("one bug", subject, (bug,)) for bug in bugs)
    for subject in ("interpreter", "inferencer"):
        yield from (("three bugs", subject, tuple(dice.sample(list(BUGS[subject]), 3))) for _ in range(count))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--trials", type=int, default=20, help="with three bugs, for each program")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--each", action="store_true", help="print every trial")
    args = parser.parse_args()
    for subject in BUGS:
        if graded(subject, diagnose=False).score != assignment(subject).max_score:
            raise SystemExit(f"the {subject} fails some cases with no bug")
    totals: dict[str, Counter[str]] = {}
    for row, subject, bugs in trials(args.trials, args.seed):
        totals.setdefault(row, Counter()).update(trial(subject, bugs, args.each))
    shares = {
        "bugs told": ("told", "bugs"),
        "findings that mislead": ("misleading", "findings"),
        "scope or lost solution: one finding, which says so": ("once", "named"),
        "points are an upper bound": ("bounded", "found"),
        "bugs that cost no point": ("free", "bugs"),
    }
    rows = [[title, *(f"{row[a]} of {row[b]}" for row in totals.values())] for title, (a, b) in shares.items()]
    print(tabulate(rows, ["", *totals]))


if __name__ == "__main__":
    main()
