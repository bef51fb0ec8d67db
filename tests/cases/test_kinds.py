"""How the result of an own function, and the text of an own case, are compared."""

import pytest

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.kinds import KINDS, call
from lampgrade.harness.cases.words import words
from lampgrade.harness.notation.signatures import read_function
from lampgrade.reference.language import BASE


def verdict(kind, expected, actual):
    function = read_function(f"f(t: type): {kind}")
    language = BASE.declaring((), [function])
    question = call(function, [KINDS["type"].read("'a -> 'b", language)], language)
    return judge(Case(question, Answer(expected)), Answer(actual))[0]


@pytest.mark.parametrize(
    ("kind", "expected", "same", "other"),
    [
        ("type", "'a -> 't1", "'a -> 't9", "'b -> 't1"),
        ("type", "'t1 -> 't2", "'t2 -> 't1", "'t1 -> 't1"),
        ("scheme", "forall 'a. forall 'b. 'a -> 'b", "forall 'y. forall 'x. 'x -> 'y", "forall 'a. 'a -> 'b"),
        ("names", "{a, b}", "{b, a, b}", "{a}"),
        ("name", "a", '"a"', "b"),
        ("term", "lambda x. x", "lambda y. y", "lambda y. x"),
        ("environment", "{x : Int, y : 'a}", "{y : 'a, x : Int}", "{x : Int, z : 'a}"),
        ("constraints", "{'a == Int, 'b == Bool}", "{Bool == 'b, 'a == Int}", "{'a == Int}"),
        ("unifier", "{'a = List[Int], 'b = Int}", "{'b = Int, 'a = List[Int]}", "{'a = List['b], 'b = Int}"),
        ("unifier", "{'a = 'b}", "{'b = 'a}", "{}"),
    ],
)
def test_results_are_compared_by_meaning(kind, expected, same, other):
    assert (verdict(kind, expected, same), verdict(kind, expected, other)) == ("pass", "wrong")


def test_spacing_counts_only_inside_quotes():
    assert words("Plus(Int 1,\n  'a -> 'b)") == words("Plus ( Int 1 , 'a->'b )")
    for a, b in [('S "a b"', 'S "a  b"'), ("'a b'", "'a  b'"), ("a b", "ab"), ("1 2", "12"), (r'"\" a"', r'"\"  a"')]:
        assert words(a) != words(b)
