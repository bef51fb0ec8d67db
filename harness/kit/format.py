"""The shape of a kit, which is one JSON file. A later release may add fields, and never changes or drops one."""

import json
from pathlib import Path
from typing import Annotated, Any

import msgspec
from msgspec import Meta, Struct

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT
from lampgrade.harness.grading.staff_files import KIT_MARK
from lampgrade.harness.loading.specs import Points, Seconds
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import encoding_of

FORMAT = 1
NAME = "lampgrade.kit"


class KitFile(Struct, omit_defaults=True):
    """A file of the starter, as `text` if it is UTF-8, and otherwise as `base64`."""

    text: str = ""
    base64: bytes = b""
    executable: bool = False


class KitLanguage(Struct, frozen=True, omit_defaults=True):
    dialect: str = "base"
    extensions: tuple[str, ...] = ()
    semantics: tuple[tuple[str, str], ...] = ()
    own: bool = False  # whether it has the implementation's own forms and functions


class KitCase(Struct, omit_defaults=True):
    """The fields of a `Case`, of its `Question` and of its `Answer`."""

    suite: str
    name: str
    mode: str
    program: str
    language: Annotated[int, Meta(ge=0)] = 0  # its place in the kit's `languages`
    env: tuple[tuple[str, str], ...] = ()
    var: str = ""
    replacement: str = ""
    arguments: tuple[str, ...] = ()
    raw: bool = False
    answer: str = ""
    error: str = ""
    kind: str = ""
    verbatim: bool = False
    detail: str = ""
    points: Points = 1.0
    tags: tuple[str, ...] = ()
    timeout: Seconds = DEFAULT_TIMEOUT
    twin: str = ""
    exact_functions: bool = False
    seconds: Points = 0.0  # what the solution took


class KitGroup(Struct, omit_defaults=True, kw_only=True):
    name: str
    points: Points
    all_or_nothing: bool = False
    extra_credit: bool = False
    budget: Seconds | None = None
    without: list[str] = []
    semantics: tuple[tuple[str, str], ...] = ()
    cases: Annotated[list[KitCase], Meta(min_length=1)]


class Kit(Struct, omit_defaults=True, kw_only=True):
    kind: str
    format: int
    name: str
    unseen_points: Points = 0.0  # of the assignment's, those that the kit has no cases for
    timed: bool = False  # whether the cases have the solution's `seconds`
    auto_timeout: bool = False
    asks_solution: bool = False
    answers_everything: bool = False
    files: tuple[str, ...] = ()
    build: tuple[str, ...] = ()
    implementation: dict[str, Any]  # the keys of an implementation file
    starter: dict[str, KitFile] = {}
    languages: list[KitLanguage]
    groups: Annotated[list[KitGroup], Meta(min_length=1)]


def encode(kit: Kit) -> bytes:
    """With a line for each case and each file, so that a new kit makes a small change in a repository."""

    def laid_out(value: Any, depth: int) -> str:
        if depth == 4 or not value or not isinstance(value, dict | list):
            return json.dumps(value)
        if isinstance(value, list):
            return "[\n" + ",\n".join(" " * (depth + 1) + laid_out(item, depth + 1) for item in value) + "]"
        lines = (f"{' ' * (depth + 1)}{json.dumps(key)}: {laid_out(item, depth + 1)}" for key, item in value.items())
        return "{\n" + ",\n".join(lines) + "}"

    return laid_out(msgspec.to_builtins(kit), 0).encode() + b"\n"


def decode(data: bytes, path: Path) -> Kit:
    """Raises BadInput."""
    try:
        tree = json.loads(data.decode(encoding_of(data)))
    except (ValueError, RecursionError) as error:
        raise damaged(path, error) from None
    if not isinstance(tree, dict) or tree.get("kind") != KIT_MARK:
        raise BadInput(f"{path} is not a kit; the staff make one with `lampgrade kit`")
    if isinstance(found := tree.get("format"), int) and found > FORMAT:
        raise BadInput(f"{path}: this kit has format {found}, and this lampgrade reads {FORMAT}; upgrade lampgrade")
    try:
        return msgspec.convert(tree, Kit)
    except (msgspec.ValidationError, UnicodeError) as error:
        raise damaged(path, error) from None


def damaged(path: Path, cause: object) -> BadInput:
    return BadInput(f"{path} cannot be read as a kit: {cause}\nGet it again from the staff, or upgrade lampgrade.")
