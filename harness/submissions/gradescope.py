"""Gradescope: folders named submission_NUMBER, and a YAML file that says whose each one is."""

import base64
import re
import unicodedata
from collections.abc import Iterator
from itertools import takewhile
from typing import Any

import yaml

from lampgrade.harness.submissions import limits
from lampgrade.harness.submissions.entries import chunks
from lampgrade.harness.submissions.errors import Refused
from lampgrade.harness.submissions.items import Item
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show, show_all
from lampgrade.harness.support.files import decode
from lampgrade.reports.record import Person, Student

METADATA = "submission_metadata.yml"
_FOLDER = re.compile(r"submission_[0-9]+")


def is_export(items: list[Item]) -> bool:
    holders = [item for item in items if item.is_holder]
    numbered = bool(holders) and all(_FOLDER.fullmatch(item.name) for item in holders)
    return numbered or any(item.name == METADATA for item in items)


def claim(items: list[Item], notes: list[str]) -> tuple[list[Submission], list[Item]]:
    """The students of an export, and the items left over."""
    if not is_export(items):
        return [], items
    folders = {item.name: item for item in items if item.is_folder}
    submissions = []
    for name, student in _students(items, notes):
        if folder := folders.pop(name, None):
            submissions.append(Submission(student, name, folder.contents()))
        else:
            note = f"{METADATA} lists {show((name,))} for {show((student.id,))}, but the download has no such folder."
            notes.append(note)
            submissions.append(Submission(student, name, notes=(note,)))
    for name in [name for name in folders if _FOLDER.fullmatch(name)]:
        submissions.append(Submission(Student(name, source="gradescope"), name, folders.pop(name).contents()))
    if nameless := [(one.origin,) for one in submissions if not one.student.people]:
        notes.append(f"No submitter is known for {show_all(nameless)}. Each is graded under its folder's name.")
    return submissions, [item for item in items if (item.name in folders if item.is_folder else item.name != METADATA)]


def _students(items: list[Item], notes: list[str]) -> list[tuple[str, Student]]:
    """If the file is damaged, none of it is believed: a team cut short would be the wrong team."""
    file = next((item.entries[0] for item in items if item.name == METADATA and item.is_file), None)
    if file is None:
        notes.append(f"This looks like a Gradescope export, but it has no file {METADATA}.")
        return []
    try:
        text = decode(b"".join(chunks(file, limits.Allowance(limits.METADATA_BYTES))))
        return [(name, _student(name, record)) for name, record in _records(text)]
    except (Refused, yaml.YAMLError, ValueError, RecursionError) as error:
        notes.append(f"{METADATA} cannot be read, so export it again: {' '.join(str(error).split())}")
        return []


def _student(folder: str, record: object) -> Student:
    """The id comes from the people, since the folder's number changes when they submit again."""
    submitters = record.get("submitters") if isinstance(record, dict) else None
    found = [
        Person(_text(one, "name"), _text(one, "email"), _text(one, "sid"))
        for one in (submitters if isinstance(submitters, list) else [])
    ]
    people = tuple(sorted(filter(_key, found), key=_key))
    name = "+".join(map(_key, people)) or folder
    return Student(name, people, submitted=_text(record, "created_at"), source="gradescope")


def _key(person: Person) -> str:
    return person.email.lower() or person.sid or person.name


def _text(record: object, key: str) -> str:
    value = record.get(key) if isinstance(record, dict) else None
    return unicodedata.normalize("NFC", value.strip()) if isinstance(value, str) else ""


def _records(text: str) -> Iterator[tuple[str, object]]:
    """One record at a time, as each holds the results of every attempt and the whole would fill the memory."""
    events = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    for event in events:
        if isinstance(event, yaml.MappingStartEvent):
            yield from _pairs(events, {})
        elif isinstance(event, yaml.NodeEvent):
            raise ValueError("it does not map folders to their submitters")


def _pairs(events: Iterator[Any], anchors: dict[str, object]) -> Iterator[tuple[str, object]]:
    while not isinstance(event := next(events), yaml.MappingEndEvent):
        key = _value(event, events, anchors)
        yield key.strip().removeprefix(":") if isinstance(key, str) else "", _value(next(events), events, anchors)


def _value(event: Any, events: Iterator[Any], anchors: dict[str, object]) -> object:
    """Scalars stay text, so that the id 0123 is not read as octal. Ruby's tags mean nothing, except for !binary."""
    value: object
    if isinstance(event, yaml.AliasEvent):
        return anchors.get(event.anchor or "")
    if isinstance(event, yaml.MappingStartEvent):
        value = dict(_pairs(events, anchors))
    elif isinstance(event, yaml.SequenceStartEvent):
        starts = takewhile(lambda item: not isinstance(item, yaml.SequenceEndEvent), events)
        value = [_value(item, events, anchors) for item in starts]
    elif (event.tag or "").endswith("binary"):
        value = base64.b64decode(event.value).decode(errors="replace")
    else:
        value = None if not event.style and event.value in ("~", "null") else event.value
    if event.anchor:
        anchors[event.anchor] = value
    return value
