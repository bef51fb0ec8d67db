"""How lateness and the staff's adjustments lead from a raw score to each person's grade, in words."""

from collections.abc import Sequence

from lampgrade.reports.record import Adjustment, Mark, Person, Result, Student
from lampgrade.reports.text import brief, line, number, out_of

_MOST_LINES = 12


def raw_score(result: Result) -> float:
    return result.score if result.raw_score is None else result.raw_score


def marks_of(result: Result) -> tuple[Mark, ...]:
    """A mark for each person, also for a result that was stored with none."""
    student = result.student or Student("")
    score = None if result.status == "internal" else result.score
    late = download_says_late(student)
    people = student.people or (Person(),)
    return result.marks or tuple(
        Mark(person, score, "unknown" if late is None else "yes" if late else "no") for person in people
    )


def download_says_late(student: Student) -> bool | None:
    """Only Canvas marks late work, so only there does no mark mean that it was on time."""
    return student.late if student.late or student.source == "canvas" else None


def has_grade(result: Result) -> bool:
    return any(mark.score is not None for mark in marks_of(result))


def step(adjustment: Adjustment, with_reason: bool = True) -> str:
    change = f" ({'+' if adjustment.change > 0 else ''}{number(adjustment.change)})" if adjustment.change else ""
    reason = f". Reason: {brief(adjustment.reason, 400)}" if adjustment.reason and with_reason else ""
    return line(adjustment.what) + change + reason


def apart(result: Result) -> list[Mark]:
    """The members of a team whose adjustments are not the team's."""
    return [mark for mark in result.marks if mark.adjustments != result.adjustments]


def person_name(person: Person) -> str:
    return line(person.name or person.email or person.login or person.sid or person.lms_id)


def grade_of(mark: Mark, result: Result) -> str:
    if mark.score is None:
        return "excused" if mark.excused else "no grade"
    return out_of(mark.score, result.max_score)


def score_paragraph(result: Result) -> str:
    """The score as a student reads it. A team shares its feedback, so one member's reasons stay out of it."""
    kinds = {adjustment.kind for adjustment in result.adjustments}
    lines = []
    if "excuse" in kinds:
        lines.append("Score: excused")
    elif "override" in kinds or (result.status != "internal" and has_grade(result)):
        lines.append(f"Score: {out_of(result.score, result.max_score)}")
    if not lines:
        return ""
    if any(mark.held for mark in result.marks):
        lines.append("  This is not final: the staff have yet to check it.")
    if result.adjustments and result.status != "internal":
        lines.append(f"  Raw score: {out_of(raw_score(result), result.max_score)}")
    lines += [f"  {step(adjustment)}" for adjustment in result.adjustments]
    for mark in apart(result):
        own = [step(one, with_reason=False) for one in mark.adjustments if one not in result.adjustments]
        lines.append(f"  For {person_name(mark.person)}: {'. '.join([grade_of(mark, result), *own])}")
    return "\n".join(_first(lines))


def staff_lines(result: Result) -> list[str]:
    lines = [step(adjustment) for adjustment in result.adjustments]
    for mark in apart(result):
        own = [step(one) for one in mark.adjustments if one not in result.adjustments]
        lines.append(f"For {person_name(mark.person)}: {'. '.join([grade_of(mark, result), *own])}")
    return lines


def lateness(result: Result) -> str:
    """What the deadline did, with no points in it, since they would give away a hidden total."""
    return "\n".join(f"{line(one.what)}." for one in result.adjustments if one.kind in ("extend", "late"))


def _first(lines: Sequence[str]) -> Sequence[str]:
    if len(lines) <= _MOST_LINES:
        return lines
    return [*lines[: _MOST_LINES - 1], f"  ... and {len(lines) - _MOST_LINES + 1} more."]
