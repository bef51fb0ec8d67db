"""The zip in which Canvas and Moodle take the feedback files back."""

import re
from collections.abc import Callable, Sequence

from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.submissions import File
from lampgrade.harness.submissions.zipping import zipped
from lampgrade.reports.class_rows import ClassRow


def feedback_zip(
    class_rows: Sequence[ClassRow], roster: Roster | None, feedback: Callable[[str], bytes]
) -> tuple[bytes | None, list[str]]:
    """The zip, or None if no LMS would take one; and notes. `feedback` gives a student's file by their id."""
    members = {name: row.student.id for row in class_rows for name in _names(row, roster)}
    sent = set(members.values())
    left = [row.student.id for row in class_rows if row.student.source == "canvas" and row.student.id not in sent]
    notes = (
        [f"Canvas takes feedback back only for a named student's file, so not for {', '.join(left)}"] if left else []
    )
    if not members:
        return None, notes
    return zipped({name: File(feedback(student), False) for name, student in members.items()}), notes


def _names(row: ClassRow, roster: Roster | None) -> list[str]:
    """Both systems find the ids by splitting at underscores, so the name before them may have none."""
    student = row.student
    if student.source == "canvas":
        return [
            f"{_letters(person.name, '')}_{person.lms_id}_{student.attachment}_feedback.txt"
            for person in student.people
            if student.attachment
        ]
    people = list(student.people) if student.source == "moodle" else []
    if not people and roster and roster.system == "moodle" and student.source != "roster":
        people = [mark.person for mark in row.marks if mark.listed_as and not mark.doubtful]
    return [
        f"{_letters(one.name, ' ')}_{one.lms_id}_assignsubmission_file/feedback.txt" for one in people if one.lms_id
    ]


def _letters(name: str, gap: str) -> str:
    return gap.join(re.findall(r"[^\W_]+", name)) if re.search(r"[^\W\d_]", name) else "Participant"
