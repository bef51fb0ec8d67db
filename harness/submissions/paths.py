"""Paths as tuples of names, and what a name alone says about a file."""

import re
from collections.abc import Callable, Iterable
from fnmatch import fnmatchcase

Parts = tuple[str, ...]

_ARCHIVE = re.compile(r"(?<=.)\.(zip|tar|tgz|tbz2?|txz|rar|7z|(tar\.)?(gz|bz2|xz|zst))\Z", re.IGNORECASE)
_DOCUMENT = re.compile(
    r"\..*|readme|licen[cs]e|.*\.(pdf|md|txt|rtf|docx?|odt|html?|csv|xlsx?|png|jpe?g)", re.IGNORECASE
)


def split(path: str) -> Parts:
    """The names in `path`. An absolute path keeps "/" as its first."""
    names = tuple(name for name in path.split("/") if name not in ("", "."))
    return ("/", *names) if names and re.match(r"/|[A-Za-z]:/", path) else names


def escapes(parts: Parts) -> bool:
    return "/" in parts or ".." in parts


def within(parts: Parts, folder: Parts) -> bool:
    return parts[: len(folder)] == folder


def is_glob(pattern: Parts) -> bool:
    return any(char in name for name in pattern for char in "*?[")


def matches(parts: Parts, pattern: Parts) -> bool:
    """`*` stays within a name, and `**` stands for any number of folders."""
    if not parts or not pattern:
        return parts == pattern
    if pattern[0] == "**":
        return any(matches(parts[skip:], pattern[1:] or ("*",)) for skip in range(len(parts)))
    return fnmatchcase(parts[0], pattern[0]) and matches(parts[1:], pattern[1:])


def is_archive(name: str) -> bool:
    return _ARCHIVE.search(name) is not None


def stem(name: str) -> str:
    """The name without an archive's ending."""
    return _ARCHIVE.sub("", name)


def in_place(parts: Parts) -> Parts:
    """Where a file would be, had each archive on its path been unpacked where it lies."""
    return (*(name for name in parts[:-1] if not is_archive(name)), parts[-1])


def is_document(name: str) -> bool:
    """Whether this is a report, a picture or a dotfile, and so no sign of where a program is."""
    return _DOCUMENT.fullmatch(name) is not None


def show(parts: Parts) -> str:
    """A path for a message: short, and free of control characters."""
    text = "/".join(parts).replace("//", "/") or "."
    text = text if len(text) <= 200 else f"{text[:100]}...{text[-97:]}"
    return "".join(char if char.isprintable() else "?" for char in text)


def show_all(paths: Iterable[Parts], most: int = 10) -> str:
    ordered = sorted(paths)
    more = f" and {len(ordered) - most} more" if len(ordered) > most else ""
    return ", ".join(map(show, ordered[:most])) + more


def printable(name: str) -> str:
    """Spells out the bytes of a file name that are not UTF-8, which JSON could not hold."""
    return name.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace")


_LITTER = re.compile(r"__MACOSX|\.DS_Store|\._.*|Icon\r|Thumbs\.db|[Dd]esktop\.ini|.*:Zone\.Identifier")
_TOOL_FILE = re.compile(r"\.#.*|#.*#|.*\..*~|\..*\.sw[op]|.*\.pyc|lampgrade\.kit")
_TOOL_FOLDER = re.compile(
    r"\.(git|hg|svn|idea|vscode|venv|tox|direnv|gradle|stack-work|hypothesis|ipynb_checkpoints|\w+_cache)"
    r"|_build|_opam|_esy|__pycache__|venv|node_modules|dist-newstyle"
)
_IN_ENVIRONMENT = {"pyvenv.cfg", "bin", "include", "lib", "lib64", "share", "Include", "Lib", "Scripts"}


def is_litter(name: str) -> bool:
    """Whether the operating system made this, so that it is not worth a note."""
    return _LITTER.fullmatch(name) is not None


def is_ignored(parts: Parts, exists: Callable[[Parts], bool]) -> bool:
    """Whether the last name in `parts` is a tool's. Names that a student might also use need a marker file."""
    name = parts[-1]
    if name in _IN_ENVIRONMENT:
        return exists((*parts[:-1], "pyvenv.cfg"))
    if name == "target":
        return exists((*parts, "CACHEDIR.TAG"))
    return any(pattern.fullmatch(name) for pattern in (_LITTER, _TOOL_FILE, _TOOL_FOLDER))
