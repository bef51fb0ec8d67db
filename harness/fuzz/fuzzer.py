"""Finds the cases on which an implementation is wrong, and reports one for each cause.

The work goes in rounds, each twice as long as the last: search, then diagnose what was found. What a round holds
depends only on the rounds before it, so the findings are the same for any number of workers.
"""

import itertools
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from statistics import median
from typing import NamedTuple, TypeVar

from lampgrade.harness.cases.case import Case
from lampgrade.harness.diagnosis import wording
from lampgrade.harness.diagnosis.causes import Cause, Pattern
from lampgrade.harness.diagnosis.investigation import Investigation
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.diagnosis.prober import SECONDS, Prober
from lampgrade.harness.fuzz.jobs import Plan, Search, investigate, search
from lampgrade.harness.running.session import Reply
from lampgrade.harness.shrinking.shrinker import size
from lampgrade.harness.support.progress import progress
from lampgrade.harness.support.workers import run_jobs
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FAILURES, Verdict

J = TypeVar("J")
R = TypeVar("R")

_FIRST_ROUND, _LONGEST_BATCH = 100, 1_000  # cases
_GRACE = 10.0  # seconds of diagnosis after the time is up
_MOST_CAUSES = 10  # in a mode, after which it is better to mend them first


class Discovery(NamedTuple):
    finding: Finding
    case: Case


class Fuzzer:
    """`run` may be interrupted at any moment, and `leftovers` then has what was not yet reported."""

    def __init__(self, plan: Plan, workers: int | None = None, scheduler: str | None = None) -> None:
        self.plan, self.workers, self.scheduler = plan, workers, scheduler
        self.verdicts: dict[str, Counter[Verdict]] = {mode: Counter() for mode in plan.recipes}
        self.set_aside: Counter[str] = Counter()  # cases that were not asked, by mode
        recipe = next(iter(plan.recipes.values()))
        prober = Prober(plan.admits, semantics=recipe.syllabus.semantics, timeout=plan.timeout)
        self.investigation = Investigation(recipe.language, prober)
        self._replies: dict[tuple[str, int], tuple[Case, Reply]] = {}

    def run(self, tick: Callable[[int], object] = lambda count: None) -> Iterator[Discovery]:
        """Gives each cause at the end of the round in which it is found."""
        modes, start = list(self.plan.recipes), 0
        while modes and start < self.plan.count and time.time() < self.plan.deadline:
            stop = int(min(max(_FIRST_ROUND, 2 * start), self.plan.count))
            hopeless = self._search(modes, start, stop, tick)
            self._file_replies()
            if any(map(self.investigation.unexplained, modes)):
                self._investigate()
                yield from self._news()
            # The first round had no cause to set aside, so a mode that failed often there gets one more.
            modes = [mode for mode in modes if not self._exhausted(mode) and not (start and mode in hopeless)]
            start = stop

    def leftovers(self) -> list[Discovery]:
        """The causes that are not confirmed yet; and the smallest failure of each mode in which there is none."""
        self._file_replies()
        investigation = self.investigation
        for mode in self.plan.recipes:
            waiting = investigation.unexplained(mode)
            if waiting and not any(cause.pattern.mode == mode for cause in investigation.causes):
                least = min(waiting, key=lambda seen: size(seen.question))
                investigation.causes.append(Cause(least, Pattern.of(least), tested=False))
        return list(self._news())

    def _search(self, modes: list[str], start: int, stop: int, tick: Callable[[int], object]) -> set[str]:
        """Gives the modes in which most cases failed, or were set aside."""
        step = min(max(_FIRST_ROUND // 2, (stop - start) // 4), _LONGEST_BATCH)
        jobs = (self._job(mode, at, min(at + step, stop)) for at in range(start, stop, step) for mode in modes)
        in_time = itertools.takewhile(lambda _: time.time() < self.plan.deadline, jobs)
        lead: Counter[str] = Counter()  # of the passes over the rest
        for job, batch in self._results(search, in_time):
            self.verdicts[job.mode] += batch.verdicts
            self.set_aside[job.mode] += len(batch.set_aside)
            self._replies |= {(job.mode, number): reply for number, reply in batch.replies.items()}
            lead[job.mode] += batch.verdicts["pass"] - sum(
                map(batch.verdicts.__getitem__, FAILURES), len(batch.set_aside)
            )
            tick(batch.verdicts.total() + len(batch.set_aside))
        return {mode for mode in modes if lead[mode] < 0}

    def _job(self, mode: str, start: int, stop: int) -> Search:
        return Search(mode, start, stop, tuple(cause.pattern for cause in self.investigation.causes))

    def _file_replies(self) -> None:
        """In order, whichever worker was first."""
        for key in sorted(self._replies):
            if seen := Observation.of(*self._replies[key]):
                self.investigation.evidence.add(seen)
        self._replies.clear()

    def _investigate(self) -> None:
        prober = self.investigation.prober
        prober.seconds = min(SECONDS, self.plan.deadline + _GRACE - time.time())
        ended = [seen for seen in prober.evidence.by_question.values() if seen.symptom is not Symptom.ENDLESS]
        prober.usual = median([seen.reply.charged for seen in ended] or [0.0])
        if self.scheduler:  # the command may run only on the workers
            [(_, self.investigation)] = self._results(investigate, [self.investigation])
            return
        with progress(None, "experiments") as tick:
            investigate(self.plan, self.investigation, tick)

    def _news(self) -> Iterator[Discovery]:
        """A part that the implementation says it lacks is no failure; a crash that says so is."""
        for group in self.investigation.findings():
            seen, new = group[0].witness, not any(cause.reported for cause in group)
            for cause in group:
                cause.reported = True
            if new and (seen.symptom is not Symptom.UNWRITTEN or seen.message):
                yield Discovery(wording.finding(group, self.investigation.evidence), seen.case)

    def _exhausted(self, mode: str) -> bool:
        causes = sum(group[0].pattern.mode == mode for group in self.investigation.findings())
        return set(self.verdicts[mode]) == {"skipped"} or causes >= _MOST_CAUSES

    def _results(self, work: Callable[[Plan, J], R], jobs: Iterable[J]) -> Iterator[tuple[J, R]]:
        with closing(run_jobs(work, self.plan, jobs, self.workers, self.scheduler)) as results:
            for job, result in results:
                if isinstance(result, Exception):
                    raise result
                yield job, result
