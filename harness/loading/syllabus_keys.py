"""Reads the keys `without`, `with` and `semantics`, wherever they stand, and names the line of a slip in them."""

from collections.abc import Mapping

from lampgrade.harness.cases.constructs import CONSTRUCTS
from lampgrade.harness.cases.semantics import Semantics, checked
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.validation import choices
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document, Node


def read_syllabus(
    document: Document, node: Node, without: list[str] | str | None, semantics: Mapping[str, str] | None = None
) -> Syllabus:
    """`node` is the mapping that holds the two keys."""
    constructs = read_constructs(document, node.get("without"), without)
    return Syllabus(constructs, read_semantics(document, node, semantics or {}))


def read_semantics(document: Document, node: Node, written: Mapping[str, str]) -> Semantics:
    """`node` is the mapping that holds the key."""
    values: dict[str, str] = {}
    for name, value in written.items():
        try:
            values.update(checked({name.strip().lower(): value.strip().lower()}))
        except BadInput as error:
            raise document.error(node.get("semantics").get(name), str(error)) from None
    return checked(values)


def read_constructs(document: Document, node: Node, written: list[str] | str | None) -> frozenset[str]:
    """A list of constructs. `pairs, lists` without the brackets is understood too."""
    found = set()
    for index, entry in enumerate(listed(written)):
        for name in entry.lower().replace(",", " ").split():
            if name not in CONSTRUCTS:
                place = node.items[index] if node.kind == "list" else node
                raise document.error(place, f"there is no construct `{name[:60]}`; {choices(name, CONSTRUCTS)}")
            found.add(name)
    return frozenset(found)
