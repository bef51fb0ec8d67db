"""The results folders that earlier releases wrote must open, render and regrade."""

import csv
import json
import shutil
from pathlib import Path

import pytest
from commands import ROOT, lampgrade, scores, write

from lampgrade.harness.cli import main
from lampgrade.harness.cli.renderers import FORMATS

FROZEN = ROOT / "tests/fixtures/release_451fefa"
SCORES = {"examplebackwards_502": 5, "examplebroken_503": 0, "exampleempty_504": 0, "exampleright_501": 10}
OF_ONE_RESULT = ("rules", "json", "feedback", "failures", "gradescope")


@pytest.fixture
def report(tmp_path):
    def report(source, *arguments):
        assert main(["report", str(FROZEN / source), "--out", str(tmp_path / "report"), *arguments]) == 0
        return (tmp_path / "report").read_text(encoding="utf-8")

    return report


@pytest.mark.parametrize("file", sorted(FROZEN.glob("results/[hr]*/*.json")), ids=lambda file: file.name)
def test_each_result_opens_whole(report, file):
    def read(text):
        """A field at its default may be left out."""
        defaults = (("visibility", "visible"), ("status", "graded"), ("seconds", 0))
        return json.loads(text, object_pairs_hook=lambda pairs: dict(pair for pair in pairs if pair not in defaults))

    assert read(report(file, "--format", "json")) == read(file.read_bytes())


@pytest.mark.parametrize("name", [name for name in FORMATS if name not in OF_ONE_RESULT])
def test_the_class_renders(report, name):
    text = report("results", "--format", name)
    assert all(student.split("_")[0] in text for student in SCORES)


def test_one_student_renders(report):
    file = "results/results/examplebackwards_502.json"
    assert "Score: 5 / 10" in report(file, "--format", "feedback")
    assert json.loads(report(file, "--format", "gradescope"))["score"] == 5
    assert "9 - 2 - 3" in report(file, "--format", "failures")
    assert "Arith" in report(file, "--format", "rules")


def test_the_gradebooks_keep_their_columns_and_values(report):
    def frozen(name):
        return (FROZEN / "results" / name).read_text()

    assert report("results", "--format", "csv") == frozen("gradebook.csv")
    assert report("results", "--format", "canvas", "--canvas-title", "hw1 (77)") == frozen("canvas.csv")
    rows = zip(report("results", "--format", "roster").splitlines(), frozen("roster.csv").splitlines(), strict=True)
    assert all(f"{new},".startswith(f"{old},") for new, old in rows)


@pytest.mark.slow
def test_a_copy_regrades(tmp_path):
    copy = shutil.copytree(FROZEN, tmp_path / "copy")
    (copy / "submissions/examplebackwards_LATE_502_9002_main.py").unlink()
    done = lampgrade("grade", "assignment.yaml", "submissions", "--out", "results", "--force", cwd=copy)
    assert (done.returncode, scores(copy / "results")) == (0, SCORES)
    assert (copy / "results/canvas.csv").read_text() == (FROZEN / "results/canvas.csv").read_text()
    history = "results/history/exampleright_501.1.json"
    assert (copy / history).read_bytes() == (FROZEN / history).read_bytes()


SECOND = ROOT / "tests/fixtures/release_f63dee5"


@pytest.fixture
def second(tmp_path, monkeypatch):
    """Grades a download into a copy of the second release's folder, and gives the cells of upload.csv."""
    monkeypatch.chdir(shutil.copytree(SECOND, tmp_path / "copy"))

    def grade(*arguments):
        assert main(["grade", "assignment.yaml", *arguments, "--out", "results", "--no-sandbox", "-j1"]) == 0
        return [row[-1] for row in csv.reader(Path("results/upload.csv").read_text().splitlines())][1:]

    return grade


CELLS = ["50", "30", "40", "50", "0", "20"]


@pytest.mark.parametrize("name", [name for name in FORMATS if name not in OF_ONE_RESULT])
def test_the_second_release_renders(report, name):
    assert "ada" in report(SECOND / "results", "--format", name)
    assert report(SECOND / "results", "--format", "csv") == (SECOND / "results/gradebook.csv").read_text()


@pytest.mark.slow
@pytest.mark.parametrize("download", [["submissions"], ["late"], []])
def test_the_second_release_keeps_its_rows_roster_and_adjustments(second, download):
    write(Path("assignment.yaml"), Path("assignment.yaml").read_text().replace("name: hw2", "name: Second"))
    for name in ("export.csv", "adjustments.csv"):
        Path(name).unlink()
    assert second(*download) == CELLS
    assert Path("results/upload.csv").read_bytes() == (SECOND / "results/upload.csv").read_bytes()
    assert not Path("results/edited").exists()


@pytest.mark.slow
def test_a_row_without_files_is_held_once_a_case_changes_until_they_come(second):
    write(Path("suite.yaml"), Path("suite.yaml").read_text().replace('"2", value: 2', '"3", value: 3'))
    assert second("submissions") == ["50", "30", "", "50", "0", "20"]
    assert "cy," in Path("results/held.csv").read_text()
    assert second("late") == CELLS


@pytest.mark.slow
def test_an_override_that_the_second_release_uploaded_is_undone(second):
    shutil.copy("results/upload.csv", "export.csv")
    write(Path("adjustments.csv"), Path("adjustments.csv").read_text().replace("flo,override,4", "flo,add,0"))
    assert second() == [*CELLS[:-1], "0"]
