"""A results folder that the first release wrote must open, render and regrade."""

import json
import shutil

import pytest
from commands import ROOT, lampgrade, scores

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
