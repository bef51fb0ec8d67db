"""Makes users' text fit to show. Each renderer starts here, and adds only its own format's quoting."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Sequence

_COLOUR = re.compile(r"\x1b\[[0-9;:]*[mK]")
# Controls, invisible and bidirectional marks, line separators, surrogates, and the two code points that XML forbids.
# The joiners U+200C and U+200D stay, since names are spelled with them.
_UNSAFE = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
)


def _spelled(match: re.Match[str]) -> str:
    return match[0].encode("unicode_escape").decode()


def line(text: str) -> str:
    """A name on one line. Nothing is dropped, so that two names stay apart: unsafe characters become escapes."""
    return _UNSAFE.sub(_spelled, text).replace("\n", r"\n").replace("\t", r"\t")


def block(text: str, *, chars: int = 2000, lines: int = 40) -> str:
    """A program or some output, without colour codes or unsafe characters, and with its middle cut if it is long."""
    text = _COLOUR.sub("", text).replace("\r\n", "\n").rstrip("\n")
    if len(text) > chars or text.count("\n") >= lines:
        head = "\n".join(text[: chars // 2].split("\n")[: lines // 2])
        tail = "\n".join(text[-(chars // 2) :].split("\n")[-(lines // 2) :])
        if (gap := len(text) - len(head) - len(tail)) > 30:
            text = f"{head}\n[... {gap:,} characters cut ...]\n{tail}"
    return _UNSAFE.sub(_spelled, text)


def brief(text: str, chars: int = 200) -> str:
    """The start of a message, on one line."""
    text = " ".join(_COLOUR.sub("", text).split())
    return line(text if len(text) <= chars else text[:chars] + "...")


def number(score: float) -> str:
    """A score, to at most two decimals."""
    return f"{round(score, 2) + 0.0:.2f}".rstrip("0").rstrip(".")  # adding 0.0 turns -0.0 into 0.0


def out_of(score: float, max_score: float) -> str:
    return f"{number(score)} / {number(max_score)}"


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def as_csv(rows: Iterable[Sequence[str]], delimiter: str = ",", newline: str = "\n") -> str:
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, lineterminator=newline).writerows(rows)
    return out.getvalue()


class Names:
    """Hands out each name once: a repeat gains a number."""

    def __init__(self) -> None:
        self._uses: Counter[str] = Counter()

    def unique(self, name: str) -> str:
        self._uses[name] += 1
        return name if self._uses[name] == 1 else self.unique(f"{name} ({self._uses[name]})")


class Budget:
    """The bytes that a report may still spend on text, so that its size does not follow the students' output."""

    def __init__(self, size: int) -> None:
        self.left = size

    def spend(self, text: str) -> bool:
        """Pays for clean `text`, if it fits."""
        size = len(text.encode())
        if size > self.left:
            return False
        self.left -= size
        return True
