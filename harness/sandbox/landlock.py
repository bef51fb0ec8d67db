"""Landlock lets a process give up, for itself and its children, all files but those on a list."""

import os
import stat
import struct

from . import linux

_CREATE_RULESET, _ADD_RULE, _RESTRICT_SELF = 444, 445, 446
_ASK_VERSION = _PATH_BENEATH = 1
_EXECUTE, _WRITE_FILE, _READ_FILE, _READ_DIR, _TRUNCATE = 1, 2, 4, 8, 1 << 14
_REMOVE_FILE, _MAKE_FILE = 1 << 5, 1 << 8
_FILE_RIGHTS = _EXECUTE | _WRITE_FILE | _READ_FILE | _TRUNCATE
_SCOPE_SIGNAL = 2

# The versions that brought each feature.
RENAMES = 2
TRUNCATION = 3
SIGNALS = 6


def version() -> int:
    """The kernel's Landlock version, or 0 if it has none."""
    try:
        return linux.call("syscall", _CREATE_RULESET, 0, 0, _ASK_VERSION)
    except OSError:
        return 0


def restrict(rules: list[tuple[str, str]]) -> None:
    """Allows only these paths and what lies beneath them, each to "list", "read" or "write".

    Under a path marked "files", plain files may be made and used by name, but nothing may be listed or run.
    """
    known = version()
    everything = (1 << 13 + (known >= RENAMES) + (known >= TRUNCATION)) - 1
    rights = {"list": _READ_DIR, "read": _READ_DIR | _READ_FILE | _EXECUTE, "write": everything}
    rights["files"] = everything & (_READ_FILE | _WRITE_FILE | _TRUNCATE | _MAKE_FILE | _REMOVE_FILE)
    attributes = struct.pack("QQQ", everything, 0, _SCOPE_SIGNAL if known >= SIGNALS else 0)
    ruleset = linux.call("syscall", _CREATE_RULESET, attributes, len(attributes), 0)
    for path, access in rules:
        _allow(ruleset, path, rights[access])
    linux.call("syscall", _RESTRICT_SELF, ruleset, 0)
    os.close(ruleset)


def _allow(ruleset: int, path: str, rights: int) -> None:
    try:
        target = os.open(path, os.O_PATH)
    except (FileNotFoundError, PermissionError):
        return
    if not stat.S_ISDIR(os.fstat(target).st_mode):
        rights &= _FILE_RIGHTS
    linux.call("syscall", _ADD_RULE, ruleset, _PATH_BENEATH, struct.pack("=Qi", rights, target), 0)
    os.close(target)
