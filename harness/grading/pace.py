"""How long each case of one submission may take, and when a group has had enough."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Case
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.runner import judged, run_case
from lampgrade.harness.running.session import Reply, Session, unasked
from lampgrade.reports.record import CaseResult

#: For each group, the seconds that the solution was charged for each case, in the order that they were asked.
Times = Mapping[str, Sequence[float]]

# Under `timeout: auto`, a limit is a multiple of the solution's time, but at least a floor. It lies so far above a
# right answer that no error of measuring matters.
_FACTOR, _FLOOR = 50, 2.0
# A submission that only ever loops would take most of a class's time. So after some time-outs and no answer, its cases
# are cut short, except for the first of each group; and after some more, the group ends.
_SILENT_FACTOR, _SILENT_FLOOR = 30, 0.25
_SILENT_AFTER, _TIMEOUTS_IF_SILENT = 3, 12

# A quicker answer is free, so that the case at which a budget runs out does not move with the noise in such times.
_FREE = 0.05


class Pace:
    """With `times`, the limits follow from those. A case that does not get its whole limit is marked `not_run`."""

    def __init__(self, times: Times | None = None) -> None:
        self.times = times
        self._timeouts = 0
        self._begun: Counter[str] = Counter()  # cases of each group, which may be run in parts
        self._answered = self._probed = False

    def run(self, group: Group, session: Session) -> Iterator[tuple[Case, CaseResult, Reply]]:
        """Each case of the group, with the limit that is its own, and what came of it."""
        self.begin(group)
        ended: Reply | None = None
        for index, written in enumerate(group.cases):
            case = replace(written, timeout=self.limit(index)) if self.times else written
            if ended:
                yield case, judged(case, ended), ended
                continue
            self._probe(index, session)
            allowed = self.allowed(index)
            result, reply = run_case(session, case, allowed)
            reason = self._used_up() if allowed == self._left else "no earlier case had an answer in time"
            reply = reply.cut_short(allowed, case.timeout, reason)
            ended = self.spend(index, reply)
            yield case, (judged(case, reply) if reply.not_run else result), reply

    def begin(self, group: Group) -> None:
        self._group, self._budget, self._most_timeouts = group, group.budget, math.inf
        if self.times and not group.spec.budget:
            self._budget = max(group.budget, _FACTOR * sum(self.times[group.spec.name]))
            self._most_timeouts = math.ceil(group.budget / DEFAULT_TIMEOUT)  # as many as the usual budget has room for
        self._left, self._timeouts_before = self._budget, self._timeouts
        self._first = self._begun[group.spec.name]
        self._begun[group.spec.name] += len(group.cases)

    def limit(self, index: int) -> float:
        """The case's own limit, which no other case can change."""
        return self._scaled(index, _FACTOR, _FLOOR) if self.times else self._group.cases[index].timeout

    def allowed(self, index: int) -> float:
        """As much of its limit as the budgets leave."""
        short = self._silent() and index > 0
        return min(self._scaled(index, _SILENT_FACTOR, _SILENT_FLOOR) if short else self.limit(index), self._left)

    def spend(self, index: int, reply: Reply) -> Reply | None:
        """What the rest of the group gets, if it is not to be run."""
        if reply.timed_out and reply.charged:
            self._left -= min(reply.charged, self.allowed(index))
            self._timeouts += 1
        elif reply.charged > _FREE:
            self._left -= reply.charged
        self._answered |= not isinstance(reply.answer, Stopped)
        if self._left <= 0:
            return unasked(self._used_up())
        timeouts = self._timeouts - self._timeouts_before
        silent = not self._answered and math.isfinite(self._most_timeouts)
        if timeouts >= (_TIMEOUTS_IF_SILENT if silent else self._most_timeouts):
            return unasked(f"{timeouts} earlier cases of the group had no answer in time")
        return None

    def _silent(self) -> bool:
        return bool(self.times) and not self._answered and self._timeouts >= _SILENT_AFTER

    def _probe(self, index: int, session: Session) -> None:
        """Before any case is cut short, the submission has one more chance to show that it can answer."""
        if self._silent() and index and not self._probed:
            self._probed = True
            case = min(self._group.cases[index:], key=lambda case: len(case.question.program))
            self._answered = not isinstance(run_case(session, case, _FLOOR)[1].answer, Stopped)

    def _scaled(self, index: int, factor: int, floor: float) -> float:
        assert self.times
        return max(floor, round(factor * self.times[self._group.spec.name][self._first + index], 1))

    def _used_up(self) -> str:
        return f"the group's budget of {self._budget:.4g} s was used up"


def with_limits(groups: Sequence[Group], times: Times | None) -> Iterator[Case]:
    """The groups' cases, as a `Pace` with these times gives them."""
    pace = Pace(times)
    for group in groups:
        pace.begin(group)
        yield from (replace(case, timeout=pace.limit(index)) for index, case in enumerate(group.cases))
