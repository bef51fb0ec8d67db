"""What a marker prints belongs to no case, and an error of loading is not lost."""

import json
import sys
from contextlib import closing

import pytest
from classes import assignment, grade, hand_in
from commands import write

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.transcript import first_error

TOPLEVEL = """
import sys
marker, answer = {!r}, {!r}
for count, line in enumerate(sys.stdin, 8):
    text = line.split()[-1]
    if text != "0":
        print((marker if line.startswith("say") else answer).format(text, count), end="", flush=True)
"""


def ask(folder, programs, **description):
    implementation = load_implementation(str(write(folder / "i.yaml", json.dumps(description))))
    with closing(implementation.open(folder)) as session:
        return [run_case(session, Case(Question("eval", each), Answer(each)))[0] for each in programs]


@pytest.mark.parametrize(
    ("marker", "answer", "pattern"),
    [
        ('- : string = "{0}"\n', "- : int = {0}\n", "(?s)- : [^=]*=(.*)"),
        ('- : string = "{0}"\n# ', "- : int = {0}\n# ", "= (.*)"),
        ('- : string = "{0}"\n', "- : int = {0}", "= (.*)"),
        ('res{1}: String = "{0}"\n', "res{1}: Int = {0}\n", "= (.*)"),
        ("val {0} : int = 0\n", "- : int = {0}\n", "(?s)= (.*)"),
        ('val {0} = "{0}" : string\n', "val it = {0}\n", "(?s)= (.*)"),
        ("> say {0}\n= {0}\n", "= {0}\n", "(?s)= (.*)"),
        ("{0}\n- : unit = ()\n", "- : int = {0}\n", "(?s)- : [^=]*=(.*)"),
        ("= 7\n{0}\n", "= {0}\n", "= (.*)"),
        ('"{0}"\n', "{0}\n", None),
        ("{0}\n", "= {0}", "= (.*)"),
        ("{0}", "= {0}\n", "= (.*)"),
        ("{0}", "= {0}", "= (.*)"),
        ("\n{0}", "= {0}\n", "= (.*)"),
        ("{0}\n> ", "{0}\n> ", "(?s)\n> (.*)\n> "),
        ("val {0} : int = 0\n", "- : int = {0}\n", "(?s)- : int =(.*)val "),
    ],
)
def test_what_a_marker_prints_belongs_to_no_case(tmp_path, marker, answer, pattern):
    """The toplevel prints nothing at all for the program 0."""
    write(tmp_path / "top.py", TOPLEVEL.format(marker, answer))
    talk = {
        "toplevel": {"marker": "say $marker"},
        "send": {"eval": "$program"},
        **({"answer": pattern} if pattern else {}),
    }
    found = ask(tmp_path, ["1", "7", "0", "23"], run=f"{sys.executable} -S top.py", **talk)
    assert [each.verdict for each in found] == ["pass", "pass", "crash", "pass"]


OCAML = {"run": "ocaml -noinit -noprompt -color never", "send": {"eval": "eval $program;;"}}


@pytest.mark.parametrize("marker", ['"$marker";;', 'print_endline "$marker";;', 'let $marker = "$marker";;'])
def test_ocamls_own_echo_of_a_marker(tmp_path, marker):
    toplevel = {"start": "let eval n = n;;", "marker": marker}
    found = ask(tmp_path, ["1", "2"], **OCAML, toplevel=toplevel, answer="(?s)- : [^=]*=(.*)")
    assert [each.verdict for each in found] == ["pass", "pass"]


@pytest.mark.parametrize(
    ("source", "error"),
    [
        ("exception Type_error\nlet error = 1\nlet eval n = n", ""),
        ("let helper = 1 + true\nlet eval n = n", "Error: This expression has type bool"),
        ('let () = failwith "my own test"\nlet eval n = n', 'Exception: Failure "my own test"'),
    ],
)
def test_a_crash_begins_with_the_error_of_loading(tmp_path, source, error):
    write(tmp_path / "work.ml", source)
    toplevel = {"start": '#use "work.ml";;', "marker": 'let () = print_endline "$marker";;'}
    [found] = ask(tmp_path, ["1"], **OCAML, toplevel=toplevel, answer="- : int = (.*)")
    assert found.detail.startswith(f"as it loaded, it printed: {error}") if error else found.verdict == "pass"


@pytest.mark.parametrize(
    ("printed", "start"),
    [
        ("Python 3\nloading\nError-free so far\nValueErrors: none", ""),
        ('Traceback (most recent call last):\n  File "a.py", line 1\na.Stuck: no\nNameError: a', "a.Stuck: no"),
        ('  File "a.py", line 1\n    def (\n        ^\nSyntaxError: invalid syntax\nNameError: a', "SyntaxError: inv"),
        ("[1 of 1] Compiling A\n\nA.hs:3:1: error:\n    parse error\nFailed", "A.hs:3:1: error:\n    parse error"),
        ("a.sml:3: error: Value (x) has not been declared\nException- Fail raised", "a.sml:3: error: Value"),
        ("a.rkt:2:1: foo: unbound identifier\n  in: foo\n  context...:\n   x", "a.rkt:2:1: foo: unbound"),
    ],
)
def test_the_first_error_is_found(printed, start):
    assert first_error(printed).startswith(start) if start else first_error(printed) == ""


@pytest.mark.parametrize("errors", [{}, {"runtime": "NameError"}, {"unsupported": "NameError"}])
def test_an_error_of_loading_reaches_the_feedback(tmp_path, errors):
    toplevel = {"start": "from main import evaluate\nprint(*range(50), sep='\\n')", "marker": "print('$marker')"}
    talk = {"toplevel": toplevel, "send": {"eval": "print('=', evaluate($program))"}, "answer": "= (\\d+)"}
    assignment(tmp_path, run="python3 -u -i", **talk, **({"errors": errors} if errors else {}))
    hand_in(tmp_path, a="import no_such_colours\ndef evaluate(n): return n\n")
    grade(tmp_path, "-j1")
    assert "No module named 'no_such_colours'" in (tmp_path / "out/feedback/a.txt").read_text()
