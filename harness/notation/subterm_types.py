"""The types of a program's parts, for a template that asks with $type(e)."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from lampgrade.harness.cases.case import Question
from lampgrade.reference import Expr, IllTyped, ProgramError, Type, infer
from lampgrade.reference.alternatives import amended
from lampgrade.reference.checker import Checker
from lampgrade.reference.inferencer import Inferencer
from lampgrade.reference.types import INT, TypeVar, free_type_vars, substitute

_TYPING = ("check", "infer", "infer-mono")


class SubtermTypes:
    """A program that must be rejected stays ill typed whatever is written in it, so there a part with no type gets Int.

    `tree` must not share nodes, since each is known by its identity.
    """

    def __init__(self, question: Question, tree: Expr) -> None:
        self.question = question
        self.types: dict[int, Type] = {}
        self.scopes: dict[int, Any] = {}
        self.typed = False
        self.resolve: Callable[[Type], Type] = lambda t: t
        with suppress(ProgramError):
            self._run(tree)
            self.typed = True

    def of(self, e: Expr) -> Type | None:
        return self._final(self.types.get(id(e)))

    def of_binder(self, binder: Expr, name: str) -> Type | None:
        """None in `check`, where a type that the program does not state would mend it."""
        if self.question.mode == "check":
            return None
        scopes = [self.scopes.get(id(e)) for e in _scoped_parts(binder, name)]
        return self._final(scopes[0].schemes.get(name) if scopes and scopes[0] else None)

    def _final(self, t: Type | None) -> Type | None:
        mode = self.question.mode
        if not self.typed and not self._any_type_will_do():
            return None
        t = self.resolve(t or INT)
        unknowns = [name for name in free_type_vars(t) if name.startswith("?")]
        keep = self.typed and mode in _TYPING  # elsewhere, nothing depends on them
        return substitute({name: TypeVar(f"unknown{name[1:]}") if keep else INT for name in unknowns}, t)

    def _any_type_will_do(self) -> bool:
        question = self.question
        if question.mode not in ("eval", "infer"):
            return True
        if question.mode == "infer":  # it may be well typed, by the polymorphism that an annotation cannot express
            try:
                infer(question.tree, question.language, question.env_types)
            except IllTyped:
                return True
        return False

    def _run(self, tree: Expr) -> None:
        question = self.question
        rules: Any
        if question.mode == "check" or question.language.systemf:
            rules = amended(Checker, question.language)(question.language)
            start = rules.check
        else:
            rules = amended(Inferencer, question.language)(question.language, polymorphic=False)
            start, self.resolve = rules.infer, rules.unifier.resolve
        type_of = rules.type_of

        def noting(env: Any, e: Expr) -> Type:
            self.scopes[id(e)] = env
            self.types[id(e)] = type_of(env, e)
            return self.types[id(e)]

        rules.type_of = noting
        start(tree, question.env_types)


def _scoped_parts(e: Expr, name: str) -> list[Expr]:
    """The parts in which `name` is bound, from the outermost binder of it at or below `e`."""
    for node in e.walk():
        if parts := [getattr(node, field) for field in node.scopes if name in node.bound_in(field)]:
            return parts
    return []
