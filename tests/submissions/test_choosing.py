import pytest
from submissions.handins import Link, tarred, zipped

from lampgrade.harness.submissions import Missing, Refused

RAR = b"Rar!\x1a\x07\x00"


@pytest.mark.parametrize(
    ("tree", "path", "note"),
    [
        ({"eval.ml": "x", "other.ml": "y"}, "eval.ml", ""),
        ({"a/b/eval.ml": "x", "__MACOSX/a/b/._eval.ml": "y", "_build/default/eval.ml": "y"}, "eval.ml", ""),
        ({"a.zip": zipped({"b.tgz": tarred({"hw/eval.ml": "x"})})}, "eval.ml", ""),
        ({"a/eval.ml": "x", "b/eval.ml": "x"}, "eval.ml", ""),
        ({"eval.ml": "x"}, "lib/eval.ml", ""),
        ({"eval.ml": "x", "backup/eval.ml": "y"}, "eval.ml", "not the different backup/eval.ml"),
        ({"hw/eval.ml": "x", "hw/old/eval.ml": "y", "a.pdf": ""}, "eval.ml", "hw/old/eval.ml"),
        ({"eval.ml": "x", "old.zip": zipped({"eval.ml": "y"})}, "eval.ml", "old.zip/eval.ml"),
        ({"hw/lib/eval.ml": "x", "hw/test/eval.ml": "y"}, "lib/eval.ml", "hw/test/eval.ml"),
        ({"lib/eval.ml": "x", "eval.ml": "y"}, "lib/eval.ml", "not the different eval.ml"),
        ({"Eval.ML": "x"}, "eval.ml", "letter case"),
        ({"eval.ml": "x", "notes.rar": RAR}, "eval.ml", "notes.rar is a RAR archive"),
    ],
)
def test_a_wanted_file_is_found(take, tree, path, note):
    files, notes = take(tree, [path])
    assert files == {path: "x"}
    assert note in notes and bool(note) == bool(notes)


@pytest.mark.parametrize(
    ("tree", "wanted", "message"),
    [
        ({"v1/eval.ml": "x", "v2/eval.ml": "y"}, "eval.ml", "v1/eval.ml, v2/eval.ml"),
        ({"a/eval.ml": "x", "b/c/eval.ml": "y"}, "*.ml", "Several"),
        ({"a.zip": zipped({"hw/eval.ml": "x"}), "b.zip": zipped({"eval.ml": "y"})}, "eval.ml", "Several"),
        ({"eval.ml": "x", "backup/lib/eval.ml": "y"}, "lib/eval.ml", "Several"),
        ({"Eval.ml": "x", "backup/eval.ml": "y"}, "eval.ml", "Several"),
        ({"backup/eval.ml": "x", "final.rar": RAR}, "eval.ml", "RAR"),
        ({"notes.txt": "", "final.rar": RAR}, "eval.ml", "RAR"),
        ({"a.ml": "", "rest.rar": RAR}, "*.ml", "RAR"),
    ],
)
def test_a_doubtful_file_is_refused(take, tree, wanted, message):
    with pytest.raises(Refused, match=message):
        take(tree, [wanted])


@pytest.mark.parametrize(
    ("tree", "wanted", "message"),
    [
        ({"eval.ml.pdf": "", "a.ml": ""}, ["eval.ml", "a.ml"], r"find eval\.ml\. Found a\.ml, eval\.ml\.pdf"),
        ({"bin/dune": ""}, ["bin/dune", "lib/dune"], "find lib/dune"),
        ({"dune": ""}, ["bin/dune", "lib/dune"], "find bin/dune, lib/dune"),
        ({"a.py": ""}, ["*.ml"], r"find \*\.ml"),
        ({"eval.ml/notes": ""}, ["eval.ml"], "find eval.ml"),
    ],
)
def test_an_absent_file_is_missing(take, tree, wanted, message):
    with pytest.raises(Missing, match=message):
        take(tree, wanted)


@pytest.mark.parametrize(
    ("names", "wanted", "taken"),
    [
        (["hw/a.ml", "hw/b.ml", "hw/c.py"], ["*.ml", "*.mli"], ["a.ml", "b.ml"]),
        (["hw/lib/a.ml", "hw/bin/b.ml"], ["lib/*.ml"], ["lib/a.ml"]),
        (["a.ml"], ["lib/*.ml"], ["lib/a.ml"]),
        (["hw/a.py", "hw/x/y/b.py"], ["**/*.py"], ["a.py", "x/y/b.py"]),
        (["hw/src/a.py", "hw/src/x/b.py", "hw/c.py"], ["src/**"], ["src/a.py", "src/x/b.py"]),
        (
            ["hw/bin/dune", "hw/lib/dune", "hw/dune"],
            ["./dune", "bin/dune", "lib/dune"],
            ["bin/dune", "dune", "lib/dune"],
        ),
        (["a.ml", "lib/b.ml"], ["*.ml", "lib/*.ml"], ["a.ml", "lib/b.ml"]),
        (["main.ml", "b.ml"], ["main.ml", "lib/*.ml"], ["lib/b.ml", "main.ml"]),
        (["data.zip"], ["data.zip"], ["data.zip"]),
    ],
)
def test_patterns_and_several_paths(take, names, wanted, taken):
    files, _ = take({name: name for name in names}, wanted)
    assert list(files) == taken
    assert all(text.endswith(path.split("/")[-1]) for path, text in files.items())


def test_files_from_different_folders_are_noted(take):
    assert "different folders: ., old" in take({"a.ml": "", "old/b.ml": ""}, ["a.ml", "b.ml"])[1]


def test_a_wanted_path_cannot_leave_the_project(take):
    with pytest.raises(ValueError, match="relative"):
        take({"eval.ml": ""}, ["../eval.ml"])


@pytest.mark.parametrize(
    ("tree", "landmarks", "taken", "note"),
    [
        ({"a/b/main.py": "x", "a/b/c/d.py": "x"}, [], ["c/d.py", "main.py"], ""),
        ({"hw/src/main.py": "x"}, ["src/main.py", "/usr/bin/python3", "."], ["src/main.py"], ""),
        ({"hw/src/util.py": "x"}, ["src/main.py"], ["src/util.py"], ""),
        ({"src/src/main.py": "x"}, ["./src/main.py"], ["src/main.py"], ""),
        ({"interp/__main__.py": "x"}, ["interp"], ["interp/__main__.py"], ""),
        ({"interp/Makefile": "x"}, ["interp", "Makefile"], ["Makefile"], ""),
        ({"README.md": "x", "src/a.c": "x"}, [], ["README.md", "src/a.c"], ""),
        ({"README.md": "", "hw/main.py": "x"}, ["main.py"], ["main.py"], "left out README.md"),
        ({"a.pdf": "", "hw.zip": zipped({"hw/main.py": "x"})}, [], ["main.py"], "left out a.pdf"),
        ({"main.py": "x", "old/main.py": "x"}, ["main.py"], ["main.py", "old/main.py"], ""),
        ({"main.py": "x", "old.zip": zipped({"hw/main.py": "y"})}, ["main.py"], ["main.py"], "left out old.zip"),
        ({"main.py": "x", "old.zip": zipped({"main.py": "y"})}, [], ["main.py"], "old.zip/main.py"),
        ({"main.py": "x", "pkg.zip": zipped({"pkg/a.py": "x"})}, ["main.py"], ["main.py", "pkg/a.py"], ""),
        ({"main.py": "x", "tests/data.zip": "x"}, [], ["main.py", "tests/data.zip"], ""),
        ({"hw/main.py": "x", "hw.zip": zipped({"hw/main.py": "x"})}, ["main.py"], ["main.py"], ""),
    ],
)
def test_a_whole_project(take, tree, landmarks, taken, note):
    files, notes = take(tree, [], landmarks)
    assert files == dict.fromkeys(taken, "x")
    assert note in notes and bool(note) == bool(notes)


@pytest.mark.parametrize(
    ("tree", "message"),
    [
        ({"v1/main.py": "x", "v2/main.py": "y"}, "could be the project: v1, v2"),
        ({"eval.py": "", "tests/main.py": ""}, "outside it: eval.py"),
        ({"main.py": "", "rest.rar": RAR}, "RAR"),
        ({"a.zip": zipped({"x": "", "x/y": ""})}, "both a file and a folder"),
    ],
)
def test_a_doubtful_project_is_refused(take, tree, message):
    with pytest.raises(Refused, match=message):
        take(tree, [], ["main.py"])


@pytest.mark.parametrize("pack", [dict, lambda tree: {"a.zip": zipped(tree)}, lambda tree: {"a.tgz": tarred(tree)}])
def test_what_tools_leave_in_a_repository_is_ignored(take, pack):
    work = {"main.py": "x", "env/scope.py": "x", "lib/a.py": "x", "src/target/b.py": "x"}
    left = [".git/HEAD", "__pycache__/a.pyc", "py/pyvenv.cfg", "py/lib/main.py", "target/CACHEDIR.TAG", "main.py~"]
    links = ["_build/x", "_opam", ".venv/bin/python", "py/bin/python", "py/lib64", "node_modules/.bin/x", ".#main.py"]
    assert take(pack(work | dict.fromkeys(left, "") | dict.fromkeys(links, Link("nowhere")))) == (work, "")
