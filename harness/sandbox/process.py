"""The grader's handle on a running program."""

import select
import signal
import socket
from collections.abc import Callable, Sequence
from contextlib import suppress

from . import keepers, messages, process_tree
from .errors import CannotStart, NoProgram
from .usage import Usage, gauge

# Bubblewrap has two processes of its own, and reports death by a signal as a shell does.
# So through it, a program's own exit status from 129 to 192 reads as death by a signal.
_WRAPPER_PROCESSES = 2
_SIGNAL_BASE = 128
_PATIENCE = 0.5  # seconds for a keeper to end a program


class Process:
    """A program and all that it starts. When the program exits, the rest of its tree is ended.

    Use it from one thread at a time, and always call `end`.
    """

    def __init__(
        self,
        launch: messages.Launch,
        streams: Sequence[int],
        tidy: Callable[[], None],
        keeper: keepers.Keeper | None = None,
    ) -> None:
        self._wrapper = launch["wrapper"]
        self._tidy = tidy
        self._status: int | None = None
        self._cpu = 0.0
        self._peak = 0
        self._keeper_lost = False
        self._keeper = keeper or keepers.take()
        self._gauge = gauge(self._keeper.pid)
        self._channel, theirs = keepers.socket_pair()
        try:
            with theirs:
                socket.send_fds(self._keeper.socket, [b"."], [theirs.fileno(), *streams])
                self._keeper.socket.recv(1)  # macOS may drop a socket that is closed while on its way
            messages.send(self._channel, launch)
            self._pid, failure, self._earlier_cpu = messages.receive(self._channel)
        except BaseException:
            self._channel.close()
            self._keeper.abandon(None)
            raise
        if failure is not None:
            self.end()
            if failure.startswith(messages.UNRUNNABLE):
                raise NoProgram(failure.removeprefix(messages.UNRUNNABLE))
            raise CannotStart(f"the sandbox failed to start: {failure.strip()}")

    @property
    def exit_fd(self) -> int | None:
        """Like a pidfd, readable from the time that the program has exited. `end` closes it."""
        return self._channel.fileno() if self._channel.fileno() >= 0 else None

    def poll(self) -> int | None:
        """The exit status, negative for a signal, or None while the program runs."""
        return self.wait(0)

    def wait(self, seconds: float) -> int | None:
        if self._status is None:
            watcher = select.poll()
            watcher.register(self._channel, select.POLLIN)
            if watcher.poll(min(max(seconds, 0) * 1000, 2**31 - 1)):
                self._collect()
        return self._status

    def sample(self) -> Usage:
        """Once the program has exited, its time and its peak memory."""
        return self._own(self._gauge.sample) if self.poll() is None else Usage(self._cpu, 0, self._peak, 0)

    def glance(self) -> Usage:
        """Like `sample`, but far quicker, and only for time and memory."""
        return self._own(self._gauge.glance) if self._status is None else self.sample()

    def innermost(self) -> int:
        """The id of the last process in the chain that started the program. Raises ProcessLookupError."""
        if tree := process_tree.descendants(self._keeper.pid):
            return tree[-1]
        raise ProcessLookupError("the program has ended")

    def _own(self, measure: Callable[[], Usage]) -> Usage:
        usage = measure()
        self._cpu = max(self._cpu, usage.cpu - self._earlier_cpu)
        processes = max(usage.processes - _WRAPPER_PROCESSES, 0) if self._wrapper else usage.processes
        return Usage(self._cpu, usage.runnable, usage.memory, processes)

    def end(self) -> None:
        """Returns once no process of the tree is left."""
        if self.exit_fd is None:
            return
        if self._status is None:
            with suppress(OSError):
                self._channel.shutdown(socket.SHUT_WR)
            while self.wait(_PATIENCE) is None:
                self._keeper.force_end()
        self._channel.close()
        self._gauge.close()
        if not self._keeper_lost:
            self._keeper.release()
        self._tidy()

    def _collect(self) -> None:
        try:
            status, cpu, self._peak = messages.receive(self._channel)
        except (EOFError, ConnectionError):
            self._keeper_lost = True
            self._keeper.abandon(self._pid)
            status, cpu = -signal.SIGKILL, 0.0
        if self._wrapper and _SIGNAL_BASE < status < _SIGNAL_BASE + signal.NSIG:
            status = _SIGNAL_BASE - status
        self._status, self._cpu = status, max(self._cpu, cpu)
