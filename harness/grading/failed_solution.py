"""What the staff are told when their own solution loses a point."""

from collections.abc import Iterator
from contextlib import closing

from lampgrade.harness.calibration.calibrator import Calibrator
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.examination import Asked
from lampgrade.harness.running.child import Place
from lampgrade.harness.running.implementation import Implementation, is_one_shot
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import Session
from lampgrade.harness.sandbox import NoProgram
from lampgrade.harness.support.errors import BadInput
from lampgrade.reports import terminal
from lampgrade.reports.record import Result
from lampgrade.reports.text import line, number, plural

_PROBE_SECONDS = 2.0  # the probes are tiny, and some are meant never to end


def explain_failure(assignment: Assignment, place: Place, result: Result, asked: list[Asked]) -> str:
    """`place` holds the solution, built."""
    short = [group for group in result.groups if group.score < group.max_score]
    names = {group.name for group in short}
    lost = [each for each in asked if each.group.spec.name in names and each.result.verdict != "pass"]
    shortest = min((each.result for each in lost), key=lambda case: len(case.program))
    rows = [[line(group.name), number(group.score), number(group.max_score)] for group in short]
    bonus = ", ".join(f"`{line(group.name)}`" for group in short if group.extra_credit)
    with closing(assignment.implementation.open(place.folder, place.sandbox)) as session:
        cure = _cure(assignment, session, lost)
    return terminal.paragraphs(
        "the solution does not earn every point, so a right submission might not.",
        terminal.table([["group", "score", "out of"], *rows]),
        terminal.findings(result.staff_findings),
        f"It fails {plural(len(lost), 'case')}. This is the shortest:",
        terminal.failure(shortest),
        bonus
        and f"Extra credit is proved like the rest. Write that part of the solution, or take out the group: {bonus}.",
        *_suspects(assignment.implementation, lost),
        cure,
    )


def _suspects(implementation: Implementation, lost: list[Asked]) -> Iterator[str]:
    """A reply that cannot be read is likelier a slip in how the solution is described than in the solution."""
    unread = [each.case for each in lost if each.result.verdict in ("crash", "unreadable")]
    if implementation.phrasebook and any(not case.expected.error for case in unread):
        yield (
            "First check the assignment itself: compare the text that was `sent`, and what was printed, "
            "with `send`, `answer` and the notation's templates."
        )
    by_pattern = implementation.dialogue or any(map(is_one_shot, (implementation.commands or {}).values()))
    if by_pattern and any(case.expected.error for case in unread):
        yield "Where an error was expected and the solution did print one, a pattern under `errors` must match it."


def _cure(assignment: Assignment, session: Session, lost: list[Asked]) -> str:
    """The lines of `without` and `semantics` under which some of these cases would not be lost, if there are any."""
    lost = [each for each in lost if not each.case.question.is_own]  # those are the staff's own word, or the solution's
    if not lost:
        return ""
    language, spelling = lost[0].case.question.language, assignment.implementation.syllabus.spelling
    modes = dict.fromkeys(
        case.question.mode for group in assignment.groups for case in group.cases if not case.question.is_own
    )
    try:
        found = Calibrator(session, language, spelling, _PROBE_SECONDS).find_keys(modes)
    except (BadInput, NoProgram):
        return "It answers not even the plainest program, so check the assignment's commands and patterns."

    def cured(syllabus: Syllabus) -> int:
        return sum(_is_cured(each, syllabus, session) for each in lost)

    found.without = {name: seen for name, seen in found.without.items() if cured(Syllabus(frozenset([name])))}
    found.semantics = {
        name: (value, seen)
        for name, (value, seen) in found.semantics.items()
        if cured(Syllabus(semantics=((name, value),)))
    }
    found.failing = [name for name in found.failing if cured(Syllabus(frozenset([name])))]
    doubts = "\n".join(found.notes_on_failing())
    if not found.without and not found.semantics:
        return doubts or (
            "No line of `without` or `semantics` was found that cures this. If the solution is right, and the course "
            "has a rule that `semantics` cannot name, add `answers: solution` to the top of the assignment."
        )
    lines = [text for text in found.keys().splitlines() if text not in ("without: []", "semantics: {}")]
    return terminal.paragraphs(
        doubts,
        "If the course's language really differs in this way, add this to the top of the assignment. "
        f"It accounts for {cured(found.syllabus)} of the {plural(len(lost), 'failed case')}.",
        "\n".join(lines),
    )


def _is_cured(lost: Asked, syllabus: Syllabus, session: Session) -> bool:
    """Whether the case would be left out, or would be asked in other words and then pass."""
    fitted = lost.group.syllabus.merged(syllabus).fit(lost.case)
    if fitted is None:
        return True
    return str(fitted.question) != str(lost.case.question) and run_case(session, fitted)[0].verdict == "pass"
