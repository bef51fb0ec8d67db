"""Makes each student's id a file name that is safe on every system, and unique in the class."""

import hashlib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from msgspec import structs

from lampgrade.harness.submissions.model import Submission
from lampgrade.harness.submissions.paths import show

MAX_BYTES = 120
_UNSEEN = {"Cc", "Cf", "Zl", "Zp"}  # control and formatting characters, and line breaks
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|\Z)", re.IGNORECASE)


def safe(name: str) -> str:
    """The name itself if it is safe. Otherwise a mended one, tagged so that it does not depend on who else is there."""
    mended = "".join("_" if char in '<>:"/\\|?*' or unicodedata.category(char) in _UNSEEN else char for char in name)
    mended = mended.strip(". ")
    if _DEVICE.match(mended):
        mended = f"_{mended}"
    return name if name == mended and 0 < len(name.encode()) <= MAX_BYTES else _tagged(mended, name)


def with_unique_ids(submissions: list[Submission], notes: list[str]) -> list[Submission]:
    """Among equal ids, a folder of just that name keeps it, and the others are tagged by their name in the download.

    One student's attempts have one `origin`, and so keep one id.
    """
    groups: dict[str, dict[str, str]] = defaultdict(dict)
    for submission in submissions:
        name = safe(submission.student.id)
        groups[_folded(name)][submission.origin] = name
    taken, names = set(groups), {}
    for folded, group in groups.items():
        if len(group) > 1:
            exact = [origin for origin, name in group.items() if origin == name]
            group = {
                origin: name if [origin] == exact else _untaken(name, origin, taken) for origin, name in group.items()
            }
            each = ", ".join(f"{show((origin,))} as {name}" for origin, name in group.items())
            notes.append(f"These have the same name, and are graded separately: {each}.")
        names[folded] = group
    unique = [_with_id(one, names[_folded(safe(one.student.id))][one.origin]) for one in submissions]
    return sorted(unique, key=lambda submission: submission.student.id)


def _untaken(name: str, seed: str, taken: set[str]) -> str:
    while _folded(tagged := _tagged(name, seed)) in taken:
        seed = tagged
    taken.add(_folded(tagged))
    return tagged


class IdMaker:
    """Ids that no other row of the gradebook has."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(map(_folded, taken))

    def make(self, name: str, seed: str) -> str:
        name = safe(name)
        if _folded(name) in self._taken:
            return _untaken(name, seed, self._taken)
        self._taken.add(_folded(name))
        return name


def untagged(name: str) -> str:
    return re.sub(r"~[0-9a-f]{8}\Z", "", name)


def _tagged(name: str, seed: str) -> str:
    tag = "~" + hashlib.sha256(seed.encode()).hexdigest()[:8]
    return name.encode()[: MAX_BYTES - len(tag)].decode(errors="ignore") + tag


def _folded(name: str) -> str:
    return unicodedata.normalize("NFD", unicodedata.normalize("NFD", name).upper().casefold())


def _with_id(submission: Submission, name: str) -> Submission:
    return replace(submission, student=structs.replace(submission.student, id=name))
