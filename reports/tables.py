"""Counts of verdicts, and the tables that the terminal and Markdown share. A table's first row is its header."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import get_args

from lampgrade.reports.record import FAILURES, CaseResult, Result, Verdict
from lampgrade.reports.text import Names, line, out_of, plural

Table = list[list[str]]
Tally = Counter[Verdict]

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
#: The verdicts that make a run fail.
UNEXPECTED: frozenset[Verdict] = FAILURES | {"xpass", "internal"}

_MOST_COLUMNS = 8


def unexpected(result: Result) -> list[CaseResult]:
    return [case for case in result.cases if case.verdict in UNEXPECTED]


def counts(result: Result) -> str:
    """Such as "12 cases: 10 pass, 2 wrong. 3 more left out. Score: 10 / 12"."""
    tally = Counter(case.verdict for case in result.cases)
    verdicts = ", ".join(f"{tally[verdict]:,} {verdict}" for verdict in VERDICTS if tally[verdict])
    score = "Not graded" if result.status == "internal" else f"Score: {out_of(result.score, result.max_score)}"
    shard = f" (shard {line(result.shard)})" if result.shard else ""
    left_out = f" {result.left_out:,} more left out." if result.left_out else ""
    if unrun := sum(case.not_run for case in result.cases):
        verdicts += f", of which {unrun:,} not run"
    return f"{plural(len(result.cases), 'case')}{shard}{': ' if verdicts else ''}{verdicts}.{left_out} {score}"


def suite_tallies(result: Result) -> dict[str, Tally]:
    return _tallies((case.suite, case.verdict) for case in result.cases)


def by_suite(result: Result) -> Table:
    return _table("suite", suite_tallies(result))


def by_rule(result: Result) -> Table:
    """A case counts under each rule that it tests."""
    tallies = _tallies((rule, case.verdict) for case in result.cases for rule in set(case.rules))
    return _table("rule", dict(sorted(tallies.items())))


def matrix(runs: Sequence[tuple[str, dict[str, Tally]]]) -> Table:
    """Each run's name and `suite_tallies`, as a column; or as a row, when there are too many to fit side by side."""
    suites = list(dict.fromkeys(suite for _, tallies in runs for suite in tallies))
    names = Names()
    rows = [["suite", *map(line, suites), "total"]]
    for name, tallies in runs:
        cells = [_passed(tallies[suite]) if suite in tallies else "-" for suite in suites]
        rows.append([names.unique(name), *cells, _passed(sum(tallies.values(), Tally()))])
    if len(runs) > _MOST_COLUMNS:
        return [["name", *rows[0][1:]], *rows[1:]]
    return [list(row) for row in zip(*rows, strict=True)]


def _tallies(verdicts: Iterable[tuple[str, Verdict]]) -> dict[str, Tally]:
    tallies: dict[str, Tally] = defaultdict(Counter)
    for name, verdict in verdicts:
        tallies[name][verdict] += 1
    return dict(tallies)


def _table(heading: str, tallies: dict[str, Tally]) -> Table:
    shown = [verdict for verdict in VERDICTS if verdict == "pass" or any(t[verdict] for t in tallies.values())]
    rows = [
        [line(name), str(tally.total()), *(str(tally[verdict]) for verdict in shown), _share(tally)]
        for name, tally in tallies.items()
    ]
    return [[heading, "cases", *shown, "passed"], *rows]


def _passes(tally: Tally) -> int:
    return tally["pass"] + tally["xpass"]


def _asked(tally: Tally) -> int:
    """A case that the implementation does not offer counts against it no more here than in the score."""
    return tally.total() - tally["skipped"]


def _share(tally: Tally) -> str:
    """Rounded down, so that 100% means every case."""
    return f"{100 * _passes(tally) // _asked(tally)}%" if _asked(tally) else "-"


def _passed(tally: Tally) -> str:
    return f"{_passes(tally)}/{tally.total()}"
