"""GitHub-flavoured Markdown, for a job summary."""

import re
from collections.abc import Iterable

from lampgrade.reports import tables, terminal
from lampgrade.reports.class_rows import label
from lampgrade.reports.record import Result
from lampgrade.reports.text import Budget, plural

# GitHub refuses a summary over 1 MiB. These leave room for the notices that say what was cut.
_MATRIX_BYTES = 300_000
_SECTION_BYTES = 700_000
_TABLE_BYTES = 100_000
_MOST_FAILURES = 50

_MARKUP = re.compile(r"[\\`*_\[\]<>#|~&$@]|:(?=\S)|(?<=www)\.", re.IGNORECASE)


def markdown(results: Iterable[Result]) -> str:
    """A section for each result while there is room; with several, the matrix of them all comes first."""
    budget = Budget(_SECTION_BYTES)
    runs = []
    parts = []
    left_out = 0
    for result in results:
        runs.append((label(result), tables.suite_tallies(result)))
        if not left_out and budget.spend(summary := _summary(result)):
            parts += [summary, _failures(result, budget)]
        else:
            left_out += 1
    if left_out:
        parts.append(f"*Details of {plural(left_out, 'more result')} are left out, to fit a job summary.*")
    if len(runs) > 1:
        parts.insert(0, "## Cases passed\n\n" + _table(tables.matrix(runs), _MATRIX_BYTES))
    return (terminal.paragraphs(*parts) or "No results.") + "\n"


def _summary(result: Result) -> str:
    rules = tables.by_rule(result)
    return terminal.paragraphs(
        f"## {_escaped(label(result))}",
        _escaped(tables.counts(result)),
        _fenced(terminal.problem(result)),
        "### By suite\n\n" + _table(tables.by_suite(result), _TABLE_BYTES) if result.cases else "",
        "### By rule\n\n" + _table(rules, _TABLE_BYTES) if rules[1:] else "",
        _fenced(terminal.findings(result.findings)),
    )


def _failures(result: Result, budget: Budget) -> str:
    cases = tables.unexpected(result)
    if not cases:
        return ""
    shown = _fitting((_fenced(terminal.failure(case)) for case in cases[:_MOST_FAILURES]), budget)
    rest = f"*{plural(len(cases) - len(shown), 'more failure')} left out.*" if len(shown) < len(cases) else ""
    budget.left -= 100  # for the heading, the notice and the blank lines
    return terminal.paragraphs("### Failures", *shown, rest)


def _table(table: tables.Table, size: int) -> str:
    header, *body = ("| " + " | ".join(map(_escaped, row)) + " |" for row in table)
    rule = "| --- |" + " ---: |" * (len(table[0]) - 1)
    shown = _fitting([f"{header}\n{rule}", *body], Budget(size))
    missing = len(body) - len(shown[1:])
    return terminal.paragraphs("\n".join(shown), f"*{plural(missing, 'more row')} left out.*" if missing else "")


def _fitting(parts: Iterable[str], budget: Budget) -> list[str]:
    """The first parts, as far as the budget pays for them and the line breaks between."""
    shown = []
    for part in parts:
        if not budget.spend(part + "\n\n"):
            break
        shown.append(part)
    return shown


def _escaped(text: str) -> str:
    """For one clean line, which does not start a line of the document."""
    return _MARKUP.sub(r"\\\g<0>", text)


def _fenced(text: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}" if text else ""
