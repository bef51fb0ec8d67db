"""The class's grades, as a function of the hand-ins, the roster, the adjustments and the raw results."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import datetime
from typing import NamedTuple

from msgspec.structs import replace

from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.publishing.adjustments import Decision
from lampgrade.harness.publishing.attempts import Attempt, choose, newly_listed
from lampgrade.harness.publishing.cells import Cells
from lampgrade.harness.publishing.doubts import Doubts, Facts, Grade
from lampgrade.harness.publishing.hand_ins import HandIn
from lampgrade.harness.publishing.late_policy import LatePolicy
from lampgrade.harness.publishing.marking import check_extensions, deadline_of, mark, score_after
from lampgrade.harness.publishing.matching import Member, match_class
from lampgrade.harness.submissions.ids import IdMaker
from lampgrade.reports.gradebook import plain_cell
from lampgrade.reports.record import Adjustment, Mark, Result, Student
from lampgrade.reports.text import as_csv


class Row(NamedTuple):
    """Of the gradebook: a hand-in that counts for someone, or someone on the roster who has none."""

    student: Student
    hand_in: HandIn | None
    marks: tuple[Mark, ...]
    steps: tuple[Adjustment, ...]  # those that all its authors share
    notes: tuple[str, ...]

    def marked(self, raw: Result) -> Result:
        return replace(
            raw,
            student=self.student,
            score=score_after(raw, self.steps),
            raw_score=raw.score if self.steps else None,
            adjustments=self.steps,
            marks=self.marks,
            notes=(*self.notes, *raw.notes),
        )


class Gradebook:
    """Making one settles who is who, and raises BadInput for a bad adjustment, before anything has to be run."""

    def __init__(
        self,
        hand_ins: Sequence[HandIn],
        roster: Roster | None,
        decisions: Sequence[Decision],
        policy: LatePolicy | None,
        best: bool = False,
    ) -> None:
        check_extensions(decisions, policy)
        self._hand_ins, self._roster, self._policy = hand_ins, roster, policy
        self.members, self.unused = match_class(hand_ins, roster, decisions)
        self._deadlines = {one: deadline_of(one, roster, policy) for one in self.members}
        self._choices = {one: choose(one, roster, policy, self._deadlines[one].due, best) for one in self.members}

    def to_grade(self) -> list[HandIn]:
        """The hand-ins that may count for someone."""
        found = {one.hand_in.key: one.hand_in for choice in self._choices.values() for one in choice.candidates}
        return sorted(found.values(), key=lambda hand_in: hand_in.name)

    def listed_times(self) -> dict[str, str]:
        """What the ledger must note of the roster's times, by each hand-in's key."""
        roster = self._roster
        return {key: time for one in self.members if roster for key, time in newly_listed(one, roster).items()}

    def rows(
        self,
        name: str,
        result_of: Callable[[HandIn | None], Result],
        lacks: Callable[[HandIn, HandIn], list[str]],
        cells: Cells,
        now: datetime,
    ) -> list[Row]:
        """`result_of` gives a raw result, which need not have its cases. The other arguments are as in `Facts`."""
        grades = [self._grade(member, result_of) for member in self.members]
        doubts = Doubts(grades, Facts(name, self._roster, self._policy, now, cells, lacks, self.unused))
        teams: dict[object, list[Grade]] = defaultdict(list)
        for grade in grades:
            if hold := doubts.hold(grade):
                score = grade.mark.score if grade.attempt or grade.has("override") else None
                grade = grade._replace(mark=replace(grade.mark, score=score, doubtful=True, held=hold))
            teams[grade.hand_in.key if grade.hand_in else grade.member].append(grade)
        ids = IdMaker(())
        handed_in_first = sorted(teams.values(), key=lambda team: not team[0].attempt)
        return sorted((self._row(team, ids) for team in handed_in_first), key=lambda row: row.student.id)

    def _grade(self, member: Member, result_of: Callable[[HandIn | None], Result]) -> Grade:
        deadline, choice, grades = self._deadlines[member], self._choices[member], []
        attempts: Sequence[Attempt | None] = choice.candidates
        for attempt in attempts or [None]:
            result = result_of(attempt.hand_in if attempt else None)
            grades.append(
                Grade(member, deadline, choice, attempt, result, mark(result, member, attempt, deadline, self._policy))
            )
        ungraded = next(
            (one.result.problem or "no cause is known" for one in grades if one.result.status == "internal"), ""
        )
        return max(grades, key=_merit)._replace(ungraded=ungraded)

    def _row(self, team: list[Grade], ids: IdMaker) -> Row:
        first, marks = team[0], tuple(one.mark for one in team)
        member, hand_in, steps = first.member, first.hand_in, first.mark.adjustments
        if not hand_in:
            student = Student(ids.make(member.label, first.mark.listed_as), (member.person,), source="roster")
            return Row(student, None, marks, steps, ())
        if any(one.adjustments != steps for one in marks):
            shared = Member(None, decisions=[one for one in member.decisions if hand_in.is_called(one.student)])
            deadline = deadline_of(shared, None, self._policy)
            steps = mark(first.result, shared, first.attempt, deadline, self._policy).adjustments
        count = len(member.matches)
        notes = [f"Took {hand_in.name}{_when(hand_in)}, of {count} attempts."] if count > 1 else []
        student = replace(hand_in.student, id=ids.make(hand_in.student.id, hand_in.key))
        return Row(student, hand_in, marks, steps, tuple(notes))

    def table(self, rows: Sequence[Row]) -> str:
        """hand-ins.csv: each hand-in that the folder has seen, whose it is taken to be, and why."""
        counted = {(row.hand_in.key, mark.person) for row in rows if row.hand_in for mark in row.marks}
        authors = defaultdict(list)
        for member in self.members:
            for match in member.matches:
                counts = "yes" if (match.hand_in.key, member.person) in counted else "no"
                evidence = match.evidence or ("unmatched" if self._roster else "download")
                authors[match.hand_in.key].append([member.label, evidence, counts])
        lines = [
            [one.name, one.download, one.title, one.student.submitted or one.listed_time, *author]
            for one in sorted(self._hand_ins, key=lambda one: (one.student.id, one.student.submitted, one.seen))
            for author in authors[one.key] or [["", "ignored", "no"]]
        ]
        header = "hand_in download title submitted person evidence counts".split()
        return as_csv([header, *([*map(plain_cell, line)] for line in lines)])


def _merit(grade: Grade) -> tuple[float, bool, str, str]:
    """The score after lateness. Of equal attempts, one that is surely on time leaves no doubt, and then the later."""
    late = sum(step.change for step in grade.mark.adjustments if step.kind == "late")
    score = -1.0 if grade.result.status == "internal" else grade.result.score + late
    hand_in = grade.hand_in
    return score, grade.mark.late == "no", hand_in.student.submitted if hand_in else "", hand_in.key if hand_in else ""


def _when(hand_in: HandIn) -> str:
    return f" ({hand_in.student.submitted})" if hand_in.student.submitted else ""
