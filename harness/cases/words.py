"""Text that is not λ+, as the words by which it is compared."""

import re
from itertools import islice

from lampgrade.reports.text import brief

# A single quote starts a string only where it is no part of a name, as it is in `'a -> 'b` and in `x'`.
_WORD = re.compile(r""""(?:[^"\\]|\\.)*"|(?<![\w'])'(?:[^'\\\n]|\\.)*'(?!\w)|\w+|\S""", re.DOTALL)
_AT_A_GLANCE = 60  # characters


def words(text: str) -> list[str]:
    """Each quoted string, word and symbol. So spacing and line breaks count only inside quotes."""
    return _WORD.findall(text)


def first_difference(expected: str, actual: str) -> str:
    """Where two texts with different words part, in a sentence; or "" if they are short enough to show it."""
    if len(expected) <= _AT_A_GLANCE:
        return ""
    pairs = enumerate(zip([*words(expected), ""], [*words(actual), ""], strict=False))
    at = next(at for at, (one, other) in pairs if one != other)
    if at == 0:
        return ""

    def rest(text: str) -> str:
        word = next(islice(_WORD.finditer(text), at, None), None)
        return f"`{brief(text[word.start() :], 40)}`" if word else "nothing"

    return f"it starts right, and then has {rest(actual)} in place of {rest(expected)}"
