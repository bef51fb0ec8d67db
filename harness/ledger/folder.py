"""The results folder as a whole: its lock, its published results, and whether they are up to date."""

import fcntl
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_bytes
from lampgrade.reports import codec
from lampgrade.reports.record import Result

#: Exists from when a run has taken its download until it has published.
UNFINISHED = ".unfinished"

_RESULT_BYTES = 2**31


def read_result(path: Path) -> Result:
    try:
        return codec.decode(read_bytes(path, _RESULT_BYTES))
    except codec.BadResult as error:
        raise BadInput(f"{path}: {error}") from None


def result_or_none(path: Path) -> Result | None:
    with suppress(BadInput):
        return read_result(path)
    return None


def result_files(folder: Path) -> list[Path]:
    return sorted((path for path in folder.glob("*.json") if path.name[0] != "."), key=lambda path: path.stem)


def published_results(folder: Path) -> Iterator[Result]:
    """Those that can be read."""
    return filter(None, map(result_or_none, result_files(folder / "results")))


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keeps a second `grade` out. The lock is this process's alone, so it ends with a kill."""
    try:
        (folder / "results").mkdir(parents=True, exist_ok=True)
        lock = (folder / ".lock").open("w")
    except OSError as error:
        raise BadInput(f"{folder}: cannot be written: {error.strerror}") from None
    with lock:
        try:
            fcntl.lockf(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            raise BadInput(f"{folder}: another `lampgrade grade` is writing here") from None
        for pattern in (".*.partial", "*/.*.partial", "ledger/*/.*.partial"):
            for partial in folder.glob(pattern):
                partial.unlink()
        yield


@contextmanager
def uninterrupted() -> Iterator[None]:
    """For a few quick writes that belong together. Ctrl-C or a kill takes effect after them."""
    caught: list[int] = []
    numbers = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
    handlers = {number: signal.signal(number, lambda number, _: caught.append(number)) for number in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
    if caught:
        signal.raise_signal(caught[0])
