"""What the staff are told when their own solution loses a point."""

from contextlib import closing

from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.diagnosis.calibration import calibrate
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.examination import Asked
from lampgrade.harness.running.child import Place
from lampgrade.harness.sandbox import NoProgram
from lampgrade.harness.support.errors import BadInput
from lampgrade.reports import terminal
from lampgrade.reports.record import Result
from lampgrade.reports.text import line, number, plural

_SHOWN = 3
_PROBE_SECONDS = 2.0  # the probes are tiny, and some are meant never to end


def account(assignment: Assignment, place: Place, result: Result, asked: list[Asked]) -> str:
    """`place` holds the solution, built."""
    short = [group for group in result.groups if group.score < group.max_score]
    names = {group.name for group in short}
    lost = [each for each in asked if each.group.spec.name in names and each.result.verdict != "pass"]
    smallest = sorted((each.result for each in lost), key=lambda case: len(case.program))
    rows = [[line(group.name), number(group.score), number(group.max_score)] for group in short]
    bonus = ", ".join(f"`{line(group.name)}`" for group in short if group.extra_credit)
    return terminal.paragraphs(
        "the solution does not earn every point, so a right submission might not.",
        terminal.table([["group", "score", "out of"], *rows]),
        terminal.findings(result.staff_findings),
        "The shortest of the cases that it fails:",
        *terminal.failures(smallest, 1 if result.staff_findings else _SHOWN),
        _cure(assignment, place, lost),
        bonus
        and f"Extra credit is proved like the rest. Write that part of the solution, or take out the group: {bonus}.",
    )


def _cure(assignment: Assignment, place: Place, lost: list[Asked]) -> str:
    """The lines of `without` and `semantics` that would keep some of these cases from being asked, if any would."""
    implementation, language = assignment.implementation, lost[0].case.question.language
    modes = dict.fromkeys(case.question.mode for group in assignment.groups for case in group.cases)
    try:
        with closing(implementation.open(place.folder, place.sandbox)) as session:
            spelling = implementation.syllabus.spelling
            found = calibrate(session, language, modes, spelling, count=0, timeout=_PROBE_SECONDS)
    except (BadInput, NoProgram):
        return "It answers not even the plainest program, so check the assignment's commands and patterns."

    def cured(syllabus: Syllabus) -> int:
        return sum(each.group.syllabus.merged(syllabus).fit(each.case) != each.case for each in lost)

    # What the assignment says already, or what has no bearing on these cases, is not worth a line.
    found.without = {name: seen for name, seen in found.without.items() if cured(Syllabus(frozenset([name])))}
    found.semantics = {
        name: evidence
        for name, evidence in found.semantics.items()
        if cured(Syllabus(semantics=((name, evidence[0]),)))
    }
    if not found.without and not found.semantics:
        return (
            "No line of `without` or `semantics` would cure this, so look for a slip in the solution or its notation."
        )
    lines = [text for text in found.keys().splitlines() if text not in ("without: []", "semantics: {}")]
    return (
        f"If the course's language is meant to differ in this way, add this to the top of the assignment. "
        f"It accounts for {cured(found.syllabus)} of the {plural(len(lost), 'failed case')}.\n\n" + "\n".join(lines)
    )
