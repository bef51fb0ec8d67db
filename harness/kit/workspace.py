"""What `try` keeps between runs on one folder, in the user's cache: the parsed kit, the build, and what failed."""

import fcntl
import hashlib
import json
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

import msgspec

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.building import build, lay_out_submission
from lampgrade.harness.grading.staff_files import digest_of
from lampgrade.harness.running.child import Place
from lampgrade.harness.sandbox import Sandbox
from lampgrade.harness.submissions import Files
from lampgrade.harness.support import scratch
from lampgrade.harness.support.files import write_file

_DUNE = "_build"


class Workspace:
    def __init__(self, home: Path) -> None:
        self.home, self._project = home, home / "project"

    def recall(self, name: str) -> Any:
        """What was remembered, or None."""
        with suppress(OSError, ValueError):
            return json.loads((self.home / f"{name}.json").read_bytes())
        return None

    def remember(self, name: str, value: object) -> None:
        write_file(self.home / f"{name}.json", json.dumps(value))

    def built(self, assignment: Assignment, files: Files) -> Place:
        """Raises BuildFailed, CannotStart or Refused.

        The last build stands if its inputs and its folder are just as they were. After any change, only the products
        that `Assignment.reuses_build` trusts are kept.
        """
        place = Place(self._project, Sandbox(), assignment.implementation.limits)
        inputs, found = _inputs(assignment, files), self._contents()
        last_inputs, made = self.recall("build") or ("", {})
        if last_inputs == inputs and made.items() <= found.items():
            for name in sorted(found.keys() - made.keys(), reverse=True):  # what the last run left behind
                _remove(self._project / name)
            return place
        self.remember("build", None)
        self._project.mkdir(exist_ok=True)
        for path in list(self._project.iterdir()):
            if path.name != _DUNE or not assignment.reuses_build:
                _remove(path)
        lay_out_submission(self._project, assignment, files)
        build(assignment, place)
        self.remember("build", [inputs, self._contents()])
        return place

    def _contents(self) -> dict[str, str]:
        """Each path in the project, with what would change if it were written to."""
        found: dict[str, str] = {}
        for parent, folders, names in os.walk(self._project):
            inside = os.path.relpath(parent, self._project)
            found |= {f"{inside}/{name}": "" for name in folders}
            for name in names:
                status = os.lstat(f"{parent}/{name}")
                found[f"{inside}/{name}"] = f"{status.st_size} {status.st_mode} {status.st_mtime_ns}"
        return found


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        scratch.remove(path)
    else:
        path.unlink(missing_ok=True)


def _inputs(assignment: Assignment, files: Files) -> str:
    """To install or upgrade a compiler changes a folder on PATH."""
    tools = [(folder, os.stat(folder).st_mtime_ns) for folder in os.get_exec_path() if os.path.isdir(folder)]
    facts = ascii([assignment.build, tools, digest_of(assignment.named_files()), list(assignment.starter), list(files)])
    contents = msgspec.msgpack.encode([*assignment.starter.values(), *files.values()])
    return hashlib.sha256(facts.encode() + contents).hexdigest()


@contextmanager
def workspace(folder: Path) -> Iterator[Workspace]:
    """A temporary one serves if the cache cannot be written, lies inside `folder`, or is in use by another run."""
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")).resolve()
    home = cache / "lampgrade" / hashlib.sha256(os.fsencode(folder.resolve())).hexdigest()[:16]
    with ExitStack() as stack:
        try:
            if home.is_relative_to(folder.resolve()):
                raise PermissionError
            home.mkdir(0o700, parents=True, exist_ok=True)
            fcntl.flock(stack.enter_context((home / "lock").open("w")), fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError:
            home = stack.enter_context(scratch.folder())
        yield Workspace(home)
