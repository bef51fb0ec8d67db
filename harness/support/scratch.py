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
    except (OSError, RecursionError):  # it was made unreadable, or very deep
        for command in (["chmod", "-R", "u+rwX"], ["rm", "-rf"]):
            subprocess.run([*command, os.fspath(folder)], check=False, capture_output=True)


@contextmanager
def folder() -> Iterator[Path]:
    path = make()
    try:
        yield path
    finally:
        remove(path)
