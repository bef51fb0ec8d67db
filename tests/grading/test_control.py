"""A failure is a submission's only if the control does not share it. Each submission touches only its own folders."""

import errno
import os
from types import SimpleNamespace

import pytest
from classes import assignment
from commands import write

from lampgrade.harness.grading.assignment import load_assignment
from lampgrade.harness.grading.job import Confinement, Grading, grade
from lampgrade.harness.grading.proving import prove
from lampgrade.harness.sandbox import CannotStart, Sandbox
from lampgrade.harness.submissions import File

RIGHT = "cat $1"


def grading_of(folder, kind=None, solution=False, **keys):
    write(folder / "solution/main.py", RIGHT)
    path = assignment(folder, top={"solution": "solution"} if solution else {}, run="sh main.py {file}", **keys)
    loaded = load_assignment(str(path))
    return prove(Grading(loaded, Confinement.of(kind, loaded)))[0]


def graded(grading, source, **others):
    files = {name: File(text.encode(), False) for name, text in {"main.py": source, **others}.items()}
    result = grade(grading, files)
    return result.status, result.score


@pytest.mark.parametrize("kind", ["bubblewrap", "fallback", None])
@pytest.mark.parametrize(
    "deed",
    [
        "chmod 0 .",
        pytest.param('rm main.py; rmdir "$PWD"', marks=pytest.mark.slow),
        pytest.param('chmod 0 "$TMPDIR" .', marks=pytest.mark.slow),
        pytest.param('rm "$1"; rmdir "$TMPDIR"; ln -s nowhere "$TMPDIR"', marks=pytest.mark.slow),
        pytest.param('rm main.py; rmdir "$PWD" && touch "$PWD"', marks=pytest.mark.slow),
    ],
)
def test_a_submission_that_wrecks_its_folder_gets_its_zero(tmp_path, kind, deed):
    assert graded(grading_of(tmp_path, kind), f"{deed}; echo 0") == ("graded", 0)


@pytest.mark.parametrize("solution", [False, True])
def test_so_does_one_whose_build_locks_it(tmp_path, solution):
    grading = grading_of(tmp_path, "auto", solution, build="sh -c 'test ! -e lock || chmod 0 .'")
    assert graded(grading, RIGHT, lock="") == ("graded", 0)


def test_a_name_that_no_disk_takes_is_refused(tmp_path):
    assert graded(grading_of(tmp_path), RIGHT, **{"x" * 300: ""}) == ("refused", 0)


@pytest.mark.parametrize("solution", [False, True])
@pytest.mark.parametrize("build", [{}, {"build": "true"}])
@pytest.mark.parametrize("error", [CannotStart("no sandbox"), OSError(errno.EMFILE, "Too many open files")])
@pytest.mark.parametrize(("failing", "outcome"), [({1}, ("graded", 10)), (range(1, 999), ("internal", 0))])
def test_a_machine_that_cannot_start_programs_costs_no_points(
    tmp_path, monkeypatch, solution, build, error, failing, outcome
):
    grading, start, starts = grading_of(tmp_path, None, solution, **build), Sandbox.start, []

    def unreliable(*arguments, **keys):
        starts.append(None)
        if len(starts) in failing:
            raise error
        return start(*arguments, **keys)

    monkeypatch.setattr(Sandbox, "start", unreliable)
    assert graded(grading, RIGHT) == outcome


def test_an_exception_of_ours_withholds_the_grade_although_the_control_passes(tmp_path, monkeypatch):
    grading = grading_of(tmp_path, solution=True)
    monkeypatch.setattr("lampgrade.harness.cases.judge._remembered", lambda *_: 1 / 0)
    assert graded(grading, 'echo "($(cat $1))"')[0] == "internal"


@pytest.mark.parametrize(("broken", "status"), [(False, "build-failed"), (True, "internal")])
def test_a_failed_build_is_a_zero_only_if_the_control_builds(tmp_path, broken, status):
    tool = write(tmp_path / "tool", "test ! -e slip")
    grading = grading_of(tmp_path, solution=True, build=f"sh {tool}")
    write(tool, "exit 1" if broken else "test ! -e slip")
    assert graded(grading, RIGHT, slip="") == (status, 0)


@pytest.mark.parametrize(
    ("deed", "status"),
    [
        ("true", "internal"),
        ("for n in 1 2; do head -c 600000 /dev/zero > $n; done", "graded"),
        ("mkdir -p many; cd many; touch $(seq 300); chmod 0 .", "graded"),
    ],
)
def test_a_full_disk_excuses_all_but_the_submission_that_filled_it(tmp_path, monkeypatch, deed, status):
    grading = grading_of(tmp_path, limits={"file_size": 1})
    monkeypatch.setattr(os, "statvfs", lambda _: SimpleNamespace(f_bavail=0, f_frsize=1, f_files=0, f_flag=0))
    assert graded(grading, f"{deed}; echo 0") == (status, 0)
