"""Reads the keys `without`, `with` and `semantics`, wherever they stand, and names the line of a slip in them."""

from collections.abc import Mapping, Sequence

from lampgrade.harness.cases.constructs import known, names_of
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.semantics import Semantics, checked
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.validation import choices
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document, Node
from lampgrade.reference.signatures import Function, Signature


def read_syllabus(
    document: Document,
    node: Node,
    without: list[str] | str | None,
    semantics: Mapping[str, str] | None = None,
    forms: Sequence[Signature] = (),
) -> Syllabus:
    """`node` is the mapping that holds the two keys."""
    constructs = read_constructs(document, node.get("without"), without, forms)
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


def read_constructs(
    document: Document, node: Node, written: list[str] | str | None, forms: Sequence[Signature] = ()
) -> frozenset[str]:
    """A list of constructs, among which are the own `forms`. `pairs, lists` without the brackets is understood too."""
    found: set[str] = set()
    for index, entry in enumerate(listed(written)):
        for name in entry.lower().replace(",", " ").split():
            try:
                found |= known([name], forms)
            except BadInput:
                place, advice = node.items[index] if node.kind == "list" else node, choices(name, names_of(forms))
                raise document.error(place, f"there is no construct `{name[:60]}`; {advice}") from None
    return frozenset(found)


def read_mode(document: Document, node: Node, written: str, functions: Sequence[Function]) -> str:
    """A mode or an own function, in any letter case."""
    names = {name.lower(): name for name in (*MODES, *(function.name for function in functions))}
    if written.strip().lower() not in names:
        raise document.error(node, f"a mode cannot be `{written[:60]}`; {choices(written, names.values())}")
    return names[written.strip().lower()]


def read_modes(
    document: Document, node: Node, written: list[str] | str | None, functions: Sequence[Function]
) -> list[str]:
    places = node.items if node.kind == "list" else [node]
    return [read_mode(document, place, name, functions) for place, name in zip(places, listed(written), strict=False)]
