import json
import os
import shutil
from collections import Counter

import pytest
from classes import SECRET, assignment, grade, hand_in
from commands import ROOT, gradebook, lampgrade, literals, result_of, scores, stream, verdicts, write

from lampgrade.harness.cases.case import Answer
from lampgrade.harness.grading.assignment import confirm, load_assignment
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.loading import builtin
from lampgrade.harness.running.runner import credit_twins, judged
from lampgrade.harness.running.session import Reply

pytestmark = pytest.mark.slow

WRONG_ON_2 = stream("if program == '2': program = '0'")
SPIN = "end = time.time() + 200\nwhile time.time() < end: pass"


def test_the_demo(tmp_path):
    done = lampgrade("grade", "examples/demo.yaml", "examples/class", "--out", tmp_path, cwd=ROOT)
    got = scores(tmp_path)
    assert done.returncode == 0
    assert set(got) == {path.name for path in (ROOT / "examples/class").iterdir()}
    assert [got.pop(name) for name in ("correct", "prints-debug-output", "empty", "always-says-error")] == [
        100,
        100,
        0,
        0,
    ]
    assert all(30 < score < 100 for score in got.values())
    assert set(verdicts(result_of(tmp_path, "loops-on-rare-fix")["cases"])) == {"pass", "timeout"}
    assert set(verdicts(result_of(tmp_path, "crashes-when-stuck")["cases"])) == {"pass", "crash"}
    assert [finding["rule"] for finding in result_of(tmp_path, "subtracts-backwards")["findings"]] == ["Arith"]
    assert "Your answers match" in (tmp_path / "feedback/subst-ignores-shadowing.txt").read_text()
    assert "Sandbox protections: bubblewrap" in done.stdout


def test_weights_all_or_nothing_and_extra_credit(tmp_path):
    write(tmp_path / "weighted.yaml", "cases: [{program: 1, value: 1, points: 3}, {program: 2, value: 2}]")
    assignment(
        tmp_path,
        {"name": "Weighted", "points": 20, "suites": ["weighted.yaml"]},
        {"name": "Whole", "points": 10, "suites": ["open.yaml"], "all_or_nothing": True},
        {"name": "Extra", "points": 4, "suites": ["open.yaml"], "extra_credit": True},
    )
    hand_in(tmp_path, right=stream(), partly=WRONG_ON_2)
    assert grade(tmp_path).returncode == 0
    assert [list(row.values()) for row in gradebook(tmp_path / "out").values()] == [
        ["partly", "18", "30", "15", "0", "3"],
        ["right", "34", "30", "20", "10", "4"],
    ]
    assert list(gradebook(tmp_path / "out")["right"]) == ["student", "score", "max_score", "Weighted", "Whole", "Extra"]


def test_a_looping_group_does_not_starve_the_next(tmp_path):
    write(tmp_path / "many.yaml", literals(*range(100, 400)))
    assignment(
        tmp_path,
        {"name": "Loops", "points": 5, "suites": ["many.yaml"], "budget": 1.5},
        {"name": "Fine", "points": 5, "suites": ["open.yaml"]},
    )
    hand_in(tmp_path, a=stream("if len(program) == 3: time.sleep(200)"))
    grade(tmp_path)
    cases = result_of(tmp_path / "out", "a")["cases"]
    assert scores(tmp_path / "out") == {"a": 5}
    assert sum("not run" in case.get("detail", "") for case in cases) == 298
    assert [case.get("not_run", False) for case in cases[:300]] == [False, *[True] * 299]
    assert cases[1]["detail"].startswith("cut short from 1 s to 0.5 s")
    assert "299 cases could not be run in full" in (tmp_path / "out/feedback/a.txt").read_text()


@pytest.fixture
def one_core():
    """What the test starts shares a single core, and leaves the rest to other tests."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(cores)})
    yield
    os.sched_setaffinity(0, cores)


def test_a_busy_machine_changes_no_grade(tmp_path, one_core):
    """Each answer takes half its limit in processor time. With eight at once, it takes many times its limit."""
    work = "end = time.process_time() + 0.2\nwhile time.process_time() < end: pass"
    write(tmp_path / "two.yaml", literals(1, 2, timeout=0.4))
    assignment(tmp_path, {"name": "G", "points": 10, "suites": ["two.yaml"], "budget": 0.8})
    loops = stream("if program == '2':\n    " + SPIN.replace("\n", "\n    "))
    hand_in(tmp_path, **{f"slow{n}": stream(work) for n in range(6)}, loops=loops, wrong=WRONG_ON_2)
    grade(tmp_path, "-j", 8)
    assert scores(tmp_path / "out") == {**{f"slow{n}": 10 for n in range(6)}, "loops": 5, "wrong": 5}


def test_all_or_nothing_needs_even_a_case_that_has_no_points(tmp_path):
    write(tmp_path / "zero.yaml", "cases: [{program: 1, value: 1}, {program: 2, value: 2, points: 0}]")
    assignment(tmp_path, {"name": "Whole", "points": 10, "suites": ["zero.yaml"], "all_or_nothing": True})
    hand_in(tmp_path, right=stream(), partly=WRONG_ON_2)
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"partly": 0, "right": 10}


def test_a_typo_in_a_suite_stops_the_run(tmp_path):
    assignment(tmp_path)
    write(tmp_path / "open.yaml", "cases:\n  - program: 1 + 2\n    value: 4\n")
    hand_in(tmp_path, a=stream())
    done = grade(tmp_path)
    assert (done.returncode, "open.yaml:2" in done.stderr) == (2, True)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"run": "no-such-compiler x"}, "not installed"),
        ({"build": "no-such-compiler x"}, "not installed"),
        ({"build": "make && make"}, "not given to a shell"),
        ({"run": {"infer": "python3 main.py"}}, "mode eval"),
        ({"starter": "."}, "which every submission could then read"),
        ({"starter": "absent"}, "not a folder"),
        ({"files": ["../x"]}, "inside a submission"),
        ({"biuld": "make"}, "did you mean `build`?"),
    ],
)
def test_a_bad_assignment_grades_nobody(tmp_path, change, says):
    assignment(tmp_path, **change)
    hand_in(tmp_path, a=stream())
    done = grade(tmp_path)
    assert (done.returncode, says in done.stderr) == (2, True), done.stderr
    assert not (tmp_path / "out/gradebook.csv").exists()


def test_a_failed_build_is_a_zero_with_the_compilers_message(tmp_path):
    assignment(tmp_path, build="python3 -m py_compile main.py")
    hand_in(tmp_path, good=stream(), bad="def broken(:\n")
    assert grade(tmp_path).returncode == 0
    assert scores(tmp_path / "out") == {"bad": 0, "good": 10}
    assert "SyntaxError" in (tmp_path / "out/feedback/bad.txt").read_text()


@pytest.mark.parametrize(
    "keys", [{"build": "sh -c no-such-compiler"}, {"build": "make"}, {"run": "sh -c no-such-tool"}]
)
def test_a_compiler_that_a_script_cannot_find_is_our_error(tmp_path, keys):
    write(tmp_path / "starter/Makefile", b"all:\n\tno-such-compiler main.py\n")
    assignment(tmp_path, starter="starter", **keys)
    hand_in(tmp_path, a=stream())
    done = grade(tmp_path)
    assert (done.returncode, "is not installed" in done.stderr) == (2, True), done.stdout
    assert not (tmp_path / "out/gradebook.csv").exists()


def test_only_the_named_files_go_over_the_starter(tmp_path):
    write(tmp_path / "starter/main.py", "from part import answer\n" + stream("program = answer(program)"))
    assignment(tmp_path, starter="starter", files=["part.py"])
    write(tmp_path / "class/honest/deep/er/part.py", "answer = str")
    write(tmp_path / "class/sly/part.py", "answer = lambda program: '0'")
    hand_in(tmp_path, sly=stream(), absent=stream())
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"absent": 0, "honest": 10, "sly": 0}
    assert result_of(tmp_path / "out", "absent")["status"] == "missing"


def test_feedback_holds_no_hidden_case(tmp_path):
    assignment(tmp_path)
    hand_in(tmp_path, a=stream("print(line); program = '0'"))
    grade(tmp_path)
    assert str(SECRET) not in (tmp_path / "out/feedback/a.txt").read_text()
    assert str(SECRET) in (tmp_path / "out/results/a.json").read_text()
    assert [case["group"] for case in result_of(tmp_path / "out", "a")["cases"]] == ["Secret"] + ["Open"] * 4


def test_a_generated_group_defeats_a_table_of_answers(tmp_path):
    generated = {"mode": "eval", "count": 40, "size": 15, "seed": 5}
    assignment(tmp_path, {"name": "Random", "points": 10, "generated": generated})
    hand_in(tmp_path, table=stream())
    shutil.copytree(ROOT / "examples/python", tmp_path / "class/real")
    grade(tmp_path)
    got = scores(tmp_path / "out")
    assert (got["real"], got["table"] <= 0.5) == (10, True)
    assert len(result_of(tmp_path / "out", "real")["cases"]) == 40


@pytest.mark.parametrize("name", ["interpreter", "checker", "inferencer"])
def test_the_python_example_gets_full_marks(tmp_path, name):
    shutil.copytree(ROOT / "examples/python", tmp_path / "class/example")
    lampgrade("grade", f"builtin:{name}", "class", "--out", "out", cwd=tmp_path)
    assert scores(tmp_path / "out") == {"example": 100}


@pytest.mark.parametrize("name", builtin.shipped("assignment"))
def test_no_constant_answer_gets_more_than_5_percent(name):
    shipped = load_assignment(f"builtin:{name}")
    confirm(shipped)
    expected = [case.expected for group in shipped.groups for case in group.cases]
    common = [answer for answer, _ in Counter(expected).most_common(12)]
    for constant in {*common, Answer("<fun>"), Answer("{<fun>, <fun>}"), Answer("{}")}:
        results = {}
        for group in shipped.groups:
            results[group.spec.name] = [judged(case, Reply(constant)) for case in group.cases]
            credit_twins(group.cases, results[group.spec.name])
        assert scored(shipped, results).score <= 0.05 * shipped.max_score, constant


def test_stored_results_render_again(tmp_path):
    assignment(tmp_path)
    hand_in(tmp_path, a=stream(), b=WRONG_ON_2)
    grade(tmp_path, "--canvas-title", "hw (12)")
    for name, file in (("csv", "gradebook.csv"), ("html", "report.html"), ("canvas", "canvas.csv")):
        lampgrade("report", "out", "--format", name, "--out", "again", "--canvas-title", "hw (12)", cwd=tmp_path)
        assert (tmp_path / "again").read_bytes() == (tmp_path / "out" / file).read_bytes()
    one = lampgrade("report", "out/results/b.json", "--format", "gradescope", cwd=tmp_path)
    assert json.loads(one.stdout)["score"] == 8
    assert lampgrade("report", "out", "--format", "feedback", cwd=tmp_path).returncode == 2
