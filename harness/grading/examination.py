"""Puts an assignment's cases to one built submission, group by group."""

import itertools
import math
from collections.abc import Callable
from contextlib import closing
from typing import NamedTuple

from lampgrade.harness.cases.case import Case
from lampgrade.harness.diagnosis.findings import Diagnoser
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.deadline import DeadlineSession
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.pace import Pace, Times
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.running.child import Place, Stopped
from lampgrade.harness.running.runner import credit_twins
from lampgrade.harness.running.session import Reply, Session
from lampgrade.harness.sandbox import CannotStart, NoProgram
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import CaseResult, Result, secrecy

Checkpoint = Callable[[Result], None]

_FOR_ADVICE = 0.05  # the share of the time before a deadline that the diagnosis may spend on questions


class Asked(NamedTuple):
    group: Group
    case: Case  # with the time limit that it had
    result: CaseResult
    reply: Reply


class NotStarted(Stopped):
    """A crash that stands only if blame.py finds that the staff's own files can be started."""


class _Submitted(Session):
    """A submission that cannot be started fails its cases, where for `test` that is a bad call."""

    def __init__(self, session: Session) -> None:
        self.session = session

    def ask(self, case: Case, seconds: float) -> Reply:
        try:
            return self.session.ask(case, seconds)
        except NoProgram as error:
            return Reply(Stopped("crash", str(error)))
        except (CannotStart, OSError) as error:
            self.session.close()
            return Reply(NotStarted("crash", "it could not be started; did it lock or remove its folder?"), str(error))

    def close(self) -> None:
        self.session.close()


def examine(
    assignment: Assignment,
    place: Place,
    times: Times | None = None,
    checkpoint: Checkpoint | None = None,
    deadline: float = math.inf,
    answerer: Answerer = BY_REFERENCE,
    through: Callable[[Session], Session] = lambda session: session,
) -> tuple[Result, list[Asked]]:
    """The most visible groups run first, so that nothing shown can carry what a more secret one asked.

    Every question goes `through` a further session, on its way to the implementation.
    """

    def level_of(group: Group) -> int:
        return secrecy(group.spec.visibility)

    results: dict[str, list[CaseResult]] = {}
    asked: list[Asked] = []
    pace, diagnoser = Pace(times), Diagnoser(answerer)
    findings: tuple[Finding, ...] = ()
    staff_findings = findings
    waiting = sorted((part for group in assignment.groups for part in group.parts()), key=level_of)
    for level, parts in itertools.groupby(list(waiting), level_of):
        opened = _Submitted(through(assignment.implementation.open(place.folder, place.sandbox)))
        with closing(DeadlineSession(opened, deadline)) as session:
            for part in parts:
                session.allow(part.budget / sum(other.budget for other in waiting))
                asked += _run_part(part, session, pace)
                del waiting[0]
                of_group = [each for each in asked if each.group.spec.name == part.spec.name]
                results[part.spec.name] = [each.result for each in of_group]
                credit_twins([each.case for each in of_group], results[part.spec.name])
                if checkpoint:
                    unfinished = {other.spec.name for other in waiting}
                    checkpoint(scored(assignment, {name: results[name] for name in results.keys() - unfinished}))
            if level == 0 or not waiting:
                session.allow(_FOR_ADVICE)
                of_groups, cases, so_far, replies = zip(*asked, strict=True)
                syllabi = [group.syllabus for group in of_groups]
                scores = scored(assignment, results).groups
                staff_findings = diagnoser.diagnose(cases, so_far, replies, session, syllabi, scores)
                findings = staff_findings if level == 0 else findings
    result = scored(assignment, results)
    result.findings, result.staff_findings = findings, staff_findings
    result.problem = result.problem or _load_error(asked)
    return result, asked


def _load_error(asked: list[Asked]) -> str:
    """Only a visible case's, since a process that starts after a hidden case could print what it saved of that."""
    failed = (each for each in asked if each.result.verdict != "pass" and each.result.visibility == "visible")
    unanswered = (each.reply for each in failed if isinstance(each.reply.answer, Stopped) or each.reply.answer.error)
    error = next((reply.load_error for reply in unanswered if reply.load_error), "")
    return error and f"There was an error while the program was being loaded:\n{error}"


def _run_part(part: Group, session: Session, pace: Pace) -> list[Asked]:
    done = [Asked(part, *each) for each in pace.run(part, session)]
    for each in done:
        each.result.group, each.result.visibility = part.spec.name, part.spec.visibility
    return done
