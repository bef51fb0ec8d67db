"""Builds real folders and archives from a dict of path to text, bytes, Link, or None for a folder."""

import io
import stat
import tarfile
import zipfile
from typing import NamedTuple

from lampgrade.harness.submissions import collect


class Link(NamedTuple):
    target: str


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def write(folder, tree):
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in tree.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if content is None:
            path.mkdir(exist_ok=True)
        elif isinstance(content, Link):
            path.symlink_to(content.target)
        else:
            path.write_bytes(as_bytes(content))
    return folder


def zipped(tree, method=zipfile.ZIP_DEFLATED, mode=0o644):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in tree.items():
            info = zipfile.ZipInfo(name + "/" if content is None else name)
            is_link = isinstance(content, Link)
            info.external_attr = (mode | (stat.S_IFLNK if is_link else 0)) << 16
            archive.writestr(info, content.target if is_link else content or b"", method)
    return out.getvalue()


def tarred(tree, compression="gz", mode=0o644):
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode=f"w:{compression}") as archive:
        for name, content in tree.items():
            info, data = tarfile.TarInfo(name), b""
            info.mode = mode
            if content is None:
                info.type = tarfile.DIRTYPE
            elif isinstance(content, Link):
                info.type, info.linkname = tarfile.SYMTYPE, content.target
            else:
                data = as_bytes(content)
                info.size = len(data)
            archive.addfile(info, io.BytesIO(data))
    return out.getvalue()


def texts(submission, wanted=(), landmarks=()):
    return {path: file.data.decode() for path, file in collect(submission, wanted, landmarks)[0].items()}


def by_id(roster):
    return {submission.student.id: submission for submission in roster.submissions}


def contents(roster):
    return {name: texts(submission) for name, submission in by_id(roster).items()}
