"""Haskell's `data`, `newtype` and `type` declarations."""

import re
from collections.abc import Iterator

from lampgrade.harness.datatypes.datatype import Constructor, Datatype, Field, split_outside_brackets, without_comments

_OPERATOR = r":[-!#$%&*+./<=>?@\\^|~:]+"
WORD = rf"[A-Za-z_][\w']*|{_OPERATOR}"

_DECLARATION = re.compile(r"(?m)^(data|newtype|type) +([A-Z][\w']*)[^=\n]*?(?:\s*(=)|\bwhere\b)(.*(?:\n(?!\S).*)*)")


def code_of(text: str) -> str:
    """Without comments and strings."""
    return without_comments(text, "{-", "-}", r"""--+(?![!#$%&*+./<=>?@\\^|~:]).*|"(?:[^"\\\n]|\\.)*"|'\\?"'""")


def datatypes(text: str) -> Iterator[Datatype]:
    for keyword, name, equals, rest in _DECLARATION.findall(code_of(text)):
        body = re.split(r"\bderiving\b", rest)[0]
        if keyword == "type":
            yield Datatype(name, definition=" ".join(body.split()))
        elif equals:
            alternatives = split_outside_brackets(body, r"(?<![-:|<>])\|(?![|:>])")
            yield Datatype(name, tuple(filter(None, map(_constructor, alternatives))))
        else:
            signatures = re.findall(r"([A-Z][\w']*) *::(.*)", body)
            parts = ((each, split_outside_brackets(kind.rpartition("=>")[2], "->")[:-1]) for each, kind in signatures)
            yield Datatype(name, tuple(Constructor(each, tuple(map(Field, kinds))) for each, kinds in parts))


def _constructor(text: str) -> Constructor | None:
    if record := re.fullmatch(r"([A-Z][\w']*) ?\{(.*)\}", text):
        fields: list[Field] = []
        for each in reversed(split_outside_brackets(record[2], ",")):  # in `a, b :: T`, both have the type T
            label, _, kind = each.partition("::")
            fields.insert(0, Field(kind.strip(" !") or (fields[0].type if fields else ""), label.strip()))
        return Constructor(record[1], tuple(fields))
    words = split_outside_brackets(re.sub(r" !|(?<=[\w)\]])(?=[(\[])", " ", text), r"\s")
    for at, word in enumerate(words):
        if re.fullmatch(_OPERATOR, word):
            return Constructor(word, (Field(" ".join(words[:at])), Field(" ".join(words[at + 1 :]))))
    return Constructor(words[0], tuple(map(Field, words[1:]))) if re.fullmatch(r"[A-Z][\w']*", words[0]) else None
