"""What the two confining sandboxes share."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import ClassVar

from . import ownership, seccomp
from .base import Sandbox, Start
from .errors import CannotStart
from .messages import Launch
from .process import Process
from .view import View, real

# The phrases of `protections`.
READS = "hidden files unreadable"
WRITES = "no writes outside its own folders"
NETWORK = "no network"
FILTER = "system calls filtered"
SIGNALS = "cannot signal other processes"
ENDED = "no process left behind"
OWN_USER = "unprivileged user"
PROCESSES = "processes capped"
SHARED_MEMORY = "only /dev/shm shared"
ALWAYS = ("clean environment", "memory and file size capped")

#: Where the C library keeps semaphores, such as those of Python's multiprocessing.
SHM = Path("/dev/shm")


@cache
def may_offer_shm(view: View) -> bool:
    """Not if something that must stay hidden lies there, as when it is the temporary folder."""
    shm = real(SHM)
    return shm.is_dir() and not any(path.is_relative_to(shm) for path in view.hidden)


@dataclass(frozen=True)
class Confined(Sandbox):
    variables: tuple[tuple[str, str], ...]
    root: bool  # the grader is root, so each program gets a user of its own
    view: View
    seccomp: bool  # the system call filter can be used

    namespaces: ClassVar[bool] = False  # whether it has its own network, and a keeper enters by joining a program there

    def _keeper_launch(self, job: Start, joined_pid: int | None) -> Launch:
        """How to start a keeper inside the sandbox, which takes requests on its standard input."""
        raise NotImplementedError

    def _filter(self) -> bytes:
        return seccomp.program(own_network=self.namespaces) if self.seccomp else b""

    def _process(self, job: Start) -> Process:
        alone = job.user is None
        job = replace(job, user=job.user or self._chown_folder(job.folder))

        def tidy() -> None:
            if not self.root:
                ownership.unlock(job.folder)
                ownership.unlock(job.scratch)
            if alone:
                self._remove_leftovers(job.user)

        return Process(self._launch(job), job.streams, tidy)

    def _chown_folder(self, folder: Path) -> tuple[int, int] | None:
        """Hands a submission's folder to a user of its own, if the grader is root, and returns that user's ids."""
        self._require_no_secret(folder)
        return ownership.chown_folder(folder) if self.root else None

    def _chown_scratch(self, job: Start) -> None:
        self._require_no_secret(job.scratch)
        if job.user:
            ownership.chown_scratch(job, job.user)

    def _require_no_secret(self, folder: Path) -> None:
        inside = os.path.join(real(folder), "")
        for hidden in self.view.hidden:
            if f"{hidden}/".startswith(inside):
                raise CannotStart(f"a program cannot be given {folder}, since {hidden} must stay hidden from it")

    def _remove_leftovers(self, user: tuple[int, int] | None) -> None:
        """Removes what a user's programs, which have all ended, left outside their folders."""

    def _environment(self) -> Mapping[str, str]:
        return dict(self.variables)

    def _environment_of(self, job: Start) -> dict[str, str]:
        folders = {"HOME": str(job.scratch), "TMPDIR": str(job.scratch), "PWD": str(job.folder)}
        return {**self._environment(), **folders}

    def _advice(self) -> str:
        return ". If it works outside the sandbox, name its toolchain's folder as readable and let all users read it"
