"""What one student is told. Cases reach it only through `cases_by_visibility`, which keeps hidden ones apart."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from textwrap import indent

from msgspec.structs import replace

from lampgrade.reports import adjusted, terminal
from lampgrade.reports.class_rows import label
from lampgrade.reports.record import FAILURES, CaseResult, GroupResult, Result, Visibility, not_run_note, secrecy
from lampgrade.reports.text import block, line, number, plural

MOST_LINES = 150

_MOST_GROUPS = 30
_SAMPLES, _GROUP_SAMPLES = 3, 10  # failed cases that are shown beside the findings; and for a group on Gradescope
_FOR_THE_REST = 2  # lines, for the count of the failures that are not shown
_WHOLE_LIST = "The staff can list them all, with `lampgrade report --format failures`."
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
    """At most MOST_LINES lines. What to fix has the first call on them, and single failures the last."""
    title = f"Feedback for {label(result)}" + (f" on {line(result.name)}" if result.student and result.name else "")
    opening = terminal.paragraphs(title, adjusted.score_paragraph(result))
    if result.status == "internal":
        return terminal.paragraphs(opening, overview(result)) + "\n"
    visible = cases_by_visibility(result).get("visible", [])
    closing = terminal.paragraphs(_groups(result.groups), _summary(visible, "visible case"))
    room = MOST_LINES - _height(opening) - _height(closing) - _FOR_THE_REST
    middle = overview(result, room)
    samples = _samples(_lost(visible), _SAMPLES if result.findings else MOST_LINES, room - _height(middle))
    return terminal.paragraphs(opening, middle, closing, *samples) + "\n"


def _height(paragraph: str) -> int:
    """With the blank line that sets it off."""
    return paragraph.count("\n") + 2 if paragraph else 0


def _samples(lost: Sequence[CaseResult], most: int, room: int) -> list[str]:
    """The first failures that fit, but no two that printed the same or were not run; and a count of the rest."""
    shown: list[str] = []
    printed = set()
    first_unrun = next((case for case in lost if case.not_run), None)
    for case in lost:
        if len(shown) < most and case.output not in printed and (not case.not_run or case is first_unrun):
            text = terminal.failure(replace(case, output=block(case.output, chars=600, lines=6)))
            if _height(text) <= room:
                shown.append(text)
                room -= _height(text)
                printed |= {case.output} if case.verdict == "crash" and case.output else set()
    rest = f"{plural(len(lost) - len(shown), 'more case' if shown else 'case')} lost points. {_WHOLE_LIST}"
    return [*shown, *([rest] if len(shown) < len(lost) else [])]


def cases_by_visibility(result: Result) -> dict[Visibility, list[CaseResult]]:
    """Each case under the stricter of its own visibility and its group's."""
    groups = {group.name: group.visibility for group in result.groups}
    cases: dict[Visibility, list[CaseResult]] = defaultdict(list)
    for case in result.cases:
        cases[max(case.visibility, groups.get(case.group, "visible"), key=secrecy)].append(case)
    return dict(cases)


def overview(result: Result, lines: int = MOST_LINES) -> str:
    """The status, the problem and the findings. A fault of ours is not described, as it may quote a hidden case."""
    if result.status == "internal":
        return _STATUS["internal"]
    problem = indent(
        block(result.problem, chars=8000, lines=min(120, lines // 2 if result.findings else lines - 6)), "  "
    )
    status = terminal.paragraphs(_STATUS[result.status], problem)
    return terminal.paragraphs(status, terminal.findings(result.findings, lines - _height(status)))


def account(cases: Sequence[CaseResult], *, most: int, noun: str = "case") -> str:
    """How these cases went, and where they lost points."""
    return terminal.paragraphs(_summary(cases, noun), *terminal.failures(_lost(cases), most))


def short_account(cases: Sequence[CaseResult]) -> str:
    """The same, within MOST_LINES."""
    summary = _summary(cases, "case")
    samples = _samples(_lost(cases), _GROUP_SAMPLES, MOST_LINES - _height(summary) - _FOR_THE_REST)
    return terminal.paragraphs(summary, *samples)


def _summary(cases: Sequence[CaseResult], noun: str) -> str:
    if not cases:
        return ""
    passed = sum(case.verdict in ("pass", "xpass") for case in cases)
    summary = [f"You passed {passed:,} of {plural(len(cases), noun)}."]
    for mode, count in Counter(case.mode for case in cases if case.verdict == "skipped").most_common(8):
        summary.append(f"{plural(count, 'case')} in mode {line(mode)} earned nothing: skipped, as unsupported.")
    if note := not_run_note(cases):
        summary.append(f"{line(note)}.")
    if faults := sum(case.verdict == "internal" for case in cases):
        summary.append(f"The grader failed on {plural(faults, 'case')}, through no fault of yours.")
    return "\n".join(summary)


def _lost(cases: Sequence[CaseResult]) -> list[CaseResult]:
    """The failures, and then the passes that earned nothing. The paths of the staff's files are left out."""
    failed = [case for case in cases if case.verdict in FAILURES or case.verdict == "xfail"]
    unearned = [case for case in cases if case.verdict == "pass" and case.earned < case.points]
    return [replace(case, file="") for case in failed + unearned]


def terms(group: GroupResult) -> list[str]:
    """How a group counts, where that is not the usual way."""
    return (["extra credit"] if group.extra_credit else []) + (["all or nothing"] if group.all_or_nothing else [])


def _groups(groups: Sequence[GroupResult]) -> str:
    """Of very many, those that lost the most."""
    rows = [["group", "score", "out of", ""]]
    listed = sorted(range(len(groups)), key=lambda at: groups[at].score - groups[at].max_score)[:_MOST_GROUPS]
    for group in (groups[at] for at in sorted(listed)):
        remarks = terms(group) + (["cases not shown"] if group.visibility != "visible" else [])
        rows.append([line(group.name), number(group.score), number(group.max_score), ", ".join(remarks)])
    if rest := [group for at, group in enumerate(groups) if at not in listed]:
        score, most = sum(group.score for group in rest), sum(group.max_score for group in rest)
        rows.append([plural(len(rest), "other group"), number(score), number(most), ""])
    if not any(row[-1] for row in rows):
        return terminal.table([row[:-1] for row in rows]) if groups else ""
    return terminal.table(rows, last="left")
