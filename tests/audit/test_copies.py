"""`audit ASSIGNMENT`, and the edits that it makes."""

import re
from argparse import Namespace

import pytest
from commands import ROOT, lampgrade, scores, write
from own_homework import SOLUTION, homework

from lampgrade.harness.audit.copies import Outcome, Questions
from lampgrade.harness.audit.edits import Edit, alike_words, edits_of, shuffled_edits
from lampgrade.harness.cli import audit_assignment


@pytest.mark.parametrize(
    ("file", "text", "wanted"),
    [
        (
            "a.ml",
            "let f a b =\n  if a <= b then g a else 1 (* a + b *)\n",
            ["a > b", "not (a <= b)", "then a else", "else 0"],
        ),
        ("A.hs", "f :: Int -> Int\nf a b = if a == b then g a else 1 -- a + b\n", ["a /= b", "if True", "g b"]),
        ("a.rkt", "(define (f a b) ; a + b\n  (if (zero? a) (- a b) 1))\n", ["(+ a b)", "(not (zero? a))", "(- b b)"]),
        (
            "A.java",
            "int f(int a, int b) { // a + b\n  if (a < b) {\n    g(a);\n  }\n}\n",
            ["a <= b", "!(a < b)", "g(b)"],
        ),
        (
            "a.py",
            "def f(a, b):  # a + b\n    return a if a < b else g(a, b)\n",
            ["(a) >= (b)", "not (a < b)", "g(b, a)"],
        ),
    ],
)
def test_edits_of_each_language_leave_comments_alone(file, text, wanted):
    copies = [edit.applied(text) for edit in edits_of(file, text, alike_words())]
    assert all(any(part in copy for copy in copies) for part in wanted)
    assert all("a + b" in copy for copy in copies)


def test_the_lines_of_the_starter_are_not_edited_and_each_line_comes_before_any_comes_twice():
    given = b"let given a b = a + b\n"
    edits = list(shuffled_edits({"a.ml": given + b"let f a b = a - b\nlet g a b = a * b\n"}, {"a.ml": given}))
    assert {edit.line for edit in edits} == {2, 3} == {edit.line for edit in edits[:2]}


@pytest.mark.slow
def test_a_hole_is_listed_by_its_line_and_the_written_cases_close_it(tmp_path):
    """The starter holds all but one line, so only that line is edited."""
    line = "            return number(evaluate(a, env)) // number(evaluate(b, env))\n"
    groups = "[{name: G, points: 1, suites: [cases.yaml]}]"
    homework(tmp_path, groups, "solution: solution\nwithout: [say, join, text]", cases="- program: $div(1, 1)")
    write(tmp_path / "starter/work.py", SOLUTION.replace(line, "            raise NotImplementedError\n"))
    done = lampgrade("audit", "hw.yaml", "--count", 6, "--out", "holes.yaml", "-j", 1, cwd=tmp_path)
    assert done.returncode == 1 and set(re.findall(r"(?m)^work\.py:(\d+): ", done.stdout)) == {"14"}
    assert "$div(" in (tmp_path / "holes.yaml").read_text()
    write(tmp_path / "hw.yaml", (tmp_path / "hw.yaml").read_text().replace("[cases.yaml]", "[cases.yaml, holes.yaml]"))
    done = lampgrade("audit", "hw.yaml", "--count", 6, "-j", 1, cwd=tmp_path)
    assert done.returncode == 0 and "lose points (100%)" in done.stdout


def test_an_assignment_with_no_solution_cannot_be_audited():
    done = lampgrade("audit", "builtin:checker")
    assert done.returncode == 2 and "edits the `solution`, and there is none" in done.stderr


@pytest.mark.slow
def test_the_example_homework_is_graded_whole(tmp_path):
    example = ROOT / "examples/exceptions"
    solution = (example / "solution/interp.ml").read_text()
    slips = {
        "joins-backwards": ("str a ^ str b", "str b ^ str a"),
        "catches-all": ("with Uncaught n ->", "with Divided_by_zero -> VInt 0 | Uncaught n ->"),
        "runs-both": ("bool (eval env a) && bool (eval env b)", "let r = bool (eval env b) in bool (eval env a) && r"),
        "binds-too-much": ("Try (a, x, b) -> free a @", "Try (a, x, b) -> under [ x ] a @"),
    }
    for student, (old, new) in slips.items():
        assert old in solution
        write(tmp_path / "class" / student / "interp.ml", solution.replace(old, new))
    right_to_left = solution.replace("let left = eval env a in", "let r = eval env b in").replace(
        "op left (eval env b)", "op (eval env a) r"
    )
    write(tmp_path / "class/right-to-left/interp.ml", right_to_left)
    done = lampgrade("grade", example / "assignment.yaml", "class", "--out", "out", cwd=tmp_path)
    found = scores(tmp_path / "out")
    assert found.pop("right-to-left") == 100 and all(90 < score < 100 for score in found.values()), found
    assert "no case holds" not in done.stdout


@pytest.mark.slow
def test_an_interrupted_audit_reports_the_copies_so_far(tmp_path, monkeypatch, capsys):
    def one_copy(*_):
        yield Edit("work.py", 0, 1, "-", 10, "+"), Outcome("no difference")
        raise KeyboardInterrupt

    homework(tmp_path, "[{name: G, points: 1, suites: [cases.yaml]}]", cases="- send: print(1)")
    monkeypatch.setattr(audit_assignment, "questions_for", lambda grading: Questions(grading, [], []))
    monkeypatch.setattr(audit_assignment, "audit_copies", one_copy)
    with pytest.raises(KeyboardInterrupt):
        audit_assignment.run(Namespace(suites=[str(tmp_path / "hw.yaml")], out=None, count=5, jobs=1))
    printed = capsys.readouterr().out
    assert "work.py:10: `+` changed to `-`" in printed and "stopped early" in printed


def test_haskell_is_edited_where_the_types_may_still_fit():
    source = "go (Add e1 e2) env = case go e1 env of\n  Num n -> Num n\n  Bad why -> go e2 (insert why env)\n"
    found = {(edit.old, edit.new) for edit in edits_of("A.hs", source, {})}
    assert found >= {("e1", "e2"), ("e2", "e1"), ("insert why env", "env")}
    assert not found & {("env", "go"), ("e1", "env"), ("Num n", "n")}
    assert not any("\n" in old for old, _ in found)


def test_every_edit_of_python_is_python():
    text = "def f(a, rest):\n    return g(*rest) + h(a, *rest) + k(a, rest)\n"
    copies = [edit.applied(text) for edit in edits_of("a.py", text, alike_words())]
    assert any("k(rest, a)" in copy for copy in copies) and all(compile(copy, "a.py", "exec") for copy in copies)
