"""The one place where bytes become text, however they were saved, and where files are written."""

import codecs
import os
import re
from pathlib import Path

from lampgrade.harness.support.errors import BadInput

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PIECE = 2**20
_COLOUR = r"\x1b(?:\[[0-?]*[ -/]*[@-~]|\([A-Z0-9])"


def encoding_of(data: bytes) -> str:
    """What the byte-order mark says; else UTF-16 if every other byte is zero; else UTF-8."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:200]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if 2 * zeros.count(0) > len(zeros) and len(data) % 2 == 0:
            return encoding
    return "utf-8"


def decode(data: bytes) -> str:
    """The text of a file, with plain line ends and plain spaces, and no DOS end mark.

    A byte that is not UTF-8 is read as Windows-1252. Which code page it really was hardly matters: outside comments and
    names, the languages are ASCII.
    """
    encoding = encoding_of(data)
    text = data.decode(encoding, "surrogateescape" if encoding.startswith("utf-8") else "replace")
    text = re.sub("[\udc80-\udcff]", lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)
    text = text.lstrip("\ufeff").removesuffix("\x1a")
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\u00a0", " ")


def read_bytes(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = bytearray()
            # In pieces, since a read sets aside all the memory that it is asked for, however small the file is.
            while len(data) <= most and (piece := file.read(_PIECE)):
                data += piece
    except (OSError, ValueError) as error:
        raise BadInput(f"{path}: cannot be read: {getattr(error, 'strerror', None) or error}") from None
    if len(data) > most:
        raise BadInput(f"{path}: the file is larger than the limit of {most:,} bytes")
    return bytes(data)


def read_text(path: Path, most: int) -> str:
    return decode(read_bytes(path, most))


def printed(data: bytes | bytearray) -> str:
    """What a process printed, as text with no colour codes."""
    return uncoloured(data.decode(errors="replace").lstrip("\ufeff").replace("\r\n", "\n"))


def uncoloured(text: str) -> str:
    return re.sub(_COLOUR, "", text) if "\x1b" in text else text


def require_writable(path: Path) -> None:
    """Refuse a bad path before a long run, and not after it."""
    nearest = next(place for place in (path.absolute(), *path.absolute().parents) if os.path.exists(place))
    if path.is_dir() or not (nearest == path.absolute() or nearest.is_dir()) or not os.access(nearest, os.W_OK):
        raise BadInput(
            f"{path}: cannot be written: {'this is a folder' if path.is_dir() else f'{nearest} is in the way'}"
        )


def write_file(path: Path, content: str | bytes) -> None:
    """Write a file whole or not at all, so that a kill leaves either the old one or the new."""
    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():  # such as /dev/stdout
            path.write_bytes(data)
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        partial = target.with_name(f".{target.name}.{os.getpid()}.partial")
        try:
            partial.write_bytes(data)
            if target.exists():
                partial.chmod(target.stat().st_mode)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise BadInput(f"{path}: cannot be written: {error.strerror}") from None
