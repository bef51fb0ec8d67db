"""Finds lampgrade's own code and suites, which would give a submission the reference's answers."""

import glob
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

# The package itself, its metadata, and the hooks of an editable install.
_NAMES = ("lampgrade", "lampgrade-*", "__editable__*lampgrade*", "__pycache__/__editable__*lampgrade*")
_SITES = ("", "lib/", "local/lib/", "versions/*/lib/")


def running() -> Path:
    """The installed package, or the whole of an editable checkout, whose history holds the same files."""
    return Path(__file__).resolve().parents[2]


def others(folders: Iterable[Path]) -> Iterator[Path]:
    """Installs for any Python that lives in one of these folders."""
    for folder in filter(os.path.isdir, folders):
        for prefix in _SITES:
            for site in glob.glob(f"{glob.escape(str(folder))}/{prefix}python3*/*-packages"):
                for name in _NAMES:
                    yield from map(Path, glob.glob(f"{glob.escape(site)}/{name}"))
