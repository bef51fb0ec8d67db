"""What a command is doing, and how far it has come: on a terminal, and nothing anywhere else."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any


def progress(total: int | None, unit: str, what: str = "") -> AbstractContextManager[Callable[..., object]]:
    """A bar. Gives the function to call as work is done, with how much if it is not 1."""
    return _shown(total=total, unit=f" {unit}", desc=what)


def doing(what: str) -> AbstractContextManager[object]:
    """Names a step whose length is not known, for as long as it lasts."""
    return _shown(desc=what, bar_format="{desc}...")


@contextmanager
def _shown(**options: Any) -> Iterator[Callable[..., object]]:
    if not sys.stderr.isatty():
        yield lambda count=1: None
        return
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # its thread would be in the way of forking workers
    with tqdm(leave=False, dynamic_ncols=True, **options) as bar:
        yield bar.update


def cores() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
