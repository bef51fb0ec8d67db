"""An assignment's solutions as an answerer: each is built in the sandbox, in a folder that no submission can read."""

import functools
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, nullcontext
from dataclasses import replace

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import build, laid_out
from lampgrade.harness.oracle.answerer import WithSolution
from lampgrade.harness.oracle.solutions import Said, Solution, Solutions
from lampgrade.harness.running.child import Place
from lampgrade.harness.running.session import Session
from lampgrade.harness.sandbox import Sandbox
from lampgrade.harness.submissions import Files


@contextmanager
def with_solution(
    assignment: Assignment,
    known: dict[str, Said],
    sandbox: Sandbox | None = None,
    products: Files | None = None,
    first: Place | None = None,
) -> Iterator[WithSolution]:
    """What it learns is added to `known`. With no sandbox nothing is run, and it has those answers alone.

    `first` holds the first solution, if that is built already. To build one may raise BuildFailed or CannotStart.
    """
    implementation, every = assignment.implementation, [assignment.solution, *assignment.other_solutions]
    ready: list[Solution] = []
    if sandbox:
        ready = [functools.partial(built, assignment, sandbox, files, products) for files in every]
    if first:
        ready[0] = lambda: nullcontext(functools.partial(implementation.open, first.folder, first.sandbox))
    with closing(Solutions(ready, known)) as solutions:
        has_kinds, everything = bool(implementation.error_kinds), implementation.answers_everything
        syllabus = replace(assignment.groups[0].syllabus, without=frozenset())
        yield WithSolution(solutions, syllabus, has_kinds, everything, len(every) > 1, _written_only(assignment))


def _written_only(assignment: Assignment) -> frozenset[str]:
    """The own functions that have written cases, and that no group generates arguments for."""
    written = {case.question.mode for group in assignment.groups for case in group.cases if case.question.function}
    return frozenset(written - {group.spec.generated.mode for group in assignment.groups if group.spec.generated})


@contextmanager
def built(
    assignment: Assignment, sandbox: Sandbox, files: Files, products: Files | None
) -> Iterator[Callable[[], Session]]:
    """Builds some files on the starter, and gives the way to open a session with them."""
    with laid_out(assignment, sandbox, files, products) as place:
        build(assignment, place)
        yield functools.partial(assignment.implementation.open, place.folder, place.sandbox)
