"""A progress bar on a terminal, and nothing anywhere else."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def progress(total: int | None, unit: str) -> Iterator[Callable[..., object]]:
    """Gives the function to call as work is done, with how much if it is not 1."""
    if not sys.stderr.isatty():
        yield lambda count=1: None
        return
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # its thread would be in the way of forking workers
    with tqdm(total=total, unit=f" {unit}", leave=False, dynamic_ncols=True) as bar:
        yield bar.update


def cores() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
