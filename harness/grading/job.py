"""Grades one submission. This is the one job function of the local pool, of a cluster, and of Gradescope."""

import functools
import math
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from lampgrade.harness.cases.case import Case
from lampgrade.harness.grading import blame
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import BuildFailed, build, laid_out
from lampgrade.harness.grading.examination import Checkpoint, examine
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.sandbox import CannotStart, Sandbox, choose
from lampgrade.harness.submissions import Files, Refused
from lampgrade.reports.record import FAILURES, Result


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


class _Ours(Exception):
    """A failure that is no student's."""


def grade(grading: Grading, files: Files, checkpoint: Checkpoint | None = None, deadline: float = math.inf) -> Result:
    """A submission's result, as yet with no student. `checkpoint` gets the result so far, after each group.

    The groups share the time until `deadline`, a `time.monotonic()`, in proportion to their budgets.
    """
    assignment, proof, sandbox = grading.assignment, grading.proof, sandbox_for(grading.confinement)
    control = assignment.solution or proof.control

    def require(fault: str | None) -> None:
        if fault:
            raise _Ours(fault)

    def attempt(products: Files) -> tuple[Result, Case | None]:
        """The result, and a case on which to try the control, if the submission has stopped working."""
        with laid_out(assignment, sandbox, files, products) as place:
            try:
                build(assignment, place)
            except BuildFailed as failure:
                require(blame.full_disk(place, failure))
                raise
            result, asked = examine(assignment, place, proof.times, checkpoint, deadline)
            if any(case.verdict in FAILURES for case in result.cases):
                require(blame.full_disk(place))
            return result, blame.breakdown(assignment, place, asked)

    try:
        try:
            result, broken = attempt(proof.products)
        except BuildFailed as failure:
            if control is None and assignment.starter and str(failure) == proof.starter_error:
                raise _Ours(f"the starter alone fails to build in the same way. {failure}") from None
            require(blame.control_fails(assignment, sandbox, control, proof.products))
            if failure.at_limit:
                raise
            result, broken = attempt({})  # whatever was amiss may have passed, since the control has just built
        if broken and not proof.run_fault:  # a submission was seen to run, so the starter is no control
            require(blame.control_fails(assignment, sandbox, control, proof.products, broken))
    except Refused as error:
        result = scored(assignment, {}, "refused", str(error))
    except BuildFailed as error:
        result = scored(assignment, {}, "build-failed", str(error))
    except (_Ours, CannotStart, OSError) as error:
        result = scored(assignment, {}, "internal", str(error))
    result.protections = sandbox.protections
    return result
