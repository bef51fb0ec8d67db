"""`--against` plays the solution's part for `test`, `record` and `fuzz`."""

import json
import re

import pytest
from commands import lampgrade, write
from own_homework import edited, runnable

SUITE = """\
cases:
  - program: $join($text("a"), $text("b"))
  - program: $div(1, 0)
  - program: 1 + 2
  - send: print("two  words")
  - {mode: depth, arguments: {e: 1 + 2}}
"""
SWAPS = edited("text(evaluate(a, env)) + text(evaluate(b, env))", "text(evaluate(b, env)) + text(evaluate(a, env))")


def verdicts(folder, *arguments):
    done = lampgrade("test", "s.yaml", "--json", "out.json", *arguments, cwd=folder)
    assert done.returncode < 2, done.stderr
    return [case["verdict"] for case in json.loads((folder / "out.json").read_text())["cases"]]


def test_test_takes_the_missing_answers_from_a_file_or_from_a_command(tmp_path):
    write(tmp_path / "s.yaml", SUITE)
    right, wrong = runnable(tmp_path, "right"), runnable(tmp_path, "wrong", SWAPS)
    for solution in (right, "python3 -u right/top.py"):
        assert verdicts(tmp_path, "--impl", wrong, "--against", solution) == ["wrong", *["pass"] * 4]
    done = lampgrade("test", "s.yaml", "--impl", wrong, cwd=tmp_path)
    assert done.returncode == 2 and "s.yaml:2: the case has no expected answer" in done.stderr


def test_what_record_wrote_needs_no_solution(tmp_path):
    write(tmp_path / "s.yaml", SUITE)
    right, wrong = runnable(tmp_path, "right"), runnable(tmp_path, "wrong", SWAPS)
    assert "filled in 5 answers" in lampgrade("record", "s.yaml", "--against", right, cwd=tmp_path).stdout
    text = (tmp_path / "s.yaml").read_text()
    assert all(
        line in text for line in ("text: \"'ab'\"", "error: by-zero", "value: 3", "text: two  words", "result: 2")
    )
    assert verdicts(tmp_path, "--impl", wrong) == ["wrong", *["pass"] * 4]


def test_record_says_why_the_solution_has_no_answer(tmp_path):
    write(tmp_path / "s.yaml", "cases:\n  - send: '[][0]'\n")
    done = lampgrade("record", "s.yaml", "--against", runnable(tmp_path, "right"), cwd=tmp_path)
    assert done.returncode == 2 and "s.yaml:2" in done.stderr and "the solution crashes" in done.stderr


@pytest.mark.slow
def test_fuzz_finds_and_shrinks_a_wrong_form_and_a_wrong_function(tmp_path):
    right = runnable(tmp_path, "right")
    wrong = runnable(tmp_path, "wrong", SWAPS.replace("for part in e if", "for part in e[:3] if"))
    flags = ["--count", 100, "--size", 12, "-j", 1]
    done = lampgrade("fuzz", "--impl", wrong, "--against", right, "--out", "s.yaml", *flags, cwd=tmp_path)
    assert done.returncode == 1 and "2 distinct failures" in done.stdout, done.stdout
    assert re.search(r'program: +\$join\(\$text\("\w+"\), \$text\("\w+"\)\)\n', done.stdout)
    assert verdicts(tmp_path, "--impl", wrong) == ["wrong"] * 2 and verdicts(tmp_path, "--impl", right) == ["pass"] * 2
    alone = lampgrade("fuzz", "--impl", wrong, *flags, cwd=tmp_path)
    assert alone.returncode == 0 and "the own forms are left out of eval" in alone.stderr
    assert "--against" in lampgrade("fuzz", "--impl", wrong, "--mode", "depth", cwd=tmp_path).stderr
