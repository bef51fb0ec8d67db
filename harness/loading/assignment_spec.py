"""The shape of an assignment."""

from typing import Annotated, Literal

from msgspec import Meta, Struct, field

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT
from lampgrade.harness.loading.implementation_spec import ImplementationSpec
from lampgrade.harness.loading.specs import Count, Dialect, Extension, ModeName, Points, Seconds
from lampgrade.reports.record import Visibility


class GeneratedSpec(Struct, forbid_unknown_fields=True):
    """Random programs, the same for the whole class."""

    mode: ModeName
    seed: int
    count: Count = 100
    size: Annotated[int, Meta(ge=1, le=1000)] = 30
    without: list[str] | str = []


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
    without: list[str] | str = []
    with_: list[str] | str = field(default=[], name="with")
    exclude: list[str] | str = []


class LateSpec(Struct, forbid_unknown_fields=True):
    """What lateness costs."""

    grace: str = ""
    per_day: str = ""
    of: Literal["score", "maximum"] = "score"
    cutoff: str = ""


class AssignmentSpec(Struct, forbid_unknown_fields=True):
    """A lampgrade assignment."""

    implementation: ImplementationSpec
    groups: list[GroupSpec]
    name: str = ""
    description: str = ""
    dialect: Dialect | None = None
    extensions: list[Extension] | Extension | None = None
    timeout: Seconds | Literal["auto"] = DEFAULT_TIMEOUT
    solution: list[str] | str = []
    answers: Literal["reference", "solution"] = "reference"
    exclude: list[str] | str = []
    due: str = ""
    late: LateSpec | None = None
    attempts: Literal["last", "best"] = "last"
    without: list[str] | str = []
    semantics: dict[str, str] = {}
