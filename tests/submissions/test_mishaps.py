"""Ordinary hand-ins that are a little untidy, and must still be graded."""

import os
import subprocess

import pytest
from submissions.handins import Link, tarred, zipped

from lampgrade.harness.submissions import File, Missing, Refused, collect, runnable, single

packs = pytest.mark.parametrize("pack", [dict, lambda t: {"a.zip": zipped(t)}, lambda t: {"a.tgz": tarred(t)}])
ways = pytest.mark.parametrize("wanted", [["run.sh"], ["*.sh"], []])


@packs
@ways
def test_an_unused_link_is_ignored_with_a_note(take, pack, wanted):
    links = {"data": Link("/nowhere"), "up": Link(".."), "loop": Link("loop")}
    files, notes = take(pack({"run.sh": "x", **links}), wanted, ["run.sh"])
    assert files == {"run.sh": "x"} and "Ignored" in notes and "data" in notes


@packs
def test_a_link_stands_for_a_file_of_the_same_hand_in(take, pack):
    tree = {"hw/run.sh": Link("bin/latest"), "hw/bin/latest": Link("../v2.sh"), "hw/v2.sh": "x"}
    assert take(pack(tree), ["run.sh"])[0] == {"run.sh": "x"}


@packs
@pytest.mark.parametrize("absolute", [False, True])
def test_a_wanted_link_is_never_followed_out(take, pack, tmp_path, absolute):
    (tmp_path / "secret").write_text("secret")
    link = Link(str(tmp_path / "secret") if absolute else "../secret")
    with pytest.raises(Refused, match=r"run\.sh is a link"):
        take(pack({"run.sh": link, "old/run.sh": "backup"}), ["run.sh"])


def test_an_unused_pipe_is_ignored(fresh):
    folder = fresh({"run.sh": "x"})
    os.mkfifo(folder / "pipe")
    assert list(collect(single(folder), [], [])[0]) == ["run.sh"]


@ways
@pytest.mark.parametrize(
    "name", ["run (1).sh", "run(2).sh", "Run (1) (1).sh", "run copy 2.sh", "run - Copy.sh", "run.sh.txt", "run.sh.sh"]
)
def test_a_renamed_copy_is_taken_with_a_note(take, name, wanted):
    files, notes = take({name: "x"}, wanted, ["run.sh"])
    assert files == {"run.sh": "x"} and f"Took {name} for run.sh" in notes


def test_a_copy_never_displaces_the_file_or_another_copy(take):
    assert take({"run.sh": "x", "run (1).sh": "y"}, ["run.sh"])[0] == {"run.sh": "x"}
    assert take({"run (1).sh": "x", "run (2).sh": "x"}, ["run.sh"])[0] == {"run.sh": "x"}
    with pytest.raises(Refused, match=r"run \(1\)\.sh, run \(2\)\.sh"):
        take({"run (1).sh": "x", "run (2).sh": "y"}, ["run.sh"])


def test_other_names_are_not_copies(take):
    assert list(take({"in-1.txt": "a", "in-2.txt": "b"}, [], ["in.txt"])[0]) == ["in-1.txt", "in-2.txt"]
    for name, wanted in [("test_run.sh", ["run.sh"]), ("run-1.sh", ["run.sh", "run-1.sh"])]:
        with pytest.raises(Missing):
            take({name: "x"}, wanted)


@pytest.mark.parametrize(
    "script",
    [
        b"#!/bin/sh\r\nif true; then\r\necho hi\r\nfi\r\n",
        b"\xef\xbb\xbf#!/bin/sh\necho hi\n",
        b"#!/usr/bin/env python3\r\nprint('hi')\r\n",
        b"echo hi\r\n",
        b"#!/bin/sh\recho hi\r",
        "#!/bin/sh\r\necho hi\r\n".encode("utf-16"),
    ],
)
def test_a_script_from_another_machine_runs(tmp_path, script):
    notes = []
    file = runnable({"run.sh": File(script, False)}, ["./run.sh"], notes)["run.sh"]
    (tmp_path / "run.sh").write_bytes(file.data)
    (tmp_path / "run.sh").chmod(0o755 if file.executable else 0o644)
    assert subprocess.check_output([tmp_path / "run.sh"]) == b"hi\n"
    assert "run.sh" in notes[0]


def test_only_scripts_are_mended():
    files = {"a.ml": File(b"a\r\n", False), "run": File(b"\x7fELF\r\n\0", True), "a.sh": File(b"a\nb\r\n", False)}
    assert runnable(files, ["./run"], []) == files
