"""Cuts names of the form TITLE_LOGIN, where both the title and the login may hold the separator."""

from collections import Counter
from collections.abc import Collection

from lampgrade.harness.lms.system import Hints
from lampgrade.harness.support.spreadsheet import heading


def prefixes(name: str, separator: str) -> list[str]:
    """Each title that the name could start with, shortest first."""
    return [name[:place] for place, char in enumerate(name[:-1]) if char == separator and place]


def likely_titles(names: Collection[str], candidates: list[str], hints: Hints) -> list[str]:
    """The candidates that leave the most logins of the roster, or that the assignment is called. One is a sure answer.

    A lone name that those two tests cut in different places gives both.
    """
    hits = Counter(
        title
        for title in candidates
        for name in names
        if hints.roster and name.startswith(title) and hints.roster.directory.has_id(name[len(title) + 1 :])
    )
    by_roster = [title for title in hits if hits[title] == max(hits.values())]
    by_name = [title for title in candidates if heading(title) in map(heading, hints.titles)]
    if agreed := [title for title in by_roster if title in by_name]:
        return agreed
    return (by_roster + by_name if len(names) == 1 else by_roster) or candidates
