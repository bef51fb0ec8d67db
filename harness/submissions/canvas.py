"""Canvas: flat files named NAME[_LATE]_USERID_ATTACHMENTID_FILE, or [LATE_]anon_ID_ATTACHMENTID_FILE."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence

from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.items import Item
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import Parts, is_document, show
from lampgrade.harness.submissions.wanted import matches
from lampgrade.reports.record import Person, Student

_UPLOAD = r"_(?:(?P<attachment>[1-9][0-9]{0,19})_(?P<file>.+)|(?P<entry>text|link)\.html)"
_ANONYMOUS = re.compile(r"(?P<late>LATE_)?(?P<name>anon)_(?P<user>[A-Za-z0-9]{5})" + _UPLOAD)
_NAMED = re.compile(r"(?P<name>[^ .]*?)(?P<late>_LATE|_late)?_(?P<user>[1-9][0-9]*)" + _UPLOAD)
_RENAMED = re.compile(r"(.+)-(?:[1-9][0-9]?|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})((?:\.tar)?\.\w+|)")


def claim(items: list[Item]) -> tuple[list[Submission], list[Item]]:
    """The students that Canvas's names show, and the items left over."""
    uploads = _uploads(items)
    rest = [item for item in items if item.name not in uploads]
    ours = [item for item in items if item.name in uploads]
    if all(item.is_folder for item in ours) or len(ours) < sum(not is_document(item.name) for item in rest):
        return [], items
    students = defaultdict(list)
    for item in ours:
        match = uploads[item.name]
        students[match["name"], match["user"]].append((match, item))
    return [_submission(found) for found in students.values()], rest


def _uploads(items: list[Item]) -> dict[str, re.Match[str]]:
    """An attachment has one name, so hw_1_2_alice.zip and hw_1_2_bob.zip are not one student's uploads."""
    attachments = defaultdict(list)
    for item in items:
        if match := _ANONYMOUS.fullmatch(item.name) or _NAMED.fullmatch(item.name):
            attachments[match["name"], match["user"], match["attachment"]].append((match, item))
    return {
        item.name: match
        for found in attachments.values()
        if len({item.stem for _, item in found}) == 1
        for match, item in found
    }


def _submission(found: list[tuple[re.Match[str], Item]]) -> Submission:
    """Its entries are in the order of their upload, which `restore_names` relies on."""
    found.sort(key=lambda pair: int(pair[0]["attachment"] or 0))
    newest = found[-1][0]
    name, user = unicodedata.normalize("NFC", newest["name"]), newest["user"]
    people = () if newest.re is _ANONYMOUS else (Person(name=name, lms_id=user),)
    student = Student(f"{name}_{user}", people, late=any(match["late"] for match, _ in found), source="canvas")
    entries = [entry for match, item in found if match["file"] for entry in item.renamed(match["file"])]
    notes = [
        f"The {match['entry']} entry {show((item.name,))} is not graded." for match, item in found if match["entry"]
    ]
    return Submission(student, student.id, tuple(entries), tuple(notes))


def restore_names(entries: Sequence[Entry], expected: Sequence[Parts], notes: list[str]) -> list[Entry]:
    """Undoes the renaming of resubmitted files (eval-2.ml), and keeps the newest of each."""
    uploaded = {entry.parts[0] for entry in entries}
    versions = defaultdict(list)
    for entry in entries:
        if len(entry.parts) == 1:
            versions[_original(entry.parts[0], uploaded, expected)].append(entry)
    restored = [entry for entry in entries if len(entry.parts) > 1]
    for name, (*older, newest) in versions.items():
        restored.append(newest.at((name,)))
        if older or newest.parts != (name,):
            others = f", as it is newer than {', '.join(show(entry.parts) for entry in older)}" if older else ""
            notes.append(f"Took Canvas's attachment {show(newest.parts)} for {show((name,))}{others}.")
    return restored


def _original(name: str, uploaded: set[str], expected: Sequence[Parts]) -> str:
    """A name that the assignment asks for, such as part-1.ml, is never taken for a renamed one."""
    if not (match := _RENAMED.fullmatch(name)):
        return name
    earlier = match[1] + match[2]
    if any(matches((name,), path[-1:]) and not matches((earlier,), path[-1:]) for path in expected):
        return name
    return _original(earlier, uploaded, expected) if earlier in uploaded else earlier
