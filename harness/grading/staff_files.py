"""Reads the staff's files that an assignment names: its starter, its solution, and those that stay where they are."""

import hashlib
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from lampgrade.harness.submissions import File, Files, Missing, Refused, Submission, collect
from lampgrade.harness.submissions.entries import Entry, walk
from lampgrade.harness.support.files import read_bytes
from lampgrade.harness.support.yaml_tree import FILE_BYTES, Document, Node
from lampgrade.reports.record import Student

KIT_MARK = "lampgrade kit"

_NOT_STARTER = {".git", "_build", "__pycache__", ".DS_Store", "lampgrade.kit"}

# Past so many bytes, a file is known by its size and time; past so many files, a folder is taken for a toolchain.
_HASHED_BYTES = 2**25
_WATCHED_FILES = 20_000


def path_at(document: Document, name: str) -> Path:
    return document.path.parent / name.replace("\\", "/")


def read_starter(document: Document, name: str, node: Node, sources: Sequence[Path]) -> Files:
    """`sources` are the files and folders that no submission may see."""
    top = path_at(document, name)
    if not os.path.isdir(top):
        raise document.error(node, f"the starter {top} is not a folder")
    secrets = {Path(os.path.realpath(source)) for source in sources}
    files: Files = {}
    for folder, folders, names in os.walk(top, followlinks=True):
        folders[:] = sorted(set(folders) - _NOT_STARTER)
        for path in (Path(folder, name) for name in sorted(set(names) - _NOT_STARTER)):
            real = Path(os.path.realpath(path))
            if not secrets.isdisjoint((real, *real.parents)):
                raise document.error(node, f"the starter holds {path}, which every submission could then read")
            if not is_kit(data := read_bytes(path, FILE_BYTES)):
                files[path.relative_to(top).as_posix()] = File(data, os.access(path, os.X_OK))
    return files


def is_kit(data: bytes) -> bool:
    """A kit is handed out with the starter, under any name, and is no part of it."""
    return re.match(rb'{\s*"kind":\s*"%b"' % KIT_MARK.encode(), data) is not None


def read_solution(document: Document, name: str, wanted: Sequence[str], landmarks: Sequence[str]) -> Files:
    """A folder, an archive or one file, taken just as a student's would be."""
    path, node = path_at(document, name), document.root.get("solution")
    if not os.path.exists(path):
        raise document.error(node, f"the solution {path} does not exist")
    try:
        entries = walk(path) if path.is_dir() else [Entry((path.name,), "file", str(path.absolute()))]
        return collect(Submission(Student("solution"), path.name, tuple(entries)), wanted, landmarks)[0]
    except (Missing, Refused, OSError) as error:
        raise document.error(node, f"the solution {path} cannot be taken as a submission: {error}") from None


def digest_of(paths: Iterable[Path], hidden: Sequence[Path] = (), seed: str = "") -> str:
    """Changes when one of these files does, or a file in one of these folders that is not `hidden`."""
    digest, left = hashlib.sha256(seed.encode()), _HASHED_BYTES
    unseen = set(map(os.path.realpath, hidden))
    for top in paths:
        for path, _ in zip(_files(os.path.realpath(top), unseen), range(_WATCHED_FILES), strict=False):
            with suppress(OSError):
                status = os.stat(path)
                digest.update(ascii((path, status.st_size, status.st_mode)).encode())
                if os.path.isfile(path) and status.st_size <= left:
                    left -= status.st_size
                    digest.update(Path(path).read_bytes())
                else:
                    digest.update(b"%d" % status.st_mtime)
    return digest.hexdigest()


def _files(top: str, unseen: set[str]) -> Iterator[str]:
    if not os.path.isdir(top):
        yield top
    for folder, folders, names in os.walk(top):
        folders[:] = sorted(
            name for name in folders if f"{folder}/{name}" not in unseen and name not in (".git", "__pycache__")
        )
        yield from (path for name in sorted(names) if (path := f"{folder}/{name}") not in unseen)
