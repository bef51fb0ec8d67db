"""Whoever gives the right answer to a new question. Nothing that generates, shrinks or diagnoses knows who it is."""

import functools
from collections.abc import Sequence

from lampgrade.harness.cases.case import UNANSWERED, Answer, Case, Question
from lampgrade.harness.cases.selection import without_orphans
from lampgrade.harness.generator.gradable import gradable_answer, is_plain

_remembered = functools.lru_cache(maxsize=30_000)(gradable_answer)  # a class's failures shrink alike


class Answerer:
    """The reference. A subclass in `oracle/` asks the staff's solution for what the reference cannot say."""

    def answer(self, question: Question, captures: bool = False) -> Answer | None:
        """None if the answer is not known, or if a correct implementation could give another.

        With `captures`, a correct implementation is one that renames binders in `subst`.
        """
        # Nano prints a `let` with no `fix` as it prints one with it, and only the text is remembered.
        built_in_nano = question.language.dialect == "nano" and "tree" in vars(question) and question.mode != "parse"
        if built_in_nano and not is_plain(question):
            return None
        return _remembered(question, captures)

    def settle_all(self, cases: Sequence[Case]) -> list[Case]:
        """Those of some written cases that can be asked, each with the answer that is expected of it."""
        return without_orphans([case for case in cases if case.expected != UNANSWERED], cases)

    def notes(self) -> list[str]:
        """What the staff should know of the questions that got no answer."""
        return []


BY_REFERENCE = Answerer()
