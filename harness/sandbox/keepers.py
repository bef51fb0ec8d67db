"""The grader's keepers. Starting one costs a Python start-up, so each is used again for program after program."""

import atexit
import os
import signal
import socket
import subprocess
import sys
from abc import ABC, abstractmethod
from contextlib import suppress
from weakref import WeakSet

# Loads the keeper without this package's __init__ or site-packages' hooks: a small process forks faster.
_BOOT = """
import sys
sys.modules["sandbox"] = package = type(sys)("sandbox")
package.__path__ = [sys.argv[1]]
sys.path += sys.argv[2:]
from sandbox.keeper import main
main()
"""


class Keeper(ABC):
    """The grader's end of a keeper."""

    socket: socket.socket
    pid: int

    @abstractmethod
    def release(self) -> None:
        """Its program has ended, and it may run another."""

    @abstractmethod
    def force_end(self) -> None:
        """It is slow to end its program, which may have stopped it."""

    @abstractmethod
    def abandon(self, program: int | None) -> None:
        """It has died or is in an unknown state. End what it was running, if anything."""


class _Unconfined(Keeper):
    def __init__(self) -> None:
        self.socket, theirs = socket_pair()
        with theirs:
            self.process = subprocess.Popen(
                [sys.executable, "-I", "-S", "-c", _BOOT, os.path.dirname(__file__), *filter(os.path.isabs, sys.path)],
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                cwd="/",
                start_new_session=True,
            )
        self.pid = self.process.pid

    def release(self) -> None:
        _idle.append(self)

    def force_end(self) -> None:
        self.process.send_signal(signal.SIGCONT)

    def abandon(self, program: int | None) -> None:
        if program:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(program, signal.SIGKILL)
        self.close()

    def close(self) -> None:
        self.socket.close()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(1)


_idle: list[_Unconfined] = []
_sockets: WeakSet[socket.socket] = WeakSet()


def prepare(count: int) -> None:
    """Lets keepers that will soon be wanted start meanwhile."""
    while len(_idle) < count:
        _idle.insert(0, _Unconfined())


def take() -> Keeper:
    with suppress(IndexError):
        while (keeper := _idle.pop()).process.poll() is not None:
            keeper.close()
        return keeper
    return _Unconfined()


def socket_pair() -> tuple[socket.socket, socket.socket]:
    """Sockets that a forked worker does not keep, since its copies would hide the grader's death from a keeper."""
    pair = socket.socketpair()
    for end in pair:
        end.setblocking(True)  # whatever the default time-out is
        _sockets.add(end)
    return pair


def _forget_after_fork() -> None:
    for inherited in list(_sockets):
        inherited.close()
    for keeper in _idle:
        keeper.process.poll()  # finds that it is not this process's child
    _idle.clear()


@atexit.register
def _close_all() -> None:
    for keeper in _idle:
        keeper.socket.close()
    with suppress(KeyboardInterrupt):  # each ends by itself, now that its socket is closed
        while _idle:
            _idle.pop().close()


os.register_at_fork(after_in_child=_forget_after_fork)
