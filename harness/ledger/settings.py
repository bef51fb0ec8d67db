"""What a results folder remembers beside its hand-ins: which assignment it is of, and the flags of the last run."""

import hashlib
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Literal

import msgspec
from msgspec.structs import replace

from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.ledger.folder import published_results
from lampgrade.harness.lms.roster import Roster
from lampgrade.harness.lms.systems import CANVAS, read_roster
from lampgrade.harness.publishing.adjustments import Decision, read_decisions
from lampgrade.harness.publishing.cells import Cell
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_bytes, write_file
from lampgrade.harness.support.spreadsheet import TABLE_BYTES

_FILE = ".settings.json"
_FLAGS = ("roster", "column", "adjustments", "canvas_title", "layout")

#: Each flag's value: None to go on as before, and "" to forget it.
Flags = Mapping[str, str | None]


class KeptFile(msgspec.Struct):
    path: str  # absolute
    data: bytes  # as it last was, in case it is deleted


class Settings(msgspec.Struct, omit_defaults=True):
    assignment: str = ""  # its name
    assignment_file: str = ""
    from_here: str = ""  # the same path from the results folder, which holds when both are moved
    cases: str = ""  # a digest of its groups, their points and the names of their cases
    roster: KeptFile | None = None
    column: str = ""
    adjustments: KeptFile | None = None
    canvas_title: str = ""
    layout: str = ""
    last_column: str = ""  # the one that was filled, which may no longer be empty, or have the assignment's name
    cells: dict[str, Cell] = {}

    @classmethod
    def of(cls, assignment: Assignment, out: Path) -> "Settings":
        groups = [(one.spec.name, one.spec.points, [case.key for case in one.cases]) for one in assignment.groups]
        file = assignment.sources[0]
        return cls(assignment.name, _storable(file), _storable(os.path.relpath(file, out)), _digest(groups))

    def flags(self, given: Flags) -> list[str]:
        """Those that it remembers, and that were not given."""
        return [f"--{name.replace('_', '-')}" for name in _FLAGS if getattr(self, name) and given[name] is None]

    def read_roster(self) -> Roster | None:
        if not self.roster:
            return None
        name, data = _shown(self.roster), self.roster.data
        if self.last_column and not self.column:
            with suppress(BadInput):
                roster = read_roster(name, data, self.assignment, self.last_column)
                if roster.column.place < len(roster.sheet.header):
                    return roster
        return read_roster(name, data, self.assignment, self.column, self.canvas_title)

    def decisions(self) -> list[Decision]:
        return read_decisions(_shown(self.adjustments), self.adjustments.data) if self.adjustments else []

    def tables(self) -> list[Path]:
        return [Path(file.path) for file in (self.roster, self.adjustments) if file and os.path.isfile(file.path)]

    def save(self, out: Path) -> None:
        write_file(out / _FILE, msgspec.json.encode(self))


def recall(out: Path) -> Settings | None:
    """For a folder that has only results, what those show. None for one that has never been graded into."""
    if not (out / _FILE).exists():
        if not (result := max(published_results(out), key=lambda one: bool(one.cases), default=None)):
            return None
        groups = [
            (one.name, one.max_score, [case.key for case in result.cases if case.group == one.name])
            for one in result.groups
        ]
        return Settings(result.name, cases=_digest(groups))
    try:
        return msgspec.json.decode(read_bytes(out / _FILE, 4 * TABLE_BYTES), type=Settings)
    except msgspec.DecodeError as error:
        raise BadInput(f"{out / _FILE}: is damaged ({error}); delete it, and give the flags again") from None


def compare(earlier: Settings, assignment: Assignment, out: Path) -> Literal["same", "other", "unclear"]:
    """Whether the folder is of this homework, which may have been renamed, moved or edited, or of another."""
    now, result = Settings.of(assignment, out), next(published_results(out), None)
    same_file = earlier.assignment_file in ("", now.assignment_file) or earlier.from_here == now.from_here
    if not earlier.from_here and not os.path.exists(earlier.assignment_file):  # moved, under a release that kept less
        same_file |= os.path.basename(earlier.assignment_file) == os.path.basename(now.assignment_file)
    same_name, same_cases = earlier.assignment == now.assignment, earlier.cases == now.cases
    if same_name + same_file + same_cases >= 2:
        return "same"
    signs = same_file or same_cases or (same_name and now.assignment != "assignment")  # the name of any assignment.yaml
    points = [(group.spec.name, group.spec.points) for group in assignment.groups]
    same_points = not result or points == [(group.name, group.max_score) for group in result.groups]
    return "unclear" if signs and same_points else "other"


def updated(earlier: Settings, now: Settings, given: Flags, notes: list[str]) -> Settings:
    """The flags that were given, over the earlier ones. The files are read afresh."""
    changes: dict[str, object] = {name: given[name] for name in _FLAGS if given[name] is not None}
    changes |= {name: getattr(now, name) for name in ("assignment", "assignment_file", "from_here", "cases")}
    if given["layout"] == "auto":
        changes["layout"] = ""
    if given["column"] is not None:
        changes["last_column"] = ""
    elif given["roster"] == "" or (given["canvas_title"] and (old := earlier.read_roster()) and old.system is CANVAS):
        changes["column"] = changes["last_column"] = ""
    for name in ("roster", "adjustments"):
        kept: KeptFile | None = getattr(earlier, name)
        if (path := given[name]) is not None:
            changes[name] = _read(path) if path else None
        elif kept and (path := _found_again(kept, earlier, now)):
            changes[name] = _read(path)
        elif kept:
            notes.append(f"{_shown(kept)} is gone, so --{name} uses the copy from the last run")
    settings = replace(earlier, **changes)
    if settings.column and not settings.roster:
        raise BadInput("--column names a column of the --roster, so give that too; for canvas.csv, use --canvas-title")
    if recalled := settings.flags(given):
        notes.append(f"as in the last run: {', '.join(recalled)}")
    return settings


def _found_again(kept: KeptFile, earlier: Settings, now: Settings) -> str | None:
    """A course's folder may have been moved or copied. The file that went with the assignment is then the one."""
    beside = os.path.relpath(kept.path, os.path.dirname(earlier.assignment_file))
    return next(filter(os.path.isfile, (os.path.join(os.path.dirname(now.assignment_file), beside), kept.path)), None)


def _read(path: str) -> KeptFile:
    return KeptFile(_storable(os.path.abspath(path)), read_bytes(Path(path), TABLE_BYTES))


def _storable(path: str | Path) -> str:
    return str(path).encode(errors="replace").decode()


def _shown(file: KeptFile) -> str:
    return min(file.path, os.path.relpath(file.path), key=len)


def _digest(groups: object) -> str:
    return hashlib.sha256(ascii(groups).encode()).hexdigest()
