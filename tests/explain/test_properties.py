"""Different ways to the same type agree, on random programs."""

import functools
import random

import pytest

from lampgrade.harness.generator import generate
from lampgrade.reference import IllTyped, Language, check, constraints, infer, parse, show, unify
from lampgrade.reference import syntax as s
from lampgrade.reference.elaboration import elaborate
from lampgrade.reference.inferencer import ConstraintCollector, Inferencer
from lampgrade.reference.substitution import Substituter
from lampgrade.reference.types import TypeVar, forall, free_type_vars, normalise

COUNT, SIZE, SEED = 60, 25, 22
WITH_ANNOTATIONS = [Language.of(dialect, on) for dialect in ("base", "2025") for on in ([], ["refs"])]
LANGUAGES = [*WITH_ANNOTATIONS, Language.of("nano")]


def name(language):
    return "+".join([language.dialect, *language.extensions])


@functools.cache
def programs(language):
    return [case.question.tree for case in generate("infer", COUNT, SIZE, SEED, language, near_misses=0.25)]


def with_unknowns(e, dice):
    """`e` with the annotations 'a, 'b and 'c here and there, so that one unknown is in several scopes."""
    e = e.but(**{field: with_unknowns(getattr(e, field), dice) for field in e.scopes})
    if isinstance(e, s.Lambda | s.Nil) and dice.random() < 0.4:
        return e.but(annotation=TypeVar(dice.choice("abc")))
    return s.Annot(e, TypeVar(dice.choice("abc"))) if dice.random() < 0.03 else e


def without_unknowns(e):
    """Copies of a right side would share their annotations' variables, where a `let` generalises them."""
    e = e.but(**{field: without_unknowns(getattr(e, field)) for field in e.scopes})
    if getattr(e, "annotation", None) and free_type_vars(e.annotation):
        return e.term if isinstance(e, s.Annot) else e.but(annotation=None)
    return e


def type_or_none(way, *arguments, **options):
    try:
        return normalise(way(*arguments, **options))[0]
    except IllTyped:
        return None


class LetBySubstitution(Inferencer):
    """TAPL's T-LetPoly: type the right side, and then the body with the right side put for the name."""

    def let(self, env, e):
        if self.language.refs and not Inferencer(self.language).may_generalize(e.bound):
            return super().let(env, e)
        self.type_of(env, e.bound)
        return self.type_of(env, Substituter().subst(e.body, e.name, e.bound))


class CollectorBySubstitution(LetBySubstitution, ConstraintCollector):
    def infer(self, e):
        t = self.type_of(self.initial(None), e)
        return unify(self.constraints).apply(t)


def solved_at_the_end(e, language):
    t, equations = constraints(e, language)
    return unify(equations).apply(t)


@pytest.mark.parametrize("language", LANGUAGES, ids=name)
def test_solving_at_the_end_agrees_with_solving_as_we_go(language):
    types = [type_or_none(infer, e, language, mono=True) for e in programs(language)]
    assert 0 < types.count(None) < COUNT
    for e, t in zip(programs(language), types, strict=True):
        assert type_or_none(solved_at_the_end, e, language) == t, show(e, language)


@pytest.mark.parametrize("language", LANGUAGES, ids=name)
def test_generalising_agrees_with_substituting(language):
    need_polymorphism = 0
    for e in map(without_unknowns, programs(language)):
        t = type_or_none(infer, e, language)
        assert type_or_none(LetBySubstitution(language, polymorphic=False).infer, e) == t, show(e, language)
        assert type_or_none(CollectorBySubstitution(language).infer, e) == t, show(e, language)
        need_polymorphism += t != type_or_none(infer, e, language, mono=True)
    assert need_polymorphism > 0


@pytest.mark.parametrize("mono", [False, True])
@pytest.mark.parametrize("language", WITH_ANNOTATIONS, ids=name)
def test_the_checker_confirms_every_elaborated_term(language, mono):
    systemf, dice = Language.of(language.dialect, [*language.extensions, "systemf"]), random.Random(SEED)
    confirmed = 0
    for e in [*programs(language), *(with_unknowns(e, dice) for e in programs(language))]:
        if t := type_or_none(infer, e, language, mono=mono):
            term = elaborate(e, language, mono)
            if confirmed % 4 == 0:  # parsing is the slow part
                assert parse(show(term, language), systemf) == term
            assert check(term, systemf) == forall(free_type_vars(t), t), show(e, language)
            confirmed += 1
    assert confirmed > COUNT // 2
