import pytest
from hypothesis import given, settings

from lampgrade.harness import strategies
from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.running.final_answer import final_answer
from lampgrade.reference import Language


def case(mode, expected, program="", language=None, **keys):
    return Case(Question(mode, program, language or Language()), Answer(expected), **keys)


ONE = '{"kind": "int", "value": 1}'


@pytest.mark.parametrize(
    ("mode", "expected", "actual", "verdict"),
    [
        ("eval", "11 :: 12 :: Nil", " 11 ::\n  (12 :: (Nil[Int]))", "pass"),
        ("eval", "010", "10", "pass"),
        ("eval", "1 :: 2 :: Nil", "(1 :: 2) :: Nil", "wrong"),
        ("eval", "3", "1 + 2", "wrong"),
        ("eval", "1", "true", "wrong"),
        ("eval", "-3", "(-3)", "pass"),
        ("eval", "-3", "3", "wrong"),
        ("eval", "3", "", "unreadable"),
        ("eval", "3", "Num(3", "unreadable"),
        ("eval", "lambda x. x", "lambda y: Int. (y @ Int)", "pass"),
        ("eval", "lambda x. x", "λy. y", "pass"),
        ("eval", "lambda x. lambda y. x", "lambda x. lambda x. x", "wrong"),
        ("eval", "lambda x. y", "lambda y. y", "wrong"),
        ("eval", "lambda x. x + 1", "lambda x. x - 1", "wrong"),
        (
            "eval",
            "lambda l. match l with Nil -> 0 | a :: b -> a end",
            "lambda l. match l with Nil -> 0 | c :: c -> c end",
            "pass",
        ),
        (
            "eval",
            "lambda l. match l with Nil -> 0 | a :: b -> b end",
            "lambda l. match l with Nil -> 0 | c :: c -> c end",
            "wrong",
        ),
        ("eval", "{lambda x. x, 1}", "{<fun>, 1}", "pass"),
        ("eval", "<fun>", "lambda x. x", "pass"),
        ("eval", "<fun>", "1", "wrong"),
        ("eval", "1", "<fun>", "wrong"),
        ("eval", "lambda y. (-3) :: y", "lambda y. -3 :: y", "pass"),
        ("eval", "lambda f. f (-3)", "lambda f. f -3", "pass"),
        ("eval", "lambda f. f - 3", "lambda f. f -3", "pass"),
        ("eval", "lambda f. f (-3)", "lambda f. f - 3", "wrong"),
        ("eval", "lambda f. f - 3", "lambda f. f (-3)", "wrong"),
        ("eval", "lambda f. f (-1) - 2 - (-3) * f (-4)", "lambda g. g -1 -2 - -3 * g -4", "pass"),
        ("infer", "'a -> 'b -> 'a", "'X12 -> (?X0 -> 'X12)", "pass"),
        ("infer", "'a -> 'b -> 'a", "forall b a. b -> a -> b", "pass"),
        ("infer", "'a -> 'b -> 'a", "∀'x. ∀'y. 'x → 'y → 'x", "pass"),
        ("infer", "'a -> 'b", "'a -> 'a", "wrong"),
        ("infer", "'a -> 'a", "'a -> 'b", "wrong"),
        ("infer", "'a -> 'a", "int -> int", "wrong"),
        ("infer", "'a -> 'a", "BOOL -> BOOL", "wrong"),
        ("infer", "List[Int] * Bool", "list[int] * BOOL", "pass"),
        ("infer", "Int * Int * Int", "Int * (Int * Int)", "wrong"),
        ("infer", "(Int -> Int) -> Int", "Int -> Int -> Int", "wrong"),
        ("infer", "Int", "Int ->", "unreadable"),
        ("infer", "'a -> 'a", "Nat -> Nat", "unreadable"),
        ("infer", "List['a]", "List[string]", "unreadable"),
        ("infer", "'a -> 'a", "TInt -> TInt", "unreadable"),
        ("infer", "'a -> 'a", "Int64 -> Int64", "unreadable"),
        ("infer", "'a -> 'a", "'Nat -> 'Nat", "pass"),
        ("infer", "'a -> 'b -> 'c -> 'd -> 'e", "t1 -> X12 -> T -> _weak1 -> tv_3", "pass"),
        ("infer", "elem -> elem", "b -> b", "pass"),
        ("check", "'elem -> 'elem", "elem -> elem", "pass"),
        ("check", "Int", "Nat", "unreadable"),
        ("check", "'a -> 'a", "a -> a", "pass"),
        ("check", "'a -> 'a", "'b -> 'b", "wrong"),
        ("free-vars", "{x, y}", '["y", "x", "y"]', "pass"),
        ("free-vars", "{}", "[]", "pass"),
        ("free-vars", "{}", "", "unreadable"),
        ("free-vars", "{x}", "{x, y}", "wrong"),
        ("subst", "lambda y0. y y0", "lambda z. y z", "pass"),
        ("subst", "lambda y0. y y0", "lambda y. y y", "wrong"),
        ("subst", "lambda y. y", "<fun>", "wrong"),
        ("parse", ONE, '{"value":1,"kind":"int"}', "pass"),
        ("parse", ONE, '{"kind": "int", "value": true}', "unreadable"),
        ("parse", ONE, '{"kind": "bool", "value": true}', "wrong"),
        ("parse", ONE, "1", "unreadable"),
        ("parse", ONE, "[" * 5000, "limit"),
        ("eval", "1", "1 :: " * 100_000 + "Nil", "limit"),
        ("eval", "1", "9" * 40_000, "limit"),
        ("eval", "1", " " * 100_000 + "1", "pass"),
    ],
    ids=lambda text: text[:30],
)
def test_answers_compare_by_meaning(mode, expected, actual, verdict):
    assert judge(case(mode, expected), Answer(actual))[0] == verdict


@pytest.mark.parametrize(
    ("actual", "verdict"),
    [
        ("{'b = 'a, 'c = List['a]}", "pass"),
        ('{"a": "b", "c": "List[a]"}', "pass"),
        ("['a ↦ 'z, 'b ↦ 'z, 'c ↦ List['z]]", "pass"),
        ("{'a = 'b, 'b = 'b, 'c = List['b]}", "pass"),
        ("{'a = Int, 'b = Int, 'c = List[Int]}", "wrong"),
        ("{'a = 'b}", "wrong"),
        ("{'a = 'b, 'b = 'a, 'c = List['a]}", "wrong"),
        ("{'a = 'b, 'c = List['c]}", "wrong"),
        ("{}", "wrong"),
        ("{Int = 'a}", "unreadable"),
    ],
)
def test_unifiers_compare_as_most_general_solutions(actual, verdict):
    problem = case("unify", "{'a = 'b, 'c = List['b]}", "'a == 'b\n'c == List['a]")
    assert judge(problem, Answer(actual))[0] == verdict


def test_exact_functions_refuse_a_placeholder():
    exact = case("eval", "lambda x. x", exact_functions=True)
    assert judge(exact, Answer("<fun>"))[0] == "wrong"
    assert judge(exact, Answer("lambda y. y"))[0] == "pass"


def test_system_f_types_keep_their_quantifiers():
    identity = case("check", "forall 'a. 'a -> 'a", language=Language.of("base", ["systemf"]))
    assert judge(identity, Answer("∀b. b -> b"))[0] == "pass"
    assert judge(identity, Answer("'a -> 'a"))[0] == "wrong"


def test_an_error_must_be_of_the_right_kind():
    rejection = Case(Question("eval", "x"), Answer(error="runtime"))
    answers = [Answer(error="runtime"), Answer(error="type"), Answer("1"), Answer("")]
    assert [judge(rejection, answer)[0] for answer in answers] == ["pass", "wrong", "wrong", "unreadable"]


LONG = [str(n) for n in range(400)]


@pytest.mark.parametrize(
    ("mode", "expected", "printed", "verdict"),
    [
        ("eval", "3", "evaluating 1 + 2\n3\n", "pass"),
        ("eval", "3", "5\n3\n\n", "pass"),
        ("eval", "-3", "5\n-3\n", "pass"),
        ("eval", "3", "lambda x. x\n3\n", "pass"),
        ("eval", "3", "result =\n  3\n", "pass"),
        ("eval", "3", "step\n" * 20_000 + "3\n", "pass"),
        ("eval", "3", "3\n4\n", "wrong"),
        ("eval", "3", "lambda x.\n3\n", "wrong"),
        ("eval", "3", "lambda f. f\n  3\n", "wrong"),
        ("eval", "lambda f. f 3", "hello\nlambda g. g\n3\n", "pass"),
        ("eval", "1 :: 2 :: Nil", "debug: 7\n1 ::\n2 :: Nil\n", "pass"),
        ("eval", "2 :: Nil", "1 ::\n2 :: Nil\n", "wrong"),
        ("eval", "Nil", "debug\n1 ::\n2 ::\nNil\n", "wrong"),
        ("eval", " :: ".join([*LONG, "Nil"]), "debug\n" + " ::\n(".join([*LONG, "Nil"]) + ")" * 400, "pass"),
        ("eval", " :: ".join([*LONG[1:], "Nil"]), "debug\n" + " ::\n".join([*LONG, "Nil"]), "wrong"),
        ("infer", "Int", "Bool\nInt\n", "pass"),
        ("infer", "Int", "Bool ->\nInt\n", "wrong"),
        ("infer", "'a -> 'a", "solving\n'b\n  -> 'b\n", "pass"),
        ("parse", ONE, 'tokens: INT\n{\n "kind": "int",\n "value": 1\n}\n', "pass"),
    ],
    ids=lambda text: text[:30],
)
def test_a_one_shot_answer_is_found_after_debugging(mode, expected, printed, verdict):
    asked = case(mode, expected)
    assert judge(asked, Answer(final_answer(printed, asked)))[0] == verdict


@settings(max_examples=30)
@given(strategies.cases("infer", near_misses=True))
def test_the_public_verdict_judges_a_strategys_cases(drawn):
    assert strategies.verdict(drawn, f"({drawn.expected.text})", error=drawn.expected.error) == "pass"
    assert strategies.verdict(drawn, error="runtime") == "wrong"


def test_an_unknown_type_is_no_variable_in_a_unifier():
    swap = case("unify", "{'left = 'b}", "'left == 'b")
    assert judge(swap, Answer("{b = left}"))[0] == "pass"
    verdict, why = judge(swap, Answer("{'left = Nat, 'b = Nat}"))
    assert (verdict, "there is no type Nat" in why) == ("unreadable", True)


def test_in_nano_only_a_capital_makes_a_type():
    identity = case("infer", "a -> a", language=Language.of("nano"))
    assert [judge(identity, Answer(f"{t} -> {t}"))[0] for t in ("elem", "Nat")] == ["pass", "unreadable"]


@pytest.mark.parametrize(
    ("rest", "told"),
    [
        ("Less;\n Equal]", "has `Less; Equal]` in place of `LessEqual]`"),
        ("", "has nothing in place of `LessEqual]`"),
        ("LessEqual] @ []", "has `@ []` in place of nothing"),
    ],
)
def test_a_long_text_is_told_where_it_first_differs(rest, told):
    start = "[" + "Token; " * 10
    asked = Case(Question("eval", "1"), Answer(start + "LessEqual]", verbatim=True))
    verdict, detail = judge(asked, Answer(start + rest, verbatim=True))
    assert verdict == "wrong" and detail.endswith(told)
