"""Ordinary depth just works, and past a limit comes a refusal. Each runs under a cap on memory and time."""

import pytest
from commands import lampgrade

pytestmark = pytest.mark.slow

BUILD = "fun rec build with n = if n = 0 then Nil else n :: build (n - 1) in "
LENGTH = "fun rec length with l = match l with Nil -> 0 | h :: t -> 1 + length t end in "
LITERAL = " :: ".join(map(str, range(5000))) + " :: Nil"
LETS = "let x0 = 0 in " + "".join(f"let x{i + 1} = x{i} + 1 in " for i in range(2000))
MAIRSON = "let f0 = lambda x. {x, x} in " + "".join(f"let f{i + 1} = lambda y. f{i} (f{i} y) in " for i in range(5))
BIG = f"let b = {'9' * 9000} in "
HUGE = f"let b = {'9' * 19000} in "
MANY = "fun rec f with n = if n < 1 then Nil else %s :: f (n - 1) in "
TREE = "fun rec f with n = if n < 1 then %s else {f (n - 1), f (n - 1)} in fst {0, f 22}"
FIBONACCI = "fun rec f with n, a, b = if n < 1 then a else f (n - 1) b (a + b) in "


def wide(depth, leaf="1"):
    return f"({wide(depth - 1, leaf)}+{wide(depth - 1, leaf)})" if depth else leaf


WORKS = {
    "growing integers": ("eval", FIBONACCI + "f 50000 0 1 + f 50001 0 1 - f 50002 0 1", "0"),
    "wide": ("eval", "let x = 1 in " + wide(11, "(lambda y. x + y) 1"), "4096"),
    "long list": ("eval", BUILD + LENGTH + "length (build 100000)", "100000"),
    "long list printed": ("eval", BUILD + "build 100000", " :: ".join(map(str, range(100000, 0, -1))) + " :: Nil"),
    "long list, ill typed": ("eval", BUILD + LENGTH + "if true then length (build 100000) else Nil", "100000"),
    "long list, by rule": ("eval", BUILD + LENGTH + "if true then length (build 100000) else n", "100000"),
    "literal": ("eval", LITERAL, LITERAL),
    "literal checked": ("check", LITERAL + "[Int]", "List[Int]"),
    "literal inferred": ("infer", LITERAL, "List[Int]"),
    "lets": ("eval", LETS + "x2000", "2000"),
    "lets all used": ("eval", LETS + " + ".join(f"x{i}" for i in range(2001)), "2001000"),
    "lets checked": ("check", LETS + "x2000", "Int"),
    "lets inferred": ("infer", LETS + "x2000", "Int"),
    "lambdas": ("eval", "(" + "".join(f"lambda x{i}. " for i in range(1000)) + "x7)" + " 5" * 1000, "5"),
    "else ifs": ("eval", "".join(f"if {i} = 1500 then {i} else " for i in range(2000)) + "0", "1500"),
    "parentheses": ("eval", "(" * 5000 + "1" + ")" * 5000, "1"),
    "deep type": ("infer", "(" * 2000 + "1" + " :: Nil)" * 2000, "List[" * 2000 + "Int" + "]" * 2000),
    "long integer": ("eval", "9" * 6000 + " + 1", "1" + "0" * 6000),
}
REFUSED = {
    "many large sums": ("eval", BIG + MANY % "(b + n)" + "fst {0, f 500000}", "large integers"),
    "many large sums, by rule": (
        "eval",
        HUGE + MANY % "{b + 1, {b + 2, b + 3}}" + "if true then f 50000 else n",
        "large integers",
    ),
    "many successors": ("eval", BIG + TREE % "b + 1", "large integers"),
    "many successors of a square": (
        "eval",
        "fun sq with x = x * x in let b = " + "sq (" * 15 + "3" + ")" * 15 + " in " + TREE % "b + 1",
        "large integers",
    ),
    "many products": ("eval", BIG + TREE % "b * b > 0", "large integers"),
    "many large integers printed": ("eval", BIG + MANY % "b" + "f 500000", "too large to print"),
    "wide text": ("eval", wide(17), "200,000 tokens"),
    "loop": ("eval", "fun rec f with x = f x in f 0", "may loop for ever"),
    "omega": ("eval", "(lambda x. x x) (lambda x. x x)", "may loop for ever"),
    "fix": ("eval", "fix x is x", "may loop for ever"),
    "wide": ("eval", "fun rec f with n = if n = 0 then 0 else f (n - 1) + f (n - 1) in f 99", "20,000,000 steps"),
    "squares": ("eval", "fun rec f with x = f (x * x) in f 2", "65,536 bits"),
    "doubles": ("eval", "fun rec f with x = f (x + x) in f 2", "65,536 bits"),
    "huge literal": ("eval", "9" * 500_000, "65,536 bits"),
    "huge value": ("eval", "fun rec f with n, x = if n = 0 then x else f (n - 1) ({x, x}) in f 99 1", "too large"),
    "nesting": ("eval", "(" * 400_000 + "1" + ")" * 400_000, "nested more than"),
    "long sum": ("infer", "1" + "+1" * 30_000, "nested more than"),
    "long file": ("eval", "1" + " " * 2_000_000, "1,000,000 characters"),
    "Mairson": ("infer", MAIRSON + "f5 (lambda z. z)", "type too large"),
    "doubling type": ("check", "let p = 1 in " + "let p = {p, p} in " * 60 + "p", "type too large"),
}


@pytest.mark.parametrize("name", WORKS)
def test_ordinary_depth_works(name):
    command, source, answer = WORKS[name]
    done = lampgrade(command, "-", stdin=source, capped=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout == answer + "\n"


@pytest.mark.parametrize("name", REFUSED)
def test_past_a_limit_comes_a_refusal(name):
    command, source, says = REFUSED[name]
    done = lampgrade(command, "-", stdin=source, capped=True)
    assert done.returncode == 1
    assert done.stderr.startswith("limit exceeded: ")
    assert says in done.stderr


def test_the_step_budget_can_be_set():
    program = "(lambda x. x) ((lambda x. x) 1)"
    assert lampgrade("eval", "--steps", 2, "-e", program).stdout == "1\n"
    assert "budget of 1 steps" in lampgrade("eval", "--steps", 1, "-e", program).stderr


def test_many_large_quotients_are_refused():
    program = HUGE + f"let c = {'7' * 9000} in " + TREE % "b / c > 0"
    done = lampgrade("eval", "--extension", "operators", "-", stdin=program, capped=True)
    assert (done.returncode, "large integers" in done.stderr) == (1, True)
