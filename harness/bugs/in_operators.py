"""Bugs in evaluating arithmetic, comparisons and `if`."""

from lampgrade.harness.bugs.bug import bug
from lampgrade.reference import syntax as s
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.syntax import Expr


def mistakes(name: str, rule: str, read_as: dict[str, str], hint: str, witness: str, language: Language = BASE) -> None:
    """Catalogues an evaluator that takes some operators for others. Nano's own name for one goes unsaid."""
    said = [f"`{op}` as `{other}`" for op, other in read_as.items() if op in language.binary_operators]
    does = "computes " + ", and ".join(said)

    @bug(rule, does, hint, witness, name=name, language=language)
    class Mistakes(Evaluator):
        def eval(self, e: Expr) -> Expr:
            return super().eval(e.but(op=read_as[e.op]) if isinstance(e, s.BinOp) and e.op in read_as else e)


OWN_CASE = "Check that each operator's case uses its own operation."
mistakes("minus-adds", "Arith", {"-": "+"}, OWN_CASE, "5 - 3")
mistakes("times-adds", "Arith", {"*": "+"}, OWN_CASE, "2 * 3")
mistakes("greater-is-less", "PredTrue", {">": "<"}, OWN_CASE, "2 > 1")
mistakes("comparisons-swapped", "PredTrue", {"<": ">", ">": "<"}, "Keep the operands in their order.", "1 < 2")
mistakes("less-includes-equal", "PredFalse", {"<": "<="}, "`<` is strict, so it is false of equal integers.", "1 < 1")


@bug("PredFalse", "computes `>` as `>=`", "`>` is strict, so it is not just the opposite of `<`.", "1 > 1")
class GreaterIncludesEqual(Evaluator):
    def rel(self, e: s.BinOp) -> Expr:
        return super().rel(s.BinOp("<=", e.right, e.left) if e.op == ">" else e)


@bug("Arith", "computes `a - b` as `b - a`", "Subtract the right operand from the left one.", "5 - 3")
class MinusSwapsOperands(Evaluator):
    def arith(self, e: s.BinOp) -> Expr:
        return super().arith(e.but(left=e.right, right=e.left) if e.op == "-" else e)


@bug("Arith", "never gives a negative difference", "Integers may be negative, although no literal is.", "3 - 5")
class MinusStopsAtZero(Evaluator):
    def arith(self, e: s.BinOp) -> Expr:
        v = super().arith(e)
        return s.Num(max(v.value, 0)) if isinstance(v, s.Num) else v


@bug(
    "Arith",
    "skips the right operand of `*` when the left one is 0",
    "Evaluate both operands, and check that both are integers, before you multiply.",
    "0 * Nil",
)
class TimesShortCircuits(Evaluator):
    def arith(self, e: s.BinOp) -> Expr:
        left = self.eval(e.left)
        return left if e.op == "*" and left == s.Num(0) else super().arith(e.but(left=left))


@bug(
    "Arith",
    "does not evaluate the right operand of an arithmetic operator",
    "Evaluate each operand before you test whether it is an integer.",
    "1 + 2 * 3",
)
class ArithRightUnevaluated(Evaluator):
    def arith(self, e: s.BinOp) -> Expr:
        self.expect(e, e.right, e.right, s.Num)
        return super().arith(e)


@bug(
    "PredTrue",
    "does not evaluate the operands of a comparison",
    "Evaluate each operand before you test whether it is an integer.",
    "1 < 1 + 1",
)
class ComparisonOperandsUnevaluated(Evaluator):
    def rel(self, e: s.BinOp) -> Expr:
        for operand in e.children():
            self.expect(e, operand, operand, s.Num)
        return super().rel(e)


def _as_integer(v: Expr) -> Expr:
    return s.Num(int(v.value)) if isinstance(v, s.Bool) else v


_NOT_INTEGERS = "A boolean is not an integer, even if it is one in the language that you write in."


@bug("Arith", "takes booleans for 1 and 0 in arithmetic", _NOT_INTEGERS, "true + 1")
class ArithAcceptsBooleans(Evaluator):
    def arith(self, e: s.BinOp) -> Expr:
        return super().arith(e.but(left=_as_integer(self.eval(e.left)), right=_as_integer(self.eval(e.right))))


@bug("PredTrue", "takes booleans for 1 and 0 in comparisons", _NOT_INTEGERS, "false < true")
class ComparisonAcceptsBooleans(Evaluator):
    def rel(self, e: s.BinOp) -> Expr:
        return super().rel(e.but(left=_as_integer(self.eval(e.left)), right=_as_integer(self.eval(e.right))))


@bug("PredTrue", "lets `=` compare any two values", "`=` takes two integers, and is stuck on all else.", "Nil = Nil")
class EqualAcceptsAnything(Evaluator):
    def rel(self, e: s.BinOp) -> Expr:
        return s.Bool(self.eval(e.left) == self.eval(e.right)) if e.op == "=" else super().rel(e)


@bug(
    "IfTrue",
    "evaluates both branches of an `if`",
    "Evaluate the condition first, and then only the branch that it picks.",
    "if true then 1 else 1 + Nil",
)
class IfRunsBothBranches(Evaluator):
    def if_(self, e: s.If) -> Expr:
        condition = self.premise(e, e.condition, s.Bool)
        then, otherwise = self.eval(e.then), self.eval(e.otherwise)
        return then if condition.value else otherwise


@bug("IfTrue", "takes the wrong branch of an `if`", "`true` picks the branch after `then`.", "if true then 1 else 2")
class IfSwapsBranches(Evaluator):
    def if_(self, e: s.If) -> Expr:
        return super().if_(e.but(then=e.otherwise, otherwise=e.then))


@bug(
    "IfTrue",
    "returns the chosen branch of an `if` without evaluating it",
    "The value of an `if` is the value of its chosen branch, so evaluate that branch.",
    "if true then 1 + 1 else 0",
)
class IfBranchUnevaluated(Evaluator):
    def if_(self, e: s.If) -> Expr:
        return e.then if self.premise(e, e.condition, s.Bool).value else e.otherwise


_ONLY_BOOLEANS = "An `if` is stuck unless its condition gives `true` or `false`."


@bug("IfTrue", "accepts an integer as a condition", _ONLY_BOOLEANS, "if 1 then 2 else 3")
class IfAcceptsIntegers(Evaluator):
    def if_(self, e: s.If) -> Expr:
        v = self.eval(e.condition)
        return super().if_(e.but(condition=s.Bool(v.value != 0) if isinstance(v, s.Num) else v))


@bug("IfFalse", "takes the `else` branch for any condition but `true`", _ONLY_BOOLEANS, "if Nil then 1 else 2")
class IfDefaultsToElse(Evaluator):
    def if_(self, e: s.If) -> Expr:
        return super().if_(e.but(condition=s.Bool(self.eval(e.condition) == s.Bool(True))))
