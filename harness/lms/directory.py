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
    evidence: str = ""  # such as "id" or "name"


class Directory:
    def __init__(self, people: Sequence[Person], domain: str = "") -> None:
        self.people = people
        self._domain = domain or _usual_domain(people)
        self._index: dict[tuple[str, str], set[int]] = defaultdict(set)
        for place, person in enumerate(people):
            for kind, values in self._keys(person).items():
                for value in values:
                    self._index[kind, value].add(place)

    def find(self, person: Person, same_lms: bool) -> Found:
        """With `same_lms`, the `lms_id`s on both sides are from one system, and settle the matter."""
        hits = {kind: self._look(kind, values) for kind, values in self._keys(person).items()}
        if same_lms and person.lms_id:
            return Found(hits["lms_id"], "id")
        by_id, by_handle = hits["sid"], hits["handle"] or hits["short"]
        if by_id and not by_handle and hits["name"] and not by_id & hits["name"]:
            return Found(by_id | hits["name"], "id")  # Students type their ids, and this is a classmate's.
        if by_id or by_handle:
            places = (by_id & by_handle) or (by_id | by_handle)
            is_contested = by_id and by_handle and not by_id & by_handle
            return Found(
                places if is_contested else (places & hits["name"]) or places, "id" if by_id else "address or login"
            )
        return Found({place for place in hits["name"] if not _differ(person, self.people[place])}, "name")

    def find_word(self, text: str) -> Found:
        """For a folder's name or a cell, which could be any kind of id, or a name."""
        keys = self._keys(Person(name=text, email=text, sid=text, lms_id=text))
        hits = {kind: self._look(kind, values) for kind, values in keys.items()}
        places = (hits["sid"] | hits["lms_id"] | hits["handle"]) or hits["short"]
        if not places:
            return Found(hits["name"], "name")
        return Found(places, "id" if hits["sid"] | hits["lms_id"] else "address or login")

    def has_id(self, text: str) -> bool:
        found = self.find_word(text)
        return bool(found.places) and found.evidence != "name"

    def expecting(self, others: Iterable[Person]) -> "Directory":
        """For a list of logins, in which addresses will be looked for."""
        return Directory(self.people, _usual_domain([*self.people, *others]))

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


def _usual_domain(people: Iterable[Person]) -> str:
    """At the domain that most of the class has, ada@ is the login ada."""
    domains = Counter(_domain(handle) for one in people for handle in _handles(one) if "@" in handle)
    return max(sorted(domains), key=domains.__getitem__, default="")


def same_name(one: str, other: str) -> bool:
    """Whether these are one whole name, apart from accents and spaces, and from whether the surname comes first.

    That is enough to bear out an id, but not to find anyone.
    """
    first, second = (
        "".join(char for char in unicodedata.normalize("NFKD", name.casefold()) if char.isalnum())
        for name in (one, other)
    )
    return bool(first) and len(first) == len(second) and first in second + second
