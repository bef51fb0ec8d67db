"""One process under test: its pipes, and the limits on its time, output, memory and processes.

A busy machine must not change a verdict, so time is not taken from the wall clock. At each tick, a program that could
run is charged the processor time that it got, and one that sleeps is charged the tick, unless it was waiting for us
to work a pipe. Memory is looked at after each reply as well, so that a peak counts whether or not a tick falls on it.
"""

import fcntl
import os
import re
import select
import signal
import sys
import termios
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.loading.implementation_spec import LimitsSpec
from lampgrade.harness.sandbox import Limits, Sandbox, Usage
from lampgrade.harness.sandbox.limits import MIB
from lampgrade.harness.support.files import printed
from lampgrade.harness.support.progress import cores
from lampgrade.reports.record import Verdict

FILE = "{file}"

_TICK = 0.05
_WORST_SLOWDOWN = 100  # past this, a program that never gets a core is timed out all the same
_NEARLY_FULL = 8_192  # bytes; a pipe that held fewer cannot have kept its writer waiting
_KEPT = 2_000  # bytes of each end of each stream
_OUT_OF_RESOURCES = re.compile(
    r"MemoryError|Out[ _]of[ _]memory|OutOfMemoryError|bad_alloc|Cannot allocate memory|memory allocation .* failed"
    r"|Resource temporarily unavailable|File too large"
)


@dataclass(frozen=True)
class Place:
    """Where and under what limits programs run."""

    folder: Path = Path()
    sandbox: Sandbox = field(default_factory=Sandbox)
    limits: LimitsSpec = field(default_factory=LimitsSpec)


class Stopped(NamedTuple):
    """Why a program gave no answer."""

    verdict: Verdict
    detail: str


#: Neither we nor a limit ended it. That may be the machine's doing, so it is tried again before it counts.
KILLED = (
    Stopped("crash", "it was killed by signal 9 (Killed)"),
    Stopped("crash", "it was killed by signal 15 (Terminated)"),
)
_KILLED_BY: dict[int | None, Stopped] = {-signal.SIGKILL: KILLED[0], -signal.SIGTERM: KILLED[1]}
ATTEMPTS = 3


class Child:
    """`program`, if given, is put in a file, whose path replaces {file} in `argv`. Always call `end`.

    With `merged`, standard error is the same pipe as standard output, and `err` stays empty.
    """

    def __init__(self, argv: Sequence[str], place: Place, program: str | None = None, merged: bool = False) -> None:
        self.limits = limits = place.limits
        self.out, self.err = bytearray(), bytearray()
        self.charged = 0.0  # seconds, in the last exchange
        self.asleep = False
        self._cpu = 0.0
        self._held_up = False  # whether it may have waited for us to work a pipe, since the last tick
        self._unsent = memoryview(b"")
        self._sending = False
        self._sandbox = place.sandbox
        wanted = Limits(limits.memory * MIB, limits.processes, limits.file_size * MIB)
        self._scratch = place.sandbox.take_scratch(wanted)
        # Its end of the input stays open here too, since only that end tells on every system how much lies unread.
        (self._its_in, self._stdin), (stdout, its_out), (stderr, its_err) = os.pipe(), os.pipe(), os.pipe()
        self._buffers = {stdout: self.out, stderr: self.err}
        try:
            if program is not None:
                file = self._scratch / "program.lp"
                with file.open("xb") as opened:
                    opened.write(program.removesuffix("\n").encode(errors="replace") + b"\n")
                argv = [word.replace(FILE, str(file)) for word in argv]
            self.process = place.sandbox.start(
                argv,
                folder=place.folder,
                scratch=self._scratch,
                limits=wanted,
                stdin=self._its_in,
                stdout=its_out,
                stderr=its_out if merged else its_err,
            )
        except BaseException:
            self._release()
            raise
        finally:
            os.close(its_out)
            os.close(its_err)
        self._poller = select.poll()
        for descriptor in (stdout, stderr, self._stdin):
            os.set_blocking(descriptor, False)
        for descriptor in (stdout, stderr, self.process.exit_fd or -1):
            self._poller.register(descriptor, select.POLLIN)

    def exchange(
        self,
        request: bytes,
        seconds: float,
        replied: Callable[[], bool] | None = None,
        startup: float = 0.0,
        further: bool = False,
    ) -> Stopped | None:
        """Send `request`, and gather output until `replied()` or the program exits; or else say which limit it met.

        With no `replied`, the input is closed after the request. The first `startup` seconds are free, for as long as
        the request lies unread. With `further`, the output and the time add to those of the last exchange.
        """
        if not further:
            self.out.clear()
            self.err.clear()
            self.charged = 0.0
        self._unsent = memoryview(bytes(self._unsent) + request if self._unsent else request)
        self._send(then_close=replied is None)
        self.asleep = self._held_up = False
        counted, starting = 0.0, startup > 0
        began = ticked = time.monotonic()
        while True:
            # What is sampled counts only if no reply came before it, so the pipes are looked at afterwards.
            usage = self.process.sample() if (now := time.monotonic()) >= ticked + _TICK else None
            exited = self._pump(0.0 if usage else ticked + _TICK - now, then_close=replied is None)
            if self._flooded():
                return Stopped("limit", f"it printed more than {self.limits.output} MiB")
            answered = replied is not None and replied()
            if answered or exited:
                usage = self.process.sample() if exited else self.process.glance()
                self.charged += min(time.monotonic() - ticked, usage.cpu - self._cpu)
                self._cpu = usage.cpu
                return self._excess(usage) or (None if answered else _KILLED_BY.get(self.process.poll()))
            if usage is None:
                continue
            cost, ticked = self._cost(usage, now - ticked), now
            self.charged += cost
            counted += 0 if starting and self.charged <= startup else cost
            starting = starting and self.unread() > 0
            if excess := self._excess(usage):
                return excess
            if counted >= seconds or now - began > _WORST_SLOWDOWN * (seconds + startup + _TICK):
                self.charged = max(self.charged, seconds)
                return Stopped("timeout", f"no answer in {seconds:.3g} s")

    def _pump(self, seconds: float, then_close: bool) -> bool:
        """Wait until a pipe is ready, and work those that are. Says whether the program has exited."""
        exited = False
        for descriptor, _ in self._poller.poll(1000 * seconds):
            if descriptor in self._buffers:
                self._receive(descriptor)
            elif descriptor == self._stdin:
                self._held_up = True
                self._send(then_close)
            else:
                exited = True
        for descriptor in list(self._buffers) if exited else ():
            while not self._flooded() and self._receive(descriptor):
                pass
        return exited

    def _cost(self, usage: Usage, elapsed: float) -> float:
        """How long the last `elapsed` seconds would have been, if the program had had the machine to itself."""
        worked = usage.cpu - self._cpu
        was_asleep, self.asleep = self.asleep, not usage.runnable and not self._held_up
        self._cpu, self._held_up = usage.cpu, False
        if not self.asleep:
            return min(elapsed, worked / max(1, min(usage.runnable, cores())))
        return elapsed if was_asleep and not worked else min(elapsed, max(worked, _TICK))

    def _excess(self, usage: Usage) -> Stopped | None:
        if usage.memory > self.limits.memory * MIB:
            return Stopped("limit", f"it used more than {self.limits.memory} MiB of memory")
        if usage.processes > self.limits.processes:
            return Stopped("limit", f"it ran more than {self.limits.processes} processes")
        return None

    def unread(self) -> int:
        """How many bytes of its requests the program has yet to read."""
        in_pipe = fcntl.ioctl(self._its_in, termios.FIONREAD, bytes(4))
        return len(self._unsent) + int.from_bytes(in_pipe, sys.byteorder)

    def failure(self) -> Stopped:
        """What to say of a program that exited with no answer."""
        status = self.process.poll() or 0
        if status == -signal.SIGXFSZ or (status and _OUT_OF_RESOURCES.search(printed(self.err[-500:]))):
            return Stopped("limit", "it ran out of memory, processes or file space")
        if status < 0:
            return Stopped("crash", f"it was killed by signal {-status} ({signal.strsignal(-status)})")
        return Stopped("crash", f"it exited with status {status}" + ("" if status else " and no answer"))

    def output(self, answer: tuple[int, int] = (0, 0)) -> str:
        """The two ends of what it printed, less the answer's part of standard output."""
        out = self.out[: answer[0]] + self.out[answer[1] :]
        return "\n".join(text for data in (out, self.err) if (text := ends_of(data).strip("\n")))

    def end(self, grace: float = 0.0) -> None:
        """End the whole tree. With `grace`, it first has that long to exit at the end of its input."""
        self._close_input()
        self.process.wait(grace)
        self.process.end()
        self._release()

    def _send(self, then_close: bool) -> None:
        with suppress(BlockingIOError):
            self._unsent = self._unsent[os.write(self._stdin, self._unsent) :]
        if self._unsent:
            self._poller.register(self._stdin, select.POLLOUT)
        elif self._sending:
            self._poller.unregister(self._stdin)
        self._sending = bool(self._unsent)
        if then_close and not self._unsent:
            self._close_input()

    def _receive(self, descriptor: int) -> bool:
        try:
            data = os.read(descriptor, 2**16)
        except BlockingIOError:
            return False
        if not data:
            self._poller.unregister(descriptor)
            os.close(descriptor)
            del self._buffers[descriptor]
            return False
        self._buffers[descriptor] += data
        self._held_up |= len(data) >= _NEARLY_FULL
        return True

    def _flooded(self) -> bool:
        return len(self.out) + len(self.err) > self.limits.output * MIB

    def _close_input(self) -> None:
        if self._stdin >= 0:
            os.close(self._stdin)
            self._stdin = -1

    def _release(self) -> None:
        self._close_input()
        while self._buffers:
            os.close(self._buffers.popitem()[0])
        os.close(self._its_in)
        self._sandbox.drop_scratch(self._scratch)


def ends_of(data: bytes | bytearray) -> str:
    if len(data) <= 2 * _KEPT:
        return printed(data)
    return f"{printed(data[:_KEPT])}\n[... {len(data) - 2 * _KEPT:,} bytes ...]\n{printed(data[-_KEPT:])}"
