"""What a report on a class keeps of each result, once its cases have gone by."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from lampgrade.reports import adjusted
from lampgrade.reports.record import Hold, Mark, Result, Status, Student, not_run_note
from lampgrade.reports.text import brief, line, number, plural


def label(result: Result) -> str:
    """Whose result this is: the student, or else the implementation."""
    return line(result.student.id if result.student else result.name or "implementation")


@dataclass(frozen=True, slots=True)
class ClassRow:
    """One row of the class. Its scores are printed, and blank when there is no grade, so as never to read as zeros."""

    student: Student
    status: Status
    score: str
    max_score: str
    groups: dict[str, str]
    notes: tuple[str, ...]  # for the staff: clean, and on one line each
    protections: tuple[str, ...] | None  # None when nothing ran
    marks: tuple[Mark, ...]
    worth: float  # the maximum, unrounded
    earned: str  # before any adjustment
    steps: tuple[str, ...]  # from the raw score to each person's
    left_out: int

    @classmethod
    def of(cls, result: "Result | ClassRow") -> "ClassRow":
        if isinstance(result, ClassRow):
            return result

        def printed(score: float) -> str:
            return "" if result.status == "internal" else number(score)

        marks = adjusted.marks_of(result)
        # Where a problem is why the grade is held, the hold tells it, and only once for all who share it.
        is_told = any(mark.held and mark.held.kind in ("build", "refused", "ungraded") for mark in marks)
        remarks = [
            "" if is_told else result.problem,
            *result.notes,
            not_run_note(result.cases),
            *(mark.note for mark in marks),
        ]
        if faults := sum(case.verdict == "internal" for case in result.cases):
            remarks.append(f"lampgrade failed on {plural(faults, 'case')}")
        return cls(
            student=result.student or Student(label(result)),
            status=result.status,
            score=number(result.score) if adjusted.has_grade(result) else "",
            max_score=number(result.max_score),
            groups={group.name: printed(group.score) for group in result.groups},
            notes=tuple(brief(remark, 400) for remark in remarks if remark),
            protections=result.protections if result.protections or result.status == "graded" else None,
            marks=marks,
            worth=result.max_score,
            earned=printed(adjusted.raw_score(result)),
            steps=tuple(adjusted.staff_lines(result)),
            left_out=result.left_out,
        )

    @property
    def raw_score(self) -> str:
        """Blank where nothing was adjusted."""
        return self.earned if any(mark.adjustments for mark in self.marks) else ""

    @property
    def tags(self) -> list[str]:
        """What stands beside the status. Unknown lateness does so only where it could have cost points."""
        late = {mark.late for mark in self.marks}
        steps = {step.kind for mark in self.marks for step in mark.adjustments}
        tags = {
            "late": "yes" in late,
            "lateness unknown": "unknown" in late and bool(steps & {"late", "extend"}),
            "extended": "extend" in steps,
            "adjusted": bool(steps & {"add", "override"}),
            "excused": "excuse" in steps,
            "held": bool(self.holds),
        }
        return [tag for tag, applies in tags.items() if applies]

    @property
    def holds(self) -> list[Hold]:
        return list(dict.fromkeys(mark.held for mark in self.marks if mark.held))

    @property
    def remarks(self) -> list[str]:
        return [*(f"Held: {line(hold.reason)}" for hold in self.holds), *self.notes]

    def scores(self, groups: Sequence[str]) -> list[str]:
        return [self.groups.get(name, "") for name in groups]


def group_names(class_rows: Iterable[ClassRow]) -> list[str]:
    """Every group that any result has, in the order first met."""
    return list(dict.fromkeys(name for class_row in class_rows for name in class_row.groups))


def left_out(class_rows: Iterable[ClassRow]) -> str:
    count = max((class_row.left_out for class_row in class_rows), default=0)
    return (
        f"Left out, as not asked for: {plural(count, 'case')}, in neither the scores nor the maximum." if count else ""
    )


def protections(class_rows: Iterable[ClassRow]) -> list[str]:
    """What the sandbox enforced: one line, or one for each set of protections if they were not the same for all."""
    sets = Counter(class_row.protections for class_row in class_rows if class_row.protections is not None)
    return [
        line(", ".join(names) or "none") + (f" ({plural(count, 'submission')})" if len(sets) > 1 else "")
        for names, count in sets.most_common()
    ]
