"""The results record: what `--json` and `results/STUDENT.json` hold, and all that a renderer may know.

Fields at their default are left out of the file. A later release may add fields, and never changes or drops one.
"""

from collections.abc import Sequence
from typing import Literal, get_args

from msgspec import Struct

from lampgrade.reports.finding import Finding
from lampgrade.reports.text import plural

FORMAT = 1

Verdict = Literal["pass", "wrong", "unreadable", "crash", "timeout", "limit", "skipped", "xfail", "xpass", "internal"]
Visibility = Literal["visible", "after_due_date", "after_published", "hidden"]
Status = Literal["graded", "missing", "refused", "build-failed", "internal"]
Source = Literal["folder", "gradescope", "canvas", "moodle", "blackboard", "brightspace", "roster"]
Lateness = Literal["yes", "no", "unknown", ""]  # "" when nothing was handed in

#: The verdicts that say that the implementation got a case wrong.
FAILURES: frozenset[Verdict] = frozenset({"wrong", "unreadable", "crash", "timeout", "limit"})


def secrecy(visibility: Visibility) -> int:
    """0 for what a student may see at once, and more for each level that is kept from them longer."""
    return get_args(Visibility).index(visibility)


def case_key(suite: str, name: str, mode: str) -> str:
    """What names a case in reports, in `--list` and in a file of known failures."""
    return f"{suite}/{name} [{mode}]"


class CaseResult(Struct, omit_defaults=True):
    """One case in one mode. The texts from `program` to `output` are kept only for a case that did not pass."""

    name: str
    mode: str
    verdict: Verdict
    suite: str
    points: float  # the case's weight
    earned: float  # `points` or 0; a rejection whose twin failed passes, but earns 0
    group: str = ""
    visibility: Visibility = "visible"
    file: str = ""
    line: int = 0
    tags: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()  # the rules that the case tests, under the manual's names
    seconds: float = 0.0
    program: str = ""
    expected: str = ""  # an answer, or such as "type error"
    actual: str = ""
    detail: str = ""  # our sentence on what went wrong
    output: str = ""  # what else the implementation printed
    derivation: str = ""  # why the expected answer is right, as plain text; only for a few small failures
    position: int = 0  # the place in the whole selection, by which shards merge
    sent: str = ""  # the text that the implementation was really given, where that is not `program`
    not_run: bool = False  # a budget left it unasked, or with less than its own limit; `detail` says which budget

    @property
    def key(self) -> str:
        return case_key(self.suite, self.name, self.mode)


class GroupResult(Struct, omit_defaults=True):
    """A group's score. The `max_score` of extra credit is no part of the total's."""

    name: str
    score: float
    max_score: float
    visibility: Visibility = "visible"
    extra_credit: bool = False
    all_or_nothing: bool = False


class Person(Struct, frozen=True, omit_defaults=True):
    """One submitter, as far as the download names them."""

    name: str = ""
    email: str = ""
    sid: str = ""  # the institution's student id
    lms_id: str = ""  # Canvas's or Brightspace's user id, or Moodle's participant id
    login: str = ""


class Student(Struct, frozen=True, omit_defaults=True):
    """Whose a submission is. `id` is unique in the class, and is the gradebook's `student`."""

    id: str
    people: tuple[Person, ...] = ()
    late: bool = False  # whether the download marks it as late
    submitted: str = ""
    source: Source = "folder"  # "roster" for someone who handed in nothing
    attachment: str = ""  # the id of one of the uploads, by which Canvas takes feedback back


class Adjustment(Struct, frozen=True, omit_defaults=True):
    """One step from the raw score to the grade."""

    kind: Literal["extend", "late", "add", "override", "excuse"]
    what: str  # such as "2 days late, so 20% is taken off"
    change: float = 0.0  # in points
    reason: str = ""


class Hold(Struct, frozen=True, omit_defaults=True):
    """Why a grade is kept out of every upload."""

    kind: str  # one word, such as "time"
    reason: str  # for the staff. Grades that are held for one cause have the same text.
    settled_by: str = ""  # a line for the file of adjustments


class Mark(Struct, frozen=True, omit_defaults=True):
    """What one person gets for a submission."""

    person: Person
    score: float | None  # None is no grade: they are excused, or we failed, or we cannot tell whose work is theirs
    late: Lateness
    adjustments: tuple[Adjustment, ...] = ()
    listed_as: str = ""  # the key of their row in the roster
    doubtful: bool = False  # whether the score is kept out of uploads
    note: str = ""  # for the staff, on how they were matched; only in results from before `held`
    held: Hold | None = None  # why it is `doubtful`

    @property
    def excused(self) -> bool:
        return any(adjustment.kind == "excuse" for adjustment in self.adjustments)


class Result(Struct, omit_defaults=True):
    """One implementation's run on some suites, or one submission's grade."""

    format: int
    score: float
    max_score: float
    cases: list[CaseResult]
    name: str = ""  # the assignment, or the implementation
    student: Student | None = None
    status: Status = "graded"
    problem: str = ""  # why it is not "graded", such as the compiler's message; or an error of loading
    notes: tuple[str, ...] = ()  # what the staff should know, such as which of two files was taken
    groups: tuple[GroupResult, ...] = ()
    findings: tuple[Finding, ...] = ()  # from the visible cases alone, and so fit for the student
    staff_findings: tuple[Finding, ...] = ()  # from all cases of a graded submission
    protections: tuple[str, ...] = ()  # what the sandbox enforced
    submission_digest: str = ""
    assignment_digest: str = ""
    shard: str = ""  # such as "2/4"
    left_out: int = 0  # cases that were not asked, and are in neither the score nor the maximum
    raw_score: float | None = None  # what the cases earned, where `adjustments` lead from that to `score`
    adjustments: tuple[Adjustment, ...] = ()  # of the submission as a whole
    marks: tuple[Mark, ...] = ()  # one for each person whose grade this is
    solution_checked: bool = False  # whether the staff's own answer passed every case


def not_run_note(cases: Sequence[CaseResult]) -> str:
    """How many of these cases a budget ended, and why the last one was; or "" if there are none."""
    unrun = [case for case in cases if case.not_run]
    if not unrun:
        return ""
    return f"{plural(len(unrun), 'case')} could not be run in full, and earned nothing ({unrun[-1].detail})"
