"""The way from full marks to a submission's score: each group's loss, each case's part of that, and the adjustments.

Amounts are whole hundredths of a point, so that they add up exactly as they are shown.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from lampgrade.reports import adjusted
from lampgrade.reports.feedback import terms
from lampgrade.reports.record import Adjustment, CaseResult, GroupResult, Result, Visibility, secrecy
from lampgrade.reports.text import brief, line, number, out_of, plural


@dataclass(slots=True)
class Entry:
    """One line. A `total` is the sum of the last total and the entries since, or starts a new sum."""

    what: str
    amount: int | None  # None where there is no grade
    note: str = ""
    total: bool = False
    group: bool = False  # whether `what` names a group
    parts: list["Entry"] = field(default_factory=list)  # of a group's amount, those that are no one case's


def lost_credit(case: CaseResult) -> bool:
    return case.verdict != "pass" or case.earned < case.points


def visibility(case: CaseResult, groups: Sequence[GroupResult]) -> Visibility:
    """The stricter of its own and its group's."""
    return max([case.visibility, *(group.visibility for group in groups if group.name == case.group)], key=secrecy)


class Breakdown:
    """A run of `test` has no groups, and what the cases earned is no grade if we failed. Neither has any costs."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self.entries: list[Entry] = []
        self.costs: dict[int, int] = {}  # by the place in `result.cases`, for each case that lost credit
        self._unseen_cases = self._unseen_cost = 0
        if result.status == "internal":
            self.entries += [Entry(text, None) for text in adjusted.staff_lines(result)]
        elif result.groups:
            self.entries += self._sums()

    @property
    def unseen(self) -> str:
        """A sentence on the part of the loss whose cases are kept from the student."""
        if not self._unseen_cases:
            return "The student may see every case that lost points." if self.costs else ""
        points = number(self._unseen_cost / 100)
        cost = f", which cost {points} {'point' if points == '1' else 'points'}" if self._unseen_cost else ""
        return f"The student cannot see {plural(self._unseen_cases, 'case')} below{cost}. They see each group's score."

    def _sums(self) -> Iterator[Entry]:
        result = self._result
        full, raw = _hundredths(result.max_score), _hundredths(adjusted.raw_score(result))
        yield Entry("Full marks", full, total=True)
        yield from _reaching(raw - full, [self._group(group) for group in result.groups])
        if result.adjustments:
            yield Entry("Raw score", raw, total=True)
        score = result.score if adjusted.has_grade(result) else None
        yield from _adjusted(raw, result.adjustments, "Score", score)
        for mark in adjusted.apart(result):
            name = adjusted.person_name(mark.person)
            yield Entry(f"Raw score, for {name} alone", raw, total=True)
            yield from _adjusted(raw, mark.adjustments, f"Score of {name}", mark.score)

    def _group(self, group: GroupResult) -> Entry:
        """A case costs its share of the group's points. Whatever else the group lost is a part of its own."""
        result, most, score = self._result, _hundredths(group.max_score), _hundredths(group.score)
        cases = {at: case for at, case in enumerate(result.cases) if case.group == group.name}
        weight = sum(case.points for case in cases.values())
        lost = {at: case for at, case in cases.items() if lost_credit(case)}
        shares = [group.max_score * (case.points - case.earned) / weight if weight else 0.0 for case in lost.values()]
        beyond = group.max_score - group.score - sum(shares)
        *costs, rest = _apportioned(most - score, [*shares, beyond if beyond > 1e-4 else 0.0])
        self.costs |= zip(lost, costs, strict=True)

        unseen = [at for at, case in lost.items() if visibility(case, [group]) != "visible"]
        self._unseen_cases += len(unseen)
        if unseen and not group.extra_credit:
            self._unseen_cost += sum(self.costs[at] for at in unseen) + (rest if len(unseen) == len(lost) else 0)

        parts = [Entry("The most that it can add", most)] if group.extra_credit and score < most else []
        if rest:
            parts.append(Entry(_why_the_rest(group, bool(cases)), -rest))
        note = ", ".join([out_of(group.score, group.max_score), *terms(group)])
        return Entry(line(group.name), score if group.extra_credit else score - most, note, group=True, parts=parts)


def _why_the_rest(group: GroupResult, has_cases: bool) -> str:
    if not has_cases:
        return "No case was run"
    return "All or nothing, so the cases that passed earn nothing" if group.all_or_nothing else "Not due to one case"


def _adjusted(raw: int, steps: Sequence[Adjustment], title: str, score: float | None) -> list[Entry]:
    entries = [
        Entry(line(step.what), _hundredths(step.change), step.reason and f"Reason: {brief(step.reason, 400)}")
        for step in steps
    ]
    if score is None:
        return [*entries, Entry(title, None, "no grade", total=True)]
    return [*_reaching(_hundredths(score) - raw, entries), Entry(title, _hundredths(score), total=True)]


def _reaching(change: int, entries: list[Entry]) -> list[Entry]:
    """Each entry is rounded as it is in the gradebook and the feedback, so their sum may be a little off."""
    gap = change - sum(entry.amount or 0 for entry in entries)
    return [*entries, Entry("Rounding", gap)] if gap else entries


def _apportioned(total: int, shares: Sequence[float]) -> list[int]:
    """Whole numbers in proportion to the shares, by largest remainders. If all are 0, the last takes the total."""
    if not (whole := sum(shares)):
        return [*[0] * (len(shares) - 1), total]
    exact = [total * share / whole for share in shares]
    rounded = [math.floor(amount) for amount in exact]
    for at in sorted(range(len(exact)), key=lambda at: rounded[at] - exact[at])[: total - sum(rounded)]:
        rounded[at] += 1
    return rounded


def _hundredths(points: float) -> int:
    """As `number` prints it."""
    return round(100 * round(points, 2))
