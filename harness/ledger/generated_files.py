"""Writes the files of a results folder, and never loses an edit that someone made to one by hand."""

import hashlib
import itertools
import json
import os
from contextlib import suppress
from pathlib import Path

from lampgrade.harness.support.files import write_file

EDITED = "edited"


class GeneratedFiles:
    """Names are paths inside the folder. A log has the digest of each file as we last wrote it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._log = folder / ".written"
        self._digests: dict[str, list[str]] = {}
        self._copies: dict[bool, list[str]] = {True: [], False: []}  # by whether the file was surely edited
        self._left: list[str] = []
        with suppress(OSError):
            for line in self._log.read_bytes().splitlines():
                with suppress(ValueError, TypeError):
                    name, digest = json.loads(line)
                    self._digests.setdefault(name, []).append(digest)

    def knows(self, name: str) -> bool:
        return name in self._digests

    def adopt(self, name: str) -> None:
        """Takes a file for our own as it stands, because a copy of it is kept elsewhere."""
        self._digests.setdefault(name, []).append(_digest(self._read(name) or b""))

    def write(self, name: str, content: str | bytes, keep_edits: bool = False) -> None:
        """With `keep_edits`, an edited file stays as it is for as long as we have nothing new to put in it."""
        data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
        found, digest = self._read(name), _digest(data)
        is_new = digest not in self._digests.get(name, [])[-1:]
        if found not in (None, data) and keep_edits and not is_new and self._is_edited(name, found):
            self._left.append(name)
            return
        if found != data:
            self._rescue(name, found)
        if is_new:  # noted first, so that after a kill neither the old file nor the new one passes for an edit
            self._digests.setdefault(name, []).append(digest)
            with self._log.open("a") as log:
                log.write(json.dumps([name, digest]) + "\n")
        if found != data:
            write_file(self.folder / name, data)

    def remove(self, name: str) -> None:
        self._rescue(name, self._read(name))
        (self.folder / name).unlink(missing_ok=True)

    def finish(self) -> list[str]:
        """Shortens the log, and gives the notes for the staff."""
        kept = [(name, digests[-1]) for name, digests in self._digests.items() if (self.folder / name).exists()]
        write_file(self._log, "".join(json.dumps(pair) + "\n" for pair in kept))
        notes = [f"{copy}; to change a grade for good, use --adjustments" for copy in self._copies[True]]
        if unknown := self._copies[False]:
            notes.append(
                f"nothing shows whether the files here were edited by hand, so {EDITED}/ has copies of {len(unknown)}"
            )
        return notes + [f"{name} was edited by hand, and is left so until that result changes" for name in self._left]

    def _read(self, name: str) -> bytes | None:
        path = self.folder / name
        return path.read_bytes() if path.is_file() else None

    def _is_edited(self, name: str, found: bytes | None) -> bool:
        return found is not None and _digest(found) not in self._digests.get(name, ())

    def _rescue(self, name: str, found: bytes | None) -> None:
        if found is not None and self._is_edited(name, found):
            copy = numbered(self.folder / EDITED / name)
            write_file(copy, found)
            shown = copy.relative_to(self.folder)
            self._copies[self.knows(name)].append(f"{name} was edited by hand, and your version is kept as {shown}")


def numbered(path: Path) -> Path:
    """The first of a.1.txt, a.2.txt and so on that does not exist."""
    copies = (path.with_name(f"{path.stem}.{n}{path.suffix}") for n in itertools.count(1))
    return next(copy for copy in copies if not os.path.exists(copy))


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
