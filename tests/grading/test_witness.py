import os

import pytest
from classes import assignment, grade, hand_in
from commands import scores, write

pytestmark = pytest.mark.slow


def test_a_stub_that_lacks_the_students_function_stops_nobody(tmp_path):
    write(tmp_path / "starter/run.sh", ". ./main.py\nevaluate $1\n")
    write(tmp_path / "starter/main.py", "# define evaluate\n")
    assignment(tmp_path, starter="starter", files="main.py", run="sh run.sh {file}")
    hand_in(tmp_path, idle="#\n", right="evaluate() { cat $1; }\n")
    assert grade(tmp_path).returncode == 0
    assert scores(tmp_path / "out") == {"idle": 0, "right": 10}


@pytest.mark.parametrize(
    "script", ["test -f main.py || exit 1\npyhton3 main.py", "pyhton3 main.py 2>&1 | tail", "python3 mian.py"]
)
def test_a_staff_script_on_which_nothing_runs_grades_nobody(tmp_path, script):
    write(tmp_path / "starter/run.sh", script + "\n")
    assignment(tmp_path, starter="starter", files="main.py", run="sh run.sh {file}")
    hand_in(tmp_path, a="print(1)", b="print(2)")
    assert grade(tmp_path).returncode == 2


def test_a_lost_interpreter_behind_a_pipe_is_no_zero(tmp_path, monkeypatch):
    write(tmp_path / "t/bin/mysh", '#!/bin/sh\nexec sh "$@"\n')
    (tmp_path / "t/bin/mysh").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}/t/bin:{os.environ['PATH']}")
    write(tmp_path / "starter/run.sh", "mysh main.py $1 2>&1 | tail\n")
    write(tmp_path / "solution/main.py", "cat $1\n")
    assignment(tmp_path, top={"solution": "solution"}, starter="starter", files="main.py", run="sh run.sh {file}")
    hand_in(tmp_path, a="cat $1\n")
    assert grade(tmp_path, "--no-sandbox").returncode == 0
    (tmp_path / "t/bin/mysh").unlink()
    hand_in(tmp_path, b="cat $1 #\n")
    assert grade(tmp_path, "--no-sandbox").returncode == 2


def test_a_slow_starter_that_loops_first_keeps_its_other_cases(tmp_path):
    write(tmp_path / "solution/main.py", "cat $1\n")
    assignment(tmp_path, top={"solution": "solution", "timeout": "auto"}, run="sh main.py {file}")
    hand_in(tmp_path, a="sleep .6; case $(cat $1) in [123]) sleep 9;; esac; cat $1\n")
    assert grade(tmp_path).returncode == 0
    assert scores(tmp_path / "out") == {"a": 4}


def test_a_class_that_shares_one_unwritten_part_is_graded(tmp_path):
    write(tmp_path / "starter/run.sh", "sh main.py $1\n")
    assignment(tmp_path, starter="starter", files="main.py", run="sh run.sh {file}")
    partial = "case $(cat $1) in [12]) cat $1;; *) echo TODO >&2; exit 1;; esac\n"
    hand_in(tmp_path, a=partial, b=partial + "#\n")
    assert grade(tmp_path).returncode == 0
    assert scores(tmp_path / "out") == {"a": 4, "b": 4}  # two of the five cases
