"""An assignment's `due` and `late`, and what they make of the time of a hand-in."""

import math
import re
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone

from lampgrade.harness.loading.assignment_spec import AssignmentSpec, LateSpec
from lampgrade.harness.support.moments import Moment, read_moment, read_span, show_time
from lampgrade.harness.support.yaml_tree import Document
from lampgrade.reports.record import Adjustment
from lampgrade.reports.text import number, plural

_DAY = timedelta(days=1)
_EXAMPLE = "2026-01-09 23:59 America/Los_Angeles"


@dataclass(frozen=True)
class LatePolicy:
    """Days are those of the clock in the deadline's zone, so a change to summer time moves nobody's deadline."""

    due: datetime | None  # the last second that is on time; None leaves it to Gradescope
    grace: timedelta = timedelta()
    per_day: float = 0.0
    of_maximum: bool = False
    cutoff: timedelta | datetime | None = None  # a span is counted from each student's own deadline

    @property
    def costs(self) -> bool:
        return bool(self.per_day) or self.cutoff is not None

    def closes(self, due: datetime) -> datetime | None:
        """The last second at which work earns anything, for someone with this deadline. None is never."""
        cutoff = due + self.cutoff if isinstance(self.cutoff, timedelta) else self.cutoff
        return cutoff and max(cutoff, due + self.grace, key=datetime.timestamp)

    def is_cut_off(self, handed_in: datetime, due: datetime) -> bool:
        closes = self.closes(due)
        return closes is not None and is_after(_in_zone_of(due, handed_in), closes)

    def penalty(self, handed_in: datetime, due: datetime, score: float, max_score: float) -> Adjustment | None:
        """None for work that is on time. A time with no zone is read in the zone of `due`."""
        local = _in_zone_of(due, handed_in)
        if not is_after(local, due + self.grace):
            return None
        when = f"Handed in {show_time(local)}"
        if self.is_cut_off(local, due):
            return Adjustment("late", f"{when}, after the cut-off, so it earns nothing", -score)
        days = max(1, math.ceil((local - due) / _DAY))
        share = min(1.0, days * self.per_day)
        of = " of the maximum" if self.of_maximum else ""
        cost = f", so {number(100 * share)}%{of} is taken off" if share else ""
        lost = min(score, share * (max_score if self.of_maximum else score))
        return Adjustment("late", f"{when}, {plural(days, 'day')} late{cost}", -round(lost, 6))


def is_after(time: datetime, limit: datetime) -> bool:
    """Python would compare two times of one zone by their clocks, which go back an hour in the autumn."""
    return time.astimezone(timezone.utc) > limit.astimezone(timezone.utc)


def last_second(moment: Moment, due: datetime | None = None) -> datetime:
    """23:59 lasts until 23:59:59. A missing time of day or zone is that of `due`."""
    time = moment.time.replace(second=59) if moment.precision == "minute" else moment.time
    if due and moment.precision == "day":
        time = time.replace(hour=due.hour, minute=due.minute, second=due.second)
    return _in_zone_of(due, time) if due else time


def _in_zone_of(due: datetime, time: datetime) -> datetime:
    return time.astimezone(due.tzinfo) if time.tzinfo else time.replace(tzinfo=due.tzinfo)


def read_late_policy(document: Document, spec: AssignmentSpec) -> LatePolicy | None:
    if not spec.due and spec.late is None:
        return None
    late, node = spec.late or LateSpec(), document.root.get("late")
    due = _due(document, spec.due) if spec.due else None
    grace = read_span(late.grace or "0")
    if grace is None:
        raise document.error(node.get("grace"), f"`grace` must be a span such as 15 minutes, not `{late.grace[:60]}`")
    per_day = _share(late.per_day or "0")
    if per_day is None:
        message = f"`per_day` must be a share from 0% to 100%, such as 10% or 0.1, not `{late.per_day[:60]}`"
        raise document.error(node.get("per_day"), message)
    try:
        cutoff = _cutoff(late.cutoff, due) if late.cutoff else None
    except ValueError as error:
        message = f"`cutoff`: `{late.cutoff[:60]}` {error}; write a span such as 3 days, or a time such as {_EXAMPLE}"
        raise document.error(node.get("cutoff"), message) from None
    return LatePolicy(due, grace, per_day, late.of == "maximum", cutoff)


def _due(document: Document, text: str) -> datetime:
    try:
        moment = read_moment(text)
        if moment.precision == "day":
            raise ValueError("has no time of day")
        if not moment.time.tzinfo:
            raise ValueError("has no time zone")
    except ValueError as error:
        raise document.error(
            document.root.get("due"), f"`due`: `{text[:60]}` {error}; write it as {_EXAMPLE}"
        ) from None
    return last_second(moment)


def _share(text: str) -> float | None:
    """A bare 1 or 10 is refused, since it could be points, a percentage or a fraction."""
    if not (match := re.fullmatch(r"(\d{0,3}[.,]?\d+)\s*(%?)", text.strip())):
        return None
    value = float(match[1].replace(",", "."))
    return value / 100 if match[2] and value <= 100 else value if value < 1 else None


def _cutoff(text: str, due: datetime | None) -> timedelta | datetime:
    if (span := read_span(text)) is not None:
        return span
    moment = read_moment(text)
    if not due and (not moment.time.tzinfo or moment.precision == "day"):
        raise ValueError("needs a time of day and a time zone, as there is no `due`")
    cutoff = last_second(moment, due)
    if due and is_after(due, cutoff):
        raise ValueError("is before `due`")
    return cutoff
