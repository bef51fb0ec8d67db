"""Finds the cases on which an implementation is wrong, and shrinks them.

The work goes in rounds, each twice as long as the last: search, then shrink what was found. What a round holds depends
only on the rounds before it, so the findings are the same for any number of workers.
"""

import itertools
import re
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.diagnosis.prediction import agrees, observe
from lampgrade.harness.fuzz.jobs import SLOW, Failure, Job, Plan, Report, Search, Shrink, Trial, work
from lampgrade.harness.sandbox import CannotStart, NoProgram
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.workers import run_jobs

_FIRST_ROUND, _LONGEST_BATCH = 100, 1_000  # cases
_FIRST_SLICE, _LONGEST_SLICE = 2.0, 16.0  # seconds of shrinking that an interruption can lose
_PER_JOB, _PER_ROUND, _PER_MODE, _SLOW_PER_MODE = 4, 8, 32, 2  # failures


class Fuzzer:
    """`run` may be interrupted at any moment, and all that was found until then is kept."""

    def __init__(self, plan: Plan, workers: int | None = None, scheduler: str | None = None) -> None:
        self.plan, self.workers, self.scheduler = plan, workers, scheduler
        self.verdicts: dict[str, Counter[str]] = {mode: Counter() for mode in plan.recipes}
        self.passes: list[Trial] = []
        self.failures: dict[tuple[str, int], Failure] = {}
        self._fresh: list[Failure] = []

    def run(self, tick: Callable[[int], object] = lambda count: None) -> None:
        modes, start = list(self.plan.recipes), 0
        while modes and start < self.plan.count and time.time() < self.plan.deadline:
            stop = int(min(max(_FIRST_ROUND, 2 * start), self.plan.count))
            known = Counter(trial.case.question.mode for trial in self.findings())
            try:
                self._search(modes, start, stop, tick)
            finally:
                chosen = Counter(self._choose())
            self._shrink()
            found = Counter(trial.case.question.mode for trial in self.findings())
            stale = [mode for mode in modes if chosen[mode] == _PER_ROUND and found[mode] == known[mode]]
            modes, start = [mode for mode in modes if mode not in stale and not self._exhausted(mode)], stop

    def findings(self) -> list[Trial]:
        """The distinct failures, by mode and then smallest first. Two that differ only in literals are one."""
        modes = list(self.plan.recipes)
        distinct: dict[object, Trial] = {}
        trials = [failure.least for failure in self.failures.values()]
        for trial in sorted(trials, key=lambda trial: (modes.index(trial.kind[0]), _length(trial))):
            outline = re.sub(
                r"\b(\d+|[Tt]rue|[Ff]alse|Nil(\[\w+\])?|Int|Bool)(?!\w)|\[\]", "_", str(trial.case.question)
            )
            distinct.setdefault((trial.kind, outline), trial)
        return list(distinct.values())

    def _search(self, modes: list[str], start: int, stop: int, tick: Callable[[int], object]) -> None:
        step = min(max(_FIRST_ROUND // 2, (stop - start) // 4), _LONGEST_BATCH)
        batches = (Search(mode, at, min(at + step, stop)) for at in range(start, stop, step) for mode in modes)
        for job, done in self._results(itertools.takewhile(lambda _: time.time() < self.plan.deadline, batches)):
            assert isinstance(job, Search)
            self.verdicts[job.mode] += done.verdicts
            self._fresh += done.failures
            self.passes += done.passes
            tick(done.verdicts.total())

    def _choose(self) -> list[str]:
        """Take on a few of the round's failures: the smallest of each kind in turn. Gives the mode of each."""
        turns: Counter[tuple[str, ...]] = Counter()
        queue = []
        for failure in sorted(self._fresh, key=lambda failure: (_length(failure.first), failure.number)):
            turns[failure.first.kind] += 1
            queue.append((turns[failure.first.kind], failure))
        self._fresh, modes = [], list[str]()
        for _, failure in sorted(queue, key=lambda entry: entry[0]):
            mode = failure.first.case.question.mode
            if modes.count(mode) < _PER_ROUND and not (failure.first.verdict in SLOW and self._exhausted(mode)):
                self.failures[mode, failure.number] = failure
                modes.append(mode)
        return modes

    def _shrink(self) -> None:
        seconds = _FIRST_SLICE
        while waiting := [failure for failure in self.failures.values() if not failure.done]:
            confirmed = {f.least.case.question: f.least for f in self.failures.values() if f.done}
            jobs = [Shrink(waiting[at : at + _PER_JOB], confirmed, seconds) for at in range(0, len(waiting), _PER_JOB)]
            for _, done in self._results(jobs):
                self.failures.update({(f.first.case.question.mode, f.number): f for f in done.failures})
            seconds = min(2 * seconds, _LONGEST_SLICE)

    def _exhausted(self, mode: str) -> bool:
        """Whether the implementation lacks the mode, or has failed so often that searching on would only cost time."""
        verdicts = [failure.first.verdict for (its, _), failure in self.failures.items() if its == mode]
        slow = sum(verdict in SLOW for verdict in verdicts)
        return set(self.verdicts[mode]) == {"skipped"} or len(verdicts) >= _PER_MODE or slow >= _SLOW_PER_MODE

    def _results(self, jobs: Iterable[Job]) -> Iterator[tuple[Job, Report]]:
        with closing(run_jobs(work, self.plan, jobs, self.workers, self.scheduler)) as results:
            for job, result in results:
                if isinstance(result, CannotStart | NoProgram):
                    raise BadInput(str(result))
                if isinstance(result, Exception):
                    raise result
                yield job, result


def one_for_each_bug(trials: list[Trial], bugs: list[str]) -> list[Trial]:
    """Of the failures of one kind that a named bug accounts for, the first stands for all."""
    distinct: dict[object, Trial] = {}
    for trial in trials:
        question, seen = trial.case.question, observe(trial.case, trial.reply)
        suspects = [CATALOGUE[name] for name in bugs if CATALOGUE[name].applies_to(question.mode, question.language)]
        culprit = next((bug.name for bug in suspects if seen and agrees((bug,), seen)), question)
        distinct.setdefault((trial.kind, culprit), trial)
    return list(distinct.values())


def _length(trial: Trial) -> tuple[int, str]:
    return len(str(trial.case.question)), str(trial.case.question)
