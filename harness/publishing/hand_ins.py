"""One attempt at the assignment, and what shows which of several is the last."""

from collections.abc import Sequence
from datetime import datetime, timezone, tzinfo

from msgspec import Struct

from lampgrade.harness.support.moments import time_or_none
from lampgrade.reports.record import Student


class HandIn(Struct, frozen=True, omit_defaults=True):
    """All that the ledger knows of it, but for its files. The fields that a Submission has too mean the same."""

    student: Student
    key: str  # a digest of who, when and what, by which it is known again in another download
    origin: str = ""
    title: str = ""
    doubt: str = ""
    notes: tuple[str, ...] = ()
    download: str = ""  # the name of the one that first had it
    seen: int = 0  # that download's number, from 1
    modified: float = 0.0  # the time of its newest file, or 0
    listed_time: str = ""  # what the roster gave as its time, while it was the person's last

    @property
    def name(self) -> str:
        return f"{self.student.id}#{self.key[:6]}"

    def is_called(self, word: str) -> bool:
        """The gradebook's `student` stands for each of that student's attempts."""
        return word.casefold() in (self.student.id.casefold(), self.name.casefold())


def is_before(one: HandIn, other: HandIn, zone: tzinfo | None = None) -> bool:
    """Whether the LMS shows that: by their times, or else by the numbers of their uploads."""
    ours, theirs = time_or_none(one.student.submitted), time_or_none(other.student.submitted)
    if ours and theirs:
        return _instant(ours, zone) < _instant(theirs, zone)
    numbers = one.student.attachment, other.student.attachment
    return all(numbers) and int(numbers[0]) < int(numbers[1])


def last_of(hand_ins: Sequence[HandIn], zone: tzinfo | None = None) -> tuple[HandIn, list[HandIn]]:
    """The likeliest to be the last, and the others that could be.

    Where the LMS does not say, it must both have the newest files and have come in the latest download.
    """
    open_ = [one for one in hand_ins if not any(is_before(one, other, zone) for other in hand_ins)]
    are_dated = all(one.modified for one in open_)
    last = max(open_, key=lambda one: (one.modified if are_dated else 0, one.seen, one.key))
    return last, [one for one in open_ if one is not last and one.seen >= last.seen]


def _instant(time: datetime, zone: tzinfo | None) -> float:
    return (time if time.tzinfo else time.replace(tzinfo=zone or timezone.utc)).timestamp()
