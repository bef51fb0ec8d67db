"""Terms, types, environments and substitutions as text of a bounded width."""

from collections.abc import Iterable
from contextlib import suppress

from lampgrade.reference import Exhausted, Expr, Language, Type
from lampgrade.reference import syntax as s
from lampgrade.reference.derivation import Derivation
from lampgrade.reference.environment import Environment
from lampgrade.reference.inferencer import PRIMITIVES
from lampgrade.reference.printer import excerpt
from lampgrade.reference.types import TypeVar, free_type_vars, substitute
from lampgrade.reference.unification import Unifier

_WORK = 5_000  # a type that takes more than this to solve is shown as it stands
_LEVELS = 6  # how far down a term its functions are hidden


class Wording:
    def __init__(self, derivation: Derivation, language: Language, width: int) -> None:
        self.derivation, self.language, self.width = derivation, language, width
        self._unifier, self._known = Unifier(), 0

    def show(self, tree: Expr | Type, known: int = 0) -> str:
        """A term; or a type, under the first `known` bindings. A fresh variable loses its "?", as in the manual."""
        if isinstance(tree, Expr):
            return self._term(tree)
        return excerpt(self._solved(tree, known) if known else tree, self.language, self.width).replace("?", "")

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

    def _term(self, e: Expr) -> str:
        """A term that is too wide first loses the text of its inner functions, and only then its end."""
        for hidden in ((), (s.Fix,), (s.Fix, s.Lambda)):
            shorter = _abridged(e, hidden, _LEVELS) if hidden else e
            if len(text := excerpt(shorter, self.language, self.width + 1)) <= self.width:
                return text
        return excerpt(shorter, self.language, self.width)

    def _solved(self, t: Type, known: int) -> Type:
        if known != self._known:
            self._unifier.bindings, self._known = dict(self.derivation.bindings[:known]), known
        self._unifier.work_left = _WORK
        with suppress(Exhausted):
            if t.size < _WORK:
                return substitute({name: self._unifier.resolve(TypeVar(name)) for name in free_type_vars(t)}, t)
        return t


def _abridged(e: Expr, hidden: tuple[type[Expr], ...], levels: int) -> Expr:
    """Below the top of `e`, a hidden `fix f is ...` becomes <f>, and a hidden lambda loses its body."""

    def part(inner: Expr) -> Expr:
        if not isinstance(inner, hidden):
            return _abridged(inner, hidden, levels - 1)
        return s.Var(f"<{inner.name}>") if isinstance(inner, s.Fix) else inner.but(body=s.Var("..."))

    return e.but(**{field: part(getattr(e, field)) for field in e.scopes}) if levels and e.scopes else e
