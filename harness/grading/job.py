"""Grades one submission. This is the one job function of the local pool, of a cluster, and of Gradescope."""

import functools
import math
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.blame import Control
from lampgrade.harness.grading.examination import Checkpoint, examine
from lampgrade.harness.sandbox import Sandbox, choose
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


@functools.cache
def sandbox_for(wanted: Confinement) -> Sandbox:
    """Raises SandboxUnavailable."""
    return choose(wanted.hidden, wanted.readable, wanted.kind) if wanted.kind else Sandbox()


class Proven(Struct, frozen=True):
    """What trying the staff's own files showed, before anyone was graded."""

    times: dict[str, list[float]] | None = None  # the solution's, under `timeout: auto`
    products: Files = {}  # of the starter's build
    control: Files | None = None  # with no solution, files that were seen to build
    starter_error: str = ""  # why the starter alone does not build
    starter_answers: bool = True
    run_fault: str = ""  # what the starter alone lacks to run, which may be only the students' part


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
    result = control.grade(files, lambda place: examine(assignment, place, proof.times, checkpoint, deadline))
    result.protections = sandbox.protections
    return result
