"""Guesses the code page of names that are not UTF-8.

A statistical detector needs sentences, and takes two Chinese characters for Korean. Names are told apart better by
asking under which code page they are all made of the characters in everyday use.
"""

import re
from collections.abc import Callable
from itertools import pairwise

_ENOUGH = 0.85  # the share of words that must look like names
_WORD = re.compile(r"[A-Za-z]*[^\0-\x7f][^\0-@\[-`{-\x7f]*")
_LATIN = "A-Za-zÀ-ÖØ-öø-ž’–"


def _in_case(word: str) -> bool:
    return not any(first.islower() and second.isupper() and not second.isascii() for first, second in pairwise(word))


def _latin(word: str) -> bool:
    crowded = re.search(r"[^\0-\x7f]{4}", word) or not re.search("[A-Za-z]", word)
    return bool(re.fullmatch(f"[{_LATIN}]+", word)) and _in_case(word) and not crowded


def _cyrillic(word: str) -> bool:
    return bool(re.fullmatch("[А-яЁёІіЇїЄє]{3,}", word)) and _in_case(word)


def _among(encoding: str, first: int, last: int) -> Callable[[str], bool]:
    """Each East Asian standard keeps its everyday characters in one range of codes."""
    return lambda word: all(
        char <= "ž" or first <= int.from_bytes(char.encode(encoding, "ignore"), "big") <= last for char in word
    )


def _korean(word: str) -> bool:
    """Every Korean syllable has the code of a Chinese character, but Korean names are seldom under three long."""
    return len(word) >= 3 and _among("euc_kr", 0xB0A1, 0xC8FE)(word)


def _japanese(word: str) -> bool:
    return _among("shift_jis", 0x829F, 0x9872)(re.sub("[\u3000ー々・]", "", word))


#: The earlier of two that fit equally is taken.
_LOOKS_RIGHT = {
    "cp1252": _latin,
    "cp850": _latin,
    "cp1250": _latin,
    "cp949": _korean,
    "gbk": _among("gb2312", 0xB0A1, 0xD7F9),
    "cp932": _japanese,
    "cp950": _among("big5", 0xA440, 0xC67E),
    "cp866": _cyrillic,
    "cp1251": _cyrillic,
}


def guess_code_page(data: bytes) -> str | None:
    """The code page under which `data` reads best, if it reads well under any."""
    fits = {}
    for encoding, looks_right in _LOOKS_RIGHT.items():
        try:
            words = _WORD.findall(data.decode(encoding))[:2000]
        except UnicodeError:
            continue
        fits[encoding] = sum(map(looks_right, words)) / max(1, len(words))
    best = max(fits, key=fits.__getitem__, default=None)
    # Some rare characters are in every large class, and no other code page then comes near.
    clear = best is not None and fits[best] > 0.5 and sorted(fits.values())[-2:][0] < fits[best] / 2
    return best if best and (clear or fits[best] >= _ENOUGH) else None
