"""Mends the scripts that ran on the student's machine, and would not start on ours."""

import codecs
import posixpath
import re
from collections.abc import Iterable

from lampgrade.harness.submissions.model import File, Files
from lampgrade.harness.submissions.paths import show_all, split

_SCRIPT = re.compile(r"(.*/)?(.*\.(sh|bash|mk)|(GNU)?[Mm]akefile)", re.DOTALL)


def runnable(files: Files, programs: Iterable[str], notes: list[str]) -> Files:
    """`programs` are the first words of the commands, such as ./run.sh."""
    started = {posixpath.normpath(program) for program in programs if "/" in program}
    mended, from_windows = {}, []
    for path, (data, executable) in files.items():
        plain = data.removeprefix(codecs.BOM_UTF8)
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):  # as PowerShell's > writes
            plain = data.decode("utf-16", "replace").encode()
        if (plain.startswith(b"#!") or _SCRIPT.fullmatch(path) or path in started) and b"\0" not in plain:
            # A script whose first line is sound may hold a carriage return on purpose.
            if plain.partition(b"\n")[0].endswith(b"\r") or plain != data:
                data = re.sub(rb"\r+\n" if b"\n" in plain else rb"\r", b"\n", plain)
                from_windows.append(split(path))
            if path in started and not data.startswith(b"#!"):
                data = b"#!/bin/sh\n" + data  # as a shell assumes, and the kernel does not
        mended[path] = File(data, executable or path in started or data.startswith(b"#!"))
    if from_windows:
        notes.append(f"Took the Windows line ends or byte-order mark out of {show_all(from_windows)}.")
    return mended
