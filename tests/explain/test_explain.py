import re
from html.parser import HTMLParser

import pytest

from lampgrade.reference import limits

FIB = "fun rec fib with n = if n < 2 then n else fib (n - 1) + fib (n - 2) in fib 25"
LONG_LIST = "".join(f"{n} :: " for n in range(5000))


def rows(table):
    """The cells of a step table, without the rows' numbers."""
    heading, *lines = table.split("\n\n")[0].splitlines()[1:]
    starts = [found.start() for found in re.finditer(r"\w+", heading)]
    return [tuple(line[a:b].strip() for a, b in zip(starts, [*starts[1:], None], strict=True)) for line in lines]


def test_the_lectures_first_table(lampgrade):
    assert rows(lampgrade("explain", "--dialect", "nano", "--mode", "infer", "-e", r"\x -> x + 1").out) == [
        ("[]", r"\x -> x + 1", "[T-Abs]", "[]", ""),
        ("[x:a0]", "x + 1", "[T-Add]", "", ""),
        ("", "x", "[T-Var]", "", "a0"),
        ("", "x + 1", "unify a0 Int", "[a0/Int]", ""),
        ("[x:Int]", "1", "[T-Num]", "", "Int"),
        ("", "x + 1", "unify Int Int", "", ""),
        ("", "x + 1", "", "", "Int"),
        ("[]", r"\x -> x + 1", "", "", "Int -> Int"),
    ]


def test_the_lectures_second_table(lampgrade):
    whole = r"let id = \x -> x in id 5"
    assert rows(lampgrade("explain", "--dialect", "nano", "--steps", "-e", whole).out) == [
        ("[]", whole, "[T-Let]", "[]", ""),
        ("", r"\x -> x", "[T-Abs]", "", ""),
        ("[x:a0]", "x", "[T-Var]", "", "a0"),
        ("[]", r"\x -> x", "", "", "a0 -> a0"),
        ("", whole, "generalize a0", "", ""),
        ("[id:forall a0. a0 -> a0]", "id 5", "[T-App]", "", ""),
        ("", "id", "[T-Var]", "", ""),
        ("", "id", "instantiate", "", "a1 -> a1"),
        ("", "5", "[T-Num]", "", "Int"),
        ("", "id 5", "unify (a1 -> a1) (Int -> a2)", "[a1/Int, a2/Int]", ""),
        ("", "id 5", "", "", "Int"),
        ("[]", whole, "", "", "Int"),
    ]


def test_a_table_ends_at_the_step_that_fails(lampgrade):
    run = lampgrade("explain", "--dialect", "nano", "--mode", "infer", "-e", r"\x -> x + x 5")
    assert (run.status, rows(run.out)[-1][1:3]) == (1, ("x 5", "unify Int (Int -> a1) fails"))


def test_the_manuals_back_substitution(lampgrade):
    run = lampgrade("explain", "--mode", "unify", "-e", "X0 == List[X1]; List[X2] == X0; Int == X1; X2 == Int")
    assert re.findall(r"U-\w+", run.out) == ["U-Var", "U-List", "U-Var", "U-Var", "U-Same"]
    assert "'X0 ↦ List[Int]  from 'X0 ↦ List['X1]" in run.out


@pytest.mark.parametrize(
    ("options", "program", "line"),
    [
        ("--mode infer --extension refs", "let r = ref Nil in 1", "do not generalise: the right side is not a value"),
        ("--mode infer", "lambda y. let x = y in x", "nothing to generalise in X0"),
        ("--mode infer --dialect nano --no-steps", "head", "instantiate forall a. [a] -> a as [X0] -> X0"),
        ("--mode check --extension systemf", "Lambda 'a. lambda x: 'a. x", "[T-Var] 'a; x: 'a ⊢ x : 'a"),
        ("--mode check --dialect 2025", "($2 ()) : ! + ()", "[T-Inject] ⊢ $2 () : ! + ()"),
        ("--dialect 2025", "(1, x).1", "[Pair] (1, x) ⇓ (1, x)"),
        ("", "let xs = 1 :: Nil in xs", "[Cons, a value] 1 :: Nil ⇓ 1 :: Nil"),
        ("--extension refs --limit 2", "let r = ref 1 in r := !r + 1; r := !r * 5; !r", "value: 10"),
        ("--extension operators", "not (7 / 2 >= 3) && 1 / 0 = 0", "[Divide] 7 / 2 ⇓ 3"),
        ("--mode check --extension operators", "not true || false", "[T-Not] ⊢ not true : Bool"),
        ("--mode unify", "", "unifier: []"),
    ],
)
def test_a_line_of_each_language(lampgrade, options, program, line):
    run = lampgrade("explain", *options.split(), "-e", program)
    assert run.status == 0
    assert line in run.out


def test_a_long_run_is_cut_and_a_higher_limit_shows_more(lampgrade):
    run, more = lampgrade("explain", "-e", FIB), lampgrade("explain", "-e", FIB, "--limit", "200")
    assert "[App] <fib> (25 - 2) ⇓ 28657   (cut)" in run.out
    assert run.out.endswith("value: 75025\n")
    assert "--limit 600" in run.err
    assert run.out.count("\n") < 100 < 200 < more.out.count("\n")


def test_a_loop_shows_how_it_began(lampgrade, monkeypatch):
    monkeypatch.setattr(limits, "FRAMES", 20_000)
    run = lampgrade("explain", "-e", "(lambda x. x x) (lambda x. x x)")
    assert (run.status, "may loop for ever" in run.out) == (1, True)
    assert 50 < run.out.count("\n") < 100


@pytest.mark.parametrize(
    ("mode", "ending", "last_premise"),
    [("eval", "1 + true", "[Bool] true ⇓ true"), ("infer", "true", "[CT-Int] ⊢ 4999 : Int")],
)
def test_a_fault_at_the_end_of_a_long_list_is_shown(lampgrade, mode, ending, last_premise):
    run = lampgrade("explain", "--mode", mode, "-", stdin=f"{LONG_LIST}{ending} :: Nil")
    assert (run.status, last_premise in run.out, run.out.count("✗")) == (1, True, 1)
    assert run.out.count("\n") < 120


def test_every_piece_of_a_deep_proof_is_named_once_and_shown_once(lampgrade):
    out = lampgrade("explain", "--limit", "1000", "-e", "1 :: " * 100 + "Nil").out
    assert re.findall(r"see (D\d+)", out) == re.findall(r"(?m)^D\d+", out) != []
    assert out.count("[Int]") == 100


def test_latex_is_ascii_and_its_trees_are_whole(lampgrade):
    program = r"let a_b' = \x -> x in a_b' True && False"
    out = lampgrade("explain", "--dialect", "nano", "--format", "latex", "-e", program).out
    assert out.isascii()
    assert (out.startswith(r"\documentclass"), out.endswith("\\end{document}\n")) == (True, True)
    body = out.partition(r"\begin{document}")[2]
    assert r"a\symbol{95}b\symbol{13}" in body
    assert ("a_b" in body, r"\x" in body, "&" in body) == (False, False, False)
    trees = re.findall(r"(?s)\\begin\{prooftree\}(.*?)\\end\{prooftree\}", body)
    assert {tree.count(r"\hypo") + sum(1 - int(n) for n in re.findall(r"\\infer\{(\d+)", tree)) for tree in trees} == {
        1
    }


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("options", [[], ["--mode", "infer"], ["--steps"]])
def test_html_keeps_names_as_text(lampgrade, options):
    # Too wide to show, so that the function's name stands in angle brackets.
    program = f"fun rec script with n = if true then n else script ({' + '.join('n' * 30)}) in script 1"
    out = lampgrade("explain", *options, "--format", "html", "-e", program).out
    page = Page(out)
    assert "<script>" in page.text
    assert page.tags.isdisjoint({"script", "link", "img"})
    assert out.isascii()


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (["-e", "1 +"], 1, "syntax error: expected an expression"),
        (["--mode", "unify", "-e", "Int"], 1, "two types with == between them"),
        (["--mode", "eval", "--steps", "-e", "1"], 2, "--steps is a table of type inference"),
        (["--mode", "check", "--dialect", "nano", "-e", "1"], 2, "Nano has no annotations"),
        (["--mode", "infer", "--extension", "systemf", "-e", "1"], 2, "undecidable"),
        ([], 2, "give one program"),
    ],
)
def test_bad_input(lampgrade, words, status, message):
    run = lampgrade("explain", *words)
    assert (run.status, run.out, message in run.err) == (status, "", True)
