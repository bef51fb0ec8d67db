"""What the HTML report shows of a class, gathered in one pass."""

import statistics
from dataclasses import dataclass, field

from msgspec.structs import replace

from lampgrade.reports import tables
from lampgrade.reports.archive import Archive, ArchivedCase
from lampgrade.reports.class_rows import ClassRow
from lampgrade.reports.common_bugs import CommonBugs
from lampgrade.reports.record import GroupResult, Result
from lampgrade.reports.suspects import Suspect, Suspects
from lampgrade.reports.text import block, line

_BINS = (*(f"{low}–{low + 9}" for low in range(0, 100, 10)), "100")
_MOST_HARD_CASES = 10


@dataclass(slots=True)
class HeldGrades:
    """The rows that are held for one reason."""

    reason: str
    problem: str  # the compiler's message for the first of them, where that is the reason
    rows: list[int] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)  # of adjustments, that settle them all


class Survey:
    def __init__(self) -> None:
        self.title = ""
        self.class_rows: list[ClassRow] = []
        self.problems: list[str] = []  # for each row
        self.groups: dict[str, GroupResult] = {}  # as first met, for what each is worth
        self.archive = Archive()
        self.percentages: list[float] = []  # of the submissions that have a grade
        self.submissions = 0  # the rows, less those of people who handed in nothing
        self.lone_run: tuple[str, tables.Table, tables.Table] | None = None  # for one `test` result: counts and tables
        self.suspects = Suspects()
        self.bugs = CommonBugs()

    def add(self, result: Result) -> None:
        row = len(self.class_rows)
        lone = row == 0 and result.student is None
        self.lone_run = (tables.counts(result), tables.by_suite(result), tables.by_rule(result)) if lone else None
        self.title = (self.title or line(result.name)) if row == 0 or result.student else ""
        self.class_rows.append(ClassRow.of(replace(result, problem="")))  # whose notes would put it on one line
        self.problems.append(block(result.problem, chars=1200, lines=16))
        self.archive.add(result, self.class_rows[-1])
        self.suspects.add(result)
        for group in result.groups:
            self.groups.setdefault(group.name, group)
        if self.class_rows[-1].student.source != "roster":
            self.submissions += 1
            if self.class_rows[-1].score:
                self.percentages.append(100 * result.score / result.max_score if result.max_score else 0.0)
        for finding in result.staff_findings:
            self.bugs.add(row, finding)

    def averages(self) -> dict[str, float]:
        scores = self.percentages
        return {"median": statistics.median(scores), "mean": statistics.fmean(scores)} if scores else {}

    def distribution(self) -> dict[str, int]:
        """Every submission, by tenth of the full score. Full marks and beyond have a bar, and so has no grade."""
        bins = dict.fromkeys(_BINS, 0)
        for percentage in self.percentages:
            bins[_BINS[max(0, min(10, int(round(percentage, 6) // 10)))]] += 1
        ungraded = self.submissions - len(self.percentages)
        return {"none": ungraded} | bins if ungraded else bins

    def held(self) -> list[HeldGrades]:
        found: dict[str, HeldGrades] = {}
        for row, class_row in enumerate(self.class_rows):
            for hold in class_row.holds:
                first = HeldGrades(line(hold.reason), self.problems[row] if hold.kind == "build" else "")
                held = found.setdefault(hold.reason, first)
                if row not in held.rows[-1:]:
                    held.rows.append(row)
                if hold.settled_by and line(hold.settled_by) not in held.lines:
                    held.lines.append(line(hold.settled_by))
        return list(found.values())

    def held_count(self) -> int:
        """A grade is one person's, as in held.csv."""
        return sum(mark.held is not None for class_row in self.class_rows for mark in class_row.marks)

    def hardest(self) -> list[ArchivedCase]:
        failed = (case for case in self.archive.cases if case.failed)
        return sorted(failed, key=lambda case: -case.failed)[:_MOST_HARD_CASES]

    def suspect_cases(self) -> list[tuple[ArchivedCase, Suspect]]:
        """Where results are of several versions of the assignment, each case is given once."""
        cases = {(case.group, case.key): case for case in self.archive.cases}
        return [(cases[line(suspect.group), line(suspect.key)], suspect) for suspect in self.suspects.cases()]

    def adjusted(self) -> list[tuple[int, ClassRow]]:
        return [(row, class_row) for row, class_row in enumerate(self.class_rows) if class_row.steps]

    def attention(self) -> list[tuple[int, ClassRow]]:
        """The rows of which there is more to say than a hold does: our own failures first, and mere notes last."""
        rows = [
            (row, s)
            for row, s in enumerate(self.class_rows)
            if s.notes or ((s.status != "graded" or self.problems[row]) and all(h.kind != "build" for h in s.holds))
        ]
        return sorted(rows, key=lambda item: (item[1].status != "internal", item[1].status == "graded"))

    def cut(self) -> int:
        return sum(submission.cut for submission in self.archive.submissions)
