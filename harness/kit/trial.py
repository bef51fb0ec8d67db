"""Scores one student's folder by a practice. The files are taken, built, asked and scored as `grade` does it."""

import functools
import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from lampgrade.harness.cases.case import Case
from lampgrade.harness.cases.selection import with_twins
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.grading.answering import with_solution
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import BuildFailed
from lampgrade.harness.grading.examination import examine
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.hand_in import gather
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.kit.first_look import FirstLook
from lampgrade.harness.kit.patience import Patience, PatientSession
from lampgrade.harness.kit.practice import Practice
from lampgrade.harness.kit.workspace import Workspace
from lampgrade.harness.oracle.solutions import key_of
from lampgrade.harness.running.child import Place
from lampgrade.harness.sandbox import CannotStart
from lampgrade.harness.submissions import Refused, single
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.progress import doing, progress
from lampgrade.reports.record import CaseResult, Result


def prepare(assignment: Assignment, folder: Path, kept: Workspace) -> tuple[Place | Result, tuple[str, ...]]:
    """Where the work lies built, or else its result; and notes on which files were taken. Raises BadInput."""
    for program, *_ in assignment.commands:
        if ("/" not in program or program.startswith("/")) and not shutil.which(program):
            raise BadInput(f"this homework runs {program}, which is not installed here, or is not on your PATH")
    taken = gather(assignment, single(folder))
    if isinstance(taken, Result):
        return scored(assignment, {}, taken.status, taken.problem), ()
    try:
        with doing("Building"), ThreadPoolExecutor(1) as meanwhile:
            meanwhile.submit(_spell, assignment)
            return kept.built(assignment, taken.files), taken.notes
    except Refused as error:
        return scored(assignment, {}, "refused", str(error)), taken.notes
    except BuildFailed as error:
        return scored(assignment, {}, "build-failed", str(error)), taken.notes
    except CannotStart as error:
        raise BadInput(str(error)) from None


def _spell(assignment: Assignment) -> None:
    """Spellings are remembered, so this work need not wait for the build."""
    if phrasebook := assignment.implementation.phrasebook:
        for group in assignment.groups:
            for case in group.cases:
                phrasebook.spells(case.question)


def score(practice: Practice, place: Place, stop_early: bool) -> Result:
    assignment, times, cases = practice.assignment, practice.times, practice.cases
    syllabi = {case.question: group.syllabus for group in assignment.groups for case in group.cases}
    seconds = [each for group in assignment.groups for each in times[group.spec.name]] if times else []
    open_session = functools.partial(assignment.implementation.open, place.folder, place.sandbox)
    with _answerer(practice) as answerer, progress(len(cases), "cases") as tick:
        first_look = FirstLook(cases, syllabi, open_session, answerer)
        patience = Patience(first_look, dict(zip((case.question for case in cases), seconds, strict=False)), stop_early)
        through = functools.partial(PatientSession, patience=patience, tick=tick)
        return examine(
            assignment, place, times if assignment.auto_timeout else None, answerer=answerer, through=through
        )[0]


def _answerer(practice: Practice) -> AbstractContextManager[Answerer]:
    """All that is known of the solution is its answers to the visible cases."""
    if not practice.assignment.asks_solution:
        return nullcontext(BY_REFERENCE)
    return with_solution(practice.assignment, {key_of(case.question): case.expected for case in practice.cases})


def failed_cases(result: Result) -> list[CaseResult]:
    return [case for case in result.cases if case.verdict != "pass" or case.earned < case.points]


def again(practice: Practice, keys: set[str]) -> Practice:
    """Only the cases with these keys, and their twins."""

    def choose(group: Group) -> list[Case]:
        return with_twins([case for case in group.cases if case.key in keys], group.cases)

    return practice.only(choose)
