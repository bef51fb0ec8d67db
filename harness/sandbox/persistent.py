"""Confinement that is set up once for a submission's folder, and serves all the programs that are run there.

A confined keeper is one that stays inside a sandbox. It runs one program at a time. When that ends, its whole tree is
ended and its scratch folder is emptied, so the next finds what it would in a new sandbox.
"""

import os
import socket
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..support import scratch
from . import ownership
from .base import Sandbox, Start
from .confined import Confined
from .errors import CannotStart, NoProgram
from .keepers import Keeper, prepare, socket_pair
from .limits import Limits
from .messages import Launch
from .process import Process

_IDLE = ["/bin/sh", "-c", "read _"]  # keeps bubblewrap's namespaces alive until its input ends


@contextmanager
def persistently(sandbox: Sandbox, folder: Path) -> Iterator[Sandbox]:
    """The same sandbox, but quick to start many programs in `folder`, to which only they may write meanwhile.

    Use it from one thread at a time.
    """
    if not isinstance(sandbox, Confined):
        yield sandbox
        return
    persistent = _Persistent(sandbox, folder.absolute(), sandbox._chown_folder(folder.absolute()))
    try:
        yield persistent
    finally:
        for keeper in persistent.keepers.values():
            keeper.close()
        sandbox._remove_leftovers(persistent.user)


class _ConfinedKeeper(Keeper):
    def __init__(self, sandbox: Confined, folder: Path, user: tuple[int, int] | None, limits: Limits) -> None:
        self.limits, self.busy, self.alive = limits, True, True
        self._processes: list[Process] = []
        prepare(1 + sandbox.namespaces)
        with ExitStack() as cleanup, open(os.devnull, "r+b") as null:

            def start(job: Start, launch: Callable[[Start], Launch]) -> tuple[Process, socket.socket]:
                ours, theirs = map(cleanup.enter_context, socket_pair())
                with theirs:
                    job = replace(job, streams=(theirs.fileno(), null.fileno(), null.fileno()))
                    process = Process(launch(job), job.streams, lambda: None)
                cleanup.callback(process.end)
                self._processes.append(process)
                return process, ours

            # A program owns its scratch folder, but cannot put a link in its place, as it does not own the one above.
            outer = cleanup.enter_context(scratch.folder())
            outer.chmod(0o711)
            self.scratch = outer / "home"
            self.scratch.mkdir(0o700)
            job = Start(_IDLE, folder, self.scratch, limits, (), user)
            joined_pid = start(job, sandbox._launch)[0].innermost() if sandbox.namespaces else None
            self._own_process, self.socket = start(job, lambda job: sandbox._keeper_launch(job, joined_pid))
            self.pid = self._own_process.innermost()
            self._cleanup = cleanup.pop_all()

    def usable(self) -> bool:
        return self.alive and self._own_process.poll() is None

    def release(self) -> None:
        """It stays with its folder."""

    def force_end(self) -> None:
        self.abandon(None)

    def abandon(self, program: int | None) -> None:
        self.alive = False
        for process in reversed(self._processes):
            process.end()

    def close(self) -> None:
        self.alive = False
        self._cleanup.close()


@dataclass(frozen=True)
class _Persistent(Sandbox):
    sandbox: Confined
    folder: Path
    user: tuple[int, int] | None
    keepers: dict[Path, _ConfinedKeeper] = field(default_factory=dict)  # by their scratch folders
    setup_errors: list[Exception] = field(default_factory=list)

    @property
    def protections(self) -> tuple[str, ...]:
        return self.sandbox.protections

    def take_scratch(self, limits: Limits) -> Path:
        for path, keeper in list(self.keepers.items()):
            if not keeper.busy and not keeper.usable():
                self.keepers.pop(path).close()
            elif not keeper.busy and keeper.limits == limits:
                keeper.busy = True
                return path
        if not self.setup_errors:
            try:
                keeper = _ConfinedKeeper(self.sandbox, self.folder, self.user, limits)
            except (CannotStart, NoProgram, EOFError, OSError) as error:  # so each program gets a sandbox of its own
                self.setup_errors.append(error)
            else:
                self.keepers[keeper.scratch] = keeper
                return keeper.scratch
        return super().take_scratch(limits)

    def drop_scratch(self, path: Path) -> None:
        if (keeper := self.keepers.get(path)) is None:
            super().drop_scratch(path)
        elif keeper.alive and scratch.empty(path):
            keeper.busy = False
        else:
            self.keepers.pop(path).close()

    def _process(self, job: Start) -> Process:
        job = replace(job, user=self.user)
        if (keeper := self.keepers.get(job.scratch)) is None:
            return self.sandbox._process(job)
        if self.user:
            ownership.chown_new_files(job, self.user)
        launch = Launch(
            argv=job.argv,
            folder=str(job.folder),
            environment=self.sandbox._environment_of(job),
            rlimits={},
            confinement=None,
            seccomp=b"",
            wrapper=False,
        )
        return Process(launch, job.streams, lambda: None, keeper)

    def _environment(self) -> Mapping[str, str]:
        return self.sandbox._environment()

    def _advice(self) -> str:
        return self.sandbox._advice()
