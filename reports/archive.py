"""The data behind the HTML report's drill-downs, which templates/report.js reads.

Each case and each distinct text is stored once. A submission is one letter a case for its verdicts, and, for as many
failures as its allowance pays for, the numbers of what it answered and printed.
"""

import json
from collections import Counter
from dataclasses import asdict, dataclass, field

from lampgrade.reports import adjusted, terminal
from lampgrade.reports.class_rows import label
from lampgrade.reports.record import FAILURES, CaseResult, Result
from lampgrade.reports.tables import VERDICTS
from lampgrade.reports.text import Budget, block, line

_NO_CREDIT = "no credit"
_LETTERS = {verdict: chr(ord("a") + index) for index, verdict in enumerate((*VERDICTS, _NO_CREDIT))}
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
    def of(cls, outcome: CaseResult, number: int) -> "ArchivedCase":
        place, rules = line(terminal.place(outcome)), line(", ".join(outcome.rules))
        return cls(number, line(outcome.key), line(outcome.group), outcome.visibility, place, rules)


@dataclass(slots=True)
class ArchivedRun:
    name: str
    verdicts: str
    problem: int = 0  # a text's number, as are those below
    findings: int = 0
    adjustments: int = 0
    failures: dict[int, list[int]] = field(default_factory=dict)  # by case: actual, detail, output
    cut: bool = False


class Archive:
    def __init__(self) -> None:
        self.submissions: list[ArchivedRun] = []
        self._cases: dict[tuple[str, str, str, int], ArchivedCase] = {}
        self._texts = {"": 0}
        self._pool = _POOL_BYTES

    @property
    def cases(self) -> list[ArchivedCase]:
        return list(self._cases.values())

    def add(self, result: Result) -> None:
        pairs = self._register(result)
        letters = [_ABSENT] * len(self._cases)
        for case, outcome in pairs:
            letters[case.id] = _LETTERS[_verdict(outcome)]
        submission = ArchivedRun(label(result), "".join(letters))
        allowance = max(_LEAST_BYTES, self._pool // (_STUDENT_SHARE if result.student else _IMPLEMENTATION_SHARE))
        budget = Budget(allowance)
        self._keep_texts(submission, result, [pair for pair in pairs if _verdict(pair[1]) != "pass"], budget)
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
                self._cases[identity] = ArchivedCase.of(outcome, len(self._cases))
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
        submission.adjustments = keep(block("\n".join(adjusted.staff_lines(result))))
        submission.findings = keep(terminal.findings(result.staff_findings or result.findings))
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
    return _NO_CREDIT if case.verdict == "pass" and case.earned < case.points else case.verdict


def _embedded(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
