"""Replaces the files of a results folder together, and never loses one that was replaced or edited by hand."""

import hashlib
import itertools
import json
import os
import shutil
from collections import defaultdict
from contextlib import suppress
from pathlib import Path

from lampgrade.harness.support.files import write_file

EDITED = "edited"


class Publication:
    """Nothing changes until `commit`. Names are paths inside the folder. A log has the digest of each file we wrote."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._staging, self._log = folder, folder / ".staging", folder / ".written"
        self._written: dict[str, list[str]] = defaultdict(list)
        self._staged: list[str] = []
        self._removed: list[str] = []
        self._digests: dict[str, str] = {}
        self._notes: list[str] = []
        self._unknown = 0  # copies of files that the log does not have
        shutil.rmtree(self._staging, ignore_errors=True)
        with suppress(OSError):
            for line in self._log.read_bytes().splitlines():
                with suppress(ValueError, TypeError):
                    name, digest = json.loads(line)
                    self._written[name].append(digest)

    def knows(self, name: str) -> bool:
        return bool(self._written[name])

    def path(self, name: str) -> Path:
        """Where the file is that will be published."""
        return staged if (staged := self._staging / name).exists() else self._folder / name

    def put(self, name: str, content: str | bytes | None, keep_edits: bool = False, history: bool = False) -> None:
        """None removes the file. With `history`, the version that is replaced goes to history/.

        With `keep_edits`, an edited file stays as it is for as long as we have nothing new to put in it.
        """
        data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
        found = path.read_bytes() if (path := self._folder / name).is_file() else None
        if data is not None:
            self._digests[name] = _digest(data)
        if found == data:
            return
        if found is not None:
            is_edited = _digest(found) not in self._written[name]
            if is_edited and keep_edits and self._written[name][-1:] == [self._digests.get(name)]:
                self._notes.append(f"{name} was edited by hand, and is left so until that result changes")
                return
            if history:
                self._stage(self._free(f"history/{path.name}"), found)
            if is_edited and self.knows(name):
                self._stage(copy := self._free(f"{EDITED}/{name}"), found)
                advice = "to change a grade for good, use --adjustments"
                self._notes.append(f"{name} was edited by hand, and your version is kept as {copy}; {advice}")
            elif is_edited and not history:
                self._stage(self._free(f"{EDITED}/{name}"), found)
                self._unknown += 1
        if data is None:
            self._removed.append(name)
        else:
            self._stage(name, data)

    def commit(self) -> list[str]:
        """Gives notes for the staff.

        Even if the machine stops halfway, no file of the whole class is left beside results that it was not made from.
        """
        lines = "".join(json.dumps(pair) + "\n" for pair in self._digests.items())
        with self._log.open("a") as log:  # first, so that neither the old file nor the new one passes for an edit
            log.write(lines)
        copies = [name for name in self._staged if name not in self._digests]
        of_the_class = [name for name in self._staged if "/" not in name]
        self._move(copies)
        for name in (*of_the_class, *self._removed):
            (self._folder / name).unlink(missing_ok=True)
        self._move([name for name in self._staged if "/" in name and name in self._digests] + of_the_class)
        write_file(self._log, lines)
        shutil.rmtree(self._staging, ignore_errors=True)
        unknown = (
            f"nothing shows whether the files here were edited by hand, so {EDITED}/ has copies of {self._unknown}"
        )
        return [*self._notes, unknown] if self._unknown else self._notes

    def _stage(self, name: str, data: bytes) -> None:
        write_file(self._staging / name, data)
        self._staged.append(name)

    def _free(self, name: str) -> str:
        return str(numbered(self._folder / name).relative_to(self._folder))

    def _move(self, names: list[str]) -> None:
        for name in names:
            (self._folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.move(self._staging / name, self._folder / name)


def numbered(path: Path) -> Path:
    """The first of a.1.txt, a.2.txt and so on that does not exist."""
    copies = (path.with_name(f"{path.stem}.{n}{path.suffix}") for n in itertools.count(1))
    return next(copy for copy in copies if not os.path.exists(copy))


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
