"""Cases that every otherwise strong submission fails. Where no solution vouches for them, the case may be at fault."""

from lampgrade.reports.record import Result
from lampgrade.reports.text import plural

_STRONG = 0.8  # of the cases that the best submission passes
_LEAST_BEST = 1 / 3  # of all cases; where even the best passes fewer, nobody is strong
_LEAST_STRONG = 2


class Suspects:
    """A case is known by its group and key, and a submission by two sets of their numbers, as the bits of integers."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, str], int] = {}
        self._runs: list[tuple[int, int]] = []  # passed, failed
        self._checked = False

    def add(self, result: Result) -> None:
        self._checked |= result.solution_checked
        if result.student and result.status == "graded":
            passed = failed = 0
            for case in result.cases:
                bit = 1 << self._numbers.setdefault((case.group, case.key), len(self._numbers))
                passed, failed = (passed | bit, failed) if case.verdict == "pass" else (passed, failed | bit)
            self._runs.append((passed, failed))

    def cases(self) -> list[tuple[str, str]]:
        """The group and key of each."""
        strong = self._strong()
        common = -1 if len(strong) >= _LEAST_STRONG and not self._checked else 0
        for failed in strong:
            common &= failed
        return [case for case, number in self._numbers.items() if common >> number & 1]

    def warning(self) -> str:
        return (
            f"The {len(self._strong())} strongest submissions all fail the same {plural(len(self.cases()), 'case')}. "
            "Check that the assignment asked for this, or give it a `solution`."
        )

    def _strong(self) -> list[int]:
        best = max((passed.bit_count() for passed, _ in self._runs), default=0)
        if best < _LEAST_BEST * len(self._numbers):
            return []
        return [failed for passed, failed in self._runs if passed.bit_count() >= _STRONG * best]
