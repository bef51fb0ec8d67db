"""YAML as a tree of text that knows its lines. No scalar is given a type here, so `010` and `no` stay as typed."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_text
from lampgrade.harness.support.yaml_quoting import advice

FILE_BYTES = 64 * 2**20
LINE_BREAK = "[\n\x85\u2028\u2029]"  # as YAML counts lines
NESTING = 100
ALIAS_EXPANSION = 5_000_000  # characters and nodes that aliases may add

_NOT_TEXT = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")


def is_yaml(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


class Malformed(Exception):
    """YAML that parses, but that we do not make a tree of."""

    def __init__(self, event: Any, message: str) -> None:
        super().__init__(message)
        self.line = int(event.start_mark.line) + 1


class Node:
    """A scalar (`text`), a sequence (`items`), or a mapping (`items`: keys and values in turn)."""

    __slots__ = ("end", "items", "kind", "start", "style", "tag", "text", "weight")

    def __init__(self, kind: str, event: Any, style: str, text: str = "") -> None:
        self.kind, self.style, self.text = kind, style, text  # style: "", "flow", or a scalar's quote or block mark
        self.start, self.end = event.start_mark, event.end_mark
        self.tag: str = event.tag or ""
        self.items: list[Node] = []
        self.weight = 1 + len(text)

    @property
    def line(self) -> int:
        return int(self.start.line) + 1

    @property
    def blank(self) -> bool:
        return self.kind == "scalar" and not self.text and not self.style

    def pairs(self) -> Iterator[tuple[Node, Node]]:
        return zip(self.items[::2], self.items[1::2], strict=True)

    def get(self, key: str) -> Node:
        """The value under `key`; or this node, as the nearest place to point at."""
        return next((value for name, value in self.pairs() if name.text == key), self) if self.kind == "map" else self


class Document:
    def __init__(self, path: Path, text: str | None = None) -> None:
        import yaml

        self.path = path
        text = read_text(path, FILE_BYTES) if text is None else text
        if bad := _NOT_TEXT.search(text):
            line = text.count("\n", 0, bad.start()) + 1
            raise BadInput(f"{path}:{line}: the control character U+{ord(bad.group()):04X} is not text; delete it")
        problems = []
        for self.text in _indentations(text):
            vars(self).pop("lines", None)
            try:
                self.root = self._root()
                return
            except yaml.MarkedYAMLError as error:
                problems.append(advice(error, self.lines))
        line, message = max(problems, key=lambda problem: problem[0])
        raise BadInput(f"{path}:{line}: {message}")

    @cached_property
    def lines(self) -> list[str]:
        return re.split(LINE_BREAK, self.text)

    def error(self, node: Node, message: str) -> BadInput:
        return BadInput(f"{self.path}:{node.line}: {message}")

    def typed(self, node: Node) -> str:
        """A node's text as it stands in the file."""
        lines = self.lines[node.start.line : node.end.line + 1]
        lines[-1] = lines[-1][: node.end.column]
        lines[0] = lines[0][node.start.column :]
        return "\n".join(lines)

    def _root(self) -> Node:
        try:
            roots = [node for node in _composed(self.text, self.typed) if not node.blank]
        except Malformed as error:
            raise BadInput(f"{self.path}:{error.line}: {error}") from None
        if not roots:
            raise BadInput(f"{self.path}:1: the file is empty")
        if len(roots) > 1:
            raise self.error(roots[1], "a second YAML document starts here; give it a file of its own")
        return roots[0]


def top_pairs(text: str) -> Iterator[tuple[Node, Node]]:
    """The keys and values of a mapping, one pair at a time, so that the whole is never in memory.

    Raises Malformed or YAMLError. Aliases have no limit here, so the caller must not walk a whole value.
    """
    nodes = _composed(text, lambda node: node.text, in_pieces=True)
    return zip(nodes, nodes, strict=True)


def _composed(text: str, typed: Callable[[Node], str], in_pieces: bool = False) -> Iterator[Node]:
    """Each document; or, `in_pieces`, each of its keys and values.

    This is a loop over the parser's events, since PyYAML's own composer recurses in C with no limit.
    """
    import yaml

    unclosed: list[tuple[Node, str | None]] = []
    anchors: dict[str, Node] = {}
    expansion = 0
    for event in yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
        anchor = getattr(event, "anchor", None)
        if in_pieces and not unclosed and isinstance(event, yaml.ScalarEvent | yaml.SequenceStartEvent):
            raise Malformed(event, "it does not hold keys with values")
        if isinstance(event, yaml.ScalarEvent):
            node = Node("scalar", event, event.style or "", event.value)
            if node.tag and not node.tag.startswith("tag:yaml.org"):  # `!r` is a program, not a tag
                node.text = typed(node)
        elif isinstance(event, yaml.CollectionStartEvent):
            kind = "map" if isinstance(event, yaml.MappingStartEvent) else "list"
            unclosed.append((Node(kind, event, "flow" if event.flow_style else ""), anchor))
            if len(unclosed) > NESTING:
                raise Malformed(event, f"the YAML is nested more than {NESTING} levels deep")
            continue
        elif isinstance(event, yaml.CollectionEndEvent):
            node, anchor = unclosed.pop()
            node.end = event.end_mark
        elif isinstance(event, yaml.AliasEvent):
            if anchor not in anchors:
                raise Malformed(event, f"*{anchor} names no anchor that ends before it")
            node, anchor = anchors[anchor], None
            expansion += node.weight
            if expansion > ALIAS_EXPANSION and not in_pieces:
                raise Malformed(event, f"aliases expand to more than the limit of {ALIAS_EXPANSION:,} characters")
        else:
            continue
        if anchor:
            anchors[anchor] = node
        if len(unclosed) == in_pieces:
            yield node
        elif unclosed:
            unclosed[-1][0].items.append(node)
            unclosed[-1][0].weight += node.weight


def _indentations(text: str) -> Iterator[str]:
    """The text; then, since YAML refuses tabs as indentation, the text with each likely width of them."""
    yield text
    if "\t" in text:
        for width in (2, 4, 8):
            yield re.sub(r"(?m)^[ \t]*(?:-[ \t]+)*", lambda indent, w=width: indent.group().expandtabs(w), text)  # type: ignore[misc]
