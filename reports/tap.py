"""The Test Anything Protocol, in version 13, since `prove` rejects 14."""

from collections.abc import Iterable

from lampgrade.reports.points import Point, suites
from lampgrade.reports.record import Result


def tap(results: Iterable[Result]) -> str:
    written = []
    count = 0
    for suite, points in suites(results):
        written.append("".join(_test(number, suite, point) for number, point in enumerate(points, count + 1)))
        count += len(points)
    plan = f"1..{count}" if count else "1..0 # SKIP no cases"
    return "".join([f"TAP version 13\n{plan}\n", *written])


def _test(number: int, suite: str, point: Point) -> str:
    name = f"{suite}/{point.name}".replace("\\", "\\\\").replace("#", "\\#")
    match point.outcome:
        case "passed":
            return f"ok {number} - {name}\n"
        case "skipped":
            return f"ok {number} - {name} # SKIP {point.message}\n"
        case "known":
            return f"not ok {number} - {name} # TODO {point.message}\n"
        case "failure" | "error":
            comments = "".join(f"# {text}\n" for text in (point.details or point.message).split("\n"))
            return f"not ok {number} - {name}\n{comments}"
