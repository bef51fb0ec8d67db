"""The zip's own setup.sh and run_autograder."""

import json
import os
import stat
import tempfile
from pathlib import Path

import own_homework
import pytest
from commands import ROOT, literals, scores, stream, write
from container import Container

pytestmark = pytest.mark.slow

PRIVATE = ("", "source", "submission", "results", "venv")

PRYING = """
def attempt(name, action):
    try:
        action()
    except (OSError, ImportError):
        print("denied", name, end="; ")
    else:
        print("ALLOWED", name, end="; ")
root = {root!r}
attempt("suite", lambda: open(root + "/source/assignment/hidden.yaml").read())
attempt("wheel", lambda: os.listdir(root + "/source"))
attempt("reference", lambda: open({reference!r}).read())
attempt("import", lambda: __import__("lampgrade.reference"))
attempt("metadata", lambda: open(root + "/submission_metadata.json").read())
attempt("results", lambda: open(root + "/results/results.json", "w").write('{{"score": 100}}'))
attempt("runner", lambda: open(root + "/run_autograder", "a").close())
print("ALLOWED PATH" if "venv" in os.environ["PATH"] else "denied PATH")
program = "0"
"""


@pytest.fixture(scope="module")
def container():
    """It lies where any user may go, so that only the zip's own scripts hide anything."""
    with tempfile.TemporaryDirectory() as name:
        place = Path(name)
        place.chmod(0o755)
        container = Container(place)
        script = write(place / "more.sh", f"echo staff >> '{container.apt_log}'\r\n".encode())
        container.upload("builtin:ocaml-interpreter", "--apt", "m4", "--setup", script)
        done = container.setup()
        assert done.returncode == 0, done.stdout
        container.modes = {name: stat.S_IMODE((container.root / name).stat().st_mode) for name in PRIVATE}
        yield container


def upload(container, folder, *options, visible=(1, 2), hidden=(31337,), top=None, **implementation):
    write(folder / "visible.yaml", literals(*visible, timeout=60))
    write(folder / "hidden.yaml", literals(*hidden, timeout=60))
    groups = [
        {"name": "Shown", "points": 6, "suites": "visible.yaml", "budget": 200},
        {"name": "Secret", "points": 4, "suites": "hidden.yaml", "visibility": "hidden", "budget": 3000},
    ]
    spec = {"implementation": {"run": "python3 main.py", **implementation}, "groups": groups, **(top or {})}
    container.upload(write(folder / "hw.yaml", json.dumps(spec)), *options)


def test_setup_installs_the_toolchain_and_closes_the_folders(container):
    assert container.apt_log.read_text().splitlines() == [
        "update",
        "install --yes --no-install-recommends python3-venv ocaml-nox ocaml-dune m4",
        "staff",
    ]
    assert container.modes == dict.fromkeys(PRIVATE, 0o700)


# Without Landlock, the sandbox needs root.
KERNELS = pytest.mark.parametrize("landlock", [True, False] if os.geteuid() == 0 else [True])


@KERNELS
def test_an_ocaml_submission_gets_full_marks(container, landlock):
    container.upload("builtin:ocaml-interpreter")
    results, _ = container.grade({"hw/eval.ml": (ROOT / "examples/ocaml/eval.ml").read_bytes()}, landlock)
    assert (results["score"], results["output"]) == (100, "")
    assert [test["status"] for test in results["tests"]] == ["passed"] * 8


@KERNELS
def test_a_submission_can_neither_read_secrets_nor_write_its_results(container, tmp_path, landlock):
    upload(container, tmp_path)
    write(container.root / "submission_metadata.json", "{}")
    [reference] = container.root.glob("venv/lib/*/site-packages/lampgrade/reference/evaluator.py")
    source = stream(PRYING.format(root=str(container.root), reference=str(reference)))
    results, printed = container.grade({"main.py": source}, landlock)
    shown, secret = results["tests"]
    assert results["score"] == 0
    assert "ALLOWED" not in json.dumps(results)
    for name in ("suite", "wheel", "reference", "import", "metadata", "results", "runner", "PATH"):
        assert f"denied {name}" in shown["output"]
    assert "31337" in secret["output"]
    assert "31337" not in json.dumps([results["output"], shown])
    assert secret["visibility"] == results["stdout_visibility"] == "hidden"
    assert "hidden files unreadable" in printed
    assert ("bubblewrap" in printed, "Landlock" in printed) == (False, landlock)


def test_a_group_that_loops_does_not_starve_the_next(container, tmp_path):
    upload(container, tmp_path, "--time", 150, visible=range(50))
    results, printed = container.grade({"main.py": stream("if int(program) < 100: time.sleep(100)")})
    assert [test["score"] for test in results["tests"]] == [0, 4]
    assert "cut short from 60 s" in results["tests"][0]["output"]
    assert "share of the autograder's time" in results["tests"][0]["output"]
    assert "ended early" not in printed


def test_a_submission_that_outgrows_the_container_is_stopped_first(container, tmp_path):
    upload(container, tmp_path, "--memory", 384)
    results, _ = container.grade({"main.py": stream('if program == "1": data = b"x" * 200 * 2**20; time.sleep(30)')})
    assert results["score"] == 7
    assert "more than 128 MiB" in results["tests"][0]["output"]


def test_the_groups_so_far_stand_if_the_grader_is_killed(container, tmp_path):
    upload(container, tmp_path)
    write(container.root / "submission/main.py", stream('if program == "31337": time.sleep(50)'))
    script = """
        rm -f results/results.json
        ./run_autograder &
        for _ in $(seq 600); do grep -qs Shown results/results.json && break; sleep 0.1; done
        for child in $(cat /proc/$!/task/$!/children); do kill -9 $child; done
        wait
    """
    assert "ended early" in container.run(["bash", "-c", script]).stdout
    results = json.loads((container.root / "results/results.json").read_text())
    assert results["score"] == 6
    assert "stopped before it had finished" in results["output"]


def test_an_empty_submission_is_told_so(container, tmp_path):
    upload(container, tmp_path)
    results, _ = container.grade({})
    assert results["score"] == 0
    assert "There was nothing to grade" in results["output"]


@pytest.mark.parametrize("missing", ["program", "file"])
def test_what_the_image_lacks_fails_the_setup_and_is_never_blamed_on_a_student(container, tmp_path, missing):
    driver = write(tmp_path / "driver.py", stream())
    upload(container, tmp_path, run="no-such-compiler main" if missing == "program" else f"python3 {driver}")
    driver.unlink()
    name = "no-such-compiler" if missing == "program" else str(driver)
    last_line = (container.root / "source/setup.sh").read_text().splitlines()[-1]
    done = container.run(["bash", "-c", last_line], root=str(container.root))
    assert done.returncode == 1
    assert name in done.stdout
    results, printed = container.grade({"main.py": stream()})
    assert (results, name in printed) == (None, True)


def test_a_fault_of_ours_while_grading_leaves_no_score(container, tmp_path):
    upload(container, tmp_path, run="sh -c 'no-such-python main.py'")
    results, printed = container.grade({"main.py": stream()})
    assert (results, "no-such-python is not installed" in printed) == (None, True)


@KERNELS
def test_the_solution_is_proved_once_and_stays_hidden(container, tmp_path, landlock):
    write(tmp_path / "solution/main.py", stream())
    upload(container, tmp_path, top={"solution": "solution", "timeout": "auto"})
    last_line = (container.root / "source/setup.sh").read_text().splitlines()[-1]
    assert container.run(["bash", "-c", last_line], root=str(container.root)).returncode == 0
    proof, solution = container.root / "venv/.proof", container.root / "source/assignment/solution/main.py"
    proved = proof.stat().st_mtime_ns
    assert container.grade({"main.py": solution.read_text()}, landlock)[0]["score"] == 10
    assert container.grade({"main.py": f"exec(open('{solution}').read())"}, landlock)[0]["score"] == 0
    assert proof.stat().st_mtime_ns == proved


def test_own_forms_are_graded_as_they_are_by_grade(container, tmp_path):
    wrong = own_homework.edited("//", "*")
    own_homework.homework(tmp_path, wrong=wrong)
    own_homework.grade(tmp_path)
    container.upload(tmp_path / "hw.yaml")
    assert container.grade({"work.py": own_homework.SOLUTION})[0]["score"] == 10
    results = container.grade({"work.py": wrong})[0]
    assert results["score"] == pytest.approx(scores(tmp_path / "out")["wrong"], abs=0.01) and results["score"] < 10
    assert "$div(" in json.dumps(results)
