"""How a copy of a keeper enters a sandbox, where it then starts program after program at no further cost."""

import fcntl
import os
import signal
from contextlib import suppress

from . import linux, seccomp

_NAMESPACES = ("mnt", "net", "ipc", "uts", "cgroup", "pid", "user")
_NS_GET_USERNS = 0xB701


def join(joined_pid: int) -> None:
    """Enters the namespaces of a process that bubblewrap started. Only a child can, so this returns in one."""
    ours = {name: os.stat(f"/proc/self/ns/{name}").st_ino for name in _NAMESPACES}
    theirs = {name: os.open(f"/proc/{joined_pid}/ns/{name}", os.O_RDONLY) for name in _NAMESPACES}
    if any(os.fstat(theirs[name]).st_ino == ours[name] for name in ("mnt", "net", "pid")):
        raise OSError("the process to join is in no sandbox")
    # Bubblewrap may make two user namespaces. The outer one owns the others, and the inner one is the program's.
    for name, namespace in (("user", fcntl.ioctl(theirs["mnt"], _NS_GET_USERNS)), *theirs.items()):
        if (identity := os.fstat(namespace).st_ino) != ours[name]:
            linux.call("setns", namespace, 0)
            ours[name] = identity
    linux.prctl(linux.PR_SET_PDEATHSIG, signal.SIGKILL)
    if child := os.fork():
        close_from(0)
        os.waitpid(child, 0)
        os._exit(0)
    os.setsid()


def harden() -> None:
    """The programs have this process's user, so it puts its memory, its files and its life out of their reach."""
    linux.prctl(linux.PR_SET_DUMPABLE, 0)
    with suppress(OSError):  # a program that then kills it loses only its own case
        seccomp.protect(os.getpid())
    signal.set_wakeup_fd(-1)


def close_from(first: int) -> None:
    """A keeper holds few descriptors, and the limit on them may be a billion."""
    os.closerange(first, 256)
