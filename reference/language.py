"""Which language is meant: a dialect, and the extensions that are on."""

from collections.abc import Iterable
from typing import NamedTuple

from lampgrade.reference.errors import Unsupported

DIALECTS = ("base", "2025", "nano")
EXTENSIONS = ("lazy-pairs", "refs", "systemf")


class Language(NamedTuple):
    """Build one with `Language.of`, which checks the names."""

    dialect: str = "base"
    extensions: tuple[str, ...] = ()

    @classmethod
    def of(cls, dialect: str = "base", extensions: Iterable[str] = ()) -> "Language":
        chosen = tuple(sorted(set(extensions)))
        if dialect not in DIALECTS:
            raise Unsupported(f"there is no dialect {dialect!r}; choose from {', '.join(DIALECTS)}")
        for name in chosen:
            if name not in EXTENSIONS:
                raise Unsupported(f"there is no extension {name!r}; choose from {', '.join(EXTENSIONS)}")
        if dialect == "nano" and chosen:
            raise Unsupported("the dialect nano takes no extensions")
        return cls(dialect, chosen)

    @property
    def lazy_pairs(self) -> bool:
        return self.dialect == "2025" or "lazy-pairs" in self.extensions

    @property
    def sums(self) -> bool:
        return self.dialect == "2025"

    @property
    def refs(self) -> bool:
        return "refs" in self.extensions

    @property
    def systemf(self) -> bool:
        return "systemf" in self.extensions

    @property
    def primitives(self) -> tuple[str, ...]:
        """The names that stand for built-in functions, unless a program binds them."""
        return ("head", "tail") if self.dialect == "nano" else ()

    def require_mode(self, mode: str) -> None:
        """Raises Unsupported for a mode that this language lacks."""
        if mode.startswith("infer") and self.systemf:
            raise Unsupported("type inference is undecidable for System F; annotate the program and use check")
        if mode == "check" and self.dialect == "nano":
            raise Unsupported("Nano has no annotations to check; use infer")


BASE = Language()
