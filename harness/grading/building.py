"""Lays a submission over the starter, and builds it."""

import os
import shlex
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.compiler_output import error_first
from lampgrade.harness.running.child import ATTEMPTS, KILLED, Child, Place
from lampgrade.harness.sandbox import NoProgram, Sandbox, persistently
from lampgrade.harness.submissions import File, Files, Refused
from lampgrade.harness.support import scratch
from lampgrade.harness.support.files import printed

_STARTER_AGE = 3600  # seconds; the starter's files are older than any of the student's
_MOST_PRODUCTS = 2**28  # bytes


class BuildFailed(Exception):
    """The message is the compiler's. It says nothing of whose fault that is."""

    at_limit = False


@contextmanager
def laid_out(assignment: Assignment, sandbox: Sandbox, files: Files, products: Files | None = None) -> Iterator[Place]:
    """A new folder with `files` over the starter, and over the `products` of an earlier build of the starter."""
    with scratch.folder() as folder:
        lay_out_submission(folder, assignment, files, products)
        with persistently(sandbox, folder) as persistent:
            yield Place(folder, persistent, assignment.implementation.limits)


def lay_out_submission(folder: Path, assignment: Assignment, files: Files, products: Files | None = None) -> None:
    """Raises Refused."""
    staff = {name: file for name, file in {**(products or {}), **assignment.starter}.items() if name not in files}
    now, named = time.time(), _named_by_run(assignment)
    lay_out(folder, staff, now - _STARTER_AGE)
    for name, file in files.items():
        lay_out(folder, {name: file}, now - _age(name, file, named))


def _age(name: str, file: File, named: set[str]) -> int:
    """A hand-in may hold an old product beside its source. The likelier a file is to be one, the older make finds it.

    To have make rebuild everything would also run rules that are not meant to run twice, such as `mkdir obj`.
    """
    if name in named:
        return 30
    if b"\0" in file.data:
        return 20
    return 10 if file.data.startswith(b"#!") else 0


def _named_by_run(assignment: Assignment) -> set[str]:
    commands = (assignment.implementation.commands or {}).values()
    return {os.path.normpath(part) for command in commands for word in command for part in word.split()}


def lay_out(folder: Path, files: Files, modified: float | None = None) -> None:
    made = set()
    for name, file in files.items():
        path = f"{folder}/{name}"
        try:
            if (parent := os.path.dirname(path)) not in made:
                os.makedirs(parent, exist_ok=True)
                made.add(parent)
            with open(path, "wb") as opened:
                opened.write(file.data)
        except (FileExistsError, NotADirectoryError, IsADirectoryError):
            raise Refused(f"{name} clashes with the starter, where a file and a folder have the same name") from None
        if file.executable:
            os.chmod(path, 0o755)
        if modified:
            os.utime(path, (modified, modified))


def build(assignment: Assignment, place: Place) -> None:
    """Raises BuildFailed, or CannotStart."""
    if not assignment.build:
        return
    for _ in range(ATTEMPTS):
        try:
            child = Child(assignment.build, place, merged=True)
        except NoProgram as error:
            raise BuildFailed(str(error)) from None
        try:
            stopped, status = child.exchange(b"", place.limits.build), child.process.poll()
        finally:
            child.end()
        if stopped not in KILLED:
            break
    if not stopped and not status:
        return
    how = "failed:"
    if stopped:
        how = "was stopped: " + (
            f"it took more than {place.limits.build:g} s" if stopped.verdict == "timeout" else stopped.detail
        )
    output = error_first(printed(child.out).replace(str(place.folder), "."))
    command = shlex.join(assignment.build)
    named = "The build" if "\n" in command else f"`{command}`"
    failure = BuildFailed(f"{named} {how}\n{output}".rstrip())
    failure.at_limit = stopped is not None
    raise failure


def products(folder: Path) -> Files:
    """What dune made in a folder."""
    files: Files = {}
    size = 0
    for parent, _, names in os.walk(folder):
        inside = Path(parent).relative_to(folder)
        for name in names if "_build" in inside.parts else ():
            status = os.lstat(path := Path(parent, name))
            if stat.S_ISREG(status.st_mode):
                if (size := size + status.st_size) > _MOST_PRODUCTS:
                    return {}
                files[(inside / name).as_posix()] = File(path.read_bytes(), bool(status.st_mode & stat.S_IXUSR))
    return files
