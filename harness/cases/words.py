"""Text that is not λ+, as the words by which it is compared."""

import re

# A single quote starts a string only where it is no part of a name, as it is in `'a -> 'b` and in `x'`.
_WORD = re.compile(r""""(?:[^"\\]|\\.)*"|(?<![\w'])'(?:[^'\\\n]|\\.)*'(?!\w)|\w+|\S""", re.DOTALL)


def words(text: str) -> list[str]:
    """Each quoted string, word and symbol. So spacing and line breaks count only inside quotes."""
    return _WORD.findall(text)
