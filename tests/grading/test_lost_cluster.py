"""A real scheduler and worker, on loopback, which go away."""

import os
import time

import pytest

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
def test_losing_the_cluster_ends_the_run(cluster, lost, says):
    cluster.scale(1)
    cluster.wait_for_workers(1)
    finished = workers.run_jobs(nap, None, [0.1] * 50, scheduler=cluster.scheduler_address)
    assert next(finished) == (0.1, os.getpid())
    cluster.scale(0) if lost == "worker" else cluster.close()
    with pytest.raises(BadInput, match=says):
        list(finished)
