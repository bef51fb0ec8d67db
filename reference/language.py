"""Which language is meant: a dialect, the extensions that are on, and the rules that it has replaced."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from lampgrade.reference.errors import Unsupported

DIALECTS = ("base", "2025", "nano")
EXTENSIONS = ("lazy-pairs", "refs", "systemf")

#: The rules on which small MLs differ. The first value of each is λ+; alternatives.py holds the second.
CHOICES = {
    "pairs": ("strict", "lazy"),
    "calls": ("by-value", "lazy"),
    "let": ("plain", "recursive"),
    "generalise": ("always", "values"),
    "patterns": ("monomorphic", "generalised"),
    "annotation-variables": ("generalised", "whole-program"),
    "equality": ("integers", "any"),
}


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
    def semantics(self) -> tuple[tuple[str, str], ...]:
        """The values of CHOICES that the dialect and the extensions would not have by themselves."""
        return ()

    @property
    def plain(self) -> "Language":
        """The dialect and the extensions, with their own rules."""
        return Language(self.dialect, self.extensions)

    def following(self, values: Mapping[str, str]) -> "Language":
        """This language with some values of CHOICES."""
        for name, value in values.items():
            if value not in CHOICES.get(name, ()):
                raise Unsupported(f"there is no rule {name}: {value}")
        plain, wanted = self.plain, {**dict(self.semantics), **values}
        changed = tuple(sorted((name, value) for name, value in wanted.items() if value != plain.choice(name)))
        return _Amended(self.dialect, self.extensions, changed) if changed else plain

    def choice(self, name: str) -> str:
        """This language's value for one name of CHOICES."""
        if name == "pairs":
            return CHOICES[name][self.dialect == "2025" or "lazy-pairs" in self.extensions]
        return CHOICES[name][name == "generalise" and self.refs]

    @property
    def lazy_pairs(self) -> bool:
        return self.choice("pairs") == "lazy"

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


class _Amended(Language):
    """The values are no third field, since callers unpack a Language as a pair."""

    _values: dict[str, str]

    def __new__(cls, dialect: str, extensions: tuple[str, ...], values: Iterable[tuple[str, str]] = ()) -> "_Amended":
        self = super().__new__(cls, dialect, extensions)
        self._values = dict(values)
        return self

    @property
    def semantics(self) -> tuple[tuple[str, str], ...]:
        return tuple(self._values.items())

    def choice(self, name: str) -> str:
        return self._values.get(name) or super().choice(name)

    def _replace(self, **changes: Any) -> Language:  # type: ignore[override]
        return self.plain._replace(**changes).following(self._values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Amended) and (*self, self._values) == (*other, other._values)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash((*self, *self._values))

    def __repr__(self) -> str:
        return f"{self.plain!r}.following({self._values!r})"


BASE = Language()
