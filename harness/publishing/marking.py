"""From a raw score to one person's grade: an extension, then lateness, added points, an override and an excuse."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.publishing.adjustments import Decision
from lampgrade.harness.publishing.attempts import Attempt
from lampgrade.harness.publishing.late_policy import LatePolicy, is_after, last_second
from lampgrade.harness.publishing.matching import Member
from lampgrade.harness.support.moments import read_moment, show_time
from lampgrade.reports.adjusted import download_says_late
from lampgrade.reports.record import Adjustment, Lateness, Mark, Result
from lampgrade.reports.text import number


class Deadline(NamedTuple):
    """One person's."""

    due: datetime | None
    extension: Adjustment | None = None
    unread: str = ""  # a deadline on the roster that cannot be read


def check_extensions(decisions: Sequence[Decision], policy: LatePolicy | None) -> None:
    for decision in decisions:
        if decision.action == "extend":
            if not policy or not policy.due:
                raise decision.error("an extension needs a deadline to extend, so give the assignment a `due`")
            if _extended(policy.due, decision) < policy.due:
                raise decision.error(f"the extension ends before the assignment is due, at {show_time(policy.due)}")


def deadline_of(member: Member, roster: Roster | None, policy: LatePolicy | None) -> Deadline:
    """The latest of the assignment's, the one that the staff gave, and the one that the LMS shows."""
    if not policy or not policy.due:
        return Deadline(None)
    given = [(_extended(policy.due, one), one.reason) for one in member.decisions if one.action == "extend"]
    unread = ""
    if roster and member.enrolled and member.enrolled.due:
        try:
            listed = last_second(read_moment(member.enrolled.due, roster.day_first), policy.due)
            given += [(listed, "")] if is_after(listed, policy.due) else []
        except ValueError:
            unread = "" if given else member.enrolled.due
    if not given:
        return Deadline(policy.due, unread=unread)
    due, reason = max(given, key=lambda pair: pair[0].timestamp())
    return Deadline(due, Adjustment("extend", f"The deadline was extended to {show_time(due)}", reason=reason))


def mark(
    result: Result, member: Member, attempt: Attempt | None, deadline: Deadline, policy: LatePolicy | None
) -> Mark:
    """`result` is as its run left it."""
    hand_in = attempt.hand_in if attempt else None
    late, penalty = _lateness(result, attempt, deadline, policy) if attempt else ("", None)
    steps = [step for step in (deadline.extension, penalty) if step]
    has_score = result.status != "internal"
    for line in member.decided("add", hand_in):
        points = line.points(result.max_score)
        what = "The staff added points" if points >= 0 else "The staff took points off"
        steps.append(Adjustment("add", what, max(points, -score_after(result, steps)), line.reason))
    for line in member.decided("override", hand_in):
        points, has_score = line.points(result.max_score), True
        change = round(points - score_after(result, steps), 6)
        steps.append(Adjustment("override", f"The staff set the score to {number(points)}", change, line.reason))
    for line in member.decided("excuse", hand_in):
        steps.append(Adjustment("excuse", "The staff excused this assignment", reason=line.reason))
        has_score = False
    listed_as = member.enrolled.key if member.enrolled else ""
    return Mark(member.person, score_after(result, steps) if has_score else None, late, tuple(steps), listed_as)


def score_after(result: Result, steps: Sequence[Adjustment]) -> float:
    return round(result.score + sum(step.change for step in steps), 6) if steps else result.score


def _lateness(
    result: Result, attempt: Attempt, deadline: Deadline, policy: LatePolicy | None
) -> tuple[Lateness, Adjustment | None]:
    if policy and deadline.due and attempt.time:
        penalty = policy.penalty(attempt.time, deadline.due, result.score, result.max_score)
        return "yes" if penalty else "no", penalty
    flagged = download_says_late(attempt.hand_in.student)
    if flagged is False:
        return "no", None
    late: Lateness = "yes" if flagged and not deadline.extension else "unknown"
    if not policy or not deadline.due or not policy.costs:
        return late, None
    what = "This is marked as late, but its time is unknown" if flagged else "The time of this hand-in is unknown"
    return late, Adjustment("late", f"{what}, so nothing is taken off")


def _extended(due: datetime, decision: Decision) -> datetime:
    if decision.until is None or isinstance(decision.until, timedelta):
        return due + (decision.until or timedelta())
    return last_second(decision.until, due)
