import pytest

from lampgrade.harness.loading import kept_trees
from lampgrade.harness.loading.kept_trees import KeptTrees
from lampgrade.reference import parse
from lampgrade.reference.language import BASE

SOURCE = "let f = lambda x: Int. x + 1 in f 2"


@pytest.fixture
def parsed(tmp_path, monkeypatch):
    """Whether a new run has to parse the program."""
    calls = []
    monkeypatch.setattr(kept_trees, "parse", lambda *arguments: calls.append(1) or parse(*arguments))

    def run():
        calls.clear()
        trees = KeptTrees(tmp_path / "suite.yaml")
        tree = trees.parse(SOURCE, BASE)
        assert (tree, tree.body.span) == (parse(SOURCE), parse(SOURCE).body.span)
        trees.save()
        return bool(calls)

    return run


def test_a_tree_is_kept_until_the_parser_changes(parsed, monkeypatch):
    assert [parsed(), parsed()] == [True, False]
    monkeypatch.setattr(kept_trees, "_parser_stamp", lambda: [("parser.py", 1, 1)])
    assert [parsed(), parsed()] == [True, False]


def test_a_damaged_file_is_made_again(parsed, tmp_path):
    parsed()
    [file] = (tmp_path / "__pycache__").iterdir()
    file.write_bytes(file.read_bytes()[:-20])
    assert [parsed(), parsed()] == [True, False]


def test_a_folder_that_cannot_be_written_only_costs_time(parsed, tmp_path):
    (tmp_path / "__pycache__").touch()
    assert [parsed(), parsed()] == [True, True]
