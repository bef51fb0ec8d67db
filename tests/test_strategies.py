"""The Hypothesis strategies with an implementation file."""

import subprocess

import pytest
from commands import write
from hypothesis import find, given, settings

from lampgrade.harness.strategies import cases, programs, verdict
from lampgrade.harness.support.errors import BadInput

QUICK = settings(max_examples=40, deadline=None, derandomize=True, database=None)
PYTHON = """\
run: python3 {file}
send: {eval: print($program)}
semantics: {eval: typed, results: data}
notation:
  terms:
    INT: $INT
    NAME: $NAME
    "true": "True"
    "false": "False"
    a - b: $a - $b
    a < b: $a < $b
    if c then a else b: $a if $c else $b
    lambda x. e: "lambda $x: $e"
    f a: $f($a)
"""


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    return write(tmp_path_factory.mktemp("impl") / "python.yaml", PYTHON)


def test_programs_come_in_the_files_syntax_and_answers_are_read_in_it(python):
    strategy = cases("eval", 20, impl=python)

    @QUICK
    @given(strategy)
    def check(case):
        assert verdict(case, str(eval(case.source))) == "pass"
        assert verdict(case, "1000001") == "wrong"
        assert verdict(case, "<function>") == "unreadable"

    check()


def test_hypothesis_shrinks_a_bug_and_shows_it_in_that_syntax(python):
    def fails(case):
        return verdict(case, str(eval(case.source.replace("<", "<=")))) != "pass"

    case = find(cases("eval", 12, impl=python), fails, settings=settings(QUICK, max_examples=500))
    assert len(case.source) < 30
    assert repr(case).startswith(f"<case {case.source!r}, expecting ")


@pytest.mark.slow
def test_the_programs_for_a_shipped_file_are_accepted_by_its_compiler():
    drawn = []
    QUICK(given(programs("infer", impl="builtin:ocaml"))(lambda text: drawn.append(text)))()
    source = "".join(f"let _ = {text};;\n" for text in drawn)
    done = subprocess.run(["ocaml", "-w", "-a", "-stdin"], input=source, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert any("fun " in text for text in drawn)


@pytest.mark.parametrize(
    ("impl", "mode", "message"),
    [("builtin:ocaml", "subst", "does not offer the mode subst"), ("./ml", "eval", "must be an implementation file")],
)
def test_a_file_that_cannot_serve_is_refused(impl, mode, message):
    with pytest.raises(BadInput, match=message):
        cases(mode, impl=impl)
