"""Brightspace: USER-FOLDER - NAME - TIME, as a folder or before " - FILE"."""

import re
import unicodedata
from datetime import datetime

from lampgrade.harness.lms.items import Item, by_owner
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show_all
from lampgrade.harness.support.moments import time_or_none
from lampgrade.reports.record import Person, Student

_DATE = r"(?:\S+ \d\d?,? \d{4}|\d\d?\.? (?:de )?\S+ (?:de )?\d{4}|\d{4}-\d\d-\d\d),?"
_CLOCK = r"\d\d?[_:.]?\d\d(?:\s?[AaPp]\.?[Mm]\.?)?"
NAME = re.compile(rf"(?P<user>\d+)-\d+ - (?P<name>.+?) ?- (?P<time>{_DATE} {_CLOCK})(?: ?- (?P<file>.+))?")
_INDEX = "index.html"


def claim(items: list[Item]) -> tuple[list[Submission], list[Item]]:
    """The students that Brightspace's names show, and the items left over."""
    users, rest = by_owner(items, NAME, "user")
    return [_submission(found) for found in users.values()], [item for item in rest if item.name != _INDEX or not users]


def _submission(found: list[tuple[re.Match[str], Item]]) -> Submission:
    times = {match["time"]: time_or_none(match["time"]) for match, _ in found}
    last = max(times, key=lambda text: times[text] or datetime.min)
    attempt = [(match, item) for match, item in found if match["time"] == last]
    entries = [
        entry
        for match, item in attempt
        for entry in (item.renamed(match["file"]) if match["file"] else item.contents())
    ]
    newest, item = attempt[0]
    name = unicodedata.normalize("NFC", newest["name"])
    person = Person(name=name, lms_id=newest["user"])
    student = Student(f"{name}_{newest['user']}", (person,), submitted=str(times[last] or ""), source="brightspace")
    if len(times) == 1:
        return Submission(student, item.name, tuple(entries))
    if None in times.values():
        doubt = (
            f"Cannot tell which of these attempts is the last: {show_all((time,) for time in times)}. Keep only one."
        )
        return Submission(student, item.name, refusal=doubt)
    return Submission(student, item.name, tuple(entries), (f"Took the last of {len(times)} attempts, of {last}.",))
