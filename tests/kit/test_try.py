"""`try`, as a student runs it."""

import json
import os
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from commands import lampgrade, literals, result_of, stream, write
from own_homework import edited, grade, homework

pytestmark = pytest.mark.slow

WRONG_ON_2 = stream("if program == '2': program = '0'")


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


def hand_out(folder, implementation="run: python3 main.py", suite=literals(1, 2, 3, 4), top="", group=""):  # noqa: B008
    """The student's folder, with the kit in it."""
    write(folder / "s.yaml", suite)
    groups = f"groups: [{{name: G, points: 8, suites: [s.yaml]{group}}}]"
    write(folder / "hw.yaml", f"{top}\nimplementation: {{{implementation}}}\n{groups}\n")
    done = lampgrade("kit", "hw.yaml", "--out", "class/me/lampgrade.kit", cwd=folder)
    assert done.returncode == 0, done.stderr
    return folder / "class/me"


def snapshot(folder):
    return {path: (path.is_file() and path.read_bytes(), path.stat().st_mtime_ns) for path in folder.rglob("*")}


def outcomes(result):
    return [(case["name"], case["verdict"], case["earned"]) for case in result["cases"] if "visibility" not in case]


def commands_in(printed):
    return re.findall(r"(?m)^   See why: (.*)$", printed)


def pasted(command):
    done = subprocess.run(["sh", "-c", command], capture_output=True, text=True)
    assert done.stderr == ""
    return done.stdout


def test_it_exits_with_0_only_for_every_point_and_leaves_the_folder_alone(tmp_path):
    work = hand_out(tmp_path)
    write(work / "main.py", "open('litter', 'w')\n" + stream())
    (work / "notes").mkdir()
    before = snapshot(work)
    done = lampgrade("try", cwd=work / "notes")
    assert (done.returncode, done.stdout.splitlines()[-1]) == (0, "Score: 8 / 8")
    assert snapshot(work) == before
    write(work / "main.py", WRONG_ON_2)
    done = lampgrade("try", work, "--junit", tmp_path / "out.xml")
    assert (done.returncode, done.stdout.splitlines()[-1]) == (1, "Score: 6 / 8")
    assert len(ElementTree.parse(tmp_path / "out.xml").findall(".//failure")) == 1


def test_own_forms_functions_cases_and_errors_score_as_in_grade(tmp_path):
    groups = """[
      {name: Forms, points: 7, suites: [cases.yaml], generated: {mode: eval, seed: 1, count: 10, size: 8}},
      {name: Depth, points: 3, all_or_nothing: true, generated: {mode: depth, seed: 2, count: 5, size: 4}},
      {name: Exam, points: 5, visibility: hidden, generated: {mode: eval, seed: 3, count: 5, size: 8}}]"""
    cases = "- {send: 'print(number(1), text(\"a\"))'}\n- {program: '$div(1, 0)', error: by-zero}\n"
    wrong = edited("raise NameError(x)", "raise TypeError(x)").replace("//", "*").replace("1 + max", "2 + max")
    homework(tmp_path, groups, cases=cases, me=wrong)
    assert lampgrade("kit", "hw.yaml", cwd=tmp_path).returncode == grade(tmp_path).returncode == 0
    shutil.rmtree(tmp_path / "solution")
    done = lampgrade("try", "class/me", "--json", "try.json", cwd=tmp_path)
    tried, graded = json.loads((tmp_path / "try.json").read_text()), result_of(tmp_path / "out", "me")
    assert outcomes(tried) == outcomes(graded) and tried["groups"] == graded["groups"][:2]
    assert 0 < tried["score"] < 7 and "are worth 5 more" in done.stdout
    assert "that of the staff's solution" in done.stdout
    assert all(pasted(command) for command in commands_in(done.stdout))


@pytest.mark.parametrize(
    ("top", "case", "explained"),
    [
        ("", {"program": "x", "type": "List['a]", "env": {"x": "forall 'a. List['a]"}}, "\ntype: "),
        ("dialect: nano", {"program": "True && False", "value": "False"}, "value: False"),
        ("extensions: refs", {"program": "!(ref 7)", "value": "7"}, "value: 7"),
        ("semantics: {calls: lazy}", {"program": "(lambda x. 7) (1 + true)", "value": "7"}, "value: 7"),
        ("", {"constraints": ["'a == Int", "'b == 'a"], "unifier": {"'a": "Int", "'b": "Int"}}, "Int"),
        ("", {"program": "lambda x. y", "free": ["y"]}, "FV(lambda x. y) = {y}"),
        ("", {"program": "x", "var": "x", "with": "1 + 2", "term": "1 + 2"}, "[S-Var] (x)[x ↦ "),
        ("", {"program": "f 1", "tree": "(f) (1)"}, "[app] f 1"),
    ],
)
def test_a_findings_command_works_as_it_is_pasted(tmp_path, top, case, explained):
    work = hand_out(tmp_path, suite=json.dumps({"cases": [case]}), top=top)
    # It is wrong on that one program, and answers no other.
    mistake = f"reply(error='runtime' if program == {case.get('program')!r} or '\\n' in program else 'unsupported')"
    write(work / "main.py", stream(f"{mistake}; continue"))
    command, *_ = commands_in(lampgrade("try", work).stdout)
    assert explained in pasted(command)


def test_answers_that_were_right_last_time_do_not_vouch_for_others(tmp_path):
    toplevel = "run: python3 -u main.py, toplevel: {marker: $marker}, send: {eval: $program}, answer: 'N(.*)'"
    notation = "notation: {terms: {INT: $INT}, values: {INT: '<$INT>'}}"
    echo = "import sys\nfor line in sys.stdin: print(line if line[0] == 'e' else f'N<{int(line) %s}>')"
    work = hand_out(tmp_path, f"{toplevel}, {notation}")
    for change, score in [("", 8), ("", 8), ("% 4 + 1", 0), ("% 4", 6)]:
        write(work / "main.py", echo % change)
        assert lampgrade("try", work).stdout.splitlines()[-1] == f"Score: {score} / 8"


def test_failed_asks_what_failed_until_that_passes(tmp_path):
    work = hand_out(tmp_path)
    write(work / "main.py", WRONG_ON_2)
    assert "You passed 3 of 4" in lampgrade("try", "--failed", cwd=work).stdout
    done = lampgrade("try", "--failed", cwd=work)
    assert done.returncode == 1 and "You passed 0 of 1 case." in done.stdout and "Score" not in done.stdout
    write(work / "main.py", WRONG_ON_2.replace("'2'", "'3'"))
    done = lampgrade("try", "--failed", cwd=work)
    assert done.returncode == 1 and "Score: 6 / 8" in done.stdout


def test_a_build_is_kept_until_anything_changes(tmp_path):
    log = tmp_path / "builds"
    write(tmp_path / "starter/Makefile", f"main.py:\n\techo >> {log}; cat part*.txt > main.py\n")
    work = hand_out(tmp_path, "run: python3 main.py, starter: starter, build: make, files: ['*.txt']")
    write(work / "part1.txt", "import os, sys\nif os.path.exists('ran'): sys.exit(1)\nopen('ran', 'w')\n")
    write(work / "part2.txt", stream())
    assert [lampgrade("try", work).returncode for _ in range(2)] == [0, 0] and log.read_text() == "\n"
    (work / "part1.txt").unlink()
    status = (work / "part2.txt").stat()
    write(work / "part2.txt", WRONG_ON_2)
    os.utime(work / "part2.txt", ns=(status.st_atime_ns, status.st_mtime_ns))
    assert "Score: 6 / 8" in lampgrade("try", work).stdout


def test_dune_builds_on_its_last_products_and_its_errors_are_shown(tmp_path):
    write(tmp_path / "starter/dune-project", "(lang dune 2.0)")
    write(tmp_path / "starter/dune", "(executable (name main))")
    write(tmp_path / "starter/main.ml", "let () = print_int Work.answer")
    how = "starter: starter, files: ['*.ml'], build: dune build --root ., run: '_build/default/main.exe {file}'"
    work = hand_out(tmp_path, how)
    write(work / "work.ml", "let answer = Helper.one")
    write(work / "helper.ml", "let one = 1")
    assert "Score: 2 / 8" in lampgrade("try", work).stdout
    (work / "helper.ml").unlink()
    for _ in range(2):
        done = lampgrade("try", work)
        assert (
            done.returncode == 1 and 'File "work.ml", line 1' in done.stdout and "Unbound module Helper" in done.stdout
        )
    write(work / "work.ml", "let answer = 9")
    assert "Score: 0 / 8" in lampgrade("try", work).stdout


def test_it_runs_with_no_cache_to_write(tmp_path, monkeypatch):
    work = hand_out(tmp_path)
    write(work / "main.py", stream())
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "s.yaml"))
    assert lampgrade("try", work).returncode == 0


def test_what_is_missing_is_named(tmp_path):
    assert "there is no lampgrade.kit in" in lampgrade("try", cwd=tmp_path).stderr
    work = hand_out(tmp_path, "run: python3 main.py, files: main.py")
    write(work / "other.py", "")
    done = lampgrade("try", work)
    assert done.returncode == 1 and "Could not find main.py" in done.stdout
    done = lampgrade("try", hand_out(tmp_path, "run: no-such-compiler main.py"))
    assert done.returncode == 2 and "no-such-compiler, which is not installed" in done.stderr


def test_an_assignment_serves_as_a_kit(tmp_path):
    work = hand_out(tmp_path)
    (work / "lampgrade.kit").unlink()
    write(work / "main.py", WRONG_ON_2)
    assert "Score: 6 / 8" in lampgrade("try", "--kit", "../../hw.yaml", cwd=work).stdout
