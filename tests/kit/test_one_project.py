"""`grade` on one project points to `try`, and a class with a stray file is still a class."""

import pytest
from commands import lampgrade, literals, write

from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.grading.one_project import is_one_project

DUNE = "dune-project bin/main.ml bin/dune lib/eval.ml lib/dune test/test.ml _build/default/lib/eval.ml"


def lay_out(folder, how, names):
    write(folder / "s.yaml", literals(1))
    write(folder / "starter/Makefile", "")
    for name in names.split():
        write(folder / "top" / name, "")
    return write(folder / "a.yaml", f"implementation: {{{how}}}\ngroups: [{{name: G, points: 1, suites: s.yaml}}]")


@pytest.mark.parametrize(
    ("how", "names", "is_project"),
    [
        ("run: x, files: lib/eval.ml", DUNE, True),
        ("run: x, files: 'lib/*.ml'", DUNE, True),
        ("run: x, build: dune build", DUNE, True),
        ("run: python3 main.py", "main.py", True),
        ("run: make, starter: starter", "Makefile src/a.c", True),
        ("run: python3 main.py", "main.py ada/main.py test/main.py", False),
        ("run: python3 main.py", "main.py ada/hw.zip", False),
        ("run: python3 main.py", "main.py ada_501_9001_main.py bo_502_9002_main.py", False),
        ("run: x, files: '*.py'", "script.py ada/work.py", False),
        ("run: make, files: work.c, starter: starter", "Makefile ada/work.c", False),
    ],
)
def test_a_project_is_told_from_a_class(tmp_path, how, names, is_project):
    assert is_one_project(tmp_path / "top", load_assignment(str(lay_out(tmp_path, how, names)))) == is_project


def test_grade_points_to_try(tmp_path):
    lay_out(tmp_path, "run: x, files: lib/eval.ml", DUNE)
    done = lampgrade("grade", "../a.yaml", ".", "--out", "out", cwd=tmp_path / "top")
    assert done.returncode == 2 and "lampgrade try . --kit ../a.yaml" in done.stderr
    assert not (tmp_path / "top/out").exists()
