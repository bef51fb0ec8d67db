"""Reads Canvas's names: NAME[_LATE]_USERID_ATTACHMENTID_FILE, or [LATE_]anon_ID_ATTACHMENTID_FILE.

A group's name may end in a number, and a file's may start with one. So team_1_501_9001_run.sh is user 501's run.sh or
user 1's 9001_run.sh, and the rest of the download has to say which.
"""

import re
from collections.abc import Collection, Iterable
from typing import NamedTuple

_UPLOAD = r"_(?:(?P<attachment>[1-9][0-9]{0,19})_(?P<file>.+)|(?P<entry>text|link)\.html)"
_ANONYMOUS = re.compile(r"(?P<late>LATE_)?anon_(?P<user>[A-Za-z0-9]{5})" + _UPLOAD)
_AFTER_NAME = re.compile(r"(?P<late>_LATE|_late)?_(?P<user>[1-9][0-9]{0,19})" + _UPLOAD)
_GROUP = re.compile(r"(team|group|grp|pair|gruppe|groupe?|groep|grupo|equipo|[eé]quipe)s?(_[0-9]{1,3})+", re.IGNORECASE)
_NEAR = 2  # Attachments are numbered in order, so those of one assignment are within this factor of each other.


class CanvasName(NamedTuple):
    name: str
    user: str
    late: bool
    attachment: int  # 0 for an entry
    file: str
    entry: str  # "text" or "link", in place of a file
    anonymous: bool = False
    rival: str = ""  # another user whom the name could mean, if nothing ruled that out


def read_names(names: Iterable[str], user_ids: Collection[str] = ()) -> dict[str, CanvasName]:
    """The names that have Canvas's form. `user_ids` are those of the class, if they are known."""
    readings = {name: found for name in names if (found := _readings(name))}
    certain = [found[0] for found in readings.values() if len(found) == 1]
    owners = {(upload.name, upload.user) for upload in certain}
    attachments = [upload.attachment for upload in certain if upload.attachment] or [0]
    lowest, highest = min(attachments) / _NEAR, max(attachments) * _NEAR

    def evidence(upload: CanvasName) -> tuple[bool, ...]:
        return (
            (upload.name, upload.user) in owners,
            upload.user in user_ids,
            _GROUP.search(upload.name) is not None and (not upload.attachment or upload.attachment > int(upload.user)),
            lowest < upload.attachment < highest,
        )

    def chosen(found: list[CanvasName]) -> CanvasName:
        best = max(map(evidence, found))
        first, *others = [upload for upload in found if evidence(upload) == best]
        rival = ""
        for other in others:
            is_group_number = len(first.user) <= 2 < len(other.user) and other.attachment > int(other.user)
            first, rival = (other, first.user) if is_group_number else (first, other.user)
        return first._replace(rival=rival)

    return {name: chosen(found) for name, found in readings.items()}


def _readings(name: str) -> list[CanvasName]:
    """The first way to split the name, and those that give more of the same run of numbers to NAME."""
    if match := _ANONYMOUS.fullmatch(name):
        return [_upload("anon", match)._replace(anonymous=True)]
    found: list[CanvasName] = []
    for gap in re.finditer("_", re.split("[ .]", name)[0]):
        if match := _AFTER_NAME.fullmatch(name, gap.start()):
            if match["late"] and not found:
                return [_upload(name[: gap.start()], match)]
            found.append(_upload(name[: gap.start()], match))
            if match["late"]:
                return found[-1:]
        elif found and not re.match(r"_[0-9]+_(LATE|late)_", name[gap.start() :]):
            break
    return found


def _upload(name: str, match: re.Match[str]) -> CanvasName:
    attachment = int(match["attachment"] or 0)
    return CanvasName(name, match["user"], bool(match["late"]), attachment, match["file"] or "", match["entry"] or "")
