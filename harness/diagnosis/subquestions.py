"""The questions in a simpler mode that an implementation is likely to put to itself on the way to an answer."""

from collections.abc import Iterator
from dataclasses import replace

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.traits import premises, tree_of
from lampgrade.harness.explain.derive import derive
from lampgrade.reference import Expr, show
from lampgrade.reference import syntax as s
from lampgrade.reference.derivation import Equation, Judgement
from lampgrade.reference.types import INT, TypeVar, arrow, normalise

_FOLLOWED = 60  # judgements


def subquestions(question: Question) -> Iterator[Question]:
    """Evaluation substitutes, substitution asks for free variables, and inference solves equations."""
    language, tree = question.language, tree_of(question)
    if tree is None:
        return
    if question.mode == "subst":
        yield from (Question.about(e, "free-vars", language) for e in (*tree.walk(), question.replacement_tree))
    elif question.mode == "eval":
        for step in premises(derive(question, _FOLLOWED, _FOLLOWED).roots):
            for body, name, value in _substitutions(step) if isinstance(step, Judgement) else ():
                if all(not isinstance(e, s.Loc) and getattr(e, "value", 0) >= 0 for e in (*value.walk(), *body.walk())):
                    yield Question.about(body, "subst", language, var=name, replacement=show(value, language))
    elif question.mode in ("infer", "infer-mono"):
        if question.mode == "infer":
            yield replace(question, mode="infer-mono").knowing(tree)
        steps = premises(derive(question, _FOLLOWED, _FOLLOWED).roots)
        sides = normalise(*[t for step in steps if isinstance(step, Equation) for t in (step.left, step.right)])
        for left, right in ((0, 1), (1, 0)) if sides else ():  # either may be the way round that it writes them
            yield Question.to_unify(list(zip(sides[left::2], sides[right::2], strict=True)), language)
        if tree.scopes:  # it may type every operator as a call
            yield Question.to_unify([(arrow(INT, INT), arrow(INT, TypeVar("a")))], language)


def _substitutions(judgement: Judgement) -> list[tuple[Expr, str, Expr]]:
    """The terms, names and values of those that a step of evaluation makes."""
    values = [premise.result for premise in judgement.premises if isinstance(premise, Judgement)]
    match judgement.term, values:
        case (s.Let(name, _, body), [Expr() as value, *_]) | (s.App(), [s.Lambda(name, _, body), Expr() as value, *_]):
            return [(body, name, value)]
        case s.Fix(name, _, body) as whole, _:
            return [(body, name, whole)]
        case s.Match(_, _, head, tail, body), [s.Cons(first, rest), *_]:
            return [(body, head, first), (body, tail, rest)]
        case s.MatchSum(_, left, if_left, right, if_right), [s.Inject(side, value), *_]:
            return [(if_left, left, value) if side == 1 else (if_right, right, value)]
    return []
