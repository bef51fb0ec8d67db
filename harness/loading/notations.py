"""Loads a notation, with those that it builds on. Whatever is wrong with a template is named here, with its line."""

import os
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.cases.own_types import is_statement
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.implementation_spec import NotationSpec
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.validation import entries, validate
from lampgrade.harness.notation.bounds import read_range
from lampgrade.harness.notation.brackets import Style
from lampgrade.harness.notation.forms import (
    SEQUENCES,
    TREES,
    Form,
    has_single_quotes,
    own_form,
    sequence_form,
    tree_form,
)
from lampgrade.harness.notation.idle import is_idle
from lampgrade.harness.notation.notation import Notation, twin_of
from lampgrade.harness.notation.patterns import BadTemplate
from lampgrade.harness.notation.signatures import read_form, require_known_types
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document, Node
from lampgrade.reference import Language
from lampgrade.reference.signatures import Signature, own_types
from lampgrade.reference.types import Con

_FORMS = "forms"


class _Entry(NamedTuple):
    section: str
    key: str
    texts: list[str]  # with none, it takes away what an earlier layer said
    document: Document
    node: Node
    items: tuple[str, ...] = ()  # of a template that is written as a list in brackets

    @property
    def shipped(self) -> bool:
        return self.document.path.is_relative_to(builtin.ROOT)


def load_notation(
    spec: NotationSpec | str, document: Document, node: Node, dialect: str, sources: list[Path]
) -> Notation:
    """`node` is where `spec` stands. Every file that is read is added to `sources`."""
    layers = _layers(spec, document, node, sources, ())
    written = _with_spellings([entry for layer in layers for entry in _entries(*layer)])
    single_quotes = has_single_quotes([text for entry in written for text in entry.texts])
    parentheses = next((layer[0].parentheses for layer in reversed(layers) if layer[0].parentheses), None)
    style, declared = Style(single_quotes, parentheses != "never"), _declared(written, layers)
    chosen: dict[object, tuple[_Entry, list[Form]]] = {}
    for entry in [entry for entry in written if entry.section != _FORMS]:
        with _blaming(entry):
            # A later layer's pattern replaces an earlier one's, in its place, which gives an infix template its level.
            chosen[entry.section, re.sub(r"\s", "", entry.key)] = entry, _forms(entry, dialect, style, list(declared))
    for signature, entry in declared.items():
        with _blaming(entry):
            chosen[signature] = (
                entry._replace(section="terms"),
                [own_form(signature, text, style) for text in entry.texts],
            )
    by_section: dict[str, list[Form]] = {}
    places: dict[Form, _Entry] = {}
    for entry, forms in chosen.values():
        for form in forms:
            twin = twin_of(form, by_section.setdefault(entry.section, []))
            if twin and _gives_way(form, entry, dialect):
                continue
            if twin and _gives_way(twin, places[twin], dialect):
                by_section[entry.section].remove(twin)
            elif twin:
                raise entry.document.error(entry.node, _alike(form, twin, places[twin], entry))
            by_section[entry.section].append(form)
            places[form] = entry
    if not by_section:
        raise document.error(
            node, "the notation has no templates yet; write one after each pattern that it should take"
        )
    own = {form: f"{entry.document.path}:{entry.node.line}" for form, entry in places.items() if not entry.shipped}
    return Notation(by_section, _names(layers), style, dialect, _integers(layers), own)


def _gives_way(form: Form, entry: _Entry, dialect: str) -> bool:
    """A shipped template for an extension never gets a file refused that has another use for its text."""
    return entry.shipped and is_idle(form, [Language(dialect)])


def _layers(
    spec: NotationSpec | str, document: Document, node: Node, sources: list[Path], path: tuple[str, ...]
) -> list[tuple[NotationSpec, Document, Node]]:
    """The notations that this one builds on, and then itself. `path` holds the files on the way here."""
    if not isinstance(spec, str):
        return [
            *(_layers(spec.uses, document, node.get("uses"), sources, path) if spec.uses else []),
            (spec, document, node),
        ]
    try:
        file = builtin.locate(spec, "notation", document.path.parent)
        if os.path.realpath(file) in path:
            raise BadInput(f"{spec} uses itself")
        other = Document(file)
    except (BadInput, ValueError) as error:
        raise document.error(node, str(error)) from None
    sources.append(file)
    return _layers(validate(other, NotationSpec), other, other.root, sources, (*path, os.path.realpath(file)))


def _entries(spec: NotationSpec, document: Document, node: Node) -> list[_Entry]:
    found = []
    for section, (_, value) in entries(document, node).items():
        if section in (*TREES, _FORMS) and value.kind == "map":
            for key, (name, template) in entries(document, value).items():
                written = getattr(spec, section)[key]
                items = listed(written) if template.style == "flow" and template.kind == "list" else []
                found.append(_Entry(section, key, _texts(document, template, written), document, name, tuple(items)))
        elif section in SEQUENCES:
            found.append(_Entry(section, "", _texts(document, value, getattr(spec, section)), document, value))
    return found


def _texts(document: Document, node: Node, written: list[str] | str) -> list[str]:
    """Brackets are the template's own, as in `Nil: []`, unless `_with_spellings` finds otherwise."""
    texts = [document.typed(node)] if node.style == "flow" else listed(written)
    return [text for text in texts if text.strip()]


def _with_spellings(written: list[_Entry]) -> list[_Entry]:
    """`["X$NAME", "?X$NAME"]` lists spellings, since each has all the holes. `["+", $a, $b]` is one template.

    A list with no holes at all could be either. It lists spellings if they are quoted, and no tree is written so.
    """

    def holes(text: str) -> set[str]:
        return set(re.findall(r"\$\{?([A-Za-z]\w*)", text))

    def each_is_whole(entry: _Entry) -> bool:
        whole = [holes(item) == holes(entry.texts[0]) and item.strip() != "..." for item in entry.items]
        return len(whole) > 1 and all(whole)

    trees = [entry for entry in written if entry.texts and holes(entry.texts[0]) and not each_is_whole(entry)]
    bracketed = any(re.match(r"""\[\s*["']\W*\w*["'],""", entry.texts[0]) for entry in trees)

    def lists_spellings(entry: _Entry) -> bool:
        if not each_is_whole(entry):
            return False
        return bool(holes(entry.texts[0])) or (not bracketed and bool(re.match(r"""\[\s*["']""", entry.texts[0])))

    return [entry._replace(texts=list(entry.items)) if lists_spellings(entry) else entry for entry in written]


def _declared(written: list[_Entry], layers: list[tuple[NotationSpec, Document, Node]]) -> dict[Signature, _Entry]:
    """The own forms. A later layer's replaces one of the same name."""
    by_name: dict[str, tuple[Signature, _Entry]] = {}
    statements = {name: (document, node) for spec, document, node in layers for name in listed(spec.statements)}
    for entry in [entry for entry in written if entry.section == _FORMS]:
        with _blaming(entry):
            signature = _as_statement(read_form(entry.key), statements)
            if (earlier := by_name.get(signature.name)) and earlier[1].document is entry.document:
                raise BadTemplate(f"the form on line {earlier[1].node.line} has this name too")
            by_name[signature.name] = signature, entry
    declared = {signature: entry for signature, entry in by_name.values() if entry.texts}
    for signature, entry in declared.items():
        with _blaming(entry):
            require_known_types(signature, list(declared))
    for name, (document, node) in statements.items():
        if not is_statement(Con(name), list(declared)):
            advice = (
                f'a statement is an own form, such as "print(a: Int): {"Stmt" if name in ("Int", "Bool") else name}"'
            )
            raise document.error(node.get("statements"), f"no form gives a statement of the type {name}; {advice}")
    return declared


def _as_statement(signature: Signature, statements: Collection[str]) -> Signature:
    """Marks a form that gives one of `statements`. Raises BadTemplate if it has one where a value must be."""
    trees = [Con(name) for name in statements if any(own_types(Con(name)))]
    of_values = [t for t in (signature.result, *(part.type for part in signature.parts)) if t not in trees]
    for own in [own for t in (*of_values, *signature.binders.values()) for own in own_types(t)]:
        if own.name in statements:
            raise BadTemplate(f"{own.name} is under `statements`, so it can only be a whole part or the result")
    return signature._replace(is_statement=signature.result in trees)


def _forms(entry: _Entry, dialect: str, style: Style, own: list[Signature]) -> list[Form]:
    if entry.section in TREES:
        return [tree_form(entry.section, entry.key.strip(), text, dialect, style, own) for text in entry.texts]
    return [sequence_form(entry.section, text, style, at == 0) for at, text in enumerate(entry.texts)]


@contextmanager
def _blaming(entry: _Entry) -> Iterator[None]:
    try:
        yield
    except BadTemplate as error:
        raise entry.document.error(entry.node, f"`{entry.key[:60] or entry.section}`: {error}") from None


def _alike(form: Form, twin: Form, there: _Entry, here: _Entry) -> str:
    place = f"line {there.node.line}" if there.document is here.document else f"{there.document.path}:{there.node.line}"
    return (
        f"the templates of `{form.key}` and of `{twin.key}` ({place}) cannot be told apart when an answer is read: "
        f"`{form.template.text}` and `{twin.template.text}`"
    )


def _names(layers: list[tuple[NotationSpec, Document, Node]]) -> str:
    for spec, document, node in reversed(layers):
        if spec.names:
            return checked_pattern(spec.names, document, node.get("names"))
    return ""


def _integers(layers: list[tuple[NotationSpec, Document, Node]]) -> range | None:
    for spec, document, node in reversed(layers):
        try:
            if spec.integers:
                return read_range(spec.integers)
        except BadTemplate as error:
            raise document.error(node.get("integers"), str(error)) from None
    return None


def checked_pattern(pattern: str, document: Document, node: Node) -> str:
    try:
        re.compile(pattern)
    except (re.error, RecursionError, OverflowError) as error:
        raise document.error(node, f"not a regular expression: {error}") from None
    return pattern
