"""Moodle: NAME_ID_assignsubmission_PLUGIN, as a folder or as the start of a file's name."""

import re
import unicodedata

from lampgrade.harness.lms.items import Item, by_owner
from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show
from lampgrade.reports.record import Person, Student

# The default team has no id.
NAME = re.compile(r"(?P<owner>(?P<name>.*?)(?:_(?P<id>[0-9]+))?)_assignsubmission_(?P<plugin>[a-z]+)(?:_(?P<file>.*))?")


def claim(items: list[Item]) -> tuple[list[Submission], list[Item]]:
    """The students that Moodle's names show, and the items left over."""
    students, rest = by_owner(items, NAME, "owner")
    return [_submission(owner, found) for owner, found in students.items()], rest


def _submission(owner: str, found: list[tuple[re.Match[str], Item]]) -> Submission:
    entries: list[Entry] = []
    notes = []
    for match, item in found:
        if match["plugin"] != "file":
            notes.append(f"The {match['plugin']} entry {show((item.name,))} is not graded.")
        else:
            entries += item.renamed(match["file"]) if match["file"] else item.contents()
    match = found[0][0]
    name = "" if match["name"] == "Participant" else unicodedata.normalize("NFC", match["name"])
    person = Person(name=name, lms_id=match["id"] or "")
    student = Student(unicodedata.normalize("NFC", owner), (person,), source="moodle")
    return Submission(student, owner, tuple(entries), tuple(notes))
