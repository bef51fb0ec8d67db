"""Keeps the trees of a shipped suite's programs between runs, beside the suite, as Python keeps bytecode.

Parsing them is otherwise most of a short run. Only those who may change the code can write there.
"""

import functools
import os
import pickle
from contextlib import suppress
from pathlib import Path

from lampgrade import grammar, reference
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.reference import Language, parse
from lampgrade.reference.syntax import Expr


class KeptTrees:
    def __init__(self, suite: Path) -> None:
        self._path = suite.parent / "__pycache__" / f"{suite.stem}.trees"
        self._trees: dict[tuple[str, Language], Expr] = {}
        self._grown = False
        with suppress(Exception), self._path.open("rb") as file:  # a file that is missing, stale or damaged is remade
            if pickle.load(file) == _parser_stamp():
                self._trees = pickle.load(file)

    def parse(self, source: str, language: Language) -> Expr:
        if (source, language) not in self._trees:
            self._trees[source, language] = parse(source, language)
            self._grown = True
        return self._trees[source, language]

    def save(self) -> None:
        if self._grown:
            with suppress(BadInput, RecursionError):
                write_file(self._path, pickle.dumps(_parser_stamp()) + pickle.dumps(self._trees))
        self._grown = False


@functools.cache
def kept_trees(suite: Path) -> KeptTrees:
    return KeptTrees(suite)


@functools.cache
def _parser_stamp() -> list[tuple[str, int, int]]:
    folders = (reference.__path__[0], os.path.join(grammar.__path__[0], "generated"))
    files = (entry for folder in folders for entry in os.scandir(folder) if entry.name.endswith(".py"))
    return sorted((file.name, file.stat().st_size, file.stat().st_mtime_ns) for file in files)
