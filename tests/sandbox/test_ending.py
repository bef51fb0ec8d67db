import pickle
import signal
import subprocess

import pytest
from sandbox.bench import ESCAPE, PATIENCE, Bench, eventually, grader, marked, python

from lampgrade.harness.sandbox import Sandbox


def test_end_kills_a_child_that_left_its_session(bench):
    mark = bench.scratch / "mark"
    with bench.started(python(ESCAPE + "time.sleep(90)", mark)) as (process, output):
        assert output.readline() == "escaped\n"
        assert process.wait(0.01) is None
        assert len(marked(mark)) >= 2
        process.end()
        assert marked(mark) == []
        process.end()
        assert process.poll() == -signal.SIGKILL


def test_a_child_that_holds_the_pipe_ends_with_its_parent(bench):
    mark = bench.scratch / "mark"
    with bench.started(python(ESCAPE, mark)) as (process, output):
        assert process.wait(PATIENCE) == 0
        assert marked(mark) == []
        assert output.read() == "escaped\n"


def test_end_catches_a_process_that_keeps_changing_its_id(bench):
    code = """
import os, time
if os.fork():
    time.sleep(90)
    os._exit(0)
for hop in range(3000):
    if os.fork():
        os._exit(0)
    os.setsid()
    if hop == 3:
        print("hopping", flush=True)
    time.sleep(0.005)
print("outran it")
"""
    with bench.started(python(code)) as (process, output):
        assert output.readline() == "hopping\n"
        process.end()
        assert output.read() == ""


def test_ending_one_program_leaves_another_alone(bench, tmp_path):
    with bench.started(["sleep", "90"]) as (other, _):
        assert Bench(bench.sandbox, tmp_path).run(python(ESCAPE)).status == 0
        assert other.poll() is None


def test_nothing_outlives_a_killed_grader_even_if_its_worker_does(bench, tmp_path):
    (tmp_path / "bench").write_bytes(pickle.dumps(bench))
    code = """
import os, pickle, time
from sandbox.bench import ESCAPE, python
bench = pickle.load(open(sys.argv[1], "rb"))
with bench.started(python(ESCAPE + "time.sleep(90)", bench.scratch / "mark")) as (process, output):
    escaped = output.readline()
    if os.fork() == 0:
        print(escaped, end="", flush=True)
    sys.stdin.read()
    os._exit(0)
"""
    with grader(code, tmp_path / "bench", stdin=subprocess.PIPE) as victim:
        assert victim.stdout.readline() == "escaped\n"
        assert marked(bench.scratch / "mark")
        victim.kill()
        assert eventually(lambda: not marked(bench.scratch / "mark"))


@pytest.mark.parametrize("name", ["KILL", "STOP"])
def test_an_unconfined_program_that_signals_its_parent_is_still_ended(tmp_path, name):
    bench = Bench(Sandbox(), tmp_path)
    code = f"""
import os, signal, sys, time
while not os.path.exists("started"):
    time.sleep(0.01)
print(flush=True)
os.kill(os.getppid(), signal.SIG{name})
time.sleep(90)
"""
    with bench.started(python(code, bench.scratch / "mark")) as (process, output):
        bench.write("started", "")
        output.readline()
        process.wait(0.1)
        process.end()
        assert process.poll() == -signal.SIGKILL
    assert eventually(lambda: not marked(bench.scratch / "mark"))
    assert bench.run(["true"]).status == 0
