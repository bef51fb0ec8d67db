"""Wrong work is told so early, and no verdict changes for that."""

import json
import subprocess

import pytest
from commands import COMMAND, lampgrade, literals, result_of, stream, write
from kit.test_try import hand_out, outcomes, own_cache  # noqa: F401

pytestmark = pytest.mark.slow

HANGS = "if program in {}: time.sleep(20)"


def graded(folder):
    lampgrade("grade", "hw.yaml", "class", "--out", "out", "-j", "1", cwd=folder)
    return result_of(folder / "out", "me")


def test_slow_work_that_is_right_earns_every_point(tmp_path):
    work = hand_out(tmp_path)
    write(work / "main.py", stream("if program in '24': time.sleep(0.7)"))
    done = lampgrade("try", work)
    assert (done.returncode, done.stdout.splitlines()[-1]) == (0, "Score: 8 / 8")
    assert "Found so far" not in done.stderr


def test_loops_that_are_not_awaited_use_up_the_budget_as_in_grade(tmp_path):
    work = hand_out(tmp_path, suite=literals(*range(1, 9)), top="timeout: 2", group=", budget: 5")
    write(work / "main.py", stream(HANGS.format("'246'")))
    done = lampgrade("try", work)
    assert "Score: 3 / 8\nThis takes 2 slow cases to fail" in done.stdout and graded(tmp_path)["score"] == 3
    assert "may loop:\n  2\n" in done.stderr


def test_a_report_waits_for_a_slow_answer_after_a_loop(tmp_path):
    work = hand_out(tmp_path, top="timeout: 2")
    write(work / "main.py", stream(HANGS.format("'2'") + "\nif program == '4': time.sleep(0.7)"))
    done = lampgrade("try", work, "--json", tmp_path / "try.json")
    assert done.stdout.splitlines()[-1] == "Score: 6 / 8"
    assert outcomes(json.loads((tmp_path / "try.json").read_text())) == outcomes(graded(tmp_path))


@pytest.mark.parametrize("command", [["try"], ["test", "../../s.yaml", "--impl", "python3 main.py", "-j", "1"]])
def test_a_finding_comes_before_a_loop_has_been_awaited(tmp_path, command):
    work = hand_out(tmp_path, suite=literals(1, 200, 3, timeout=1000))
    write(work / "main.py", stream(HANGS.format("['200']") + "\nif program == '3': program = '0'"))
    with subprocess.Popen([*COMMAND, *command], cwd=work, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as running:
        assert b"program:  3\n" in (each.lstrip() for each in running.stderr)
        running.terminate()
        assert running.stdout.read() == b""
