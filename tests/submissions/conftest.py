import itertools

import pytest
from submissions.handins import tarred, write, zipped

from lampgrade.harness.lms.discovery import discover
from lampgrade.harness.submissions import collect, single


@pytest.fixture
def fresh(tmp_path):
    """Writes a tree to a new folder."""
    numbers = itertools.count()
    return lambda tree: write(tmp_path / str(next(numbers)), tree)


@pytest.fixture
def from_archive(fresh):
    return lambda data, name="class.zip": discover(fresh({name: data}) / name, fresh({}))


@pytest.fixture(params=["folder", "zip", "tar.gz"])
def download(request, fresh, from_archive):
    """Discovers a class, in each form that it may come in."""
    if request.param == "folder":
        return lambda tree: discover(write(fresh({}) / "class", tree), fresh({}))
    pack = zipped if request.param == "zip" else tarred
    return lambda tree: from_archive(pack(tree), f"class.{request.param}")


@pytest.fixture
def take(fresh):
    """Collects one student's folder, as the text of each file and all the notes in one string."""

    def take(tree, wanted=(), landmarks=()):
        files, notes = collect(single(fresh(tree)), wanted, landmarks)
        return {path: file.data.decode(errors="replace") for path, file in files.items()}, " ".join(notes)

    return take
