"""The questions in a simpler mode that an implementation is likely to put to itself on the way to an answer."""

from collections.abc import Iterator
from dataclasses import replace

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.name_traits import substitutions
from lampgrade.harness.diagnosis.traits import UNPARSED, traits
from lampgrade.harness.diagnosis.type_traits import differing_types
from lampgrade.harness.explain.derive import derive
from lampgrade.harness.generator.places import places
from lampgrade.reference import Type, free_variables, show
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


def parts(question: Question) -> Iterator[Question]:
    """Its proper subterms that stand by themselves."""
    if question.mode not in ("unify", "parse") and UNPARSED not in traits(question):
        given = {"env": question.env, "var": question.var, "replacement": question.replacement}
        for place in places(question.tree)[1:]:
            if free_variables(place.term).isdisjoint(place.names):
                yield Question.about(place.term, question.mode, question.language, **given)


def same_comparison(question: Question) -> list[tuple[Question, Question]]:
    """Where checking rejects a program for two types that differ: other forms, made to compare the same two.

    Each comes with its twin, in which the two are equal.
    """
    differing = differing_types(question) if question.mode == "check" and UNPARSED not in traits(question) else None
    if differing is None:
        return []
    (wanted, found), x = differing, s.Var("x")

    def given(t: Type, body: s.Expr) -> Question:
        return Question.about(s.Lambda("x", t, body), "check", question.language)

    bodies = [s.Annot(x, wanted), s.Fix("y", wanted, x), s.App(s.Lambda("y", wanted, s.Num(0)), x)]
    return [(given(found, body), given(wanted, body)) for body in bodies]


def _steps(premises: list[Premise]) -> Iterator[Premise]:
    for premise in premises:
        yield premise
        yield from _steps(premise.premises) if isinstance(premise, Judgement) else ()
