"""Every reason to hold a grade back, each with the line of adjustments that would settle it."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.lms.systems import system_of
from lampgrade.harness.publishing.adjustments import EVERYONE, Decision, as_line
from lampgrade.harness.publishing.attempts import Attempt, Choice, not_downloaded
from lampgrade.harness.publishing.cells import Cells, cell_of
from lampgrade.harness.publishing.hand_ins import HandIn, is_before
from lampgrade.harness.publishing.late_policy import LatePolicy, is_after
from lampgrade.harness.publishing.marking import Deadline
from lampgrade.harness.publishing.matching import BY_STAFF, Member
from lampgrade.harness.publishing.upload import new_value
from lampgrade.harness.support.moments import show_time
from lampgrade.harness.support.spreadsheet import heading
from lampgrade.reports.adjusted import download_says_late, person_name
from lampgrade.reports.record import Hold, Mark, Result
from lampgrade.reports.text import brief, number

_FEW = 3  # so many build errors may be alike by chance
_SHARE_ALIKE = 0.1
_MANY_ABSENT = 5


class Grade(NamedTuple):
    """One person's mark, and all that led to it."""

    member: Member
    deadline: Deadline
    choice: Choice
    attempt: Attempt | None  # the one that counts
    result: Result
    mark: Mark
    ungraded: str = ""  # why one of the attempts that could count has no score

    @property
    def hand_in(self) -> HandIn | None:
        return self.attempt.hand_in if self.attempt else None

    def has(self, action: str) -> bool:
        return bool(self.member.decided(action, self.hand_in))


class Facts(NamedTuple):
    """What doubts depend on, beyond the grades."""

    name: str  # the assignment's
    roster: Roster | None
    policy: LatePolicy | None
    now: datetime
    cells: Cells
    lacks: Callable[[HandIn, HandIn], list[str]]  # the files that matter which the second has, and the first has not
    unused: Sequence[Decision]  # the extensions that name nobody


def _accept(kind: str, who: str, reason: str) -> Hold:
    return Hold(kind, reason, as_line(who, "accept", kind, "Checked"))


class Doubts:
    def __init__(self, grades: Sequence[Grade], facts: Facts) -> None:
        self._facts = facts
        self._strays = [one for one in grades if facts.roster and not one.member.enrolled and not one.has("excuse")]
        self._absent = [one for one in grades if not one.attempt]
        self._groups = {hand_in.key: hand_in for one in grades for hand_in in _possible_groups(one.member)}
        self._titles = _other_titles([hand_in for one in grades for hand_in in one.member.hand_ins], facts.name)
        results = {one.hand_in.key: one.result for one in grades if one.hand_in and one.result.status != "internal"}
        self._all_zero = len(results) > 1 and not any(result.score for result in results.values())
        self._errors = Counter(_build_error(one.problem) for one in results.values() if one.status == "build-failed")
        self._hand_ins, self._people = len(results), len(grades)

    def hold(self, grade: Grade) -> Hold | None:
        """The first doubt that the staff have not settled."""
        accepted = {line.doubt for line in grade.member.decided("accept", grade.hand_in)}
        return next((hold for hold in self._all(grade) if hold.kind not in accepted), None)

    def _all(self, grade: Grade) -> Iterator[Hold]:
        member, roster = grade.member, self._facts.roster
        if grade.has("excuse"):
            return
        if roster and not member.enrolled:
            yield self._unmatched(grade)
        if roster and member.enrolled and (reason := member.enrolled.doubt or roster.column.doubt):
            yield _accept("roster", EVERYONE, reason)
        if grade.has("override"):
            yield from _above_maximum(grade)
            return
        cell = cell_of(roster, member.enrolled, self._facts.cells) if roster and member.enrolled else None
        if cell and (cell.is_excused or (cell.is_graded_by_hand and not grade.attempt)):
            return  # The LMS's own value stays in any case.
        if grade.attempt:
            yield from self._about_the_hand_in(grade, grade.attempt.hand_in)
            yield from self._about_its_score(grade, grade.attempt.hand_in)
            yield from self._about_its_time(grade, grade.attempt)
        else:
            yield from self._about_a_zero(grade)
        yield from self._about_the_deadline(grade)
        yield from _above_maximum(grade)
        if roster and cell and cell.origin == "edited":
            new = new_value(roster, cell, grade.mark, grade.result.max_score)[0]
            if new != cell.exported:
                reason = f"the LMS has {cell.exported}, which the last upload did not put there; ours is {new}"
                yield _accept("edited", member.label, reason)

    def _unmatched(self, grade: Grade) -> Hold:
        member = grade.member
        name = (grade.hand_in or member.hand_ins[0]).student.id
        who = person_name(member.person) or name
        lines = " and ".join(str(one.rows[0].line) for one in member.could_be)
        reason = f"{who} fits the roster's lines {lines}" if lines else f"{who} is nobody on the roster"
        advice = "say whose this is, or `excuse` it if its author has left the class"
        return Hold("unmatched", f"{reason}; {advice}", as_line("STUDENT", "match", name, "Checked"))

    def _about_the_hand_in(self, grade: Grade, hand_in: HandIn) -> Iterator[Hold]:
        member, roster = grade.member, self._facts.roster
        for match in member.matches:
            other = match.hand_in
            if other.doubt and match.evidence != BY_STAFF and (other is hand_in or not grade.has("use")):
                yield _accept("download", hand_in.name, f"{other.name}: {other.doubt}")
            if other.title in self._titles and not grade.has("use"):
                titles = ", ".join(f"`{title}`" for title in self._titles)
                reason = f"the downloads have several titles, so {titles} may not be this assignment"
                line = as_line(self._titles[-1], "ignore", "", "Another assignment")
                yield Hold("title", f"{reason}; if all are, add `{EVERYONE},accept,title,Checked`", line)
        if grade.choice.doubt:
            yield Hold("attempt", grade.choice.doubt, as_line(member.label, "use", hand_in.name, "Checked"))
        for other in self._groups.values() if hand_in.key in self._groups else ():
            is_of_their_group = other.student.people[0].name == hand_in.student.people[0].name
            if is_of_their_group and is_before(hand_in, other) and other not in member.hand_ins:
                reason = f"their group seems to have handed in again, as {other.student.id}"
                yield Hold("group", reason, as_line(member.label, "match", other.student.id, "Checked"))
        if roster and (time := not_downloaded(member, roster)):
            yield _accept("download", hand_in.name, f"the worksheet shows a newer hand-in, of {time}; download again")
        for earlier in grade.choice.earlier if grade.result.score < grade.result.max_score else ():
            if names := self._facts.lacks(hand_in, earlier):
                reason = f"the last attempt, {hand_in.name}, lacks {brief(', '.join(names))}, which {earlier.name} had"
                yield Hold("attempt", reason, as_line(member.label, "use", earlier.name, "Checked"))

    def _about_its_score(self, grade: Grade, hand_in: HandIn) -> Iterator[Hold]:
        result = grade.result
        if grade.ungraded:
            line = as_line(grade.member.label, "override", "POINTS", "Graded by hand")
            yield Hold("ungraded", f"it could not be graded: {brief(grade.ungraded, 400)}", line)
        if result.status == "refused":
            yield _accept("refused", hand_in.name, f"it was refused, and would get 0: {brief(result.problem, 400)}")
        alike = self._errors[error := _build_error(result.problem)] if result.status == "build-failed" else 0
        if alike >= max(_FEW, _SHARE_ALIKE * self._hand_ins):
            reason = (
                f"{alike} of {self._hand_ins} hand-ins fail to build with one error, so they may have been written "
                f"for a different starter: {brief(error, 300)}"
            )
            yield _accept("build", EVERYONE, reason)
        elif self._all_zero:
            yield _ALL_ZERO

    def _about_its_time(self, grade: Grade, attempt: Attempt) -> Iterator[Hold]:
        policy, name = self._facts.policy, attempt.hand_in.name
        if not policy or not policy.costs or not (grade.result.score or len(grade.member.matches) > 1):
            return
        flagged = download_says_late(attempt.hand_in.student)
        line = as_line(name, "submitted", "YYYY-MM-DD HH:MM", "From the LMS")
        if attempt.time and grade.mark.late == "yes" and flagged is False:
            yield _accept("time", name, "the LMS does not mark it as late, but its time is after the deadline")
        elif not attempt.time and flagged is not False and (attempt.why_untimed or flagged):
            yield Hold("time", attempt.why_untimed or "it is marked as late, but its time is unknown", line)
        elif not attempt.time and flagged is None:
            reason = (
                "lateness costs points, but no time is known; give a roster that has the times, or take nothing off"
            )
            yield _accept("time", EVERYONE, reason)

    def _about_a_zero(self, grade: Grade) -> Iterator[Hold]:
        member, roster, policy = grade.member, self._facts.roster, self._facts.policy
        if roster and (time := not_downloaded(member, roster)):
            yield _accept(
                "download", member.label, f"the worksheet shows a hand-in of {time}, which no download has had"
            )
        strays = (one for one in self._strays if member.enrolled in one.member.could_be or not one.member.could_be)
        if names := sorted({one.hand_in.student.id for one in strays if one.hand_in}):
            reason = f"there is no hand-in, but the unmatched {brief(', '.join(names))} could be theirs"
            yield Hold("unmatched", reason, as_line(member.label, "match", names[0], "Checked"))
        if names := sorted({one.student.id for one in self._groups.values()}):
            reason = f"there is no hand-in, but {brief(', '.join(names))} could be their group's; if so, `match` it"
            yield _accept("group", member.label, reason)
        if self._all_zero:
            yield _ALL_ZERO
        if len(self._absent) >= _MANY_ABSENT and 2 * len(self._absent) > self._people:
            yield _accept("absent", EVERYONE, "most of the roster has no hand-in, so a download may be missing")
        if policy and grade.deadline.due and not grade.deadline.extension:
            closes = policy.closes(grade.deadline.due) or grade.deadline.due
            if is_after(closes, self._facts.now):
                yield _accept("early", EVERYONE, f"there is no hand-in, but one is taken until {show_time(closes)}")

    def _about_the_deadline(self, grade: Grade) -> Iterator[Hold]:
        deadline, who = grade.deadline, grade.member.label
        has_room = grade.result.score < grade.result.max_score
        if deadline.due and deadline.extension and has_room and is_after(deadline.due, self._facts.now):
            yield _accept("extension", who, f"their extension runs until {show_time(deadline.due)}")
        if grade.attempt and not any(step.kind == "late" and step.change for step in grade.mark.adjustments):
            return  # No extension could raise it.
        if deadline.unread:
            line = as_line(who, "extend", "YYYY-MM-DD HH:MM", "Granted in the LMS")
            yield Hold("extension", f"the roster's extension until `{deadline.unread[:60]}` cannot be read", line)
        for unused in self._facts.unused if self._facts.roster else ():
            reason = f"{unused.place}: the extension for `{unused.student[:60]}` names nobody, and could be theirs"
            yield _accept("extension", who, reason)


_ALL_ZERO = _accept(
    "zeros", EVERYONE, "every hand-in scored 0; check the assignment's commands, and read one feedback file"
)


def _above_maximum(grade: Grade) -> Iterator[Hold]:
    """Added points may lead past the maximum, but no one line is meant to be worth more than the whole."""
    result = grade.result
    most = max(result.max_score, sum(group.max_score for group in result.groups))
    for line in grade.member.decided("override", grade.hand_in) or grade.member.decided("add", grade.hand_in):
        if (points := line.points(result.max_score)) > most:
            reason = (
                f"{line.place}: {number(points)} is above the maximum of {number(most)}; the points are not the LMS's"
            )
            yield _accept("maximum", grade.member.label, reason)


def _possible_groups(member: Member) -> Iterator[HandIn]:
    for match in member.matches if member.enrolled else ():
        student = match.hand_in.student
        if member.enrolled and system_of(student).may_be_a_group(match.named, member.enrolled.person):
            yield match.hand_in


def _other_titles(hand_ins: list[HandIn], name: str) -> list[str]:
    """Where one system's downloads have several titles, those that are not the assignment's name, oldest first."""
    in_order = sorted(hand_ins, key=lambda one: one.seen)
    titles = dict.fromkeys((one.student.source, one.title) for one in in_order if one.title)
    counts = Counter(source for source, _ in titles)
    return [title for source, title in titles if counts[source] > 1 and heading(title) != heading(name)]


def _build_error(problem: str) -> str:
    """The compiler's first error without its place, which differs from student to student.

    A syntax error says too little without its place, and so keeps it.
    """
    output = problem.partition("\n")[2] or problem
    error = re.search(r"(?im)^(?![ \d]*\|).*?((?:\w*error|undefined reference)\b.*(?:\n[ \t]+[^\s\d|^].*)?)", output)
    if not error or re.search(r"(?i)syntax|parse error|indentation", error[1]):
        return " ".join(output.split())
    return " ".join(error[1].split())
