"""What `lampgrade gradescope` puts in the zip, and what it refuses."""

import json
import shutil
import zipfile

import pytest
from commands import lampgrade, literals, write

from lampgrade.harness.grading.assignment import load_assignment

pytestmark = pytest.mark.slow


def assignment(path, suites="suite.yaml", **implementation):
    groups = [{"name": "All", "points": 10, "suites": suites}]
    return write(path, json.dumps({"implementation": implementation or {"run": "python3 main.py"}, "groups": groups}))


@pytest.fixture
def course(tmp_path):
    assignment(tmp_path / "hw.yaml")
    write(tmp_path / "suite.yaml", literals(1))
    return tmp_path


def built(folder, *arguments):
    done = lampgrade("gradescope", *arguments, cwd=folder)
    assert done.returncode == 0, done.stderr
    return zipfile.ZipFile(folder / "autograder.zip")


@pytest.mark.parametrize("absolute", [False, True])
def test_it_carries_what_lies_outside_the_assignments_folder(tmp_path, absolute):
    top = tmp_path / "cours é"
    up = str(top) if absolute else ".."
    write(top / "suites/a.yaml", f"# λ\ncases:\n  - file: {up}/programs/seven.lp\n    value: {{7, 8}}\n".encode())
    write(top / "programs/seven.lp", "{3 + 4, 8}")
    write(top / "suites/solutions.txt", "not referred to")
    write(top / "how/run.yaml", "run: ./go {file}")
    write(top / "elsewhere/go", "#!/bin/sh\n").chmod(0o755)
    (top / "starter").mkdir()
    (top / "starter/go").symlink_to("../elsewhere/go")
    suites = [f"{up}/suites", "builtin:free-vars"]
    assignment(top / "hw/hw.yaml", suites, uses=f"{up}/how/run.yaml", starter=f"{up}/starter")
    with built(tmp_path, top / "hw/hw.yaml") as archive:
        archive.extractall(tmp_path / "source")
        modes = {entry.filename: entry.external_attr >> 16 & 0o777 for entry in archive.infolist()}
    shutil.rmtree(top)

    carried = {name.removeprefix("assignment/") for name in modes if name.startswith("assignment/")}
    assert carried == {"hw/hw.yaml", "how/run.yaml", "starter/go", "suites/a.yaml", "programs/seven.lp"}
    assert modes["setup.sh"] == modes["run_autograder"] == modes["assignment/starter/go"] == 0o755
    copy = load_assignment(str(tmp_path / "source/assignment/hw/hw.yaml"))
    assert copy.groups[0].cases[0].question.program == "{3 + 4, 8}"
    assert copy.commands == [("./go", "{file}")]


@pytest.mark.parametrize(
    ("implementation", "options", "packages"),
    [
        ({"run": "python3 main.py"}, [], ""),
        ({"run": "racket main.rkt"}, ["--apt", "racket"], "racket"),
        ({"run": "./main.exe", "build": "sh -c 'cd src&&dune build'"}, [], "ocaml-nox ocaml-dune"),
        ({"run": "./main.exe", "build": "make", "starter": "starter"}, [], "ocaml-nox ocaml-dune build-essential"),
    ],
)
def test_the_packages_follow_from_the_commands(course, implementation, options, packages):
    write(course / "starter/dune-project", "(lang dune 2.9)")
    assignment(course / "hw.yaml", **implementation)
    with built(course, "hw.yaml", *options) as archive:
        assert archive.read("packages.txt").decode().split() == ["python3-venv", *packages.split()]


def test_a_wrong_expected_answer_stops_it(course):
    write(course / "suite.yaml", "cases: [{program: 1 + 1, value: 3}]")
    done = lampgrade("gradescope", "hw.yaml", cwd=course)
    assert done.returncode == 2
    assert "the reference does not give the expected answer" in done.stderr
    assert not (course / "autograder.zip").exists()


def test_a_copy_that_would_read_another_suite_is_refused(course):
    (course / "far/inner").mkdir(parents=True)
    (course / "link").symlink_to("far/inner")
    write(course / "far/suite.yaml", literals(2))
    assignment(course / "hw.yaml", "link/../suite.yaml")
    done = lampgrade("gradescope", "hw.yaml", cwd=course)
    assert done.returncode == 2
    assert "a copy of the assignment does not load as it does" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["absent.yaml"], "absent.yaml: cannot be read"),
        (["hw.yaml", "--out", "hw.yaml"], "must end with .zip"),
        (["hw.yaml", "--out", "hw.yaml/a.zip"], "cannot be written"),
        (["hw.yaml", "--apt", "a; b"], "is not the name of one Ubuntu package"),
        (["hw.yaml", "--setup", "absent.sh"], "absent.sh: cannot be read"),
        (["hw.yaml", "--time", "1"], "must be at least 10"),
        (["hw.yaml", "--memory", "100"], "must be at least 384"),
    ],
)
def test_a_bad_call(course, arguments, message):
    done = lampgrade("gradescope", *arguments, cwd=course)
    assert done.returncode == 2
    assert message in done.stderr


def test_more_time_than_gradescope_offers_is_refused(tmp_path):
    done = lampgrade("gradescope", "builtin:interpreter", "--time", 2401, cwd=tmp_path)
    assert (done.returncode, "at most 2400 seconds" in done.stderr, list(tmp_path.iterdir())) == (2, True, [])


def test_the_zip_carries_the_files_that_an_implementation_file_names(tmp_path):
    base = write(tmp_path / "elsewhere/base.yaml", "terms: {INT: Const $INT}")
    write(tmp_path / "how/notation.yaml", f"uses: {base}\nterms: {{'true': Yes}}")
    write(tmp_path / "how/run.yaml", "run: sh main.sh {file}\nnotation: notation.yaml")
    write(tmp_path / "hw/one.yaml", "cases: [{program: 1, value: 1}]")
    groups = "groups: [{name: G, points: 1, suites: one.yaml}]"
    write(tmp_path / "hw/hw.yaml", f"implementation: {{uses: ../how/run.yaml}}\n{groups}")
    done = lampgrade("gradescope", "hw/hw.yaml", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    with zipfile.ZipFile(tmp_path / "autograder.zip") as archive:
        assert b'"../elsewhere/base.yaml"' in archive.read("assignment/how/notation.yaml")
        assert archive.read("assignment/elsewhere/base.yaml") == base.read_bytes()
