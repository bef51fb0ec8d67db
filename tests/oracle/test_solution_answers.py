"""The solution as the oracle, through `grade`."""

import json

import pytest
from commands import result_of, scores, write
from own_homework import SOLUTION, edited, grade, homework

WRITTEN = "[{name: G, points: 12, suites: cases.yaml}]"
pytestmark = pytest.mark.slow


def asked(folder, student="right"):
    return [case["name"] for case in result_of(folder / "out", student)["cases"]]


def failed(folder, student):
    return [case for case in result_of(folder / "out", student)["cases"] if case["verdict"] != "pass"]


def test_each_wrong_form_loses_points_and_another_order_of_evaluation_does_not(tmp_path):
    backwards = edited(
        "return number(evaluate(a, env)) + number(evaluate(b, env))",
        "right = evaluate(b, env); left = evaluate(a, env); return number(right) + number(left)",
    )
    wrong = {
        "rounds": edited(
            "number(evaluate(a, env)) // number(evaluate(b, env))", "int(evaluate(a, env) / evaluate(b, env))"
        ),
        "swaps": edited(
            "text(evaluate(a, env)) + text(evaluate(b, env))", "text(evaluate(b, env)) + text(evaluate(a, env))"
        ),
        "silent": edited('print("said", number(evaluate(a, env)))', "number(evaluate(a, env))"),
        "kind": edited("raise NameError(x)", "raise TypeError(x)"),
        "todo": edited('case ("join", a, b):', 'case ("join", a, b):\n            raise NotImplementedError'),
    }
    homework(tmp_path, right=SOLUTION, backwards=backwards, **wrong)
    assert grade(tmp_path).returncode == 0
    found = scores(tmp_path / "out")
    assert (found["right"], found["backwards"]) == (10, 10)
    assert all(found[student] < 10 for student in wrong), found
    assert {(case["expected"], case["actual"]) for case in failed(tmp_path, "kind")} == {
        ("unbound error", "mismatch error")
    }
    assert failed(tmp_path, "swaps")[0]["expected"] == "'abc'"
    assert all("$say" in case["program"] for case in failed(tmp_path, "silent"))
    assert all("$div" in finding["program"] for finding in result_of(tmp_path / "out", "rounds")["findings"])


def test_own_cases_are_compared_word_by_word(tmp_path):
    cases = """
        - {name: spacing, send: 'print(show("a  b"))', text: "( 1 ,\\n 'a  b' )"}
        - {name: known, send: 'print(show("c"))'}
        - {name: typed, send: 'print(evaluate(("int", 3)))', value: 3}
        - {name: kind, send: 'evaluate(("div", ("int", 1), ("int", 0)))', error: by-zero}
    """
    shows = {
        "right": 'return f"(1,{s!r})"',
        "spaced": 'return f"(1,\\n  {s!r} )"',
        "squeezed": 'return repr((1, " ".join(s.split())))',
        "longer": "return repr((12, s))",
    }
    sources = {name: f"{SOLUTION}\ndef show(s):\n    {body}\n" for name, body in shows.items()}
    homework(tmp_path, WRITTEN, solution=sources["right"], cases=cases, **sources)
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"right": 12, "spaced": 12, "squeezed": 9, "longer": 6}


def test_what_the_solution_does_not_settle_is_not_asked_and_the_staff_are_told(tmp_path):
    cases = """
        - {name: steady, send: print(1)}
        - {name: pid, send: "import os; print(os.urandom(8))"}
        - {name: counter, send: "n = globals().get('n', 0) + 1; print(n)"}
        - {name: crash, send: "[][0]"}
        - {name: loop, send: "import time; time.sleep(20)", timeout: 0.3}
        - {name: todo, send: raise NotImplementedError}
    """
    homework(tmp_path, WRITTEN, cases=cases)
    out = grade(tmp_path).stdout
    assert asked(tmp_path) == ["steady"] and scores(tmp_path / "out") == {"right": 12}
    assert "2 cases not asked, since the solution gives another answer when it is run again" in out
    for reason in ("crashes; the shortest is `[][0]`", "loops or is slow", "says that it is unsupported"):
        assert f"1 case not asked, since the solution {reason}" in out


def test_a_written_answer_that_the_solution_does_not_give_stops_the_run(tmp_path):
    homework(tmp_path, WRITTEN, cases="- {program: '$div(7, 2)', value: 4}")
    done = grade(tmp_path)
    assert done.returncode == 2 and "$div(7, 2)" in done.stderr and not (tmp_path / "out/gradebook.csv").exists()


def test_the_reference_still_proves_the_solution_unless_it_answers_everything(tmp_path):
    backwards = edited(
        "number(evaluate(a, env)) - number(evaluate(b, env))", "number(evaluate(b, env)) - number(evaluate(a, env))"
    )
    groups = "[{name: G, points: 10, suites: 'builtin:arithmetic', modes: eval}]"
    homework(tmp_path, groups, solution=backwards, same=backwards, usual=SOLUTION)
    assert "the solution does not earn every point" in grade(tmp_path).stderr
    homework(tmp_path, groups, "solution: solution\nanswers: solution", backwards, same=backwards, usual=SOLUTION)
    first, second = grade(tmp_path).stdout, grade(tmp_path).stdout
    assert scores(tmp_path / "out")["same"] == 10 > scores(tmp_path / "out")["usual"]
    assert first.count("the solution differs from the reference") == 1 and "differs from the reference" not in second


def test_a_case_is_asked_only_if_all_solutions_agree(tmp_path):
    rounds = edited(
        "number(evaluate(a, env)) // number(evaluate(b, env))",
        "int(number(evaluate(a, env)) / number(evaluate(b, env)))",
    )
    write(tmp_path / "other/work.py", rounds)
    cases = "- {name: plain, program: '$div(7, 2)'}\n- {name: negative, program: '$div(0 - 7, 2)'}"
    homework(tmp_path, WRITTEN, "solution: [solution, other]", cases=cases, right=SOLUTION, rounds=rounds)
    assert "1 case not asked, since the solution and another solution disagree" in grade(tmp_path).stdout
    assert asked(tmp_path) == ["plain"] and scores(tmp_path / "out") == {"right": 12, "rounds": 12}


def test_the_line_that_the_class_table_offers_leaves_the_disputed_case_out(tmp_path):
    rounds = edited("number(evaluate(a, env)) // number(evaluate(b, env))", "int(evaluate(a, env) / evaluate(b, env))")
    cases = "".join(f"- {{program: '$div({n}, 2)'}}\n" for n in (*range(9), "0 - 7"))
    students = {"a": rounds, "b": rounds + "#", "c": SOLUTION}
    homework(tmp_path, WRITTEN, cases=cases, **students)
    top = grade(tmp_path).stdout.split("\n\n")[0]
    assert "2 give -3, and not -4" in top
    line = top.splitlines()[-1].strip()
    assert json.loads(line.removeprefix("exclude: ")) == ["cases/$div(0 - 7, 2) [eval]"]
    assert (
        "cases/$div(0 - 7, 2) [eval]" in (tmp_path / "out/report.html").read_text().partition('id="suspects"')[2][:2000]
    )
    homework(tmp_path, WRITTEN.replace("}]", f", {line}}}]"), cases=cases, **students)
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"a": 12, "b": 12, "c": 12}


def test_answers_are_kept_until_the_solution_changes(tmp_path):
    log = tmp_path / "log"
    logging = f"{SOLUTION}\nopen({str(log)!r}, 'a').write('x')\n"
    homework(tmp_path, WRITTEN, solution=logging, cases="- program: $div(7, 2)")
    grade(tmp_path, "--no-sandbox")
    runs = log.read_text()
    write(tmp_path / "class/late/work.py", edited("//", "*"))
    grade(tmp_path, "--no-sandbox")  # with no sandbox, it is not run for the late student's diagnosis either
    assert log.read_text() == runs and scores(tmp_path / "out") == {"right": 12, "late": 0}
    assert result_of(tmp_path / "out", "late")["findings"][0]["program"] == "$div(7, 2)"
    write(tmp_path / "solution/work.py", edited("//", "*"))
    grade(tmp_path, "--no-sandbox")
    assert scores(tmp_path / "out") == {"right": 0, "late": 12}


@pytest.mark.parametrize("sandbox", ["bubblewrap", "fallback"])
def test_a_submission_cannot_read_the_solution_that_runs_beside_it(tmp_path, sandbox, monkeypatch):
    temporary = tmp_path / "tmp"
    temporary.mkdir()
    monkeypatch.setenv("TMPDIR", str(temporary))
    looks = f"""
import glob
def seen():
    for path in glob.glob({str(tmp_path)!r} + "/**/work.py", recursive=True)[:50]:
        try:
            if "only" + "-staff" in open(path).read():
                return 424242
        except OSError:
            pass
    return 1
"""
    spy = looks + edited("number(evaluate(a, env)) // number(evaluate(b, env))", "seen()")
    homework(tmp_path, WRITTEN, solution=SOLUTION + "# only-staff", cases="- program: $div(70 + 7, 3 - 1)", spy=spy)
    grade(tmp_path, "--sandbox", sandbox)
    result = result_of(tmp_path / "out", "spy")
    assert len(result["findings"][0]["program"]) < len("$div(70 + 7, 3 - 1)")  # so the solution was there to shrink it
    assert result["findings"][0]["actual"] == "1" and "424242" not in json.dumps(result)


def test_an_own_function_is_graded_and_its_argument_shrunk(tmp_path):
    groups = (
        "[{name: G, points: 10, generated: {mode: depth, seed: 1, count: 100, size: 12}, without: [say, div, join]}]"
    )
    homework(tmp_path, groups, right=SOLUTION, shallow=edited("for part in e if", "for part in e[:3] if"))
    grade(tmp_path)
    assert scores(tmp_path / "out")["right"] == 10 > scores(tmp_path / "out")["shallow"]
    [finding] = result_of(tmp_path / "out", "shallow")["findings"]
    assert (finding["mode"], finding["expected"], finding["actual"]) == ("depth", "3", "2")
    assert finding["program"].startswith("let ")


def test_a_form_is_a_construct_for_with_and_without(tmp_path):
    groups = """[{name: Main, points: 10, generated: {mode: eval, seed: 1, count: 5, size: 8}},
      {name: Bonus, points: 2, extra_credit: true, with: join, generated: {mode: eval, seed: 2, count: 5, size: 8}}]"""
    unwritten = edited('case ("join", a, b):', 'case ("join", a, b):\n            raise NotImplementedError')
    homework(tmp_path, groups, "solution: solution\nwithout: [join]", right=SOLUTION, unwritten=unwritten)
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"right": 12, "unwritten": 10}


@pytest.mark.parametrize(
    ("groups", "top", "message"),
    [
        (
            WRITTEN,
            "solution: solution\nexclude: [stedy]",
            "hw.yaml:2: `exclude` names `stedy`, which is no case here; did",
        ),
        (WRITTEN, "solution: solution\nexclude: steady", "`exclude` leaves out all that it has"),
        (WRITTEN, "", "cases.yaml:2: the case has no expected answer"),
        (WRITTEN, "answers: solution", "hw.yaml:1: `answers: solution` needs a `solution`"),
        ("[{name: G, points: 1, generated: {mode: eval, seed: 1}}]", "", "only a `solution` can answer own forms"),
        ("[{name: G, points: 1, generated: {mode: dept, seed: 1}}]", "", "did you mean `depth`?"),
    ],
)
def test_a_slip_is_named(tmp_path, groups, top, message):
    homework(tmp_path, groups, top or "name: hw", cases="- {name: steady, send: print(1)}")
    done = grade(tmp_path)
    assert done.returncode == 2 and message in done.stderr, done.stderr


def test_a_solution_that_answers_nothing_is_soon_given_up(tmp_path):
    homework(tmp_path, solution=edited("def evaluate(", "def misnamed("), right=SOLUTION)
    (tmp_path / "hw.yaml").write_text((tmp_path / "hw.yaml").read_text().replace("raised NameError", "raised Unbound"))
    done = grade(tmp_path)
    assert done.returncode == 2 and "answers none of the first 60 questions in `eval`" in done.stderr
    assert "raised NameError" in done.stderr


def test_a_rule_that_is_left_open_keeps_the_errors_of_the_forms_that_it_does_not_touch(tmp_path):
    lax = edited("text(evaluate(a, env)) + text(evaluate(b, env))", "str(evaluate(a, env)) + str(evaluate(b, env))")
    homework(tmp_path, top="solution: solution\nsemantics: {equality: either}", right=SOLUTION, lax=lax)
    assert grade(tmp_path).returncode == 0
    assert {case["expected"] for case in failed(tmp_path, "lax")} == {"mismatch error"}


def test_what_an_error_carries_is_compared_where_its_pattern_marks_it(tmp_path):
    cases = "- {name: bound, program: let x = 1 in x}\n- {name: free, program: let x = 1 in y, error: unbound}"
    homework(tmp_path, WRITTEN, cases=cases, right=SOLUTION, other=edited("NameError(x)", "NameError('x')"))
    for file, old, new in [
        ("starter/top.py", "__name__)", "__name__, error)"),
        ("hw.yaml", "raised NameError", "raised NameError(?P<detail>.*)"),
    ]:
        (tmp_path / file).write_text((tmp_path / file).read_text().replace(old, new))
    assert grade(tmp_path).returncode == 0
    assert scores(tmp_path / "out") == {"right": 12, "other": 6}
    assert [(case["expected"], case["actual"]) for case in failed(tmp_path, "other")] == [
        ("unbound error: y", "unbound error: x")
    ]


def test_a_set_in_an_unknown_spelling_is_shown_to_the_staff_and_is_not_called_wrong(tmp_path):
    def with_names(spelled):
        return f"{SOLUTION}\ndef depth(e):\n    return {spelled}\n"

    groups = "[{name: G, points: 10, generated: {mode: depth, seed: 1, count: 5}, without: [say, div, join]}]"
    homework(tmp_path, groups, solution=with_names("set()"), frozen=with_names("frozenset()"), other=with_names("'-'"))
    write(tmp_path / "hw.yaml", (tmp_path / "hw.yaml").read_text().replace("(e: term): value", "(e: term): names"))
    assert "add its spelling to the notation:\n  other: -" in grade(tmp_path).stdout
    assert {case["verdict"] for case in failed(tmp_path, "other")} == {"unreadable"}
    assert scores(tmp_path / "out")["frozen"] == 10


def test_the_staff_are_warned_of_a_group_in_which_a_constant_earns_most(tmp_path):
    groups = "[{name: G, points: 10, generated: {mode: depth, seed: 1, count: 20}}]"
    homework(tmp_path, groups, solution=SOLUTION + "def depth(e): return 3")
    assert "cases of the group `G` have the answer `3`" in grade(tmp_path).stdout
    homework(tmp_path, groups)
    assert "have the answer" not in grade(tmp_path).stdout
