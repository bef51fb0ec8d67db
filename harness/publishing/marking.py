"""From a raw score to each person's grade: an extension, then lateness, added points, an override and an excuse."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from msgspec.structs import replace

from lampgrade.harness.publishing.adjustments import Decision
from lampgrade.harness.publishing.late_policy import LatePolicy, last_second
from lampgrade.harness.support.moments import show_time, time_or_none
from lampgrade.reports.adjusted import download_says_late, raw_score
from lampgrade.reports.record import Adjustment, Lateness, Mark, Person, Result, Student
from lampgrade.reports.text import number


class Share(NamedTuple):
    """One person's part in a hand-in. The fields that a Mark has too mean the same."""

    person: Person
    decisions: tuple[Decision, ...] = ()
    listed_as: str = ""
    submitted: str = ""  # the roster's time, for a download that has none
    doubtful: bool = False
    unknown: bool = False  # whether it is unknown if they handed in anything
    note: str = ""


class Adjustments(NamedTuple):
    shares: tuple[Share, ...]
    decisions: tuple[Decision, ...] = ()  # those for the whole hand-in, which each share has too


def unmarked(result: Result) -> Result:
    """The result as its run left it."""
    return replace(result, score=raw_score(result), raw_score=None, adjustments=(), marks=())


def marked(result: Result, terms: Adjustments, policy: LatePolicy | None) -> Result:
    raw = unmarked(result)
    marks = tuple(_mark(raw, share, policy) for share in terms.shares)
    steps = marks[0].adjustments
    if any(mark.adjustments != steps for mark in marks):
        steps = _mark(raw, terms.shares[0]._replace(decisions=terms.decisions), policy).adjustments
    return replace(
        raw, score=_after(raw, steps), raw_score=raw.score if steps else None, adjustments=steps, marks=marks
    )


def check_extensions(decisions: Sequence[Decision], policy: LatePolicy | None) -> None:
    for decision in decisions:
        if decision.action == "extend":
            if not policy or not policy.due:
                raise decision.error("an extension needs a deadline to extend, so give the assignment a `due`")
            if _extended(policy.due, decision) < policy.due:
                raise decision.error(f"the extension ends before the assignment is due, at {show_time(policy.due)}")


def _after(result: Result, steps: Sequence[Adjustment]) -> float:
    return round(result.score + sum(step.change for step in steps), 6) if steps else result.score


def _mark(result: Result, share: Share, policy: LatePolicy | None) -> Mark:
    late, steps = _lateness(result, share, policy)
    has_score = result.status != "internal" and not share.unknown
    doubtful = share.doubtful
    for decision in sorted(share.decisions, key=lambda one: one.action != "add"):
        score, points = _after(result, steps), decision.points(result.max_score)
        if decision.action == "add":
            what = "The staff added points" if points >= 0 else "The staff took points off"
            steps.append(Adjustment("add", what, max(points, -score), decision.reason))
        elif decision.action == "override":
            what = f"The staff set the score to {number(points)}"
            steps.append(Adjustment("override", what, round(points - score, 6), decision.reason))
            has_score, doubtful = True, False
    for decision in share.decisions:
        if decision.action == "excuse":
            steps.append(Adjustment("excuse", "The staff excused this assignment", reason=decision.reason))
            has_score, doubtful = False, False
    final = _after(result, steps) if has_score else None
    return Mark(share.person, final, late, tuple(steps), share.listed_as, doubtful, share.note)


def _lateness(result: Result, share: Share, policy: LatePolicy | None) -> tuple[Lateness, list[Adjustment]]:
    student = result.student or Student("")
    flagged = download_says_late(student)
    late: Lateness = "" if student.source == "roster" else "unknown" if flagged is None else "yes" if flagged else "no"
    if not policy or not policy.due:
        return late, []
    due, steps = policy.due, []
    for decision in share.decisions:
        if decision.action == "extend":
            due = _extended(due, decision)
            steps.append(Adjustment("extend", f"The deadline was extended to {show_time(due)}", reason=decision.reason))
            late = "unknown" if late == "yes" else late
    if late and (handed_in := time_or_none(student.submitted) or time_or_none(share.submitted)):
        penalty = policy.penalty(handed_in, due, result.score, result.max_score)
        return ("yes", [*steps, penalty]) if penalty else ("no", steps)
    if late in ("yes", "unknown") and policy.costs:
        what = "This is marked as late, but its time is unknown" if flagged else "The time of this hand-in is unknown"
        steps.append(Adjustment("late", f"{what}, so nothing is taken off"))
    return late, steps


def _extended(due: datetime, decision: Decision) -> datetime:
    if decision.until is None or isinstance(decision.until, timedelta):
        return due + (decision.until or timedelta())
    return last_second(decision.until, due)
