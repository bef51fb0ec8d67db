"""After each run of `grade`, every file in the results folder is current, and nothing typed by hand is lost."""

import csv
import json
import resource
import shutil
import subprocess
import sys
import zipfile

import pytest
from commands import COMMAND, literals, scores, write
from submissions.handins import zipped

from lampgrade.harness.cli import main
from lampgrade.harness.ledger import classroom
from lampgrade.harness.ledger.store import read_result

pytestmark = pytest.mark.slow

RIGHT, HALF, WRONG = '#!/bin/sh\ncat "$1"\n', "#!/bin/sh\necho 1\n", "#!/bin/sh\necho 0\n"
EXPORT = """\
Student,ID,SIS Login ID,Section,Homework 3 (77),Homework 4 (78)
Points Possible,,,,20,50
"Ng, Al",1,al,A,,
"Li, Bo",2,bo,A,,
"Wu, Cy",3,cy,A,,
"""
ROSTER = ["--roster", "export.csv", "--column", "Homework 3"]
ADJUSTMENTS = "student,action,value,reason\nbo,add,2,A typo in the handout\n"


class Course:
    def __init__(self, folder, capsys):
        self.folder, self.out, self._capsys = folder, folder / "out", capsys
        write(folder / "export.csv", EXPORT)
        write(folder / "adjustments.csv", ADJUSTMENTS)
        self.assign()
        self.download({"ngal_1_11_run.sh": RIGHT, "libo_2_12_run.sh": HALF})

    def assign(self, name="hw3", points=10, numbers=(1, 2), **keys):
        write(self.folder / "suite.yaml", literals(*numbers))
        how = {"run": {"eval": "./run.sh {file}"}, "files": ["run.sh"]}
        groups = [{"name": "All", "points": points, "suites": ["suite.yaml"]}]
        write(self.folder / "hw.yaml", json.dumps({"name": name, "implementation": how, "groups": groups, **keys}))

    def download(self, files):
        shutil.rmtree(self.folder / "class", ignore_errors=True)
        for name, text in files.items():
            write(self.folder / "class" / name, text)

    def run(self, *arguments, status=0):
        assert main(arguments) == status
        return "".join(self._capsys.readouterr())

    def grade(self, *arguments, status=0):
        return self.run("grade", "hw.yaml", "class", "--out", "out", "--no-sandbox", "-j1", *arguments, status=status)

    def column(self, file, heading):
        return [row[heading] for row in csv.DictReader((self.out / file).read_text().splitlines())]

    def snapshot(self):
        return {path: path.read_bytes() for path in self.out.rglob("*") if path.is_file()}


@pytest.fixture
def course(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return Course(tmp_path, capsys)


@pytest.fixture
def break_grader(monkeypatch):
    """Workers are forked, so they have the fault too."""

    def fail(*_):
        raise RuntimeError("a fault of ours")

    return lambda: monkeypatch.setattr(classroom, "grade", fail)


def test_flags_are_remembered_and_every_file_follows_a_regrade(course):
    course.grade(*ROSTER, "--adjustments", "adjustments.csv")
    assert course.column("upload.csv", "Homework 3 (77)") == ["20", "20", "14", "0"]
    (course.folder / "export.csv").unlink()
    course.download({"libo_2_13_run.sh": WRONG, "wucy_3_14_run.sh": HALF})
    printed = course.grade()
    assert "as in the last run: --roster, --column, --adjustments" in printed and "export.csv is gone" in printed
    assert scores(course.out) == {"ngal_1": 10, "libo_2": 2, "wucy_3": 5}
    for file in ("upload.csv", "canvas.csv"):
        assert course.column(file, "Homework 3 (77)") == ["20", "20", "4", "10"]
    with zipfile.ZipFile(course.out / "feedback.zip") as archive:
        assert "A typo in the handout" in archive.read("libo_2_13_feedback.txt").decode()
    for name, file in {"csv": "gradebook.csv", "roster": "roster.csv", "canvas": "canvas.csv"}.items():
        assert course.run("report", "out", "--format", name) == (course.out / file).read_text()
    assert sorted(path.stem for path in course.out.glob("feedback/*")) == sorted(scores(course.out))

    course.grade("--roster", "", "--adjustments", "")
    assert not (course.out / "upload.csv").exists() and scores(course.out)["libo_2"] == 0


def test_the_canvas_title_is_remembered(course):
    course.download({"al/run.sh": HALF})
    course.grade("--canvas-title", "Homework 3 (77)")
    course.download({"al/run.sh": RIGHT})
    course.grade()
    assert course.column("canvas.csv", "Homework 3 (77)") == ["10", "10"]


def test_adjustments_and_deadlines_need_no_new_run_and_leave_no_trace(course):
    course.download({"HW_3_bo_attempt_2026-01-10-10-00-00_run.sh": RIGHT})
    course.grade()
    before = read_result(course.out / "results/bo.json")
    course.assign(due="2026-01-09 23:59 UTC", late={"per_day": "50%"})
    assert "0 graded, 1 unchanged" in course.grade("--adjustments", "adjustments.csv")
    assert scores(course.out) == {"bo": 7}
    write(course.folder / "adjustments.csv", ADJUSTMENTS.replace("add,2", "extend,1 day"))
    assert "0 graded, 1 unchanged" in course.grade()
    assert scores(course.out) == {"bo": 10}
    course.assign()
    course.grade("--adjustments", "")
    assert read_result(course.out / "results/bo.json") == before


def test_someone_who_joins_a_team_has_one_row(course):
    def export(*emails, script):
        submitters = [{":email": email} for email in emails]
        metadata = json.dumps({"submission_1": {":submitters": submitters}})
        course.download({"submission_metadata.yml": metadata, "submission_1/run.sh": script})

    export("a@x.edu", script=WRONG)
    course.grade()
    export("a@x.edu", "b@x.edu", script=RIGHT)
    course.grade()
    assert course.column("roster.csv", "score") == ["10", "10"] and scores(course.out) == {"a@x.edu+b@x.edu": 10}
    assert course.run("report", "out", "--format", "roster") == (course.out / "roster.csv").read_text()
    assert (course.out / "history/a@x.edu.1.json").exists() and not (course.out / "feedback/a@x.edu.txt").exists()


@pytest.mark.parametrize(
    "change",
    [
        lambda course: course.assign("hw4", 50),
        lambda course: course.assign(points=50),
        lambda course: course.assign(numbers=(1, 2, 3)),
        lambda course: course.download({"ngal_1_13_run.sh": WRONG, "libo_2_14_run.sh": WRONG}),
    ],
    ids=["another assignment", "other points", "other cases", "other files"],
)
def test_an_old_result_never_fills_in_for_a_fault_of_ours(course, break_grader, change):
    course.grade()
    change(course)
    break_grader()
    assert "earlier result stands" not in course.grade(status=2)
    assert scores(course.out) == {"ngal_1": None, "libo_2": None}
    assert "ngal" not in (course.out / "canvas.csv").read_text()
    assert "10 / 10" not in (course.out / "feedback/ngal_1.txt").read_text()
    assert json.loads((course.out / "history/ngal_1.1.json").read_bytes())["score"] == 10


def test_a_result_of_the_same_work_stands_through_a_fault_of_ours(course, break_grader):
    course.grade()
    break_grader()
    assert "the earlier result stands" in course.grade("--force", status=2)
    assert scores(course.out) == {"ngal_1": 10, "libo_2": 5}


def test_another_assignment_inherits_nothing(course):
    course.grade(*ROSTER, "--adjustments", "adjustments.csv")
    course.assign("hw4", 50)
    course.download({"libo_2_13_run.sh": HALF})
    assert "forgot its --roster, --column, --adjustments" in course.grade()
    assert scores(course.out) == {"libo_2": 25} and not (course.out / "upload.csv").exists()
    assert "ngal" not in course.run("report", "out")


def test_a_namesake_assignment_in_another_file_inherits_nothing_but_a_moved_one_does(course):
    course.grade(*ROSTER)
    for file, is_moved in (("moved.yaml", True), ("other.yaml", False)):
        course.assign(numbers=(1, 2) if is_moved else (1, 2, 3))
        (course.folder / "hw.yaml").rename(file)
        course.run("grade", file, "class", "--out", "out", "--no-sandbox")
        assert (course.out / "upload.csv").exists() == is_moved


def test_a_gradescope_autograder_takes_off_for_lateness(course):
    course.assign(due="2026-01-09 23:59 Europe/Berlin", late={"per_day": "10%"})
    course.run("gradescope", "hw.yaml", "--out", "autograder.zip")
    root = course.folder / "autograder"
    shutil.unpack_archive("autograder.zip", root / "source")
    write(root / "submission/run.sh", RIGHT)
    write(root / "submission_metadata.json", json.dumps({"created_at": "2026-01-10T15:30:00.5-08:00"}))
    for action in ("check", "grade"):
        subprocess.run([sys.executable, "-m", "lampgrade.harness.gradescope.autograder", action, root], check=True)
    shown = json.loads((root / "results/results.json").read_bytes())
    assert shown["score"] == 8 and "2 days late" in shown["output"]


def test_an_absent_students_result_is_no_grade_once_the_points_change(course):
    course.grade(*ROSTER)
    course.assign(points=50)
    course.download({"libo_2_12_run.sh": HALF})
    course.grade()
    assert course.column("upload.csv", "Homework 3 (77)") == ["20", "", "10", "0"]


def test_an_edit_by_hand_is_kept_and_said(course):
    assert "by hand" not in course.grade(*ROSTER) + course.grade()
    for name in ("gradebook.csv", "upload.csv", "feedback/ngal_1.txt", "feedback/libo_2.txt"):
        write(course.out / name, f"my {name}")
    printed = course.grade("--adjustments", "adjustments.csv")
    for copy in ("gradebook.1.csv", "upload.1.csv", "feedback/libo_2.1.txt"):
        assert (course.out / "edited" / copy).read_text() == f"my {copy.replace('.1', '')}" and copy in printed
    assert scores(course.out)["libo_2"] == 7
    with zipfile.ZipFile(course.out / "feedback.zip") as archive:
        assert archive.read("ngal_1_11_feedback.txt") == b"my feedback/ngal_1.txt"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--roster", "export.csv"], "give one of these as --column"),
        (["--roster", "nowhere.csv"], "nowhere.csv: cannot be read"),
        (["--roster", "out/roster.csv"], "writes a file of this name"),
        (["--column", "x"], "--roster"),
        (["--adjustments", "export.csv"], "expected the headings student,action,value,reason"),
        (["--layout", "moodle"], "fits none"),
    ],
)
def test_a_bad_flag_changes_nothing(course, arguments, message):
    course.grade()
    before = course.snapshot()
    assert message in course.grade(*arguments, status=2)
    assert course.snapshot() == before


def test_a_penalty_needs_a_deadline(course):
    course.assign(late={"per_day": "10%"})
    assert "`late` needs a `due`" in course.grade(status=2) and not course.out.exists()


def test_untidy_hand_ins_get_their_points(course):
    crlf = RIGHT.replace("\n", "\r\n").encode()
    course.download({"team_1_501_9001_run.sh": RIGHT, "al_502_9002_run (1).sh": RIGHT, "bo_503_9003_run.sh": crlf})
    course.grade()
    assert scores(course.out) == {"team_1_501": 10, "al_502": 10, "bo_503": 10}


def test_grading_under_a_limit_on_address_space(course):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (2_000_000 * 1024,) * 2)

    for arguments in (["grade", "hw.yaml", "class", "--out", "out", *ROSTER], ["report", "out"]):
        subprocess.run([*COMMAND, *arguments], preexec_fn=cap, check=True, capture_output=True)
    assert scores(course.out) == {"ngal_1": 10, "libo_2": 5, "cy": 0}


def test_a_zero_of_another_homework_with_the_same_name_and_points_is_not_carried_over(course):
    course.download({"ngal_1_11_notes.txt": "", "libo_2_12_run.sh": HALF})
    course.grade()
    course.assign(numbers=(1, 3))
    (course.folder / "hw.yaml").rename(course.folder / "hw4.yaml")
    course.download({"libo_2_13_run.sh": RIGHT})
    course.run("grade", "hw4.yaml", "class", "--out", "out", "--no-sandbox", "-j1")
    assert scores(course.out) == {"libo_2": 10}


def test_a_corrected_layout_leaves_no_second_row(course):
    course.download({"ngal_1_11_hw.zip": zipped({"run.sh": RIGHT}), "libo_2_12_hw.zip": zipped({"run.sh": HALF})})
    course.grade("--layout", "plain")
    assert "are now read as ngal_1" in course.grade("--layout", "canvas")
    assert scores(course.out) == {"ngal_1": 10, "libo_2": 5}


def test_a_match_is_in_doubt_once_the_person_has_a_newer_hand_in(course):
    write(course.folder / "adjustments.csv", "student,action,value,reason\nbo,match,team_7_1,Partners\n")
    course.download({"team_7_1_11_run.sh": HALF})
    course.grade(*ROSTER, "--adjustments", "adjustments.csv")
    assert course.column("upload.csv", "Homework 3 (77)")[1:3] == ["10", "10"]
    course.download({"team_7_2_12_run.sh": RIGHT})
    assert "also has the hand-in team_7_2" in course.grade()
    assert course.column("upload.csv", "Homework 3 (77)")[2] == ""


def test_an_older_download_says_that_it_replaces_a_newer_hand_in(course):
    course.download({f"hw_{name}_attempt_2026-01-09-10-00-00_run.sh": RIGHT for name in ("al", "bo")})
    assert "newer one" not in course.grade()
    course.download({f"hw_{name}_attempt_2026-01-08-10-00-00_run.sh": HALF for name in ("al", "bo")})
    assert "al's hand-in of 2026-01-08 10:00:00 takes the place of a newer one" in course.grade()
