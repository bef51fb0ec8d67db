import pytest
from notation.notations import notation, read, spelled

from lampgrade.harness.notation.speller import Unspellable
from lampgrade.reference import Language, ParseError

TREE = notation("""
    terms:
      INT: Const $INT
      0: Zero
      NAME: Id "$NAME"
      a + b: Arith (Plus, $a, $b)
      a < b: Less ($a, $b)
      a > b: Less ($b, $a)
      f a: Call ($f, $a)
      lambda x. e: Fn ("$x", None, $e)
      "lambda x: t. e": Fn ("$x", Some $t, $e)
      let x = a in b: Call (Fn ("$x", None, $b), $a)
      fix f is lambda x. e: Rec ("$f", "$x", $e)
      Nil: []
      "a :: b": Link ($a, $b)
    types:
      Int: Number
      List[a]: Many $a
      a -> b: Arrow ($a, $b)
      NAME: Unknown "$NAME"
    schemes:
      t: Mono $t
      forall a. t: Poly (["$a"; ...], $t)
    environments: '[("$x", $t); ...]'
    constraints: "[($a, $b); ...]"
    unifiers:
      - '{"$a": $t, ...}'
      - dict()
""")
OCAML, SML, HASKELL = (notation(f"uses: builtin:{name}") for name in ("ocaml", "sml", "haskell"))


@pytest.mark.parametrize(
    ("which", "program", "text"),
    [
        (TREE, "1 + x", '(Arith (Plus, (Const 1), (Id "x")))'),
        (TREE, "0 :: Nil", "(Link (Zero, []))"),
        (TREE, "lambda x: List[Int]. 0", '(Fn ("x", Some (Many Number), Zero))'),
        (TREE, "fix f is lambda x. 0", '(Rec ("f", "x", Zero))'),
        (TREE, "lambda function. function", '(Fn ("function", None, (Id "function")))'),
        (OCAML, "1 - (2 - 3) * 4", "(1 - ((2 - 3) * 4))"),
        (OCAML, "{1, Nil}", "(1, [])"),
        (OCAML, "lambda function, X, _. succ X", "(fun myfunction -> (fun myx -> (fun my -> (mysucc myx))))"),
        (OCAML, "lambda x1, xb. x1", "(fun myxb -> (fun myxbz -> myxb))"),
        (OCAML, "match Nil with Nil -> 0 | x :: x -> x end", "(match [] with [] -> 0 | x :: myhiddena -> x)"),
        (SML, "lambda o. o", "(fn myo => myo)"),
    ],
)
def test_spelling(which, program, text):
    assert spelled(which, program) == text


@pytest.mark.parametrize("program", ["1 * 2", "fix f is 1", "lambda x: Bool. x", "Nil[Int]", "1 @ Int"])
def test_what_has_no_template_is_not_spelled(program):
    with pytest.raises(Unspellable):
        spelled(TREE, program)


def test_environments_and_constraints():
    env = (("f", "forall 'a 'b. 'a -> 'b"), ("n", "'t1"))
    assert spelled(TREE, "1", "infer", hole="env", env=env) == (
        '[("f", (Poly (["a"; "b"], (Arrow ((Unknown "a"), (Unknown "b")))))); ("n", (Mono (Unknown "mytb")))]'
    )
    assert spelled(TREE, "1", "infer", hole="env") == "[]"
    assert spelled(TREE, "'a == Int\nInt == Int", "unify") == '[((Unknown "a"), Number); (Number, Number)]'


@pytest.mark.parametrize(
    ("which", "mode", "text", "meaning"),
    [
        (TREE, "eval", "Const (-3)", "-3"),
        (TREE, "eval", "((Lib.Tree.Link\n  ((Const(1)),((([]))))))", "1 :: Nil"),
        (TREE, "eval", 'Fn("x\'",(Some((Number))),Id "x\'")', "lambda x0: Int. x0"),
        (TREE, "eval", 'Fn ("end", None, Id "end0")', "lambda end0. end1"),
        (TREE, "infer", 'Arrow (Unknown "\'X1", Many (Unknown "\'X1"))', "'X0 -> List['X0]"),
        (TREE, "infer", 'Poly (["a"], Unknown "a")', "'a"),
        (TREE, "free-vars", '["y"; "x"]', "{x, y}"),
        (TREE, "free-vars", "set()", "{}"),
        (TREE, "free-vars", "frozenset()", "{}"),
        (TREE, "free-vars", 'frozenset({"x", "y"})', "{x, y}"),
        (OCAML, "eval", "[(1, <fun>); (-2, <fun>)]", "{1, <fun>} :: {-2, <fun>} :: Nil"),
        (OCAML, "eval", "1 - 2 + 3 * f x y :: a :: b", "1 - 2 + 3 * f x y :: a :: b"),
        (OCAML, "eval", "fun x -> (5 x) (-5)", "lambda x. 5 x (-5)"),
        (OCAML, "eval", "f -1", "f - 1"),
        (OCAML, "eval", "if a then 1 else fun x -> x + 1", "if a then 1 else lambda x. x + 1"),
        (OCAML, "infer", "('a -> 'b) -> 'a list list * int -> 'b", "('a -> 'b) -> List[List['a]] * Int -> 'b"),
        (SML, "eval", "[~3, 4]", "-3 :: 4 :: Nil"),
        (SML, "eval", "(fn, true)", "{<fun>, true}"),
        (HASKELL, "infer", "(t1, [a]) -> Bool", "'t1 * List['a] -> Bool"),
    ],
)
def test_reading(which, mode, text, meaning):
    assert read(which, text, mode) == meaning


@pytest.mark.parametrize(("text", "meaning"), [('{"a": Number}', "{'a = Int}"), ("{}", "{}"), ("dict()", "{}")])
def test_reading_a_unifier(text, meaning):
    assert read(TREE, text, "unify", "'a == Int") == meaning


@pytest.mark.parametrize(
    ("which", "mode", "text"),
    [
        (TREE, "eval", "Const"),
        (TREE, "eval", "Const 1 2"),
        (TREE, "eval", "Link (Const 1, ...)"),
        (TREE, "eval", "Link (Const 1"),
        (TREE, "eval", ""),
        (OCAML, "infer", "nat -> int"),
        (HASKELL, "infer", "Nat -> Int"),
        (OCAML, "eval", "fun x -> then"),
    ],
)
def test_what_the_templates_do_not_fit_is_unreadable(which, mode, text):
    with pytest.raises(ParseError):
        read(which, text, mode)


def test_names_come_back():
    assert read(OCAML, "{myfunction, x}", "free-vars", "function x") == "{function, x}"
    # They made up `function`, and it is not the one that we sent.
    assert read(OCAML, "fun function -> myfunction", program="function") == "lambda function0. function"


def test_a_long_type_variable_comes_back():
    nano = notation("uses: builtin:cse114a", "nano")
    assert read(nano, '[("myxb",(myab) -> Int)]', "unify", "x1 == ab -> Int", Language.of("nano")) == "{x1 = ab -> Int}"


def test_an_encoded_form_is_right_as_it_comes_back():
    expected = "lambda x. let y = x > 1 in y"
    text = 'Fn ("x", None, Call (Fn ("y", None, Id "y"), Less ({})))'
    assert read(TREE, text.format('Const 1, Id "x"'), expected=expected) == expected
    assert read(TREE, text.format('Id "x", Const 1'), expected=expected) == "lambda x. let y = x < 1 in y"


def test_a_constant_may_be_encoded():
    numbers = notation('terms: {INT: N $INT, "true": N 1, "false": N 0}')
    assert read(numbers, "N 1", expected="true") == "true"
    assert read(numbers, "N 1", expected="1") == "1"
    assert read(numbers, "N 0", expected="true") != "true"


@pytest.mark.parametrize(("text", "expected"), [("0 - 3", "-3"), ("fun x -> 0 - 3", "lambda x. -3"), ("3", "-3")])
def test_a_sum_that_was_not_worked_out_is_no_encoding_of_its_value(text, expected):
    assert read(OCAML, text, expected=expected) != expected


def test_type_variables_may_be_numbers():
    numbered = notation("terms: {INT: $INT}\ntypes: {NAME: V $NAME, a -> b: To $a $b}")
    assert read(numbered, "To (V 7) (To (V 0) (V 7))", "infer") == "'x0 -> 'x1 -> 'x0"


def test_a_long_answer_is_read_in_linear_time_and_at_any_depth():
    count = 5_000
    assert read(TREE, "Link (Const 1, " * count + "[]" + ")" * count) == "1 :: " * count + "Nil"
    with pytest.raises(ParseError):
        read(OCAML, "(if a then " * 200 + "?" + ")" * 200)


TYPED = notation("""
    terms:
      INT: $INT
      NAME: $NAME
      "true": "true"
      f a: $f $a
      a + b: $a + $b
      lambda x. e: "fun ($x : $type(x)) : $type(e) is $e"
      "lambda x: t. e": "fun ($x : $t) : $type(e) is $e"
      let x = a in b: "let $x : $type(a) = $a in $b"
      FUNCTION: <fun>
    types: {Int: int, Bool: bool, a -> b: $a -> $b}
""")


@pytest.mark.parametrize(
    ("mode", "program", "text"),
    [
        ("eval", "lambda x. x + 1", "(fun (x : int) : int is (x + 1))"),
        ("eval", "(lambda x. x) true", "((fun (x : bool) : bool is x) true)"),
        ("eval", "lambda x. x", "(fun (x : int) : int is x)"),
        ("check", "lambda x: Bool. x + 1", "(fun (x : bool) : int is (x + 1))"),
        ("eval", "let f = lambda x. x in f f", None),
        ("infer", "let f = lambda x. x in f f 1", None),
        ("infer", "lambda x. x", None),
        ("check", "lambda x. x + 1", None),
    ],
)
def test_a_template_may_ask_for_a_type_that_changes_no_answer(mode, program, text):
    if text:
        assert spelled(TYPED, program, mode) == text
    else:
        with pytest.raises(Unspellable):
            spelled(TYPED, program, mode)


def test_an_opaque_function_needs_no_type():
    assert read(TYPED, "<fun>", expected="lambda x. x + 1") in ("<fun>", "lambda x. x + 1")


def test_patterns_are_in_the_implementations_dialect():
    nano = notation(
        'terms: {"a : b": "Cons $a $b", NAME: $NAME, let x = a in b: Let $x $a $b, \\x -> e: Fn $x $e}', "nano"
    )
    assert spelled(nano, "let f x = head : f in f", language=Language.of("nano")) == "(Let f (Fn x (Cons head f)) f)"
    sums = notation('terms: {"e : t": "As $e $t", $1 e: $$1 $e, (): U}\ntypes: {(): Unit}', "2025")
    assert spelled(sums, "($1 ()) : ()", language=Language.of("2025")) == "(As ($1 U) Unit)"
