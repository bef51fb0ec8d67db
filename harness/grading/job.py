"""Grades one submission. This is the one job function of the local pool, of a cluster, and of Gradescope."""

import functools
import itertools
import math
import shutil
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.cases.case import Case
from lampgrade.harness.diagnosis.findings import advise, diagnose
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import BuildFailed, build, lay_out, require_tools
from lampgrade.harness.grading.deadline import Rationed
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.running.child import Place, Stopped
from lampgrade.harness.running.runner import credit_twins, judged, run_case
from lampgrade.harness.running.session import Reply, Session
from lampgrade.harness.sandbox import CannotStart, NoProgram, Sandbox, SandboxUnavailable, choose
from lampgrade.harness.submissions import Files, Refused
from lampgrade.harness.support import scratch
from lampgrade.harness.support.errors import BadInput
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import CaseResult, Result, secrecy

Checkpoint = Callable[[Result], None]

_FOR_ADVICE = 0.05  # the share of the time before a deadline that the diagnosis may spend on questions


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


class Grading(NamedTuple):
    """What all jobs share."""

    assignment: Assignment
    confinement: Confinement


def require_machine(grading: Grading) -> None:
    """Raises BadInput unless this machine has the assignment's programs, and a sandbox."""
    for program, *_ in grading.assignment.commands:
        if ("/" not in program or program.startswith("/")) and not shutil.which(program):
            advice = "install it" if "/" in program else f"install it, or write ./{program} for a submission's own file"
            raise BadInput(f"nothing was graded: the assignment runs {program}, which is not installed here; {advice}")
    try:
        sandbox_for(grading.confinement)
    except SandboxUnavailable as error:
        raise BadInput(f"nothing was graded: {error}") from None


def grade(grading: Grading, files: Files, checkpoint: Checkpoint | None = None, deadline: float = math.inf) -> Result:
    """A submission's result, as yet with no student. `checkpoint` gets the result so far, after each group.

    The groups share the time until `deadline`, a `time.monotonic()`, in proportion to their budgets.
    """
    assignment, sandbox = grading.assignment, sandbox_for(grading.confinement)
    try:
        with scratch.folder() as folder:
            lay_out(folder, {**assignment.starter, **files})
            if assignment.build:
                build(assignment.build, Place(folder, sandbox, assignment.implementation.limits))
            result = _run(assignment, folder, sandbox, checkpoint, deadline)
    except Refused as error:
        result = scored(assignment, {}, "refused", str(error))
    except BuildFailed as error:
        result = scored(assignment, {}, "build-failed", str(error))
    except CannotStart as error:
        result = scored(assignment, {}, "internal", str(error))
    result.protections = sandbox.protections
    return result


def _run(
    assignment: Assignment, folder: Path, sandbox: Sandbox, checkpoint: Checkpoint | None, deadline: float
) -> Result:
    """The most visible groups run first, so that nothing shown can carry what a more secret one asked."""

    def level_of(group: Group) -> int:
        return secrecy(group.spec.visibility)

    results: dict[str, list[CaseResult]] = {}
    cases: list[Case] = []
    replies: list[Reply] = []
    findings: tuple[Finding, ...] = ()
    staff_findings = findings
    for level, groups in itertools.groupby(sorted(assignment.groups, key=level_of), level_of):
        with closing(Rationed(assignment.implementation.open(folder, sandbox), deadline)) as session:
            for group in groups:
                waiting = [other for other in assignment.groups if other.spec.name not in results]
                session.ration(group.budget / sum(other.budget for other in waiting))
                done = _run_group(group, session)
                results[group.spec.name] = [result for result, _ in done]
                cases += group.cases
                replies += [reply for _, reply in done]
                if checkpoint:
                    checkpoint(scored(assignment, results))
            so_far = [result for group_results in results.values() for result in group_results]
            session.ration(_FOR_ADVICE)
            if level == 0:
                findings = staff_findings = advise(cases, so_far, replies, session)
            elif len(results) == len(assignment.groups):
                staff_findings = diagnose(cases, so_far, replies, session)
    if all(result.verdict == "crash" for result in so_far):
        require_tools(so_far[0].output, folder)
    result = scored(assignment, results)
    result.findings, result.staff_findings = findings, staff_findings
    return result


def _run_group(group: Group, session: Session) -> list[tuple[CaseResult, Reply]]:
    done: list[tuple[CaseResult, Reply]] = []
    left, stopped = group.budget, None
    for case in group.cases:
        if stopped is None:
            try:
                done.append(run_case(session, case, min(case.timeout, left)))
            except NoProgram as error:
                stopped = Reply(Stopped("crash", str(error)))
            else:
                left -= done[-1][1].charged
                if left <= 0:
                    stopped = Reply(Stopped("timeout", f"not run: earlier cases used the group's {group.budget:g} s"))
                continue
        done.append((judged(case, stopped), stopped))
    results = [result for result, _ in done]
    credit_twins(group.cases, results)
    for result in results:
        result.group, result.visibility = group.spec.name, group.spec.visibility
    return done
