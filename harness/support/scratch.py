"""Temporary folders for programs under test, which may leave anything in them."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def make() -> Path:
    return Path(tempfile.mkdtemp(prefix="lampgrade-"))


def remove(folder: Path) -> None:
    try:
        shutil.rmtree(folder)
    except (OSError, RecursionError):  # it was made unreadable or very deep, or was replaced
        unlock = [] if os.path.islink(folder) else [["chmod", "-R", "u+rwX"]]  # which would follow this link
        for command in (*unlock, ["rm", "-rf"]):
            subprocess.run([*command, os.fspath(folder)], check=False, capture_output=True)


def empty(folder: Path) -> bool:
    """Remove all that a folder holds, and say whether that worked."""
    try:
        os.chmod(folder, 0o700)
        for entry in list(os.scandir(folder)):
            (shutil.rmtree if entry.is_dir(follow_symlinks=False) else os.unlink)(entry.path)
    except (OSError, RecursionError):
        return False
    return True


@contextmanager
def folder() -> Iterator[Path]:
    path = make()
    try:
        yield path
    finally:
        remove(path)
