"""JUnit XML, as Jenkins, GitLab and GitHub's reporters read it."""

from collections import Counter
from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from lampgrade.reports.points import Outcome, Point, suites
from lampgrade.reports.record import Result


def junit(results: Iterable[Result]) -> str:
    written = []
    total: Counter[Outcome] = Counter()
    total_seconds = 0.0
    for name, points in suites(results):
        outcomes = Counter(point.outcome for point in points)
        seconds = sum(point.seconds for point in points)
        suite = Element("testsuite", {"name": name, **_totals(outcomes, seconds)})
        suite.extend([_testcase(name, point) for point in points])
        indent(suite)
        written.append(tostring(suite, encoding="unicode"))  # a suite at a time: a tree is far larger than its text
        total += outcomes
        total_seconds += seconds
    totals = " ".join(f'{key}="{value}"' for key, value in _totals(total, total_seconds).items())
    opening = f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="lampgrade" {totals}>'
    return "\n".join([opening, *written, "</testsuites>\n"])


def _totals(outcomes: Counter[Outcome], seconds: float) -> dict[str, str]:
    return {
        "tests": str(outcomes.total()),
        "failures": str(outcomes["failure"]),
        "errors": str(outcomes["error"]),
        "skipped": str(outcomes["skipped"] + outcomes["known"]),
        "time": f"{seconds:.3f}",
    }


def _testcase(suite: str, point: Point) -> Element:
    case = Element("testcase", name=point.name, classname=suite, time=f"{point.seconds:.3f}")
    if point.file:
        case.set("file", point.file)
    if point.line:
        case.set("line", str(point.line))
    if point.outcome != "passed":
        tag = "skipped" if point.outcome == "known" else point.outcome
        SubElement(case, tag, type=point.verdict, message=point.message).text = point.details
    return case
