"""Properties of the reference, on generated programs in every language."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from lampgrade.harness import strategies
from lampgrade.reference import Exhausted, Stuck, check, evaluate, infer, parse, show
from lampgrade.reference import syntax as s
from lampgrade.reference.api import evaluate_compiled
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.injections import annotate_injections
from lampgrade.reference.types import TypeVar, free_type_vars, substitute
from lampgrade.reference.unification import Unifier

from .languages import LANGUAGES, in_languages, modes_of, sample

quick = settings(max_examples=12, suppress_health_check=[HealthCheck.too_slow])


def is_instance(t, general):
    rigid = substitute({name: TypeVar(f"?{name}") for name in free_type_vars(t)}, t)
    unifier = Unifier()
    unifier.unify(general, rigid)
    return len({repr(unifier.resolve(TypeVar(name))) for name in free_type_vars(rigid)}) == len(
        free_type_vars(rigid)
    ) and all(isinstance(unifier.resolve(TypeVar(name)), TypeVar) for name in free_type_vars(rigid))


def assert_sound(tree, language):
    value = evaluate(tree, language)
    if not language.systemf:
        assert is_instance(infer(tree, language), infer(without_annotations(value), language))
    else:
        t = check(tree, language)
        assert check(annotate_injections(with_nils_typed(value, t), t), language) == t


def without_annotations(e):
    """Substitution copies annotations, and with them unknowns that a `let` had generalised."""
    if isinstance(e, s.Annot):
        return without_annotations(e.term)
    return e.but(annotation=None, **{field: without_annotations(getattr(e, field)) for field in e.scopes})


def with_nils_typed(value, t):
    """Evaluation drops the annotations of data. Those that were substituted into a function cannot be had again."""
    match value:
        case s.Nil():
            return s.Nil(t.args[0])
        case s.Cons(head, tail):
            return s.Cons(with_nils_typed(head, t.args[0]), with_nils_typed(tail, t))
        case s.Pair(first, second):
            return s.Pair(with_nils_typed(first, t.args[0]), with_nils_typed(second, t.args[1]))
        case s.Inject(side, term):
            return s.Annot(s.Inject(side, with_nils_typed(term, t.args[side - 1])), t)
        case s.Lambda(name, annotation):
            return s.Lambda(name, annotation, s.Fix("result", t.args[1], s.Var("result")))
    return value


@in_languages()
@quick
@given(data=st.data())
def test_printing_then_parsing_is_the_identity(language, data):
    mode = data.draw(st.sampled_from([mode for mode in modes_of(language) if mode not in ("parse", "unify")]))
    tree = data.draw(strategies.cases(mode, 30, language, near_misses=True)).question.tree
    assert parse(show(tree, language), language) == tree


@in_languages()
@quick
@given(data=st.data())
def test_a_well_typed_program_has_a_value_of_its_type(language, data):
    assert_sound(data.draw(strategies.programs("eval", 40, language)), language)


@in_languages()
def test_so_does_each_generated_one(language):
    for case in sample("eval", language):
        if not case.twin:
            assert_sound(case.question.tree, language)


@in_languages(lambda language: not language.systemf and language.dialect != "nano")
@quick
@given(data=st.data())
def test_checking_and_inference_agree_on_annotated_programs(language, data):
    tree = data.draw(strategies.programs("check", 40, language))
    checked, inferred = check(tree, language), infer(tree, language, mono=True)
    assert is_instance(checked, inferred)
    assert is_instance(inferred, checked)


def test_a_compiled_function_keeps_a_variable_that_it_only_discards():
    refs = LANGUAGES["refs"]
    assert show(evaluate_compiled(parse("let x = 0 in lambda y. x; 1", refs), refs), refs) == "lambda y. 0; 1"


def outcome(run):
    try:
        return run()
    except (Stuck, Exhausted) as error:
        return error.kind, error.rule


@in_languages(lambda language: not language.systemf)
@pytest.mark.parametrize("budgets", [(1_000,), (0, 1, 2, 5)], ids=["ample", "small"])
def test_compiled_evaluation_agrees_with_the_rules(language, budgets):
    for index, case in enumerate(sample("eval", language)):
        tree, steps = case.question.tree, budgets[index % len(budgets)]
        by_rules = outcome(lambda: Evaluator(language, steps).eval(tree))  # noqa: B023
        assert outcome(lambda: evaluate_compiled(tree, language, steps)) == by_rules, case.question  # noqa: B023
