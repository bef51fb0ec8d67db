"""Grades edited copies of the solution, and fuzzes those that earn every point, to find wrong work that goes free."""

from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from typing import Literal, NamedTuple

from lampgrade.harness.audit.edits import Edit, shuffled_edits, source
from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.suites import generate_systematically
from lampgrade.harness.grading.answering import built, with_solution
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import BuildFailed
from lampgrade.harness.grading.job import Grading, sandbox_for
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Session
from lampgrade.harness.sandbox import NoProgram
from lampgrade.harness.shrinking.shrinker import shrink, size
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.workers import run_jobs
from lampgrade.reports.record import CaseResult

PROGRAMS = 500  # random ones in each mode
_SEED, _SIZE = 1_000_003, 30
_SHRINKING = 300  # questions for one copy


class Timed(NamedTuple):
    """A case that the solution passes, with the time after which a copy is taken to loop."""

    case: Case
    seconds: float


class Questions(NamedTuple):
    """What all jobs share. Both lists are in the order in which a copy is asked."""

    grading: Grading
    graded: list[Timed]
    further: list[Timed]


class Outcome(NamedTuple):
    fate: Literal["does not build", "loses points", "differs", "no difference"]
    case: Case | None = None  # on which it differs from the solution
    result: CaseResult | None = None


def questions_for(grading: Grading) -> Questions:
    """The assignment's cases that count, and further ones in every mode that it could ask."""
    assignment, sandbox, products = grading.assignment, sandbox_for(grading.confinement), grading.proof.products
    counted = [
        case
        for group in assignment.groups
        for case in group.cases
        if group.spec.points and (case.points or group.spec.all_or_nothing)
    ]
    syllabus = replace(
        assignment.groups[0].syllabus, without=frozenset.intersection(*[g.syllabus.without for g in assignment.groups])
    )
    language, further = counted[0].question.language, list[Case]()
    with with_solution(assignment, grading.proof.answers, sandbox, products) as answerer:
        for mode in _modes(assignment):
            with suppress(BadInput):  # nothing can be generated in that mode
                further += generate_systematically(mode, _SEED, language, syllabus, answerer)
                recipe = Recipe.of(mode, _SIZE, language, syllabus=syllabus, env=assignment.implementation.takes_env)
                further += [case_at(recipe, _SEED, number, answerer) for number in range(PROGRAMS)]
    graded = {case.question: case for case in counted}
    others = {case.question: case for case in further if case.question not in graded}
    with built(assignment, sandbox, assignment.solution, products) as open_session, closing(open_session()) as session:
        return Questions(grading, _passed(list(graded.values()), session), _passed(list(others.values()), session))


def _modes(assignment: Assignment) -> list[str]:
    """Those that are graded; and those that `send` or `functions` name, since to leave one out is a hole too."""
    graded = [case.question.mode for group in assignment.groups for case in group.cases if not case.question.raw]
    phrasebook = assignment.implementation.phrasebook
    texts = list(phrasebook.send.values()) if phrasebook else []
    named = [mode for mode, text in phrasebook.send.items() if texts.count(text) == 1] if phrasebook else []
    return list(dict.fromkeys([*graded, *named]))


def _passed(cases: list[Case], solution: Session) -> list[Timed]:
    """Own cases come first: they are few, and nothing else reaches a lexer or a parser. Then the smallest."""
    in_order = sorted(cases, key=lambda case: (not case.question.raw, size(case.question)))
    runs = [(case, *run_case(solution, case)) for case in in_order]
    passes = [(case, reply) for case, result, reply in runs if result.verdict == "pass"]
    return [Timed(case, min(case.timeout, 1 + 30 * reply.charged)) for case, reply in passes]


def audit_copies(questions: Questions, count: int, workers: int | None = None) -> Iterator[tuple[Edit, Outcome]]:
    """Each edit in turn with its outcome, until `count` copies have built or the edits run out."""
    assignment = questions.grading.assignment
    solution, starter = (
        {name: file.data for name, file in each.items()} for each in (assignment.solution, assignment.starter)
    )
    edits = shuffled_edits(solution, starter)
    if not edits:
        raise BadInput("no edit of the solution was found: it is in a language that is not known, or is the starter")
    outcomes: dict[Edit, Outcome | Exception] = {}
    with closing(run_jobs(_try, questions, edits, workers)) as finished:
        for edit in edits:
            while edit not in outcomes:
                outcomes.update([next(finished)])
            if isinstance(outcome := outcomes[edit], Exception):
                raise outcome
            yield edit, outcome
            if (count := count - (outcome.fate != "does not build")) == 0:
                return


def _try(questions: Questions, edit: Edit) -> Outcome:
    grading = questions.grading
    assignment, sandbox = grading.assignment, sandbox_for(grading.confinement)
    file = assignment.solution[edit.file]
    edited = file._replace(data=edit.applied(source(file.data)).encode(errors="surrogateescape"))
    try:
        with (
            built(assignment, sandbox, {**assignment.solution, edit.file: edited}, grading.proof.products) as opening,
            closing(opening()) as copy,
        ):

            def fails(each: Timed) -> bool:
                return run_case(copy, *each)[0].verdict != "pass"

            if any(map(fails, questions.graded)):
                return Outcome("loses points")
            if (found := next(filter(fails, questions.further), None)) is None:
                return Outcome("no difference")
            case = _shrunk(found, fails, grading)
            return Outcome("differs", case, run_case(copy, case, found.seconds)[0])
    except (BuildFailed, NoProgram):
        return Outcome("does not build")


def _shrunk(found: Timed, fails: Callable[[Timed], bool], grading: Grading) -> Case:
    assignment, sandbox = grading.assignment, sandbox_for(grading.confinement)
    smallest, asked = [found.case], list[Question]()
    with with_solution(assignment, grading.proof.answers, sandbox, grading.proof.products) as answerer:

        def still_fails(question: Question) -> bool:
            admitted = any(group.syllabus.admits(question) for group in assignment.groups)
            if not admitted or (expected := answerer.answer(question)) is None:
                return False
            asked.append(question)
            case = Case(question, expected, timeout=found.case.timeout)
            said = answerer.solutions.say(question) if fails(Timed(case, found.seconds)) else ""
            if differs := isinstance(said, Answer) and judge(case, said)[0] == "pass":
                smallest[0] = case
            return differs

        shrink(found.case.question, still_fails, lambda: len(asked) > _SHRINKING, answerer=answerer)
    return smallest[0]
