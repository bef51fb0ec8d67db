"""Each format that results can be rendered in, by its name on the command line."""

from collections.abc import Callable, Iterable
from itertools import chain, islice

from lampgrade.harness.support.errors import BadInput
from lampgrade.reports import terminal
from lampgrade.reports.class_table import class_table
from lampgrade.reports.record import Result

FORMATS = (
    *("table", "rules", "matrix", "json", "junit", "tap", "markdown", "html"),
    *("csv", "roster", "canvas", "feedback", "failures", "gradescope"),
)


def render(name: str, results: Iterable[Result]) -> str:
    """`results` is gone through once. The format `canvas` needs more than results, and is left to `report`."""
    if name in ("junit", "tap", "markdown", "html"):
        from lampgrade.reports import html, junit, markdown, tap

        many: dict[str, Callable[[Iterable[Result]], str]] = {
            "junit": junit.junit,
            "tap": tap.tap,
            "markdown": markdown.markdown,
            "html": html.report,
        }
        return many[name](results)
    from lampgrade.reports import codec, feedback, gradebook, gradescope

    match name:
        case "csv":
            return gradebook.gradebook(results)
        case "roster":
            return gradebook.roster(results)
        case "matrix":
            return terminal.matrix(list(results)) + "\n"
        case "table":
            return _table(results) + "\n"
    one, *others = islice(results, 2)
    if others:
        raise BadInput(f"the format {name} shows one result, or the shards of one run; name just those files")
    match name:
        case "rules":
            return terminal.by_rule(one) + "\n"
        case "json":
            return codec.encode(one).decode()
        case "feedback":
            return feedback.feedback(one)
        case "failures":
            return feedback.visible_failures(one)
    return gradescope.results_json(one)


def _table(results: Iterable[Result]) -> str:
    rest = iter(results)
    first = next(rest)
    if first.student:
        return class_table(chain([first], rest))
    others = list(rest)
    return terminal.matrix([first, *others]) if others else terminal.run(first)
