"""The folder that `grade` writes. Each file is replaced whole, and no result is replaced without a copy being kept."""

import fcntl
import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path

from lampgrade.harness.ledger.generated_files import GeneratedFiles, numbered
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_bytes, write_file
from lampgrade.reports import codec
from lampgrade.reports.feedback import feedback
from lampgrade.reports.record import Result

_RESULT_BYTES = 2**31


def read_result(path: Path) -> Result:
    try:
        return codec.decode(read_bytes(path, _RESULT_BYTES))
    except codec.BadResult as error:
        raise BadInput(f"{path}: {error}") from None


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._published = folder / ".scores.json"

    @cached_property
    def files(self) -> GeneratedFiles:
        """For use under the lock."""
        return GeneratedFiles(self.folder)

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keeps a second `grade` out. The lock is this process's alone, so it ends with a kill."""
        try:
            (self.folder / "results").mkdir(parents=True, exist_ok=True)
            lock = (self.folder / ".lock").open("w")
        except OSError as error:
            raise BadInput(f"{self.folder}: cannot be written: {error.strerror}") from None
        with lock:
            try:
                fcntl.lockf(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except (BlockingIOError, PermissionError):
                raise BadInput(f"{self.folder}: another `lampgrade grade` is writing here") from None
            for partial in [*self.folder.glob(".*.partial"), *self.folder.glob("*/.*.partial")]:
                partial.unlink()
            yield

    def students(self) -> list[str]:
        return sorted(path.stem for path in (self.folder / "results").glob("*.json") if path.name[0] != ".")

    def get(self, student: str) -> Result | None:
        """The stored result, if there is one that can be read."""
        with suppress(BadInput):
            return read_result(self._path(student))
        return None

    def results(self, students: Iterable[str]) -> Iterator[Result]:
        return (read_result(self._path(student)) for student in students)

    def put(self, student: str, result: Result, earlier: Result | None) -> None:
        """`earlier` is what `get` gave."""
        if result != earlier:
            self._shelve(student, earlier)
            self.files.write(f"results/{student}.json", codec.encode(result))
        self.files.write(f"feedback/{student}.txt", feedback(result), keep_edits=result == earlier)

    def retire(self, student: str) -> None:
        """Takes a student out of the folder, but for the copy in history/."""
        self._shelve(student, self.get(student))
        self.files.remove(f"results/{student}.json")

    def feedback(self, student: str) -> bytes:
        return read_bytes(self.folder / "feedback" / f"{student}.txt", _RESULT_BYTES)

    def _shelve(self, student: str, earlier: Result | None) -> None:
        path = self._path(student)
        self.files.remove(f"feedback/{student}.txt")  # first, so that a kill never leaves it beside a newer result
        if path.exists() and not (earlier and earlier.student and earlier.student.source == "roster"):
            write_file(numbered(self.folder / "history" / path.name), path.read_bytes())
        if path.exists() and not self.files.knows(f"results/{student}.json"):
            self.files.adopt(f"results/{student}.json")

    def forget_scores(self) -> None:
        self._published.unlink(missing_ok=True)

    def publish(self, scores: dict[str, float]) -> dict[str, tuple[float, float]]:
        """Note the scores of a finished run. Gives those that moved since the last run that finished."""
        earlier: dict[str, float] = {}
        with suppress(OSError, ValueError, TypeError, AttributeError):
            earlier = {student: float(score) for student, score in json.loads(self._published.read_bytes()).items()}
        write_file(self._published, json.dumps({**earlier, **scores}))
        return {name: (earlier[name], score) for name, score in scores.items() if earlier.get(name, score) != score}

    def _path(self, student: str) -> Path:
        return self.folder / "results" / f"{student}.json"
