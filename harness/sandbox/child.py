"""What a keeper's child does between fork and exec. A keeper has one thread, so any Python is safe here."""

import errno
import fcntl
import os
import resource
import signal
import sys
from contextlib import suppress
from typing import NoReturn

from . import landlock, linux, seccomp
from .wire import UNRUNNABLE, Confinement, Launch

_FAULTS_OF_THE_FILE = {errno.ENOENT, errno.EACCES, errno.ENOEXEC, errno.ENOTDIR, errno.ELOOP}


def run(launch: Launch, streams: list[int], report: int) -> NoReturn:
    """Becomes the program, or writes to `report` why it could not."""
    try:
        report = _out_of_the_way(report)
        _place([report, report, report, *streams] if launch["wrapper"] else streams)
        _prepare(launch)
        try:
            os.execve(launch["argv"][0], launch["argv"], launch["environment"])
        except OSError as error:
            if launch["wrapper"] or error.errno not in _FAULTS_OF_THE_FILE:
                raise
            os.write(report, f"{UNRUNNABLE}{error.strerror}".encode())
    except Exception as error:
        os.write(report, str(error).encode(errors="replace"))
    finally:
        os._exit(127)


def _out_of_the_way(descriptor: int) -> int:
    return fcntl.fcntl(descriptor, fcntl.F_DUPFD_CLOEXEC, 10)


def _place(descriptors: list[int]) -> None:
    for number, descriptor in enumerate([_out_of_the_way(each) for each in descriptors]):
        os.dup2(descriptor, number)


def _prepare(launch: Launch) -> None:
    os.setsid()
    os.chdir(launch["folder"])
    for ignored_by_python in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(ignored_by_python, signal.SIG_DFL)
    if sys.platform == "linux":
        _die_first_when_memory_runs_out()
        if launch["confinement"]:
            _confine(launch["confinement"])
        # Changing user clears this, so it comes afterwards.
        linux.prctl(linux.PR_SET_PDEATHSIG, signal.SIGKILL)
    for which, wanted in launch["rlimits"].items():
        hard = resource.getrlimit(which)[1]
        limit = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
        resource.setrlimit(which, (limit, limit))


def _die_first_when_memory_runs_out() -> None:
    with suppress(OSError):
        os.write(os.open("/proc/self/oom_score_adj", os.O_WRONLY), b"1000")


def _confine(confinement: Confinement) -> None:
    linux.prctl(linux.PR_SET_NO_NEW_PRIVS, 1)
    if confinement["landlock"] is not None:
        landlock.restrict(confinement["landlock"])
    if confinement["user"]:
        linux.become(*confinement["user"], search=confinement["search"])
    if confinement["seccomp"]:
        seccomp.restrict()
