"""Cases on which the class speaks against the assignment.

A solution can be wrong, or can settle what the handout left open.
"""

import json
from typing import NamedTuple

from lampgrade.reports.record import CaseResult, Result
from lampgrade.reports.text import brief, plural

_STRONG = 0.8  # of the cases that the best submission passes
_LEAST_BEST = 1 / 3  # of all cases; where even the best passes fewer, nobody is strong
_LEAST_STRONG = 2


class Suspect(NamedTuple):
    group: str
    key: str
    expected: str
    answer: str  # on which most strong submissions agree, or "" if they all fail in their own ways
    agreeing: int

    @property
    def sentence(self) -> str:
        return f"{self.agreeing:,} give {self.answer}, and not {self.expected}" if self.answer else ""


class Suspects:
    """A set of submissions is an integer, with a bit for each."""

    def __init__(self) -> None:
        self._passes: list[int] = []  # how many cases each submission passes
        self._failing: dict[tuple[str, str], dict[str, int]] = {}  # by group and key, who gives each other answer
        self._expected: dict[tuple[str, str], str] = {}
        self._checked = False

    def add(self, result: Result) -> None:
        self._checked |= result.solution_checked
        if not result.student or result.status != "graded":
            return
        bit = 1 << len(self._passes)
        self._passes.append(sum(case.verdict == "pass" for case in result.cases))
        for case in result.cases:
            answers = self._failing.setdefault((case.group, case.key), {})
            if case.verdict != "pass":
                answers[_answer(case)] = answers.get(_answer(case), 0) | bit
                self._expected[case.group, case.key] = case.expected

    def cases(self) -> list[Suspect]:
        """Where most strong submissions agree on another answer; and with no solution, where they all fail."""
        strong, found = self._strong(), []
        for (group, key), answers in self._failing.items() if strong.bit_count() >= _LEAST_STRONG else ():
            counts = {answer: (who & strong).bit_count() for answer, who in answers.items()}
            agreeing, answer = max(((count, answer) for answer, count in counts.items() if answer), default=(0, ""))
            if 2 * agreeing > strong.bit_count():
                found.append(Suspect(group, key, brief(self._expected[group, key], 60), answer, agreeing))
            elif not self._checked and sum(counts.values()) == strong.bit_count():
                found.append(Suspect(group, key, "", "", strong.bit_count()))
        return found

    def warning(self) -> str:
        cases, strong = self.cases(), self._strong().bit_count()
        if all(case.agreeing == strong for case in cases) and not self._checked:
            fact = f"The {strong} strongest submissions all fail the same {plural(len(cases), 'case')}."
        else:
            fact = f"Most of the {strong} strongest submissions fail the same {plural(len(cases), 'case')}."
        doubt = (
            "that the solution is right, and that the handout settles this" if self._checked else "that it was assigned"
        )
        return f"{fact} Check {doubt}. If not, add the `exclude` line to the group, and grade again."

    def exclude_lines(self) -> dict[str, str]:
        """For each group, the line of YAML that leaves its suspects out."""
        keys: dict[str, list[str]] = {}
        for case in self.cases():
            keys.setdefault(case.group, []).append(case.key)
        return {group: f"exclude: {json.dumps(some, ensure_ascii=False)}" for group, some in keys.items()}

    def _strong(self) -> int:
        best = max(self._passes, default=0)
        if best < _LEAST_BEST * len(self._failing):
            return 0
        return sum(1 << at for at, passes in enumerate(self._passes) if passes >= _STRONG * best)


def _answer(case: CaseResult) -> str:
    """What it gave in place of the expected answer. An exception that no pattern knows is an answer too."""
    if case.verdict == "wrong":
        return brief(case.actual, 200)
    return brief(answer_or_last_line(case), 200) if case.verdict in ("unreadable", "crash") else ""


def answer_or_last_line(case: CaseResult) -> str:
    """Its answer, or else the last line that it printed."""
    return case.actual or case.output.strip().rpartition("\n")[2]
