import shlex

import pytest
from commands import lampgrade, result_of, scores, write

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(("arguments", "folder"), [([], "."), (["--language", "ocaml", "./-hw 1"], "-hw 1")])
def test_the_command_that_it_prints_grades_the_examples(tmp_path, arguments, folder):
    program, *words = shlex.split(lampgrade("init", *arguments, cwd=tmp_path).stdout.splitlines()[-1])
    assert (program, lampgrade(*words, cwd=tmp_path).returncode) == ("lampgrade", 0)
    out = tmp_path / folder / "results"
    assert scores(out)["example-complete"] == 100
    assert scores(out)["example-untouched"] < 1
    assert {case["verdict"] for case in result_of(out, "example-untouched")["cases"]} == {"pass", "skipped"}
    assert not any(path.is_symlink() for path in tmp_path.rglob("*"))


@pytest.mark.parametrize("name", ["assignment.yaml", "starter/main.py", "submissions"])
def test_a_file_in_the_way_stops_it_before_anything_is_written(tmp_path, name):
    mine = write(tmp_path / name, "mine")
    done = lampgrade("init", cwd=tmp_path)
    assert done.returncode == 2
    assert f"nothing was written: {name}" in done.stderr
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == [mine]
    assert mine.read_text() == "mine"


def test_it_does_not_write_through_a_dangling_link(tmp_path):
    (tmp_path / "suite.yaml").symlink_to("elsewhere")
    assert lampgrade("init", cwd=tmp_path).returncode == 2
    assert not (tmp_path / "elsewhere").exists()


def test_other_files_may_be_there(tmp_path):
    notes = write(tmp_path / "notes.txt", "mine")
    assert lampgrade("init", tmp_path).returncode == 0
    assert notes.read_text() == "mine"
