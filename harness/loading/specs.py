"""The shape of a suite, and the words that all files share. Validation and the JSON Schemas both come from shapes."""

from typing import Annotated, Literal

from msgspec import Meta, Struct, field

ERRORS = ("syntax", "runtime", "type")
ModeName = str  # one of the modes, or an own function
Dialect = Literal["base", "2025", "nano"]
Extension = Literal["lazy-pairs", "operators", "refs", "systemf"]
Points = Annotated[float, Meta(ge=0, le=1e9)]
Seconds = Annotated[float, Meta(gt=0, le=1e6)]
Count = Annotated[int, Meta(ge=1, le=10**6)]


class CaseSpec(Struct, forbid_unknown_fields=True):
    """A program, and the answers expected of it."""

    name: str | None = None
    program: str | None = None
    file: str | None = None
    send: str | None = None
    arguments: dict[str, str] = {}
    mode: ModeName | list[ModeName] | None = None
    value: str | None = None
    type: str | None = None
    text: str | None = None
    result: str | None = None
    error: str | None = None
    env: dict[str, str] = {}
    tree: str | None = None
    free: list[str] | str | None = None
    var: str | None = None
    with_: str | None = field(default=None, name="with")
    term: str | None = None
    constraints: list[str] | None = None
    unifier: dict[str, str] | str | None = None
    points: Points = 1.0
    tags: list[str] | str = []
    timeout: Seconds | None = None
    twin: str = ""
    exact_functions: bool | None = None


class SuiteSpec(Struct, forbid_unknown_fields=True):
    """A lampgrade suite."""

    cases: list[CaseSpec]
    name: str = ""
    description: str = ""
    mode: ModeName | list[ModeName] | None = None
    dialect: Dialect | None = None
    extensions: list[Extension] | Extension | None = None
    semantics: dict[str, str] = {}
    tags: list[str] | str = []
    timeout: Seconds | None = None
    exact_functions: bool = False


def listed(one_or_many: str | list[str] | list[Extension] | None) -> list[str]:
    """Wherever a list of words is wanted, one word will do."""
    return [one_or_many] if isinstance(one_or_many, str) else list(one_or_many or ())
