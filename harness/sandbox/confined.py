"""What the two confining sandboxes share."""

from collections.abc import Mapping
from dataclasses import dataclass

from . import ownership
from .base import Sandbox, Start
from .errors import CannotStart
from .view import View, real

# The phrases of `protections`.
READS = "hidden files unreadable"
WRITES = "no writes outside its own folders"
NETWORK = "no network"
SIGNALS = "cannot signal other processes"
ENDED = "no process left behind"
OWN_USER = "unprivileged user"
PROCESSES = "processes capped"
ALWAYS = ("clean environment", "memory and file size capped")


@dataclass(frozen=True)
class Confined(Sandbox):
    variables: tuple[tuple[str, str], ...]
    root: bool  # the grader is root, so each program gets a user of its own
    view: View

    def _lend(self, job: Start) -> tuple[int, int] | None:
        """Hands the job its folders, and returns the ids of its user if it has one of its own."""
        for folder in (real(job.folder), real(job.scratch)):
            for hidden in self.view.hidden:
                if hidden.is_relative_to(folder):
                    raise CannotStart(f"a program cannot be given {folder}, since {hidden} must stay hidden from it")
        return ownership.lend(job) if self.root else None

    def _environment(self) -> Mapping[str, str]:
        return dict(self.variables)

    def _environment_of(self, job: Start) -> dict[str, str]:
        return {**self._environment(), "HOME": str(job.scratch), "TMPDIR": str(job.scratch), "PWD": str(job.folder)}

    def _tidy(self, job: Start) -> None:
        if not self.root:
            ownership.unlock(job)

    def _advice(self) -> str:
        return ". If it works outside the sandbox, name its toolchain's folder as readable and let all users read it"
