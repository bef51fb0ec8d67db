"""A verdict depends on the case and the program: not on the machine, the grader's pace, or what else is printed."""

import fcntl
import os
import sys
import termios
import time
from contextlib import closing

import psutil
import pytest
from commands import stream, write

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.loading.implementation_spec import LimitsSpec
from lampgrade.harness.running import child
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.sandbox import Usage
from lampgrade.harness.sandbox.process import Process

pytestmark = pytest.mark.slow

SPIN = "end = time.time() + 100\nwhile time.time() < end: pass"
LONG_LIST = " :: ".join(["1"] * 450) + " :: Nil"


def ask(folder, source, programs=("1", "2", "3"), seconds=20, command="impl.py", **limits):
    write(folder / "impl.py", source)
    implementation = load_implementation(f"{sys.executable} -S {command}").limited(LimitsSpec(**limits))
    with closing(implementation.open(folder)) as session:
        cases = [Case(Question("eval", program), Answer(program)) for program in programs]
        return [run_case(session, case, seconds)[0] for case in cases]


def verdicts(*arguments, **keys):
    return [result.verdict for result in ask(*arguments, **keys)]


def on(program, behaviour):
    return f"if program == {program!r}:\n" + "\n".join("    " + line for line in behaviour.splitlines())


def test_a_leak_costs_no_case(tmp_path):
    source = "kept = []\nopen('starts', 'a').write('.')\n" + stream("kept.append(b'x' * 4 * 2**20)")
    assert set(verdicts(tmp_path, source, list(map(str, range(30))), memory=40)) == {"pass"}
    assert 4 <= len((tmp_path / "starts").read_text()) <= 6


@pytest.mark.parametrize("command", ["impl.py", "impl.py {file}"])
def test_a_peak_of_memory_counts_although_no_tick_falls_on_it(tmp_path, monkeypatch, command):
    monkeypatch.setattr(child, "_TICK", 60)
    source = stream(on("2", "len(b'x' * 60 * 2**20)") + "\nif len(sys.argv) > 1: print(program); break")
    assert verdicts(tmp_path, source, command=command, memory=40) == ["pass", "limit", "pass"]


@pytest.mark.parametrize(
    "debugging",
    [
        "print(line)",
        "print(line.strip(), end='')",
        "print(json.dumps({'id': request['id'], 'tree': []}).replace('[]', '[' * 500 + ']' * 500))",
        "for n in range(13_000): print(json.dumps({'id': request['id'], 'step': n}))",
        "for n in range(13_000): print('{\"id\": %d, \"value\": <closure>}' % request['id'])",
        "for n in range(13_000): print(json.dumps({'id': request['id'], 'step': n, 'value': n}), end='')",
        "print(json.dumps({'node': 'int', 'id': 1, 'value': 7}), flush=True); time.sleep(0.2)",
        "print(json.dumps({'node': 'neg', 'of': {'id': request['id'], 'value': 7}}), flush=True)",
        "print('DEBUG', json.dumps({'id': request['id'], 'value': '7'}), flush=True)",
        "print('[so far]:', json.dumps({'id': request['id'], 'error': 'runtime'}), flush=True); time.sleep(0.2)",
        "print('evaluating', end=' ')",
    ],
)
def test_debugging_never_changes_a_verdict(tmp_path, debugging):
    source = "import sys; sys.setrecursionlimit(10_000)\n" + stream(f"{debugging}\nif program == '7': program = '0'")
    assert verdicts(tmp_path, source, ["7", LONG_LIST, "7"]) == ["wrong", "pass", "wrong"]


def test_debugging_is_no_answer_when_the_program_then_fails(tmp_path):
    source = stream("print(json.dumps({'node': 'int', 'id': request['id'], 'value': program}), flush=True)\n1 / 0")
    assert verdicts(tmp_path, source) == ["crash"] * 3


@pytest.mark.parametrize("debugging", ["pass", "reply(node='int', value=7)"])
def test_a_reply_may_have_keys_of_its_own(tmp_path, debugging):
    source = "open('starts', 'a').write('.')\n" + stream(f"{debugging}\nreply(value=program, took=0.1); continue")
    assert set(verdicts(tmp_path, source, list(map(str, range(20))))) == {"pass"}
    assert len((tmp_path / "starts").read_text()) == 2


def test_replies_after_many_different_words_cost_few_processes(tmp_path):
    source = "open('starts', 'a').write('.')\n" + stream("print('w' * (int(program) + 1), end=' ')")
    assert set(verdicts(tmp_path, source, list(map(str, range(20))))) == {"pass"}
    assert len((tmp_path / "starts").read_text()) == 9


def test_time_spent_waiting_on_the_grader_is_not_charged(tmp_path, monkeypatch):
    """The program sleeps on a full pipe at every tick, for many times its limit."""
    sample = Process.sample
    monkeypatch.setattr(Process, "sample", lambda self: time.sleep(0.06) or sample(self))
    source = stream("sys.stderr.write('x' * 2**20); sys.exit(1)")
    assert verdicts(tmp_path, source, ["1"], seconds=0.3, startup=0.01) == ["crash"]


def test_a_program_that_waits_for_a_core_is_not_charged(tmp_path, monkeypatch):
    monkeypatch.setattr(Process, "sample", lambda self: Usage(cpu=0.0, runnable=1, memory=0, processes=1))
    assert verdicts(tmp_path, stream("time.sleep(0.4)"), ["1"], seconds=0.2, startup=0.01) == ["pass"]


@pytest.mark.parametrize("command", ["impl.py", "impl.py {file}"])
@pytest.mark.parametrize(("times", "verdict"), [(1, "pass"), (9, "crash")])
def test_a_case_whose_keeper_is_killed_is_asked_again(tmp_path, command, times, verdict):
    kill = f"if open('kills', 'a').tell() < {times}:\n    open('kills', 'a').write('.')\n"
    kill += "    time.sleep(0.2); os.kill(os.getppid(), signal.SIGKILL); time.sleep(20)"
    source = stream(on("1", kill) + "\nif len(sys.argv) > 1: print(program); break")
    assert verdicts(tmp_path, source, ["1", "2"], command=command) == [verdict, "pass"]


@pytest.mark.parametrize("command", ["impl.py", "impl.py {file}"])
def test_a_case_that_is_terminated_is_asked_again(tmp_path, command):
    kill = "if not os.path.exists('killed'):\n    open('killed', 'a').close(); os.kill(os.getpid(), signal.SIGTERM)"
    source = stream(on("1", kill) + "\nif len(sys.argv) > 1: print(program); break")
    assert verdicts(tmp_path, source, ["1", "2"], command=command) == ["pass", "pass"]


def test_the_ids_of_each_process_count_from_one(tmp_path):
    source = stream(on("1", "sys.exit(1)") + "\n" + on("2", "assert request['id'] == 1"))
    assert verdicts(tmp_path, source, ["0", "1", "2", "3"]) == ["pass", "crash", "pass", "pass"]


def test_a_log_with_another_modes_key_is_no_reply(tmp_path):
    log = "print(json.dumps({'id': request['id'], 'type': 'binop'}), flush=True)"
    assert verdicts(tmp_path, stream(log), ["1", "2"]) == ["pass", "pass"]


@pytest.fixture
def macos(monkeypatch):
    """No /proc is read, the state of a process means nothing, and the writing end of a pipe always seems empty."""
    ioctl = fcntl.ioctl

    def their_ioctl(descriptor, request, *rest):
        writing = fcntl.fcntl(descriptor, fcntl.F_GETFL) & os.O_ACCMODE == os.O_WRONLY
        return bytes(4) if request == termios.FIONREAD and writing else ioctl(descriptor, request, *rest)

    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(fcntl, "ioctl", their_ioctl)
    monkeypatch.setattr(
        psutil.Process, "status", lambda self: "sleeping" if os.getsid(self.pid) == self.pid else "running"
    )


@pytest.mark.usefixtures("macos")
class TestOnMacOS:
    def test_a_slow_start_is_allowed_for(self, tmp_path):
        assert verdicts(tmp_path, "import time; time.sleep(1.2)\n" + stream(), seconds=0.3) == ["pass"] * 3

    def test_a_program_that_gets_a_fraction_of_a_core_is_charged_only_that(self, tmp_path):
        work = "for _ in range(10):\n    end = time.process_time() + 0.02\n"
        work += "    while time.process_time() < end: pass\n    time.sleep(0.08)"
        assert verdicts(tmp_path, stream(work), ["1"], seconds=0.6) == ["pass"]

    @pytest.mark.parametrize("behaviour", [SPIN, "time.sleep(100)", "subprocess.run(['sleep', '100'])"])
    def test_a_program_that_loops_or_sleeps_is_stopped_by_its_own_limit(self, tmp_path, monkeypatch, behaviour):
        monkeypatch.setattr(child, "_WORST_SLOWDOWN", 10**6)
        assert verdicts(tmp_path, stream(on("2", behaviour)), seconds=0.3) == ["pass", "timeout", "pass"]

    def test_a_hang_after_one_case_does_not_cost_the_next(self, tmp_path):
        assert verdicts(tmp_path, stream("reply(value=program); time.sleep(100)"), ["1", "2"], 0.3) == ["pass"] * 2


def test_a_fault_of_ours_is_internal_and_costs_no_other_case(tmp_path, monkeypatch):
    exchange = child.Child.exchange

    def faulty(self, request, *rest, **keys):
        if b'"program": "2"' in request:
            raise KeyError("ours")
        return exchange(self, request, *rest, **keys)

    monkeypatch.setattr(child.Child, "exchange", faulty)
    results = ask(tmp_path, "open('starts', 'a').write('.')\n" + stream())
    assert [(result.verdict, result.earned) for result in results] == [("pass", 1), ("internal", 0), ("pass", 1)]
    assert results[1].detail == "a fault in lampgrade: KeyError('ours')"
    assert (tmp_path / "starts").read_text() == ".."
