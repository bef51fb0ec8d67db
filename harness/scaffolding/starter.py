"""The staff's starter, and the shape of what each language's module works out from it."""

import os
import shlex
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.datatypes.trees import NOT_SOURCE, Trees
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_bytes
from lampgrade.harness.support.yaml_tree import FILE_BYTES

#: What the students' code prints comes first, so the answer is what follows the last sign of one.
ANSWER = r"(?s)\A.*answer: (.*)"


class Project(NamedTuple):
    """How a starter is built, and called from a toplevel."""

    language: str
    files: list[str]  # that students hand in
    build: str = ""
    run: str = ""
    start: Sequence[str] = ()
    marker: str = ""
    answer: str = ANSWER
    module: str = ""  # of the first of those files


class Starter:
    """`files` goes by path, and leaves out tests and the products of builds. Raises BadInput."""

    def __init__(self, folder: Path) -> None:
        if not folder.is_dir():
            raise BadInput(f"--starter {folder}: this is not a folder")
        self.folder = folder
        self.files: dict[str, bytes] = {}
        for parent, folders, names in os.walk(folder):
            folders[:] = sorted(name for name in folders if not NOT_SOURCE.fullmatch(name))
            for path in filter(Path.is_file, (Path(parent, name) for name in sorted(names))):
                self.files[path.relative_to(folder).as_posix()] = read_bytes(path, FILE_BYTES)
        if not self.files:
            raise BadInput(f"--starter {folder}: this folder has no files")

    def text(self, name: str) -> str:
        """Empty if there is no such file."""
        return self.files.get(name, b"").decode("utf-8-sig", errors="replace").replace("\r\n", "\n")

    @cached_property
    def trees(self) -> Trees:
        return Trees(self.files)

    def with_constructors(self, endings: tuple[str, ...], handed_in: Sequence[str]) -> list[str]:
        """The files whose names a case may need. A later one's names hide an earlier one's, so the trees come last."""
        of_trees = {each.file for each in self.trees.recursive}
        counts = Counter(each.file for each in self.trees.declared for _ in each.constructors)
        # A file with only a small type of its own may be a main program, which must not be run.
        files = [name for name in counts if name.endswith(endings) and (name in of_trees or counts[name] >= 3)]
        return sorted(files, key=lambda name: (name in of_trees, name not in handed_in, counts[name]))


def in_turn(commands: Sequence[str]) -> str:
    """One command that runs these, until one fails."""
    return commands[0] if len(commands) == 1 else shlex.join(["sh", "-c", " && ".join(commands)])
