"""Finds what `builtin:NAME` means among the shipped files."""

from pathlib import Path

from lampgrade import suites
from lampgrade.harness.loading.validation import choices
from lampgrade.harness.support.errors import BadInput

ROOT = Path(suites.__file__).parent
PREFIX = "builtin:"

_FOLDERS = {
    "suite": ("core", "optional", "languages"),
    "assignment": ("assignments",),
    "implementation": ("implementations",),
    "notation": ("notations",),
    "course": ("courses",),
}


def shipped(kind: str) -> dict[str, Path]:
    """The shipped files of one kind, by name. Among the suites, a folder's name stands for all that it holds."""
    files = {path.stem: path for folder in _FOLDERS[kind] for path in sorted((ROOT / folder).glob("*.yaml"))}
    return {**files, **{folder: ROOT / folder for folder in _FOLDERS[kind] if kind == "suite"}}


def locate(reference: str, kind: str, folder: Path = Path()) -> Path:
    """`builtin:NAME`, or a path from `folder`."""
    if not reference.startswith(PREFIX):
        return folder / reference
    name, known = reference.removeprefix(PREFIX), shipped(kind)
    if name not in known:
        raise BadInput(f"{reference}: no shipped {kind} has this name; {choices(name, known)}")
    return known[name]


def shown(path: Path) -> str:
    """A path for a report, which should not depend on where lampgrade is installed."""
    return PREFIX + path.stem if path.is_relative_to(ROOT) else str(path)
