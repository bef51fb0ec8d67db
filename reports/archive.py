"""The data behind the HTML report's drill-downs, which templates/report.js reads.

Each case and each distinct text is stored once. A submission is one letter a case for its verdicts, the breakdown of
its score, and, for as many failures as its allowance pays for, the numbers of what it answered and printed.
"""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field

from lampgrade.reports import terminal
from lampgrade.reports.breakdown import Breakdown, Entry, lost_credit, visibility
from lampgrade.reports.class_rows import ClassRow
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import FAILURES, CaseResult, Result
from lampgrade.reports.tables import VERDICTS
from lampgrade.reports.text import Budget, Names, block, line

_NO_CREDIT, _NOT_RUN = "no credit", "not run in full"
_LETTERS = {verdict: chr(ord("a") + index) for index, verdict in enumerate((*VERDICTS, _NO_CREDIT, _NOT_RUN))}
_ABSENT = "-"
_CUT = -1

# A student may spend a share of what is left of the pool, so that the first few cannot leave the others nothing.
_POOL_BYTES = 8_000_000
_STUDENT_SHARE = 200
_IMPLEMENTATION_SHARE = 4
_LEAST_BYTES = 2_000
_FIRST_FAILURES = 3


@dataclass(slots=True)
class ArchivedCase:
    """What is the same for every submission, and how the class fared."""

    id: int
    key: str
    group: str
    visibility: str
    place: str
    rules: str
    program: str = ""
    sent: str = ""
    expected: str = ""
    derivation: str = ""
    judged: int = 0
    failed: int = 0

    @classmethod
    def of(cls, outcome: CaseResult, result: Result, number: int) -> "ArchivedCase":
        place, rules = line(terminal.place(outcome)), line(", ".join(outcome.rules))
        return cls(number, line(outcome.key), line(outcome.group), visibility(outcome, result.groups), place, rules)


@dataclass(slots=True)
class ArchivedRun:
    name: str  # unique in the report, since its link is made from it
    about: str  # the people's names, the status and its tags
    score: str
    verdicts: str
    entries: list[Entry]
    costs: list[int]  # in hundredths, for each case that lost credit, in the order of their ids; or none at all
    unseen: str
    holds: list[tuple[str, str]]  # the reason, and the line that settles it
    notes: tuple[str, ...]
    problem: int = 0  # a text's number, as are those below
    findings: int = 0  # those that the student reads
    staff_findings: int = 0  # where they differ
    failures: dict[int, list[int]] = field(default_factory=dict)  # by case: actual, detail, output
    cut: bool = False


class Archive:
    def __init__(self) -> None:
        self.submissions: list[ArchivedRun] = []
        self._cases: dict[tuple[str, str, str, int], ArchivedCase] = {}
        self._texts = {"": 0}
        self._pool = _POOL_BYTES
        self._names = Names()

    @property
    def cases(self) -> list[ArchivedCase]:
        return list(self._cases.values())

    def add(self, result: Result, row: ClassRow) -> None:
        pairs = self._register(result)
        letters = [_ABSENT] * len(self._cases)
        for case, outcome in pairs:
            letters[case.id] = _LETTERS[_verdict(outcome)]
        breakdown = Breakdown(result)
        people = [line(mark.person.name) for mark in row.marks if mark.person.name not in ("", row.student.id)]
        submission = ArchivedRun(
            name=self._names.unique(line(row.student.id)),
            about=", ".join([*people, row.status, *row.tags]),
            score=f"{row.score} / {row.max_score}" if row.score else "no grade",
            verdicts="".join(letters),
            entries=breakdown.entries,
            costs=[breakdown.costs[at] for at in sorted(breakdown.costs, key=lambda at: pairs[at][0].id)],
            unseen=breakdown.unseen,
            holds=[(line(hold.reason), line(hold.settled_by)) for hold in row.holds],
            notes=row.notes,
        )
        allowance = max(_LEAST_BYTES, self._pool // (_STUDENT_SHARE if result.student else _IMPLEMENTATION_SHARE))
        budget = Budget(allowance)
        self._keep_texts(submission, result, [pair for pair in pairs if lost_credit(pair[1])], budget)
        self._pool -= allowance - budget.left
        self.submissions.append(submission)

    def json(self) -> str:
        """Safe inside a script element."""
        return _embedded(
            {
                "verdicts": {letter: verdict for verdict, letter in _LETTERS.items()},
                "failures": sorted(FAILURES),
                "cases": [{key: value for key, value in asdict(case).items() if value != ""} for case in self.cases],
                "texts": list(self._texts),
                "submissions": [{name: getattr(s, name) for name in ArchivedRun.__slots__} for s in self.submissions],
            }
        )

    def _register(self, result: Result) -> list[tuple[ArchivedCase, CaseResult]]:
        """Pairs each outcome with its case. In another version of the assignment, a name may mean another program."""
        pairs = []
        uses: Counter[str] = Counter()
        for outcome in result.cases:
            key = outcome.key
            uses[key] += 1
            identity = (result.assignment_digest, outcome.group, key, uses[key])
            if identity not in self._cases:
                self._cases[identity] = ArchivedCase.of(outcome, result, len(self._cases))
            case = self._cases[identity]
            case.judged += outcome.verdict not in ("internal", "skipped")
            case.failed += outcome.verdict in FAILURES
            if outcome.verdict != "pass" or outcome.program:
                case.program = case.program or block(outcome.program, chars=6000, lines=120)
                case.sent = case.sent or block(outcome.sent, chars=6000, lines=120)
                case.expected = case.expected or block(outcome.expected)
                case.derivation = case.derivation or block(outcome.derivation, chars=8000, lines=120)
            pairs.append((case, outcome))
        return pairs

    def _keep_texts(
        self, submission: ArchivedRun, result: Result, lost: list[tuple[ArchivedCase, CaseResult]], budget: Budget
    ) -> None:
        """Spends on what helps most: the problem, the findings, the first failures whole, then answers, then output."""

        def keep(text: str) -> int:
            if text not in self._texts:
                if not budget.spend(_embedded(text)):
                    submission.cut = True
                    return _CUT
                self._texts[text] = len(self._texts)
            return self._texts[text]

        submission.problem = keep(block(result.problem, chars=4000, lines=80))
        submission.findings = keep(_findings(result.findings))
        if result.staff_findings != result.findings:
            submission.staff_findings = keep(_findings(result.staff_findings))
        for some in (lost[:_FIRST_FAILURES], lost[_FIRST_FAILURES:]):
            answered = []
            for case, outcome in some:
                if not budget.spend(f'"{case.id}":[12345,12345,12345],'):
                    submission.cut = True
                    break
                numbers = [keep(block(outcome.actual)), keep(block(terminal.explanation(outcome)))]
                submission.failures[case.id] = numbers
                answered.append((outcome, numbers))
            for outcome, numbers in answered:
                numbers.append(keep(block(outcome.output, chars=1000, lines=20)))


def _verdict(case: CaseResult) -> str:
    if not lost_credit(case):
        return "pass"
    return _NO_CREDIT if case.verdict == "pass" else _NOT_RUN if case.not_run else case.verdict


def _findings(found: Sequence[Finding]) -> str:
    return terminal.paragraphs(*(terminal.finding(each, place) for place, each in enumerate(found, 1)))


def _embedded(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"), default=_fields).replace("<", "\\u003c")


def _fields(entry: Entry) -> dict[str, object]:
    """Those that say something."""
    return {name: value for name in Entry.__slots__ if (value := getattr(entry, name)) or name == "amount"}
