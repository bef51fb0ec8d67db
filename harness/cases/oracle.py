"""The reference as an answerer of questions. A subclass that swaps one part is an implementation with a known bug."""

from typing import Any

from lampgrade import reference
from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.reference import Exhausted, ProgramError
from lampgrade.reference.errors import Undefined
from lampgrade.reference.stack import deep


class Oracle:
    """A method for each mode gives the meaning of the answer, or raises ProgramError."""

    def answer(self, question: Question) -> Answer:
        """Raises Exhausted where a limit keeps the answer from being known."""
        return self.explained(question)[0]

    @deep
    def explained(self, question: Question) -> tuple[Answer, str]:
        """The answer, and its message if it is an error."""
        if question.raw or question.mode not in MODES:
            raise Undefined("only the course's solution can answer this")
        try:
            meaning = self.meaning(question)
        except Exhausted:
            raise
        except ProgramError as error:
            return Answer(error=error.kind), str(error)
        return Answer(MODES[question.mode].show(meaning, question.language)), ""

    def meaning(self, question: Question) -> Any:
        """By the method of the question's mode."""
        return getattr(self, question.mode.replace("-", "_"))(question)

    def eval(self, q: Question) -> Any:
        return reference.evaluate(q.tree, q.language)

    def check(self, q: Question) -> Any:
        return reference.check(q.tree, q.language, q.env_types)

    def infer(self, q: Question) -> Any:
        return reference.infer(q.tree, q.language, q.env_types)

    def infer_mono(self, q: Question) -> Any:
        return reference.infer(q.tree, q.language, q.env_types, mono=True)

    def parse(self, q: Question) -> Any:
        return q.tree

    def free_vars(self, q: Question) -> Any:
        return reference.free_variables(q.tree, q.language)

    def subst(self, q: Question) -> Any:
        return reference.subst(q.tree, q.var, q.replacement_tree, q.language)

    def unify(self, q: Question) -> Any:
        return reference.unify(q.constraints, q.language)


REFERENCE = Oracle()
