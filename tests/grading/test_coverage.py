"""The notes on what an assignment leaves ungraded."""

import pytest
from commands import lampgrade, write

from lampgrade.harness.datatypes.trees import Trees
from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.grading.coverage import coverage_notes, unasked_constructors

AST = """
type token = Tok_Int of int | Tok_Plus
type op = Add | Div
type ty = TInt | TUnit | TFun of ty * ty
type expr = Int of int | Var of string | Binop of op * expr * expr | Fun of string * ty * expr | Closure of env * expr
and env = (string * expr) list
type stmt = Print of expr | Seq of stmt * stmt
type error = Stuck of expr | Unbound
type json = Int of int | Array of json list
type tree = Leaf | Node of tree * tree
"""
SUM = 'Fun.id [Tok_Plus] (Binop (Add, Int 1, Var "Div"))'


@pytest.mark.parametrize(
    ("sent", "of_types", "missing"),
    [
        (SUM, "", {"op": ["Div"], "expr": ["Fun"], "stmt": ["Print", "Seq"]}),
        (SUM + " Ast.Print Div Fun", "TInt TFun", {"op": [], "ty": ["TUnit"], "expr": [], "stmt": ["Seq"]}),
        ('Eval.run "Int 1"', "", {}),
    ],
)
def test_only_the_constructors_of_the_trees_that_are_asked_are_named(sent, of_types, missing):
    found = unasked_constructors(Trees({"ast.ml": AST.encode()}), sent, of_types)
    assert {tree.name: names for tree, names in found.items()} == missing


def assignment_in(folder, starter, terms):
    write(folder / "starter/ast.ml", starter)
    write(folder / "suite.yaml", 'cases: [{program: 1 + 2, value: "3"}]')
    write(folder / "notation.yaml", "terms:\n" + "".join(f"  {line}\n" for line in terms))
    how = "{starter: starter, run: 'cat {file}', notation: notation.yaml, send: {eval: $program}}"
    return write(folder / "hw.yaml", f"implementation: {how}\ngroups: [{{name: A, points: 1, suites: suite.yaml}}]")


TERMS = ["INT: Int $INT", "a + b: Binop (Add, $a, $b)"]


def test_gradescope_names_a_constructor_that_no_case_holds(tmp_path):
    assignment_in(tmp_path, AST, TERMS)
    done = lampgrade("gradescope", "hw.yaml", cwd=tmp_path)
    assert "Note: no case holds these constructors of `expr` in ast.ml: Var Fun" in done.stdout


def test_nothing_is_said_when_all_is_asked(tmp_path):
    path = assignment_in(tmp_path, "type op = Add\ntype e = Int of int | Binop of op * e * e", TERMS)
    assert coverage_notes(load_assignment(str(path))) == []


def test_with_no_tree_to_read_the_forms_that_cannot_be_spelled_are_named(tmp_path):
    [note] = coverage_notes(load_assignment(str(assignment_in(tmp_path, "", TERMS))))
    assert {"if", "lambda", "*"} <= set(note.rpartition(": ")[2].split()) - {"+"}


def test_grade_names_a_template_that_no_case_holds(tmp_path):
    assignment_in(tmp_path, AST, [*TERMS, "a - b: Binop (Div, $a, $b)", "FUNCTION: Closure $_"])
    write(tmp_path / "class/ada/answer.ml", "")
    done = lampgrade("grade", "hw.yaml", "class", "--out", "out", cwd=tmp_path)
    assert "Note: no case holds these constructors of `op` in ast.ml: Div\n" in done.stdout
    assert "Note: no case holds these templates of the notation, so they are not graded: `a - b`\n" in done.stdout


@pytest.mark.parametrize(("suite", "noted"), [("suite.yaml", True), ("'builtin:operators', modes: eval", False)])
def test_operators_that_only_random_programs_ask_are_noted(tmp_path, suite, noted):
    path = assignment_in(tmp_path, AST, [*TERMS, "a / b: Binop (Div, $a, $b)"])
    group = f"{suite}, generated: {{mode: eval, seed: 1, count: 3, size: 5}}"
    write(path, "extensions: [operators]\n" + path.read_text().replace("suite.yaml", group))
    assert any("builtin:operators" in note for note in coverage_notes(load_assignment(str(path)))) == noted
