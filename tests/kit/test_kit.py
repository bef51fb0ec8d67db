"""`kit`: what the file holds, and what it must not."""

import base64
import json
import sys
from pathlib import Path

import pytest
import yaml
from commands import ROOT, lampgrade, literals, stream, write
from own_homework import SOLUTION, homework

from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.kit.packing import pack, unpack
from lampgrade.harness.kit.practice import practice_of
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.implementation_spec import NotationSpec, RunSpec
from lampgrade.harness.support.errors import BadInput

SECRET_GROUPS = """[
  {name: Open, points: 6, suites: [cases.yaml], generated: {mode: eval, seed: 731905, count: 5, size: 6}},
  {name: Exam, points: 3, visibility: hidden, suites: [cases.yaml], tags: [kept]},
  {name: Later, points: 1, visibility: after_due_date, generated: {mode: eval, seed: 482113, count: 5, size: 25}}]"""
SECRET_CASES = """
- {name: shown, program: 1 + 2}
- {name: the ace, program: "$div(987654, 2)", tags: [kept]}
"""


def packed(reference):
    return pack(practice_of(str(reference), confined=False)[0])


def simple(folder, implementation="run: python3 main.py", top="", group=""):
    write(folder / "s.yaml", literals(1, 2))
    groups = f"groups: [{{name: G, points: 2, suites: [s.yaml]{group}}}]"
    return write(folder / "hw.yaml", f"{top}\nimplementation: {{{implementation}}}\n{groups}\n")


def texts(value):
    """All that a kit says, with its JSON and its base64 undone."""
    if isinstance(value, dict):
        files = [base64.b64decode(value["base64"]).decode("latin-1")] if "base64" in value else []
        return [*value, *files, *texts(list(value.values()))]
    return [text for each in value for text in texts(each)] if isinstance(value, list) else [str(value)]


@pytest.mark.slow
def test_a_kit_holds_no_secret(tmp_path):
    top = "# the exam is about division\nsolution: solution\ndescription: remind the graders"
    homework(tmp_path, SECRET_GROUPS, top, SOLUTION + "# by the staff\n", SECRET_CASES)
    write(tmp_path / "starter/work.py", SOLUTION + "# by the staff\n")
    write(tmp_path / "starter/logo.bin", b"\xff\x00picture")
    done = lampgrade("kit", tmp_path / "hw.yaml", "--out", tmp_path / "starter")
    assert done.returncode == 0, done.stderr
    said = "\n".join(texts(json.loads((tmp_path / "starter/lampgrade.kit").read_bytes())))
    assert all(word in said for word in ("shown", "picture", "by-zero", "import sys, work"))
    secrets = ["731905", "482113", "987654", "493827", "the ace", "Exam", "Later", "by the staff", "def evaluate"]
    secrets += ["about division", "remind", str(tmp_path), tmp_path.name, str(ROOT), sys.prefix]
    assert [secret for secret in secrets if secret in said] == []
    lampgrade("grade", "hw.yaml", "class", "--out", "out", "-j", "1", cwd=tmp_path)
    cases = json.loads((tmp_path / "out/results/right.json").read_text())["cases"]
    practice = unpack((tmp_path / "starter/lampgrade.kit").read_bytes(), Path("kit"))
    names = [case.name for group in practice.assignment.groups for case in group.cases]
    assert names == [case["name"] for case in cases if "visibility" not in case]
    assert practice.assignment.max_score + practice.unseen_points == pytest.approx(10)
    assert practice.assignment.max_score == pytest.approx(6 * len(names) / (len(names) + 1))


@pytest.mark.parametrize("name", ["lampgrade.kit", "hw3.kit"])
def test_a_kit_in_the_starter_changes_neither_the_next_kit_nor_a_grade(tmp_path, name):
    write(tmp_path / "starter/notes.txt", "hello")
    assignment = simple(tmp_path, "run: python3 main.py, starter: starter")
    digest, first = load_assignment(str(assignment)).digest, packed(assignment)
    write(tmp_path / "starter" / name, first)
    assert packed(assignment) == first
    assert load_assignment(str(assignment)).digest == digest


@pytest.mark.slow
@pytest.mark.parametrize("uses", builtin.shipped("implementation"))
def test_a_shipped_implementation_is_packed_whole(tmp_path, uses):
    notation = ", run: 'top {file}', notation: 'builtin:cs162'" if uses == "course" else ""
    kit = packed(simple(tmp_path, f"uses: 'builtin:{uses}'{notation}"))
    assert b"builtin:" not in kit


@pytest.mark.slow
@pytest.mark.parametrize("name", builtin.shipped("notation"))
def test_a_shipped_notation_is_packed_whole(tmp_path, name):
    top = "dialect: nano" if name in ("nano", "cse114a") else "dialect: 2025" if "2026" in name else ""
    assignment = simple(tmp_path, f"run: 'top {{file}}', notation: 'builtin:{name}'", top)
    kept = unpack(packed(assignment), Path("kit")).assignment.implementation.phrasebook.notation
    written = load_assignment(str(assignment)).implementation.phrasebook.notation
    assert [form.pattern for form in kept.forms["terms"]] == [form.pattern for form in written.forms["terms"]]


def test_every_key_of_an_implementation_is_packed(tmp_path):
    """This fails when a key is added, until the kit is shown to carry it."""
    notation = {
        "uses": "builtin:ocaml",
        "terms": {"INT": "Int $INT"},
        "forms": {"show(a: Int): Stmt": "Show $a", "with([x: 'a] e: 'b, n: INT): Box['a, 'b]": 'W ("$x", $e, $n)'},
        "statements": "Stmt",
        "values": {"INT": ["V $INT", "Old $INT"]},
        "types": {"Int": "TInt"},
        "schemes": {"t": "Mono $t"},
        "environments": '[("$x", $t); ...]',
        "sets": '["$x"; ...]',
        "constraints": "[($a, $b); ...]",
        "unifiers": '[("$a", $t); ...]',
        "names": "[a-c]",
        "integers": "-5..50",
        "parentheses": "always",
    }
    keys = {
        "uses": "builtin:ocaml",
        "run": "top 'two words'",
        "toplevel": {"start": "costs $5", "marker": "say $marker $$"},
        "send": {"eval": "${program}x"},
        "answer": {"eval": "= (.*)"},
        "errors": {"syntax": "", "crash": "Fatal"},
        "error_kinds": {"clash": "Clash"},
        "ignore": "^debug",
        "notation": notation,
        "functions": {"truth(e: program[Bool]): value": "truth $e"},
        "dialect": "2025",
        "extensions": "operators",
        "without": ["pairs", "with"],
        "semantics": {"calls": "either"},
        "takes_env": False,
        "limits": {"memory": 77},
    }
    assert {*keys} == {*RunSpec.__struct_fields__} and {*notation} == {*NotationSpec.__struct_fields__}
    write(tmp_path / "impl.yaml", yaml.safe_dump(keys))
    assignment = simple(tmp_path, "uses: impl.yaml")
    kept = unpack(packed(assignment), Path("kit")).assignment.implementation
    assert kept.fingerprint == load_assignment(str(assignment)).implementation.fingerprint and not kept.takes_env


def test_a_program_is_left_for_the_students_path_to_find(tmp_path):
    kit = json.loads(packed(simple(tmp_path, f"run: {Path(sys.executable).with_name('python3')} main.py")))
    assert kit["implementation"]["run"] in ("python3 main.py", "/usr/bin/python3 main.py")


@pytest.mark.parametrize("named", ["tools/driver.py", "tools"])
def test_a_path_that_students_lack_is_refused(tmp_path, named):
    write(tmp_path / "tools/driver.py", "")
    with pytest.raises(BadInput, match=f"{named}, which students lack; move it into the starter"):
        packed(simple(tmp_path, f"run: python3 {tmp_path / named}"))


def test_a_starter_that_is_the_solution_is_refused(tmp_path):
    for folder in ("starter", "solution"):
        write(tmp_path / folder / "main.py", stream())
    with pytest.raises(BadInput, match="the starter holds the whole solution"):
        packed(simple(tmp_path, "run: python3 main.py, starter: starter", "solution: solution"))


def test_there_must_be_a_visible_group(tmp_path):
    with pytest.raises(BadInput, match="no group is `visible`"):
        packed(simple(tmp_path, group=", visibility: hidden"))


def test_no_other_file_is_overwritten(tmp_path):
    assignment = simple(tmp_path)
    done = lampgrade("kit", assignment, "--out", assignment)
    assert done.returncode == 2 and "is not a kit" in done.stderr and "groups" in assignment.read_text()


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ('"format": 1', '"format": 2, "groups": 7', "has format 2, and this lampgrade reads 1; upgrade lampgrade"),
        ('"lampgrade kit"', '"results"', "is not a kit"),
        ('"groups"', "<<<<<<< HEAD", "cannot be read as a kit"),
        ('"mode": "eval"', '"mode": "guess"', "there is no mode `guess`"),
        ('"mode": "eval"', '"mode": "eval", "language": 3', "a language that is not listed"),
        ('"languages"', '"starter": {"../x": {}}, "languages"', "is not inside a project"),
    ],
)
def test_a_kit_that_cannot_be_read_says_why(tmp_path, old, new, complaint):
    with pytest.raises(BadInput, match=complaint):
        unpack(packed(simple(tmp_path)).replace(old.encode(), new.encode()), Path("kit"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_kit_opens_as_windows_saves_it(tmp_path, encoding):
    kit = packed(simple(tmp_path))
    saved = kit.decode().replace("\n", "\r\n").encode(encoding)
    assert pack(unpack(saved, Path("kit"))) == pack(unpack(kit, Path("kit")))
