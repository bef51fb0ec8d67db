"""Takes the solution's answers, and then grades it like any submission. It must earn every point.

Loading an assignment runs no program, so a group in which the solution has a say is at first only an outline, with a
plan for the rest. `prove_solution` completes it on a worker, and the answers go into the proof, which the results
folder keeps. The main process, and any later run, replays them through the same plans to get the same cases. A
submission's job starts from those answers too, and asks the solution only the new questions of diagnosis.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import msgspec

from lampgrade.harness.cases.case import UNANSWERED
from lampgrade.harness.cases.needs import answer_holds
from lampgrade.harness.grading import blame
from lampgrade.harness.grading.answering import with_solution
from lampgrade.harness.grading.assignment import Assignment, answered
from lampgrade.harness.grading.building import BuildFailed, build, laid_out
from lampgrade.harness.grading.examination import Asked, examine
from lampgrade.harness.grading.job import Grading, sandbox_for
from lampgrade.harness.oracle.solutions import UNSTEADY, Said, key_of
from lampgrade.harness.running.child import Place
from lampgrade.harness.sandbox import NoProgram
from lampgrade.harness.submissions import Files, Refused
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.progress import doing
from lampgrade.reports.record import Result
from lampgrade.reports.text import brief, plural


def prove_solution(grading: Grading, notes: list[str]) -> Grading:
    """The assignment with all its cases, and the proof with what the solution adds to it. Raises BadInput."""
    planned = assignment = grading.assignment
    answers: dict[str, Said] = {}
    unsteady: list[str] = []
    silences: list[str] = []
    for files in planned.other_solutions:
        with _built(grading, files, "a further solution"):
            pass
    with _built(grading, planned.solution, "the solution") as place:
        if planned.plans:
            with doing("Asking the solution for its answers"):
                assignment, silences = _asking(grading, answers, place)
        result, asked = _examined(assignment, place)
        if planned.plans and (unsteady := _changed_its_mind(asked, answers)):
            assignment, silences = from_recorded_answers(planned, answers, unsteady)
            result, asked = _examined(assignment, place)
        if any(group.score < group.max_score for group in result.groups):
            from lampgrade.harness.grading.failed_solution import explain_failure

            with doing("Finding why the solution loses points"):
                raise BadInput(blame.full_disk(place) or explain_failure(assignment, place, result, asked))
        if planned.implementation.answers_everything:
            with doing("Comparing the solution with the reference"):
                notes += _differences(planned, place)
    notes += silences
    times: dict[str, list[float]] = {}
    for each in asked:
        times.setdefault(each.group.spec.name, []).append(each.reply.charged)
    found = {"answers": answers, "unsteady": unsteady, "digest": assignment.digest}
    return grading._replace(assignment=assignment, proof=msgspec.structs.replace(grading.proof, times=times, **found))


def from_recorded_answers(
    planned: Assignment, answers: dict[str, Said], unsteady: list[str]
) -> tuple[Assignment, list[str]]:
    """The cases that the solution's earlier answers lead to, and notes on the questions that are not asked."""
    with with_solution(planned, dict(answers)) as answerer:
        whole = answered(planned, answerer, unsteady)
        answerer.left_out |= dict.fromkeys(unsteady, UNSTEADY)
        return whole, answerer.notes()


@contextmanager
def _built(grading: Grading, files: Files, which: str) -> Iterator[Place]:
    try:
        with laid_out(grading.assignment, sandbox_for(grading.confinement), files, grading.proof.products) as place:
            try:
                with doing(f"Building {which}"):
                    build(grading.assignment, place)
            except BuildFailed as error:
                fault = blame.full_disk(place, error)
                raise BadInput(fault or f"{which} does not build on the starter. {error}") from None
            yield place
    except Refused as error:
        raise BadInput(f"{which}: {error}") from None


def _asking(grading: Grading, answers: dict[str, Said], place: Place) -> tuple[Assignment, list[str]]:
    sandbox = sandbox_for(grading.confinement)
    with with_solution(grading.assignment, answers, sandbox, grading.proof.products, place) as answerer:
        try:
            return answered(grading.assignment, answerer), answerer.notes()
        except (BuildFailed, NoProgram) as error:
            raise BadInput(f"the solution could not be run: {error}") from None
        except BadInput as error:
            raise BadInput(
                "\n".join([str(error), *answerer.notes(), answerer.solutions.first_silence]).strip()
            ) from None


def _examined(assignment: Assignment, place: Place) -> tuple[Result, list[Asked]]:
    count = sum(len(group.cases) for group in assignment.groups)
    with doing(f"Proving the solution on {plural(count, 'case')}"):
        result, asked = examine(assignment, place)
    if fault := blame.unrun(result, asked):
        raise BadInput(f"the solution could not be run: {fault}")
    return result, asked


def _changed_its_mind(asked: list[Asked], answers: dict[str, Said]) -> list[str]:
    """The questions on which the solution did not give the very answer that it gave before."""
    failed = [each.case for each in asked if each.result.verdict != "pass" and not each.reply.not_run]
    return [key_of(case.question) for case in failed if answers.get(key_of(case.question)) == case.expected]


def _differences(planned: Assignment, place: Place) -> list[str]:
    """Under `answers: solution`, each cause for which the solution would fail the reference's answers."""
    groups = [
        replace(group, cases=cases)
        for group in planned.groups
        if (cases := [case for case in group.cases if case.expected != UNANSWERED and answer_holds(case)])
    ]
    if not groups:
        return []
    return [
        f"the solution differs from the reference in {plural(finding.cases, 'case')}: `{brief(finding.program, 200)}` "
        f"gives {brief(finding.actual) or 'no answer'}, and not {brief(finding.expected)}"
        for finding in examine(replace(planned, groups=groups), place)[0].staff_findings
        if finding.program
    ]
