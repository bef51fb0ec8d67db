"""Notations with no integers or few, with templates that are never asked, and with one `send` for every mode."""

import re

import pytest
from commands import ROOT, lampgrade, write

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.generator import Recipe
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.notation.idle import idle_templates
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Language
from lampgrade.reference import syntax as s

FUNCTIONS = ["NAME: $NAME", "f a: $f $a", "lambda x. e: lambda $x. $e"]
BOOLEANS = ['"true": "true"', '"false": "false"', "if c then a else b: if $c then $a else $b"]
LISP = f"""\
run: python3 {ROOT / "examples/lisp/lisp.py"}
toplevel: {{marker: (print $marker)}}
answer: {{eval: "=> (.*)"}}
errors: {{runtime: "error:"}}
semantics: {{eval: typed}}
notation:
  parentheses: never
  terms:
    NAME: $NAME
    "true": "#t"
    "false": "#f"
    if c then a else b: (if $c $a $b)
    lambda x. e: (lambda ($x) $e)
    f a: ($f $a)
    FUNCTION: "#<procedure>"
"""


def described(tmp_path, terms, notation="", keys=""):
    lines = "".join(f"    {term}\n" for term in terms)
    return load_implementation(
        str(write(tmp_path / "ml.yaml", f"run: ml {{file}}\n{keys}notation:\n  terms:\n{lines}{notation}"))
    )


def programs(implementation, mode="eval", count=60):
    recipe = Recipe.of(mode, 25, syllabus=implementation.syllabus)
    return [case_at(recipe, 0, number) for number in range(count)]


@pytest.mark.parametrize(
    "terms", [FUNCTIONS, [FUNCTIONS[0], *BOOLEANS], FUNCTIONS + BOOLEANS, [*FUNCTIONS, '"0": zero']]
)
@pytest.mark.parametrize("mode", ["eval", "subst"])
def test_other_leaves_serve_where_integers_cannot_be_spelled(tmp_path, terms, mode):
    implementation = described(tmp_path, terms, keys="send: {eval: $program, subst: $program $var $with}\n")
    cases = programs(implementation, mode)
    assert all(implementation.phrasebook.spells(case.question) for case in cases)
    assert len({case.question for case in cases if case.question.tree.size() > 3}) > 15


def test_typed_programs_need_no_integers(tmp_path):
    types = "  types:\n    Bool: Bool\n    a -> b: $a -> $b\n"
    terms = [*FUNCTIONS[:2], '"lambda x: t. e": "lambda $x:$t. $e"', *BOOLEANS]
    cases = programs(described(tmp_path, terms, types), "check")
    assert len({case.expected for case in cases}) > 5
    assert Answer(error="type") in {case.expected for case in cases}


@pytest.mark.slow
def test_a_bug_is_found_in_a_language_with_no_integers(tmp_path):
    write(tmp_path / "right.yaml", LISP)
    write(tmp_path / "wrong.yaml", LISP.replace("(if $c $a $b)", "(if $c $b $a)"))
    right, wrong = (
        lampgrade("fuzz", "--impl", f"{name}.yaml", "--count", 60, "-j", 1, cwd=tmp_path) for name in ("right", "wrong")
    )
    assert (right.returncode, wrong.returncode) == (0, 1)
    assert re.search(r"program: +if (true|false) then (true|false) else (true|false)\n", wrong.stdout)


def test_bounded_integers_are_neither_sent_nor_computed(tmp_path):
    unary = described(tmp_path, ["INT: $INT", "a - b: $a - $b", "a * b: $a * $b", *FUNCTIONS], "  integers: 0..20\n")
    asked = [
        text for text in ("20", "21", "5 * 5 - 9", "2 - 3", "4 * 5") if unary.syllabus.admits(Question("eval", text))
    ]
    assert asked == ["20", "4 * 5"]
    numbers = {e.value for case in programs(unary) for e in case.question.tree.walk() if isinstance(e, s.Num)}
    assert max(numbers) <= 20
    assert len(numbers) > 10


@pytest.mark.parametrize("text", ["20", "5..9", "0..0", "many"])
def test_a_bad_range_is_refused_with_its_line(tmp_path, text):
    with pytest.raises(BadInput, match=r"ml\.yaml:5.*as in 0\.\.50"):
        described(tmp_path, ["INT: $INT"], f"  integers: {text}\n")


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("lambda y:Nat.y", "lambda y: Int. y"),
        ("lambda f:Nat->Nat.lambda y:Nat.f y", "lambda f: Int -> Int. lambda y: Int. f y"),
    ],
)
def test_a_type_before_a_dot_is_no_module(tmp_path, text, meant):
    terms = [*FUNCTIONS[:2], '"lambda x: t. e": "lambda $x:$t. $e"']
    book = described(tmp_path, terms, "  types:\n    Int: Nat\n    a -> b: $a -> $b\n").phrasebook
    assert book.answer(text, Case(Question("eval", meant), Answer(error="runtime"))) == Answer(meant)


@pytest.mark.parametrize(
    ("terms", "language", "ending"),
    [
        (
            ["a <= b: $a <= $b", "not e: ~ $e"],
            Language.of(),
            "are never asked. To switch that on, write `extensions: [operators]`",
        ),
        (["a / b: $a / $b"], Language.of("base", ["refs"]), "write `extensions: [operators, refs]`"),
        (["ref e: box $e"], Language.of(), "write `extensions: [refs]`"),
        (["$1 e: inl $e"], Language.of(), 'write `dialect: "2025"`'),
        (["a == b: $a == $b"], Language.of(), "the pattern is `a = b`"),
        (["fst p: car $p"], Language.of("nano"), "The dialect nano has no such form"),
    ],
)
def test_a_template_that_is_never_asked_gets_a_warning(tmp_path, terms, language, ending):
    [warning] = idle_templates(described(tmp_path, terms).phrasebook.notation, [language])
    assert warning.startswith(f"{tmp_path / 'ml.yaml'}:4: the template")
    assert warning.endswith(ending)


def test_no_warning_is_given_for_what_is_on_or_is_shipped(tmp_path):
    notation = described(tmp_path, ["a % b: $a % $b"], "  uses: builtin:haskell\n").phrasebook.notation
    assert idle_templates(notation, [Language.of(), Language.of("base", ["operators"])]) == []


def test_a_shipped_template_for_the_extension_gives_way_to_the_files_own(tmp_path):
    book = described(tmp_path, ["a > b: $a >= $b", "fst p: not $p"], "  uses: builtin:ocaml\n").phrasebook
    assert book.text(Question("eval", "fst {1 > 2, 3}")) == "(not ((1 >= 2), 3))"


@pytest.mark.slow
@pytest.mark.parametrize("command", [["test", "builtin:booleans"], ["fuzz", "--count", 5], ["calibrate", "--count", 5]])
def test_each_command_warns(tmp_path, command):
    write(tmp_path / "lisp.yaml", LISP + "    INT: $INT\n    not e: (not $e)\n")
    done = lampgrade(*command, "--impl", "lisp.yaml", cwd=tmp_path)
    assert done.stderr.startswith("warning: lisp.yaml:17: the template for `not e` is never asked")


@pytest.mark.slow
def test_with_one_send_the_modes_are_those_that_have_an_answer(tmp_path):
    write(
        tmp_path / "ml.yaml", "run: ml {file}\nsend: $program\nanswer: {eval: a, infer: b}\nnotation: builtin:ocaml\n"
    )
    listed = lampgrade("test", "--impl", "ml.yaml", "--list", cwd=tmp_path).stdout
    assert set(re.findall(r"(?m)\[([\w-]+)\]$", listed)) == {"eval", "infer"}
    named = lampgrade("test", "--impl", "ml.yaml", "--list", "--mode", "check", cwd=tmp_path).stdout
    assert set(re.findall(r"(?m)\[([\w-]+)\]$", named)) == {"check"}
