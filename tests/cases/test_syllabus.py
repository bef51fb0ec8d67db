"""What a case needs, and what becomes of it under a syllabus."""

import pickle
from dataclasses import dataclass, replace

import pytest

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.constructs import chosen
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.reference import Language

PLAIN, MODERN, NANO, REFS = Language(), Language("2025"), Language("nano"), Language.of("base", ["refs"])


def case(mode, program, answer, language=PLAIN, name="", twin="", **others):
    expected = Answer(error=answer[:-6]) if answer.endswith(" error") else Answer(answer)
    return Case(Question(mode, program, language, **others), expected, name or program, twin=twin)


def without(*names, **semantics):
    return Syllabus(frozenset(names), tuple(sorted(semantics.items())))


TWO_USES = "let id = lambda x. x in if id true then id 1 else 0"


@pytest.mark.parametrize(
    ("construct", "needing"),
    [
        ("pairs", case("eval", "if true then 1 else fst {1, 2}", "1")),
        ("pairs", case("infer", "1", "Int", env=(("p", "Int * Int"),))),
        ("pairs", case("subst", "y", "y", var="x", replacement="{1, 2}")),
        ("pairs", case("unify", "'a == Int * Int", "{'a = Int * Int}")),
        ("pairs", case("check", "lambda p: Int * Int. 1", "Int * Int -> Int")),
        ("pairs", case("infer", "lambda p: Int * Int. 1", "Int * Int -> Int")),
        ("lists", case("infer", "head 1", "type error", NANO)),
        ("type-variables", case("infer", "lambda x: 'a, y: 'a. x", "'a -> 'a -> 'a")),
        ("type-variables", case("infer", "1", "Int", env=(("x", "'a"),))),
        ("type-variables", case("check", "(lambda x: 'a. 1) 2", "type error")),
        ("polymorphism", case("infer", TWO_USES, "Int")),
        ("polymorphism", case("infer-mono", "id 1", "Int", env=(("id", "forall 'a. 'a -> 'a"),))),
        ("annotations", case("infer", "lambda x: Int. x", "Int -> Int")),
        ("annotations", case("infer", "1 @ Bool", "type error")),
        ("annotations", case("check", "1 @ Bool", "type error")),
        ("free-variables", case("eval", "if true then 1 else x", "1")),
        ("free-variables", case("infer", "y", "type error", env=(("x", "Int"),))),
        ("free-variables", case("subst", "x", "y", var="x", replacement="y")),
        ("unit", case("eval", "()", "()", MODERN)),
        ("unit", case("infer", "ref 1 := 2", "()", REFS)),
        ("void", case("infer", "lambda v. match v with end", "! -> 'a", MODERN)),
        ("sums", case("eval", "()", "()", MODERN)),
        ("sums", case("check", "lambda v: !. 1", "! -> Int", MODERN)),
    ],
)
def test_a_case_that_needs_a_construct_is_left_out(construct, needing):
    assert Syllabus().fit(needing) is needing
    assert without(construct).fit(needing) is None
    assert not without(construct).admits(needing.question)


@pytest.mark.parametrize(
    ("construct", "free"),
    [
        ("polymorphism", case("eval", TWO_USES, "1")),
        ("polymorphism", case("infer-mono", TWO_USES, "type error")),
        ("polymorphism", case("infer", "let id = lambda x. x in id", "'a -> 'a")),
        ("type-variables", case("infer", "lambda x. x", "'a -> 'a")),
        ("type-variables", case("unify", "'a == Int", "{'a = Int}")),
        ("annotations", case("check", "lambda x: Int. x", "Int -> Int")),
        ("lists", case("eval", "let head = 1 in head", "1", NANO)),
        ("free-variables", case("check", "x", "Int", env=(("x", "Int"),))),
        ("free-variables", case("eval", "head [1]", "1", NANO)),
        ("free-variables", case("subst", "x y", "1 y", var="x", replacement="1")),
        ("free-variables", case("free-vars", "x", "{x}")),
        ("unit", case("eval", "$1 1", "$1 1", MODERN)),
        ("sums", case("eval", "()", "()", REFS)),
    ],
)
def test_a_case_that_only_seems_to_need_one_stays(construct, free):
    assert without(construct).fit(free) is free
    assert without(construct).admits(free.question)


def test_a_typed_evaluator_needs_the_polymorphism_that_types_the_program():
    two_uses = case("eval", TWO_USES, "1")
    assert without(eval="typed").fit(two_uses) is two_uses
    assert without("polymorphism", eval="typed").fit(two_uses) is None
    narrowed = case("eval", "let e = Nil in let a = 1 :: e in e", "Nil")  # List[Int] in place of List['a]
    assert without("polymorphism", eval="typed").fit(narrowed) is narrowed


@pytest.mark.parametrize(
    ("construct", "written", "program", "answer"),
    [
        ("annotations", case("eval", "(lambda x: Int, y: Int. x) (1 @ Int)", "lambda y: Int. 1"),
         "(lambda x. lambda y. x) 1", "lambda y. 1"),
        ("annotations", case("infer", "lambda n: Int. n :: 1 :: Nil[Int]", "Int -> List[Int]"),
         "lambda n. n :: 1 :: Nil", "Int -> List[Int]"),
        ("annotations", case("check", "lambda n: Int. n @ Int", "Int -> Int"), "lambda n: Int. n", "Int -> Int"),
        ("type-variables", case("infer", "lambda a: 'a, b: Bool. a + 1", "Int -> Bool -> Int"),
         "lambda a. lambda b: Bool. a + 1", "Int -> Bool -> Int"),
        ("pairs", case("eval", "Nil[Int * Int]", "Nil"), "Nil", "Nil"),
    ],
)  # fmt: skip
def test_annotations_are_erased_where_that_keeps_the_answer(construct, written, program, answer):
    fitted = without(construct).fit(written)
    assert (fitted.question.program, fitted.expected.text, fitted.key) == (program, answer, written.key)
    assert without(construct).admits(fitted.question)


def test_the_replacement_of_a_substitution_is_erased_too():
    fitted = without("annotations").fit(case("subst", "x", "1 @ Int", var="x", replacement="1 @ Int"))
    assert (fitted.question.replacement, fitted.expected.text) == ("1", "1")


@dataclass(frozen=True)
class Untyped:
    """A notation with no place for an annotation, and no template for a product."""

    lacks = frozenset({"annot", "type:*"})

    def spells(self, question):
        return not any(getattr(e, "annotation", None) for e in question.tree.walk())


def test_a_notation_gets_erased_programs_and_only_answers_that_it_can_read():
    syllabus = Syllabus(spelling=Untyped())
    assert syllabus.fit(case("eval", "(lambda x: Int. x) 1", "1")).question.program == "(lambda x. x) 1"
    assert syllabus.fit(case("infer", "lambda x: Int. x", "Int -> Int")) is None
    assert syllabus.fit(case("infer", "{1, 2}", "Int * Int")) is None
    assert pickle.loads(pickle.dumps(syllabus)) == syllabus


def test_a_case_whose_answer_the_semantics_change_is_left_out():
    lazy = without(calls="lazy")
    assert lazy.fit(case("eval", "(lambda x. 1) (1 + true)", "runtime error")) is None
    assert lazy.fit(case("eval", "(lambda x. 1) (1 + true)", "1")).question.language.choice("calls") == "lazy"
    assert lazy.fit(case("eval", "(lambda x. 1) 2", "1"))
    assert without(calls="either").fit(case("eval", "(lambda x. 1) (1 + true)", "1")) is None


@pytest.mark.parametrize("syllabus", [without(calls="lazy"), without("annotations")])
def test_a_slip_in_an_expected_answer_is_not_hidden(syllabus):
    assert syllabus.fit(case("eval", "(1 @ Int) + 1", "3")).expected == Answer("3")


def test_a_rejection_goes_with_its_twin():
    twin = case("infer", "fst {1, true}", "Int", name="twin")
    first = case("infer", "1 + true", "type error", name="first", twin="twin")
    second = case("infer", "true + 1", "type error", twin="first")
    other = replace(first, suite="another")
    assert without("pairs").fit_all([second, first, twin, other]) == [other]


def test_the_later_of_two_syllabi_decides_a_rule():
    both = without("pairs", calls="lazy", let="recursive").merged(without("lists", calls="either"))
    assert both == without("pairs", "lists", calls="either", let="recursive")


@pytest.mark.parametrize(
    ("language", "only", "unwanted", "left"),
    [
        (MODERN, None, ["sums"], set()),
        (MODERN, ["sums"], [], {"sums", "unit", "void"}),
        (MODERN, ["sums"], ["void"], {"sums", "unit"}),
        (MODERN, ["unit"], [], {"unit"}),
        (Language.of("2025", ["refs"]), None, ["sums"], {"unit"}),
    ],
)
def test_unit_and_void_come_and_go_with_sums_unless_they_are_named(language, only, unwanted, left):
    assert chosen(language, only, unwanted) & {"sums", "unit", "void"} == left
    assert "type-variables" in chosen(language, only, unwanted)
