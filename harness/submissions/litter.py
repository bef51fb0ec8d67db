"""What operating systems, editors and build tools leave beside a student's work."""

import re
from collections.abc import Callable

from lampgrade.harness.submissions.paths import Parts

_LITTER = re.compile(r"__MACOSX|\.DS_Store|\._.*|Icon\r|Thumbs\.db|[Dd]esktop\.ini|.*:Zone\.Identifier")
_TOOL_FILE = re.compile(r"\.#.*|#.*#|.*\..*~|\..*\.sw[op]|.*\.pyc")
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
