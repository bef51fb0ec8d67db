"""Decides which system a download is from, by all of its names together."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from lampgrade.harness.lms import blackboard, brightspace, canvas, gradescope, moodle
from lampgrade.harness.lms.items import Item
from lampgrade.harness.submissions.errors import BadDownload
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show_all

LAYOUTS = ("auto", "plain", "gradescope", "canvas", "moodle", "blackboard", "brightspace")

Claim = Callable[[list[Item]], tuple[list[Submission], list[Item]]]

# These put a word or a date in every name. Canvas puts only two numbers, which any name may have by chance.
_MARKED = {
    "moodle": (moodle.NAME, moodle.claim),
    "blackboard": (blackboard.NAME, blackboard.claim),
    "brightspace": (brightspace.NAME, brightspace.claim),
}


class Layout(NamedTuple):
    name: str = "auto"
    canvas_ids: Collection[str] = ()  # of the people on the roster

    def fits(self, items: list[Item]) -> bool:
        """Whether these are the names of an LMS's download, and not of a folder around one."""
        return (
            (self._allows("gradescope") and gradescope.is_export(items))
            or any(self._allows(name) and _marked(name, items) for name in _MARKED)
            or (self._allows("canvas") and bool(canvas.uploads(items, named=self.name == "canvas")))
        )

    def claim(self, items: list[Item], notes: list[str]) -> tuple[list[Submission], list[Item]]:
        """The students that an LMS's names show, and the items left over."""
        claims: dict[str, Claim] = {
            "gradescope": lambda items: gradescope.claim(items, notes, named=self.name == "gradescope"),
            **{name: claim for name, (_, claim) in _MARKED.items()},
            "canvas": lambda items: canvas.claim(items, self.canvas_ids, notes, named=self.name == "canvas"),
        }
        submissions: list[Submission] = []
        for name in _order(items) if self.name == "auto" else [self.name] if self.name in claims else []:
            found, items = claims[name](items)
            submissions += found
        if not submissions and self.name in claims:
            names = show_all(((item.name,) for item in items), most=3)
            raise BadDownload(f"--layout {self.name} fits none of the names in the download, such as {names}.")
        return submissions, items

    def _allows(self, name: str) -> bool:
        return self.name in ("auto", name)


def _marked(layout: str, items: list[Item]) -> set[str]:
    return {item.name for item in items if _MARKED[layout][0].fullmatch(item.name)}


def _order(items: list[Item]) -> list[str]:
    """Of two layouts that fit the same names, the one that also fits the others comes first."""
    marked = {layout: _marked(layout, items) for layout in _MARKED}
    order = sorted(marked, key=lambda layout: -len(marked[layout]))
    theirs, canvas_names = marked[order[0]], set(canvas.uploads(items))
    if not theirs & canvas_names or canvas_names <= theirs:
        return ["gradescope", *order, "canvas"]
    if theirs < canvas_names and 2 * len(theirs) < len(canvas_names):
        return ["gradescope", "canvas", *order]
    names = show_all(((name,) for name in theirs & canvas_names), most=3)
    raise BadDownload(f"The layout is in doubt, as two fit {names}. Give --layout {order[0]} or --layout canvas.")
