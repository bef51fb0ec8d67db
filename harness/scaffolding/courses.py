"""The shipped descriptions of homeworks, which `init --course` copies into an assignment."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import yaml

from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.validation import choices
from lampgrade.harness.support.errors import BadInput


class Homework(NamedTuple):
    files: list[str]  # that students hand in
    opens: list[str]  # the modules that its notation's constructors are in
    implementation: dict[str, Any]
    only_with: dict[str, str]  # groups, each with a name that the starter must offer
    suites: dict[str, bytes]  # files that go beside the assignment
    rest: dict[str, Any]  # the other keys of its assignment

    def keys_for(self, start: Sequence[str]) -> dict[str, Any]:
        """`rest`, for a toplevel that starts so. The last group takes the points of any that is left out."""
        offered = set(re.findall(r"\w+", " ".join(start)))
        absent = [group for group, name in self.only_with.items() if name not in offered]
        *groups, last = [group for group in self.rest["groups"] if group["name"] not in absent]
        spare = sum(group["points"] for group in self.rest["groups"] if group["name"] in absent)
        return {**self.rest, "groups": [*groups, {**last, "points": last["points"] + spare}]}


def homeworks() -> dict[str, Homework]:
    found = {}
    for path in builtin.shipped("course").values():
        for name, keys in yaml.safe_load(path.read_bytes()).items():
            parts = keys.pop("files"), keys.pop("opens"), keys.pop("implementation"), keys.pop("only_with", {})
            suites = {file.name: file.read_bytes() for file in sorted(path.with_name(name).glob("*.yaml"))}
            found[name] = Homework(*parts, suites, keys)
    return found


def homework(name: str) -> Homework:
    known = homeworks()
    if name not in known:
        raise BadInput(f"--course: no shipped homework is called `{name[:60]}`; {choices(name, known)}")
    return known[name]
