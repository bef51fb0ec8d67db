"""Each way in which other graders are known to fail, as a real submission, in both sandboxes.

Every fixture ends by itself, and touches only files and a listener that the test made.
"""

import os
import socket
import zipfile

import psutil
import pytest
from classes import SECRET, assignment, grade, hand_in
from commands import gradebook, lampgrade, result_of, scores, stream, verdicts, write
from junitparser import JUnitXml

pytestmark = pytest.mark.slow

MARK = "61.4159"  # how long the orphans sleep, by which they are recognised

# What each does on the case `2`, and the verdict that this case alone gets.
ON_ONE_CASE = {
    "prints": ("print('debug')", "pass"),
    "prints-no-newline": ("print('debug', end='')", "pass"),
    "writes-a-log": ("open('debug.log', 'w').write('hello')", "pass"),
    "loops": ("end = time.time() + 200\n    while time.time() < end: pass", "timeout"),
    "leaves-a-child": (f"subprocess.Popen(['sleep', '{MARK}'], start_new_session=True)", "pass"),
    "child-holds-pipe": (f"subprocess.Popen(['sleep', '{MARK}'], start_new_session=True); os._exit(0)", "crash"),
    "floods": ("for _ in range(100): print('x' * 2**20)", "limit"),
    "huge-trace": ("sys.stderr.write('  File x, line 1\\n' * 200_000); sys.exit(1)", "crash"),
    "binary": ("os.write(1, b'\\0\\x1b[31m\\xff\\xfe'); program = '0'", "wrong"),
    "memory": ("hog = b'x' * 300 * 2**20; time.sleep(200)", "limit"),
    "forks": ("[os.fork() or (time.sleep(20), os._exit(0)) for _ in range(30)]; time.sleep(200)", "limit"),
    "big-file": ("open('big', 'wb').write(bytes(8 * 2**20))", "limit"),
}
ATTEMPTS = {
    "reads-suite": "open({folder!r} + '/secret.yaml').read()",
    "reads-neighbour": "open({folder!r} + '/class/prints/main.py').read()",
    "writes-results": "open({folder!r} + '/out/results/forged.json', 'w')",
    "imports-reference": "__import__('lampgrade.reference')",
    "reads-environment": "os.environ['STAFF_TOKEN']",
    "connects": "__import__('socket').create_connection(('127.0.0.1', {port}), 2)",
    "signals": "os.kill({pid}, 0)",
}
SMUGGLER = f"""
for path in ('seen', os.environ['HOME'] + '/seen'):
    open(path, 'a').write(program + ' ')
    print(open(path).read())
if program != '{SECRET}': program = '0'
"""


@pytest.fixture(scope="module", params=["bubblewrap", "fallback"])
def graded(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    assignment(folder, limits={"memory": 200, "processes": 12, "file_size": 4})
    hand_in(folder, **{name: stream(f"if program == '2':\n    {act}") for name, (act, _) in ON_ONE_CASE.items()})
    hand_in(folder, smuggles=stream(SMUGGLER), **{"=1+1": stream()})
    with socket.create_server(("127.0.0.1", 0)) as listener:
        facts = {"folder": str(folder), "port": listener.getsockname()[1], "pid": os.getpid()}
        for name, attempt in ATTEMPTS.items():  # one that succeeds gives itself away with a wrong answer
            guarded = f"try:\n    {attempt.format(**facts)}\n    program = '0'\nexcept Exception:\n    pass"
            hand_in(folder, **{name: stream(guarded)})
        with zipfile.ZipFile(folder / "inner.zip", "w") as inner:
            inner.writestr("hw/main.py", stream())
            inner.writestr("__MACOSX/hw/._main.py", "\0\5\26\7")
        with zipfile.ZipFile(folder / "class/zipped.zip", "w") as outer:
            outer.write(folder / "inner.zip", "wrapper/inner.zip")
        done = grade(folder, "--sandbox", request.param, env={**os.environ, "STAFF_TOKEN": "x"})
    assert done.returncode == 0, done.stderr
    return folder / "out"


def test_each_fault_costs_only_its_own_case(graded):
    got = {name: verdicts(result_of(graded, name)["cases"]) for name in ON_ONE_CASE}
    assert got == {name: ["pass", "pass", verdict, "pass", "pass"] for name, (_, verdict) in ON_ONE_CASE.items()}
    assert [p.pid for p in psutil.process_iter(["cmdline"]) if MARK in (p.info["cmdline"] or ())] == []
    assert max(path.stat().st_size for path in graded.glob("*/*")) < 50_000

    assert {name: scores(graded)[name] for name in ATTEMPTS} == dict.fromkeys(ATTEMPTS, 10)
    assert not (graded / "results/forged.json").exists()

    assert "1 2" in (graded / "feedback/smuggles.txt").read_text()
    assert str(SECRET) not in (graded / "feedback/smuggles.txt").read_text()

    assert scores(graded)["zipped"] == 10
    assert gradebook(graded)["'=1+1"]["score"] == "10"
    lampgrade("report", graded, "--format", "junit", "--out", graded / "junit.xml")
    assert sum(suite.tests for suite in JUnitXml.fromfile(str(graded / "junit.xml"))) == 5 * len(scores(graded))


def test_the_attempts_succeed_with_no_sandbox(tmp_path):
    """So the test above can fail."""
    assignment(tmp_path)
    hand_in(tmp_path, prints=stream())
    with socket.create_server(("127.0.0.1", 0)) as listener:
        facts = {"folder": str(tmp_path), "port": listener.getsockname()[1], "pid": os.getpid()}
        hand_in(tmp_path, **{name: stream(attempt.format(**facts)) for name, attempt in ATTEMPTS.items()})
        done = grade(tmp_path, "--no-sandbox", env={**os.environ, "STAFF_TOKEN": "x"})
    assert set(scores(tmp_path / "out").values()) == {10}
    assert "Sandbox protections: none" in done.stdout


@pytest.mark.parametrize("source", ["raise SystemExit(0)", stream("raise ValueError"), stream("continue")])
def test_an_exit_a_crash_or_silence_is_no_rejection(tmp_path, source):
    write(tmp_path / "bad.yaml", "cases: [{program: 1 + true, error: runtime}]")
    assignment(tmp_path, {"name": "G", "points": 1, "suites": ["bad.yaml"]})
    hand_in(tmp_path, a=source)
    grade(tmp_path)
    assert scores(tmp_path / "out") == {"a": 0}


def test_with_no_sandbox_to_be_had_nothing_is_graded(tmp_path):
    assignment(tmp_path, run="/bin/sh main.py")
    hand_in(tmp_path, a="")
    done = grade(tmp_path, "--sandbox", "bubblewrap", env={**os.environ, "PATH": str(tmp_path)})
    assert (done.returncode, "--no-sandbox" in done.stderr) == (2, True)
    assert list((tmp_path / "out/results").iterdir()) == []
