"""The extension `operators`, and the values of `semantics` that come with it."""

import itertools
from fractions import Fraction
from math import floor, trunc

import pytest

from lampgrade.reference import IllTyped, Language, ParseError, Stuck, check, evaluate, infer, parse, show
from lampgrade.reference.api import evaluate_compiled
from lampgrade.reference.parser import read_term

OPERATORS, NANO = Language.of("base", ["operators"]), Language.of("nano", ["operators"])


def outcome(text, language=OPERATORS, run=evaluate, **semantics):
    language = language.following(semantics)
    try:
        return str(run(parse(text, language), language))
    except (Stuck, IllTyped) as error:
        return error.kind


@pytest.mark.parametrize("run", [evaluate, evaluate_compiled])
@pytest.mark.parametrize(("division", "rounded"), [("truncated", trunc), ("floored", floor)])
def test_a_quotient_is_the_rounded_fraction_and_the_remainder_is_what_is_left(division, rounded, run):
    for a, b in itertools.product((-7, -6, 0, 7, 10**30 + 1), (-3, -1, 2, 9)):
        quotient = rounded(Fraction(a, b))
        x, y = (f"({n})" if n >= 0 else f"(0 - {-n})" for n in (a, b))
        assert outcome(f"{{{x} / {y}, {x} % {y}}}", run=run, division=division) == f"{{{quotient}, {a - quotient * b}}}"


@pytest.mark.parametrize("run", [evaluate, evaluate_compiled])
@pytest.mark.parametrize(
    ("program", "short_circuit", "strict"),
    [
        ("false && 1 / 0 = 0", "false", "runtime"),
        ("true || 1", "true", "runtime"),
        ("false || not false", "true", "true"),
        ("let r = ref 0 in (false && (r := 1; true)); !r", "0", "1"),
    ],
)
def test_logic(program, short_circuit, strict, run):
    language = Language.of("base", ["operators", "refs"])
    assert outcome(program, language, run) == short_circuit
    assert outcome(program, language, run, logic="strict") == strict


def test_a_long_run_follows_division_and_logic_beside_a_replaced_rule():
    program = "fun rec f with n = if n <= 0 then {} else f (n - 1) in f 100"
    assert outcome(program.format("(0 - 7) / 2"), division="floored", equality="any") == "-4"
    assert outcome(program.format("true || 1 / 0 = 0"), logic="strict", calls="lazy") == "runtime"


@pytest.mark.parametrize(
    ("program", "value", "its_type"),
    [
        ("true != false", "true", "Bool"),
        ("{1, true :: Nil[Bool]} = {1, true :: Nil[Bool]}", "true", "Bool"),
        ("Nil[Int] = (1 :: Nil[Int])", "false", "Bool"),
        ("true = 1", "runtime", "type"),
        ("(1 :: Nil[Int]) != (true :: Nil[Bool])", "runtime", "type"),
        ("false <= true", "runtime", "type"),
        ("(lambda x: Int. x) = (lambda x: Int. x)", "runtime", "Bool"),
    ],
)
def test_same_type(program, value, its_type):
    answers = [outcome(program, run=run, equality="same-type") for run in (evaluate, check, infer)]
    assert answers == [value, its_type, its_type]


def test_any_orders_data_with_the_new_comparisons_too():
    assert outcome("{false <= true, (1 :: Nil) >= Nil} != {true, 1}", equality="any") == "true"


@pytest.mark.parametrize("dialect", ["base", "2025", "nano"])
@pytest.mark.parametrize("program", ["6 / 2", "7 % 2", "1 >= 2", "1 != 2"])
def test_an_operator_needs_the_extension(program, dialect):
    with pytest.raises(ParseError, match="needs the extension operators"):
        parse(program, Language.of(dialect))


def test_without_the_extension_texts_mean_what_they_did():
    assert outcome("let not = lambda x. x in not 1", Language.of()) == "1"
    assert outcome("let not x = x in not 1", Language.of("nano")) == "1"
    for language in (Language.of("2025", ["refs"]), Language.of("2025", ["operators", "refs"])):
        assert parse("let x:!=y in x", language) == parse("let x: ! = y in x", language)
        assert read_term("lambda r. <ref>=r", language) == read_term("lambda r. <ref> = r", language)


def test_nano_keeps_its_own_precedence_and_its_own_inequality():
    assert show(parse("not f x || a / b && c != d", NANO), NANO) == "not (f x) || a / b && c /= d"
    assert outcome("[1] != [1, 2]", NANO) == "true"
