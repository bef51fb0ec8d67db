"""Whose fault a failure is, on real builds and runs."""

import os
import subprocess

import pytest
from classes import ARGUMENTS, assignment, grade, hand_in
from commands import COMMAND, result_of, scores, stream, write

from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.grading.job import Confinement, Grading
from lampgrade.harness.grading.job import grade as grade_files
from lampgrade.harness.grading.proving import prove
from lampgrade.harness.submissions import File

pytestmark = pytest.mark.slow

COMPILE = "python3 -m py_compile main.py"


def status(folder, student):
    return result_of(folder / "out", student).get("status", "graded")


def script(path, text):
    write(path, text).chmod(0o755)
    return path


def test_a_slip_in_a_students_makefile_is_the_students(tmp_path):
    assignment(tmp_path, build="make")
    hand_in(tmp_path, a=stream())
    write(tmp_path / "class/a/Makefile", f"all:\n\t{COMPILE}\n".encode())
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"a": 10}
    write(tmp_path / "class/a/Makefile", b"all:\n\tpyhton3 -m py_compile main.py\n")
    assert grade(tmp_path).returncode == 0
    assert (scores(tmp_path / "out"), status(tmp_path, "a")) == ({"a": 0}, "build-failed")
    assert "make: pyhton3: No such file" in (tmp_path / "out/feedback/a.txt").read_text()


def test_no_message_that_a_student_prints_moves_the_blame(tmp_path):
    says = "import sys; sys.exit('sh: 1: ocaml: not found\\nNo space left on device\\nError: Program x not found')"
    write(tmp_path / "starter/check.py", "pass")
    assignment(tmp_path, starter="starter", build="python3 check.py")
    hand_in(tmp_path, building=stream(), running=says)
    write(tmp_path / "class/building/check.py", says)
    assert grade(tmp_path).returncode == 0
    assert scores(tmp_path / "out") == {"building": 0, "running": 0}
    assert [status(tmp_path, name) for name in ("building", "running")] == ["build-failed", "graded"]


@pytest.mark.parametrize(
    "text",
    [
        "#!/usr/bin/no-such-python\n",
        "#!/usr/bin/env no-such-python\n",
        "#!/bin/sh\nexec no-such-python main.py\n",
        "#!/bin/bash\n/opt/no-such-python main.py\n",
    ],
)
def test_a_missing_interpreter_in_the_staffs_script_grades_nobody(tmp_path, text):
    script(tmp_path / "starter/run.sh", text)
    assignment(tmp_path, starter="starter", run="./run.sh")
    hand_in(tmp_path, a=stream())
    done = grade(tmp_path)
    assert (done.returncode, "nothing was graded" in done.stderr, "no-such-python" in done.stderr) == (2, True, True)
    assert list((tmp_path / "out/results").iterdir()) == []


def test_a_missing_interpreter_in_a_students_script_is_a_zero(tmp_path):
    script(tmp_path / "starter/run.sh", "#!/bin/sh\nexec python3 main.py\n")
    assignment(tmp_path, starter="starter", run="./run.sh")
    hand_in(tmp_path, a=stream(), b=stream())
    script(tmp_path / "class/a/run.sh", "#!/usr/bin/no-such-python\n")
    assert grade(tmp_path).returncode == 0
    assert scores(tmp_path / "out") == {"a": 0, "b": 10}


@pytest.mark.parametrize(
    ("when", "megabytes", "file"),
    [
        ("build", 4, "open('big', 'wb')"),
        ("run", 4, "open('big', 'wb')"),
        ("build", 24, "tempfile.TemporaryFile(dir='.')"),
    ],
)
def test_a_full_disk_is_ours_and_is_tried_again(tmp_path, when, megabytes, file):
    fills = f"import tempfile\n{file}.write(bytes({megabytes + 2} * 2**20))\n"
    assignment(tmp_path, **({"build": "python3 main.py"} if when == "build" else {}))
    hand_in(tmp_path, a=fills + stream())
    (tmp_path / "small").mkdir()
    mount = f'mount -t tmpfs -o size={megabytes}m none "$TMPDIR" && exec "$@"'
    on_a_small_disk = ["unshare", "-rm", "sh", "-c", mount, "sh"]
    environment = {**os.environ, "TMPDIR": str(tmp_path / "small")}
    argv = [*on_a_small_disk, *COMMAND, *ARGUMENTS, "--no-sandbox"]
    done = subprocess.run(argv, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=300)
    assert (done.returncode, "is full" in done.stderr) == (2, True), done.stderr
    assert (status(tmp_path, "a"), scores(tmp_path / "out")) == ("internal", {"a": None})
    assert grade(tmp_path, "--no-sandbox").returncode == 0
    assert scores(tmp_path / "out") == {"a": 10}


@pytest.mark.parametrize("key", ["build", "run"])
def test_a_tool_that_breaks_after_the_proof_is_ours(tmp_path, key):
    tool = script(tmp_path / "tool", '#!/bin/sh\nexec python3 "$@"\n')
    write(tmp_path / "solution/main.py", stream())
    path = assignment(tmp_path, top={"solution": "solution"}, **{key: f"{tool} main.py"})
    grading, _ = prove(Grading(load_assignment(str(path)), Confinement(None)))
    right, broken = ({"main.py": File(source.encode(), False)} for source in (stream(), "1 / 0"))
    assert grade_files(grading, broken).status == ("build-failed" if key == "build" else "graded")
    script(tool, "#!/bin/sh\necho 'the licence has run out'; exit 1\n")
    result = grade_files(grading, right)
    assert (result.status, "the licence has run out" in result.problem) == ("internal", True)


def test_a_build_that_fails_only_once_is_no_zero(tmp_path):
    tool = script(tmp_path / "tool", f"#!/bin/sh\ntest -e main.py || exit 0\n! mkdir {tmp_path}/once\n")
    assignment(tmp_path, build=str(tool))
    hand_in(tmp_path, a=stream())
    grade(tmp_path, "--no-sandbox")
    assert (tmp_path / "once").exists()
    assert scores(tmp_path / "out") == {"a": 10}


@pytest.mark.parametrize(
    ("run", "readable"),
    [("python3 {0}/driver.py", []), ("sh -c 'exec python3 {0}/driver.py'", []), ("sh run.sh", ["staff"])],
)
def test_mending_a_staff_file_outside_the_starter_regrades(tmp_path, run, readable):
    driver = write(tmp_path / "staff/driver.py", stream("program = '0'"))
    write(tmp_path / "starter/run.sh", f"exec python3 {driver}")
    assignment(tmp_path, run=run.format(driver.parent), starter="starter", readable=readable)
    hand_in(tmp_path, a="")
    write(tmp_path / "class/a/notes.py", "pass")
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"a": 0}
    write(driver, stream("program = program"))
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"a": 10}
    assert "1 unchanged" in grade(tmp_path).stdout


def test_a_starter_that_does_not_build_grades_nobody(tmp_path):
    write(tmp_path / "starter/main.py", stream())
    write(tmp_path / "starter/helper.py", "def broken(:")
    assignment(tmp_path, starter="starter", files=["main.py"], build=f"{COMPILE} helper.py")
    hand_in(tmp_path, a=stream())
    done = grade(tmp_path)
    assert (done.returncode, "the starter does not build" in done.stderr, "helper.py" in done.stderr) == (2, True, True)
    assert list((tmp_path / "out/results").iterdir()) == []


@pytest.mark.parametrize("sound", [True, False])
def test_a_starter_that_lacks_the_students_file_is_judged_by_the_class(tmp_path, sound):
    write(tmp_path / "starter/helper.py", "pass" if sound else "def broken(:")
    assignment(tmp_path, starter="starter", files=["main.py"], build=f"{COMPILE} helper.py")
    hand_in(tmp_path, a="def slip(:", b=stream(), c=stream("pass; pass"))
    done = grade(tmp_path)
    if sound:
        assert (done.returncode, scores(tmp_path / "out")) == (0, {"a": 0, "b": 10, "c": 10})
    else:
        assert (done.returncode, "nothing builds" in done.stderr, "helper.py" in done.stderr) == (2, True, True)


def test_a_starter_with_holes_is_proved_by_a_submission_that_fills_them(tmp_path):
    write(tmp_path / "starter/main.py", "def fill_me_in(")
    assignment(tmp_path, starter="starter", files=["main.py"], build=COMPILE)
    hand_in(tmp_path, a="def fill_me_in(", b=stream())
    assert (grade(tmp_path).returncode, scores(tmp_path / "out")) == (0, {"a": 0, "b": 10})
