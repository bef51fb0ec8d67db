"""Generation and shrinking with a course's own forms, in the modes that the reference can answer."""

import pytest

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.kinds import KINDS, arguments_of
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.generator import Recipe, generate
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.generator.builder import Builder
from lampgrade.harness.generator.holes import DeadEnd
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.suites import generate_systematically
from lampgrade.harness.notation.signatures import read_form, read_function
from lampgrade.harness.shrinking.shrinker import shrink, size
from lampgrade.reference import Language, evaluate, infer, parse, show
from lampgrade.reference.types import fits, free_type_vars

SIGNATURES = """
    text(s: TEXT): String; join(a: String, b: String): String; length(a: String): Int; throw(a: Int): 't;
    catch(a: 't, [x: Int] b: 't): 't; fun2([x: 'a, y: 'b] e: 'c): Fun2['a, 'b, 'c]; print(a: 'a): Unit;
    call2(f: Fun2['a, 'b, 'c], a: 'a, b: 'b): 'c; first(l: List['a]): 'a; box(a: 'a): Box['a]; unbox(b: Box['a]): 'a
"""
FORMS = tuple(map(read_form, SIGNATURES.split(";")))
SYLLABUS = Syllabus(forms=FORMS)
LANGUAGE = SYLLABUS.language(Language())


def forms_in(*trees):
    return {e.signature for tree in trees for e in tree.walk() if e.kind == "own"}


@pytest.mark.parametrize("dialect", ["base", "2025", "nano"])
def test_built_programs_have_their_type_and_reach_every_form(dialect):
    recipe, trees = Recipe.of("eval", 25, Language(dialect), syllabus=SYLLABUS), []
    for seed in range(120):
        builder = Builder(Randomness.seeded(str(seed)), recipe)
        try:
            trees.append(builder.program(25))
        except DeadEnd:
            continue
        t = infer(parse(show(trees[-1], recipe.language), recipe.language), recipe.language)
        assert fits(t, builder.goal, free_type_vars(t), {})
    assert len(trees) > 100 and forms_in(*trees) == set(FORMS)


def test_the_systematic_cases_ask_every_form_and_reject_each_with_a_twin():
    cases = generate_systematically("infer", 1, Language(), SYLLABUS)
    sizes, answered = [size(case.question) for case in cases], [case for case in cases if not case.expected.error]
    assert sizes == sorted(sizes) and forms_in(*(case.question.tree for case in answered)) == set(FORMS)
    twins = {case.twin for case in cases if case.expected.error}
    assert twins and twins <= {case.name for case in answered}


def test_checking_gets_only_the_forms_whose_types_follow_from_their_parts():
    used = forms_in(*(case.question.tree for case in generate("check", 60, 20, 1, syllabus=SYLLABUS)))
    assert {form.name for form in set(FORMS) - used} >= {"throw", "fun2"} and len(used) > 5


def test_a_failure_shrinks_to_the_form_that_it_needs():
    def fails(question):
        return BY_REFERENCE.answer(question).text and FORMS[1] in forms_in(question.tree)

    large = 'let f = lambda s. $join(s, $text("Ab 1")) in $length(f $catch($text("ab"), x => $throw(x + 70)))'
    assert shrink(Question("infer", large, LANGUAGE), fails).program == '$join($text(""), $text(""))'


class Agreeable(Answerer):
    def answer(self, question, captures=False):
        return Answer("anything", verbatim=True)


@pytest.mark.parametrize("kind", KINDS)
def test_arguments_of_each_kind_are_generated_read_back_and_shrunk(kind):
    syllabus = Syllabus(functions=(read_function(f"f(a: {kind}, b: type): text"),))
    cases = generate("f", 30, 12, 1, syllabus=syllabus, answerer=Agreeable())
    assert len({case.question for case in cases}) == 30
    largest = cases[-1].question
    assert KINDS[kind].show(arguments_of(largest)[0], largest.language) == largest.named_arguments()["a"]
    assert size(shrink(largest, lambda question: True, answerer=Agreeable())) <= 3 < size(largest)


def test_where_only_a_comparison_shows_an_integer_it_is_often_compared_with_its_value():
    syllabus = Syllabus(functions=(read_function("truth(e: program[Bool]): text"),))
    cases = generate("truth", 60, 15, 1, syllabus=syllabus, answerer=Agreeable(), constructs=["arithmetic", "booleans"])
    compared = [e for case in cases for e in case.question.tree.walk() if e.form == "rel" and e.left != e.right]
    assert sum(evaluate(e.left) == evaluate(e.right) and e.size() > 4 for e in compared) >= 5


def test_an_equation_that_fails_only_while_it_holds_shrinks_on_both_sides():
    def fails(question):
        return "+" in question.program and " = " in question.program and BY_REFERENCE.answer(question).text == "true"

    assert shrink(Question("eval", "75000 + 6 = 75006"), fails).program in ("0 + 0 = 0", "0 = 0 + 0")
