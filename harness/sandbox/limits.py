"""The caller enforces `Limits` by sampling. The rlimits here lie above them, and stop what is too quick to sample."""

import os
import resource
import sys
from dataclasses import dataclass

MIB = 1 << 20
GIB = 1 << 30

_CORES = os.cpu_count() or 1


@dataclass(frozen=True)
class Limits:
    memory: int = GIB
    processes: int = 64
    file_size: int = 64 * MIB


def rlimits(limits: Limits, *, own_user: bool) -> dict[int, int]:
    """The limits of a program. `own_user` says that no other program shares its user id."""
    chosen = {resource.RLIMIT_CORE: 0, resource.RLIMIT_FSIZE: limits.file_size}
    if sys.platform == "linux":
        chosen[resource.RLIMIT_DATA] = _writable_memory(limits)
        chosen[resource.RLIMIT_NPROC] = threads(limits) + (0 if own_user else _threads_of_others())
    return {which: _within_reach(which, wanted) for which, wanted in chosen.items()}


def threads(limits: Limits) -> int:
    """RLIMIT_NPROC counts threads, and runtimes start a few for each core."""
    return limits.processes + 128 + 4 * _CORES


def _within_reach(which: int, wanted: int) -> int:
    hard = resource.getrlimit(which)[1]
    return wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)


def _writable_memory(limits: Limits) -> int:
    """Unlike RLIMIT_AS, RLIMIT_DATA ignores address space that is only reserved.

    It does count writable pages that are never touched: big thread stacks, and the JVM's first heap, which is a 64th
    of the machine's memory.
    """
    machine = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return limits.memory * 3 // 2 + GIB + machine // 64


def _threads_of_others() -> int:
    """A bound on the threads that the user's other programs have, with room for those they may yet start."""
    try:
        with open("/proc/loadavg", "rb", buffering=0) as load:
            on_machine = int(load.read(200).split()[3].partition(b"/")[2])
    except (OSError, IndexError, ValueError):
        on_machine = 0
    return on_machine + 4096
