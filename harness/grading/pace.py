"""How long each case of one submission may take, and when a group has had enough."""

import math
from collections.abc import Callable, Mapping, Sequence

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Case
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.session import Reply

#: For each group, the seconds that the solution was charged for each case.
Times = Mapping[str, Sequence[float]]

# Under `timeout: auto`, a limit is a multiple of the solution's time, but at least a floor. The wide pair lies so far
# above a right answer that no error of measuring matters. The narrow one is for a submission that has shown that it
# loops, which would otherwise take most of a class's time.
_WIDE, _NARROW = (50, 2.0), (30, 0.25)
_WIDE_TIMEOUTS = 3
# Each time-out is followed by a new process, whose first answer may be slow. So the narrow floor is also this many
# times the slowest such answer; and until there has been one, each group's first case has the wide limit.
_COLD_MARGIN = 3
_TIMEOUTS_IF_SILENT = 12  # in a group, for a submission that has not answered any case yet

# A quicker answer is free, so that the case at which a budget runs out does not move with the noise in such times.
_FREE = 0.05


class Pace:
    """With `times`, the limits follow from those. Call `begin` for each group, and `spend` after each case."""

    def __init__(self, times: Times | None = None) -> None:
        self.times = times
        self._timeouts = 0
        self._restarted, self._probed = True, False
        self._cold: float | None = None  # the slowest first answer of a new process

    def begin(self, group: Group) -> None:
        self._group, self._budget, self._most_timeouts = group, group.budget, math.inf
        if self.times and not group.spec.budget:
            self._budget = max(group.budget, _WIDE[0] * sum(self.times[group.spec.name]))
            self._most_timeouts = math.ceil(group.budget / DEFAULT_TIMEOUT)  # as many as the usual budget has room for
        self._left, self._timeouts_before = self._budget, self._timeouts

    def limit(self, index: int) -> float:
        """The case's own limit."""
        if not self.times:
            return self._group.cases[index].timeout
        wide = self._timeouts < _WIDE_TIMEOUTS or (self._cold is None and index == 0)
        factor, floor = _WIDE if wide else _NARROW
        floor = max(floor, min(_WIDE[1], round(_COLD_MARGIN * (self._cold or 0.0), 1)))
        return max(floor, round(factor * self.times[self._group.spec.name][index], 1))

    def probe(self, index: int, ask: Callable[[Case, float], Reply]) -> None:
        """Before the limits narrow on a submission that has not answered yet, finds how slowly it starts."""
        if self.times and self._cold is None and self._timeouts >= _WIDE_TIMEOUTS and index and not self._probed:
            self._probed = True
            case = min(self._group.cases[index:], key=lambda case: len(case.question.program))
            if not isinstance((reply := ask(case, _WIDE[1])).answer, Stopped):
                self._cold = reply.charged

    def allowed(self, index: int) -> float:
        return min(self.limit(index), self._left)

    def spend(self, index: int, reply: Reply) -> Stopped | None:
        """What the rest of the group gets, if it is not to be run."""
        stopped = isinstance(reply.answer, Stopped)
        if self._restarted and not stopped:
            self._cold = max(self._cold or 0.0, reply.charged)
        self._restarted = stopped
        if isinstance(reply.answer, Stopped) and reply.answer.verdict == "timeout" and reply.charged:
            self._left -= min(reply.charged, self.allowed(index))
            self._timeouts += 1
        elif reply.charged > _FREE:
            self._left -= reply.charged
        if self._left <= 0:
            return Stopped("timeout", f"not run: earlier cases used the group's {self._budget:.4g} s")
        timeouts = self._timeouts - self._timeouts_before
        silent = self._cold is None and math.isfinite(self._most_timeouts)
        if timeouts >= (_TIMEOUTS_IF_SILENT if silent else self._most_timeouts):
            return Stopped("timeout", f"not run: {timeouts} earlier cases of the group had no answer in time")
        return None
