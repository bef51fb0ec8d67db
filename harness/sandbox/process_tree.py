"""Finds the descendants of a process."""

import os
import sys
from collections import defaultdict
from contextlib import suppress


def descendants(root: int) -> list[int]:
    """Parents come before their children."""
    if sys.platform != "linux":
        return _from_psutil(root)
    table = None if os.path.exists("/proc/thread-self/children") else _whole_table()
    found = [root]
    for pid in found:
        found += _children(pid) if table is None else table.pop(pid, [])
    return found[1:]


def threads(pid: int) -> list[str]:
    """The folders of a process's threads, in /proc."""
    try:
        return [f"/proc/{pid}/task/{name}" for name in os.listdir(f"/proc/{pid}/task")]
    except OSError:
        return []


def stat_fields(folder: str) -> list[bytes]:
    """The fields of `stat` from the state on. Raises OSError if the process has gone."""
    fields = _read(f"{folder}/stat").rpartition(b")")[2].split()
    if not fields:
        raise ProcessLookupError(folder)
    return fields


def _children(pid: int) -> list[int]:
    found: list[int] = []
    for thread in threads(pid):
        with suppress(OSError):
            found += map(int, _read(f"{thread}/children").split())
    return found


def _read(path: str) -> bytes:
    descriptor, data = os.open(path, os.O_RDONLY), b""
    try:
        while more := os.read(descriptor, 4096):
            data += more
    finally:
        os.close(descriptor)
    return data


def _whole_table() -> dict[int, list[int]]:
    """For a kernel that does not list a process's children."""
    table = defaultdict(list)
    for name in filter(str.isdigit, os.listdir("/proc")):
        with suppress(OSError):
            table[int(stat_fields(f"/proc/{name}")[1])].append(int(name))
    return table


def _from_psutil(root: int) -> list[int]:
    import psutil

    try:
        return [process.pid for process in psutil.Process(root).children(recursive=True)]
    except psutil.Error:
        return []
