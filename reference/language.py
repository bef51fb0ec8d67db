"""Which language is meant: a dialect, the extensions that are on, the rules that it has replaced, and what it adds."""

import functools
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from lampgrade.reference.errors import Unsupported
from lampgrade.reference.signatures import Function, Signature, own_types

DIALECTS = ("base", "2025", "nano")
EXTENSIONS = ("lazy-pairs", "operators", "refs", "systemf")
KEYWORD_EXTENSIONS = {"not": "operators", "ref": "refs", "Ref": "refs", "Lambda": "systemf", "forall": "systemf"}

#: The rules on which small MLs differ. The first value of each is λ+; alternatives.py holds the others.
CHOICES = {
    "pairs": ("strict", "lazy"),
    "calls": ("by-value", "lazy"),
    "let": ("plain", "recursive"),
    "generalise": ("always", "values"),
    "patterns": ("monomorphic", "generalised"),
    "annotation-variables": ("generalised", "whole-program"),
    "equality": ("integers", "any", "same-type"),
    "division": ("truncated", "floored"),
    "logic": ("short-circuit", "strict"),
}

# The binary operators of λ+ and of Nano: their own, and those that the extension `operators` adds.
_OPERATORS = ("+", "-", "*", "<", ">", "="), ("/", "%", "<=", ">=", "!=", "&&", "||")
_OPERATORS_OF_NANO = ("+", "-", "*", "<", "<=", "==", "/=", "&&", "||"), ("/", "%", ">=")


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
        if dialect == "nano" and chosen not in ((), ("operators",)):
            raise Unsupported("the dialect nano takes no extension but operators")
        return cls(dialect, chosen)

    @property
    def semantics(self) -> tuple[tuple[str, str], ...]:
        """The values of CHOICES that the dialect and the extensions would not have by themselves."""
        return ()

    @property
    def forms(self) -> tuple[Signature, ...]:
        """A course's own forms."""
        return ()

    @property
    def functions(self) -> tuple[Function, ...]:
        """A course's own functions, each of which is a mode."""
        return ()

    @property
    def types(self) -> Mapping[str, int]:
        """The types that the own forms declare, with the number of arguments of each."""
        return {}

    @property
    def plain(self) -> "Language":
        """The same syntax, with the rules of the dialect and the extensions."""
        return _language(self, (), self.forms, self.functions)

    def declaring(self, forms: Iterable[Signature], functions: Iterable[Function] = ()) -> "Language":
        """This language with these own forms and functions, and no others."""
        return _language(self, self.semantics, tuple(forms), tuple(functions))

    def following(self, values: Mapping[str, str]) -> "Language":
        """This language with some values of CHOICES."""
        for name, value in values.items():
            if value not in CHOICES.get(name, ()):
                raise Unsupported(f"there is no rule {name}: {value}")
        plain, wanted = self.plain, {**dict(self.semantics), **values}
        changed = tuple(sorted((name, value) for name, value in wanted.items() if value != plain.choice(name)))
        return _language(self, changed, self.forms, self.functions)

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
    def operators(self) -> bool:
        return "operators" in self.extensions

    @property
    def binary_operators(self) -> tuple[str, ...]:
        """Those that a program's tree may hold."""
        own, added = _OPERATORS_OF_NANO if self.dialect == "nano" else _OPERATORS
        return own + added if self.operators else own

    @property
    def refs(self) -> bool:
        return "refs" in self.extensions

    @property
    def systemf(self) -> bool:
        return "systemf" in self.extensions

    @property
    def keywords(self) -> frozenset[str]:
        """The words that the extensions reserve, which are names where they are off."""
        return frozenset(word for word, extension in KEYWORD_EXTENSIONS.items() if extension in self.extensions)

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


def _language(
    like: Language, values: tuple[tuple[str, str], ...], forms: tuple[Signature, ...], functions: tuple[Function, ...]
) -> Language:
    if not (values or forms or functions):
        return Language(like.dialect, like.extensions)
    language = _Amended(like.dialect, like.extensions)
    language._values, language._forms, language._functions = dict(values), forms, functions
    return language


class _Amended(Language):
    """What it adds is in no further fields, since callers unpack a Language as a pair."""

    _values: dict[str, str]
    _forms: tuple[Signature, ...]
    _functions: tuple[Function, ...]

    @property
    def semantics(self) -> tuple[tuple[str, str], ...]:
        return tuple(self._values.items())

    @property
    def forms(self) -> tuple[Signature, ...]:
        return self._forms

    @property
    def functions(self) -> tuple[Function, ...]:
        return self._functions

    @functools.cached_property
    def types(self) -> Mapping[str, int]:
        return {own.name: len(own.args) for form in self._forms for t in form.types for own in own_types(t)}

    def choice(self, name: str) -> str:
        return self._values.get(name) or super().choice(name)

    def _replace(self, **changes: Any) -> Language:  # type: ignore[override]
        bare = Language(self.dialect, self.extensions)._replace(**changes)
        return bare.following(self._values).declaring(self._forms, self._functions)

    def _facts(self) -> tuple[object, ...]:
        return (*self, self._values, self._forms, self._functions)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Amended) and self._facts() == other._facts()

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash((*self, *self._values, len(self._forms)))

    def __repr__(self) -> str:
        declared = f".declaring({self._forms!r}, {self._functions!r})" if self._forms or self._functions else ""
        return f"{Language(self.dialect, self.extensions)!r}.following({self._values!r}){declared}"


BASE = Language()
