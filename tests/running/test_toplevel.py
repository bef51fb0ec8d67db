"""The toplevel protocol, on a small toplevel that misbehaves on some numbers, and on three real ones."""

import json

import pytest
from commands import lampgrade, literals, verdicts, write

TOPLEVEL = """
import os, sys, time
open("starts", "a").write(".")
for line in sys.stdin:
    word, _, rest = line.strip().partition(" ")
    if "echo" in sys.argv:
        print(">", line, flush=True)
    if word == "say":
        print(rest, "and more", flush=True)
    elif word == "load":
        print("cannot load", rest, flush=True)
    elif rest == "(N 2)":
        print("debugging = N 9", file=sys.stderr, flush=True)
        print("no newline= N 2", end="")
    elif rest == "(N 3)":
        time.sleep(3)
    elif rest == "(N 4)":
        os._exit(1)
    elif rest == "(N 5)":
        print("Exception: Oops\\n  in here")
    elif rest == "(N 6)":
        print("Exception: TODO")
    elif rest == "(N 7)":
        print("= N ...")
    elif rest == "(N 8)":
        print("Exception: Stuck", flush=True)
        os._exit(2)
    else:
        print("=", rest)
"""
FILE = {
    "run": "python3 top.py",
    "toplevel": {"start": "load work", "marker": "say $marker"},
    "send": {"eval": "eval $program"},
    "answer": "= ([^>\n]*)",
    "errors": {"runtime": {"eval": "Stuck"}, "type": {"infer": "Exception"}, "unsupported": "TODO"},
    "notation": {"terms": {"INT": "N $INT"}},
}


def run(folder, suite, *arguments, **keys):
    write(folder / "top.py", TOPLEVEL)
    write(folder / "i.yaml", json.dumps({**FILE, **keys}))
    write(folder / "s.yaml", suite)
    done = lampgrade("test", "s.yaml", "--impl", "i.yaml", "--json", "out.json", "-j1", *arguments, cwd=folder)
    assert (folder / "out.json").exists(), done.stderr
    return done, json.loads((folder / "out.json").read_text())["cases"]


@pytest.mark.parametrize("command", ["python3 top.py", "python3 top.py echo"])
def test_one_process_answers_every_case(tmp_path, command):
    _, cases = run(tmp_path, literals(1, 2, 10, 11), run=command)
    assert verdicts(cases) == ["pass"] * 4
    assert (tmp_path / "starts").read_text() == "."


@pytest.mark.slow
def test_each_fault_costs_only_its_own_case(tmp_path):
    done, cases = run(tmp_path, literals(5, 1, 3, 10, 4, 11, 6, 7, 8, 12), "--timeout", "0.5")
    assert verdicts(cases) == "crash pass timeout pass crash pass skipped unreadable wrong pass".split()
    assert cases[0]["detail"].endswith("Exception: Oops in here")
    assert "cannot load work" in cases[0]["output"]
    assert "cut short with `...`" in cases[7]["detail"]
    assert cases[8]["actual"] == "runtime error"
    assert (cases[4]["program"], cases[4]["sent"]) == ("4", "eval (N 4)")
    assert "sent:       eval (N 4)" in done.stdout


def test_a_toplevel_that_never_prints_the_marker(tmp_path):
    _, cases = run(tmp_path, literals(1), toplevel={"marker": "load$marker"}, limits={"startup": 0.5})
    assert verdicts(cases) == ["timeout"]
    assert "never printed the marker" in cases[0]["detail"]


def test_what_cannot_be_spelled_is_never_asked(tmp_path):
    suite = json.dumps({"cases": [{"program": "1", "value": 1}, {"program": "1 + 1", "value": 2}]})
    done, cases = run(tmp_path, suite)
    assert (verdicts(cases), done.returncode) == (["pass"], 0)


@pytest.mark.parametrize(
    ("command", "verdict"),
    [
        ("sh -c 'echo debugging; cut -c 5- $0' {file}", "pass"),
        ("sh -c 'echo N; echo \"  1\"' {file}", "pass"),
        ("sh -c 'echo N 2' {file}", "wrong"),
        ("sh -c 'echo 1' {file}", "unreadable"),
    ],
)
def test_a_one_shot_gets_the_text_in_its_file(tmp_path, command, verdict):
    write(tmp_path / "i.yaml", json.dumps({"run": command, "send": "eval $program", "notation": FILE["notation"]}))
    write(tmp_path / "s.yaml", literals(1))
    lampgrade("test", "s.yaml", "--impl", "i.yaml", "--json", "out.json", cwd=tmp_path)
    assert verdicts(json.loads((tmp_path / "out.json").read_text())["cases"]) == [verdict]


@pytest.mark.parametrize(
    ("printed", "verdict"),
    [("result ->\nInt", "pass"), ("the type is *\nInt", "pass"), ("'a ->\nInt", "wrong"), ("int ->\nInt", "wrong")],
)
def test_a_label_is_no_part_of_a_one_shot_answer(tmp_path, printed, verdict):
    write(tmp_path / "out.txt", printed)
    write(tmp_path / "s.yaml", json.dumps({"cases": [{"program": "1", "type": "Int"}]}))
    lampgrade("test", "s.yaml", "--impl", "sh -c 'cat out.txt' {file}", "--json", "out.json", cwd=tmp_path)
    assert verdicts(json.loads((tmp_path / "out.json").read_text())["cases"]) == [verdict]


@pytest.mark.slow
def test_a_toplevel_that_drops_its_input_after_an_error(tmp_path):
    write(tmp_path / "i.yaml", "uses: builtin:polyml\nsend: {infer: fn () => $program;}")
    cases = [{"program": "1 + true", "error": "type"}, {"program": "1", "type": "Int"}]
    write(tmp_path / "s.yaml", json.dumps({"cases": cases * 3}))
    done = lampgrade("test", "s.yaml", "--impl", "i.yaml", cwd=tmp_path)
    assert (done.returncode, "6 pass" in done.stdout) == (0, True), done.stdout


@pytest.mark.slow
@pytest.mark.parametrize("name", ["ocaml", "polyml", "ghci"])
def test_real_compilers_agree_with_the_reference(tmp_path, name):
    done = lampgrade("fuzz", "--impl", f"builtin:{name}", "--mode", "eval", "--mode", "infer", "--count", 100, "-j1")
    assert done.returncode == 0, done.stdout
    assert done.stdout.count("100 cases, 0 failed\n") == 2


@pytest.mark.slow
def test_a_real_compiler_that_is_described_wrongly_raises_an_alarm(tmp_path):
    write(tmp_path / "i.yaml", "uses: builtin:polyml\nsemantics: {generalise: always}")
    done = lampgrade("test", "builtin:polymorphism", "--impl", "i.yaml", "--mode", "infer", cwd=tmp_path)
    assert done.returncode == 1
