import pytest

from lampgrade.harness.cases.case import Question
from lampgrade.harness.notation.signatures import read_form
from lampgrade.harness.oracle.effects import has_a_choice
from lampgrade.reference.language import BASE

LANGUAGE = BASE.declaring(map(read_form, ["fail(a: Int): Int", "catch(a: 't, [x: Int] b: 't): 't"]))


def choice(text, lazy=False):
    def is_effect(e):
        return e.kind == "own" and e.signature.name == "fail"

    return has_a_choice(Question("eval", text, LANGUAGE), is_effect, lazy)


@pytest.mark.parametrize(
    "text",
    [
        "$fail(1) + $fail(2)",
        "true + y",
        "x + y",
        "true + $fail(1)",
        "(1 2) + true",
        "let f = lambda x. $fail(x) in f 1 + f 2",
        "{$fail(1), 1 + $fail(2)}",
    ],
)
def test_two_things_that_could_come_first(text):
    assert choice(text)


@pytest.mark.parametrize(
    "text",
    [
        "1 + y",
        "true + false",
        "$fail($fail(1))",
        "let x = $fail(1) in $fail(2)",
        "if true then $fail(1) else $fail(2)",
        "$catch($fail(1), x => $fail(x))",
        "let f = lambda x. $fail(x) in f 1 + 2",
    ],
)
def test_an_order_that_every_implementation_has(text):
    assert not choice(text)


def test_where_calls_may_be_lazy_an_argument_has_no_effect():
    assert choice("(lambda x. 1) $fail(1)", lazy=True) and not choice("(lambda x. 1) $fail(1)")
