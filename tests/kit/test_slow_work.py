"""Wrong work is told so early, and no verdict changes for that."""

import json
import os
import subprocess

import pytest
from commands import COMMAND, lampgrade, literals, result_of, stream, write
from kit.test_try import hand_out, outcomes, own_cache  # noqa: F401

from lampgrade.harness.support.progress import cores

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


def tried(work):
    done = lampgrade("try", work, "--json", work.parent.parent / "try.json")
    return done, json.loads((work.parent.parent / "try.json").read_text())


def test_loops_use_up_the_budget_as_in_grade(tmp_path):
    work = hand_out(tmp_path, suite=literals(*range(1, 9)), top="timeout: 1", group=", budget: 2.5")
    write(work / "main.py", stream(HANGS.format("'246'")))
    done, result = tried(work)
    assert result["score"] == 3 and outcomes(result) == outcomes(graded(tmp_path))
    assert "may loop:\n  2\n" in done.stderr


def test_work_that_loops_on_some_cases_and_is_slow_on_others_gets_its_grade(tmp_path):
    work = hand_out(tmp_path, suite=literals(*range(701, 709)), top="timeout: 1")
    write(
        work / "main.py",
        stream("while program in '702 703 706'.split(): pass\nif program in '704 708'.split(): time.sleep(0.6)"),
    )
    assert lampgrade("try", work).stdout.splitlines()[-1] == "Score: 5 / 8"
    assert graded(tmp_path)["score"] == 5


def test_each_case_follows_the_same_cases_in_its_process_as_in_grade(tmp_path):
    """It loops on 2, and on 4 unless 3 came before. It is wrong on 6 if 5 came before, and 5 is slow."""
    work = hand_out(tmp_path, suite=literals(*range(1, 9)), top="timeout: 1.6")
    behaviour = """
        before = sys.__dict__.setdefault("programs", [])
        before.append(program)
        if program == "2" or (program == "4" and "3" not in before): time.sleep(20)
        if program == "5": time.sleep(0.15)
        if program == "6" and "5" in before: program = "0"
    """
    write(work / "main.py", stream(behaviour))
    result = tried(work)[1]
    assert result["score"] == 6 and outcomes(result) == outcomes(graded(tmp_path))


@pytest.mark.parametrize("flags", [[], ["--wait"]])
def test_later_loops_are_awaited_once_each_and_in_copies_of_the_folder(tmp_path, flags, monkeypatch):
    monkeypatch.setenv("ASKED", str(tmp_path / "asked"))
    work = hand_out(tmp_path, suite=literals(10, 200, 300, 400), top="timeout: 1")
    note = "print(program, os.getcwd(), file=open(os.environ['ASKED'], 'a'), flush=True)"
    write(work / "main.py", "import os\n" + stream(f"if len(program) == 3: time.sleep(0.6); {note}; time.sleep(20)"))
    assert lampgrade("try", work, *flags).stdout.splitlines()[-1] == "Score: 2 / 8"
    asked = [each.split() for each in (tmp_path / "asked").read_text().splitlines()]
    [[first, *_], [second], [third]] = [[at for each, at in asked if each == case] for case in ("200", "300", "400")]
    assert len({first, second, third}) == (1 if flags or cores() < 2 else 3)
    assert second == first or not os.path.exists(second)


@pytest.mark.parametrize("command", [["try"], ["test", "../../s.yaml", "--impl", "python3 main.py", "-j", "1"]])
def test_a_finding_comes_before_a_loop_has_been_awaited(tmp_path, command):
    work = hand_out(tmp_path, suite=literals(1, 200, 3, timeout=8 if command == ["try"] else 1000))
    write(work / "main.py", stream(HANGS.format("['200']") + "\nif program == '3': program = '0'"))
    with subprocess.Popen([*COMMAND, *command], cwd=work, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as running:
        assert b"program:  3\n" in (each.lstrip() for each in running.stderr)
        running.terminate()
        assert running.stdout.read() == b""
