"""Gives each program a user of its own when the grader is root, and that user its files.

Each folder gets a fresh user id, so no two submissions can signal each other or share a process limit. The
group id belongs to the folder, so that a program can still read it after it has changed its owner again.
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


def chown_folder(folder: Path) -> tuple[int, int]:
    """Makes a submission's folder over to a new user, and returns its ids."""
    ids = _spare_ids()
    user = random.SystemRandom().choice(ids), ids[folder.stat().st_ino % len(ids)]
    _give(folder, *user)
    return user


def chown_scratch(job: Start, user: tuple[int, int]) -> None:
    _give(job.scratch, *user)
    _give_pipes(job, user)


def chown_new_files(job: Start, user: tuple[int, int]) -> None:
    """For a scratch folder that the user has already. No link is followed, as another program may be making some."""
    for name in os.listdir(job.scratch):
        os.lchown(f"{job.scratch}/{name}", *user)
    _give_pipes(job, user)


def remove_files_of(user: tuple[int, int], folder: Path) -> None:
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            with suppress(OSError):
                if entry.stat(follow_symlinks=False).st_uid == user[0]:
                    os.unlink(entry)


def _give_pipes(job: Start, user: tuple[int, int]) -> None:
    for stream in job.streams:
        if stat.S_ISFIFO(os.fstat(stream).st_mode):
            os.fchown(stream, user[0], -1)  # or the program could not open /dev/stdin


def unlock(folder: Path) -> list[os.stat_result]:
    """Lets a grader that is not root see and remove all that a program left, and returns the status of each thing."""
    found = []
    for path, status in () if folder.is_symlink() else _walk(folder):
        found.append(status)
        if stat.S_ISDIR(status.st_mode) and ~status.st_mode & stat.S_IRWXU:
            with suppress(OSError):
                os.chmod(path, status.st_mode | stat.S_IRWXU)
    return found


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
