"""Starting a program with no confinement, and deciding whose fault it is when that fails."""

import os
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..support import scratch as scratch_folders
from .errors import CannotStart, NoProgram
from .limits import Limits, rlimits
from .messages import Launch
from .process import Process


@dataclass(frozen=True)
class Start:
    """The arguments of `Sandbox.start`, with absolute paths."""

    argv: list[str]
    folder: Path
    scratch: Path
    limits: Limits
    streams: tuple[int, ...]
    user: tuple[int, int] | None = None  # the user and group to which `folder` has been given already


@dataclass(frozen=True)
class Sandbox:
    """No confinement: the program keeps the caller's user and environment. `choose` gives a confining subclass."""

    @property
    def protections(self) -> tuple[str, ...]:
        """Short phrases for the report, of what is really enforced."""
        return ()

    @property
    def notes(self) -> tuple[str, ...]:
        """What the staff should know of how it came to be chosen."""
        return ()

    def take_scratch(self, limits: Limits) -> Path:
        """An empty folder for one start with these limits. Give it to `drop_scratch` once the program has ended."""
        return scratch_folders.make()

    def drop_scratch(self, path: Path) -> None:
        scratch_folders.remove(path)

    def start(
        self,
        argv: Sequence[str],
        *,
        folder: Path,
        scratch: Path,
        limits: Limits,
        stdin: int,
        stdout: int,
        stderr: int,
    ) -> Process:
        """Runs `argv` in `folder`. The caller keeps its descriptors, and may close them as soon as this returns.

        A confining sandbox may change the owner and permissions of all that is in `folder` and `scratch`, so `folder`
        must be a copy, and programs that run at once need a `scratch` each.

        Raises NoProgram if the program should be in `folder` and cannot be run, and CannotStart for any other failure.
        """
        folder = folder.absolute()
        name = argv[0]
        program = _locate(name, folder, self._environment())
        job = Start([program, *argv[1:]], folder, scratch.absolute(), limits, (stdin, stdout, stderr))
        try:
            return self._process(job)
        except (OSError, EOFError) as error:
            raise CannotStart(f"cannot start {name}: {str(error) or 'its keeper process ended'}") from error
        except NoProgram as error:
            if "/" not in name or not Path(os.path.normpath(program)).is_relative_to(os.path.normpath(folder)):
                raise CannotStart(f"cannot run {program}: {error}{self._advice()}") from None
            if os.statvfs(folder).f_flag & getattr(os, "ST_NOEXEC", 0):
                raise CannotStart(f"cannot run {name}: {folder} is on a file system mounted noexec") from None
            raise NoProgram(f"cannot run {name}: {error}") from None

    def _process(self, job: Start) -> Process:
        return Process(self._launch(job), job.streams, lambda: None)

    def _environment(self) -> Mapping[str, str]:
        return os.environ

    def _launch(self, job: Start) -> Launch:
        return Launch(
            argv=job.argv,
            folder=str(job.folder),
            environment={**self._environment(), "PWD": str(job.folder), "TMPDIR": str(job.scratch)},
            rlimits=rlimits(job.limits, own_user=False),
            confinement=None,
            seccomp=b"",
            wrapper=False,
        )

    def _advice(self) -> str:
        """What to add to the message about a tool that cannot be run."""
        return ""


def _locate(name: str, folder: Path, environment: Mapping[str, str]) -> str:
    if "/" in name:
        return str(folder / name)
    if found := shutil.which(name, path=environment.get("PATH")):
        return os.path.abspath(found)
    raise CannotStart(f"{name} is not on PATH; install it, or add its folder to PATH")
