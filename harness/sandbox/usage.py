"""Measures the tree of processes under a keeper."""

import os
import re
import sys
import time
from abc import ABC, abstractmethod
from collections import deque
from contextlib import suppress
from typing import NamedTuple

from . import process_tree

_MEMORY = re.compile(rb"VmHWM:\s*(\d+) kB\nVmRSS:\s*(\d+)")
_BUSY = (b"R", b"D")
_WATCHED = 16  # processes, at most, that a glance looks at

# Where the state of a process cannot be read, it is asleep if it got under this share of a core over so many samples.
_LEAST_SHARE = 0.02
_WINDOW = 8


class Usage(NamedTuple):
    cpu: float  # seconds, with those of processes that have ended
    runnable: int  # threads that are running, or waiting for a core or a disk
    memory: int  # resident bytes, now or at the peak of any one process
    processes: int


class Gauge(ABC):
    """The time includes that of every process that the keeper has ever reaped."""

    def __init__(self, keeper: int) -> None:
        self._keeper = keeper

    @abstractmethod
    def sample(self) -> Usage:
        """Parents are read before their children, so one that is reaped meanwhile is missed, not counted twice."""

    @abstractmethod
    def glance(self) -> Usage:
        """Time and memory alone, of the processes that are known already. It is cheap enough to follow every case."""

    def close(self) -> None:  # noqa: B027
        """Give up whatever it holds open."""


def gauge(keeper: int) -> Gauge:
    return _ProcGauge(keeper) if sys.platform == "linux" else _PortableGauge(keeper)


class _ProcGauge(Gauge):
    def __init__(self, keeper: int) -> None:
        super().__init__(keeper)
        self._watched: dict[int, int] = {}  # each process's open `status`
        self._other_time = 0.0  # of the processes that have ended, or that are not watched

    def sample(self) -> Usage:
        self.close()
        self._other_time, runnable, processes, resident, peak = 0.0, 0, 0, 0, 0
        cpu, ticks = 0.0, os.sysconf("SC_CLK_TCK")
        for pid in (self._keeper, *process_tree.descendants(self._keeper)):
            with suppress(OSError):
                fields = process_tree.stat_fields(f"/proc/{pid}")
                self._other_time += (int(fields[13]) + int(fields[14])) / ticks
                # The keeper counts, since the program may be over, and the keeper waiting for a core to say so.
                runnable += fields[0] in _BUSY if fields[17] == b"1" else _busy_threads(pid)
                if pid == self._keeper:
                    continue
                processes += fields[0] != b"Z"
                own = _time_of(pid) or (int(fields[11]) + int(fields[12])) / ticks
                status = self._watched[pid] = os.open(f"/proc/{pid}/status", os.O_RDONLY)
                highest, now = _memory_of(status)
                peak, resident = max(peak, highest), resident + now
                if len(self._watched) > _WATCHED:
                    os.close(self._watched.pop(pid))
                    self._other_time += own
                else:
                    cpu += own
        return Usage(cpu + self._other_time, runnable, max(peak, resident), processes)

    def glance(self) -> Usage:
        if not self._watched:
            return self.sample()
        cpu, resident, peak = self._other_time, 0, 0
        for pid, status in self._watched.items():
            highest, now = _memory_of(status)
            if not now:  # the tree has changed
                return self.sample()
            cpu, peak, resident = cpu + _time_of(pid), max(peak, highest), resident + now
        return Usage(cpu, 0, max(peak, resident), 0)

    def close(self) -> None:
        while self._watched:
            os.close(self._watched.popitem()[1])


def _time_of(pid: int) -> float:
    """From the clock that clock_getcpuclockid names, which is far finer than /proc; or 0 if it cannot be read."""
    try:
        return time.clock_gettime(~pid << 3 | 2)
    except OSError:
        return 0.0


def _memory_of(status: int) -> tuple[int, int]:
    """Resident bytes, at the peak and now."""
    try:
        text = os.pread(status, 4096, 0)
    except OSError:
        return 0, 0
    if match := _MEMORY.search(text):
        return int(match[1]) * 1024, int(match[2]) * 1024
    match = re.search(rb"VmRSS:\s*(\d+)", text)  # gVisor keeps no peak
    return 0, int(match[1]) * 1024 if match else 0


def _busy_threads(pid: int) -> int:
    busy = 0
    for thread in process_tree.threads(pid):
        with suppress(OSError):
            busy += process_tree.stat_fields(thread)[0] in _BUSY
    return busy


class _PortableGauge(Gauge):
    """On macOS a process's state says nothing of whether it sleeps, so that is judged by the time that it gets.

    That takes several samples, so an idle program gets about half a second more than its time limit.
    """

    def __init__(self, keeper: int) -> None:
        super().__init__(keeper)
        self._known: list[int] = []
        self._history: deque[tuple[float, float]] = deque(maxlen=_WINDOW)  # wall time and processor time

    def sample(self) -> Usage:
        self._known = process_tree.descendants(self._keeper)
        usage = self._read()
        self._history.append((time.monotonic(), usage.cpu))
        (began, first), (now, last) = self._history[0], self._history[-1]
        asleep = len(self._history) == _WINDOW and last - first < _LEAST_SHARE * (now - began)
        return usage._replace(runnable=int(not asleep))

    def glance(self) -> Usage:
        self._history.clear()
        self._known = self._known or process_tree.descendants(self._keeper)
        return self._read()

    def _read(self) -> Usage:
        import psutil

        cpu, memory, processes = 0.0, 0, 0
        for pid in (self._keeper, *self._known):
            with suppress(psutil.Error):
                process = psutil.Process(pid)
                times = process.cpu_times()
                cpu += times.children_user + times.children_system
                if pid != self._keeper:
                    cpu += times.user + times.system
                    resident = process.memory_info().rss
                    memory, processes = memory + resident, processes + bool(resident)
        return Usage(cpu, 0, memory, processes)
