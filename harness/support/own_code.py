"""Tells one state of lampgrade's code from another, which a version number does only if someone remembers it."""

import functools
import hashlib
from pathlib import Path

from lampgrade import grammar, harness, reference, reports


@functools.cache
def code_digest() -> str:
    """The same wherever the code is installed."""
    digest = hashlib.sha256()
    for package in (grammar, reference, reports, harness):
        top = Path(package.__path__[0])
        for path in sorted(top.rglob("*.py")):
            digest.update(f"{path.relative_to(top)}\0".encode() + path.read_bytes())
    return digest.hexdigest()
