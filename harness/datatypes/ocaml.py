"""OCaml's `type` declarations."""

import re
from collections.abc import Iterator

from lampgrade.harness.datatypes.datatype import Constructor, Datatype, Field, split_outside_brackets, without_comments

WORD = r"[A-Za-z_][\w']*"

_LITERAL = r""""(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\.)'|\[@[^]]*\]"""  # or an attribute
_NEXT_ITEM = r"(?<![\w'])(type|and|let|exception|module|open|include|val|external|class|end|in)(?![\w'])|;;"
_HEAD = re.compile(r"\s*(?:nonrec\s+)?(?:'\w+\s+|\([^()]*\)\s*)?([a-z_][\w']*)\s*=(?:\s*private\b)?(.*)", re.S)


def datatypes(text: str) -> Iterator[Datatype]:
    parts = re.split(_NEXT_ITEM, without_comments(text, "(*", "*)", _LITERAL))
    in_types = False
    for keyword, item in zip(parts[1::2], parts[2::2], strict=True):
        in_types = keyword == "type" or (in_types and keyword == "and")
        if in_types and (head := _HEAD.match(item)):
            found = [_constructor(each) for each in split_outside_brackets(head[2].rpartition("=")[2], r"\|")]
            constructors = tuple(filter(None, found))
            yield Datatype(head[1], constructors, "" if constructors else " ".join(head[2].split()))


def _constructor(text: str) -> Constructor | None:
    if found := re.fullmatch(r"([A-Z][\w']*)(?: of\b ?(.*)| ?: ?(?:(.*) ?->)?.*)?", text):
        parts = found[2] or found[3] or ""
        if not parts.startswith("{"):
            return Constructor(found[1], tuple(Field(each) for each in split_outside_brackets(parts, r"\*")))
        pairs = (each.partition(":") for each in split_outside_brackets(parts.strip()[1:-1], ";"))
        fields = (Field(kind.strip(), label.removeprefix("mutable ").strip()) for label, _, kind in pairs)
        return Constructor(found[1], tuple(fields))
    return None
