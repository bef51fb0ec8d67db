"""Terms, types, environments and substitutions as text of a bounded width."""

from collections.abc import Iterable
from contextlib import suppress

from lampgrade.reference import Exhausted, Expr, Language, Type
from lampgrade.reference.derivation import Derivation
from lampgrade.reference.environment import Environment
from lampgrade.reference.inferencer import PRIMITIVES
from lampgrade.reference.printer import excerpt
from lampgrade.reference.types import TypeVar, free_type_vars, substitute
from lampgrade.reference.unification import Unifier

_WORK = 5_000  # a type that takes more than this to solve is shown as it stands


class Wording:
    def __init__(self, derivation: Derivation, language: Language, width: int) -> None:
        self.derivation, self.language, self.width = derivation, language, width
        self._unifier, self._known = Unifier(), 0

    def show(self, tree: Expr | Type, known: int = 0) -> str:
        """A term; or a type, under the first `known` bindings. A fresh variable loses its "?", as in the manual."""
        if known and isinstance(tree, Type):
            tree = self._solved(tree, known)
        return excerpt(tree, self.language, self.width).replace("?", "")

    def equation(self, left: Type, right: Type, known: int = 0) -> str:
        return f"{self.show(left, known)} == {self.show(right, known)}"

    def environment(self, env: Environment[Type], colon: str, known: int = 0) -> str:
        bindings = [(name, t) for name, t in env.visible().items() if t is not PRIMITIVES.get(name)]
        return self.latest(f"{name}{colon}{self.show(t, known)}" for name, t in reversed(bindings))

    def substitution(self, known: int, arrow: str, closed: bool) -> str:
        """The first `known` bindings: as each was made, or after back substitution."""
        return f"[{self.latest(self.binding(n, arrow, known if closed else n) for n in reversed(range(known)))}]"

    def binding(self, number: int, arrow: str, known: int) -> str:
        name, t = self.derivation.bindings[number]
        return f"{self.show(TypeVar(name))}{arrow}{self.show(t, known)}"

    def latest(self, newest_first: Iterable[str]) -> str:
        """As many of the newest items as fit, oldest first."""
        kept: list[str] = []
        room = self.width
        for item in newest_first:
            room -= len(item) + 2
            if kept and room < 0:
                kept.append("...")
                break
            kept.append(item)
        return ", ".join(reversed(kept))

    def _solved(self, t: Type, known: int) -> Type:
        if known != self._known:
            self._unifier.bindings, self._known = dict(self.derivation.bindings[:known]), known
        self._unifier.work_left = _WORK
        with suppress(Exhausted):
            if t.size < _WORK:
                return substitute({name: self._unifier.resolve(TypeVar(name)) for name in free_type_vars(t)}, t)
        return t
