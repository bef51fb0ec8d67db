"""Finds the cases on which an implementation is wrong, and shrinks them.

The work goes in rounds, each twice as long as the last: search, then shrink what was found. What a round holds depends
only on the rounds before it, so the findings are the same for any number of workers.
"""

import itertools
import math
import re
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.case import DEFAULT_TIMEOUT, Answer, Case, Question
from lampgrade.harness.errors import BadInput
from lampgrade.harness.generator.drawing import gradable_case
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.implementation import Implementation
from lampgrade.harness.pool import run_jobs
from lampgrade.harness.runner import run_case
from lampgrade.harness.sandbox import CannotStart, NoProgram
from lampgrade.harness.session import Reply, Session
from lampgrade.harness.shrinking import shrink
from lampgrade.reports.record import FAILURES

_FIRST_ROUND, _LONGEST_BATCH = 50, 500  # cases
_EVIDENCE = 200  # the first cases of a mode, whose passes are kept for diagnosis
_PER_BATCH, _PER_ROUND, _PER_MODE, _SLOW_PER_MODE = 10, 8, 32, 2  # failures
_TRIES, _SLOW_TRIES = 2_000, 30  # at shrinking one failure
_SLICE = 1.0  # seconds of shrinking, after which a worker hands in what it has
_GRACE = 10.0  # seconds of shrinking after the time is up
_SLOW = ("timeout", "limit")


@dataclass(frozen=True)
class Plan:
    """`count` is for each mode. `deadline` is by `time.time`, since workers may be other machines."""

    implementation: Implementation
    recipes: dict[str, Recipe]
    seed: int = 0
    count: float = math.inf
    deadline: float = math.inf
    timeout: float = DEFAULT_TIMEOUT
    folder: Path = field(default_factory=Path.cwd)


class Trial(NamedTuple):
    case: Case
    reply: Reply
    verdict: str

    @property
    def kind(self) -> tuple[str, ...]:
        """What shrinking keeps: the verdict, and which of the two answers are errors."""
        given = self.reply.answer.error if isinstance(self.reply.answer, Answer) else ""
        return self.case.question.mode, self.verdict, self.case.expected.error, given


class Search(NamedTuple):
    mode: str
    start: int
    stop: int


class Searched(NamedTuple):
    verdicts: Counter[str]
    failures: list["Failure"]
    passes: list[Trial]


@dataclass
class Failure:
    """A failure on its way to being small. As a job, it is shrunk some more."""

    number: int  # of the case, in its mode
    first: Trial
    least: Trial
    patience: float  # seconds for each candidate
    ruled_out: set[str] = field(default_factory=set)
    slow_tries: int = 0
    done: bool = False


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
        modes, distinct = list(self.plan.recipes), {}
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
            assert isinstance(job, Search) and isinstance(done, Searched)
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
            if modes.count(mode) < _PER_ROUND and not (failure.first.verdict in _SLOW and self._exhausted(mode)):
                self.failures[mode, failure.number] = failure
                modes.append(mode)
        return modes

    def _shrink(self) -> None:
        while waiting := [failure for failure in self.failures.values() if not failure.done]:
            for _, failure in self._results(waiting):
                assert isinstance(failure, Failure)
                self.failures[failure.first.case.question.mode, failure.number] = failure

    def _exhausted(self, mode: str) -> bool:
        """Whether the implementation lacks the mode, or has failed so often that searching on would only cost time."""
        verdicts = [failure.first.verdict for (its, _), failure in self.failures.items() if its == mode]
        slow = sum(verdict in _SLOW for verdict in verdicts)
        return set(self.verdicts[mode]) == {"skipped"} or len(verdicts) >= _PER_MODE or slow >= _SLOW_PER_MODE

    def _results(self, jobs: Iterable[Search | Failure]) -> Iterator[tuple[Search | Failure, Searched | Failure]]:
        with closing(run_jobs(work, self.plan, jobs, self.workers, self.scheduler)) as results:
            for job, result in results:
                if isinstance(result, CannotStart | NoProgram):
                    raise BadInput(str(result))
                if isinstance(result, Exception):
                    raise result
                yield job, result


def _length(trial: Trial) -> tuple[int, str]:
    return len(str(trial.case.question)), str(trial.case.question)


def work(plan: Plan, job: Search | Failure) -> Searched | Failure:
    """The one job function. A worker on another machine may lack the folder, and then runs the command in its own."""
    with closing(plan.implementation.open(plan.folder if plan.folder.is_dir() else Path())) as session:
        return _search(plan, session, job) if isinstance(job, Search) else _shrink(plan, session, job)


def _try(plan: Plan, session: Session, case: Case, seconds: float | None = None) -> Trial:
    case = replace(case, timeout=plan.timeout)
    result, reply = run_case(session, case, seconds)
    if result.verdict == "internal":
        raise RuntimeError(f"{result.detail}, on {case.question}")
    return Trial(case, reply, result.verdict)


def _search(plan: Plan, session: Session, job: Search) -> Searched:
    done, slowest = Searched(Counter(), [], []), 0.0
    for number in range(job.start, job.stop):
        trial = _try(plan, session, case_at(plan.recipes[job.mode], plan.seed, number))
        done.verdicts[trial.verdict] += 1
        slowest = max(slowest, 0.0 if trial.verdict in _SLOW else trial.reply.charged)
        if trial.verdict in FAILURES:
            done.failures.append(Failure(number, trial, trial, min(plan.timeout, 0.3 + 4 * slowest)))
        elif trial.verdict == "pass" and number < _EVIDENCE:
            done.passes.append(trial)
        if trial.verdict in _SLOW or len(done.failures) >= _PER_BATCH or time.time() > plan.deadline:
            break
    return done


class _Pause(Exception):
    pass


def _shrink(plan: Plan, session: Session, failure: Failure) -> Failure:
    recipe, began = plan.recipes[failure.first.case.question.mode], time.monotonic()

    def spent() -> bool:
        return (
            len(failure.ruled_out) >= _TRIES
            or failure.slow_tries >= _SLOW_TRIES
            or time.time() > plan.deadline + _GRACE
        )

    def still_fails(question: Question) -> bool:
        case = None if str(question) in failure.ruled_out else gradable_case(question, recipe)
        if case is None:
            return False
        trial = _try(plan, session, case, failure.patience)
        failure.slow_tries += trial.verdict in _SLOW
        if trial.kind == failure.first.kind:
            failure.least = trial
        else:
            failure.ruled_out.add(str(question))
        if spent() or time.monotonic() > began + _SLICE:
            raise _Pause
        return failure.least is trial

    try:
        if not spent():
            shrink(failure.least.case.question, still_fails)
    except _Pause:
        if not spent():
            return failure
    failure.done, failure.ruled_out = True, set()
    if failure.least.case != failure.first.case:  # `test` will ask a new process, and wait for the whole time limit
        session.close()
        again = _try(plan, session, failure.least.case)
        failure.least = again if again.verdict in FAILURES else failure.first
    return failure
