"""Gives each program a user of its own when the grader is root, and that user its files.

Every start draws a fresh user id, so no two programs can signal each other or share a process limit. The group id
belongs to the submission's folder, so that a stream can still read it after another command has started there.
"""

import os
import random
import stat
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from .base import Start

# Ids that no account has, best first. The second range suits a container that maps only 65536 ids.
_SPARE_IDS = (range(0x7000_0000, 0x7800_0000), range(30_000, 60_000))


def lend(job: Start) -> tuple[int, int]:
    """Makes a job's folders and pipes over to a new user, and returns its ids."""
    ids = _spare_ids()
    uid, gid = random.SystemRandom().choice(ids), ids[job.folder.stat().st_ino % len(ids)]
    _give(job.folder, uid, gid)
    _give(job.scratch, uid, gid)
    for stream in job.streams:
        if stat.S_ISFIFO(os.fstat(stream).st_mode):
            os.fchown(stream, uid, -1)  # or the program could not open /dev/stdin
    return uid, gid


def unlock(job: Start) -> None:
    """Lets a grader that is not root remove what a program left, whatever permissions the program set."""
    for top in (job.folder, job.scratch):
        for path, status in _walk(top):
            if stat.S_ISDIR(status.st_mode) and ~status.st_mode & stat.S_IRWXU:
                with suppress(OSError):
                    os.chmod(path, status.st_mode | stat.S_IRWXU)


@cache
def _spare_ids() -> range:
    try:
        rows = [
            [int(number) for number in line.split()] for line in Path("/proc/self/uid_map").read_text().splitlines()
        ]
    except FileNotFoundError:
        return _SPARE_IDS[0]  # a kernel without user namespaces
    for ids in _SPARE_IDS:
        if any(first <= ids.start and ids.stop <= first + count for first, _, count in rows):
            return ids
    raise OSError("this container has no spare user ids")


def _give(top: Path, uid: int, gid: int) -> None:
    """The owner may write, the group may read, and others may do nothing."""
    for path, status in _walk(top):
        folder = stat.S_ISDIR(status.st_mode)
        if not folder and status.st_nlink > 1 and status.st_gid != gid:
            continue  # it has another name, perhaps outside
        mode = 0o750 if folder else 0o440 | (status.st_mode & 0o200) | (0o110 if status.st_mode & 0o100 else 0)
        if (status.st_uid, status.st_gid, stat.S_IMODE(status.st_mode)) != (uid, gid, mode):
            os.chown(path, uid, gid)
            os.chmod(path, mode)


def _walk(top: Path) -> Iterator[tuple[str, os.stat_result]]:
    """All but links, each folder before it is opened. It does not recurse, since a build chooses the depth."""
    pending = [os.path.realpath(top)]
    while pending:
        path = pending.pop()
        try:
            status = os.lstat(path)
        except OSError:
            continue
        if not stat.S_ISLNK(status.st_mode):
            yield path, status
        if stat.S_ISDIR(status.st_mode):
            with suppress(OSError):
                pending += [f"{path}/{name}" for name in os.listdir(path)]
