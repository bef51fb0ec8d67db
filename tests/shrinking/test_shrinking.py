from dataclasses import replace

import pytest
from generator.languages import LANGUAGES, in_languages, modes_of, sample
from hypothesis import find

from lampgrade.harness import strategies
from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.generator.gradable import gradable_answer
from lampgrade.harness.shrinking.shrinker import shrink, weight
from lampgrade.reference import parse


def has(kind):
    return lambda question: any(e.kind == kind for e in question.tree.walk()) and not REFERENCE.answer(question).error


def needs_polymorphism(question):
    return not REFERENCE.answer(question).error and REFERENCE.answer(Question("infer-mono", question.program)).error


def fails_by(rule):
    return lambda question: rule in REFERENCE.explained(question)[1]


@pytest.mark.parametrize(
    ("mode", "still_fails", "least"),
    [
        ("eval", lambda question: REFERENCE.answer(question).text.startswith("-"), "0 - 1"),
        ("eval", has("match"), "match Nil with Nil -> 0 | x :: y -> 0 end"),
        ("check", has("app"), "(lambda x: Int. 0) 0"),
        ("check", has("fix"), "fix x: Int is 0"),
        ("infer", has("if"), "if true then 0 else 0"),
        ("infer", has("let"), "let x = 0 in 0"),
        ("free-vars", lambda question: "," in REFERENCE.answer(question).text, "x + y"),
        ("unify", fails_by("U-Clash"), "Int == Bool"),
        ("parse", lambda question: "lambda" in question.program and has("lambda")(question), "lambda x. x"),
    ],
)
def test_shrinking_arrives_at_the_minimum(mode, still_fails, least):
    def holds(question):
        return REFERENCE.answer(question).error != "syntax" and still_fails(question)

    starts = [case.question for case in sample(mode, LANGUAGES["base"]) if holds(case.question)][:3]
    assert {weight(shrink(start, holds))[0] for start in starts} == {weight(replace(starts[0], program=least))[0]}


def test_a_polymorphic_let_shrinks_to_self_application():
    start = Question("infer", "let f = lambda x. {x, x :: Nil} in if fst (f true) then fst (f 1) + 2 else 3")
    assert shrink(start, needs_polymorphism).program == "let x = lambda x. 0 in x x"


def test_a_substitution_shrinks_on_both_sides():
    start = Question("subst", "lambda a. {b + 4, let c = b in c}", var="b", replacement="lambda c. c + 17")
    least = shrink(start, lambda question: REFERENCE.answer(question).text != question.program)
    assert (least.program, least.var, least.replacement) == ("x", "x", "0")


@in_languages()
def test_every_candidate_is_gradable_and_is_what_its_text_says(language):
    for mode in modes_of(language):
        asked = []

        def still_fails(question, asked=asked):
            asked.append(question)
            return len(asked) in (12, 30)

        shrink(min((case.question for case in sample(mode, language)), key=lambda q: len(q.program)), still_fails)
        assert len(set(asked)) == len(asked) > 0
        for question in asked[::7]:
            assert gradable_answer(question) == REFERENCE.answer(question)
            assert mode in ("parse", "unify") or parse(question.program, language) == question.tree


def test_a_syntax_error_outside_parse_stays_as_it_is():
    assert shrink(Question("eval", "1 +"), lambda question: True).program == "1 +"


def test_hypothesis_shrinks_the_strategy():
    cases = strategies.cases("eval", 12, constructs=["arithmetic"])
    assert find(cases, lambda case: "-" in case.question.program).question.program == "0 - 0"


def test_shrinking_takes_nodes_away_and_makes_the_rest_plain():
    question = Question("eval", "{5, 3 - 70} :: Nil")

    def subtracts(question):
        return " - " in question.program and "70" in question.program

    assert shrink(question, subtracts).program == "0 - 70"


def test_shrinking_never_makes_a_replacement_larger():
    question = Question("subst", "x", var="x", replacement="1 + 2")
    asked = []
    assert shrink(question, asked.append) == question
    assert asked and all(weight(each) < weight(question) for each in asked)
