"""Confinement by namespaces: the program sees a file system, a network and a process table of its own."""

import itertools
import os
import re
import resource
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from . import confined
from .base import Start
from .errors import CannotStart, NoProgram
from .limits import rlimits
from .messages import Launch, Restrictions
from .view import View

# The last step inside the sandbox. It tells a failed sandbox from a failed program, in the words of messages.py.
_LAUNCHER = r"""
cd "$1" || exit
for file in "$2" "$3"; do
    [ -e "$file" ] || { printf '\1%s: No such file or directory' "$file" >&2; exit; }
    [ -f "$file" ] && [ -x "$file" ] || { printf '\1%s: Permission denied' "$file" >&2; exit; }
done
shift 2
unset OLDPWD
printf '\0' >&2
exec "$@" <&3 >&4 2>&5 3<&- 4>&- 5>&-
"""
_NAMESPACES = ("--unshare-pid", "--unshare-net", "--unshare-ipc", "--unshare-uts", "--unshare-cgroup-try")


@dataclass(frozen=True)
class Bubblewrap(confined.Confined):
    namespaces = True

    @property
    def protections(self) -> tuple[str, ...]:
        return (
            *("bubblewrap", confined.READS, confined.WRITES, confined.NETWORK, confined.SIGNALS, confined.ENDED),
            *([confined.FILTER] if self.seccomp else []),
            *([confined.OWN_USER] if self.root else []),
            *([confined.PROCESSES] if self.root or _counts_processes_by_namespace() else []),
            *confined.ALWAYS,
        )

    def _launch(self, job: Start) -> Launch:
        interpreter = _interpreter(job.argv[0])
        self._chown_scratch(job)
        user = job.user
        limits = rlimits(job.limits, own_user=user is not None)
        if user:
            # In a user namespace the program would still be root to the kernel, so it changes user for real.
            options = ["--cap-drop", "ALL", "--cap-add", "CAP_SETUID", "--cap-add", "CAP_SETGID"]
            inside = [_tool("setpriv"), f"--reuid={user[0]}", f"--regid={user[1]}", "--clear-groups", "--inh-caps=-all"]
        else:
            options = ["--unshare-user"]
            # Set inside the user namespace, the limit counts only this program's processes.
            cap = rlimits(job.limits, own_user=True)[resource.RLIMIT_NPROC]
            inside = [_tool("prlimit"), f"--nproc={cap}"] if _counts_processes_by_namespace() else []
        options += ["--seccomp", "6"] if self.seccomp else []
        return Launch(
            argv=[
                *(_tool("bwrap"), "--die-with-parent", *_NAMESPACES, *options, *self._mounts(job), "--chdir", "/"),
                *("--", *inside, "/bin/sh", "-c", _LAUNCHER, "sandbox", str(job.folder), interpreter, *job.argv),
            ],
            folder="/",
            environment=self._environment_of(job),
            rlimits=limits,
            confinement=None,
            seccomp=self._filter(),
            wrapper=True,
        )

    def _keeper_launch(self, job: Start, joined_pid: int | None) -> Launch:
        assert joined_pid
        return Launch(
            argv=[],
            folder="/",
            environment={},
            rlimits=rlimits(job.limits, own_user=self.root or _counts_processes_by_namespace()),
            confinement=Restrictions(user=job.user, landlock=None, search=False, join=joined_pid),
            seccomp=self._filter(),
            wrapper=False,
        )

    def _mounts(self, job: Start) -> Iterator[str]:
        shared, holes = _layout(self.view)
        folder, scratch = map(os.path.realpath, (job.folder, job.scratch))
        steps = {**shared, **{path: ("--bind", path, path) for path in (folder, scratch)}}
        steps.update(_link_steps(self.view.missing_links([job.folder, job.scratch])))
        if confined.may_offer_shm(self.view):
            steps[str(confined.SHM)] = ("--bind", scratch, str(confined.SHM))
        masks = [hole for hole in holes if os.path.isdir(hole)]
        for hole in holes:
            if os.path.exists(hole):
                steps[hole] = ("--tmpfs", hole) if hole in masks else ("--ro-bind", os.devnull, hole)
        made = {""}
        for path in sorted(steps):
            # Left to itself, bubblewrap makes parents that only root may enter.
            for parent in itertools.accumulate(path.split("/")[:-1], "{}/{}".format):
                if parent not in made:
                    made.add(parent)
                    yield from ("--dir", parent)
            made.add(path)
            yield from steps[path]
        for filler in (*masks, "/dev", "/"):
            yield from ("--remount-ro", filler)


@cache
def _layout(view: View) -> tuple[dict[str, tuple[str, ...]], list[str]]:
    """The steps that every start shares, by the path that each makes; and the hidden paths to cover."""
    steps: dict[str, tuple[str, ...]] = {"/proc": ("--proc", "/proc"), "/dev": ("--dev", "/dev")}
    steps.update({root: ("--ro-bind-try", root, root) for root in map(str, view.roots())})
    steps.update(_link_steps(view.links))
    return steps, list(map(str, view.holes()))


def _link_steps(links: frozenset[tuple[Path, str]]) -> dict[str, tuple[str, ...]]:
    return {str(link): ("--symlink", target, str(link)) for link, target in links}


def _interpreter(program: str) -> str:
    """The file that the kernel would load to run a program. A shell cannot report this failing, so it looks first."""
    if not (os.path.isfile(program) and os.access(program, os.R_OK | os.X_OK)):
        return program
    with open(program, "rb") as file:
        start = file.read(256)
    if named := re.match(rb"#![ \t]*([^ \t\n\0]+)", start):
        return os.fsdecode(named[1])
    if not start.startswith(b"\x7fELF"):
        raise NoProgram("Exec format error")
    return program


def _counts_processes_by_namespace() -> bool:
    return [int(number) for number in re.findall(r"\d+", os.uname().release)[:2]] >= [5, 14]


def _tool(name: str) -> str:
    if found := shutil.which(name):
        return found
    raise CannotStart(f"{name} is not on PATH")
