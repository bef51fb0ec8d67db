"""Own forms in a notation, and the ways of writing that real languages need."""

import pytest

from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import ParseError
from lampgrade.reference.language import BASE

from .notations import notation, read, spelled

TERMS = 'terms:\n  INT: N $INT\n  NAME: V "$NAME"\n'


def test_own_forms_are_spelled_and_read():
    own = notation(
        TERMS
        + """forms:
  "text(s: TEXT): String": S "$s"
  "real(r: FLOAT, n: INT): Int": R ($r, $n)
  "catch(a: 't, [x: Int] b: 't): 't": Try ($a, "$x", $b)
types:
  String: TS
"""
    )
    language = BASE.declaring(own.own)
    text = spelled(own, '$catch($text("a\\"b"), e => $real(-1.5, 2))', language=language)
    assert text == '(Try ((S "a\\"b"), "e", (R ((-1.5), 2))))'
    assert read(own, 'Try (S "", "e", V "e")', language=language) == '$catch($text(""), e => e)'
    assert read(own, "TS", "infer", language=language) == "String"


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('"join(a: String": J $a', "a signature is a name, its parts and its result"),
        ('"join(a, b): Int": J $a $b', "`a` needs a name, a colon and a type"),
        ('"neg(a: int): Int": J $a', "a type starts with a capital"),
        ('"neg(a: Boolean): Int": J $a', "λ+ calls the type Boolean Bool"),
        ('"size(a: Strng): Int": J $a', "no form gives a value of the type Strng"),
        ('"two(a: Int, a: Int): Int": J $a', "the name `a` stands twice"),
        ('"two(a: Int, b: Int): Int": J $a', "the template never uses $b"),
        ('"neg(a: Int): Int": J $a $c', "unknown hole $c"),
        ('"box(a: Box): Box[Int]": J $a', "Box takes 1 types where it first stands, and 0 here"),
        ('"text(s: TEXT): TEXT": J "$s"', "TEXT is a literal and no type"),
        ('"f([x: Int] a: Int, [x: Bool] b: Int): Int": J $x $a $b', "must have one type"),
    ],
)
def test_a_bad_signature_is_refused_with_its_line(line, message):
    with pytest.raises(BadInput, match=r"n\.yaml:5: ") as raised:
        notation(f"{TERMS}forms:\n  {line}\n")
    assert message in str(raised.value)


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("let rec f x = a in b: R $f $x $a $b", "`let f = fix f is lambda x. a in b`"),
        ("fun x -> e: F $x $e", "`lambda x. e`"),
        ("a ^ b: C $a $b", '"name(a: Int, b: Int): Int": TEMPLATE'),
        ("print a: P $a", '"print(a: Int): Int": TEMPLATE'),
    ],
)
def test_a_refused_pattern_says_what_to_write(line, advice):
    with pytest.raises(BadInput) as raised:
        notation(f"{TERMS}  {line}\n")
    assert advice in str(raised.value)


def test_where_parentheses_mean_a_call_none_is_added_or_dropped():
    calls = notation("""
        parentheses: never
        terms:
          INT: $INT
          NAME: $NAME
          a - b: -($a,$b)
          lambda x. e: proc ($x) $e
          f a: ($f $a)
    """)
    assert spelled(calls, "(lambda x. x - 1) (3 - 2)") == "(proc (x) -(x,1) -(3,2))"
    assert read(calls, "proc (x) (x x)") == "lambda x. x x"
    with pytest.raises(ParseError):
        read(calls, "(3)")


@pytest.mark.parametrize(
    ("template", "text"),
    [
        *[
            ("(closure $_)", text)
            for text in ("(closure a b)", "(closure (x) [1; 2] + env)", "(closure a, b)", "(closure)")
        ],
        ("<closure $_>", "<closure x -> x + 1>"),
        ("Closure $_", 'Closure ("x", [])'),
        ("'[closure $_]'", "[closure a, b]"),
    ],
)
def test_anything_is_any_balanced_text(template, text):
    values = notation(f"{TERMS}values:\n  INT: $INT\n  FUNCTION: {template}\n")
    assert read(values, text) == "<fun>"


def test_anything_ends_where_the_next_part_of_a_value_begins():
    values = notation(
        TERMS + "values:\n  INT: $INT\n  FUNCTION: (closure $_)\n  LIST: '[$a; ...]'\n  '{a, b}': P $a and $b\n"
    )
    assert read(values, "[closure a b; closure c d]") == "<fun> :: <fun> :: Nil"
    assert read(values, "P closure a b and 2") == "{<fun>, 2}"


def test_a_list_in_brackets_is_of_spellings_if_each_has_all_the_holes():
    types = notation(TERMS + 'types:\n  NAME: ["X$NAME", "?X$NAME"]\n  Int: ["TInt", "int"]\n  a -> b: $a -> $b\n')
    assert read(types, "Xa -> ?Xb -> int", "infer") == "'a -> 'b -> Int"
    trees = notation('terms:\n  INT: ["num", $INT]\n  a + b: ["+", $a, $b]\n  "true": ["bool", "true"]\n  Nil: []\n')
    assert spelled(trees, "1 + true + Nil") == '["+", ["+", ["num", 1], ["bool", "true"]], []]'
