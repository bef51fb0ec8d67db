"""What a worker of the fuzzer does: search a batch of cases, or shrink some failures for a while."""

import math
import time
from collections import Counter
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Answer, Case, Question
from lampgrade.harness.generator.drawing import gradable_case
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Reply, Session
from lampgrade.harness.shrinking.shrinker import shrink
from lampgrade.reports.record import FAILURES

SLOW = ("timeout", "limit")

_EVIDENCE = 200  # the first cases of a mode, whose passes are kept for diagnosis
_PER_BATCH = 8  # failures
_TRIES, _SLOW_TRIES = 2_000, 25  # at shrinking one failure
_GRACE = 10.0  # seconds of shrinking after the time is up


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


@dataclass
class Failure:
    """A failure on its way to being small."""

    number: int  # of the case, in its mode
    first: Trial
    least: Trial
    patience: float  # seconds for each candidate
    ruled_out: set[str] = field(default_factory=set)
    slow_tries: int = 0
    done: bool = False


class Shrink(NamedTuple):
    failures: list[Failure]
    confirmed: dict[Question, Trial]  # to fail in a new process
    seconds: float  # after which the worker hands in what it has


class Report(NamedTuple):
    failures: list[Failure]
    passes: list[Trial]
    verdicts: Counter[str]


Job = Search | Shrink


def work(plan: Plan, job: Job) -> Report:
    """The one job function. A worker on another machine may lack the folder, and then runs the command in its own."""
    with closing(plan.implementation.open(plan.folder if plan.folder.is_dir() else Path())) as session:
        return _search(plan, session, job) if isinstance(job, Search) else _Shrinker(plan, session, job).run()


def _try(plan: Plan, session: Session, case: Case, seconds: float | None = None) -> Trial:
    case = replace(case, timeout=plan.timeout)
    result, reply = run_case(session, case, seconds)
    if result.verdict == "internal":
        raise RuntimeError(f"{result.detail}, on {case.question}")
    return Trial(case, reply, result.verdict)


def _search(plan: Plan, session: Session, job: Search) -> Report:
    report, usual = Report([], [], Counter()), math.inf
    for number in range(job.start, job.stop):
        trial = _try(plan, session, case_at(plan.recipes[job.mode], plan.seed, number))
        report.verdicts[trial.verdict] += 1
        usual = usual if trial.verdict in SLOW else min(usual, trial.reply.charged)
        if trial.verdict in FAILURES:
            patience = plan.timeout / 20 + (4 * usual if usual < math.inf else 0)
            report.failures.append(Failure(number, trial, trial, min(plan.timeout, max(0.2, patience))))
        elif trial.verdict == "pass" and number < _EVIDENCE:
            report.passes.append(trial)
        if trial.verdict in SLOW or len(report.failures) >= _PER_BATCH or time.time() > plan.deadline:
            break
    return report


class _Pause(Exception):
    pass


class _Shrinker:
    def __init__(self, plan: Plan, session: Session, job: Shrink) -> None:
        self.plan, self.session, self.job = plan, session, job
        self.began, self.until = time.monotonic(), math.inf
        self.confirmed = dict(job.confirmed)
        self.trials: dict[Question, Trial] = {}  # failures with one cause end in the same few candidates

    def run(self) -> Report:
        for failure in self.job.failures:
            try:
                if not self._spent(failure):
                    shrink(failure.least.case.question, partial(self._still_fails, failure))
            except _Pause:
                if not self._spent(failure):
                    break
            failure.done, failure.ruled_out = True, set()
            if failure.least.case != failure.first.case:
                again = self._afresh(failure.least.case)
                failure.least = again if again.verdict in FAILURES else failure.first
        return Report(self.job.failures, [], Counter())

    def _afresh(self, case: Case) -> Trial:
        """As `test` will ask it: of a new process, with the whole time limit."""
        if case.question not in self.confirmed:
            self.session.close()
            self.confirmed[case.question] = _try(self.plan, self.session, case)
        return self.confirmed[case.question]

    def _spent(self, failure: Failure) -> bool:
        late = time.time() > self.plan.deadline + _GRACE
        return late or len(failure.ruled_out) >= _TRIES or failure.slow_tries >= _SLOW_TRIES

    def _still_fails(self, failure: Failure, question: Question) -> bool:
        if str(question) in failure.ruled_out:
            return False
        if question not in self.trials:
            case = gradable_case(question, self.plan.recipes[question.mode])
            if case is None:
                return False
            self.trials[question] = _try(self.plan, self.session, case, failure.patience)
        trial, now = self.trials[question], time.monotonic()
        self.until = min(
            self.until, now + self.job.seconds + 4 * (now - self.began)
        )  # starting up must not eat the slice
        failure.slow_tries += trial.verdict in SLOW
        if trial.kind == failure.first.kind:
            failure.least = trial
        else:
            failure.ruled_out.add(str(question))
        if self._spent(failure) or now > self.until:
            raise _Pause
        return failure.least is trial
