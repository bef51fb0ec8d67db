"""A sandbox that is set up once for many programs must guard as one that is set up for each does."""

import os
import signal
import socket
import subprocess
from pathlib import Path

import pytest
from sandbox.bench import ESCAPE, PersistentBench, marked, python

from lampgrade.harness import sandbox
from lampgrade.harness.sandbox import Limits, NoProgram
from lampgrade.harness.sandbox.limits import MIB

LOCK = "import multiprocessing\nwith multiprocessing.Lock(): print('locked')"


@pytest.fixture
def persistent(confined, tmp_path):
    bench = PersistentBench(confined.sandbox, tmp_path)
    with sandbox.persistently(bench.sandbox, bench.folder) as bench.sandbox:
        yield bench
        assert bench.sandbox.setup_errors == []
    assert not bench.scratch.exists()


def test_many_programs_share_one_sandbox_and_find_nothing_of_each_other(persistent, tmp_path):
    code = ESCAPE + "print(os.listdir(os.environ['HOME'])); os.makedirs(os.environ['TMPDIR'] + '/a/b')"
    for _ in range(3):
        assert persistent.run(python(code, tmp_path / "mark")) == (0, "escaped\n[]\n")
        assert marked(tmp_path / "mark") == []
    assert len(persistent.sandbox.keepers) == 1


def test_it_refuses_what_a_sandbox_of_its_own_does(persistent, confined, tmp_path):
    confined.write("answer", "another submission's")
    outside = tmp_path / "open to all"
    outside.mkdir()
    outside.chmod(0o777)
    with socket.create_server(("127.0.0.1", 0)) as listener, subprocess.Popen(["cat"], stdin=subprocess.PIPE) as other:
        refused = [
            f"open({sandbox.__file__!r})",
            f"open('{confined.folder}/answer')",
            f"open('{outside}/new', 'w')",
            f"socket.socket().connect({listener.getsockname()})",
            f"os.kill({other.pid}, 0)",
            "os.kill(os.getppid(), 0)",
            "resource.prlimit(os.getppid(), resource.RLIMIT_CORE)",
            *(f"open(f'/proc/{{os.getppid()}}/{name}', 'rb')" for name in ("environ", "mem", "fd/1")),
        ]
        allowed = ["open('new', 'w')", "open(os.environ['HOME'] + '/new', 'w')", "open('/dev/stdin')"]
        assert persistent.attempt(*refused, *allowed) == ["refused"] * len(refused) + ["allowed"] * len(allowed)


def test_a_program_has_the_rights_limits_and_environment_that_it_would_have_alone(persistent, confined):
    code = """
import os, resource
print([line for line in open('/proc/self/status') if line.startswith(('CapPrm', 'CapEff', 'CapAmb', 'NoNew'))])
print(os.geteuid() == 0, sorted(os.environ), [n for n in range(64) if os.path.exists(f'/proc/self/fd/{n}')])
print([resource.getrlimit(getattr(resource, 'RLIMIT_' + name)) for name in ('FSIZE', 'DATA', 'CORE')])
"""
    limits = Limits(file_size=MIB)
    persistent.run(["true"])
    assert persistent.run(python(code), limits=limits) == confined.run(python(code), limits=limits)


def test_two_programs_at_once_may_both_write_to_the_folder(persistent):
    code = "import os, time\nwhile not os.path.exists('second'): time.sleep(0.01)\nopen('first', 'w')"
    with persistent.started(python(code)) as (first, _):
        assert persistent.run(["touch", "second"]).status == 0
        assert first.wait(60) == 0


def test_a_program_that_is_not_there_is_reported_and_the_next_runs(persistent):
    with pytest.raises(NoProgram):
        persistent.run(["./absent"])
    assert persistent.run(["echo", "next"]) == (0, "next\n")


def test_a_keeper_that_is_killed_takes_its_program_along_and_is_replaced(persistent, tmp_path):
    with persistent.started(python(ESCAPE + "time.sleep(90)", tmp_path / "mark")) as (process, output):
        output.readline()
        [keeper] = persistent.sandbox.keepers.values()
        os.kill(keeper.pid, signal.SIGKILL)
        assert process.wait(60) == -signal.SIGKILL
        assert marked(tmp_path / "mark") == []
    assert persistent.run(["echo", "next"]) == (0, "next\n")


def test_where_a_keeper_cannot_enter_each_program_gets_its_own_sandbox(confined, tmp_path, monkeypatch):
    def refuse(*arguments):
        raise PermissionError("setns")

    monkeypatch.setattr("lampgrade.harness.sandbox.persistent._ConfinedKeeper", refuse)
    bench = PersistentBench(None, tmp_path)
    with sandbox.persistently(confined.sandbox, bench.folder) as bench.sandbox:
        assert bench.attempt("open('new', 'w')", f"open({sandbox.__file__!r})") == ["allowed", "refused"]


def test_a_program_may_make_a_lock(persistent, confined):
    assert persistent.run(python(LOCK)) == confined.run(python(LOCK)) == (0, "locked\n")


def test_what_a_submission_leaves_in_shared_memory_does_not_outlast_it(confined, tmp_path):
    path = Path(f"/dev/shm/lampgrade-test-{os.getpid()}")
    bench = PersistentBench(None, tmp_path)
    try:
        with sandbox.persistently(confined.sandbox, bench.folder) as bench.sandbox:
            assert bench.attempt(f"open('{path}', 'w')") == ["allowed"]
        shared_with_the_grader = os.geteuid() != 0 and "bubblewrap" not in confined.sandbox.protections
        assert path.exists() == shared_with_the_grader
    finally:
        path.unlink(missing_ok=True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "text"), [(["ghci", "-v0"], "6 * 7\n"), (["poly", "-q"], "print (Int.toString (6 * 7));\n")]
)
def test_runtimes_that_reserve_much_address_space_and_start_threads_run(persistent, command, text):
    outcome = persistent.run(command, stdin=text)
    assert (outcome.status, "42" in outcome.output) == (0, True), outcome.output
