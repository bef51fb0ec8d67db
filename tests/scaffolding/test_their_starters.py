"""From a starter that knows nothing of lampgrade to a gradebook, in OCaml, Haskell and Python."""

import re
import shutil
import subprocess

import pytest
import yaml
from commands import COMMAND, ROOT, lampgrade, result_of, scores, write

from lampgrade.harness.gradescope.bundle import packages
from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.scaffolding.courses import homeworks

STARTERS = ROOT / "tests/fixtures/starters"
#: For each language: the file that is handed in, and one bug, as a change to the solution.
HANDED_IN = {
    "ocaml": ("core/work.ml", "free s @ free a @", "free a @"),
    "haskell": ("src/Calc/Run.hs", "number a - number b", "number b - number a"),
    "python": ("machine.py", "free_vars(bound) | (free_vars(body) - {name})", "free_vars(body) - {name}"),
}


def set_up(folder, language, **keys):
    """Do what `init` says is left to do. Pairs are a bonus, which the solutions leave unwritten."""
    theirs = STARTERS / language
    shutil.copytree(theirs / "starter", folder / "starter")
    assert lampgrade("init", "hw", "--starter", "starter", cwd=folder).returncode == 0
    shutil.copytree(theirs / "solution", folder / "hw/solution", dirs_exist_ok=True)
    shutil.copy(theirs / "notation.yaml", folder / "hw")
    assignment = yaml.safe_load((folder / "hw/assignment.yaml").read_text())
    assignment["implementation"] |= yaml.safe_load((theirs / "talk.yaml").read_text())
    modes = list(assignment["implementation"]["send"])
    groups = [{"name": mode, "points": 10, "suites": "builtin:core", "modes": mode} for mode in modes]
    write(folder / "hw/assignment.yaml", yaml.safe_dump({**assignment, "without": "pairs", "groups": groups, **keys}))
    return modes


@pytest.mark.slow
@pytest.mark.parametrize("language", HANDED_IN)
def test_a_class_is_graded_on_their_starter(tmp_path, language):
    modes, (file, right, wrong) = set_up(tmp_path, language), HANDED_IN[language]
    solution = (tmp_path / "hw/solution" / file).read_text()
    assert right in solution
    name = file.rpartition("/")[2]
    write(tmp_path / "class/right" / name, solution)
    write(tmp_path / "class/buggy" / name, solution.replace(right, wrong))
    write(tmp_path / "class/untouched" / name, (tmp_path / "starter" / file).read_text())
    done = lampgrade("grade", "hw/assignment.yaml", "class", "--out", "out", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    got, full = scores(tmp_path / "out"), 10 * len(modes)
    assert got["right"] == full
    assert full - 10 < got["buggy"] < full
    assert got["untouched"] < 0.05 * full
    assert {case["verdict"] for case in result_of(tmp_path / "out", "untouched")["cases"]} <= {"pass", "skipped"}
    finding = result_of(tmp_path / "out", "buggy")["findings"][0]
    assert finding["mode"] == ("eval" if language == "haskell" else "free-vars")
    assert len(finding["program"]) < 50
    assert "sent:" in (tmp_path / "out/feedback/buggy.txt").read_text()


@pytest.mark.slow
def test_an_assignment_names_an_implementation_for_fuzzing(tmp_path):
    set_up(tmp_path, "python")
    shutil.copy(tmp_path / "hw/solution/machine.py", tmp_path / "starter")
    fuzz = ["fuzz", "--impl", "../hw/assignment.yaml", "--count", 200, "-j1"]
    assert "eval: 200 cases, 0 failed\n" in lampgrade(*fuzz, cwd=tmp_path / "starter").stdout
    source = (tmp_path / "starter/machine.py").read_text()
    write(tmp_path / "starter/machine.py", source.replace("operator.lt", "operator.le"))
    assert "program:  0 < 0\n" in lampgrade(*fuzz, cwd=tmp_path / "starter").stdout


@pytest.mark.slow
def test_a_solution_that_lacks_an_assigned_part_stops_the_run(tmp_path):
    set_up(tmp_path, "python", without=[])
    write(tmp_path / "class/a/machine.py", "")
    command = [*COMMAND, "grade", "hw/assignment.yaml", "class", "--out", "out"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)  # it quotes the solution's traceback
    assert done.returncode == 2
    assert "Not written yet" in done.stderr
    assert re.search(r"without:\n.*\n  - pairs\n", done.stderr), done.stderr
    assert not (tmp_path / "out/gradebook.csv").exists()


def test_an_untouched_notation_says_what_is_missing(tmp_path):
    lampgrade("init", "hw", "--starter", STARTERS / "python/starter", cwd=tmp_path)
    write(tmp_path / "class/a/machine.py", "")
    done = lampgrade("grade", "hw/assignment.yaml", "class", "--out", "out", cwd=tmp_path)
    assert (done.returncode, "the notation has no templates yet" in done.stderr) == (2, True)


@pytest.mark.slow
def test_a_dune_project_with_no_library(tmp_path):
    lampgrade("init", "ours", "--language", "ocaml", cwd=tmp_path)
    lampgrade("init", "hw", "--starter", "ours/starter", "--file", "eval.ml", cwd=tmp_path)
    shutil.copy(tmp_path / "ours/solution/eval.ml", tmp_path / "hw/solution")
    write(tmp_path / "hw/notation.yaml", "terms:\n  INT: Int $INT\n")
    done = lampgrade("grade", "hw/assignment.yaml", "ours/submissions", "--out", "out", cwd=tmp_path)
    assert scores(tmp_path / "out")["example-complete"] == 100, done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["hw", "--starter", "nowhere"], "this is not a folder"),
        (["hw", "--starter", "empty"], "this folder has no files"),
        (["hw", "--starter", "done"], "with --file PATH"),
        (["done/hw", "--starter", "done", "--file", "a.py"], "lies inside the starter"),
        (["hw", "--starter", "done", "--course", "cs162-2024-hw6"], "did you mean `cs162-2024-hw"),
        (["hw", "--starter", "done", "--course", "cs162-2024-hw3"], "has no lib/lamp/eval.ml"),
        (["hw", "--course", "cs162-2024-hw3"], "--starter FOLDER"),
    ],
)
def test_a_bad_call_writes_nothing(tmp_path, arguments, message):
    (tmp_path / "empty").mkdir()
    write(tmp_path / "done/a.py", "x = 1")
    done = lampgrade("init", *arguments, cwd=tmp_path)
    assert (done.returncode, message in done.stderr) == (2, True), done.stderr
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] == ["a.py"]


@pytest.mark.slow
@pytest.mark.parametrize("name", homeworks())
def test_each_course_gives_an_assignment_of_100_points(tmp_path, name):
    [file] = homeworks()[name].files
    source = write(tmp_path / "starter" / file, "")
    write(source.with_name("dune"), "(library (name lamp))") if file.endswith(".ml") else None
    write(tmp_path / "starter/a.cabal", "library\n  hs-source-dirs: src\n") if file.endswith(".hs") else None
    assert lampgrade("init", "hw", "--starter", "starter", "--course", name, cwd=tmp_path).returncode == 0
    assignment = load_assignment(str(tmp_path / "hw/assignment.yaml"))
    assert assignment.max_score == 100
    helpers = {
        function.name for function in assignment.implementation.syllabus.functions
    }  # their cases come with the solution's answers
    for group in assignment.groups:
        assert len(group.cases) >= 5 or (group.spec.generated and group.spec.generated.mode in helpers), group.spec.name


JAVA = """\
public class Main {
  static int sum(java.util.Scanner words) { %s }
  public static void main(String[] args) throws Exception {
    System.out.println(sum(new java.util.Scanner(new java.io.File(args[0])).useDelimiter("[^a-z0-9-]+")));
  }
}
"""


@pytest.mark.slow
def test_another_language_gets_a_skeleton_whose_examples_work(tmp_path):
    right = 'String word = words.next(); return word.equals("add") ? sum(words) + sum(words) : Integer.parseInt(word);'
    write(tmp_path / "starter/Main.java", JAVA % "throw new UnsupportedOperationException();")
    write(tmp_path / "starter/tidy.py", "# TODO\n")
    assert "fill in `build` and `run`" in lampgrade("init", "hw", "--starter", "starter", cwd=tmp_path).stdout
    text = (tmp_path / "hw/assignment.yaml").read_text().replace("# build:", "build:").replace("# such as ", "")
    write(tmp_path / "hw/assignment.yaml", text.replace('"builtin:core"', "suite.yaml"))
    write(tmp_path / "hw/suite.yaml", 'cases: [{program: "1", value: "1"}, {program: 1 + 2, value: "3"}]')
    write(tmp_path / "hw/notation.yaml", "terms:\n  INT: $INT\n  a + b: add $a $b\n")
    for folder, body in {"hw/solution": right, "class/right": right, "class/buggy": right.replace("+", "*")}.items():
        write(tmp_path / folder / "Main.java", JAVA % body)
    done = lampgrade("grade", "hw/assignment.yaml", "class", "--out", "out", "-j1", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert scores(tmp_path / "out") == {"right": 100, "buggy": 50}


def test_a_library_of_trees_in_another_folder_is_opened_and_the_parser_is_handed_in(tmp_path):
    files = {
        "lib/dune": "(library (name hw) (wrapped false) (libraries syntax))",
        "lib/eval.ml": "(* TODO *)",
        "lib/parser/grammar.mly": "(* TODO TODO *)",
        "syntax/dune": "(library (name syntax))",
        "syntax/ast.ml": "type e = Zero | Next of e",
        "warmup/dune": "(library (name warmup))",
        "warmup/trees.ml": "type t = Leaf | Node of t * t (* TODO *)",
    }
    for name, text in files.items():
        write(tmp_path / "starter" / name, text)
    lampgrade("init", "hw", "--starter", "starter", cwd=tmp_path)
    how = yaml.safe_load((tmp_path / "hw/assignment.yaml").read_text())["implementation"]
    assert how["files"] == ["lib/eval.ml", "lib/parser/grammar.mly"]
    assert re.findall(r"open (.*);;", how["toplevel"]["start"]) == ["Syntax.Ast"]
    assert "#   Next $a\n" in (tmp_path / "hw/notation.yaml").read_text()


def test_gradescope_installs_racket_for_a_racket_starter(tmp_path):
    write(tmp_path / "starter/interp.rkt", '#lang racket\n(define (interp e) (error "TODO"))\n')
    lampgrade("init", "hw", "--starter", "starter", cwd=tmp_path)
    write(tmp_path / "hw/notation.yaml", "terms:\n  INT: $INT\n")
    assert packages(load_assignment(str(tmp_path / "hw/assignment.yaml")), []) == ["python3-venv", "racket"]
