"""A declared type and its constructors, in any language."""

import re
from typing import NamedTuple

_CLOSING = {"(": ")", "[": "]", "{": "}"}
#: Stands for the type of a field that has none written, and so may hold a tree.
UNKNOWN = "?"


class Field(NamedTuple):
    type: str  # as it is written
    label: str = ""


class Constructor(NamedTuple):
    name: str
    fields: tuple[Field, ...] = ()


class Datatype(NamedTuple):
    """An alias or a record has no constructors, and its `definition` is the text after its name."""

    name: str
    constructors: tuple[Constructor, ...] = ()
    definition: str = ""
    file: str = ""


def split_outside_brackets(text: str, separator: str) -> list[str]:
    """The parts between matches of the pattern `separator`, without the empty ones."""
    parts, depth, start = [], 0, 0
    for token in re.finditer(rf"[][(){{}}]|{separator}", text):
        if token[0] in _CLOSING:
            depth += 1
        elif token[0] in _CLOSING.values():
            depth -= 1
        elif depth == 0:
            parts.append(text[start : token.start()])
            start = token.end()
    return [" ".join(part.split()) for part in (*parts, text[start:]) if part.strip()]


def without_comments(text: str, opening: str, closing: str, skipped: str) -> str:
    """Block comments nest. Outside them, each match of the pattern `skipped`, such as a string, goes too."""
    outside = re.compile(f"{re.escape(opening)}|{skipped}")
    inside = re.compile(f"{re.escape(opening)}|{re.escape(closing)}")
    kept, depth, at = [], 0, 0
    while token := (inside if depth else outside).search(text, at):
        if not depth:
            kept.append(text[at : token.start()] + " ")
        depth += {opening: 1, closing: -1}.get(token[0], 0)
        at = token.end()
    return "".join(kept) + ("" if depth else text[at:])
