"""The suites hold the rules' cases. Here is what they cannot say: exact text, messages, and the two evaluators."""

import pytest
from commands import lampgrade, write

from lampgrade import reference
from lampgrade.harness.loading.suite import load_suites
from lampgrade.reference import Exhausted, Language, ProgramError, parse, show
from lampgrade.reference.api import evaluate_compiled
from lampgrade.reference.compiler import Compiler
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.integers import read_integer, show_integer
from lampgrade.reference.parser import read_term
from lampgrade.reference.stack import deep


@pytest.mark.parametrize(
    ("arguments", "printed"),
    [
        (["eval", "-e", "(lambda x, y. x + y) 6"], "lambda y. 6 + y"),
        (["eval", "-e", "(lambda x, y. x y) (lambda x. y)"], "lambda y0. (lambda x. y) y0"),
        (["eval", "-e", "(lambda x, y. x y y0) (lambda x. y)"], "lambda y1. (lambda x. y) y1 y0"),
        (["eval", "-e", "(0 - 3) :: {1, true} :: Nil[Int]"], "-3 :: {1, true} :: Nil"),
        (["eval", "-e", "(lambda n, f. f n) (0 - 3)"], "lambda f. f (-3)"),
        (["eval", "--extension", "lazy-pairs", "-e", "{1 + 1, 2}"], "{1 + 1, 2}"),
        (["check", "-e", "lambda x: 'b. {x, true}"], "'b -> 'b * Bool"),
        (["infer", "-e", "lambda f, g, x. f (g x)"], "('a -> 'b) -> ('c -> 'a) -> 'c -> 'b"),
        (["infer", "--mono", "-e", "let f = lambda x. x in {f, f 1}"], "(Int -> Int) * Int"),
        (["infer", "--dialect", "nano", "-e", "\\x -> [x]"], "a -> [a]"),
    ],
)
def test_commands_print_one_line(arguments, printed):
    done = lampgrade(*arguments)
    assert (done.returncode, done.stdout, done.stderr) == (0, printed + "\n", "")


def test_a_program_comes_from_a_file_or_standard_input(tmp_path):
    assert lampgrade("eval", write(tmp_path / "p.lp", "1 + // one\n2")).stdout == "3\n"
    assert lampgrade("eval", "-", stdin="1 + 2").stdout == "3\n"


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("eval", "runtime error: expected an integer, found true (rule Arith)"),
        ("check", "type error: expected Int, found Bool (rule T-Arith)"),
        ("infer", "type error: expected Int, found Bool (rule CT-Arith)"),
    ],
)
def test_an_error_has_its_place_rule_and_caret(tmp_path, command, message):
    write(tmp_path / "p.lp", "let x = 1 in\n  x + true\n")
    done = lampgrade(command, "p.lp", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (1, "")
    assert done.stderr == f"{message}\n  at p.lp:2:7\n      x + true\n          ^^^^\n"


@pytest.mark.parametrize(
    "arguments",
    [
        ["eval"],
        ["eval", "absent.lp"],
        ["eval", "."],
        ["eval", "--dialect", "nano", "--extension", "refs", "-e", "1"],
        ["infer", "--extension", "systemf", "-e", "1"],
        ["evaluate"],
        [],
    ],
)
def test_a_bad_call_exits_with_2(arguments):
    done = lampgrade(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert "lampgrade" in done.stderr


def outcome(evaluate, e, language, steps):
    try:
        return deep(evaluate)(e, language, steps)
    except ProgramError as error:
        return str(error), None if isinstance(error, Exhausted) else error.span


def by_rules(e, language, steps):
    return Evaluator(language, steps).eval(e)


@pytest.mark.slow
@pytest.mark.parametrize("steps", [0, 3, 40, 30_000])
def test_both_evaluators_agree_on_every_shipped_program(steps):
    cases = load_suites(["builtin:core", "builtin:optional", "builtin:languages"])
    questions = {case.question for case in cases if case.question.mode == "eval" and not case.question.language.systemf}
    assert len(questions) > 400
    for q in questions:
        assert outcome(evaluate_compiled, q.tree, q.language, steps) == outcome(by_rules, q.tree, q.language, steps), q


def test_no_name_of_a_program_reaches_python():
    names = ["__import__", "exec", "steps", "K", "main", "None", "def", "v1", "f0", "type", "stuck", "print"]
    source = "".join(f"let {name} = lambda {name}. {name} + 1 in " for name in names) + " (".join(names) + " 0"
    source += ")" * (len(names) - 1)
    assert show(evaluate_compiled(parse(source))) == str(len(names))
    renamed = source.replace("__import__", "q").replace("exec", "r")
    assert (
        Compiler(Language(), True).compile(parse(source)).source
        == Compiler(Language(), True).compile(parse(renamed)).source
    )


def test_a_rule_can_be_replaced():
    class Backwards(Evaluator):
        def cons(self, e):
            return super().cons(e.but(head=e.tail, tail=e.head))

    assert show(Backwards().eval(parse("1 + 1 :: 3"))) == "3 :: 2"


def test_the_public_api_is_the_documented_one():
    from commands import ROOT

    page = (ROOT / "docs/api.md").read_text()
    assert [name for name in reference.__all__ if f"`{name}" not in page] == []


@pytest.mark.parametrize("digits", [1, 600, 617, 1234, 4301, 19_000])
def test_a_large_integer_is_printed_as_it_was_read(digits):
    for text in ("".join(str(at * at % 7 + 1) for at in range(digits)), "1" + "0" * digits):
        assert show_integer(read_integer(text, None)) == text
        assert show_integer(-read_integer(text, None)) == f"-{text}"


@pytest.mark.parametrize("dialect", ["base", "2025", "nano"])
@pytest.mark.parametrize("digits", ["0", "007", "9" * 18, "9" * 19])
def test_an_answer_of_digits_alone_is_read_as_the_parser_reads_it(dialect, digits):
    quick, parsed = read_term(digits, Language(dialect)), read_term(f"{digits} ", Language(dialect))
    assert (quick, quick.span) == (parsed, parsed.span)
