"""The questions in a simpler mode that an implementation is likely to put to itself on the way to an answer."""

from collections.abc import Iterator
from dataclasses import replace

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.name_traits import substitutions
from lampgrade.harness.diagnosis.traits import UNPARSED, traits
from lampgrade.harness.explain.derive import derive
from lampgrade.reference import show
from lampgrade.reference import syntax as s
from lampgrade.reference.derivation import Equation, Judgement, Premise
from lampgrade.reference.types import normalise

_FOLLOWED = 60  # judgements


def subquestions(question: Question) -> Iterator[Question]:
    """Evaluation substitutes, substitution asks for free variables, and inference solves equations."""
    language = question.language
    if UNPARSED in traits(question):
        return
    if question.mode == "subst":
        yield from (
            Question.about(e, "free-vars", language) for e in (*question.tree.walk(), question.replacement_tree)
        )
    elif question.mode == "eval":
        for step in _steps(derive(question, _FOLLOWED, _FOLLOWED).roots):
            for body, name, value in substitutions(step) if isinstance(step, Judgement) else ():
                if all(not isinstance(e, s.Loc) and getattr(e, "value", 0) >= 0 for e in (*value.walk(), *body.walk())):
                    yield Question.about(body, "subst", language, var=name, replacement=show(value, language))
    elif question.mode.startswith("infer"):
        if question.mode == "infer":
            yield replace(question, mode="infer-mono").knowing(question.tree)
        steps = _steps(derive(question, _FOLLOWED, _FOLLOWED).roots)
        sides = normalise(*[t for step in steps if isinstance(step, Equation) for t in (step.left, step.right)])
        for left, right in ((0, 1), (1, 0)) if sides else ():  # either may be the way round that it writes them
            yield Question.to_unify(list(zip(sides[left::2], sides[right::2], strict=True)), language)


def _steps(premises: list[Premise]) -> Iterator[Premise]:
    for premise in premises:
        yield premise
        yield from _steps(premise.premises) if isinstance(premise, Judgement) else ()
