"""Confinement without namespaces: Landlock if the kernel has it, a user of its own under root, and seccomp."""

import os
import stat
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from . import confined, ownership
from .base import Start
from .errors import CannotStart
from .limits import rlimits
from .messages import Launch, Restrictions
from .view import View, real

_DEVICES = ("/dev/null", "/dev/zero", "/dev/full", "/dev/random", "/dev/urandom")


@dataclass(frozen=True)
class Fallback(confined.Confined):
    rules: tuple[tuple[str, str], ...] | None  # for Landlock, if it is used
    landlock_writes: bool
    landlock_signals: bool
    search: bool  # the program may pass through folders that only root can enter, such as /root
    why: str = ""  # it was chosen over bubblewrap

    @property
    def notes(self) -> tuple[str, ...]:
        return (self.why,) if self.why else ()

    @property
    def protections(self) -> tuple[str, ...]:
        enforced = {
            "Landlock": self.rules is not None,
            confined.READS: self.rules is not None or all(map(self._closed, self.view.secrets)),
            confined.WRITES: self.landlock_writes,
            confined.SHARED_MEMORY: self.landlock_writes and confined.may_offer_shm(self.view),
            confined.NETWORK: self.seccomp,
            confined.FILTER: self.seccomp,
            confined.SIGNALS: self.root or self.landlock_signals,
            confined.ENDED: self.root or self.landlock_signals,  # otherwise it could kill its keeper
            confined.OWN_USER: self.root,
            confined.PROCESSES: self.root,
        }
        return (*(phrase for phrase, on in enforced.items() if on), *confined.ALWAYS)

    def _launch(self, job: Start) -> Launch:
        self._chown_scratch(job)
        user = job.user
        if user and not self.search:
            self._make_reachable(job.folder)
            self._make_reachable(job.scratch)
        own = [(str(job.folder), "write"), (str(job.scratch), "write")]
        return Launch(
            argv=job.argv,
            folder=str(job.folder),
            environment=self._environment_of(job),
            rlimits=rlimits(job.limits, own_user=user is not None),
            confinement=Restrictions(
                user=user,
                landlock=None if self.rules is None else [*self.rules, *own],
                search=self.search,
                join=None,
            ),
            seccomp=self._filter(),
            wrapper=False,
        )

    def _keeper_launch(self, job: Start, joined_pid: int | None) -> Launch:
        return {**self._launch(job), "argv": []}

    def _remove_leftovers(self, user: tuple[int, int] | None) -> None:
        if user:
            ownership.remove_files_of(user, confined.SHM)

    def _make_reachable(self, folder: Path) -> None:
        for parent in real(folder).parents:
            if not (mode := parent.stat().st_mode) & stat.S_IXOTH:
                if not self._may_open(parent):
                    raise CannotStart(f"an unprivileged user cannot reach {folder}, since only root may enter {parent}")
                parent.chmod(mode | stat.S_IXOTH)

    def _may_open(self, folder: Path) -> bool:
        """Temporary folders are private by habit. Any other is private on purpose."""
        return real(Path(tempfile.gettempdir())) in folder.parents and folder not in self.view.secrets

    def _closed(self, secret: Path) -> bool:
        """Whether file permissions alone keep a program from this path, and will go on doing so."""
        for path in (secret, *secret.parents):
            with suppress(OSError):
                mode = path.stat().st_mode
                needed = stat.S_IXOTH if stat.S_ISDIR(mode) else stat.S_IROTH
                if not mode & needed and not self._may_open(path):
                    return True
        return False


def landlock_rules(view: View) -> tuple[tuple[str, str], ...]:
    holes = view.holes()
    files = (rule for root in view.roots() for rule in _around(root, holes))
    shm = [(str(confined.SHM), "files")] if confined.may_offer_shm(view) else []
    return (*files, *shm, ("/proc", "read"), *((device, "write") for device in _DEVICES))


def _around(path: Path, holes: list[Path]) -> Iterator[tuple[str, str]]:
    """Landlock can only allow, so a folder with something hidden in it is allowed entry by entry.

    It must stay listable, as Python lists site-packages. That shows the names beneath it, but no contents.
    """
    if path in holes or os.path.islink(path):
        return
    inside = [hole for hole in holes if hole.is_relative_to(path)]
    yield str(path), "list" if inside else "read"
    if inside:
        with suppress(OSError):
            for entry in list(path.iterdir()):
                yield from _around(entry, inside)
