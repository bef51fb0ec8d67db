"""An assignment's groups, and the cases that each of them takes."""

from dataclasses import dataclass, replace
from pathlib import Path

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, Case
from lampgrade.harness.cases.selection import select, with_twins
from lampgrade.harness.loading.assignment_spec import AssignmentSpec, GroupSpec
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.suite import Defaults, language_of, load_suites
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document
from lampgrade.reference import Unsupported
from lampgrade.reference.language import BASE

NEAR_MISSES = 0.2  # the share of a generated group that is rejections

_GRADEBOOK_COLUMNS = ("student", "score", "max_score")


@dataclass(frozen=True)
class Group:
    spec: GroupSpec
    cases: list[Case]

    @property
    def budget(self) -> float:
        """Seconds for all of its cases together."""
        return self.spec.budget or 60.0 + len(self.cases)


def load_groups(document: Document, spec: AssignmentSpec, sources: list[Path]) -> list[Group]:
    nodes = document.root.get("groups").items
    if not spec.groups or len(nodes) != len(spec.groups):
        raise document.error(document.root.get("groups"), "an assignment needs a list of at least one group")
    timeout = DEFAULT_TIMEOUT if spec.timeout == "auto" else spec.timeout
    defaults = Defaults(language_of(document, spec.dialect, listed(spec.extensions), BASE), timeout)
    groups: list[Group] = []
    for group, node in zip(spec.groups, nodes, strict=True):
        if group.name in (*_GRADEBOOK_COLUMNS, *(other.spec.name for other in groups)):
            raise document.error(node, f"`{group.name}` already names a column of the gradebook")
        try:
            loaded = load_suites(listed(group.suites), defaults, document.path.parent, sources)
        except BadInput as error:
            raise BadInput(f"{error}\n(in the group `{group.name}`, at {document.path}:{node.line})") from None
        cases = with_twins(select(loaded, listed(group.modes), listed(group.tags)), loaded)
        try:
            cases += _generated(group, defaults)
        except (Unsupported, BadInput) as error:
            raise document.error(node.get("generated"), str(error)) from None
        if not any(case.points for case in cases):
            raise document.error(
                node, f"the group `{group.name}` has no case with points; give `suites` or `generated`"
            )
        groups.append(Group(group, cases))
    return groups


def _generated(group: GroupSpec, defaults: Defaults) -> list[Case]:
    if group.generated is None:
        return []
    from lampgrade.harness.generator import generate

    how = group.generated
    defaults.language.require_mode(how.mode)
    cases = generate(how.mode, how.count, how.size, how.seed, defaults.language, near_misses=NEAR_MISSES)
    return [replace(case, timeout=defaults.timeout) for case in cases]
