"""Measures a running tree of processes."""

import sys
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import psutil


@dataclass(frozen=True)
class Usage:
    cpu: float  # seconds, with those of processes that have ended
    runnable: bool  # some thread is running, or waiting for a core or a disk
    memory: int  # resident bytes
    processes: int


def measure(keeper: int) -> Usage:
    """The usage of a keeper's descendants. The time includes that of every process it has ever reaped.

    Parents are read before their children, so one that is reaped meanwhile is missed rather than counted twice.
    """
    import psutil

    cpu, runnable, memory, processes = 0.0, False, 0, 0
    tree = []
    with suppress(psutil.Error):
        root = psutil.Process(keeper)
        times = root.cpu_times()
        cpu = times.children_user + times.children_system
        tree = root.children(recursive=True)
        runnable = _runnable(root)  # the program may be over, and the keeper waiting for a core to say so
    for process in tree:
        with suppress(psutil.Error), process.oneshot():
            times = process.cpu_times()
            cpu += times.user + times.system + times.children_user + times.children_system
            processes += process.status() != psutil.STATUS_ZOMBIE
            memory += process.memory_info().rss
            runnable = runnable or _runnable(process)
    return Usage(cpu, runnable, memory, processes)


def _runnable(process: "psutil.Process") -> bool:
    import psutil

    busy = (psutil.STATUS_RUNNING, psutil.STATUS_DISK_SLEEP)
    if sys.platform != "linux" or process.num_threads() == 1:
        return process.status() in busy
    # On Linux a process's status is only that of its first thread.
    for thread in process.threads():
        with suppress(psutil.Error):
            if psutil.Process(thread.id).status() in busy:
                return True
    return False
