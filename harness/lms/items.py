"""The things at the top of a download, which are what the formats give to students."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.paths import escapes, is_archive, is_litter, stem


class Item(NamedTuple):
    """A folder with the entries under it, or else one entry. Every path starts with `name`."""

    name: str
    entries: tuple[Entry, ...]
    is_folder: bool

    @property
    def is_file(self) -> bool:
        return not self.is_folder and self.entries[0].kind == "file"

    @property
    def stem(self) -> str:
        return self.name if self.is_folder else stem(self.name)

    @property
    def is_holder(self) -> bool:
        """Whether this could be one student's in a plain folder. A link counts, so that it is refused by name."""
        is_ignored = not self.is_folder and self.entries[0].kind == "ignored"
        if is_ignored or self.name.startswith(".") or escapes((self.name,)):
            return False
        return not self.is_file or is_archive(self.name)

    def contents(self) -> tuple[Entry, ...]:
        """What is in a folder, without the folder's name; or else the entry itself."""
        if not self.is_folder:
            return self.entries
        return tuple(entry.at(entry.parts[1:]) for entry in self.entries if len(entry.parts) > 1)

    def renamed(self, name: str) -> tuple[Entry, ...]:
        return tuple(entry.at((name, *entry.parts[1:])) for entry in self.entries)


def by_owner(
    items: list[Item], name: re.Pattern[str], *groups: str
) -> tuple[dict[str, list[tuple[re.Match[str], Item]]], list[Item]]:
    """The items whose names fit the pattern, by what these `groups` of it matched; and the rest."""
    owners = defaultdict(list)
    rest = []
    for item in items:
        if match := name.fullmatch(item.name):
            owners["/".join(match[group] for group in groups)].append((match, item))
        else:
            rest.append(item)
    return owners, rest


def top_items(entries: Iterable[Entry]) -> list[Item]:
    items = []
    folders = defaultdict(list)
    for entry in entries:
        name = entry.parts[0]
        if len(entry.parts) > 1 or entry.kind == "folder":
            folders[name].append(entry)
        elif not is_litter(name):
            items.append(Item(name, (entry,), is_folder=False))
    items += [Item(name, tuple(under), is_folder=True) for name, under in folders.items()]
    return sorted(items, key=lambda item: item.name)
