"""Picks the strongest sandbox that works on this machine."""

from collections.abc import Sequence
from pathlib import Path

from .base import Sandbox
from .errors import SandboxUnavailable

KINDS = ("auto", "bubblewrap", "fallback")


def choose(hidden: Sequence[Path], readable: Sequence[Path] = (), kind: str = "auto") -> Sandbox:
    raise SandboxUnavailable("no sandbox is available; pass --no-sandbox to grade without one")
