"""Γ: an immutable mapping from names, in which a new binding hides an older one."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Generic, TypeVar

T = TypeVar("T")

_CHUNK = 64


class Environment(Generic[T]):
    """A chain of small dictionaries, so that both binding and looking up stay cheap under thousands of lets."""

    __slots__ = ("_older", "_recent")

    def __init__(self, recent: Mapping[str, T] | None = None, older: Environment[T] | None = None) -> None:
        self._recent = recent or {}
        self._older = older

    def bind(self, name: str, value: T) -> Environment[T]:
        """name : value, Γ"""
        if len(self._recent) >= _CHUNK:
            return Environment({name: value}, self)
        return Environment({**self._recent, name: value}, self._older)

    def get(self, name: str) -> T | None:
        """Γ(name)"""
        env: Environment[T] | None = self
        while env is not None:
            if name in env._recent:
                return env._recent[name]
            env = env._older
        return None

    def visible(self) -> dict[str, T]:
        """The bindings that are not hidden, oldest first."""
        return {**(self._older.visible() if self._older else {}), **self._recent}
