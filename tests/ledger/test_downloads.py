"""From an LMS's zip to grades, with one command."""

import csv
import zipfile

import pytest
from classes import assignment
from commands import lampgrade, scores, stream

pytestmark = pytest.mark.slow

RIGHT, WRONG = stream(), stream("if program == '2': program = '0'")
METADATA = """\
submission_1:
  :submitters:
  - {":name": Example A, ":email": a@example.edu, ":sid": "007"}
  - {":name": Example B, ":email": b@example.edu}
submission_2:
  :submitters:
  - {":name": Example C, ":email": c@example.edu}
"""
DOWNLOADS = {
    "gradescope": (
        {
            "assignment_9_export/submission_metadata.yml": METADATA,
            "assignment_9_export/submission_1/hw/main.py": RIGHT,
            "assignment_9_export/submission_2/main.py": WRONG,
        },
        {"a@example.edu+b@example.edu": 10, "c@example.edu": 8},
    ),
    "canvas": (
        {"examplea_11_500_main.py": WRONG, "examplea_11_501_main-1.py": RIGHT, "exampleb_LATE_12_502_main.py": WRONG},
        {"examplea_11": 10, "exampleb_12": 8},
    ),
    "blackboard": (
        {
            "HW_3_1234_attempt_2026-01-08-10-00-00_main.py": WRONG,
            "HW_3_1234_attempt_2026-01-09-10-00-00_main.py": RIGHT,
            "HW_3_1235_attempt_2026-01-09-10-00-00_main.py": WRONG,
        },
        {"1234": 10, "1235": 8},
    ),
    "brightspace": (
        {"31-7 - Example A - May 8, 2025 1224 PM/main.py": RIGHT, "index.html": ""},
        {"Example A_31": 10},
    ),
    "moodle": (
        {"Example A_21_assignsubmission_file_/main.py": RIGHT, "Example A_22_assignsubmission_file_/notes.txt": ""},
        {"Example A_21": 10, "Example A_22": 0},
    ),
}


@pytest.mark.parametrize("lms", DOWNLOADS)
def test_a_download_is_graded_unaided(tmp_path, lms):
    members, expected = DOWNLOADS[lms]
    with zipfile.ZipFile(tmp_path / "download.zip", "w") as download:
        for name, text in members.items():
            download.writestr(name, text)
    done = lampgrade("grade", assignment(tmp_path, files=["main.py"]), "download.zip", "--out", "out", cwd=tmp_path)
    assert (done.returncode, scores(tmp_path / "out")) == (0, expected)
    people = list(csv.DictReader((tmp_path / "out/roster.csv").read_text().splitlines()))
    if lms == "gradescope":
        assert [(person["sid"], person["score"]) for person in people] == [("007", "10"), ("", "10"), ("", "8")]
    if lms == "canvas":
        rows = list(csv.DictReader((tmp_path / "out/canvas.csv").read_text().splitlines()))
        assert [(row["ID"], row["hw"]) for row in rows[-2:]] == [("11", "10"), ("12", "8")]
        assert "graded, late" in done.stdout
