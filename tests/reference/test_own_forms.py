import pickle

import pytest

from lampgrade.harness.notation.signatures import read_form
from lampgrade.reference import (
    IllTyped,
    Language,
    ParseError,
    check,
    evaluate,
    free_variables,
    infer,
    parse,
    parse_type,
    show,
    show_type,
    subst,
)
from lampgrade.reference.equivalence import equivalent
from lampgrade.reference.errors import Undefined

FORMS = [
    "text(s: TEXT): String",
    "number(n: INT, r: FLOAT): Int",
    "throw(a: Int): 't",
    "catch(a: 't, [x: Int] b: 't): 't",
    "fun2([x: 'a, y: 'b] e: 'c): Fun2['a, 'b, 'c]",
    "call2(f: Fun2['a, 'b, 'c], a: 'a, b: 'b): 'c",
    "twice([x: Int] a: Int, [x: Int] b: 't): 't",
    "read(): Unit",
]


def language(dialect="base"):
    return Language.of(dialect).declaring(map(read_form, FORMS))


OWN = language()


@pytest.mark.parametrize("dialect", ["base", "2025", "nano"])
@pytest.mark.parametrize(
    "text",
    [
        '$text("a \\"b\\" // # (")',
        "$number(-3, -0.25)",
        "$catch(1 + 2, x => 1)",
        "$fun2(x y => x y) 3",
        "$read()",
        "$throw(1)",
    ],
)
def test_what_is_printed_parses_back(dialect, text):
    e = parse(text, language(dialect))
    assert show(e, language(dialect)) == text
    assert pickle.loads(pickle.dumps(e)) == e


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("$nothing(1)", "no form $nothing is declared"),
        ("$throw(1, 2)", "has 1 parts, and not 2"),
        ("$catch(1, 2)", "is written `x => b`"),
        ("$text(1)", "expected a literal of TEXT"),
        ('$throw("a")', "expected a term"),
        ("$throw(-1)", "expected a term"),
        ("$twice(x => 1, y => 2)", "binds one name"),
        ("Nil[Fun2[Int]]", "Fun2 takes 3 types"),
    ],
)
def test_a_form_that_does_not_fit_its_signature_is_a_syntax_error(text, message):
    with pytest.raises(ParseError) as raised:
        parse(text, OWN)
    assert message in raised.value.message


def test_a_type_is_a_keyword_only_where_it_is_declared():
    assert show(parse("1 @ Int * String")) == "(1 @ Int) * String"
    assert parse("1 @ Int * String", OWN).annotation == parse_type("Int * String", OWN)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('$catch($throw(1), x => $text(""))', "String"),
        ("$fun2(x y => x + 1)", "Fun2[Int, 'a, Int]"),
        ("lambda f. $call2(f, 1, true)", "Fun2[Int, Bool, 'a] -> 'a"),
        ("{$throw(1) + 1, if $throw(2) then $read() else $read()}", "Int * ()"),
    ],
)
def test_the_signature_is_the_rule_of_inference(text, expected):
    assert show_type(infer(parse(text, OWN), OWN), OWN) == expected


@pytest.mark.parametrize("rules", [infer, check])
@pytest.mark.parametrize("text", ["$catch(1, x => true)", "$catch(x, x => 1)", "$catch(true, x => x)", '$text("") + 1'])
def test_both_typers_reject(rules, text):
    with pytest.raises(IllTyped):
        rules(parse(text, OWN), OWN)


def test_checking_says_nothing_where_the_parts_do_not_give_the_type():
    assert show_type(check(parse("$catch(true, x => x < 1)", OWN), OWN)) == "Bool"
    with pytest.raises(Undefined):
        check(parse("$throw(1)", OWN), OWN)


def test_the_reference_does_not_evaluate_an_own_form_even_where_it_is_not_reached():
    with pytest.raises(Undefined):
        evaluate(parse("if true then 1 else $throw(1)", OWN), OWN)


def test_binders_bind_in_their_own_parts_alone():
    e = parse("$catch(x, x => x + y)", OWN)
    assert free_variables(e) == {"x", "y"}
    assert show(subst(e, "x", parse("1"))) == "$catch(1, x => x + y)"
    assert show(subst(e, "y", parse("x"))) == "$catch(x, x0 => x0 + x)"
    assert show(subst(parse("$twice(x => x, x => y)", OWN), "y", parse("x"))) == "$twice(x0 => x0, x0 => x)"


def test_equivalence_ignores_bound_names_but_not_literals():
    def same(a, b):
        return equivalent(parse(a, OWN), parse(b, OWN), OWN)

    assert same("$catch(1, x => x)", "$catch(1, y => y)")
    assert not same('$text("a")', '$text("b")') and not same("$fun2(x y => x)", "$fun2(x y => y)")
