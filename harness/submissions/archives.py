"""Lists zip and tar archives. No name from an archive is ever used as a path on disk."""

import bz2
import gzip
import io
import lzma
import stat
import struct
import tarfile
import tempfile
import time
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from lampgrade.harness.submissions import limits
from lampgrade.harness.submissions.entries import CHUNK, Entry, Kind, chunks, reading
from lampgrade.harness.submissions.errors import Refused, Unreadable
from lampgrade.harness.submissions.limits import ReadLimit
from lampgrade.harness.submissions.paths import Parts, escapes, is_ignored, printable, show, split
from lampgrade.harness.support.code_pages import guess_code_page

_Opener = Callable[[str], io.BufferedIOBase]
_COMPRESSED: dict[bytes, _Opener] = {b"\x1f\x8b": gzip.GzipFile, b"BZh": bz2.BZ2File, b"\xfd7zXZ": lzma.LZMAFile}
_UNSUPPORTED = {b"Rar!": "RAR", b"7z\xbc\xaf": "7z", b"\x28\xb5\x2f\xfd": "Zstandard"}
_INDEX_BYTES_PER_NAME = 250
_FIRST_ZIP_YEAR = 1980  # which stands for no time


def members(archive: Entry, work: Path, budget: ReadLimit) -> list[Entry]:
    """What an archive holds, by paths relative to it. The entries may refer to files that this leaves in `work`."""
    where = archive.parts
    file = archive.file if archive.place is None else _spool(chunks(archive, budget), work)
    with reading(where), open(file, "rb") as stream:
        head = stream.read(tarfile.BLOCKSIZE)
    for magic, name in _UNSUPPORTED.items():
        if head.startswith(magic):
            raise Unreadable(f"{show(where)} is a {name} archive, which cannot be opened. Use zip or tar.gz.")
    is_tar = head[257:262] == b"ustar" or (where[-1].lower().endswith(".tar") and not head.startswith(b"PK"))
    for magic, opener in _COMPRESSED.items():
        if head.startswith(magic):
            file, is_tar = _spool(_decompress(opener, file, where, budget), work), True

    entries = []
    with reading(where), _Index(file, where, budget) as index:
        for entry in _tar(index, file) if is_tar else _zip(index, file):
            budget.spend(show(where), names=1)
            if entry.parts:
                entries.append(entry)
    return _without_ignored(entries)


class _Index(io.BufferedReader):
    """Refuses a huge read, which is how zipfile and tarfile would load a huge index or header."""

    def __init__(self, file: str, where: Parts, budget: ReadLimit) -> None:
        super().__init__(io.FileIO(file))
        self._where, self._budget = where, budget

    def read(self, size: int | None = -1) -> bytes:
        if size is not None and size > self._budget.max_names * _INDEX_BYTES_PER_NAME:
            self._budget.spend(show(self._where), names=size)
        return super().read(size)


def _spool(pieces: Iterable[bytes], work: Path) -> str:
    with tempfile.NamedTemporaryFile(dir=work.absolute(), delete=False) as copy:
        copy.writelines(pieces)
        return copy.name


def _decompress(opener: _Opener, file: str, where: Parts, budget: ReadLimit) -> Iterator[bytes]:
    with reading(where), opener(file) as stream:
        while piece := stream.read(CHUNK):
            budget.spend(show(where), size=len(piece))
            yield piece


def _zip(index: _Index, file: str) -> Iterator[Entry]:
    with zipfile.ZipFile(index) as archive:
        for info, (spelled, code_page) in zip(archive.infolist(), _decoded(archive.infolist()), strict=True):
            name = spelled.replace("\\", "/")
            mode = info.external_attr >> 16
            is_folder = name.endswith("/") or stat.S_ISDIR(mode)
            kind: Kind = "link" if stat.S_ISLNK(mode) else "folder" if is_folder else "file"
            entry = _member(name, kind, file, info, mode)
            if info.date_time[0] > _FIRST_ZIP_YEAR:
                entry = entry._replace(modified=time.mktime((*info.date_time, 0, 0, -1)))
            yield entry._replace(code_page=code_page, target=_zip_target(entry) if kind == "link" else "")


def _zip_target(link: Entry) -> str:
    try:
        return b"".join(chunks(link, ReadLimit(limits.PATH_BYTES))).decode(errors="replace")
    except Refused:
        return ""


def _tar(index: _Index, file: str) -> Iterator[Entry]:
    with tarfile.open(fileobj=index, mode="r:", encoding="utf-8") as archive:
        for info in archive:
            if info.size < 0:
                raise tarfile.ReadError("a member has a negative size")
            place = range(info.offset_data, info.offset_data + info.size)
            entry = _member(printable(info.name), _tar_kind(info), file, place, info.mode)
            # A hard link names its file from the top of the archive.
            up = "../" * (len(entry.parts) - 1) if info.islnk() else ""
            yield entry._replace(target=up + printable(info.linkname[: limits.PATH_BYTES]), modified=info.mtime)
        # tarfile takes a damaged or absent header for the end, which would lose the members after it.
        index.seek(archive.offset)
        if index.read(tarfile.BLOCKSIZE) != bytes(tarfile.BLOCKSIZE):
            raise tarfile.ReadError("it ends early")


def _tar_kind(info: tarfile.TarInfo) -> Kind:
    if info.issym() or info.islnk():
        return "link"
    if info.isdir():
        return "folder"
    return "file" if info.isreg() and not info.issparse() else "special"


def _member(name: str, kind: Kind, file: str, place: zipfile.ZipInfo | range, mode: int) -> Entry:
    """A name may be megabytes long, so it is cut before any work is done on it."""
    if len(name) > limits.PATH_BYTES:
        name, kind = name[: limits.PATH_BYTES], "misnamed"
    return Entry(split(name), kind, file, place, bool(mode & 0o100))


def _without_ignored(entries: list[Entry]) -> list[Entry]:
    """Puts one entry in the place of each ignored folder. A path that escapes stays, to be refused."""
    exists = {entry.parts for entry in entries}.__contains__
    kept, ignored = [], {}
    for entry in entries:
        prefixes = (entry.parts[:end] for end in range(1, len(entry.parts) + 1))
        prefix = next((prefix for prefix in prefixes if is_ignored(prefix, exists)), None)
        if prefix is None or escapes(entry.parts):
            kept.append(entry)
        else:
            ignored[prefix] = Entry(prefix, "ignored", entry.file)
    return [*kept, *ignored.values()]


_UTF8_FLAG = 0x800
_UNICODE_PATH = 0x7075


def _decoded(members: Sequence[zipfile.ZipInfo]) -> list[tuple[str, str]]:
    """Each member's name, and the code page that was guessed for it. Windows writes names in the machine's own."""
    stated = [_stated(member) for member in members]
    raw = [member.orig_filename.encode("cp437") for member, name in zip(members, stated, strict=True) if name is None]
    legacy = [name for name in raw if not _is_utf8(name)]
    # A few legacy names are valid UTF-8 by chance, so one code page for all of them is tried first.
    for_all = guess_code_page(b"/".join(raw)) if legacy else None
    code_page = for_all or (guess_code_page(b"/".join(legacy)) if legacy else None) or "cp437"
    guessed = iter(
        (name.decode(code_page), code_page) if not _is_utf8(name) or for_all else (name.decode(), "") for name in raw
    )
    return [next(guessed) if name is None else (name, "") for name in stated]


def _stated(member: zipfile.ZipInfo) -> str | None:
    """The name, where the zip leaves no doubt of it. Some archivers add it in UTF-8 as an extra field."""
    if member.flag_bits & _UTF8_FLAG or member.orig_filename.isascii():
        return member.filename
    extra = member.extra
    while len(extra) >= 4:
        kind, size = struct.unpack("<HH", extra[:4])
        field, extra = extra[4 : 4 + size], extra[4 + size :]
        start = struct.pack("<BI", 1, zlib.crc32(member.orig_filename.encode("cp437")))
        if kind == _UNICODE_PATH and field.startswith(start):
            return field[len(start) :].decode(errors="replace")
    return None


def _is_utf8(name: bytes) -> bool:
    """macOS and Info-ZIP write UTF-8 without the flag that says so."""
    return name.decode(errors="ignore").encode() == name
