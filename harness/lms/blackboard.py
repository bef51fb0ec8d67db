"""Blackboard: flat files named TITLE_USERNAME_attempt_TIME_FILE, with a receipt for each attempt."""

import re
import unicodedata

from lampgrade.harness.lms.columns import GradeColumn, Roles, Shape, titled
from lampgrade.harness.lms.directory import Found
from lampgrade.harness.lms.items import Item, by_owner
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.lms.system import Claim, Hints, System
from lampgrade.harness.lms.titles import likely_titles, prefixes
from lampgrade.harness.submissions import limits
from lampgrade.harness.submissions.entries import Entry, chunks
from lampgrade.harness.submissions.errors import BadDownload, Refused
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show_all
from lampgrade.harness.support.files import decode
from lampgrade.harness.support.spreadsheet import Spreadsheet, read_number, tidy
from lampgrade.reports.record import Person, Student

# The word before the time is in the teacher's language: `attempt`, or `poging` in Dutch.
_NAME = r"(?P<owner>.+?_.+?)_(?P<word>%s)_(?P<time>\d{4}(?:-\d\d){5})(?:\.txt|_(?P<file>.+))"
_IN_ENGLISH, _IN_ANY_LANGUAGE = (re.compile(_NAME % word) for word in ("attempt", r"[^\W\d_]+"))
_RECEIPT = re.compile(r"[^:\n]{1,20}: *(?P<name>.*?) *\((?P<login>[^()\n]+)\) *$", re.MULTILINE)
_COLUMN = re.compile(r"(?P<title>.*?) ?\[[^\[\]:]*: ?(?P<points>[^\[\] ]*)[^\[\]]*\] ?\|(?P<id>\d+)")
_PERCENTAGE = "Blackboard may read this Percentage column as points or as percent; have it show Score, and export again"

_Files = list[tuple[re.Match[str], Item]]


class Blackboard(System):
    name = "blackboard"
    keys = ("login",)
    excused = ""
    delimiters = ","

    def recognised(self, items: list[Item], hints: Hints) -> set[str]:
        pattern = _pattern(items)
        return {item.name for item in items if pattern.fullmatch(item.name)}

    def claim(self, items: list[Item], hints: Hints, notes: list[str]) -> Claim:
        owners, rest = by_owner(items, _pattern(items), "owner")
        if not owners:
            return [], rest
        receipts = {owner: person for owner, files in owners.items() if (person := _receipt(owner, files))}
        titles = _titles(list(owners), receipts, hints)
        title, found = titles[-1], []
        for owner, files in owners.items():
            person = receipts.get(owner) or Person(login=owner[len(title) + 1 :])
            logins = " or ".join(owner[len(one) + 1 :] for one in titles)
            doubt = f"the username in `{owner}` could be {logins}" if len(owners) == 1 < len(titles) else ""
            for time in sorted({match["time"] for match, _ in files}):
                submitted = f"{time[:10]} {time[11:].replace('-', ':')}"
                student = Student(person.login, (person,), submitted=submitted, source="blackboard")
                found.append(Submission(student, owner, _entries(files, time), title=title, doubt=doubt))
        return found, rest

    def is_header(self, cells: list[str]) -> bool:
        return any(_COLUMN.fullmatch(tidy(cell)) for cell in cells)

    def shape(self, sheet: Spreadsheet, roles: Roles) -> Shape | None:
        """In every language it starts with the same four columns. A calculated column has "up to" before its points."""
        if not (columns := titled(sheet, _COLUMN)):
            return None
        if "login" not in roles and columns[0].place >= 4:
            roles = {"last": 0, "first": 1, "login": 2, "sid": 3}
        return Shape(roles, [_checked(column) for column in columns if read_number(column.points) is not None])

    def find(self, student: Student, person: Person, roster: Roster) -> Found:
        """In another system's roster, a username may be a student id."""
        found = roster.directory.find_word(person.login)
        return found if found.places else super().find(student, person, roster)


def _checked(column: GradeColumn) -> GradeColumn:
    is_unclear = "Percentage]" in column.heading and read_number(column.points) != 100
    return column._replace(doubt=_PERCENTAGE) if is_unclear else column


def _pattern(items: list[Item]) -> re.Pattern[str]:
    """A word that differs from name to name is a student's login in a plain download, and no translation."""
    words = {match["word"] for item in items if (match := _IN_ANY_LANGUAGE.fullmatch(item.name))}
    return _IN_ANY_LANGUAGE if len(words) == 1 else _IN_ENGLISH


def _entries(files: _Files, time: str) -> tuple[Entry, ...]:
    attempt = [(match["file"], item) for match, item in files if match["time"] == time and match["file"]]
    return tuple(entry for name, item in attempt for entry in item.renamed(name))


def _receipt(owner: str, files: _Files) -> Person | None:
    """A receipt starts with a line such as "Name: Ada Example (aexample)"."""
    for match, item in files:
        if not match["file"] and item.is_file:
            try:
                text = decode(b"".join(chunks(item.entries[0], limits.ReadLimit(limits.MB))))
            except Refused:
                continue
            if (line := _RECEIPT.match(text[:500])) and owner.endswith(f"_{line['login']}"):
                return Person(name=unicodedata.normalize("NFC", line["name"]), login=line["login"])
    return None


def _titles(owners: list[str], receipts: dict[str, Person], hints: Hints) -> list[str]:
    """What the title could be, with the longest last. Titles and usernames may both hold underscores."""
    stated = {owner.removesuffix(f"_{person.login}") for owner, person in receipts.items()}
    candidates = stated or prefixes(owners[0], "_")
    shared = [title for title in candidates if all(owner.startswith(f"{title}_") for owner in owners)]
    if len(stated) > 1 or not shared:
        names = show_all(((owner,) for owner in owners), most=4)
        raise BadDownload(f"These Blackboard files are of several assignments, so grade each by itself: {names}.")
    return sorted(set(likely_titles(owners, shared, hints)), key=len)
