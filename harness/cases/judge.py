"""Compares an answer with the expected one, by meaning."""

import functools
from typing import Any

from lampgrade.harness.cases.case import UNANSWERED, Answer, Case
from lampgrade.harness.cases.modes import mode_of
from lampgrade.harness.cases.words import first_difference, words
from lampgrade.reference import Exhausted, Language, ParseError
from lampgrade.reference.stack import deep
from lampgrade.reports.record import Verdict

Judgement = tuple[Verdict, str]  # with a sentence, where the two answers side by side do not say it all

_PASS: Judgement = ("pass", "")
_REMEMBERED_LENGTH = 1_000


def longest_answer(case: Case) -> int:
    """Parsing is slow, so an answer far longer than the expected one is not read. Runs of spaces count as one."""
    return 50_000 + 10 * len(case.expected.text)


def judge(case: Case, answer: Answer) -> Judgement:
    expected = case.expected
    if answer == expected:
        return _PASS
    if answer.error:
        return _PASS if _same_error(answer, expected) else ("wrong", "")
    if expected.verbatim:
        if len(answer.text) > 20 * longest_answer(case):
            return "wrong", ""
        same = words(answer.text) == words(expected.text)
        return _PASS if same else ("wrong", first_difference(expected.text, answer.text))
    if answer.verbatim or expected == UNANSWERED:
        return "wrong", ""
    if len(answer.text) <= _REMEMBERED_LENGTH:
        return _remembered(case, answer.text)
    if len(" ".join(answer.text.split())) > longest_answer(case):
        return "limit", f"the answer has more than {longest_answer(case):,} characters"
    return _compare(case, answer.text)


def _same_error(answer: Answer, expected: Answer) -> bool:
    """As far as the expected one is known."""
    if not expected.kind:
        return answer.error == expected.error
    return answer.kind == expected.kind and (not expected.detail or words(answer.detail) == words(expected.detail))


@deep
def _compare(case: Case, text: str) -> Judgement:
    language = case.question.language
    mode = mode_of(case.question.mode, language)
    expected = None if case.expected.error else meaning(case.question.mode, case.expected.text, language)
    try:
        actual = mode.read(text, language, expected)
        mode.vet(case, text)
        if expected is not None and mode.same(case, expected, actual):
            return _PASS
    except ParseError as error:
        return "unreadable", f"the answer cannot be read as {mode.noun}: {error.message}"
    except Exhausted as error:
        return "limit", f"the answer is too large: {error.message}"
    if not mode.is_final(actual, language):
        return "wrong", f"the answer is not {mode.noun}"
    return "wrong", "this case wants functions written out" if case.exact_functions and "<fun>" in text else ""


# A class gives the same few answers to each case.
_remembered = functools.lru_cache(maxsize=20_000)(_compare)


@functools.lru_cache(maxsize=20_000)
def meaning(mode: str, text: str, language: Language) -> Any:
    """The meaning of an expected answer."""
    return mode_of(mode, language).read(text, language)
