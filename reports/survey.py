"""What the HTML report shows of a class, gathered in one pass."""

import statistics
from dataclasses import dataclass, field

from lampgrade.reports import tables
from lampgrade.reports.archive import Archive, ArchivedCase
from lampgrade.reports.class_rows import ClassRow
from lampgrade.reports.record import GroupResult, Result
from lampgrade.reports.suspects import Suspect, Suspects
from lampgrade.reports.text import brief, line

_BINS = (*(f"{low}–{low + 9}" for low in range(0, 100, 10)), "100")
_MOST_HARD_CASES = 10


@dataclass(slots=True)
class CommonBug:
    """A topic of findings, and the rows of the students whose failures point to it."""

    name: str
    rule: str
    message: str
    rows: list[int] = field(default_factory=list)
    program: str = ""  # the shortest that shows it
    mode: str = ""
    points: float = 0.0  # what it cost all those students together


class Survey:
    def __init__(self) -> None:
        self.title = ""
        self.class_rows: list[ClassRow] = []
        self.groups: dict[str, GroupResult] = {}  # as first met, for what each is worth
        self.archive = Archive()
        self.percentages: list[float] = []  # of those that have a grade
        self.lone_run: tuple[str, tables.Table, tables.Table] | None = None  # for one `test` result: counts and tables
        self.suspects = Suspects()
        self._bugs: dict[tuple[str, str], CommonBug] = {}

    def add(self, result: Result) -> None:
        row = len(self.class_rows)
        lone = row == 0 and result.student is None
        self.lone_run = (tables.counts(result), tables.by_suite(result), tables.by_rule(result)) if lone else None
        self.title = (self.title or line(result.name)) if row == 0 or result.student else ""
        self.class_rows.append(ClassRow.of(result))
        self.archive.add(result)
        self.suspects.add(result)
        for group in result.groups:
            self.groups.setdefault(group.name, group)
        if self.class_rows[-1].score:
            self.percentages.append(100 * result.score / result.max_score if result.max_score else 0.0)
        for finding in result.staff_findings:
            rule = finding.kind if finding.kind in ("unwritten", "state") else line(finding.rule)
            first = CommonBug(line(finding.bug), rule, brief(finding.topic, 400))
            bug = self._bugs.setdefault((finding.bug, finding.bug or finding.topic), first)
            if row not in bug.rows[-1:]:
                bug.rows.append(row)
            bug.points += finding.points
            if (program := brief(finding.program)) and (not bug.program or len(program) < len(bug.program)):
                bug.program, bug.mode = program, line(finding.mode)

    def averages(self) -> dict[str, float]:
        scores = self.percentages
        return {"median": statistics.median(scores), "mean": statistics.fmean(scores)} if scores else {}

    def distribution(self) -> dict[str, int]:
        """Students by tenth of the full score. Full marks, and any extra credit beyond, have a bar of their own."""
        bins = dict.fromkeys(_BINS, 0)
        for percentage in self.percentages:
            bins[_BINS[max(0, min(10, int(round(percentage, 6) // 10)))]] += 1
        return bins

    def hardest(self) -> list[ArchivedCase]:
        failed = (case for case in self.archive.cases if case.failed)
        return sorted(failed, key=lambda case: -case.failed)[:_MOST_HARD_CASES]

    def suspect_cases(self) -> list[tuple[ArchivedCase, Suspect]]:
        """Where results are of several versions of the assignment, each case is given once."""
        cases = {(case.group, case.key): case for case in self.archive.cases}
        return [(cases[line(suspect.group), line(suspect.key)], suspect) for suspect in self.suspects.cases()]

    def adjusted(self) -> list[tuple[int, ClassRow]]:
        return [(row, class_row) for row, class_row in enumerate(self.class_rows) if class_row.steps]

    def bugs(self) -> list[CommonBug]:
        return sorted(self._bugs.values(), key=lambda bug: -len(bug.rows))

    def attention(self) -> list[tuple[int, ClassRow]]:
        """The rows that the staff should look at: our own failures first, and mere notes last."""
        rows = [(row, s) for row, s in enumerate(self.class_rows) if s.status != "graded" or s.remarks]
        return sorted(rows, key=lambda item: (item[1].status != "internal", item[1].status == "graded"))

    def cut(self) -> int:
        return sum(submission.cut for submission in self.archive.submissions)
