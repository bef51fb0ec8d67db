"""Gradescope's results.json."""

import json
from collections import defaultdict
from collections.abc import Sequence

from lampgrade.reports.adjusted import lateness
from lampgrade.reports.feedback import cases_by_visibility, overview, short_account, terms
from lampgrade.reports.record import CaseResult, GroupResult, Result, Visibility
from lampgrade.reports.terminal import paragraphs
from lampgrade.reports.text import line


def results_json(result: Result) -> str:
    """One scored test for each group. The top-level score overrides their sum, so rounding never moves the grade."""
    document = {
        "score": result.score,
        # No score is in it, since Gradescope withholds the total while any test is hidden.
        "output": paragraphs(lateness(result), overview(result)),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "visibility": "visible",
        "stdout_visibility": "hidden",
        "tests": [] if result.status == "internal" else _tests(result),
    }
    return json.dumps(document, indent=2) + "\n"


def _tests(result: Result) -> list[dict[str, object]]:
    """A case that is more secret than its group goes in a test of its own visibility, which has no score."""
    buckets: dict[tuple[str, Visibility], list[CaseResult]] = defaultdict(list)
    for visibility, cases in cases_by_visibility(result).items():
        for case in cases:
            buckets[case.group, visibility].append(case)
    tests = [_scored(group, buckets.pop((group.name, group.visibility), [])) for group in result.groups]
    tests += [_test(name or "Cases", visibility, cases) for (name, visibility), cases in buckets.items()]
    return [{"number": str(number), **test} for number, test in enumerate(tests, 1)]


def _scored(group: GroupResult, cases: Sequence[CaseResult]) -> dict[str, object]:
    name = f"{group.name} ({', '.join(terms(group))})" if terms(group) else group.name
    return {
        **_test(name, group.visibility, cases),
        "score": round(group.score, 2),
        "max_score": 0 if group.extra_credit else round(group.max_score, 2),
        "status": "passed" if group.score >= group.max_score else "failed",
    }


def _test(name: str, visibility: Visibility, cases: Sequence[CaseResult]) -> dict[str, object]:
    return {
        "name": line(name),
        "status": "passed" if all(case.earned >= case.points for case in cases) else "failed",
        "output": short_account(cases),
        "output_format": "text",
        "visibility": visibility,
    }
