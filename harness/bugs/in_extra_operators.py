"""Bugs in the forms of the extension `operators`."""

from lampgrade.harness.bugs.bug import bug
from lampgrade.harness.bugs.in_operators import OWN_CASE, mistakes
from lampgrade.harness.bugs.in_premises import unchecked, unconstrained
from lampgrade.reference import syntax as s
from lampgrade.reference.evaluator import Evaluator, divided
from lampgrade.reference.language import Language
from lampgrade.reference.syntax import Expr

_OPERATORS = Language(extensions=("operators",))
_OF_EQUALS = "`<=` and `>=` are true of equal integers."

for _row in (
    ("at-most-is-less", "PredTrue", {"<=": "<"}, _OF_EQUALS, "1 <= 1"),
    ("at-least-is-greater", "PredTrue", {">=": ">"}, _OF_EQUALS, "1 >= 1"),
    ("at-most-is-greater", "PredTrue", {"<=": ">"}, OWN_CASE, "1 <= 2"),
    ("at-least-is-at-most", "PredTrue", {">=": "<="}, OWN_CASE, "2 >= 1"),
    ("unequal-is-equal", "PredTrue", {"!=": "=", "/=": "=="}, "`!=` is the opposite of `=`.", "1 != 2"),
    ("remainder-divides", "Divide", {"%": "/"}, OWN_CASE, "7 % 2"),
    ("and-is-or", "Logic", {"&&": "||"}, OWN_CASE, "true && false"),
    ("or-is-and", "Logic", {"||": "&&"}, OWN_CASE, "true || false"),
):
    mistakes(*_row, _OPERATORS)


@bug("Divide", "computes `a / b` as `b / a`", "Divide the left operand by the right.", "6 / 2", language=_OPERATORS)
class DivideSwapsOperands(Evaluator):
    def divide(self, e: s.BinOp) -> Expr:
        return super().divide(e.but(left=e.right, right=e.left) if e.op == "/" else e)


def _floors(name: str, op: str, does: str, hint: str) -> None:
    @bug("Divide", does, hint, f"(0 - 7) {op} 2", name=name, language=_OPERATORS)
    class Floors(Evaluator):
        def divide(self, e: s.BinOp) -> Expr:
            if e.op != op:
                return super().divide(e)
            i1, i2 = (self.premise(e, operand, s.Num).value for operand in e.children())
            return s.Num(divided(e, i1, i2, floored=True))


_floors(
    "quotient-rounds-down",
    "/",
    "rounds a negative quotient down",
    "A quotient is rounded towards zero, which Python's `//` and the `div` of Haskell and SML do not do.",
)
_floors(
    "remainder-follows-divisor",
    "%",
    "gives a remainder the sign of the divisor",
    "A remainder has the sign of the dividend, which Python's `%` and the `mod` of Haskell and SML do not give it.",
)


@bug("Divide", "gives 0 for a division by zero", "Dividing by zero is a runtime error.", "1 / 0", language=_OPERATORS)
class DivisionByZeroIsZero(Evaluator):
    def divide(self, e: s.BinOp) -> Expr:
        left, right = (self.premise(e, operand, s.Num) for operand in e.children())
        return right if right.value == 0 else super().divide(e.but(left=left, right=right))


def _runs_both_sides(name: str, op: str, deciding: str) -> None:
    does, hint = f"evaluates both operands of `{op}`", f"If the left operand is `{deciding}`, the right one is not run."

    @bug("Logic", does, hint, f"{deciding} {op} 1 / 0 < 1", name=name, language=_OPERATORS)
    class RunsBothSides(Evaluator):
        def logic(self, e: s.BinOp) -> Expr:
            return super().logic(e.but(left=self.eval(e.left), right=self.eval(e.right)) if e.op == op else e)


_runs_both_sides("and-runs-both-sides", "&&", "false")
_runs_both_sides("or-runs-both-sides", "||", "true")


@bug(
    "Logic",
    "returns the right operand of `&&` or `||` without evaluating it",
    "Where the left operand does not decide, the value is that of the right one, so evaluate it.",
    "true && 1 < 2",
    language=_OPERATORS,
)
class LogicRightUnevaluated(Evaluator):
    def logic(self, e: s.BinOp) -> Expr:
        left = self.premise(e, e.left, s.Bool)
        return super().logic(e.but(left=left)) if left.value == (e.op == "||") else e.right


@bug("Not", "returns the operand of `not` as it is", "`not` gives the other boolean.", "not true", language=_OPERATORS)
class NotDoesNothing(Evaluator):
    def not_(self, e: s.Not) -> Expr:
        return self.premise(e, e.term, s.Bool)


@bug("Not", "accepts an integer under `not`", "`not` is stuck on all but a boolean.", "not 0", language=_OPERATORS)
class NotAcceptsIntegers(Evaluator):
    def not_(self, e: s.Not) -> Expr:
        v = self.eval(e.term)
        return super().not_(e.but(term=s.Bool(v.value != 0) if isinstance(v, s.Num) else v))


for _premise in (
    ("dividend", "Divide", "divide.left", "the left operand of `/` or `%` is an `Int`", "true / 1"),
    ("divisor", "Divide", "divide.right", "the right operand of `/` or `%` is an `Int`", "1 / true"),
    ("logic-left", "Logic", "logic.left", "the left operand of `&&` or `||` is a `Bool`", "1 && true"),
    ("logic-right", "Logic", "logic.right", "the right operand of `&&` or `||` is a `Bool`", "true && 1"),
    ("not-operand", "Not", "not_.term", "the operand of `not` is a `Bool`", "not 1"),
):
    unchecked(*_premise, _OPERATORS)
    unconstrained(*_premise, _OPERATORS)
