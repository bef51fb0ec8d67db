"""Lays a submission over the starter and builds it, and decides whose fault it is when that fails."""

import re
import shutil
from collections.abc import Sequence
from pathlib import Path

from lampgrade.harness.running.child import Child, Place
from lampgrade.harness.sandbox import CannotStart, NoProgram
from lampgrade.harness.submissions import Files, Refused

# How sh, bash, env, make, dune, pyenv and gcc each say that a program is not there.
_NOT_FOUND = re.compile(
    r"(?m)^(?:\S+: (?:line )?\d+: (?:exec: )?|pyenv: |make(?:\[\d+\])?: |\S*env: .)([\w.+-]+).?: "
    r"(?:command not found|not found|No such file or directory|Permission denied)$"
    r"|^Error: Program ([\w.+-]+) not found"
)


class BuildFailed(Exception):
    """The student's fault. The message is the compiler's."""


def lay_out(folder: Path, files: Files) -> None:
    for name, file in files.items():
        path = folder / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(file.data)
        except (FileExistsError, NotADirectoryError, IsADirectoryError):
            raise Refused(f"{name} clashes with the starter, where a file and a folder have the same name") from None
        if file.executable:
            path.chmod(0o755)


def build(command: Sequence[str], place: Place) -> None:
    """Raises BuildFailed, or CannotStart where this machine lacks a tool."""
    try:
        child = Child(command, place)
    except NoProgram as error:
        raise BuildFailed(str(error)) from None
    try:
        stopped = child.exchange(b"", place.limits.build)
        status, output = child.process.poll(), child.output()
    finally:
        child.end()
    if stopped:
        took = f"it took more than {place.limits.build:g} s" if stopped.verdict == "timeout" else stopped.detail
        raise BuildFailed(f"`{' '.join(command)}` was stopped: {took}\n{output}".rstrip())
    if status:
        require_tools(output, place.folder)
        raise BuildFailed(f"`{' '.join(command)}` failed:\n{output}".rstrip())


def require_tools(output: str, folder: Path) -> None:
    """A missing compiler is our error, also when it is a script or a build tool that looks for it."""
    for match in _NOT_FOUND.finditer(output):
        tool = match[1] or match[2]
        if not (folder / tool).exists() and not re.search(r"\.[a-z]|^Makefile$", tool):
            where = "cannot be run in the sandbox" if shutil.which(tool) else "is not installed"
            raise CannotStart(f"{tool} {where}: {match[0]}")
