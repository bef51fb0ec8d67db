"""A keeper is a small process that runs programs for the grader, one at a time.

It adopts every orphan of the program, so its descendants are exactly the program's tree. It ends them all when the
program exits or the grader hangs up, which a killed grader does too.

For each program the grader passes a socket, called the channel, and three streams. On the channel it sends a `Launch`.
The keeper replies with (pid, failure, processor time of earlier programs), and once the tree is gone with (status,
time, peak memory).
"""

import os
import resource
import select
import signal
import socket
import sys
import time
from contextlib import suppress

from . import forking, linux, messages, process_tree

# Killing the process group is nearly always enough. Only after this many seconds is the process table searched.
_GRACE = 0.02
# A program's peak memory starts at its keeper's, so one below this says nothing.
_OWN_MEMORY = 20 << 20


def main() -> None:
    if sys.platform == "linux":
        linux.prctl(linux.PR_SET_CHILD_SUBREAPER, 1)
    # A service manager that stops every process of the grader must leave the keeper time to clear up.
    for number in (signal.SIGCHLD, signal.SIGTERM, signal.SIGHUP, signal.SIGINT):
        signal.signal(number, lambda *_: None)
    signal.pthread_sigmask(signal.SIG_SETMASK, [])
    signals, wakeup = os.pipe()
    os.set_blocking(wakeup, False)
    signal.set_wakeup_fd(wakeup, warn_on_full_buffer=False)
    grader = socket.socket(fileno=0)
    while descriptors := _accept(grader):
        with socket.socket(fileno=descriptors[0]) as channel, suppress(EOFError, ConnectionError):
            _serve(channel, descriptors[1:], signals)


def _accept(grader: socket.socket) -> list[int]:
    """The next program's channel and streams, or nothing if the grader has gone."""
    try:
        descriptors = socket.recv_fds(grader, 1, 4)[1]
        grader.send(b".")
    except ConnectionError:
        return []
    for descriptor in descriptors:
        os.set_inheritable(descriptor, False)
    return descriptors


def _serve(channel: socket.socket, streams: list[int], signals: int) -> None:
    earlier = _reaped_time()
    try:
        pid, failure = forking.start(messages.receive(channel), streams, main)
    finally:
        for stream in streams:
            os.close(stream)
    tree = _Tree(pid, signals)
    try:
        messages.send(channel, (pid, failure, earlier))
        tree.watch(channel)
    finally:
        tree.end()
    messages.send(channel, (tree.status, _reaped_time() - earlier, tree.peak if tree.peak > _OWN_MEMORY else 0))


def _reaped_time() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


class _Tree:
    def __init__(self, root: int | None, signals: int) -> None:
        self.status = None if root else 127
        self.peak = 0  # resident bytes of the largest process that has ended
        self._root = root
        self._signals = signals

    def watch(self, channel: socket.socket) -> None:
        """Returns when the program exits or the grader hangs up."""
        while self._reap() and self.status is None:
            if channel.fileno() in select.select([channel.fileno(), self._signals], [], [])[0]:
                return
            os.read(self._signals, 4096)

    def end(self) -> None:
        if sys.platform != "linux" and self.status is None:
            _kill_descendants()  # nothing adopts orphans here, so they must be found while their parents live
        if self._root:
            _kill_group(self._root)
        patience = time.monotonic() + _GRACE
        while self._reap():
            if time.monotonic() > patience:
                _kill_descendants()
            if select.select([self._signals], [], [], _GRACE / 4)[0]:
                os.read(self._signals, 4096)

    def _reap(self) -> bool:
        """Collects the children that have ended, and says whether any remain."""
        try:
            while (ended := os.wait4(-1, os.WNOHANG))[0]:
                self.peak = max(self.peak, ended[2].ru_maxrss * (1 if sys.platform == "darwin" else 1024))
                if ended[0] == self._root and self.status is None:
                    self.status = os.waitstatus_to_exitcode(ended[1])
        except ChildProcessError:
            return False
        return True


def _kill_descendants() -> None:
    """Kills by group, which also catches a process that was forked during the search."""
    for pid in process_tree.descendants(os.getpid()):
        with suppress(OSError):
            if (group := os.getpgid(pid)) != os.getpgrp():
                _kill_group(group)
            os.kill(pid, signal.SIGKILL)


def _kill_group(group: int) -> None:
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(group, signal.SIGKILL)
