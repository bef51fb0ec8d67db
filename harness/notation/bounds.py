"""`integers`: the range that a language's numbers have, as where they are unary or of a few bits."""

import re

from lampgrade.harness.cases.case import Question
from lampgrade.harness.notation.patterns import BadTemplate
from lampgrade.reference import Exhausted, Expr, Stuck
from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended
from lampgrade.reference.evaluator import Evaluator

_STEPS = 5_000  # a program that takes more is not known to keep within the range


def read_range(text: str) -> range:
    """Raises BadTemplate."""
    found = re.fullmatch(r"\s*(-?[0-9]{1,40})\s*\.\.\s*([0-9]{1,40})\s*", text)
    if not found or not int(found[1]) <= 0 < int(found[2]):
        raise BadTemplate("`integers` is the least and the greatest, as in 0..50, and must take in 0 and 1")
    return range(int(found[1]), int(found[2]) + 1)


class _Bounded(Evaluator):
    bounds: range

    def eval(self, e: Expr) -> Expr:
        v = super().eval(e)
        if isinstance(v, s.Num) and v.value not in self.bounds:
            raise Exhausted("an integer is out of range")
        return v


def keeps_within(question: Question, integers: range) -> bool:
    """Whether every integer that a program holds, or computes in `eval`, is in the range. Call it under `deep`."""
    if question.mode == "unify" or question.raw or not question.program:
        return True
    trees = [question.tree, question.replacement_tree] if question.replacement else [question.tree]
    if any(isinstance(e, s.Num) and e.value not in integers for tree in trees for e in tree.walk()):
        return False
    if question.mode != "eval" or question.is_own:
        return True
    evaluator = amended(_Bounded, question.language)(question.language, _STEPS)
    evaluator.bounds = integers
    try:
        evaluator.run(question.tree)
    except Stuck:
        pass
    except Exhausted:
        return False
    return True
