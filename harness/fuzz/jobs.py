"""What a worker of the fuzzer does: search a batch of cases, or find the causes of the failures so far."""

import math
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Case, Question
from lampgrade.harness.diagnosis.causes import Pattern
from lampgrade.harness.diagnosis.investigation import Investigation
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.oracle.against import answering
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Reply, Session
from lampgrade.reports.record import FAILURES, Verdict

_EVIDENCE = 100  # the first cases of a mode, whose passes are kept for diagnosis
_PER_BATCH = 8  # failures that no known cause touches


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
    against: Implementation | None = None  # that answers what the reference cannot

    def case(self, mode: str, number: int, answerer: Answerer) -> Case:
        return replace(case_at(self.recipes[mode], self.seed, number, answerer), timeout=self.timeout)

    def admits(self, question: Question) -> bool:
        return question.mode in self.recipes and self.recipes[question.mode].admits(question)

    @contextmanager
    def open(self) -> Iterator[tuple[Session, Answerer]]:
        """A worker on another machine may lack the folder, and then runs the commands in its own."""
        folder = self.folder if self.folder.is_dir() else Path()
        with closing(self.implementation.open(folder)) as session, answering(self.against, folder) as answerer:
            yield session, answerer


class Search(NamedTuple):
    mode: str
    start: int
    stop: int
    known: tuple[Pattern, ...] = ()  # a failure that matches one of these is only counted


class Batch(NamedTuple):
    replies: dict[int, tuple[Case, Reply]]  # that are worth keeping, by the case's number
    verdicts: Counter[Verdict]
    set_aside: list[int]


def search(plan: Plan, job: Search) -> Batch:
    batch, new = Batch({}, Counter(), []), 0
    costly = [pattern for pattern in job.known if pattern.symptom in (Symptom.CRASH, Symptom.ENDLESS)]
    with plan.open() as (session, answerer):
        for number in range(job.start, job.stop):
            case = plan.case(job.mode, number, answerer)
            if any(pattern.touches(case) for pattern in costly):
                batch.set_aside.append(number)
                continue
            result, reply = run_case(session, case)
            if result.verdict == "internal":
                raise RuntimeError(f"{result.detail}, on {case.question}")
            batch.verdicts[result.verdict] += 1
            if result.verdict == "pass" and number < _EVIDENCE:
                batch.replies[number] = case, reply
            elif result.verdict in FAILURES and (seen := Observation.of(case, reply)):
                if not any(pattern.matches(seen) for pattern in job.known):
                    batch.replies[number] = case, reply
                    new += 1
                if new >= _PER_BATCH or seen.symptom is Symptom.ENDLESS:
                    break
            if time.time() > plan.deadline:
                break
    return batch


def investigate(plan: Plan, investigation: Investigation, tick: Callable[[], object] | None = None) -> Investigation:
    prober = investigation.prober
    with plan.open() as (prober.session, prober.answerer):
        try:
            prober.tick = tick
            investigation.pursue(plan.recipes)
        finally:  # it goes between workers, which these cannot
            prober.tick, prober.session, prober.answerer = None, None, BY_REFERENCE
    return investigation
