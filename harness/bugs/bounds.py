"""Ends a faulty evaluation soon after the right one would have ended."""

from dataclasses import dataclass

from lampgrade.reference import Exhausted
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.substitution import Substituter
from lampgrade.reference.syntax import Expr


class Loops(Exhausted):
    """The run went far deeper than the right one, as an endless one does. A run that is only slow is just Exhausted."""


@dataclass
class Meter:
    """Work is the nodes that are evaluated or substituted in. Depth is that of the derivation."""

    most_work: int
    most_depth: int
    work: int = 0
    depth: int = 0
    deepest: int = 0

    def spend(self) -> None:
        self.work += 1
        if self.work > self.most_work:
            raise Exhausted(f"the program takes more than {self.most_work:,} steps")

    def descend(self) -> None:
        self.spend()
        self.depth += 1
        if self.depth > self.deepest:
            self.deepest = self.depth
            if self.depth > self.most_depth:
                raise Loops("the program recursed too deeply; it may loop for ever")


class MeteredEvaluator(Evaluator):
    meter: Meter

    def eval(self, e: Expr) -> Expr:
        self.meter.descend()
        v = super().eval(e)
        self.meter.depth -= 1
        return v


class MeteredSubstituter(Substituter):
    meter: Meter

    def subst(self, e: Expr, x: str, v: Expr) -> Expr:
        self.meter.spend()
        return super().subst(e, x, v)
