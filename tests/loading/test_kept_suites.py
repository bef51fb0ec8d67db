import pytest

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.loading import builtin, kept_suites
from lampgrade.harness.loading.kept_suites import ReadSuite, kept
from lampgrade.reference import parse


@pytest.fixture
def was_read(tmp_path, monkeypatch):
    """Whether a new run has to read the suite."""
    monkeypatch.setattr(builtin, "ROOT", tmp_path / "shipped")
    (tmp_path / "shipped").mkdir()
    (tmp_path / "shipped/a.yaml").write_text("first")

    def run(options="", path="shipped/a.yaml"):
        kept_suites._stamp.cache_clear()
        calls, case = [], Case(Question("eval", "1 + 2"), Answer("3"))
        suite = kept(tmp_path / path, options, lambda: calls.append(1) or ReadSuite("a", [case], []))
        assert suite == ("a", [case], [])
        assert calls or vars(suite.cases[0].question)["tree"] == parse("1 + 2")
        return bool(calls)

    yield run
    kept_suites._stamp.cache_clear()


def test_a_suite_is_kept_until_it_or_its_options_change(was_read, tmp_path):
    assert [was_read(), was_read(), was_read("other"), was_read()] == [True, False, True, False]
    (tmp_path / "shipped/a.yaml").write_text("second")
    assert [was_read(), was_read()] == [True, False]


def test_a_damaged_file_is_made_again(was_read, tmp_path):
    was_read()
    [file] = (tmp_path / "shipped/__pycache__").iterdir()
    file.write_bytes(file.read_bytes()[:-20])
    assert [was_read(), was_read()] == [True, False]


def test_nothing_is_kept_of_a_users_suite_or_where_it_cannot_be(was_read, tmp_path):
    (tmp_path / "shipped/__pycache__").touch()
    assert [was_read(), was_read(), was_read(path="own.yaml"), was_read(path="own.yaml")] == [True] * 4
    assert not (tmp_path / "__pycache__").exists()
