"""The names in a zip, which old archivers and Windows write in the machine's own code page."""

import struct
import zlib
from collections.abc import Sequence
from zipfile import ZipInfo

from lampgrade.harness.support.code_pages import guess_code_page

_UTF8_FLAG = 0x800
_UNICODE_PATH = 0x7075


def decoded(members: Sequence[ZipInfo]) -> list[tuple[str, str]]:
    """Each member's name, and the code page that was guessed for it, if any was."""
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


def _stated(member: ZipInfo) -> str | None:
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
