"""A real scheduler and worker, on loopback."""

import os
import time

import own_homework
import pytest
from classes import assignment, grade, hand_in
from commands import scores, stream, write

from lampgrade.harness.support import workers
from lampgrade.harness.support.errors import BadInput

pytestmark = pytest.mark.slow


@pytest.fixture
def cluster(monkeypatch):
    from distributed import LocalCluster

    monkeypatch.setattr(workers, "_WORKER_SECONDS", 0.5)
    with LocalCluster(
        n_workers=0, processes=False, protocol="tcp", host="127.0.0.1", dashboard_address=None
    ) as cluster:
        yield cluster


def nap(shared, seconds):
    time.sleep(seconds)
    return os.getpid()


def test_a_cluster_with_no_workers_is_a_bad_call(cluster):
    with pytest.raises(BadInput, match="no workers"):
        list(workers.run_jobs(nap, None, [0], scheduler=cluster.scheduler_address))


@pytest.mark.parametrize(("lost", "says"), [("worker", "no workers"), ("scheduler", "no workers|scheduler was lost")])
def test_losing_the_cluster_ends_the_run(cluster, monkeypatch, lost, says):
    monkeypatch.setattr(workers, "_CONNECT_SECONDS", 4)
    cluster.scale(1)
    cluster.wait_for_workers(1)
    finished = workers.run_jobs(nap, None, [0.1] * 50, scheduler=cluster.scheduler_address)
    assert next(finished) == (0.1, os.getpid())
    cluster.scale(0) if lost == "worker" else cluster.close()
    with pytest.raises(BadInput, match=says):
        list(finished)


def test_the_solution_is_proved_on_a_worker_and_hidden_there(cluster, tmp_path):
    cluster.scale(1)
    solution = write(tmp_path / "solution/main.py", stream("program = '0'"))
    assignment(tmp_path, top={"solution": "solution", "timeout": "auto"}, readable=["."])
    hand_in(tmp_path, right=stream(), cheat=f"exec(open('{solution}').read())")
    tmp_path.chmod(0o755)
    done = grade(tmp_path, "--scheduler", cluster.scheduler_address)
    assert (done.returncode, "the solution does not earn every point" in done.stderr) == (2, True)
    write(solution, stream())
    assert grade(tmp_path, "--scheduler", cluster.scheduler_address).returncode == 0
    assert scores(tmp_path / "out") == {"cheat": 0, "right": 10}


def test_the_solution_answers_own_forms_on_a_worker_as_it_does_here(cluster, tmp_path):
    cluster.scale(1)
    own_homework.homework(tmp_path, right=own_homework.SOLUTION, wrong=own_homework.edited("//", "*"))
    own_homework.grade(tmp_path)
    here = scores(tmp_path / "out")
    assert own_homework.grade(tmp_path, "--scheduler", cluster.scheduler_address, "--force").returncode == 0
    assert scores(tmp_path / "out") == here and here["right"] == 10 > here["wrong"]
