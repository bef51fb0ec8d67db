"""The shipped descriptions of homeworks, which `init --course` copies into an assignment."""

from typing import Any, NamedTuple

import yaml

from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.validation import choices
from lampgrade.harness.support.errors import BadInput


class Homework(NamedTuple):
    files: list[str]  # that students hand in
    opens: list[str]  # the modules that its notation's constructors are in
    implementation: dict[str, Any]
    rest: dict[str, Any]  # the other keys of its assignment


def homeworks() -> dict[str, Homework]:
    found = {}
    for path in builtin.shipped("course").values():
        for name, keys in yaml.safe_load(path.read_bytes()).items():
            found[name] = Homework(keys.pop("files"), keys.pop("opens"), keys.pop("implementation"), keys)
    return found


def homework(name: str) -> Homework:
    known = homeworks()
    if name not in known:
        raise BadInput(f"--course: no shipped homework is called `{name[:60]}`; {choices(name, known)}")
    return known[name]
