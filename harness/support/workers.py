"""Runs one job function over many jobs, in local processes or on a Dask cluster.

The function takes what all jobs share, and one job. A job whose worker dies is given to another.
"""

import itertools
import multiprocessing
import os
import pickle
import queue
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.progress import cores

S = TypeVar("S")
J = TypeVar("J")
R = TypeVar("R")

_ATTEMPTS = 3
_CONNECT_SECONDS = 15
_WORKER_SECONDS = 60.0


def run_jobs(
    function: Callable[[S, J], R],
    shared: S,
    jobs: Iterable[J],
    workers: int | None = None,
    scheduler: str | None = None,
) -> Generator[tuple[J, R | Exception], None, None]:
    """Each job with its result, or with what it raised, as they finish. Closing this stops the workers.

    `jobs` is read only as workers come free, so it may be endless, and memory does not grow with its length.
    """
    if scheduler:
        return _on_cluster(function, shared, jobs, scheduler)
    return _in_processes(function, shared, jobs, workers or cores())


def _attempt(function: Callable[[S, J], R], shared: S, job: J) -> R | Exception:
    try:
        return function(shared, job)
    except Exception as error:
        return error


def _in_processes(
    function: Callable[[S, J], R], shared: S, jobs: Iterable[J], workers: int
) -> Generator[tuple[J, R | Exception], None, None]:
    context = multiprocessing.get_context("fork")  # so that the suites are parsed once, and not once a worker
    processes: dict[Any, Any] = {}
    busy: dict[Any, tuple[J, int]] = {}
    waiting = iter(jobs)

    def hand_out(job: J, attempt: int, line: Any = None) -> None:
        if line is None:
            line, theirs = context.Pipe()
            processes[line] = context.Process(target=_work, args=(function, shared, theirs), daemon=True)
            processes[line].start()
            theirs.close()
        busy[line] = job, attempt
        with suppress(OSError):  # a dead worker is noticed when it is read from
            line.send(job)

    try:
        for job in itertools.islice(waiting, workers):
            hand_out(job, 1)
        while busy:
            ready: list[Any] = wait(busy)
            for line in ready:
                job, attempt = busy.pop(line)
                try:
                    result = line.recv()
                except (EOFError, OSError):
                    if attempt < _ATTEMPTS:
                        hand_out(job, attempt + 1)
                        continue
                    result, line = RuntimeError(f"its worker process died {_ATTEMPTS} times"), None
                for following in itertools.islice(waiting, 1):
                    hand_out(following, 1, line)
                yield job, result
    finally:
        for process in processes.values():
            process.terminate()
        for line, process in processes.items():
            process.join(5)
            process.kill()
            line.close()


def _work(function: Callable[[S, J], R], shared: S, line: "Connection[Any, Any]") -> None:
    def end_with_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)

    signal.signal(signal.SIGINT, lambda *_: None)  # the parent decides what Ctrl-C means
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())  # unwinds the job, which removes its temporary folders
    threading.Thread(target=end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            line.send(_attempt(function, shared, line.recv()))


def _on_cluster(
    function: Callable[[S, J], R], shared: S, jobs: Iterable[J], scheduler: str
) -> Generator[tuple[J, R | Exception], None, None]:
    try:
        import distributed
    except ImportError:
        raise BadInput(
            "--scheduler needs Dask: install lampgrade with its extra, as in pip install '.[cluster]'"
        ) from None
    dask: Any = distributed
    try:
        client = dask.Client(scheduler, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise BadInput(f"--scheduler {scheduler}: cannot connect: {error}") from None
    with client:
        # A task, and not scattered data, so that the scheduler can make it again when a worker dies. Everything goes
        # as bytes, which Dask does not search for tasks.
        common = client.submit(_unpack, pickle.dumps(shared), pure=False)
        waiting, running = iter(jobs), dict[Any, J]()
        finished: queue.SimpleQueue[Any] = queue.SimpleQueue()
        while True:
            room = 2 * _threads(client, scheduler) - len(running)
            for job in itertools.islice(waiting, max(0, room)):
                future = client.submit(_remote, function, common, pickle.dumps(job), pure=False)
                running[future] = job
                future.add_done_callback(finished.put)
            if not running:
                return
            try:
                future = finished.get(timeout=1)
            except queue.Empty:
                continue
            try:
                result = future.result(timeout=_WORKER_SECONDS)
            except Exception as error:
                _threads(client, scheduler)  # the job is not to blame if the cluster has gone
                result = error
            yield running.pop(future), result


def _threads(client: Any, scheduler: str) -> int:
    """Of all the cluster's workers. If it has none, one is waited for."""
    patience = time.monotonic() + _WORKER_SECONDS
    while True:
        try:
            threads: int = sum(client.nthreads().values())
        except Exception as error:  # Dask has many ways to say this, which differ between versions of it and of Python
            raise BadInput(f"--scheduler {scheduler}: the scheduler was lost ({error!r}); run this again") from None
        if threads:
            return threads
        if time.monotonic() > patience:
            problem = f"the cluster has had no workers for {_WORKER_SECONDS:g} s; start one, and run this again"
            raise BadInput(f"--scheduler {scheduler}: {problem}")
        time.sleep(0.1)


def _unpack(data: bytes) -> tuple[Any]:
    return (pickle.loads(data),)


def _remote(function: Callable[[S, J], R], shared: tuple[S], job: bytes) -> R | Exception:
    return _attempt(function, shared[0], pickle.loads(job))
