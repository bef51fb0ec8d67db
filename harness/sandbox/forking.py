"""How a keeper starts a program. A keeper has one thread, so any Python is safe between fork and exec."""

import errno
import fcntl
import os
import resource
import signal
from collections.abc import Callable
from contextlib import suppress
from typing import NoReturn

from . import landlock, linux, namespaces, seccomp
from .messages import READY, UNRUNNABLE, Launch, Restrictions

_FAULTS_OF_THE_FILE = {errno.ENOENT, errno.EACCES, errno.ENOEXEC, errno.ENOTDIR, errno.ELOOP}
_IGNORED_BY_PYTHON = (signal.SIGPIPE, signal.SIGXFSZ)


def start(launch: Launch, streams: list[int], keep: Callable[[], None]) -> tuple[int | None, str | None]:
    """Starts a program in a session of its own. Returns the child, if one was made, and the failure, if any.

    `keep` is what a copy of the keeper runs.
    """
    try:
        os.chdir(launch["folder"])
        if launch["confinement"] or launch["wrapper"]:
            return _fork(launch, streams, keep)
        return _spawn(launch, streams)
    except (OSError, ValueError) as error:
        return None, str(error)
    finally:
        os.chdir("/")


def _spawn(launch: Launch, streams: list[int]) -> tuple[int | None, str | None]:
    """Takes half the time of a fork, but can only pass on soft limits, which a program could raise."""
    before = {which: resource.getrlimit(which) for which in launch["rlimits"]}
    try:
        for which, wanted in launch["rlimits"].items():
            resource.setrlimit(which, (wanted, before[which][1]))
        pid = os.posix_spawn(
            launch["argv"][0],
            launch["argv"],
            launch["environment"],
            file_actions=[(os.POSIX_SPAWN_DUP2, stream, number) for number, stream in enumerate(streams)],
            setsid=True,
            setsigdef=_IGNORED_BY_PYTHON,
        )
    except OSError as error:
        return None, _exec_failure(error)
    finally:
        for which, limits in before.items():
            resource.setrlimit(which, limits)
    return pid, None


def _fork(launch: Launch, streams: list[int], keep: Callable[[], None]) -> tuple[int, str | None]:
    reader, writer = os.pipe()
    with open(reader, "rb", buffering=0) as pipe:
        try:
            if (pid := os.fork()) == 0:
                _become(launch, streams, writer, keep)
        finally:
            os.close(writer)
        report = ""
        while more := pipe.read(4096):
            report += more.decode(errors="replace")
            if READY in report:
                return pid, None
    return pid, report or ("it ended without a message" if launch["wrapper"] else None)


def _become(launch: Launch, streams: list[int], report: int, keep: Callable[[], None]) -> NoReturn:
    """Becomes the program, or writes to `report` why it could not."""
    try:
        report = _out_of_the_way(report)
        wanted = [report, report, report, *streams] if launch["wrapper"] else streams
        if launch["wrapper"] and launch["seccomp"]:
            wanted.append(_pipe_holding(launch["seccomp"]))
        for number, descriptor in enumerate([_out_of_the_way(each) for each in wanted]):
            os.dup2(descriptor, number)
        _prepare(launch)
        if not launch["argv"]:
            _become_keeper(keep)
        try:
            os.execve(launch["argv"][0], launch["argv"], launch["environment"])
        except OSError as error:
            os.write(report, (str(error) if launch["wrapper"] else _exec_failure(error)).encode(errors="replace"))
    except Exception as error:
        os.write(report, str(error).encode(errors="replace"))
    finally:
        os._exit(127)


def _become_keeper(keep: Callable[[], None]) -> NoReturn:
    namespaces.harden()
    for number in _IGNORED_BY_PYTHON:
        signal.signal(number, signal.SIG_IGN)
    namespaces.close_from(3)
    try:
        keep()
    finally:
        os._exit(0)


def _exec_failure(error: OSError) -> str:
    return f"{UNRUNNABLE}{error.strerror}" if error.errno in _FAULTS_OF_THE_FILE else str(error)


def _pipe_holding(data: bytes) -> int:
    reader, writer = os.pipe()
    os.write(writer, data)  # it is under a page, so this cannot block
    os.close(writer)
    return reader


def _out_of_the_way(descriptor: int) -> int:
    return fcntl.fcntl(descriptor, fcntl.F_DUPFD_CLOEXEC, 10)


def _prepare(launch: Launch) -> None:
    os.setsid()
    for number in _IGNORED_BY_PYTHON:
        signal.signal(number, signal.SIG_DFL)
    with suppress(OSError):
        # If the machine runs out of memory, the kernel then kills the program rather than the grader.
        os.write(os.open("/proc/self/oom_score_adj", os.O_WRONLY), b"1000")
    if launch["confinement"]:
        _confine(launch["confinement"])
        if launch["seccomp"]:
            seccomp.load(launch["seccomp"])
    # Changing user clears this, so it comes afterwards.
    linux.prctl(linux.PR_SET_PDEATHSIG, signal.SIGKILL)
    for which, wanted in launch["rlimits"].items():
        resource.setrlimit(which, (wanted, wanted))


def _confine(confinement: Restrictions) -> None:
    linux.prctl(linux.PR_SET_NO_NEW_PRIVS, 1)
    if confinement["join"]:
        namespaces.join(confinement["join"])
    if confinement["landlock"] is not None:
        landlock.restrict(confinement["landlock"])
    if confinement["user"]:
        linux.become(*confinement["user"], search=confinement["search"])
    elif confinement["join"]:
        linux.keep_capabilities(0)  # entering a user namespace gave it all of them there
