"""Loads a notation, with those that it builds on. Whatever is wrong with a template is named here, with its line."""

import os
import re
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.implementation_spec import NotationSpec
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.validation import entries, validate
from lampgrade.harness.notation.forms import SEQUENCES, TREES, Form, has_single_quotes, sequence_form, tree_form
from lampgrade.harness.notation.notation import Notation, twin_of
from lampgrade.harness.notation.patterns import BadTemplate
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document, Node


class _Entry(NamedTuple):
    section: str
    key: str
    texts: list[str]  # with none, it takes away what an earlier layer said
    document: Document
    node: Node


def load_notation(
    spec: NotationSpec | str, document: Document, node: Node, dialect: str, sources: list[Path]
) -> Notation:
    """`node` is where `spec` stands. Every file that is read is added to `sources`."""
    layers = _layers(spec, document, node, sources, ())
    written = [entry for layer in layers for entry in _entries(*layer)]
    single_quotes = has_single_quotes([text for entry in written for text in entry.texts])
    chosen: dict[object, tuple[_Entry, list[Form]]] = {}
    for entry in written:
        forms = _forms(entry, dialect, single_quotes)
        # A later layer's pattern replaces an earlier one's, in its place, which gives an infix template its level.
        identity = entry.section, re.sub(r"\s", "", entry.key)
        chosen[identity] = entry, forms
    by_section: dict[str, list[Form]] = {}
    places: dict[Form, _Entry] = {}
    for entry, forms in chosen.values():
        for form in forms:
            if twin := twin_of(form, by_section.setdefault(entry.section, [])):
                raise entry.document.error(entry.node, _alike(form, twin, places[twin], entry))
            by_section[entry.section].append(form)
            places[form] = entry
    if not by_section:
        raise document.error(
            node, "the notation has no templates yet; write one after each pattern that it should take"
        )
    return Notation(by_section, _names(layers), single_quotes, dialect)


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
        if section in TREES and value.kind == "map":
            for key, (name, template) in entries(document, value).items():
                found.append(
                    _Entry(section, key, _texts(document, template, getattr(spec, section)[key]), document, name)
                )
        elif section in SEQUENCES:
            found.append(_Entry(section, "", _texts(document, value, getattr(spec, section)), document, value))
    return found


def _texts(document: Document, node: Node, written: list[str] | str) -> list[str]:
    """Brackets are the template's own, as in `Nil: []`. So several templates must each stand after a dash."""
    texts = [document.typed(node)] if node.style == "flow" else listed(written)
    return [text for text in texts if text.strip()]


def _forms(entry: _Entry, dialect: str, single_quotes: bool) -> list[Form]:
    try:
        if entry.section in TREES:
            return [tree_form(entry.section, entry.key.strip(), text, dialect, single_quotes) for text in entry.texts]
        return [sequence_form(entry.section, text, single_quotes, at == 0) for at, text in enumerate(entry.texts)]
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


def checked_pattern(pattern: str, document: Document, node: Node) -> str:
    try:
        re.compile(pattern)
    except (re.error, RecursionError, OverflowError) as error:
        raise document.error(node, f"not a regular expression: {error}") from None
    return pattern
