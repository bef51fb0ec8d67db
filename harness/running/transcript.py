"""Finds two things in what a toplevel printed: the part that is the markers' own, and an error of loading."""

import functools
import re

_LONGEST_ERROR = 1_500  # characters
_ERROR = re.compile(
    r"^(?:[#>] )*[\w.]*(?:Error|Exception)(?::|- |$| in )"  # Python, OCaml, Poly/ML, Java
    r"|^\*\*\* Exception:|^Uncaught |^uncaught exception|^Cannot find file"
    r"|^\S.*[:\d] [Ee]rror:"  # after a place, as in GHC and SML
    r"|^\s+context\.\.\.:",  # Racket's backtrace
    re.MULTILINE,
)


def without_markers(data: bytes, between: bytes) -> bytes:
    """`data` runs from one marker's word to the next, and so does `between`, where no case came between the two.

    So `between` is the end of one marker's output and then the start of the next one's, and a case's output lies
    somewhere inside it. Only what matches is taken away, since an answer may share its line with either word.
    """
    numbered, before_word, *lines = _parts_of(between)
    at = 0
    while lines and data.startswith(lines[0], at):
        at += len(lines.pop(0))
    own = data[at:]
    if found := re.compile(numbered).search(own, max(0, len(own) - 2 * len(before_word) - 20)):
        own = own[: found.start()]
        own = own.removesuffix(b"".join(lines).lstrip())
    return b"\n" + own if at else own


@functools.lru_cache(maxsize=16)
def _parts_of(between: bytes) -> tuple[bytes, ...]:
    """A pattern for its last line, that line, and the others. A toplevel may number results: `res7 = "word"`."""
    *lines, before_word = re.split(rb"(?<=\n)", between)
    return rb"\d+".join(map(re.escape, re.split(rb"\d+", before_word))) + rb"\Z", before_word, *lines


def first_error(text: str) -> str:
    """The first error message in a toplevel's output, or "". Later ones tend to follow from it."""
    messages = re.split(r"\n(?=\S)", text)  # each with the indented lines below it
    for at, message in enumerate(messages):
        if "Traceback (most recent call last)" in message:
            place = "\n".join(message.splitlines()[1:][-3:])
            return "\n".join([*map(str.strip, messages[at + 1 : at + 2]), place]).strip()[:_LONGEST_ERROR]
        if _ERROR.search(message):
            places = [each for each in messages[max(0, at - 8) : at] if each.startswith('File "')]
            return "\n".join([message.strip(), *places[-1:]]).strip()[:_LONGEST_ERROR]
    return ""
