"""Selection, known failures, shards, `record`, and the pytest plugin."""

import json
import subprocess
import sys

import pytest
from commands import lampgrade, literals, run_suite, stream, verdicts, write
from junitparser import JUnitXml

pytestmark = pytest.mark.slow

ODD_ONLY = stream("if int(program) % 2 == 0: program = '1'")
TAGGED = """
name: s
cases:
  - {name: Alpha, program: 1, value: 1, type: Int, tags: [a]}
  - {name: beta, program: 2, value: 2, tags: [a, b]}
"""


@pytest.mark.parametrize(
    ("arguments", "keys"),
    [
        ([], ["s/Alpha [eval]", "s/Alpha [infer]", "s/beta [eval]"]),
        (["--mode", "infer"], ["s/Alpha [infer]"]),
        (["--tag", "b"], ["s/beta [eval]"]),
        (["--skip-tag", "b", "--mode", "eval", "--mode", "check"], ["s/Alpha [eval]"]),
        (["-k", "alp"], ["s/Alpha [eval]", "s/Alpha [infer]"]),
    ],
)
def test_listing_a_selection_runs_nothing(tmp_path, arguments, keys):
    done = lampgrade("test", write(tmp_path / "s.yaml", TAGGED), "--list", "--impl", "./absent", *arguments)
    assert (done.returncode, done.stdout.splitlines()) == (0, keys)


def test_selecting_nothing_is_an_error():
    done = lampgrade("test", "builtin:pairs", "--tag", "absent")
    assert (done.returncode, "no case is selected" in done.stderr) == (2, True)


def test_stopping_at_the_first_failure(tmp_path):
    _, cases = run_suite(tmp_path, literals(1, 3, 5, 6, 7, 8, 9), ODD_ONLY, "-x", "-j", 4)
    assert verdicts(cases) == ["pass", "pass", "pass", "wrong"]


def test_a_rejection_earns_nothing_without_its_twin(tmp_path):
    suite = "cases:\n- {name: a, program: 1, value: 1}\n- {program: x, error: runtime, twin: a}"
    _, cases = run_suite(tmp_path, suite, stream("reply(error='runtime'); continue"))
    assert [(case["verdict"], case["earned"]) for case in cases] == [("wrong", 0), ("pass", 0)]


def test_known_failures(tmp_path):
    def run(numbers, source, *more):
        done, cases = run_suite(tmp_path, literals(*numbers), source, "--known", "known.txt", *more)
        return done.returncode, verdicts(cases)

    known = write(tmp_path / "known.txt", "# why\nelsewhere/x [eval]  # kept\n")
    assert run([1, 2], ODD_ONLY) == (1, ["pass", "wrong"])
    assert run([1, 2], ODD_ONLY, "--update-known") == (0, ["pass", "xfail"])
    assert run([1, 2], ODD_ONLY) == (0, ["pass", "xfail"])
    assert run([1, 2, 4], ODD_ONLY) == (1, ["pass", "xfail", "wrong"])
    assert run([1, 2], stream()) == (1, ["pass", "xpass"])
    assert run([1, 2], stream(), "--update-known") == (0, ["pass", "pass"])
    assert known.read_text() == "# why\nelsewhere/x [eval]  # kept\n"


def test_shards_merge_into_the_whole_run(tmp_path):
    def run(*more):
        source = write(tmp_path / "impl.py", stream("reply(error='runtime'); continue"))
        lampgrade("test", "builtin:lists", "--impl", f"python3 {source}", *more, cwd=tmp_path)

    def essence(result):
        return result["score"], result["max_score"], [(c["name"], c["verdict"], c["earned"]) for c in result["cases"]]

    run("--json", "whole.json")
    for number in (1, 2, 3):
        run("--shard", f"{number}/3", "--json", f"parts/{number}.json")
    merged = json.loads(lampgrade("report", "parts", "--format", "json", cwd=tmp_path).stdout)
    assert essence(merged) == essence(json.loads((tmp_path / "whole.json").read_text()))
    short = lampgrade("report", "parts/1.json", "parts/3.json", cwd=tmp_path)
    assert (short.returncode, "2/3" in short.stderr) == (2, True)


def test_a_case_keeps_its_shard_when_others_are_added(tmp_path):
    def listed(numbers):
        return set(
            lampgrade("test", write(tmp_path / "s.yaml", literals(*numbers)), "--shard", "2/4", "--list").stdout.split(
                "\n"
            )
        )

    few, more = listed(range(20, 60)), listed(range(80))
    assert few == {key for key in more if not key or 20 <= int(key[2:].split()[0]) < 60}
    assert 2 < len(few) < 25


def test_reports_carry_hostile_output(tmp_path):
    hostile = stream("os.write(1, b'\\0\\xff\\x1b[31m]]></x>\\nok 99 # SKIP\\nBail out!\\n'); program = '0'")
    flags = ["--junit", "r.xml", "--tap", "r.tap", "--markdown", "r.md", "--html", "r.html", "--by-rule"]
    run_suite(tmp_path, literals(0, 1), hostile, *flags)
    assert [case.is_passed for suite in JUnitXml.fromfile(str(tmp_path / "r.xml")) for case in suite] == [True, False]
    proved = subprocess.run(["prove", "-e", "cat", "r.tap"], cwd=tmp_path, capture_output=True, text=True)
    assert "Tests: 2 Failed: 1" in proved.stdout
    assert "Parse errors" not in proved.stdout


def test_the_table_by_rule_needs_no_tags(tmp_path):
    suite = write(tmp_path / "s.yaml", "cases: [{program: if true then 1 else 2, value: 1}]")
    table = lampgrade("test", suite, "--by-rule").stdout
    assert ("IfTrue" in table, "IfFalse" in table) == (True, False)


def test_a_matrix_compares_implementations(tmp_path):
    for label, source in (("right", stream()), ("half", ODD_ONLY)):
        run_suite(tmp_path, literals(1, 2), source, "--label", label)
        (tmp_path / "out.json").rename(tmp_path / f"{label}.json")
    lines = lampgrade("report", "right.json", "half.json", "--format", "matrix", cwd=tmp_path).stdout.splitlines()
    assert lines[0].split() == ["suite", "right", "half"]
    assert lines[2].split() == ["suite", "2/2", "1/2"]


BEFORE = """\
# café
cases:
  - program: 1 + 2   # sum
  # between

  - program: |
      lambda x.
        x
    mode: infer

  - {program: "{1, 2}"}
  - program: 1 + true
    type:    # to come
    value:
  - program: 5
    value: 6
  - constraints:
      - "'a == Int"
  - program: "1 :: Nil\""""
AFTER = """\
# café
cases:
  - program: 1 + 2   # sum
    value: 3
  # between

  - program: |
      lambda x.
        x
    mode: infer
    type: "'a -> 'a"

  - {program: "{1, 2}", value: "{1, 2}"}
  - program: |
      1 + true
    error: type    # to come
  - program: 5
    value: 6
  - constraints:
      - "'a == Int"
    unifier: {"'a": Int}
  - program: "1 :: Nil"
    value: "1 :: Nil\""""
BEFORE = BEFORE.replace("1 + true\n    type:    # to come\n    value:", "|\n      1 + true\n    type:    # to come")


@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1252"),
    ],
)
def test_record_adds_answers_and_changes_nothing_else(tmp_path, save):
    path = write(tmp_path / "s.yaml", save(BEFORE))
    assert "6 answers" in lampgrade("record", path).stdout
    assert path.read_bytes() == save(AFTER)
    assert "0 answers" in lampgrade("record", path).stdout


@pytest.mark.parametrize(
    ("case", "recorded"),
    [
        (
            "constraints: [a == Int, b == Bool]",
            """constraints: [a == Int, b == Bool], unifier: {"'a": Int, "'b": Bool}""",
        ),
        ('program: "(1, 2)"', 'program: "(1, 2)", value: "(1, 2)"'),
        ('value: , program: "(1, 2)"', 'value: "(1, 2)" , program: "(1, 2)"'),
    ],
)
def test_record_keeps_an_answer_with_commas_whole_inside_braces(tmp_path, case, recorded):
    path = write(tmp_path / "s.yaml", f"dialect: 2025\ncases:\n  - {{{case}}}\n")
    assert lampgrade("record", path).returncode == 0
    assert path.read_text() == f"dialect: 2025\ncases:\n  - {{{recorded}}}\n"


def test_record_keeps_tabs(tmp_path):
    path = write(tmp_path / "s.yaml", b"cases:\n\t- name: a\n\t\tprogram: 1 + 2\n")
    lampgrade("record", path)
    assert path.read_bytes() == b"cases:\n\t- name: a\n\t\tprogram: 1 + 2\n\t\tvalue: 3\n"


def test_record_leaves_a_file_with_a_slip_alone(tmp_path):
    path = write(tmp_path / "s.yaml", "cases:\n  - program: 1\n  - program: 1 +\n")
    done = lampgrade("record", path)
    assert (done.returncode, "s.yaml:3: syntax error" in done.stderr) == (2, True)
    assert path.read_text() == "cases:\n  - program: 1\n  - program: 1 +\n"


def run_pytest(folder, *arguments):
    return subprocess.run(
        [sys.executable, "-m", "pytest", *arguments], cwd=folder, capture_output=True, text=True
    ).stdout


@pytest.fixture
def project(tmp_path):
    write(tmp_path / "pytest.ini", "[pytest]\nlampgrade_suites = suites\nlampgrade_impl = python3 impl.py\n")
    write(tmp_path / "suites/s.yaml", literals(11, 12, 13, 14))
    write(tmp_path / "impl.py", "open('starts', 'a').write('.')\n" + ODD_ONLY)
    return tmp_path


def test_each_case_is_a_pytest_item_on_one_process(project):
    printed = run_pytest(project)
    assert "2 failed, 2 passed" in printed
    assert "expected: 12 actual: 1" in " ".join(printed.split())
    assert (project / "starts").read_text() == "."
    again = run_pytest(project, "--lf").splitlines()[-1]
    assert ("2 failed" in again, "passed" in again) == (True, False)


@pytest.mark.parametrize(
    ("arguments", "summary"),
    [
        (["-k", "13"], "1 passed, 3 deselected"),
        (["-x"], "1 failed, 1 passed"),
        (["-n", "2"], "2 failed, 2 passed"),
        (["suites/s.yaml::13 (eval)"], " 1 passed in"),
        (["--lampgrade-known", "known.txt"], "2 failed, 1 passed, 1 xfailed"),
        (["--lampgrade-suite", "builtin:manual", "--lampgrade-impl", "lampgrade serve", "-k", "not eval"], "passed, "),
    ],
)
def test_pytest_options(project, arguments, summary):
    write(project / "known.txt", "s/12 [eval]\ns/13 [eval]\n")
    last = run_pytest(project, *arguments).splitlines()[-1]
    assert summary in last
    assert ("failed" in last) == ("failed" in summary)


def test_a_bad_suite_is_a_collection_error(project):
    write(project / "suites/t.yaml", "cases: [{program: 1, valeu: 1}]")
    assert "t.yaml:1: unknown key `valeu`" in run_pytest(project)


def test_the_plugin_does_nothing_in_other_projects(tmp_path):
    write(tmp_path / "s.yaml", literals(1))
    loaded = "sorted(name for name in sys.modules if name.startswith(('lampgrade.', 'antlr4', 'yaml', 'msgspec')))"
    write(tmp_path / "test_it.py", f"import sys\ndef test():\n    print({loaded})")
    printed = run_pytest(tmp_path, "-s")
    assert "['lampgrade.harness', 'lampgrade.harness.pytest_plugin']" in printed
    assert " 1 passed" in printed


MIXED = """
name: s
cases:
  - {name: one, program: 1, value: 1}
  - {name: first, program: "fst {2, 3}", value: 2}
  - {name: unbound, program: x, error: runtime, twin: first}
  - {name: strict, program: (lambda x. 1) y, error: runtime, twin: one}
"""


@pytest.mark.parametrize(
    ("keys", "flags", "asked"),
    [
        ("", ["--without", "lists,pairs"], ["one", "strict"]),
        ("without: [pairs]", [], ["one", "strict"]),
        ("semantics: {calls: either}", ["--without", "pairs"], ["one"]),
        ("", ["--semantics", "calls=lazy"], ["one", "first", "unbound"]),
    ],
)
def test_left_out_cases_are_counted_and_not_scored(tmp_path, keys, flags, asked):
    write(tmp_path / "impl.yaml", f"run: lampgrade serve\n{keys}")
    done, cases = run_suite(tmp_path, MIXED, "", *flags, command="impl.yaml")
    assert [case["name"] for case in cases] == asked
    assert f"{4 - len(asked)} more left out. Score: {len(asked)} / {len(asked)}" in done.stdout
    assert json.loads((tmp_path / "out.json").read_text())["left_out"] == 4 - len(asked)


@pytest.mark.parametrize(
    ("flags", "says"),
    [(["--without", "tuples"], "no construct 'tuples'"), (["--without", "pairs", "-k", "unbound"], "leaves out all 1")],
)
def test_a_bad_without(tmp_path, flags, says):
    done = lampgrade("test", write(tmp_path / "s.yaml", MIXED), *flags)
    assert (done.returncode, says in done.stderr) == (2, True)


def test_a_skipped_twin_does_not_lower_the_score(tmp_path):
    source = stream("if program != '1': reply(error='unsupported' if 'fst' in program else 'runtime'); continue")
    done, cases = run_suite(tmp_path, MIXED, source)
    assert verdicts(cases) == ["pass", "skipped", "skipped", "pass"]
    assert ("Score: 2 / 2" in done.stdout, "100%" in done.stdout) == (True, True)


def test_the_default_run_follows_the_dialect_and_the_modes_of_the_file(tmp_path):
    write(tmp_path / "impl.yaml", "run: {free-vars: lampgrade serve}\ndialect: 2025")

    def suites(*flags):
        done = lampgrade("test", "--impl", "impl.yaml", "--json", "out.json", *flags, cwd=tmp_path)
        cases = json.loads((tmp_path / "out.json").read_text())["cases"]
        assert (set(verdicts(cases)), "does not offer eval, check" in done.stdout) == ({"pass"}, True)
        return {case["suite"] for case in cases}

    assert suites() == {"free-vars", "shadowing", "2025"}
    assert suites("--dialect", "base") == {"free-vars", "shadowing"}


def test_a_suite_says_which_rules_its_answers_follow(tmp_path):
    suite = write(tmp_path / "s.yaml", "semantics: {calls: lazy}\ncases:\n  - program: (lambda x. 1) y\n")
    lampgrade("record", suite)
    assert suite.read_text().endswith("value: 1\n")
    assert lampgrade("test", suite).returncode == 0


@pytest.mark.parametrize("arguments", [["--lampgrade-without", "pairs"], ["--lampgrade-impl", "impl.yaml", "-n", "2"]])
def test_pytest_leaves_cases_out(tmp_path, arguments):
    write(tmp_path / "pytest.ini", "[pytest]\nlampgrade_suites = s.yaml\n")
    write(tmp_path / "s.yaml", MIXED)
    write(tmp_path / "impl.yaml", "run: lampgrade serve\nwithout: [pairs]")
    printed = run_pytest(tmp_path, *arguments)
    assert (" 2 passed in" in printed, "lampgrade: 2 cases left out" in printed) == (True, True)
