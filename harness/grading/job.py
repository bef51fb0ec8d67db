"""Grades one submission. This is the one job function of the local pool, of a cluster, and of Gradescope."""

import functools
import math
import time
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.grading.answering import with_solution
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.blame import Control
from lampgrade.harness.grading.examination import Checkpoint, examine
from lampgrade.harness.oracle.solutions import Said
from lampgrade.harness.sandbox import Sandbox, SandboxUnavailable, choose
from lampgrade.harness.sandbox.confined import READS
from lampgrade.harness.submissions import Files
from lampgrade.reports.record import Result


class Confinement(NamedTuple):
    """The sandbox that is wanted. Each machine makes its own from this."""

    kind: str | None  # None for no sandbox
    hidden: tuple[Path, ...] = ()
    readable: tuple[Path, ...] = ()

    @classmethod
    def of(cls, kind: str | None, assignment: Assignment, *hidden: Path) -> "Confinement":
        """What the staff's commands name by an absolute path is meant to be read."""
        readable = (*assignment.readable, *assignment.named_files())
        return cls(kind, (*assignment.sources, *(path.absolute() for path in hidden)), readable)

    @classmethod
    def for_staff_files(cls, assignment: Assignment) -> "Confinement":
        """The staff's own code is run even on a machine that has no sandbox."""
        confinement = cls.of("auto", assignment)
        try:
            sandbox_for(confinement)
        except SandboxUnavailable:
            return cls(None)
        return confinement


@functools.cache
def sandbox_for(wanted: Confinement) -> Sandbox:
    """Raises SandboxUnavailable."""
    return choose(wanted.hidden, wanted.readable, wanted.kind) if wanted.kind else Sandbox()


class Proven(Struct, frozen=True):
    """What trying the staff's own files showed, before anyone was graded."""

    times: dict[str, list[float]] | None = None  # the solution's
    products: Files = {}  # of the starter's build
    control: Files | None = None  # with no solution, files that were seen to build
    starter_error: str = ""  # why the starter alone does not build
    starter_answers: bool = True
    run_fault: str = ""  # what the starter alone lacks to run, which may be only the students' part
    answers: dict[str, Said] = {}  # the solution's, from which the same cases can be made again without it
    unsteady: list[str] = []  # the questions on which it did not give its own answer when it was graded
    digest: str = ""  # of the assignment with those answers


class Grading(NamedTuple):
    """What all jobs share."""

    assignment: Assignment
    confinement: Confinement
    proof: Proven = Proven()


def grade(grading: Grading, files: Files, checkpoint: Checkpoint | None = None, deadline: float = math.inf) -> Result:
    """A submission's result, as yet with no student. `checkpoint` gets the result so far, after each group.

    The groups share the time until `deadline`, a `time.monotonic()`, in proportion to their budgets.
    """
    assignment, proof, sandbox = grading.assignment, grading.proof, sandbox_for(grading.confinement)
    files_of_control = assignment.solution or proof.control
    control = Control(assignment, sandbox, files_of_control, proof.products, proof.starter_error, proof.run_fault)
    times = proof.times if assignment.auto_timeout else None
    with _answerer(grading, deadline) as answerer:
        result = control.grade(files, lambda place: examine(assignment, place, times, checkpoint, deadline, answerer))
    result.protections = sandbox.protections
    return result


def _answerer(grading: Grading, deadline: float) -> AbstractContextManager[Answerer]:
    """Diagnosis may run the solution beside a submission only where that cannot read it, and there is time to build."""
    assignment, sandbox = grading.assignment, sandbox_for(grading.confinement)
    if not assignment.asks_solution:
        return nullcontext(BY_REFERENCE)
    may_run = READS in sandbox.protections and deadline - time.monotonic() > 2 * assignment.implementation.limits.build
    return with_solution(assignment, grading.proof.answers, sandbox if may_run else None, grading.proof.products)
