"""Scores one student's folder by a practice. The files are taken, built, asked and scored as `grade` does it."""

import functools
import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, closing, nullcontext
from pathlib import Path

from lampgrade.harness.cases.case import Case
from lampgrade.harness.cases.selection import with_twins
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import BuildFailed
from lampgrade.harness.grading.examination import examine
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.hand_in import gather
from lampgrade.harness.grading.pace import with_limits
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.kit.explain_command import with_command
from lampgrade.harness.kit.first_look import FirstLook, Watched
from lampgrade.harness.kit.other_cores import OtherCores
from lampgrade.harness.kit.practice import Practice
from lampgrade.harness.kit.workspace import Workspace
from lampgrade.harness.oracle.solutions import key_of
from lampgrade.harness.running.child import Place
from lampgrade.harness.running.session import Reply
from lampgrade.harness.sandbox import CannotStart
from lampgrade.harness.sandbox.limits import MIB
from lampgrade.harness.submissions import Refused, single
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.progress import cores, doing, progress
from lampgrade.reports import terminal
from lampgrade.reports.record import CaseResult, Result


def prepare(assignment: Assignment, folder: Path, kept: Workspace) -> tuple[Place | Result, tuple[str, ...]]:
    """Where the work lies built, or else its result; and notes on which files were taken. Raises BadInput."""
    for program, *_ in assignment.commands:
        if ("/" not in program or program.startswith("/")) and not shutil.which(program):
            raise BadInput(f"this homework runs {program}, which is not installed here, or is not on your PATH")
    taken = gather(assignment, single(folder))
    if isinstance(taken, Result):
        return scored(assignment, {}, taken.status, taken.problem), ()
    sys.setswitchinterval(1e-4)  # or each step towards the build would wait 5 ms for the other thread
    try:
        with doing("Building"), ThreadPoolExecutor(1) as meanwhile:
            meanwhile.submit(_warm_up, assignment)
            return kept.built(assignment, taken.files), taken.notes
    except Refused as error:
        return scored(assignment, {}, "refused", str(error)), taken.notes
    except BuildFailed as error:
        return scored(assignment, {}, "build-failed", str(error)), taken.notes
    except CannotStart as error:
        raise BadInput(str(error)) from None


def _warm_up(assignment: Assignment) -> None:
    """Work that is remembered, and need not wait for the build: the spellings, and the import behind a table."""
    terminal.table([["", ""]])
    if phrasebook := assignment.implementation.phrasebook:
        for group in assignment.groups:
            for case in group.cases:
                phrasebook.spells(case.question)


def score(practice: Practice, place: Place, one_core: bool) -> Result:
    assignment, cases = practice.assignment, practice.cases
    times = practice.times if assignment.auto_timeout else None
    syllabi = {case.question: group.syllabus for group in assignment.groups for case in group.cases}
    implementation, workers = assignment.implementation, 0 if one_core else _workers(assignment)
    others = OtherCores(list(with_limits(assignment.groups, times)), implementation, place.folder, workers)
    with _answerer(practice) as answerer, progress(len(cases), "cases") as tick, closing(others):
        describe = functools.partial(with_command, assignment=assignment)
        look = FirstLook(cases, syllabi, functools.partial(implementation.open, place.folder), answerer, describe)

        def after(case: Case, reply: Reply) -> None:
            others.note(case, reply)
            tick()

        through = functools.partial(Watched, look=look, known=others.failure, after=after)
        return examine(assignment, place, times, answerer=answerer, through=through)[0]


def _workers(assignment: Assignment) -> int:
    """How many copies of the work may run beside the first. Unlike sandboxed ones, they would share a file in /tmp."""
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    most = min(cores(), memory // (2 * assignment.implementation.limits.memory * MIB))
    return 0 if most < 2 or "/tmp" in assignment.implementation.fingerprint else most


def _answerer(practice: Practice) -> AbstractContextManager[Answerer]:
    """All that is known of the solution is its answers to the visible cases."""
    if not practice.assignment.asks_solution:
        return nullcontext(BY_REFERENCE)
    from lampgrade.harness.grading.answering import with_solution

    return with_solution(practice.assignment, {key_of(case.question): case.expected for case in practice.cases})


def failed_cases(result: Result) -> list[CaseResult]:
    return [case for case in result.cases if case.verdict != "pass" or case.earned < case.points]


def again(practice: Practice, keys: set[str]) -> Practice:
    """Only the cases with these keys, and their twins."""

    def choose(group: Group) -> list[Case]:
        return with_twins([case for case in group.cases if case.key in keys], group.cases)

    return practice.only(choose)
