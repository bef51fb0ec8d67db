import os
import pickle
import tracemalloc
import unicodedata
import zipfile

import pytest
from submissions.handins import Link, by_id, contents, tarred, texts, zipped

from lampgrade.harness.lms.discovery import discover
from lampgrade.harness.submissions import BadDownload, Missing, Refused, collect, single

TWO = {"alice/eval.ml": "a", "bob/eval.ml": "b"}
TWO_READ = {"alice": {"eval.ml": "a"}, "bob": {"eval.ml": "b"}}


def under(folder, tree):
    return {f"{folder}/{name}": content for name, content in tree.items()}


def test_folders_and_archives_are_named_students(download):
    roster = download(
        {"bob.v2.tar.gz": tarred({"eval.ml": "b"}), "Zoë Ng/eval.ml": "z", "__MACOSX/._x": "", ".DS_Store": ""}
    )
    assert list(contents(roster).items()) == [("Zoë Ng", {"eval.ml": "z"}), ("bob.v2", {"eval.ml": "b"})]
    assert roster.notes == []


def test_a_submission_and_its_files_can_be_pickled(download):
    alice = download(TWO).submissions[0]
    copy = pickle.loads(pickle.dumps(alice))
    assert copy == alice
    assert pickle.loads(pickle.dumps(collect(copy, [], [])[0])) == {"eval.ml": (b"a", False)}


@pytest.mark.parametrize("stray", ["carol.ml", "grades.csv", "carol.pyc", ".carol/eval.ml", "venv/eval.ml"])
def test_what_belongs_to_nobody_is_noted(download, stray):
    roster = download({**TWO, stray: "c"})
    assert contents(roster) == TWO_READ
    assert [note.split()[0] for note in roster.notes] == [stray.split("/")[0]]


@pytest.mark.parametrize(
    ("tree", "error", "message"),
    [
        ({"carol": None}, Missing, "no files"),
        ({"carol/.git/HEAD": "x", "carol/.DS_Store": ""}, Missing, "no files"),
        ({"carol.zip": zipped({})}, Missing, "no files"),
        ({"carol.zip": b""}, Refused, "carol.zip is damaged"),
        ({"carol.rar": b"Rar!\x1a\x07\x00"}, Refused, "RAR archive"),
        ({"carol": Link("alice")}, Refused, "carol is a link"),
        ({"carol/eval.ml": Link("../alice/eval.ml")}, Refused, "eval.ml is a link"),
    ],
)
def test_one_bad_hand_in_is_that_students_alone(download, tree, error, message):
    students = by_id(download({**TWO, **tree}))
    with pytest.raises(error, match=message):
        texts(students.pop("carol"))
    assert {name: texts(one) for name, one in students.items()} == TWO_READ


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_an_escaping_member_of_the_class_archive_touches_nobody_else(from_archive, pack):
    roster = from_archive(pack({**under("hw", TWO), "hw/eve/../bob/eval.ml": "e", "../up.ml": "", "/root.ml": ""}))
    students = by_id(roster)
    assert list(students) == ["alice", "bob", "eve"]
    assert texts(students["bob"]) == {"eval.ml": "b"}
    assert {"../up.ml", "/root.ml"} <= {note.split()[0] for note in roster.notes}
    with pytest.raises(Refused, match="leads out"):
        texts(students["eve"])


def test_a_damaged_member_of_the_class_archive_touches_nobody_else(from_archive):
    data = zipped({"alice/eval.ml": "let a", "bob/eval.ml": "let b"}, zipfile.ZIP_STORED)
    alice, bob = from_archive(data.replace(b"let a", b"let ?")).submissions
    assert texts(bob) == {"eval.ml": "let b"}
    with pytest.raises(Refused, match="damaged"):
        texts(alice)


@pytest.mark.parametrize(
    ("tree", "students"),
    [
        (under("hw3", TWO), ["alice", "bob"]),
        (under("fall/hw3", TWO), ["alice", "bob"]),
        ({"all.zip": zipped(under("hw3", TWO)), "hw3.yaml": ""}, ["alice", "bob"]),
        (under("hw3", {**TWO, "roster.csv": ""}), ["alice", "bob"]),
        (under("hw3", {**TWO, "c/x": "", "lib/x": "", "grade.sh": ""}), ["alice", "bob", "c", "lib"]),
        ({"class/alice/eval.ml": ""}, ["alice"]),
        ({"submissions/alice.zip": zipped({"eval.ml": ""})}, ["alice"]),
        ({"alice/eval.ml": ""}, ["alice"]),
        ({"alice/hw3/eval.ml": ""}, ["alice"]),
        ({"alice.zip": zipped({"hw3/eval.ml": ""})}, ["alice"]),
        (under("alice", {"lib/eval.ml": "", "bin/main.ml": ""}), ["alice"]),
        (under("alice", {"parser/a.py": "", "typer/b.py": "", "main.py": ""}), ["alice"]),
        (under("alice", {"parser/a.py": "", "typer/b.py": "", ".git/HEAD": ""}), ["alice"]),
        ({"alice.zip": b"broken"}, ["alice"]),
    ],
)
def test_a_wrapper_is_told_from_a_class_of_one_and_the_choice_is_noted(download, tree, students):
    roster = download(tree)
    assert list(by_id(roster)) == students
    assert any("whole class" in note or "only one submission" in note for note in roster.notes)


def test_a_project_given_for_a_class_is_noted(download):
    assert "one project" in download({"lib/eval.ml": "", "bin/main.ml": ""}).notes[0]


def test_a_folder_beside_an_archive_of_its_name_keeps_its_id(download):
    roster = download({"alice/eval.ml": "folder", "alice.zip": zipped({"eval.ml": "zip"})})
    folder, archive = roster.submissions
    assert (folder.student.id, texts(folder), texts(archive)) == ("alice", {"eval.ml": "folder"}, {"eval.ml": "zip"})
    assert f"alice.zip as {archive.student.id}" in roster.notes[0]


def test_ids_are_safe_unique_and_the_same_in_any_order(from_archive):
    names = ["Al", "al", "\u00e9", "e\u0301", "a:b", "a?b", "a_b", "NUL", "con.x", "x.", "x ", "a\nb", " "]
    names += ["長" * 80, "長" * 81]
    first, second = (from_archive(zipped({f"{name}/n": name for name in order})) for order in (names, names[::-1]))
    ids = list(by_id(first))
    assert contents(first) == contents(second)
    assert len({unicodedata.normalize("NFC", one).casefold() for one in ids}) == len(names)
    assert "a_b" in ids
    for one in ids:
        assert len(one.encode()) <= 120 and not set(one) & set(":?\n") and one == one.strip(". ")
        assert one.split(".")[0].lower() not in ("nul", "con")


def test_a_name_that_is_not_utf8_gives_an_id_that_json_can_hold(from_archive):
    roster = from_archive(tarred({os.fsdecode(b"ren\xe9/eval.ml"): "r", **TWO}))
    assert roster.submissions[2].student.id.encode().startswith(b"ren_xe9~")
    assert texts(roster.submissions[2]) == {"eval.ml": "r"}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"<html>Log in</html>", "not a zip or tar"),
        (b"7z\xbc\xaf\x27\x1c", "7z archive"),
        (zipped(TWO)[:-30], "damaged"),
        (tarred(TWO)[:-30], "damaged"),
        (tarred(TWO, "")[:1024], "ends early"),
        (tarred(TWO, "").replace(b"bob/", b"bib/"), "damaged"),
        (zipped({}), "no submission"),
        (zipped({"alice.ml": "", "bob.ml": ""}), "no submission.*alice.ml is not graded"),
    ],
    ids=range(8),
)
def test_an_unusable_download_is_named(from_archive, data, message):
    with pytest.raises(BadDownload, match=rf"class\.zip .*{message}"):
        from_archive(data)


def test_an_absent_source_is_named(tmp_path):
    with pytest.raises(BadDownload, match="nowhere cannot be read"):
        discover(tmp_path / "nowhere", tmp_path)
    with pytest.raises(BadDownload, match="nowhere cannot be read"):
        single(tmp_path / "nowhere")


def test_a_large_class_has_its_index_read_once(from_archive, monkeypatch):
    data = zipped({f"s{number}_{number + 1}_{number + 9000}_eval.ml": str(number) for number in range(3000)})
    roster = from_archive(data)
    monkeypatch.delattr(zipfile, "ZipFile")
    assert len(roster.submissions) == 3000
    for one in roster.submissions[::100]:
        assert f"s{texts(one)['eval.ml']}" == one.student.people[0].name
    assert len(pickle.dumps(roster.submissions[0])) < 2000


def test_discovery_holds_no_contents(download):
    roster = download({f"s{number}/eval.ml": bytes(200_000) for number in range(10)})
    assert len(pickle.dumps(roster)) < 20_000


def test_memory_does_not_follow_the_size_of_the_download(from_archive):
    data = tarred({f"s{number}/eval.ml": bytes(500_000) for number in range(20)})
    tracemalloc.start()
    try:
        assert len(from_archive(data).submissions) == 20
        assert tracemalloc.get_traced_memory()[1] < 2_000_000
    finally:
        tracemalloc.stop()
