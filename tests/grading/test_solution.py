"""`solution`, and `timeout: auto`."""

import json
import zipfile

import pytest
import yaml
from classes import SECRET, assignment, grade, hand_in
from commands import COMMAND, lampgrade, literals, result_of, scores, stream, verdicts, write

pytestmark = pytest.mark.slow

WRONG_ON_2 = stream("if program == '2': program = '0'")


def with_solution(folder, source, *groups, timeout=1, **implementation):
    write(folder / "solution/main.py", source)
    return assignment(folder, *groups, top={"solution": "solution", "timeout": timeout}, **implementation)


def test_without_a_solution_that_is_said_once(tmp_path):
    assignment(tmp_path)
    hand_in(tmp_path, a=stream(), b=stream())
    done = grade(tmp_path)
    assert (done.stdout + done.stderr).count("has no `solution`") == 1


@pytest.mark.parametrize("command", [("grade", "hw.yaml", "class", "--out", "out"), ("gradescope", "hw.yaml")])
def test_a_solution_that_loses_a_point_stops_everything(tmp_path, command):
    with_solution(tmp_path, WRONG_ON_2)
    hand_in(tmp_path, a=stream())
    done = lampgrade(*command, cwd=tmp_path)
    assert (done.returncode, "the solution does not earn every point" in done.stderr) == (2, True)
    assert "program: 2 expected: 2 actual: 0" in " ".join(done.stderr.split())
    assert [*tmp_path.glob("out/results/*"), *tmp_path.glob("*.zip")] == []


def test_extra_credit_must_be_earned_too(tmp_path):
    bonus = {"name": "Bonus", "points": 1, "suites": ["secret.yaml"], "extra_credit": True}
    unwritten = stream("if len(program) > 1: reply(error='unsupported'); continue")
    with_solution(tmp_path, unwritten, {"name": "Open", "points": 8, "suites": ["open.yaml"]}, bonus)
    hand_in(tmp_path, a=stream())
    done = grade(tmp_path)
    assert (done.returncode, "take out the group: `Bonus`" in done.stderr) == (2, True)


def test_the_proof_is_kept_until_something_changes(tmp_path):
    counted = f"open({str(tmp_path / 'runs')!r}, 'a').write('.')\n" + stream()
    with_solution(tmp_path, counted, {"name": "Open", "points": 8, "suites": ["open.yaml"]})
    hand_in(tmp_path, a=stream())

    def runs(*arguments):
        done = grade(tmp_path, "--no-sandbox", *arguments)
        assert (done.returncode, "`solution`" in done.stdout) == (0, False)
        return len((tmp_path / "runs").read_text())

    assert [runs(), runs(), runs("--force")] == [1, 1, 2]
    write(tmp_path / "solution/main.py", counted + "\n")
    assert runs() == 3


@pytest.mark.parametrize("kind", ["bubblewrap", "fallback"])
def test_the_solution_is_hidden_even_in_a_readable_folder(tmp_path, kind):
    with_solution(tmp_path, stream(), readable=["."])
    write(tmp_path / "library.py", stream())
    copies = {"cheat": "solution/main.py", "reader": "library.py"}
    hand_in(tmp_path, **{name: f"exec(open('{tmp_path / path}').read())" for name, path in copies.items()})
    tmp_path.chmod(0o755)
    grade(tmp_path, "--sandbox", kind)
    assert scores(tmp_path / "out") == {"cheat": 0, "reader": 10}


@pytest.mark.parametrize("name", ["solution", "solution/main.py", "solution.zip"])
def test_a_solution_may_be_a_folder_a_file_or_an_archive_and_travels_in_the_zip(tmp_path, name):
    write(tmp_path / "solution/main.py", stream())
    with zipfile.ZipFile(tmp_path / "solution.zip", "w") as archive:
        archive.writestr("hw/main.py", stream())
    assignment(tmp_path, top={"solution": str(tmp_path / name)})
    done = lampgrade("gradescope", "hw.yaml", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    with zipfile.ZipFile(tmp_path / "autograder.zip") as archive:
        assert json.loads(archive.read("assignment/hw.yaml"))["solution"] == name
        assert any(path.startswith(f"assignment/{name}") for path in archive.namelist())


@pytest.mark.parametrize(
    ("top", "implementation", "says"),
    [
        ({"solution": "absent"}, {}, "does not exist"),
        ({"solution": "solution"}, {"files": ["other.py"]}, "cannot be taken as a submission"),
        ({"solution": "starter/answer"}, {"starter": "starter"}, "every submission could then read"),
        ({"solution": "solution"}, {"build": "python3 absent.py"}, "the solution does not build"),
        ({"timeout": "auto"}, {}, "hw.yaml:3: `timeout: auto` follows the times of a `solution`"),
    ],
)
def test_a_slip_about_the_solution_is_named(tmp_path, top, implementation, says):
    for path in ("solution/main.py", "starter/answer/main.py"):
        write(tmp_path / path, stream())
    assignment(tmp_path, top=top, **implementation)
    hand_in(tmp_path, a=stream())
    done = grade(tmp_path)
    assert (done.returncode, says in done.stderr) == (2, True), done.stderr


def test_a_solution_excuses_a_starter_that_is_meant_to_be_unfinished(tmp_path):
    write(tmp_path / "starter/main.py", "def fill_me_in(")
    with_solution(tmp_path, stream(), starter="starter", files=["main.py"], build="python3 -m py_compile main.py")
    hand_in(tmp_path, done=stream(), untouched="def fill_me_in(")
    assert "but not as it is handed out" in grade(tmp_path).stdout
    assert scores(tmp_path / "out") == {"done": 10, "untouched": 0}


def test_under_auto_each_limit_follows_the_solutions_time_on_that_case(tmp_path):
    def working(seconds):
        return f"end = time.process_time() + {seconds}\nwhile time.process_time() < end: pass\n"

    write(tmp_path / "many.yaml", literals(*range(10, 15), 1, 15))
    group = {"name": "G", "points": 7, "suites": ["many.yaml"]}
    with_solution(tmp_path, stream(working("0.04 * (program == '1')")), group, timeout="auto")
    hand_in(tmp_path, a=stream(working("0.8 * (program == '1')") + "if program not in '10': time.sleep(60)"))
    assert grade(tmp_path).returncode == 0
    cases = result_of(tmp_path / "out", "a")["cases"]
    assert verdicts(cases) == ["pass", *["timeout"] * 4, "pass", "timeout"]
    assert [float(case["detail"].split()[3]) for case in cases[1:5]] == [2, 2, 2, 2]


def with_lazy_pairs(unsupported):
    """The reference, but its pairs are lazy, and it turns down the programs that match a pattern."""
    serve = f"subprocess.Popen({COMMAND!r} + ['serve', '--semantics', 'pairs=lazy'], stdin=-1, stdout=-1, text=True)"
    relay = f"if re.search({unsupported!r}, program): reply(error='unsupported'); continue\n"
    relay += "print(line, end='', file=inner.stdin, flush=True); print(inner.stdout.readline(), flush=True); continue"
    return f"import re, subprocess\ninner = {serve}\n" + stream(relay)


def test_a_line_that_has_no_bearing_on_the_failures_is_not_offered(tmp_path):
    with_solution(tmp_path, with_lazy_pairs(str(SECRET)), timeout=20, limits={"startup": 20})
    hand_in(tmp_path, a=stream())
    done = grade(tmp_path, "--no-sandbox")
    assert (done.returncode, "No line of" in done.stderr, "lazy" in done.stderr) == (2, True, False)


def test_the_lines_that_are_offered_cure_the_solution(tmp_path):
    source = with_lazy_pairs("Nil|::|match")
    group = {"name": "G", "points": 10, "suites": ["builtin:lists", "builtin:strict-pairs", "builtin:pairs"]}
    path = with_solution(tmp_path, source, {**group, "modes": ["eval"]}, timeout=20, limits={"startup": 20})
    hand_in(tmp_path, a=source)
    done = grade(tmp_path, "--no-sandbox")
    assert done.returncode == 2
    offered = yaml.safe_load(done.stderr[done.stderr.rindex("\nwithout:") :])
    assert offered == {"without": ["lists"], "semantics": {"pairs": "lazy"}}
    write(path, json.dumps({**json.loads(path.read_text()), **offered}))
    assert grade(tmp_path, "--no-sandbox").returncode == 0
    assert scores(tmp_path / "out") == {"a": 10}


@pytest.mark.parametrize(
    ("case", "says", "not_says"),
    [("{program: 2, value: 2}", "templates", "`errors`"), ("{program: x, error: runtime}", "`errors`", "templates")],
)
def test_a_crash_behind_a_notation_points_at_the_assignment_first(tmp_path, case, says, not_says):
    write(tmp_path / "two.yaml", f"cases: [{{program: 1, value: 1}}, {case}]")
    source = "import sys\ntext = open(sys.argv[1]).read()\nprint(text if '1' in text else sys.exit('Stuck'))"
    how = {"run": "python3 main.py {file}", "notation": {"terms": {"INT": "Const $INT", "NAME": 'Id "$NAME"'}}}
    with_solution(tmp_path, source, {"name": "G", "points": 2, "suites": ["two.yaml"]}, **how)
    hand_in(tmp_path, a=source)
    done = grade(tmp_path)
    assert (done.returncode, says in done.stderr, not_says in done.stderr) == (2, True, False), done.stderr
