"""Takes made-up raw scores along the way back to the LMS, with no program run."""

import csv
import io
from pathlib import Path

from lampgrade.harness.lms.roster import read_roster
from lampgrade.harness.loading.assignment_spec import AssignmentSpec
from lampgrade.harness.loading.validation import validate
from lampgrade.harness.publishing.adjustments import read_decisions
from lampgrade.harness.publishing.late_policy import read_late_policy
from lampgrade.harness.publishing.marking import check_extensions, marked
from lampgrade.harness.publishing.matching import match_hand_ins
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


class Published:
    """`scores` are out of 10, by student, with None for a fault of ours."""

    def __init__(self, scores, roster=None, column="", adjustments="", late="", stored=None):
        data = roster.encode() if isinstance(roster, str) else roster
        self.roster = read_roster("roster.csv", data, "hw3", column) if roster else None
        decisions = read_decisions("adjustments.csv", f"student,action,value,reason\n{adjustments}".encode())
        check_extensions(decisions, policy(late))
        matching = match_hand_ins(list(scores), list(stored or {}), self.roster, decisions)
        self.results = {}
        for student, score in {**scores, **(stored or {}), **dict.fromkeys(matching.absent, 0)}.items():
            status = "internal" if score is None else "missing" if student.source == "roster" else "graded"
            raw = Result(FORMAT, score or 0, 10, [], name="hw3", student=student, status=status)
            if student.id in matching.terms:
                self.results[student.id] = marked(raw, matching.terms[student.id], policy(late))
        self.class_rows = [ClassRow.of(result) for result in self.results.values()]
        self.people = list(csv.DictReader(io.StringIO(gradebook.roster(self.results.values()))))
        self.upload, notes = upload(self.roster, self.class_rows) if roster else ("", [])
        self.notes = "\n".join([*matching.notes, *notes, *(note for row in self.class_rows for note in row.remarks)])

    @property
    def cells(self):
        """Our column of upload.csv, below the header."""
        delimiter = ";" if ";" in self.upload.partition("\n")[0] else ","
        rows = list(csv.reader(io.StringIO(self.upload), delimiter=delimiter))
        return [row[self.roster.column.place] for row in rows[1:]]

    def each(self, column):
        return [person[column] for person in self.people]
