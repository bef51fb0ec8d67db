"""The shape of an implementation file, of `implementation` in an assignment, and of a notation."""

from typing import Literal

from msgspec import Struct

from lampgrade.harness.loading.specs import Count, Dialect, Extension, Seconds

PerMode = dict[str, str] | str  # by a mode, or by an own function
Templates = list[str] | str  # the first is written, and all are read


class LimitsSpec(Struct, forbid_unknown_fields=True, frozen=True):
    """What one process tree may use. Sizes are in MiB, and `startup` and `build` in seconds."""

    memory: Count = 1024
    processes: Count = 64
    file_size: Count = 64
    output: Count = 16
    startup: Seconds = 2.0
    build: Seconds = 120.0


class NotationSpec(Struct, forbid_unknown_fields=True):
    """How another language spells λ+."""

    uses: str = ""
    terms: dict[str, Templates] = {}
    forms: dict[str, Templates] = {}
    statements: list[str] | str = []
    values: dict[str, Templates] = {}
    types: dict[str, Templates] = {}
    schemes: dict[str, Templates] = {}
    environments: Templates = ""
    sets: Templates = ""
    constraints: Templates = ""
    unifiers: Templates = ""
    names: str = ""
    integers: str = ""
    parentheses: Literal["always", "never"] | None = None


class ToplevelSpec(Struct, forbid_unknown_fields=True):
    """One process that takes plain text: `start` once, and `marker` after each case."""

    start: str = ""
    marker: str = ""


class RunSpec(Struct, forbid_unknown_fields=True):
    """How to run a lampgrade implementation, and read what it prints."""

    uses: str = ""
    run: PerMode = ""
    toplevel: ToplevelSpec | None = None
    send: PerMode = {}
    answer: PerMode = {}
    errors: dict[Literal["syntax", "runtime", "type", "unsupported", "crash"], PerMode] = {}
    error_kinds: dict[str, str] = {}
    ignore: str = ""
    notation: NotationSpec | str = ""
    functions: dict[str, str] = {}
    dialect: Dialect | None = None
    extensions: list[Extension] | Extension | None = None
    without: list[str] | str = []
    semantics: dict[str, str] = {}
    takes_env: bool = True
    limits: LimitsSpec = LimitsSpec()


class ImplementationSpec(RunSpec, forbid_unknown_fields=True):
    """How a submission becomes an implementation."""

    starter: str = ""
    files: list[str] | str = []
    build: str = ""
    readable: list[str] | str = []
