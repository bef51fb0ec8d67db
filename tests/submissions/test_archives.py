import contextlib
import os
import random
import struct
import zipfile

import pytest
from submissions.handins import by_id, tarred, texts, zipped

from lampgrade.harness.submissions import Missing, Refused, collect, limits, single

TREE = {"hw": None, "hw/eval.ml": "x"}


def patched(data, offset, value):
    """A zip with one field of its first index record changed."""
    at = data.index(b"PK\1\2") + offset
    return data[:at] + value + data[at + len(value) :]


@pytest.mark.parametrize(
    ("name", "compression"),
    [("a.tar", ""), ("a.tar.gz", "gz"), ("a.TGZ", "gz"), ("a.tar.bz2", "bz2"), ("a.tar.xz", "xz"), ("a.zip", "gz")],
)
def test_tars_are_known_by_their_contents(take, name, compression):
    assert take({name: tarred({"./hw/eval.ml": "x", ".": None}, compression)}) == ({"eval.ml": "x"}, "")


def test_a_zip_with_backslashes(take):
    assert take({"a.zip": zipped({"hw\\": "", "hw\\a.ml": "a", "hw\\lib\\b.ml": "b"})})[0] == {
        "a.ml": "a",
        "lib/b.ml": "b",
    }


@pytest.mark.parametrize("raw", ["éé.ml".encode(), "éé..ml".encode("cp437") + b"x"])
def test_zip_names_with_no_utf8_flag(take, raw):
    (name,) = take({"a.zip": zipped({"XXXX.ml": ""}).replace(b"XXXX.ml", raw)})[0]
    assert name.startswith("éé.")


def test_what_may_be_run(fresh):
    tree = {
        "a.zip": zipped({"a": ""}, mode=0o755),
        "b.tgz": tarred({"b": ""}, mode=0o755),
        "c": "",
        "d": "#!/bin/sh",
        "e": "",
    }
    folder = fresh(tree)
    (folder / "c").chmod(0o755)
    files, _ = collect(single(folder), [], [])
    assert [path for path, file in files.items() if not file.executable] == ["e"]
    assert len(files) == 5


@pytest.mark.parametrize("pack", [zipped, tarred])
@pytest.mark.parametrize(
    ("member", "message"),
    [
        ({"../escaped": ""}, "leads out"),
        ({"_build/../../escaped": ""}, "leads out"),
        ({"/dev/null/escaped": ""}, "leads out"),
        ({"C:/escaped": ""}, "leads out"),
        ({"n" * 256: ""}, "too long"),
        ({"n/" * 600 + "n": ""}, "too long"),
    ],
)
def test_an_unsafe_member_refuses_the_submission(take, pack, member, message):
    with pytest.raises(Refused, match=message):
        take({"eval.ml": "x", "a.zip": pack(member)}, ["eval.ml"])


def test_a_pipe_is_refused_without_being_opened(fresh):
    folder = fresh({})
    os.mkfifo(folder / "pipe")
    with pytest.raises(Refused, match="pipe is not an ordinary file"):
        collect(single(folder), ["eval.ml"], [])


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (patched(zipped({"eval.ml": "x"}), 8, b"\1"), "encrypted"),
        (patched(zipped({"eval.ml": "x" * 99}), 24, struct.pack("<I", 1)), "damaged"),
        (zipped(TREE, zipfile.ZIP_BZIP2), "not compressed with Deflate"),
        (zipped({"eval.ml": "x", "eval.mL": "y"}).replace(b"eval.mL", b"eval.ml"), "Several different"),
    ],
    ids=["encrypted", "false size", "bzip2", "one name twice"],
)
def test_a_zip_that_cannot_be_believed(take, data, message):
    with pytest.raises(Refused, match=message):
        take({"a.zip": data}, ["eval.ml"])


@pytest.mark.parametrize("whole", [zipped(TREE), tarred(TREE), tarred(TREE, "xz"), tarred(TREE, "bz2")], ids=range(4))
def test_damage_gives_the_right_bytes_or_a_clear_error(take, whole):
    chance = random.Random(0)
    for _ in range(40):
        data = bytearray(whole)
        data[chance.randrange(len(data))] = chance.randrange(256)
        with contextlib.suppress(Refused, Missing):
            assert take({"a.zip": bytes(data)}, ["eval.ml"])[0] == {"eval.ml": "x"}


@pytest.fixture
def small_limits(monkeypatch):
    monkeypatch.setattr(limits, "TAKEN_BYTES", 100_000)
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 200_000)
    monkeypatch.setattr(limits, "NAMES", 50)


def nested(depth):
    return {"a.zip": zipped(nested(depth - 1))} if depth else {"eval.ml": "x"}


@pytest.mark.parametrize(
    ("tree", "limit"),
    [
        ({"big": bytes(100_001)}, "0.1 MB"),
        ({"a.zip": zipped({str(n): bytes(30_000) for n in range(4)})}, "0.1 MB"),
        ({"a.tgz": tarred({"big": bytes(300_000)})}, "0.2 MB"),
        ({"a.zip": zipped({f"{n}.tgz": tarred({"a": bytes(60_000)}) for n in range(4)})}, "0.2 MB"),
        ({"a.zip": zipped({str(n): "" for n in range(51)})}, "50 files"),
        ({"a.tgz": tarred({"n" * 20_000: ""})}, "50 files"),
        ({str(n): "" for n in range(51)}, "50 files"),
        (nested(6), "5 nested archives"),
    ],
)
def test_limits(take, small_limits, tree, limit):
    with pytest.raises(Refused, match=f"limit of {limit}"):
        take(tree)


def test_up_to_the_limits(take, small_limits):
    assert take(nested(5))[0] == {"eval.ml": "x"}
    assert len(take({"big": bytes(100_000)})[0]["big"]) == 100_000
    assert take({"a.zip": zipped({"eval.ml": "x", "video": bytes(900_000)})}, ["eval.ml"])[0] == {"eval.ml": "x"}


def test_a_bomb_in_the_class_archive_is_one_students(download, small_limits):
    students = by_id(download({"alice/eval.ml": bytes(900_000), "bob/eval.ml": "b"}))
    assert texts(students["bob"]) == {"eval.ml": "b"}
    with pytest.raises(Refused, match="limit"):
        texts(students["alice"])


def test_a_download_that_vanishes_is_not_the_students_fault(fresh):
    folder = fresh({"eval.ml": "x"})
    submission = single(folder)
    (folder / "eval.ml").unlink()
    with pytest.raises(FileNotFoundError):
        texts(submission)
