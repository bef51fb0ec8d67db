"""Real builds: what they start from, and what is shown when they fail."""

import os
import shutil
import subprocess

import pytest
from classes import assignment, grade
from commands import result_of, scores, stream, write

from lampgrade.harness.grading.compiler_output import error_first

pytestmark = pytest.mark.slow

MAIN = "let () = print_endline (Part.answer (input_line (open_in Sys.argv.(1))) ^ Staff.nothing)\n"


@pytest.mark.parametrize("stub", [True, False])
def test_a_dune_starter_is_built_once_and_no_build_reaches_another(tmp_path, stub):
    """The staff's module comes from a rule that takes note each time that it is run."""
    rule = f"(rule (with-stdout-to staff.ml (system \"echo . >> {tmp_path}/log; echo 'let nothing = {{||}}'\")))"
    files = {
        "dune-project": "(lang dune 2.0)",
        "dune": f"(executable (name main) (modes byte))\n{rule}",
        "main.ml": MAIN,
    }
    for name, text in {**files, **({"part.ml": 'let answer _ = "0"'} if stub else {})}.items():
        write(tmp_path / "starter" / name, text)
    write(tmp_path / "solution/part.ml", "let answer text = text")
    build, run = "sh -c 'dune build --root . ./main.bc'", "ocamlrun _build/default/main.bc {file}"
    assignment(tmp_path, top={"solution": "solution"}, starter="starter", files=["part.ml"], build=build, run=run)
    parts = {"a": "let answer text = text", "b": 'let answer _  = "1"   ', "c": "let answer text = text"}
    for student, source in parts.items():
        write(tmp_path / "class" / student / "part.ml", source)
    done = grade(tmp_path, "--no-sandbox", "-j", 2)
    assert scores(tmp_path / "out") == {"a": 10, "b": 2, "c": 10}, done.stderr
    assert (tmp_path / "log").read_text() == ".\n"
    assert b"let answer text" not in (tmp_path / "out/.proof").read_bytes()


@pytest.mark.parametrize("where", ["class/a", "starter"])
def test_an_old_product_is_never_taken_for_current(tmp_path, where):
    write(tmp_path / "starter/Makefile", b"built.py: main.py\n\tcp main.py built.py\n")
    write(tmp_path / "starter/main.py", "")
    write(tmp_path / "class/a/main.py", stream())
    write(tmp_path / where / "built.py", stream("program = '0'"))
    files = ["main.py"] if where == "starter" else []
    assignment(tmp_path, starter="starter", files=files, build="make", run="python3 built.py")
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"a": 10}


def test_make_rebuilds_old_binaries_and_runs_no_rule_that_it_would_not_at_home(tmp_path):
    right = '#include <stdio.h>\nint main(int n, char **v) { FILE *f = fopen(v[1], "r");\n'
    right += "while ((n = fgetc(f)) > 0) putchar(n); }\n"
    write(tmp_path / "old/m.c", right)
    subprocess.run("cc -c m.c && cc -o m m.o", shell=True, check=True, cwd=tmp_path / "old")
    rules = "m: m.o | obj\n\tcc -o m m.o\nobj:\n\tmkdir obj\nm.c: m.y\n\tno-such-generator > m.c\n"
    for student, source in {"right": right, "changed": "int main(void) { return 0; }", "broken": "oops"}.items():
        shutil.copytree(tmp_path / "old", tmp_path / "class" / student)
        for name, text in {"m.c": source, "m.y": "%%", "obj/notes": "none", "Makefile": rules}.items():
            write(tmp_path / "class" / student / name, text.encode())
    assignment(tmp_path, build="make", run="./m {file}")
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"broken": 0, "changed": 0, "right": 10}
    assert result_of(tmp_path / "out", "broken")["status"] == "build-failed"


def test_a_failed_build_shows_its_error_between_any_number_of_warnings(tmp_path):
    warnings = "".join(f"let f{n} () = let unused = {n} in ()\n" for n in range(200))
    write(tmp_path / "class/a/a.ml", warnings)
    write(tmp_path / "class/a/b.ml", "let x = 1 + true\n")
    assignment(tmp_path, build="sh -c 'ocamlc -c a.ml; ocamlc -c b.ml; ocamlc -c a.ml; exit 1'")
    grade(tmp_path)
    lines = result_of(tmp_path / "out", "a")["problem"].splitlines()
    assert lines[1].startswith('File "b.ml", line 1')
    assert any(line.startswith("Error: This expression has type bool") for line in lines[:6])


@pytest.mark.parametrize(
    ("command", "name", "source", "first"),
    [
        (
            "gcc -Wall -c",
            "a.c",
            'int f(void) { char *unused = "error: no"; return 0; }\nint x = y;\n',
            "At top level",
        ),
        ("gcc -Wall", "a.c", "int g(void);\nint main(void) { int unused; return g(); }\n", "ld"),
        ("ghc -v0 -Wall -c", "A.hs", "module A where\nx :: Int\nx = True\n", "A.hs:3:5: error"),
        ("ocamlc -c", "a.ml", 'let f () = let unused = "Error: no" in ()\nlet x = y\n', 'File "a.ml", line 2'),
    ],
)
def test_the_error_comes_first_with_other_compilers(tmp_path, command, name, source, first):
    assert shutil.which(command.split()[0])
    write(tmp_path / name, source)
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "env": {**os.environ, "LC_ALL": "C"}}
    output = subprocess.run([*command.split(), name], cwd=tmp_path, text=True, **options).stdout
    assert first in error_first(output).splitlines()[0], output
