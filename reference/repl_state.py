"""Bindings that outlive one program, as if each were a `let` round all that comes after it."""

import itertools
from collections.abc import Iterator
from contextlib import contextmanager

from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended, with_fix
from lampgrade.reference.api import check, evaluate
from lampgrade.reference.compilable import may_compile
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.inferencer import Inferencer
from lampgrade.reference.language import Language
from lampgrade.reference.stack import deep, deep_once
from lampgrade.reference.substitution import Substituter, free_vars
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Type, TypeVar, forall, free_type_vars, letters, substitute


class ReplState:
    """A type variable that is free in `types` is weak: the value restriction kept it from being generalised.

    Such variables are called '_1, '_2, ..., and a later entry may settle them.
    """

    def __init__(self, language: Language) -> None:
        self.language = language
        self.types: dict[str, Type] = {}
        self.values: dict[str, Expr] = {}
        self._weak_numbers = itertools.count(1)

    def run(self, e: Expr, name: str = "") -> tuple[Type, Expr]:
        """Type and evaluate `e`, and bind it if it has a `name`."""
        if name and self.language.choice("let") == "recursive":
            e = with_fix(s.Let(name, e, s.Var(name))).bound
        # The weak variables are settled first: an evaluation that fails half way may have stored something.
        t, self.types = self._typing(e, bool(name))
        v = self.evaluate(e)
        if name:
            self.types[name], self.values[name] = t, v
        return t, v

    def type_of(self, e: Expr) -> Type:
        """Settles no weak variable."""
        return self._typing(e, False)[0]

    def evaluate(self, e: Expr) -> Expr:
        """Ignores types."""
        term = self.closed(e)
        if may_compile(term):
            return evaluate(term, self.language)
        return deep_once(lambda: amended(Evaluator, self.language)(self.language).run(term))

    @deep
    def closed(self, e: Expr) -> Expr:
        """`e` with the values put for their names, all at once: a value may mention a primitive that is hidden now."""
        names = sorted(free_vars(e) & self.values.keys())
        for name in reversed(names):
            e = s.Lambda(name, None, e)
        for name in names:
            assert isinstance(e, s.Lambda)
            e = amended(Substituter, self.language)().subst(e.body, e.name, self.values[name])
        return e

    @contextmanager
    def undoing(self, e: Expr) -> Iterator[None]:
        """Afterwards, every reference that `e` can reach holds what it held before."""
        contents, seen, pending = [], set(), [self.closed(e)]
        while pending:
            part = pending.pop()
            if id(part) not in seen:
                seen.add(id(part))
                pending += part.children()
                if isinstance(part, s.Loc):
                    contents.append((part, part.content))
                    pending.append(part.content)
        try:
            yield
        finally:
            for location, content in contents:
                location.content = content

    @deep
    def _typing(self, e: Expr, bound: bool) -> tuple[Type, dict[str, Type]]:
        """The scheme of `e`, and the bindings' types with what `e` settles of their weak variables."""
        if self.language.systemf:
            return check(e, self.language, self.types), self.types
        inferencer = amended(Inferencer, self.language)(self.language)
        env, resolve = inferencer.initial(self.types), inferencer.unifier.resolve
        t = resolve(inferencer.type_of(env, e))
        settled = {name: resolve(TypeVar(name)) for old in self.types.values() for name in free_type_vars(old)}
        unsettled = dict.fromkeys(name for new in settled.values() for name in free_type_vars(new))
        own = [name for name in free_type_vars(t) if name not in unsettled]
        general = own if not bound or inferencer.may_generalize(e) else []
        names = {solved.name: weak for weak, solved in reversed(settled.items()) if isinstance(solved, TypeVar)}
        names.update(zip(general, letters(), strict=False))
        names.update({name: f"_{next(self._weak_numbers)}" for name in (*unsettled, *own) if name not in names})
        renaming = {old: TypeVar(new) for old, new in names.items()}
        settled = {name: substitute(renaming, new) for name, new in settled.items()}
        scheme = forall([names[name] for name in general], substitute(renaming, t))
        return scheme, {name: substitute(settled, old) for name, old in self.types.items()}
