"""The flags that a results folder remembers, so that a later run keeps every file in it current."""

import csv
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import msgspec
from msgspec.structs import replace

from lampgrade.harness.lms.roster import Roster, read_roster
from lampgrade.harness.publishing.adjustments import Decision, read_decisions
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_bytes, read_text, write_file
from lampgrade.harness.support.spreadsheet import TABLE_BYTES

_FILE = ".settings.json"
_FLAGS = ("roster", "column", "adjustments", "canvas_title", "layout")


class KeptFile(msgspec.Struct):
    path: str  # absolute
    data: bytes  # as it last was, in case it is deleted


class Remembered(msgspec.Struct, omit_defaults=True):
    assignment: str = ""  # its name
    assignment_file: str = ""
    cases: str = ""  # a digest of its groups, their points and the names of their cases
    roster: KeptFile | None = None
    column: str = ""
    adjustments: KeptFile | None = None
    canvas_title: str = ""
    layout: str = ""

    def is_for(self, other: "Remembered") -> bool:
        """An assignment may be edited, or moved. Two homeworks may have one name, that of assignment.yaml."""
        same_file = self.assignment_file == other.assignment_file
        return self.assignment == other.assignment and (same_file or self.cases == other.cases)

    def flags(self) -> list[str]:
        return [f"--{name.replace('_', '-')}" for name in _FLAGS if getattr(self, name)]

    def class_list(self) -> Roster | None:
        if not self.roster:
            return None
        return read_roster(_shown(self.roster), self.roster.data, self.assignment, self.column, self.canvas_title)

    def decisions(self) -> list[Decision]:
        return read_decisions(_shown(self.adjustments), self.adjustments.data) if self.adjustments else []

    def save(self, folder: Path) -> None:
        write_file(folder / _FILE, msgspec.json.encode(self))


def recall(folder: Path) -> Remembered | None:
    if not (folder / _FILE).exists():
        return None
    try:
        return msgspec.json.decode(read_bytes(folder / _FILE, 4 * TABLE_BYTES), type=Remembered)
    except msgspec.DecodeError as error:
        raise BadInput(f"{folder / _FILE}: is damaged ({error}); delete it, and give the flags again") from None


def title_in_canvas_csv(folder: Path) -> str:
    """The first release remembered nothing, but its canvas.csv shows the title that it was given."""
    with suppress(BadInput, csv.Error, IndexError):
        return next(csv.reader(read_text(folder / "canvas.csv", TABLE_BYTES).splitlines() or [""]))[5]
    return ""


def updated(earlier: Remembered, given: Mapping[str, str | None], notes: list[str]) -> Remembered:
    """`given` has each flag's value: None to go on as before, and "" to forget it. The files are read afresh."""
    changes: dict[str, object] = {name: given[name] for name in _FLAGS if given[name] is not None}
    if given["layout"] == "auto":
        changes["layout"] = ""
    if (given["roster"] == "" and given["column"] is None) or (
        given["canvas_title"] and given["column"] is None and _is_canvas(earlier)
    ):
        changes["column"] = ""
    for name in ("roster", "adjustments"):
        kept: KeptFile | None = getattr(earlier, name)
        if (path := given[name]) is not None:
            changes[name] = _read(path) if path else None
        elif kept and os.path.isfile(kept.path):
            changes[name] = _read(kept.path)
        elif kept:
            notes.append(f"{_shown(kept)} is gone, so --{name} uses the copy from the last run")
    settings = replace(earlier, **changes)
    if settings.column and not settings.roster:
        raise BadInput("--column names a column of the --roster, so give that too; for canvas.csv, use --canvas-title")
    if recalled := [flag for flag in settings.flags() if given[flag[2:].replace("-", "_")] is None]:
        notes.append(f"as in the last run: {', '.join(recalled)}")
    return settings


def _is_canvas(settings: Remembered) -> bool:
    roster = settings.class_list()
    return roster is not None and roster.system == "canvas"


def _read(path: str) -> KeptFile:
    return KeptFile(os.path.abspath(path).encode(errors="replace").decode(), read_bytes(Path(path), TABLE_BYTES))


def _shown(file: KeptFile) -> str:
    return min(file.path, os.path.relpath(file.path), key=len)
