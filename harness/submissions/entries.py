"""One name in a folder or an archive, and how to read its bytes without opening anything else."""

import errno
import lzma
import os
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, Literal, NamedTuple

from lampgrade.harness.submissions.errors import Unreadable
from lampgrade.harness.submissions.limits import ReadLimit
from lampgrade.harness.submissions.paths import Parts, is_ignored, printable, show

CHUNK = 1 << 16

#: An "ignored" entry stands for all that is under it; a "special" one is a device, a pipe or a sparse file.
Kind = Literal["file", "folder", "ignored", "link", "special", "forbidden", "misnamed"]


class Entry(NamedTuple):
    """`place` is where in `file` the bytes are: a member of a zip, a range of a plain tar, or else all of it."""

    parts: Parts
    kind: Kind
    file: str
    place: zipfile.ZipInfo | range | None = None
    executable: bool = False
    target: str = ""  # where a link leads, from its own folder
    code_page: str = ""  # in which the name was read, if that is a guess
    modified: float = 0.0  # seconds since 1970, or 0 if that is not known
    fault: str = ""  # why its bytes are not to be had

    @property
    def size(self) -> int:
        """As its header or its folder says, which may be false."""
        if self.place is None:
            return os.stat(self.file).st_size
        return len(self.place) if isinstance(self.place, range) else self.place.file_size

    def at(self, parts: Parts) -> "Entry":
        return self._replace(parts=parts)


def walk(root: Path) -> list[Entry]:
    """Lists everything under a folder, and follows no link. Raises OSError only if `root` itself cannot be listed."""
    entries: list[Entry] = []
    pending: list[tuple[Parts, str]] = [((), str(root.absolute()))]
    while pending:
        above, folder = pending.pop()
        try:
            with os.scandir(folder) as items:
                found = [_on_disk(root, (*above, printable(item.name)), item) for item in items]
        except OSError:
            if not above:
                raise
            found = [Entry(above, "forbidden", folder)]
        entries += found
        pending += [(entry.parts, entry.file) for entry in found if entry.kind == "folder"]
    return sorted(entries, key=lambda entry: entry.parts)


def _on_disk(root: Path, parts: Parts, item: os.DirEntry[str]) -> Entry:
    if is_ignored(parts, lambda marker: os.path.lexists(root.joinpath(*marker))):
        return Entry(parts, "ignored", item.path)
    if item.is_symlink():
        return Entry(parts, "link", item.path, target=printable(os.readlink(item.path)))
    if item.is_file():
        status = item.stat()
        return Entry(parts, "file", item.path, executable=bool(status.st_mode & 0o100), modified=status.st_mtime)
    return Entry(parts, "folder" if item.is_dir() else "special", item.path)


@contextmanager
def reading(parts: Parts) -> Iterator[None]:
    """Turns the many ways in which a file can be damaged into one error. A fault of the machine stays an OSError."""
    try:
        yield
    except PermissionError as error:
        raise Unreadable(f"{show(parts)} cannot be read. Check its permissions.") from error
    except (
        OSError,
        EOFError,
        ValueError,
        OverflowError,
        RuntimeError,
        struct.error,
        zlib.error,
        lzma.LZMAError,
        zipfile.BadZipFile,
        tarfile.TarError,
    ) as error:
        if isinstance(error, OSError) and error.errno not in (None, errno.EINVAL):
            raise
        raise Unreadable(
            f"{show(parts)} is damaged, or is not a zip or tar archive ({error}). Pack or download it again."
        ) from error


def chunks(entry: Entry, budget: ReadLimit) -> Iterator[bytes]:
    if entry.fault:
        raise Unreadable(entry.fault)
    with reading(entry.parts), open(entry.file, "rb") as file:
        if isinstance(entry.place, zipfile.ZipInfo):
            pieces = _zip_member(entry.parts, file, entry.place)
        elif isinstance(entry.place, range):
            pieces = _tar_member(file, entry.place)
        else:
            pieces = iter(lambda: file.read(CHUNK), b"")
        for piece in pieces:
            budget.spend(show(entry.parts), size=len(piece))
            yield piece


def _zip_member(parts: Parts, file: BinaryIO, info: zipfile.ZipInfo) -> Iterator[bytes]:
    """Goes straight to the member: ZipFile would read the whole class's index again for each student."""
    if info.flag_bits & 1:
        raise Unreadable(f"{show(parts)} is encrypted. Hand in a zip with no password.")
    # Of the methods that zipfile knows, only these two decompress a bounded amount at a time.
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Unreadable(f"{show(parts)} is not compressed with Deflate. Zip it again with the default settings.")
    file.seek(info.header_offset)
    magic, name_length, extra_length = struct.unpack("<4s22xHH", file.read(30))
    if magic != b"PK\3\4":
        raise zipfile.BadZipFile("bad member header")
    file.seek(name_length + extra_length, os.SEEK_CUR)
    with zipfile.ZipExtFile(file, "r", info) as member:
        yield from iter(lambda: member.read(CHUNK), b"")


def _tar_member(file: BinaryIO, place: range) -> Iterator[bytes]:
    file.seek(place.start)
    while (left := place.stop - file.tell()) > 0:
        if not (piece := file.read(min(left, CHUNK))):
            raise EOFError("it ends early")
        yield piece
