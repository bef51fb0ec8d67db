"""What one student is told. Cases reach it only through `cases_by_visibility`, which keeps hidden ones apart."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from textwrap import indent

from msgspec.structs import replace

from lampgrade.reports import terminal
from lampgrade.reports.class_rows import label
from lampgrade.reports.record import FAILURES, CaseResult, GroupResult, Result, Visibility, secrecy
from lampgrade.reports.text import block, line, number, out_of, plural

_STATUS = {
    "graded": "",
    "missing": "There was nothing to grade.",
    "refused": "Your submission could not be accepted.",
    "build-failed": "Your submission did not build.",
    "internal": "The grader failed, through no fault of yours, so you have no grade yet. Please tell the course staff.",
}


def visible_failures(result: Result) -> str:
    """Every visible case that lost points, in full."""
    visible = cases_by_visibility(result).get("visible", [])
    return (account(visible, most=len(visible), noun="visible case") or overview(result)) + "\n"


def feedback(result: Result) -> str:
    title = f"Feedback for {label(result)}" + (f" on {line(result.name)}" if result.student and result.name else "")
    if result.status == "internal":
        return terminal.paragraphs(title, overview(result)) + "\n"
    visible = cases_by_visibility(result).get("visible", [])
    text = terminal.paragraphs(
        title,
        f"Score: {out_of(result.score, result.max_score)}",
        _groups(result.groups),
        overview(result),
        account(visible, most=len(visible), noun="visible case"),
    )
    return text + "\n"


def cases_by_visibility(result: Result) -> dict[Visibility, list[CaseResult]]:
    """Each case under the stricter of its own visibility and its group's."""
    groups = {group.name: group.visibility for group in result.groups}
    cases: dict[Visibility, list[CaseResult]] = defaultdict(list)
    for case in result.cases:
        cases[max(case.visibility, groups.get(case.group, "visible"), key=secrecy)].append(case)
    return dict(cases)


def overview(result: Result) -> str:
    """The status, the problem and the findings. A fault of ours is not described, as it may quote a hidden case."""
    if result.status == "internal":
        return _STATUS["internal"]
    problem = indent(block(result.problem, chars=8000, lines=120), "  ")
    return terminal.paragraphs(_STATUS[result.status], problem, terminal.findings(result.findings))


def account(cases: Sequence[CaseResult], *, most: int, noun: str = "case") -> str:
    """How these cases went, and where they lost points. The paths of the staff's files are left out."""
    if not cases:
        return ""
    passed = sum(case.verdict in ("pass", "xpass") for case in cases)
    summary = [f"You passed {passed:,} of {plural(len(cases), noun)}."]
    for mode, count in Counter(case.mode for case in cases if case.verdict == "skipped").items():
        summary.append(f"{plural(count, 'case')} in mode {line(mode)} earned nothing: skipped, as unsupported.")
    if faults := sum(case.verdict == "internal" for case in cases):
        summary.append(f"The grader failed on {plural(faults, 'case')}, through no fault of yours.")
    failed = [case for case in cases if case.verdict in FAILURES or case.verdict == "xfail"]
    unearned = [case for case in cases if case.verdict == "pass" and case.earned < case.points]
    lost = [replace(case, file="") for case in failed + unearned]
    return terminal.paragraphs("\n".join(summary), *terminal.failures(lost, most))


def terms(group: GroupResult) -> list[str]:
    """How a group counts, where that is not the usual way."""
    return ["extra credit"] * group.extra_credit + ["all or nothing"] * group.all_or_nothing


def _groups(groups: Sequence[GroupResult]) -> str:
    rows = [["group", "score", "out of", ""]]
    for group in groups:
        remarks = terms(group) + ["cases not shown"] * (group.visibility != "visible")
        rows.append([line(group.name), number(group.score), number(group.max_score), ", ".join(remarks)])
    if not any(row[-1] for row in rows):
        return terminal.table([row[:-1] for row in rows]) if groups else ""
    return terminal.table(rows, last="left")
