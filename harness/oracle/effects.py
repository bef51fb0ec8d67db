"""Whether a program's answer could depend on which of two errors, or two effects, an implementation comes to first.

A handout seldom says in which order operands are evaluated and checked, and the reference cannot run an own form. So
this goes by the text of the program, and errs on the side of finding a choice.
"""

from collections.abc import Callable
from contextlib import suppress

from lampgrade.harness.cases.case import Question
from lampgrade.reference import Expr, IllTyped, Type
from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended
from lampgrade.reference.inferencer import Gamma, Inferencer
from lampgrade.reference.stack import deep

IsEffect = Callable[[Expr], bool]  # whether a node may fail or print, although its parts are well typed

_IN_ORDER = (s.Let, s.If, s.Match, s.MatchSum, s.Seq)
_MAY_BE_LAZY = {s.Let: "bound", s.App: "argument", s.Cons: "head tail", s.Pair: "first second", s.Inject: "term"}


class _Faults(Inferencer):
    """Notes each node at which typing fails, and goes on."""

    faults: dict[int, Expr]

    def var(self, env: Gamma, e: s.Var) -> Type:
        with suppress(IllTyped):
            return super().var(env, e)
        self.faults[id(e)] = e
        return self.fresh()

    def equate(self, e: Expr, part: Expr, found: Type, expected: Type) -> None:
        try:
            super().equate(e, part, found, expected)
        except IllTyped:
            self.faults[id(e)] = e


@deep
def faults(question: Question) -> list[Expr]:
    """The unbound names and the ill-typed forms. Raises Exhausted."""
    language = question.language._replace(extensions=tuple(set(question.language.extensions) - {"systemf"}))
    if any(isinstance(e, s.TypeLambda | s.TypeApp) for e in question.tree.walk()):
        return [question.tree] * 2  # which inference cannot tell
    inferencer = amended(_Faults, language)(language)
    inferencer.faults = {}
    inferencer.infer(question.tree, question.env_types)
    return list(inferencer.faults.values())


@deep
def has_a_choice(question: Question, is_effect: IsEffect, may_be_lazy: bool) -> bool:
    """Raises Exhausted."""
    tree, wrong = question.tree, faults(question)
    effects = [e for e in tree.walk() if is_effect(e)]
    # Where a value of the wrong type is noticed, and so whether before or after an effect, is the implementer's choice.
    if wrong or not effects:
        return len(wrong) + len(effects) > 1
    bodies = [getattr(e, field) for e in tree.walk() if not isinstance(e, _IN_ORDER) for field in _binding(e)]
    through_calls = any(is_effect(e) for body in bodies for e in body.walk())

    def is_risky(part: Expr) -> bool:
        return any(is_effect(e) or (through_calls and isinstance(e, s.App | s.Own)) for e in part.walk())

    for e in tree.walk():
        risky = [field for field in e.scopes if field not in _binding(e) and is_risky(getattr(e, field))]
        if len(risky) > 1 and not isinstance(e, _IN_ORDER):
            return True
        if may_be_lazy and not set(risky).isdisjoint(_MAY_BE_LAZY.get(type(e), "").split()):
            return True
    return False


def _binding(e: Expr) -> list[str]:
    """The parts in which a name is bound. Such a part runs after the others, if at all."""
    return [field for field, binders in e.scopes.items() if binders]
