"""Finds where a one-shot answer starts, after any debugging, although it may wrap over several lines.

The last lines are taken as the answer if they are right, unless they only finish a longer answer: `2 :: Nil` after a
line `1 ::` is no right answer to anything. After a line that is complete as it stands, a line is the start of a new
answer unless it is indented.
"""

import functools
import re
from collections.abc import Callable

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.judge import judge, longest_answer
from lampgrade.harness.cases.modes import TYPING_MODES, mode_of
from lampgrade.reference import Language, ProgramError
from lampgrade.reference.stack import deep

_STARTS = 60  # lines from the end that are tried one by one
_PARSED = 20_000  # characters that may be read in trying them
_LABEL = re.compile(r"(?i)(?<![\w'?])(?!(?:int|bool|list|ref|unit|void)\b)[a-z_]{2,}\b\s*(->|\*|\+)\s*$")

Translate = Callable[[Case, str], str | None]  # an answer in λ+, or None if it cannot be read


def final_answer(out: str, case: Case, translate: Translate = lambda case, text: text) -> str:
    """The text of the answer, as it was printed."""
    lines = [line for line in out[-20 * longest_answer(case) :].split("\n") if line.strip()]
    if len(lines) <= 1:
        return "".join(lines).strip()

    def is_answer(some: list[str]) -> bool:
        text = translate(case, " ".join(" ".join(some).split()))
        question = case.question
        return text is not None and len(text) <= longest_answer(case) and reads(text, question.mode, question.language)

    starts = _likely_starts(lines, case)
    for start in starts:
        answer = translate(case, "\n".join(lines[start:]).strip())
        if answer is not None and judge(case, Answer(answer))[0] == "pass":
            return "\n".join(lines[_true_start(lines, start, case, is_answer) :]).strip()
    whole = next((start for start in starts if is_answer(lines[start:])), None)
    return "\n".join(lines[-1 if whole is None else _true_start(lines, whole, case, is_answer) :]).strip()


def _likely_starts(lines: list[str], case: Case) -> list[int]:
    """The line from which the text is as long as the expected answer; then the last few; then the first."""
    wanted, length, as_long = _weight(case.expected.text), 0, len(lines)
    while as_long > 0 and length < wanted:
        as_long -= 1
        length += _weight(lines[as_long])
    nearby = _affordable(lines, len(lines))
    return list(dict.fromkeys([*([as_long] if length == wanted > 0 else []), len(lines) - 1, *nearby, 0]))


def _weight(text: str) -> int:
    return len(re.sub(r"[\s()]", "", text))


def _affordable(lines: list[str], before: int) -> list[int]:
    """The lines above `before`, nearest first, for as long as reading from each of them is cheap."""
    starts: list[int] = []
    length, parsed = sum(map(len, lines[before:])), 0
    for start in range(before - 1, max(-1, before - 1 - _STARTS), -1):
        length += len(lines[start])
        parsed += length
        if starts and parsed > _PARSED:
            break
        starts.append(start)
    return starts


def _true_start(lines: list[str], start: int, case: Case, is_answer: Callable[[list[str]], bool]) -> int:
    """`start`, or the start of the longest answer that the lines from there only finish."""
    for earlier in dict.fromkeys([*_affordable(lines, start), 0]):
        longer = earlier < start and not _is_label(lines[earlier:start], case) and is_answer(lines[earlier:])
        if longer and (lines[start][0].isspace() or not is_answer(lines[earlier:start])):
            start = earlier
    return start


def _is_label(lines: list[str], case: Case) -> bool:
    """A bare word may be a type variable, but in `result ->` it is far likelier to be debugging."""
    return case.question.mode in TYPING_MODES and bool(_LABEL.search(" ".join(lines)))


@functools.lru_cache(maxsize=1000)
@deep
def reads(text: str, mode: str, language: Language) -> bool:
    """Whether a text could be the right answer to some question."""
    try:
        return mode_of(mode, language).is_final(mode_of(mode, language).read(text, language), language)
    except ProgramError:
        return False
