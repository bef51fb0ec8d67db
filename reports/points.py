"""Results as test points: the one reading of verdicts that JUnit and TAP share."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import Literal

from lampgrade.reports import terminal
from lampgrade.reports.class_rows import label
from lampgrade.reports.record import CaseResult, Result, Verdict
from lampgrade.reports.text import Budget, Names, brief, line

Outcome = Literal["passed", "failure", "error", "skipped", "known"]

_OUTCOMES: dict[Verdict, Outcome] = {"pass": "passed", "skipped": "skipped", "xfail": "known", "internal": "error"}
_DETAIL_BYTES = 8_000_000
_CUT = "Details are left out, since this report is full. The results file has them."


@dataclass(frozen=True, slots=True)
class Point:
    """One case, or one submission that was not graded. Its texts are clean, and its name is unique in its suite."""

    name: str
    outcome: Outcome
    verdict: str
    message: str = ""
    details: str = ""
    file: str = ""
    line: int = 0
    seconds: float = 0.0


def suites(results: Iterable[Result]) -> Iterator[tuple[str, list[Point]]]:
    """Each suite's points. With several results, a suite's name starts with whose it is."""
    rest = iter(results)
    first = list(islice(rest, 2))
    owners = Names()
    budget = Budget(_DETAIL_BYTES)
    for result in chain(first, rest):
        owner = owners.unique(label(result))
        if result.status != "graded":
            outcome: Outcome = "error" if result.status == "internal" else "failure"
            texts = _within(budget, brief(result.problem) or result.status, terminal.problem(result))
            yield owner, [Point("submission", outcome, result.status, *texts)]
        by_suite: dict[str, list[CaseResult]] = defaultdict(list)
        for case in result.cases:
            by_suite[line(case.suite)].append(case)
        for suite, cases in by_suite.items():
            names = Names()
            yield f"{owner}/{suite}" if len(first) > 1 else suite, [_point(case, names, budget) for case in cases]


def _point(case: CaseResult, names: Names, budget: Budget) -> Point:
    outcome = _OUTCOMES.get(case.verdict, "failure")
    message = details = ""
    if outcome in ("failure", "error"):
        message, details = _within(budget, _message(case), terminal.failure(case)) if budget.left else (_CUT, "")
    elif outcome != "passed":
        message = (
            "known failure" if outcome == "known" else brief(case.detail) or "the implementation does not offer this"
        )
    name = names.unique(line(f"{case.name} [{case.mode}]"))
    return Point(name, outcome, case.verdict, message, details, line(case.file), case.line, case.seconds)


def _message(case: CaseResult) -> str:
    if case.verdict == "wrong" and case.expected and case.actual:
        return f"expected {brief(case.expected)}, got {brief(case.actual)}"
    return brief(terminal.explanation(case)) or case.verdict


def _within(budget: Budget, message: str, details: str) -> tuple[str, str]:
    if budget.spend(message + details):
        return message, details
    budget.left = 0
    return _CUT, ""
