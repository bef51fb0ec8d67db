"""Takes made-up raw scores along the way back to the LMS, with no program run."""

import csv
import hashlib
import io
from datetime import datetime, timezone
from pathlib import Path

from lampgrade.harness.lms.systems import read_roster
from lampgrade.harness.loading.assignment_spec import AssignmentSpec
from lampgrade.harness.loading.validation import validate
from lampgrade.harness.publishing.adjustments import read_decisions
from lampgrade.harness.publishing.grades import Gradebook
from lampgrade.harness.publishing.hand_ins import HandIn
from lampgrade.harness.publishing.late_policy import read_late_policy
from lampgrade.harness.publishing.upload import upload
from lampgrade.harness.support.yaml_tree import Document
from lampgrade.reports import gradebook
from lampgrade.reports.class_rows import ClassRow
from lampgrade.reports.record import FORMAT, Person, Result, Student


def policy(text):
    document = Document(Path("hw.yaml"), f"{text}\nimplementation: {{run: x}}\ngroups: []")
    return read_late_policy(document, validate(document, AssignmentSpec))


def on_canvas(name, user, **fields):
    return Student(f"{name}_{user}", (Person(name, lms_id=str(user)),), source="canvas", **fields)


def on_moodle(name, participant):
    return Student(f"{name}_{participant}", (Person(name, lms_id=str(participant)),), source="moodle")


def on_gradescope(*people, submitted=""):
    people = tuple(Person(email=one) if isinstance(one, str) else one for one in people)
    return Student("+".join(one.email or one.name for one in people), people, submitted=submitted, source="gradescope")


NOW = datetime(2026, 6, 1, tzinfo=timezone.utc)


def hand_in(student, seen=1, **fields):
    return HandIn(student, hashlib.sha256(ascii((student, seen)).encode()).hexdigest(), seen=seen, **fields)


class Published:
    """`scores` are out of 10, by student or by hand-in. None is a fault of ours, and a text is a compiler's error.

    `stored` are those of an earlier download, and `after` is an earlier run into the same folder.
    """

    def __init__(self, scores, roster=None, column="", adjustments="", late="", stored=None, best=False, after=None):
        data = roster.encode() if isinstance(roster, str) else roster
        self.roster = read_roster("roster.csv", data, "hw3", column) if roster else None
        decisions = read_decisions("adjustments.csv", f"student,action,value,reason\n{adjustments}".encode())
        scores = {
            one if isinstance(one, HandIn) else hand_in(one, seen): score
            for seen, download in enumerate((stored or {}, scores), 1)
            for one, score in download.items()
        }

        def raw(one):
            score = scores[one] if one else 0
            if isinstance(score, str):
                return Result(FORMAT, 0, 10, [], name="hw3", status="build-failed", problem=f"`make` failed:\n{score}")
            status = "internal" if score is None else "graded" if one else "missing"
            return Result(FORMAT, score or 0, 10, [], name="hw3", status=status)

        earlier = after.remembered if after else {}
        book = Gradebook(list(scores), self.roster, decisions, policy(late), best)
        rows = book.rows("hw3", raw, lambda *_: [], earlier, NOW)
        self.listed_times = book.listed_times()
        self.results = {row.student.id: row.marked(raw(row.hand_in)) for row in rows}
        self.table = list(csv.DictReader(io.StringIO(book.table(rows))))
        self.class_rows = [ClassRow.of(result) for result in self.results.values()]
        self.people = list(csv.DictReader(io.StringIO(gradebook.roster(self.results.values()))))
        self.held = list(csv.DictReader(io.StringIO(gradebook.held(self.class_rows))))
        (self.upload, notes), self.remembered = (
            upload(self.roster, self.class_rows, earlier) if roster else (("", []), {})
        )
        self.notes = "\n".join([*notes, *(note for row in self.class_rows for note in row.remarks)])

    @property
    def doubts(self):
        return {row["student"]: row["doubt"] for row in self.held}

    @property
    def cells(self):
        """Our column of upload.csv, below the header."""
        delimiter = ";" if ";" in self.upload.partition("\n")[0] else ","
        rows = list(csv.reader(io.StringIO(self.upload), delimiter=delimiter))
        return [row[self.roster.column.place] for row in rows[1:]]

    def each(self, column):
        return [person[column] for person in self.people]
