"""Brightspace: USER-ASSIGNMENT - NAME - TIME, as a folder or before " - FILE"."""

import re
import unicodedata

from lampgrade.harness.lms.columns import Roles, Shape, titled
from lampgrade.harness.lms.directory import Found, same_name
from lampgrade.harness.lms.items import Item, by_owner
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.lms.system import Claim, Hints, System
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.support.moments import time_or_none
from lampgrade.harness.support.spreadsheet import Spreadsheet, heading
from lampgrade.reports.record import Person, Student

_DATE = r"(?:\S+ \d\d?,? \d{4}|\d\d?\.? (?:de )?\S+ (?:de )?\d{4}|\d{4}-\d\d-\d\d),?"
_CLOCK = r"\d\d?[_:.]?\d\d(?:\s?[AaPp]\.?[Mm]\.?)?"
_NAME = re.compile(rf"(?P<user>\d+)-(?P<title>\d+) - (?P<name>.+?) ?- (?P<time>{_DATE} {_CLOCK})(?: ?- (?P<file>.+))?")
_INDEX = "index.html"
_COLUMN = re.compile(r"(?P<title>.*) Points Grade(?: ?<.*?MaxPoints: ?(?P<points>[\d.,]+).*>)?", re.IGNORECASE)


class Brightspace(System):
    name = "brightspace"
    keys = ("sid", "login")
    excused = ""
    delimiters = ","
    above_maximum = "Brightspace takes these only if the grade item has Can Exceed set"

    def recognised(self, items: list[Item], hints: Hints) -> set[str]:
        return {item.name for item in items if _NAME.fullmatch(item.name)}

    def claim(self, items: list[Item], hints: Hints, notes: list[str]) -> Claim:
        attempts, rest = by_owner(items, _NAME, "user", "title", "time")
        rest = [item for item in rest if item.name != _INDEX or not attempts]
        return [_submission(files) for files in attempts.values()], rest

    def shape(self, sheet: Spreadsheet, roles: Roles) -> Shape | None:
        return None if sheet.column(["endoflineindicator"]) is None else Shape(roles, titled(sheet, _COLUMN))

    def find(self, student: Student, person: Person, roster: Roster) -> Found:
        """Its own ids are in no grade file, but some sites put others beside the name."""
        parts = person.name.split(" - ")
        words = [*parts, *(word for part in parts for word in part.split() if re.search(r"\d.*\d.*\d|[^\W\d]\d", word))]
        every = [found for found in map(roster.directory.find_word, words) if found.places]
        best = [found for found in every if found.evidence != "name"] or every
        return Found({place for found in best for place in found.places}, best[0].evidence if best else "")

    def may_be_a_group(self, named: Person, listed: Person) -> bool:
        """A group's name stands before that of the member who handed in, and is no name or id of theirs."""
        own = {heading(text) for text in (listed.sid, listed.login, listed.email, listed.email.partition("@")[0])}
        before = named.name.split(" - ")[:-1]
        return any(not (same_name(part, listed.name) or heading(part) in own or part.isdecimal()) for part in before)


def _submission(files: list[tuple[re.Match[str], Item]]) -> Submission:
    entries = [
        entry for match, item in files for entry in (item.renamed(match["file"]) if match["file"] else item.contents())
    ]
    match = files[0][0]
    name, user = unicodedata.normalize("NFC", match["name"]), match["user"]
    submitted = str(time_or_none(match["time"]) or match["time"])
    student = Student(f"{name}_{user}", (Person(name=name, lms_id=user),), submitted=submitted, source="brightspace")
    return Submission(student, f"{user}-{match['title']} - {match['name']}", tuple(entries), title=match["title"])
