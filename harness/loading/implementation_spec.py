"""The shape of an implementation file, and of `implementation` in an assignment."""

from msgspec import Struct

from lampgrade.harness.loading.specs import Count, ErrorKind, ModeName, Seconds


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
