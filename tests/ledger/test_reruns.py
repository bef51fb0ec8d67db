"""Nothing is lost: to a kill, a regrade, or a worker's death."""

import json
import os
import shutil
import signal
import socket
import subprocess
import time

import psutil
import pytest
from classes import ARGUMENTS, assignment, grade, hand_in
from commands import COMMAND, lampgrade, literals, result_of, scores, stream, write

pytestmark = pytest.mark.slow

WRONG_ON_2 = stream("if program == '2': program = '0'")


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def finished(out):
    return sorted(out.glob("ledger/results/*.json"))


@pytest.fixture
def slow_class(tmp_path):
    assignment(tmp_path)
    hand_in(tmp_path, **{f"s{n}": stream(f"time.sleep(0.1)\nif program == '{n}': program = '0'") for n in range(10)})
    return {f"s{n}": 8 if 1 <= n <= 4 else 10 for n in range(10)}


def start(folder, *arguments, **keys):
    return subprocess.Popen([*COMMAND, *ARGUMENTS, *arguments], cwd=folder, stdout=subprocess.PIPE, text=True, **keys)


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGINT])
def test_the_same_command_resumes_after_a_kill(tmp_path, slow_class, number):
    with start(tmp_path, "-j", "2") as process:
        wait_for(lambda: len(finished(tmp_path / "out")) >= 2)
        children = psutil.Process(process.pid).children(recursive=True)
        process.send_signal(number)
    wait_for(lambda: not any(child.is_running() and child.status() != psutil.STATUS_ZOMBIE for child in children))
    before = {path: path.stat().st_ino for path in finished(tmp_path / "out")}
    done = grade(tmp_path)
    assert len(before) < 10
    assert f"{10 - len(before)} graded, {len(before)} unchanged" in done.stdout
    assert {path: path.stat().st_ino for path in before} == before
    assert scores(tmp_path / "out") == slow_class


def test_a_second_run_is_kept_out_and_a_dead_worker_loses_nothing(tmp_path, slow_class):
    with start(tmp_path, "-j", "1") as process:
        wait_for(lambda: finished(tmp_path / "out"))
        for child in psutil.Process(process.pid).children():
            child.kill()
        process.send_signal(signal.SIGSTOP)
        second = grade(tmp_path)
        process.send_signal(signal.SIGCONT)
        process.communicate()
    assert (second.returncode, "another `lampgrade grade`" in second.stderr) == (2, True)
    assert (process.returncode, scores(tmp_path / "out")) == (0, slow_class)


def test_a_rerun_grades_only_what_changed_and_lists_what_moved(tmp_path):
    assignment(tmp_path)
    hand_in(tmp_path, a=stream(), b=WRONG_ON_2)
    grade(tmp_path)
    assert "0 graded, 2 unchanged" in grade(tmp_path).stdout

    hand_in(tmp_path, b=stream())
    printed = grade(tmp_path).stdout
    assert "1 graded, 1 unchanged" in printed
    assert printed.split("Scores that moved:")[1].split("\n")[3].split() == ["b", "8", "10"]
    assert '"score":8' in (tmp_path / "out/history/b.1.json").read_text().replace(" ", "")

    write(tmp_path / "open.yaml", literals(1, 2, 3, 5))
    printed = grade(tmp_path).stdout
    assert ("2 graded, 0 unchanged" in printed, "moved" in printed) == (True, False)


def test_a_student_who_is_not_in_a_later_download_keeps_the_grade(tmp_path):
    assignment(tmp_path)
    hand_in(tmp_path, a=stream(), b=WRONG_ON_2)
    grade(tmp_path)
    shutil.rmtree(tmp_path / "class/b")
    assert "kept from earlier downloads: b" in grade(tmp_path).stdout
    assert scores(tmp_path / "out") == {"a": 10, "b": 8}


def test_a_failed_regrade_leaves_no_grade_of_the_old_assignment(tmp_path):
    assignment(tmp_path)
    hand_in(tmp_path, a=stream(), b=WRONG_ON_2)
    grade(tmp_path)
    before = result_of(tmp_path / "out", "b")
    assignment(tmp_path, build="sh -c no-such-compiler")
    assert (grade(tmp_path).returncode, scores(tmp_path / "out")) == (2, {"a": None, "b": None})
    assert json.loads((tmp_path / "out/history/b.1.json").read_bytes()) == before


def test_after_ctrl_c_the_old_files_are_whole_and_are_called_old(tmp_path, slow_class):
    out = tmp_path / "out"
    grade(tmp_path, "-j", "2")
    before = {path: path.read_bytes() for path in (*out.glob("*.csv"), *out.glob("results/*"))}
    with start(tmp_path, "--force", "-j", "1", stderr=subprocess.PIPE) as process:
        wait_for(lambda: (out / ".unfinished").exists() and 0 < len(finished(out)) < 10)
        process.send_signal(signal.SIGINT)
        said = process.communicate()[1]
    assert "gradebook.csv" in said and "out of date. Run this again without --force" in said
    assert {path: path.read_bytes() for path in before} == before
    assert "did not finish" in lampgrade("report", out).stderr
    done = len(finished(out))
    assert f"{10 - done} graded, {done} unchanged" in grade(tmp_path, "-j", "2").stdout
    assert lampgrade("report", out).stderr == ""


def test_a_damaged_result_is_graded_again(tmp_path):
    assignment(tmp_path)
    hand_in(tmp_path, a=stream())
    write(tmp_path / "out/results/a.json", '{"format": 1, "sco')
    assert (grade(tmp_path).returncode, scores(tmp_path / "out")) == (0, {"a": 10})


@pytest.fixture
def cluster(tmp_path_factory):
    """A real scheduler and two workers, on loopback."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    address, elsewhere = f"tcp://127.0.0.1:{port}", tmp_path_factory.mktemp("cluster")
    quiet = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    worker = ["dask", "worker", address, "--nthreads", "1", "--no-nanny", "--death-timeout", "60", *quiet]
    commands = [["dask", "scheduler", "--port", str(port), "--idle-timeout", "300", *quiet], worker, worker]
    processes = [subprocess.Popen(command, cwd=elsewhere, stderr=subprocess.DEVNULL) for command in commands]
    try:
        from distributed import Client

        with Client(address, timeout=120, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_a_cluster_gives_the_same_gradebook_even_if_a_worker_is_killed(tmp_path, slow_class, cluster):
    address, workers = cluster
    local = grade(tmp_path)
    expected = (tmp_path / "out/gradebook.csv").read_bytes()
    for kill in (False, True):
        shutil.rmtree(tmp_path / "out")
        with start(tmp_path, "--scheduler", address) as process:
            if kill:
                wait_for(lambda: finished(tmp_path / "out"))
                os.kill(workers[0].pid, signal.SIGKILL)
                assert len(finished(tmp_path / "out")) < 10
            assert process.communicate()[0] == local.stdout
        assert (tmp_path / "out/gradebook.csv").read_bytes() == expected
    assert scores(tmp_path / "out") == slow_class


def test_a_cluster_finds_what_local_fuzzing_does(tmp_path, cluster):
    fuzz = ["fuzz", "--impl", "python3 -m lampgrade.harness.bugs fst-gives-second", "--count", 300, "--out"]
    assert lampgrade(*fuzz, tmp_path / "local.yaml").returncode == 1
    assert lampgrade(*fuzz, tmp_path / "remote.yaml", "--scheduler", cluster[0]).returncode == 1
    assert (tmp_path / "remote.yaml").read_text() == (tmp_path / "local.yaml").read_text()
