import re
import shutil
import signal
import subprocess
import sys
import time

import pytest
import yaml
from commands import COMMAND, ROOT, lampgrade, stream, write

from lampgrade.harness.cases.modes import MODES

pytestmark = pytest.mark.slow

PYTHON = f"{sys.executable} main.py"


@pytest.fixture
def times_adds(tmp_path):
    shutil.copytree(ROOT / "examples/python", tmp_path, dirs_exist_ok=True)
    file = tmp_path / "evaluate.py"
    file.write_text(file.read_text().replace("operator.mul", "operator.add"))
    return tmp_path


def fuzz(folder, *arguments, command=PYTHON):
    done = lampgrade("fuzz", "--impl", command, "--out", "found.yaml", *arguments, cwd=folder)
    return done, [str(case["program"]) for case in yaml.safe_load((folder / "found.yaml").read_text())["cases"]]


def test_a_correct_implementation_is_not_accused(tmp_path):
    modes = [word for mode in MODES for word in ("--mode", mode)]
    done, found = fuzz(
        tmp_path, *modes, "--count", 25, "--size", 25, command=f"{sys.executable} {ROOT}/examples/python/main.py"
    )
    assert (done.returncode, found) == (0, [])
    assert done.stdout.count("25 cases, 0 failed") == len(MODES)


def test_a_bug_is_shrunk_named_and_replayed_with_any_number_of_workers(times_adds):
    one, three = (fuzz(times_adds, "--count", 100, "--size", 30, "-j", workers) for workers in (1, 3))
    assert (one[0].returncode, one[1]) == (1, ["0 * 1"])
    assert one[0].stdout == three[0].stdout
    assert "Your answers match an evaluator that" in one[0].stdout
    assert lampgrade("test", "found.yaml", "--impl", PYTHON, cwd=times_adds).returncode == 1
    assert lampgrade("test", "found.yaml", cwd=times_adds).returncode == 0


@pytest.mark.parametrize(
    ("behaviour", "verdict"),
    [
        ("end = time.time() + 200\nwhile time.time() < end: pass", "1. Yours loops"),
        ("reply(error='syntax'); continue", "1. Yours reports a syntax error"),
    ],
)
def test_an_implementation_that_fails_everything_ends_the_search(tmp_path, behaviour, verdict):
    write(tmp_path / "main.py", stream(behaviour))
    done, found = fuzz(tmp_path, "--count", 10**9, "--timeout", 0.2, "--constructs", "arithmetic")
    assert (done.returncode, found[0]) == (1, "0")
    assert done.stdout.startswith(verdict)


def test_ctrl_c_keeps_a_failure_that_is_not_yet_small(tmp_path):
    # Only the shrinker asks about the program 0.
    behaviour = "if program == '0': open('shrinking', 'w').close(); time.sleep(600)\nreply(error='syntax'); continue"
    write(tmp_path / "main.py", stream(behaviour))
    call = ["fuzz", "--impl", PYTHON, "--out", "found.yaml", "--time", "600", "--timeout", "10000", "-j", "1"]
    with subprocess.Popen([*COMMAND, *call], cwd=tmp_path, stdout=subprocess.PIPE, text=True) as process:
        while process.poll() is None and not (tmp_path / "shrinking").exists():
            time.sleep(0.05)
        process.send_signal(signal.SIGINT)
        assert "Interrupted" in process.communicate()[0]
    assert process.returncode == 1
    assert yaml.safe_load((tmp_path / "found.yaml").read_text())["cases"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--impl", "./no-such-program"], "no-such-program"),
        (["--impl", f"{sys.executable} {ROOT}/examples/python/main.py", "--dialect", "nano"], "skipped every case"),
        (["--impl", "true", "--mode", "check", "--dialect", "nano"], "no annotations"),
    ],
)
def test_nothing_tested_is_a_bad_call(tmp_path, arguments, message):
    done = lampgrade("fuzz", *arguments, cwd=tmp_path)
    assert done.returncode == 2
    assert message in done.stderr


def test_three_bugs_give_three_reports(tmp_path):
    bugs = "python3 -m lampgrade.harness.bugs let-never-generalises infer-ignores-else infer-snd-gives-first"
    done, found = fuzz(tmp_path, "--mode", "infer", "--count", 200, "--size", 20, command=bugs)
    assert sorted(re.findall(r"rule\s+(CT-\w+)\)", done.stdout)) == ["CT-If", "CT-Let", "CT-Snd"]
    assert (done.returncode, len(found)) == (1, 3)


def test_a_report_is_printed_while_the_search_goes_on(times_adds):
    call = ["fuzz", "--impl", PYTHON, "--time", "600", "--size", "8", "-j", "1"]
    with subprocess.Popen([*COMMAND, *call], cwd=times_adds, stdout=subprocess.PIPE, text=True) as process:
        first, searching = process.stdout.readline(), process.poll() is None
        process.send_signal(signal.SIGINT)
        process.communicate()
    assert first.startswith("1. ") and searching and process.returncode == 1


def test_no_question_leaves_the_constructs_or_the_files_syllabus(tmp_path):
    noting = "open('asked', 'a').write(program + '\\n')\nif len(program) > 20: reply(value='0'); continue"
    write(tmp_path / "main.py", stream(noting))
    write(tmp_path / "impl.yaml", f"run: {PYTHON}\ndialect: '2025'\nwithout: [sums, recursion]\n")
    done, _ = fuzz(tmp_path, "--without", "lists", "--count", 30, "--size", 12, "-j", 1, command="impl.yaml")
    asked = (tmp_path / "asked").read_text()
    assert done.returncode == 1 and asked.count("\n") > 40
    assert not re.search(r"Nil|::|List|\$|fix|[{@]", asked)
    assert str(yaml.safe_load((tmp_path / "found.yaml").read_text())["dialect"]) == "2025"


def test_a_file_without_eval_is_fuzzed_in_the_modes_that_it_offers(tmp_path):
    write(tmp_path / "impl.yaml", f"run: {{check: {sys.executable} {ROOT}/examples/python/main.py}}\n")
    done = lampgrade("fuzz", "--impl", "impl.yaml", "--count", 5, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (0, "check: 5 cases, 0 failed\nNo failure found.\n")
