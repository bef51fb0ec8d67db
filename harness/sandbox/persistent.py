"""Confinement that is set up once for a submission's folder, and serves all the programs that are run there.

A cell is one sandbox with a keeper inside it. It runs one program at a time. When that ends, its whole tree is ended
and the cell's scratch folder is emptied, so the next finds what it would in a new sandbox.
"""

import os
import socket
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..support import scratch
from . import keepers, ownership
from .base import Sandbox, Start
from .confined import Confined
from .errors import CannotStart, NoProgram
from .limits import Limits
from .messages import Launch
from .process import Process

_HOLDER = ["/bin/sh", "-c", "read _"]  # keeps bubblewrap's namespaces alive until its input ends


@contextmanager
def persistently(sandbox: Sandbox, folder: Path) -> Iterator[Sandbox]:
    """The same sandbox, but quick to start many programs in `folder`, to which only they may write meanwhile.

    Use it from one thread at a time.
    """
    if not isinstance(sandbox, Confined):
        yield sandbox
        return
    persistent = _Persistent(sandbox, folder.absolute(), sandbox._lend_folder(folder.absolute()))
    try:
        yield persistent
    finally:
        for cell in persistent.cells.values():
            cell.dismiss()
        sandbox._sweep(persistent.user)


class _Cell(keepers.Keeper):
    def __init__(self, sandbox: Confined, folder: Path, user: tuple[int, int] | None, limits: Limits) -> None:
        self.limits, self.busy, self.alive = limits, True, True
        self._processes: list[Process] = []
        keepers.prepare(1 + sandbox.namespaces)
        with ExitStack() as cleanup, open(os.devnull, "r+b") as null:

            def start(job: Start, launch: Callable[[Start], Launch]) -> tuple[Process, socket.socket]:
                ours, theirs = map(cleanup.enter_context, keepers.socket_pair())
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
            job = Start(_HOLDER, folder, self.scratch, limits, (), user)
            holder = start(job, sandbox._launch)[0].innermost() if sandbox.namespaces else None
            self._resident, self.socket = start(job, lambda job: sandbox._resident(job, holder))
            self.pid = self._resident.innermost()
            self._cleanup = cleanup.pop_all()

    def usable(self) -> bool:
        return self.alive and self._resident.poll() is None

    def release(self) -> None:
        """It stays with its folder."""

    def hurry(self) -> None:
        self.abandon(None)

    def abandon(self, program: int | None) -> None:
        self.alive = False
        for process in reversed(self._processes):
            process.end()

    def dismiss(self) -> None:
        self.alive = False
        self._cleanup.close()


@dataclass(frozen=True)
class _Persistent(Sandbox):
    sandbox: Confined
    folder: Path
    user: tuple[int, int] | None
    cells: dict[Path, _Cell] = field(default_factory=dict)  # by their scratch folders
    refusals: list[Exception] = field(default_factory=list)

    @property
    def protections(self) -> tuple[str, ...]:
        return self.sandbox.protections

    def take_scratch(self, limits: Limits) -> Path:
        for path, cell in list(self.cells.items()):
            if not cell.busy and not cell.usable():
                self.cells.pop(path).dismiss()
            elif not cell.busy and cell.limits == limits:
                cell.busy = True
                return path
        if not self.refusals:
            try:
                cell = _Cell(self.sandbox, self.folder, self.user, limits)
            except (CannotStart, NoProgram, EOFError, OSError) as error:  # so each program gets a sandbox of its own
                self.refusals.append(error)
            else:
                self.cells[cell.scratch] = cell
                return cell.scratch
        return super().take_scratch(limits)

    def drop_scratch(self, path: Path) -> None:
        if (cell := self.cells.get(path)) is None:
            super().drop_scratch(path)
        elif cell.alive and scratch.empty(path):
            cell.busy = False
        else:
            self.cells.pop(path).dismiss()

    def _process(self, job: Start) -> Process:
        job = replace(job, user=self.user)
        if (cell := self.cells.get(job.scratch)) is None:
            return self.sandbox._process(job)
        if self.user:
            ownership.lend_again(job, self.user)
        launch = Launch(
            argv=job.argv,
            folder=str(job.folder),
            environment=self.sandbox._environment_of(job),
            rlimits={},
            confinement=None,
            wrapper=False,
        )
        return Process(launch, job.streams, lambda: None, cell)

    def _environment(self) -> Mapping[str, str]:
        return self.sandbox._environment()

    def _advice(self) -> str:
        return self.sandbox._advice()
