"""Tells a folder that wraps the whole class from the folder of a class's only student."""

import re
from pathlib import Path

from lampgrade.harness.submissions import limits
from lampgrade.harness.submissions.archives import members
from lampgrade.harness.submissions.errors import Refused
from lampgrade.harness.submissions.items import Item, top_items
from lampgrade.harness.submissions.layouts import Layout
from lampgrade.harness.submissions.limits import ReadLimit
from lampgrade.harness.submissions.paths import is_document

_PROJECT_FOLDER = re.compile(
    r"src|source|lib|bin|app|include|tests?|docs?|examples?|scripts|build|backup|old|part[-_ ]?[0-9]", re.IGNORECASE
)


def unwrap(items: list[Item], name: str, work: Path, budget: ReadLimit, layout: Layout) -> list[list[Item]]:
    """The levels from `items` down to the class. All but the last hold one wrapper, and perhaps stray files."""
    levels, depth = [items], 1
    while len(levels) <= limits.NESTING and not layout.fits(levels[-1]):
        holders = [item for item in levels[-1] if item.is_holder]
        if len(holders) != 1 or not (holders[0].is_folder or holders[0].is_file):
            break
        lone = holders[0]
        try:
            inner = top_items(members(lone.entries[0], work, budget) if lone.is_file else lone.contents())
        except Refused:
            break
        levels.append(inner)
        named_as_class = lone.stem == name or "submissions" in lone.name.lower()
        if layout.fits(inner) or _is_class(inner, named_as_class):
            depth = len(levels)
        elif _program_files(inner):
            break
    return levels[:depth]


def is_project(items: list[Item]) -> bool:
    """Whether the folders are named as the parts of one program are."""
    holders = [item for item in items if item.is_holder]
    usual = sum(_PROJECT_FOLDER.fullmatch(item.stem) is not None for item in holders)
    return usual > 0 and 3 * usual >= len(holders)


def _is_class(items: list[Item], named_as_class: bool) -> bool:
    holders = sum(item.is_holder for item in items)
    if is_project(items):
        return False
    if named_as_class:
        return holders > _program_files(items)
    # A class may have a grading script beside its students, but far more students than scripts.
    signs_of_project = _program_files(items) + any(item.name == ".git" for item in items)
    return holders >= 2 + 2 * signs_of_project


def _program_files(items: list[Item]) -> int:
    return sum(item.is_file and not item.is_holder and not is_document(item.name) for item in items)
