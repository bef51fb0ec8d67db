"""Source texts that are a step shorter than a given one. They keep its layout and sugar, which may be what fails."""

from collections.abc import Iterator
from contextlib import suppress

from lampgrade.harness.cases.case import Question
from lampgrade.harness.generator.tokens import joined, token_spans, tokens_of
from lampgrade.reference import ProgramError

_RUN = 12  # tokens that are cut at once
_PLAIN = ("x", "Int")


def smaller_texts(question: Question) -> Iterator[str]:
    text = question.program
    yield "x"
    with suppress(ProgramError):
        terms = [e.span for e in question.tree.walk() if e.span]
        yield from sorted([text[start:end] for start, end in terms], key=len)
        yield from [f"{text[:start]}x{text[end:]}" for start, end in terms]
    spans = token_spans(text)
    opened = []
    for start, end in spans:
        if text[start] == "(":
            opened.append(start)
        elif text[start] == ")" and opened:
            left = opened.pop()
            yield text[left:end]
            yield from [text[:left] + inner + text[end:] for inner in (" x ", f" {text[left + 1 : start]} ")]
    yield from [text[start:] for start, _ in reversed(spans)]
    yield from [text[:end] for _, end in spans]
    for length in range(min(_RUN, len(spans)), 0, -1):
        for (start, _), (_, end) in zip(spans, spans[length - 1 :], strict=False):
            yield text[:start] + text[end:].lstrip(" ")
            yield text[start:end]
            yield from [text[:start] + plain + text[end:] for plain in _PLAIN]
    yield joined(tokens_of(text))
    yield from [text[:at] + text[at + 1 :] for at in range(len(text)) if text[at : at + 2] in ("  ", "( ", " )")]
