"""`builtin:course`, on a mock of what the course's interpreter prints."""

import json
import re
import shlex
import sys
from pathlib import Path

import pytest
from commands import lampgrade, scores, write

from lampgrade.harness.loading.suite import load_suites
from lampgrade.harness.running.implementation_file import load_implementation

pytestmark = pytest.mark.slow

FLAGS = {"eval": "", "check": " -typed", "infer-mono": "", "infer": " -poly"}
CRASH = 'Fatal error: exception Failure("hmm")\n'

SUM = {"mode": "eval", "program": "1 + 2", "value": "3"}
LIST = {"mode": "eval", "program": "11 :: 12 :: Nil", "value": "11 :: 12 :: Nil"}
STUCK = {"mode": "eval", "program": "1 + true", "error": "runtime"}
FIVE = {"mode": "eval", "program": "let x = 1 in 5", "value": "5"}
ECHO = "Parsed: let x = 1 in\n        5\n"
OVERFLOW = "Interpreter stack overflow; too many recursive function calls\n"
UNLEXABLE = {"mode": "eval", "program": "1 ? 2", "error": "syntax"}
INT = {"mode": "check", "program": "1 + 2", "type": "Int"}
FUNCTION = {"mode": "check", "program": "lambda x: Int. {x, x :: Nil[Int]}", "type": "Int -> Int * List[Int]"}
ILL_TYPED = {"mode": "check", "program": "1 + true", "error": "type"}
IDENTITY = {"mode": "infer", "program": "lambda x. x", "type": "'a -> 'a"}

RUNS = {
    "a value": (SUM, "3\n", "", 0, "pass"),
    "a wrong value": (SUM, "4\n", "", 0, "wrong"),
    "a value after the echo": (FIVE, ECHO + "5\n", "", 0, "pass"),
    "a loop after the echo": (FIVE, ECHO, OVERFLOW, 0, "crash"),
    "a loop after debugging": (FIVE, "5\n", OVERFLOW, 0, "crash"),
    "only the echo": (FIVE, ECHO, "", 0, "crash"),
    "a type as later years print it": (IDENTITY, "inferred type ==> 't1 ->\n   't1\n", OVERFLOW, 0, "pass"),
    "a wrapped value": (LIST, "11 ::\n(12 ::\n  Nil)\n", "", 0, "pass"),
    "a wrapped value that only ends rightly": (LIST, "10 ::\n11 :: (12 :: Nil)\n", "", 0, "wrong"),
    "a runtime error": (STUCK, "runtime error: stuck\n", "", 0, "pass"),
    "a crash for a runtime error": (STUCK, "", CRASH, 2, "crash"),
    "a lexing error": (UNLEXABLE, "", "Lexing error: Unexpected char: ?\n", 0, "pass"),
    "a syntax error": (UNLEXABLE, "", "Syntax error at line 1\n", 0, "pass"),
    "a lexing error in a good program": (SUM, "", "Lexing error: Unexpected char: +\n", 0, "wrong"),
    "a type and its value": (INT, "<-- type: Int\n3\n", "", 0, "pass"),
    "a wrong type": (INT, "<-- type: Bool\n3\n", "", 0, "wrong"),
    "a type after debugging": (INT, "checking...<-- type: Int\n3\n", "", 0, "pass"),
    "a stub that crashes": (INT, "<-- type: Int\n", CRASH, 2, "pass"),
    "a stub that is stuck": (INT, "<-- type: Int\nruntime error: todo\n", "", 0, "pass"),
    "a stub that prints a banner": (INT, "<-- type: Int\n*** TODO ***\n", "", 0, "pass"),
    "a stub that prints a tag": (INT, "<-- type: Int\n  [eval] Bool\n", "", 0, "pass"),
    "a negative value": (INT, "<-- type: Int\n-3\n", "", 0, "pass"),
    "a wrapped type": (FUNCTION, "<-- type:\nInt ->\n(Int *\n  List[\nInt\n])\n(lambda x.\n x)\n", "", 0, "pass"),
    "a type wrapped before operators": (FUNCTION, "<-- type: Int\n-> Int\n  * List[Int]\nlambda x. x\n", "", 0, "pass"),
    "a wrapped type that only starts rightly": (INT, "<-- type: Int\n  -> Int\n3\n", "", 0, "wrong"),
    "a type with more on its line": (INT, "<-- type: Int list\n3\n", "", 0, "unreadable"),
    "a value and no type": (INT, "3\n", "", 0, "unreadable"),
    "a type error": (ILL_TYPED, "", "Type error: Bool is not Int\n", 0, "pass"),
    "a runtime error for a type error": (ILL_TYPED, "<-- type: Int\nruntime error: stuck\n", "", 0, "wrong"),
    "a crash for a type error": (ILL_TYPED, "", CRASH, 2, "crash"),
    "an inferred type": (IDENTITY, "<-- inferred type: 'X3 ->\n'X3\nlambda x. x\n", "", 0, "pass"),
    "a scheme": (IDENTITY, "<-- inferred type: forall 'a.\n  'a -> 'a\nlambda x. x\n", "", 0, "pass"),
    "too general a type": (IDENTITY, "<-- inferred type: 'X3 ->\n'X4\nlambda x. x\n", "", 0, "wrong"),
    "no polymorphism": ({**IDENTITY, "mode": "infer-mono"}, "<-- inferred type: 'X0 -> 'X0\n", CRASH, 2, "pass"),
}


def mock(folder, case, out, err, status):
    write(folder / "table.json", json.dumps({case["program"] + FLAGS[case["mode"]]: [out, err, status]}))
    write(folder / "mock_repl.py", Path(__file__).with_name("mock_repl.py").read_bytes())
    python = shlex.quote(sys.executable)
    write(folder / "repl.exe", f'#!/bin/sh\nexec {python} mock_repl.py table.json "$@"\n').chmod(0o755)


@pytest.mark.parametrize("name", RUNS)
def test_verdict(tmp_path, name):
    case, out, err, status, verdict = RUNS[name]
    mock(tmp_path, case, out, err, status)
    write(tmp_path / "suite.yaml", json.dumps({"cases": [case]}))
    lampgrade("test", "suite.yaml", "--impl", "builtin:course", "--json", "out.json", cwd=tmp_path)
    [result] = json.loads((tmp_path / "out.json").read_text())["cases"]
    assert result["verdict"] == verdict, result


@pytest.mark.parametrize("value", ["3", "-3", "true", "(lambda x. x)", "  Nil", "{1,\n2}"])
def test_every_shipped_type_is_read_whole_though_it_wraps_at_every_space(value):
    pattern = re.compile(load_implementation("builtin:course").answers["infer"])
    types = {case.expected.text for case in load_suites(["builtin:inference", "builtin:checking"])} - {""}
    assert len(types) > 20
    for text in types:
        wrapped = text.replace(" ", "\n")
        assert pattern.search(f"<-- inferred type:\n{wrapped}\n{value}\n")[1] == wrapped


def test_an_assignment_uses_it(tmp_path):
    mock(tmp_path / "class/ada", INT, "<-- type: Int\n", CRASH, 2)
    mock(tmp_path / "class/bob", INT, "<-- type: Bool\n", CRASH, 2)
    write(tmp_path / "suite.yaml", json.dumps({"cases": [INT]}))
    groups = [{"name": "Types", "points": 10, "suites": "suite.yaml"}]
    write(tmp_path / "hw.yaml", json.dumps({"implementation": {"uses": "builtin:course"}, "groups": groups}))
    lampgrade("grade", "hw.yaml", "class", "--out", "out", cwd=tmp_path)
    assert scores(tmp_path / "out") == {"ada": 10, "bob": 0}
