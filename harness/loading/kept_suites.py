"""Keeps a shipped suite's cases between runs, beside the suite, as Python keeps bytecode.

Reading them is otherwise most of a short run. Only those who may change the code can write there.
"""

import functools
import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, TypeVar

from lampgrade import grammar, harness, reference, reports
from lampgrade.harness.cases.case import Case
from lampgrade.harness.loading import builtin
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file
from lampgrade.reference import ProgramError

T = TypeVar("T")


class ReadSuite(NamedTuple):
    name: str
    cases: list[Case]
    program_files: list[Path]


def kept(path: Path, options: object, read: Callable[[], ReadSuite]) -> ReadSuite:
    """What `read` gives. The `repr` of `options` must say all that this depends on, beyond the installed files."""
    if not path.is_relative_to(builtin.ROOT):
        return read()
    file = path.parent / "__pycache__" / f"{path.stem}.{_hash(options)}.cases"
    return kept_parsed(file, "", read, lambda suite: suite.cases)


def kept_parsed(file: Path, stamp: str, read: Callable[[], T], cases_of: Callable[[T], list[Case]]) -> T:
    """What `read` gives, with its cases parsed. `file` keeps it for this `stamp` and code, and is ours alone."""
    with suppress(Exception), file.open("rb") as opened:  # one that is missing, stale or damaged is made again
        if pickle.load(opened) == stamp + _stamp():
            stored: tuple[T, list[dict[str, object]]] = pickle.load(opened)
            value, parsed = stored
            for case, known in zip(cases_of(value), parsed, strict=True):
                vars(case.question).update(known)
            return value
    value = read()
    keep_parsed(file, stamp, value, cases_of(value))
    return value


def keep_parsed(file: Path, stamp: str, value: object, cases: list[Case]) -> None:
    if os.access(file.parent.parent, os.W_OK):
        with suppress(BadInput, ProgramError, RecursionError):
            # A question leaves its trees out when it is pickled.
            parsed = [{"request": case.question.request, **vars(case.question)} for case in cases]
            write_file(file, pickle.dumps(stamp + _stamp()) + pickle.dumps((value, parsed)))


@functools.cache
def _stamp() -> str:
    """Changes with any of our files."""
    facts: list[object] = [sys.version]
    for top in (*(package.__path__[0] for package in (grammar, reference, reports, harness)), str(builtin.ROOT)):
        for folder, folders, names in os.walk(top):
            folders[:] = sorted(set(folders) - {"__pycache__"})
            for name in sorted(names):
                status = os.stat(os.path.join(folder, name))
                facts.append((folder, name, status.st_size, status.st_mtime_ns))
    return _hash(facts)


def _hash(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:16]
