"""A class, a student's place in it, and a student's files."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lampgrade.harness.submissions.entries import Entry
from lampgrade.harness.submissions.paths import Parts
from lampgrade.reports.record import Student


class File(NamedTuple):
    data: bytes
    executable: bool


#: By relative POSIX path. No path leaves its folder, and none is the folder of another.
Files = dict[str, File]

#: Undoes an LMS's renaming of uploads. It takes the entries, the paths that are expected, and a list for notes.
NameRestorer = Callable[[Sequence[Entry], Sequence[Parts], list[str]], list[Entry]]


@dataclass(frozen=True)
class Submission:
    """Says where a student's files are. It is good for as long as the source and the `work` folder stay in place."""

    student: Student
    origin: str  # its name in the download
    entries: tuple[Entry, ...] = field(default=(), repr=False, compare=False)
    notes: tuple[str, ...] = ()
    title: str = ""  # of the assignment, where the download's names have one
    doubt: str = ""  # why the download leaves it unclear whose this is, or what it holds
    restore_names: NameRestorer | None = field(default=None, repr=False, compare=False)


@dataclass(frozen=True)
class Download:
    submissions: list[Submission]  # sorted by `student.id`
    notes: list[str]  # what the staff must know about the download as a whole
