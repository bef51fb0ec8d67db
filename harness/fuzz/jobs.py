"""What a worker of the fuzzer does: search a batch of cases, or find the causes of the failures so far."""

import math
import time
from collections import Counter
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Case, Question
from lampgrade.harness.diagnosis.causes import Signature
from lampgrade.harness.diagnosis.evidence import Observation
from lampgrade.harness.diagnosis.investigation import Investigation
from lampgrade.harness.diagnosis.traits import traits
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.generator.recipe import Recipe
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

    def case(self, mode: str, number: int) -> Case:
        return replace(case_at(self.recipes[mode], self.seed, number), timeout=self.timeout)

    def admits(self, question: Question) -> bool:
        return self.recipes[question.mode].admits(question)

    def open(self) -> Session:
        """A worker on another machine may lack the folder, and then runs the command in its own."""
        return self.implementation.open(self.folder if self.folder.is_dir() else Path())


class Search(NamedTuple):
    mode: str
    start: int
    stop: int
    known: tuple[Signature, ...] = ()  # a failure that has one of these is only counted
    costly: tuple[Signature, ...] = ()  # a case that has one of these would crash or loop, and is not asked


class Batch(NamedTuple):
    replies: dict[int, Reply]  # that are worth keeping, by the case's number
    verdicts: Counter[Verdict]
    set_aside: list[int]


def search(plan: Plan, job: Search) -> Batch:
    batch, new = Batch({}, Counter(), []), 0
    with closing(plan.open()) as session:
        for number in range(job.start, job.stop):
            case = plan.case(job.mode, number)
            if _has_any(case.question, job.costly):
                batch.set_aside.append(number)
                continue
            result, reply = run_case(session, case)
            if result.verdict == "internal":
                raise RuntimeError(f"{result.detail}, on {case.question}")
            batch.verdicts[result.verdict] += 1
            if result.verdict == "pass" and number < _EVIDENCE:
                batch.replies[number] = reply
            elif result.verdict in FAILURES:
                if not _has_any(case.question, job.known):
                    batch.replies[number] = reply
                    new += 1
                seen = Observation.of(case, reply)
                if new >= _PER_BATCH or (seen and seen.symptom == "endless"):
                    break
            if time.time() > plan.deadline:
                break
    return batch


def _has_any(question: Question, signatures: tuple[Signature, ...]) -> bool:
    return any(all(trait in traits(question) for trait in signature) for signature in signatures)


def investigate(plan: Plan, investigation: Investigation, tick: Callable[[], object] | None = None) -> Investigation:
    prober = investigation.prober
    with closing(plan.open()) as prober.session:
        try:
            prober.tick = tick
            investigation.pursue()
            investigation.conclude()
        finally:
            prober.tick = None
    prober.session = None
    return investigation
