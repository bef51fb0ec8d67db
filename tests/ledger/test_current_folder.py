"""After each run of `grade`, every file in the results folder is current, and nothing typed by hand is lost."""

import csv
import json
import os
import re
import resource
import shutil
import subprocess
import sys
import zipfile

import pytest
from commands import COMMAND, literals, scores, write
from submissions.handins import zipped

from lampgrade.harness.cli import main
from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.ledger import raw_results
from lampgrade.harness.ledger.folder import read_result
from lampgrade.reports import html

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

    return lambda: monkeypatch.setattr(raw_results, "grade", fail)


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


def test_a_folder_is_of_the_same_homework_through_any_change_if_the_download_is(course):
    course.grade(*ROSTER, "--adjustments", "adjustments.csv")
    course.assign("Third homework", 20, numbers=(1, 2, 3, 4))
    (course.folder / "hw.yaml").rename("moved.yaml")
    course.run("grade", "moved.yaml", "class", "--out", "out", "--no-sandbox", "-j1")
    assert course.column("upload.csv", "Homework 3 (77)") == ["20", "20", "7", "0"]


def test_a_new_name_needs_no_new_run_and_keeps_the_column(course):
    course.assign("Homework 3")
    course.grade("--roster", "export.csv")
    course.assign("Interpreters")
    assert "0 graded, 2 unchanged" in course.grade()
    assert course.column("upload.csv", "Homework 3 (77)") == ["20", "20", "10", "0"]
    assert "on Interpreters" in (course.out / "feedback/ngal_1.txt").read_text()


def test_a_copied_course_reads_its_own_files_and_has_every_hand_in(course, tmp_path_factory, monkeypatch):
    course.grade(*ROSTER, "--adjustments", "adjustments.csv")
    course.folder = shutil.copytree(course.folder, tmp_path_factory.mktemp("elsewhere") / "copy")
    course.out = course.folder / "out"
    monkeypatch.chdir(course.folder)
    write(course.folder / "adjustments.csv", ADJUSTMENTS.replace("add,2", "add,3"))
    course.assign(numbers=(1, 2, 3, 4))
    course.download({"wucy_3_14_run.sh": RIGHT})
    course.grade()
    assert scores(course.out) == {"ngal_1": 10, "libo_2": 5.5, "wucy_3": 10}


def test_a_pattern_means_the_same_files_to_the_assignment_as_to_a_hand_in(course):
    course.assign(implementation={"run": "sh run.sh {file}", "files": ["*.sh", "lib/**/*.ml"]})
    hands_in = load_assignment("hw.yaml").hands_in
    assert list(map(hands_in, ["run.sh", "staff/run.sh", "lib/a.ml", "lib/b/c/a.ml"])) == [True, False, True, True]


def test_a_file_that_is_asked_for_later_was_kept(course):
    course.download({"al/run.sh": "#!/bin/sh\nsh helper.sh $1\n", "al/helper.sh": RIGHT})
    course.grade()
    shutil.rmtree(course.folder / "class")
    course.assign(implementation={"run": {"eval": "./run.sh {file}"}, "files": ["*.sh"]})
    course.run("grade", "hw.yaml", "--out", "out", "--no-sandbox", "-j1")
    assert scores(course.out) == {"al": 10}
    assert "holds no hand-ins" in course.run("grade", "hw.yaml", "--out", "new", status=2)


def test_a_huge_file_that_nobody_wants_is_not_kept_and_costs_nothing(course):
    course.download({"al/run.sh": RIGHT, "al/data.bin": "", "bo/run.sh": ""})
    for name in ("al/data.bin", "bo/run.sh"):
        os.truncate(course.folder / "class" / name, 60_000_000)
    assert "limit of 50 MB" in course.grade()
    assert scores(course.out) == {"al": 10, "bo": 0} and course.column("held.csv", "doubt") == ["refused"]
    assert sum(map(len, course.snapshot().values())) < 1_000_000


@pytest.mark.parametrize(("last", "held"), [({"notes.pdf": ""}, ["attempt"]), ({"run.sh": HALF}, [])])
def test_a_last_attempt_that_lacks_the_files_is_held(course, last, held):
    files = {f"hw3_al_attempt_2026-01-09-11-00-00_{name}": text for name, text in last.items()}
    course.download({"hw3_al_attempt_2026-01-09-10-00-00_run.sh": RIGHT, **files})
    course.grade()
    assert course.column("held.csv", "doubt") == held
    write(
        course.folder / "adjustments.csv", "\n".join([ADJUSTMENTS.split()[0], *course.column("held.csv", "settled_by")])
    )
    assert course.grade("--adjustments", "adjustments.csv").endswith("0 grades held.\n")
    assert scores(course.out) == {"al": 10 if held else 5}


def test_old_folders_that_come_after_new_ones_are_held(course):
    course.download({"al/run.sh": RIGHT})
    course.grade(*ROSTER)
    course.download({"al/run.sh": WRONG})
    os.utime(course.folder / "class/al/run.sh", (1e9, 1e9))
    assert "1 grade held" in course.grade().splitlines()[-1]
    assert course.column("upload.csv", "Homework 3 (77)")[1] == "" and scores(course.out)["al"] == 10


def test_a_download_that_was_a_mistake_can_be_ignored(course):
    course.grade()
    course.download({"ngal_1_21_run.sh": WRONG, "wucy_3_22_run.sh": WRONG})
    course.grade()
    write(
        course.folder / "adjustments.csv",
        f"{ADJUSTMENTS.split()[0]}\n{course.column('hand-ins.csv', 'download')[-1]},ignore,,hw4",
    )
    course.grade("--adjustments", "adjustments.csv")
    assert scores(course.out) == {"ngal_1": 10, "libo_2": 5}


def test_a_moodle_worksheet_and_download_of_different_days_are_held_until_they_agree(course):
    def export(day):
        header = "Identifier,Grade,Maximum grade,Last modified (submission)"
        write(course.folder / "export.csv", f"{header}\nParticipant 1,,10,{day} January 2026 9:00\n")
        course.grade("--roster", "export.csv")
        return course.column("upload.csv", "Grade")[0]

    course.assign(due="2026-01-09 23:59 UTC", late={"per_day": "10%"})
    course.download({"Al_1_assignsubmission_file/run.sh": HALF})
    assert (export(9), export(10)) == ("5", "")
    course.download({"Al_1_assignsubmission_file/run.sh": RIGHT})
    assert (export(9), export(10)) == ("", "9")


def test_a_run_that_fails_while_publishing_changes_no_published_file(course, monkeypatch):
    def published():
        return {path: data for path, data in course.snapshot().items() if not re.search(r"out/(\.|ledger)", str(path))}

    def no_room(*_):
        raise OSError("No space left on device")

    course.grade(*ROSTER)
    before = published()
    course.assign(points=50)
    monkeypatch.setattr(html, "report", no_room)
    course.grade(status=2)
    assert published() == before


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


def test_a_student_of_an_earlier_download_is_regraded_too(course):
    course.grade(*ROSTER)
    course.assign(points=50, numbers=(1, 3, 4, 5))
    course.download({"libo_2_12_run.sh": HALF})
    course.grade()
    assert (
        course.column("upload.csv", "Homework 3 (77)") == ["20", "20", "5", "0"] and scores(course.out)["ngal_1"] == 50
    )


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


def test_what_may_be_another_homework_is_refused_until_the_staff_say(course):
    course.download({"ngal_1_11_notes.txt": "", "libo_2_12_run.sh": HALF})
    course.grade()
    course.assign(numbers=(1, 3))
    (course.folder / "hw.yaml").rename(course.folder / "hw4.yaml")
    course.download({"libo_2_13_run.sh": RIGHT})
    before, command = course.snapshot(), ["grade", "hw4.yaml", "--out", "out", "--no-sandbox", "-j1"]
    assert "give another --out" in course.run(*command, "class", status=2) and course.snapshot() == before
    course.run(*command)
    course.run(*command, "class")
    assert scores(course.out) == {"ngal_1": 0, "libo_2": 10}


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
    assert "seem to be theirs" in course.grade()
    assert course.column("upload.csv", "Homework 3 (77)")[2] == ""


def test_an_older_download_never_replaces_a_newer_hand_in(course):
    course.download({f"hw_{name}_attempt_2026-01-09-10-00-00_run.sh": RIGHT for name in ("al", "bo")})
    course.grade()
    course.download({f"hw_{name}_attempt_2026-01-08-10-00-00_run.sh": HALF for name in ("al", "bo")})
    assert "0 graded, 2 unchanged" in course.grade() and scores(course.out) == {"al": 10, "bo": 10}
