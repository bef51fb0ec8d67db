"""Text as words, symbols, strings and bracketed groups, with its spacing and its spare parentheses gone.

Templates and answers both pass through here, so whatever is dropped counts in neither.
"""

import re
from dataclasses import dataclass
from typing import NamedTuple

# A template's holes come as characters of a private plane: those for names are letters, and the others are symbols.
NAME_HOLES, TREE_HOLES = 0xF0000, 0xF8000

_LETTER = r"\w\U000f0000-\U000f7fff"
_MODULE = rf"(?<![{_LETTER}])[A-Z]\w*\.(?=[A-Za-z])"  # as in Ast.Num, or {Ast.left = ...}
_STRING = r'"(?:[^"\\\n]|\\.)*"'
_TOKENS = {
    False: re.compile(rf"{_MODULE}|({_STRING}|[{_LETTER}][{_LETTER}']*|\S)"),
    True: re.compile(rf"{_MODULE}|({_STRING}|'(?:[^'\\\n]|\\.)*'|[{_LETTER}]+|\S)"),
}
CLOSING = {"(": ")", "[": "]", "{": "}"}
SEPARATORS = (",", ";")


class Style(NamedTuple):
    """What the other language makes of quotes and parentheses."""

    single_quotes: bool = False  # 'x' is a string; otherwise a quote is a symbol, or ends a name
    parentheses: bool = True  # they only group, so that they may be added and dropped


class Unbalanced(ValueError):
    pass


@dataclass(frozen=True)
class Quoted:
    text: str


@dataclass(eq=False)
class Bracketed:
    opening: str
    items: "list[Item]"


Item = str | Quoted | Bracketed


def items_of(text: str, style: Style) -> list[Item]:
    """Raises Unbalanced."""
    unclosed = [Bracketed("", [])]
    items = unclosed[0].items
    for token in _TOKENS[style.single_quotes].findall(text):
        if token in CLOSING:
            unclosed.append(Bracketed(token, []))
            items = unclosed[-1].items
        elif token in (")", "]", "}"):
            group = unclosed.pop()
            if CLOSING.get(group.opening) != token:
                raise Unbalanced(f"its {token} closes no bracket")
            group.items = _bare_fields(group.items) if style.parentheses else group.items
            items = unclosed[-1].items
            spare = style.parentheses and group.opening == "(" and len(group.items) == 1
            items.append(group.items[0] if spare else group)
        elif token:
            items.append(Quoted(token[1:-1]) if len(token) > 1 and token[0] in "\"'" else token)
    if len(unclosed) > 1:
        raise Unbalanced(f"its {unclosed[-1].opening} is never closed")
    return _bare_fields(items) if style.parentheses else items


def with_modules_as_words(text: str, style: Style) -> str:
    """The text with a space after each word and dot that `items_of` would drop as the name of a module."""
    return _TOKENS[style.single_quotes].sub(lambda token: token[1] or f"{token[0]} ", text)


def _bare_fields(items: list[Item]) -> list[Item]:
    """`(Some t), x` is `Some t, x`: parentheses are spare round all that stands between two separators."""
    bare: list[Item] = []
    last = len(items) - 1
    for at, item in enumerate(items):
        if (
            isinstance(item, Bracketed)
            and item.opening == "("
            and (at == 0 or items[at - 1] in SEPARATORS)
            and (at == last or items[at + 1] in SEPARATORS)
            and item.items
            and not any(separator in item.items for separator in SEPARATORS)
        ):
            bare += item.items
        else:
            bare.append(item)
    return bare
