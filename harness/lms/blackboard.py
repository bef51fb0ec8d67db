"""Blackboard: flat files named TITLE_USERNAME_attempt_TIME_FILE, with a receipt for each attempt."""

import re
import unicodedata
from itertools import takewhile

from lampgrade.harness.lms.items import Item, by_owner
from lampgrade.harness.submissions import limits
from lampgrade.harness.submissions.entries import chunks
from lampgrade.harness.submissions.errors import BadDownload, Refused
from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show_all
from lampgrade.harness.support.files import decode
from lampgrade.reports.record import Person, Student

NAME = re.compile(r"(?P<owner>.+?_.+?)_attempt_(?P<time>\d{4}(?:-\d\d){5})(?:\.txt|_(?P<file>.+))")
_RECEIPT = re.compile(r"[^:\n]{1,20}: *(?P<name>.*?) *\((?P<login>[^()\n]+)\) *$", re.MULTILINE)


def claim(items: list[Item]) -> tuple[list[Submission], list[Item]]:
    """The students that Blackboard's names show, and the items left over."""
    owners, rest = by_owner(items, NAME, "owner")
    receipts = {owner: person for owner, found in owners.items() if (person := _receipt(owner, found))}
    title = _title(list(owners), receipts)
    people = {owner: receipts.get(owner) or Person(login=owner.removeprefix(title)) for owner in owners}
    return [_submission(owner, people[owner], found) for owner, found in owners.items()], rest


def _receipt(owner: str, found: list[tuple[re.Match[str], Item]]) -> Person | None:
    """A receipt starts with a line such as "Name: Ada Example (aexample)"."""
    for match, item in found:
        if not match["file"] and item.is_file:
            try:
                text = decode(b"".join(chunks(item.entries[0], limits.ReadLimit(limits.MB))))
            except Refused:
                continue
            if (line := _RECEIPT.match(text[:500])) and owner.endswith(f"_{line['login']}"):
                return Person(name=unicodedata.normalize("NFC", line["name"]), login=line["login"])
    return None


def _title(owners: list[str], receipts: dict[str, Person]) -> str:
    """With its last underscore. Titles and usernames may both hold underscores, but all share the title."""
    titles = {owner.removesuffix(person.login) for owner, person in receipts.items()}
    columns = zip(*(owner.split("_")[:-1] for owner in owners), strict=False)
    shared = takewhile(lambda words: len(set(words)) == 1, columns)
    title = min(titles, default="".join(f"{words[0]}_" for words in shared))
    if owners and (len(titles) > 1 or not title or not all(owner.startswith(title) for owner in owners)):
        names = show_all(((owner,) for owner in owners), most=4)
        raise BadDownload(f"These Blackboard files are of several assignments, so grade each by itself: {names}.")
    return title


def _submission(owner: str, person: Person, found: list[tuple[re.Match[str], Item]]) -> Submission:
    *earlier, last = sorted({match["time"] for match, _ in found})
    entries = [
        entry
        for match, item in found
        if match["time"] == last and match["file"]
        for entry in item.renamed(match["file"])
    ]
    time = f"{last[:10]} {last[11:].replace('-', ':')}"
    notes = (f"Took the last of {len(earlier) + 1} attempts, of {time}.",) if earlier else ()
    return Submission(
        Student(person.login, (person,), submitted=time, source="blackboard"), owner, tuple(entries), notes
    )
