"""Applies the late policy inside a Gradescope autograder, from the metadata that Gradescope gives it."""

from datetime import datetime
from pathlib import Path

import msgspec
from msgspec.structs import replace

from lampgrade.harness.publishing.late_policy import LatePolicy, last_second
from lampgrade.harness.support.moments import Moment, show_time, time_or_none
from lampgrade.reports.record import Adjustment, Result


class _Dates(msgspec.Struct):
    due_date: str | None = None


class _User(msgspec.Struct):
    assignment: _Dates | None = None  # their own dates, which differ from the class's after an extension


class _Metadata(msgspec.Struct):
    created_at: str = ""
    assignment: _Dates | None = None
    users: list[_User] = []


def on_gradescope(result: Result, policy: LatePolicy | None, metadata: Path) -> Result:
    """The result after its penalty. `due` comes before Gradescope's due date, and an extension there before both."""
    if policy is None or result.status == "internal":
        return result
    try:
        known = msgspec.json.decode(metadata.read_bytes(), type=_Metadata)
    except (OSError, msgspec.DecodeError):
        known = _Metadata()
    handed_in, usual = time_or_none(known.created_at), _due(known.assignment)
    due = policy.due or usual
    if not due or not handed_in:
        unknown = Adjustment("late", "Gradescope did not say when this was handed in or due, so nothing is taken off")
        return replace(result, adjustments=(unknown,))
    steps = []
    own = [date for user in known.users if (date := _due(user.assignment)) and date != usual and date > due]
    if own:
        due = max(own).astimezone(due.tzinfo)
        steps.append(Adjustment("extend", f"The deadline was extended to {show_time(due)}"))
    if penalty := policy.penalty(handed_in, due, result.score, result.max_score):
        steps.append(penalty)
    score = round(result.score + sum(step.change for step in steps), 6)
    return replace(result, score=score, raw_score=result.score if steps else None, adjustments=tuple(steps))


def _due(dates: _Dates | None) -> datetime | None:
    """Gradescope's deadlines are set to the minute."""
    time = time_or_none(dates.due_date or "") if dates else None
    return last_second(Moment(time, "minute")) if time and time.tzinfo else None
