"""The grader's keepers. Starting one costs a Python start-up, so each is used again for program after program."""

import atexit
import os
import socket
import subprocess
import sys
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


class Keeper:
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

    def dismiss(self) -> None:
        self.socket.close()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(1)


_idle: list[Keeper] = []
_sockets: WeakSet[socket.socket] = WeakSet()


def take() -> Keeper:
    with suppress(IndexError):
        while (keeper := _idle.pop()).process.poll() is not None:
            keeper.dismiss()
        return keeper
    return Keeper()


def give_back(keeper: Keeper) -> None:
    _idle.append(keeper)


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
def _dismiss_all() -> None:
    for keeper in _idle:
        keeper.socket.close()
    while _idle:
        _idle.pop().dismiss()


os.register_at_fork(after_in_child=_forget_after_fork)
