"""`exclude`: the cases that an assignment or a group does not ask, by name."""

from collections.abc import Sequence
from typing import NamedTuple

from lampgrade.harness.cases.case import Case
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document, Node


class Exclusion(NamedTuple):
    name: str
    place: str  # its file and line


def read_exclusions(document: Document, node: Node, written: list[str] | str) -> list[Exclusion]:
    places = node.items if node.kind == "list" else [node]
    pairs = zip(listed(written), places, strict=False)
    return [Exclusion(" ".join(name.split()), f"{document.path}:{place.line}") for name, place in pairs]


def is_excluded(case: Case, exclusions: Sequence[Exclusion]) -> bool:
    return any(exclusion.name in _names(case) for exclusion in exclusions)


def require_known(groups: Sequence[tuple[Sequence[Exclusion], Sequence[Case]]]) -> None:
    """Each exclusion must name a case in one of the groups that it is for. Raises BadInput."""
    for exclusion in dict.fromkeys(each for exclusions, _ in groups for each in exclusions):
        names = {name for some, cases in groups if exclusion in some for case in cases for name in _names(case)}
        if exclusion.name not in names:
            import difflib

            near = difflib.get_close_matches(exclusion.name[:200], names, n=1)
            advice = f"did you mean `{near[0]}`?" if near else "write a case's name as a report shows it"
            raise BadInput(
                f"{exclusion.place}: `exclude` names `{exclusion.name[:100]}`, which is no case here; {advice}"
            )


def _names(case: Case) -> tuple[str, ...]:
    """Its name alone, with its suite, with its mode, or with both."""
    return case.name, f"{case.suite}/{case.name}", f"{case.name} [{case.question.mode}]", case.key
