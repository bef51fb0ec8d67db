"""The shape of each YAML file that users write. Validation and the published JSON Schemas both come from here."""

from typing import Annotated, Literal

from msgspec import Meta, Struct, field

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT
from lampgrade.reports.record import Visibility

ModeName = Literal["eval", "check", "infer", "infer-mono", "parse", "free-vars", "subst", "unify"]
ErrorKind = Literal["syntax", "runtime", "type"]
Dialect = Literal["base", "2025", "nano"]
Extension = Literal["lazy-pairs", "refs", "systemf"]
Points = Annotated[float, Meta(ge=0, le=1e9)]
Seconds = Annotated[float, Meta(gt=0, le=1e6)]
Count = Annotated[int, Meta(ge=1, le=10**6)]


class CaseSpec(Struct, forbid_unknown_fields=True):
    """A program, and the answers expected of it."""

    name: str | None = None
    program: str | None = None
    file: str | None = None
    mode: ModeName | list[ModeName] | None = None
    value: str | None = None
    type: str | None = None
    error: ErrorKind | None = None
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
    tags: list[str] | str = []
    timeout: Seconds | None = None
    exact_functions: bool = False


class LimitsSpec(Struct, forbid_unknown_fields=True, frozen=True):
    """What one process tree may use. Sizes are in MiB, and `startup` and `build` in seconds."""

    memory: Count = 1024
    processes: Count = 64
    file_size: Count = 64
    output: Count = 16
    startup: Seconds = 2.0
    build: Seconds = 120.0


class RunSpec(Struct, forbid_unknown_fields=True):
    """How to run a lampgrade implementation, and read what it prints."""

    run: dict[ModeName, str] | str = ""
    answer: dict[ModeName, str] | str = {}
    errors: dict[ErrorKind, str] = {}
    takes_env: bool = True
    limits: LimitsSpec = LimitsSpec()


class ImplementationSpec(RunSpec, forbid_unknown_fields=True):
    """How a submission becomes an implementation."""

    uses: str = ""
    starter: str = ""
    files: list[str] | str = []
    build: str = ""
    readable: list[str] | str = []


class GeneratedSpec(Struct, forbid_unknown_fields=True):
    """Random programs, the same for the whole class."""

    mode: ModeName
    seed: int
    count: Count = 100
    size: Annotated[int, Meta(ge=1, le=1000)] = 30


class GroupSpec(Struct, forbid_unknown_fields=True):
    """Cases that share some points, by their weights."""

    name: str
    points: Points
    suites: list[str] | str = []
    generated: GeneratedSpec | None = None
    modes: list[ModeName] | ModeName = []
    tags: list[str] | str = []
    visibility: Visibility = "visible"
    all_or_nothing: bool = False
    extra_credit: bool = False
    budget: Seconds | None = None


class AssignmentSpec(Struct, forbid_unknown_fields=True):
    """A lampgrade assignment."""

    implementation: ImplementationSpec
    groups: list[GroupSpec]
    name: str = ""
    description: str = ""
    dialect: Dialect | None = None
    extensions: list[Extension] | Extension | None = None
    timeout: Seconds = DEFAULT_TIMEOUT


def listed(one_or_many: str | list[str] | list[ModeName] | list[Extension] | None) -> list[str]:
    """Wherever a list of words is wanted, one word will do."""
    return [one_or_many] if isinstance(one_or_many, str) else list(one_or_many or ())
