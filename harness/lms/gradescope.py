"""Gradescope: folders named submission_NUMBER, and a YAML file that says whose each one is."""

import base64
import re
import unicodedata

import yaml

from lampgrade.harness.lms.items import Item
from lampgrade.harness.lms.system import Claim, Hints, System
from lampgrade.harness.submissions import limits
from lampgrade.harness.submissions.entries import chunks
from lampgrade.harness.submissions.errors import Refused
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show, show_all
from lampgrade.harness.support.files import decode
from lampgrade.harness.support.yaml_tree import Malformed, Node, top_pairs
from lampgrade.reports.record import Person, Student

METADATA = "submission_metadata.yml"
_FOLDER = re.compile(r"submission_[0-9]+")


class Gradescope(System):
    """It has no file of grades to take back, so its exports go with another system's roster."""

    name = "gradescope"

    def recognised(self, items: list[Item], hints: Hints) -> set[str]:
        holders = {item.name for item in items if item.is_holder}
        numbered = holders if all(map(_FOLDER.fullmatch, holders)) else set()
        return numbered | {item.name for item in items if item.name == METADATA}

    def claim(self, items: list[Item], hints: Hints, notes: list[str]) -> Claim:
        if hints.layout != self.name and not self.recognised(items, hints):
            return [], items
        folders = {item.name: item for item in items if item.is_folder}
        submissions = []
        for name, student in _students(items, notes):
            if folder := folders.pop(name, None):
                submissions.append(Submission(student, name, folder.contents()))
            else:
                note = (
                    f"{METADATA} lists {show((name,))} for {show((student.id,))}, but the download has no such folder."
                )
                notes.append(note)
                submissions.append(Submission(student, name, notes=(note,), doubt="the export lacks its folder"))
        for name in [name for name in folders if _FOLDER.fullmatch(name)]:
            submissions.append(Submission(Student(name, source="gradescope"), name, folders.pop(name).contents()))
        if nameless := [(one.origin,) for one in submissions if not one.student.people]:
            notes.append(f"No submitter is known for {show_all(nameless)}. Each is graded under its folder's name.")
        return submissions, [
            item for item in items if (item.name in folders if item.is_folder else item.name != METADATA)
        ]


def _students(items: list[Item], notes: list[str]) -> list[tuple[str, Student]]:
    """If the file is damaged, none of it is believed: a team cut short would be the wrong team."""
    file = next((item.entries[0] for item in items if item.name == METADATA and item.is_file), None)
    if file is None:
        notes.append(f"This looks like a Gradescope export, but it has no file {METADATA}.")
        return []
    try:
        text = decode(b"".join(chunks(file, limits.ReadLimit(limits.METADATA_BYTES))))
        # One record at a time, as each holds the results of every attempt and the whole would fill the memory.
        return [(_scalar(name), _student(_scalar(name), record)) for name, record in top_pairs(text)]
    except (Refused, Malformed, yaml.YAMLError, ValueError) as error:
        notes.append(f"{METADATA} cannot be read, so export it again: {' '.join(str(error).split())}")
        return []


def _student(folder: str, record: Node) -> Student:
    """The id comes from the people, since the folder's number changes when they submit again."""
    submitters = _field(record, "submitters")
    found = [
        Person(_text(one, "name"), _text(one, "email"), _text(one, "sid"))
        for one in (submitters.items if submitters and submitters.kind == "list" else [])
    ]
    people = tuple(sorted(filter(_key, found), key=_key))
    name = "+".join(map(_key, people)) or folder
    return Student(name, people, submitted=_text(record, "created_at"), source="gradescope")


def _key(person: Person) -> str:
    return person.email.lower() or person.sid or person.name


def _field(record: Node, key: str) -> Node | None:
    """Ruby writes a colon before a key that is a symbol."""
    pairs = record.pairs() if record.kind == "map" else ()
    return next((value for name, value in pairs if _scalar(name).removeprefix(":") == key), None)


def _text(record: Node, key: str) -> str:
    value = _field(record, key)
    return unicodedata.normalize("NFC", _scalar(value)) if value else ""


def _scalar(node: Node) -> str:
    """Ruby's tags mean nothing, except for !binary."""
    if node.tag.endswith("binary"):
        return base64.b64decode(node.text).decode(errors="replace").strip()
    return "" if not node.style and node.text in ("~", "null") else node.text.strip()
