"""Finds a person among others: by id, then by address or login, then by an exact name."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lampgrade.reports.record import Person

_NO_ID = ("", "n/a", "na", "none", "null", "-")


class Found(NamedTuple):
    places: set[int]  # more than one is ambiguous
    by_name: bool = False


class Directory:
    def __init__(self, people: Sequence[Person], others: Iterable[Person] = ()) -> None:
        """`others` will be looked for. At the domain that most of the class has, ada@ is the login ada."""
        self.people = people
        domains = Counter(_domain(handle) for one in (*people, *others) for handle in _handles(one) if "@" in handle)
        self._domain = max(domains, key=domains.__getitem__, default="")
        self._index: dict[tuple[str, str], set[int]] = defaultdict(set)
        for place, person in enumerate(people):
            for kind, values in self._keys(person).items():
                for value in values:
                    self._index[kind, value].add(place)

    def find(self, person: Person, same_lms: bool) -> Found:
        """With `same_lms`, the `lms_id`s on both sides are from one system, and settle the matter."""
        hits = {kind: self._look(kind, values) for kind, values in self._keys(person).items()}
        if same_lms and person.lms_id:
            return Found(hits["lms_id"])
        by_id, by_handle = hits["sid"], hits["handle"] or hits["short"]
        if by_id and not by_handle and hits["name"] and not by_id & hits["name"]:
            return Found(by_id | hits["name"])  # Students type their ids, and this is a classmate's.
        if by_id or by_handle:
            places = (by_id & by_handle) or (by_id | by_handle)
            is_contested = by_id and by_handle and not by_id & by_handle
            return Found(places if is_contested else (places & hits["name"]) or places)
        return Found({place for place in hits["name"] if not _differ(person, self.people[place])}, by_name=True)

    def find_word(self, text: str) -> Found:
        """For a folder's name or a cell, which could be any kind of id, or a name."""
        keys = self._keys(Person(name=text, email=text, sid=text, lms_id=text))
        hits = {kind: self._look(kind, values) for kind, values in keys.items()}
        places = (hits["sid"] | hits["lms_id"] | hits["handle"]) or hits["short"]
        return Found(places) if places else Found(hits["name"], by_name=True)

    def _look(self, kind: str, values: set[str]) -> set[int]:
        return {place for value in values for place in self._index.get((kind, value), ())}

    def _keys(self, person: Person) -> dict[str, set[str]]:
        handles = _handles(person)
        return {
            "lms_id": _id(person.lms_id),
            "sid": _id(person.sid),
            "handle": handles,
            "short": {handle.removesuffix(f"@{self._domain}") for handle in handles},
            "name": _spellings(person.name),
        }


def _folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().replace("’", "'").split())


def _id(text: str) -> set[str]:
    """A spreadsheet drops the zeros from 007."""
    text = _folded(text).lstrip("0")
    return set() if text in _NO_ID else {text}


def _handles(person: Person) -> set[str]:
    """Many systems use the address as the login."""
    return {text.lstrip("0") if text.isdecimal() else text for text in map(_folded, (person.email, person.login))} - {
        ""
    }


def _domain(handle: str) -> str:
    return handle.rpartition("@")[2]


def _spellings(name: str) -> set[str]:
    """The name "Example, Ada" is also "Ada Example", and "exampleada" in the names of Canvas's files."""
    surname, comma, given = _folded(name).replace("_", " ").partition(",")
    if not comma:
        return {surname} - {""}
    return {f"{given} {surname}".strip(), re.sub(r"\W", "", surname + given)} - {""}


def _differ(one: Person, other: Person) -> bool:
    """Whether two people of one name, with no id in common, have ids that would be the same if they were."""
    domains = [{_domain(handle) if "@" in handle else "" for handle in _handles(person)} for person in (one, other)]
    return bool(_id(one.sid) and _id(other.sid)) or bool(domains[0] & domains[1])


def resembles(name: str, person: Person) -> bool:
    """Whether a name from a file could be this person's, and not a group's or a stranger's."""

    def plain(text: str) -> str:
        return "".join(
            char for char in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(char)
        )

    words = [word for word in re.findall(r"[^\W\d_]+", plain(person.name)) if len(word) > 1 or not word.isascii()]
    theirs = re.findall(r"[^\W\d_]+", plain(name))
    if not name or not words:
        return True
    if " " in name:
        return not set(words).isdisjoint(theirs) or "".join(theirs) == "".join(words)
    return any(word in "".join(theirs) for word in words)  # Canvas runs the words together
