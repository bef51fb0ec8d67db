"""The findings of a class, gathered by bug."""

import re
from dataclasses import dataclass, field

from lampgrade.reports.finding import CAUSES, Finding
from lampgrade.reports.text import brief, line

_SUMMARY = re.compile(r"Your answers match ((?:`[^`]*`|[^`])+?)\.(?: |$)")


@dataclass(slots=True)
class CommonBug:
    """In its texts, programs stand between backquotes."""

    smallest: Finding  # the one with the shortest program
    rows: list[int] = field(default_factory=list)  # of the students who have it
    points: float = 0.0  # the most that it cost them all together

    @property
    def title(self) -> str:
        """What the bug is, or where that is not known, what it does."""
        return _name(self.smallest) or _symptom(self.smallest)

    @property
    def example(self) -> str:
        """The smallest program, unless the title has it."""
        found = self.smallest
        if not _name(found):
            return ""
        return _symptom(found) if found.program else brief(found.example, 400)

    @property
    def printed(self) -> str:
        return brief(self.smallest.printed)

    @property
    def tags(self) -> list[str]:
        return [line(tag) for tag in (self.smallest.mode, self.smallest.rule) if tag]


class CommonBugs:
    """Bugs with no name are taken to be one only if they do the same on the same program."""

    def __init__(self) -> None:
        self._bugs: dict[tuple[str, ...], CommonBug] = {}

    def add(self, row: int, found: Finding) -> None:
        name = found.bug or _name(found)
        key = (name,) if name else (found.mode, found.program, _symptom(found))
        bug = self._bugs.setdefault(key, CommonBug(found))
        if row not in bug.rows[-1:]:
            bug.rows.append(row)
        bug.points += found.points
        bug.smallest = min(bug.smallest, found, key=lambda one: (not one.program, len(one.program + one.given)))

    def ranked(self) -> list[CommonBug]:
        return sorted(self._bugs.values(), key=lambda bug: (-len(bug.rows), -bug.points))


def _name(found: Finding) -> str:
    """What diagnosis showed the bug to be, or "". The first release kept no program, and so only its message serves."""
    if summary := _SUMMARY.match(found.message) if found.bug else None:
        return brief(summary[1][0].upper() + summary[1][1:], 400)
    if found.bug or not found.program:
        return brief(found.message, 400)
    return found.topic.removesuffix(".") if found.cause in CAUSES or found.kind in ("unwritten", "state") else ""


def _symptom(found: Finding) -> str:
    asked = f"`{brief(found.program)}`" + (f", {brief(found.given)}," if found.given else "")
    does = {"crash": "crashes", "endless": "has no answer within the limits", "unwritten": "is not answered"}
    wrong = f"gives `{brief(found.actual, 100)}`" if found.actual else "goes wrong"
    right = f", but should give `{brief(found.expected, 100)}`" if found.expected else ""
    return f"{asked} {does.get(found.kind, wrong)}{right}"
