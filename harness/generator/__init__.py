"""Random cases with their answers. docs/reference/generator.md says what they are like."""

from importlib import import_module
from typing import Any

_HOMES = {"CONSTRUCTS": "cases.constructs", "Recipe": "generator.recipe", "generate": "generator.suites"}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    """Every run needs `answerer.py`, and few need the rest, which is slow to import."""
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(f"lampgrade.harness.{_HOMES[name]}"), name)
