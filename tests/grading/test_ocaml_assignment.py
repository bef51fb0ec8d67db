"""`builtin:ocaml-interpreter`, built with the real dune."""

import pytest
import yaml
from commands import ROOT, lampgrade, result_of, scores, write

pytestmark = pytest.mark.slow

RIGHT = (ROOT / "examples/ocaml/eval.ml").read_text()
SAME_ANSWER = """
open Ast
exception Stuck of string
let free_vars _ = {free}
let subst _ _ _ = {term}
let eval _ = {term}
"""
WARNINGS = """
open List
let unused x y = let z = 1 in match x with Some n -> n; 0
let rec not_recursive = function _ -> Pervasives.succ 1 | 0 -> 0
"""
HAND_INS = {
    "right": RIGHT,
    "warned": RIGHT + WARNINGS,
    "broken": RIGHT + "let () = 1 + true",
    "untouched": (ROOT / "suites/starters/ocaml/eval.ml").read_text(),
    "errors": SAME_ANSWER.format(free='raise (Stuck "no")', term='raise (Stuck "no")'),
    "one": SAME_ANSWER.format(free="Vars.empty", term="Int 1"),
}


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ocaml")
    for student, source in HAND_INS.items():
        write(folder / "class" / student / "hw/lib/eval.ml", source)
    write(folder / "class/right/hw/lib/main.ml", "This is no OCaml, and must not be taken.")
    done = lampgrade("grade", "builtin:ocaml-interpreter", "class", "--out", "out", cwd=folder)
    assert done.returncode == 0, done.stderr
    return folder / "out"


@pytest.mark.parametrize("student", ["right", "warned"])
def test_a_right_eval_ml_gets_full_marks(out, student):
    assert scores(out)[student] == 100


@pytest.mark.parametrize("student", ["untouched", "errors", "one"])
def test_no_work_gets_at_most_5_percent(out, student):
    result = result_of(out, student)
    assert result["cases"]
    assert result["score"] <= 5


def test_a_type_error_is_a_failed_build(out):
    result = result_of(out, "broken")
    assert (result["status"], result["score"]) == ("build-failed", 0)
    assert 'File "eval.ml"' in result["problem"]


def test_its_groups_are_those_of_the_interpreter_assignment():
    files = (ROOT / "suites/assignments" / name for name in ("ocaml-interpreter.yaml", "interpreter.yaml"))
    ours, theirs = (yaml.safe_load(file.read_text())["groups"] for file in files)
    assert ours == theirs
