"""What the staff are told when their own solution loses a point."""

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.examination import Asked
from lampgrade.harness.running.child import Place
from lampgrade.reports import terminal
from lampgrade.reports.record import Result
from lampgrade.reports.text import line, number

_SHOWN = 3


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
        "The smallest cases that it fails:",
        *terminal.failures(smallest, _SHOWN),
        bonus
        and f"Extra credit is proved like the rest. Write that part of the solution, or take out the group: {bonus}.",
    )
