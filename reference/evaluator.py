"""e ⇓ v: the manual's big-step rules, a method each. This is the definition; compiler.py is the fast equal of it.

To replace a rule, override its method. To record a derivation, wrap `eval`.
"""

import operator
from collections.abc import Callable
from typing import TypeVar

from lampgrade.reference import limits
from lampgrade.reference import syntax as s
from lampgrade.reference.errors import Exhausted, Stuck, Undefined
from lampgrade.reference.integers import IntegerBudget
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.printer import excerpt
from lampgrade.reference.rules import evaluation_rule
from lampgrade.reference.substitution import Substituter, free_vars, subst_type
from lampgrade.reference.syntax import Expr

V = TypeVar("V", bound=Expr)

ARITHMETIC: dict[str, Callable[[int, int], int]] = {"+": operator.add, "-": operator.sub, "*": operator.mul}
PREDICATES: dict[str, Callable[[int, int], bool]] = {
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
    "<=": operator.le,
    ">=": operator.ge,
    "!=": operator.ne,
}
DESCRIPTIONS: dict[type[Expr], str] = {
    s.Num: "an integer",
    s.Bool: "a boolean",
    s.Lambda: "a function",
    s.Cons: "a list",
    s.Pair: "a pair",
    s.Inject: "an injection",
    s.Loc: "a reference",
    s.Unit: "()",
    s.TypeLambda: "a type abstraction",
}
NO_VALUE = "no value at all"


class Evaluator:
    """A step is a call, a lazy projection, or the unrolling of a `fix` that is not a function."""

    substituter = Substituter()

    def __init__(self, language: Language = BASE, steps: int = limits.STEPS) -> None:
        self.language = language
        self.budget = self.steps_left = steps
        self.integers = IntegerBudget()

    def run(self, e: Expr) -> Expr:
        """The value of a whole program."""
        return self.eval(e)

    def eval(self, e: Expr) -> Expr:
        if e.evaluated:
            return e
        rule: Callable[[Expr], Expr] = getattr(self, e.form)
        return rule(e)

    # The rules of λ+

    def num(self, e: s.Num) -> Expr:
        return e

    def boolean(self, e: s.Bool) -> Expr:
        return e

    def var(self, e: s.Var) -> Expr:
        """Substitution has replaced every bound name, so one that is reached is unbound."""
        if e.name in self.language.primitives:
            return e
        raise unbound(e)

    def arith(self, e: s.BinOp) -> Expr:
        i1 = self.premise(e, e.left, s.Num).value
        i2 = self.premise(e, e.right, s.Num).value
        return s.Num(self.integers.charge(i1, e.op, i2, ARITHMETIC[e.op](i1, i2), e.span))

    def rel(self, e: s.BinOp) -> Expr:
        """PredTrue, PredFalse"""
        i1 = self.premise(e, e.left, s.Num).value
        i2 = self.premise(e, e.right, s.Num).value
        return s.Bool(PREDICATES[e.op](i1, i2))

    def if_(self, e: s.If) -> Expr:
        """IfTrue, IfFalse"""
        if self.premise(e, e.condition, s.Bool).value:
            return self.eval(e.then)
        return self.eval(e.otherwise)

    def lambda_(self, e: s.Lambda) -> Expr:
        return e

    def app(self, e: s.App) -> Expr:
        function = self.eval(e.function)
        if isinstance(function, s.Var):
            return self.primitive(function, self.eval(e.argument))
        function = self.expect(e, e.function, function, s.Lambda)
        v = self.eval(e.argument)
        self.step()
        return self.eval(self.subst(function.body, function.name, v))

    def let(self, e: s.Let) -> Expr:
        v1 = self.eval(e.bound)
        return self.eval(self.subst(e.body, e.name, v1))

    def fix(self, e: s.Fix) -> Expr:
        if unrolling_is_a_step(e):
            self.step()
        return self.eval(self.subst(e.body, e.name, e))

    def nil(self, e: s.Nil) -> Expr:
        return s.Nil()

    def cons(self, e: s.Cons) -> Expr:
        v1 = self.eval(e.head)
        v2 = self.eval(e.tail)
        return evaluated(s.Cons(v1, v2))

    def match(self, e: s.Match) -> Expr:
        """MatchNil, MatchCons"""
        v = self.eval(e.scrutinee)
        if isinstance(v, s.Nil):
            return self.eval(e.if_nil)
        cell = self.expect(e, e.scrutinee, v, s.Cons)
        if e.head == e.tail:
            return self.eval(self.subst(e.if_cons, e.head, cell.head))
        # The tail's name still binds while the head goes in, and must not capture from it.
        [tail], body = self.substituter.under([e.tail], e.if_cons, e.head, cell.head)
        return self.eval(self.subst(body, tail, cell.tail))

    def pair(self, e: s.Pair) -> Expr:
        if self.language.lazy_pairs:
            return e
        v1 = self.eval(e.first)
        v2 = self.eval(e.second)
        return evaluated(s.Pair(v1, v2))

    def fst(self, e: s.Fst) -> Expr:
        return self.force(self.premise(e, e.pair, s.Pair).first)

    def snd(self, e: s.Snd) -> Expr:
        return self.force(self.premise(e, e.pair, s.Pair).second)

    def annot(self, e: s.Annot) -> Expr:
        return self.eval(e.term)

    # Unit, sums and void

    def unit(self, e: s.Unit) -> Expr:
        return e

    def inject(self, e: s.Inject) -> Expr:
        return evaluated(s.Inject(e.side, self.eval(e.term)))

    def match_sum(self, e: s.MatchSum) -> Expr:
        """MatchLeft, MatchRight"""
        v = self.premise(e, e.scrutinee, s.Inject)
        if v.side == 1:
            return self.eval(self.subst(e.if_left, e.left, v.term))
        return self.eval(self.subst(e.if_right, e.right, v.term))

    def match_void(self, e: s.MatchVoid) -> Expr:
        raise stuck(e, e.scrutinee, NO_VALUE, self.eval(e.scrutinee), self.language)

    # References

    def ref(self, e: s.Ref) -> Expr:
        return s.Loc(self.eval(e.term))

    def loc(self, e: s.Loc) -> Expr:
        return e

    def deref(self, e: s.Deref) -> Expr:
        content: Expr = self.premise(e, e.term, s.Loc).content
        return content

    def assign(self, e: s.Assign) -> Expr:
        location = self.premise(e, e.target, s.Loc)
        location.content = self.eval(e.term)
        return s.Unit()

    def seq(self, e: s.Seq) -> Expr:
        """Evaluation ignores types, so the first value may be anything."""
        self.eval(e.first)
        return self.eval(e.second)

    # System F

    def type_lambda(self, e: s.TypeLambda) -> Expr:
        return e

    def type_app(self, e: s.TypeApp) -> Expr:
        abstraction = self.premise(e, e.term, s.TypeLambda)
        self.step()
        return self.eval(subst_type(abstraction.body, abstraction.variable, e.annotation))

    # Operators. Nano always has `&&` and `||`.

    def divide(self, e: s.BinOp) -> Expr:
        i1 = self.premise(e, e.left, s.Num).value
        i2 = self.premise(e, e.right, s.Num).value
        i3 = divided(e, i1, i2, self.language.choice("division") == "floored")
        return s.Num(self.integers.charge(i1, e.op, i2, i3, e.span))

    def logic(self, e: s.BinOp) -> Expr:
        left = self.premise(e, e.left, s.Bool)
        decided = left.value == (e.op == "||")
        if decided and self.language.choice("logic") == "short-circuit":
            return left
        right = self.premise(e, e.right, s.Bool)
        return left if decided else right

    def not_(self, e: s.Not) -> Expr:
        return s.Bool(not self.premise(e, e.term, s.Bool).value)

    # Nano

    def equal(self, e: s.BinOp) -> Expr:
        v1 = self.eval(e.left)
        v2 = self.eval(e.right)
        return s.Bool(self.same_value(e, v1, v2) == (e.op == "=="))

    def same_value(self, e: s.BinOp, v1: Expr, v2: Expr) -> bool:
        self.step()
        if isinstance(v1, s.Cons) and isinstance(v2, s.Cons):
            return self.same_value(e, self.part(v1.head), self.part(v2.head)) and self.same_value(
                e, self.part(v1.tail), self.part(v2.tail)
            )
        for kinds in (s.Num, s.Bool, (s.Nil, s.Cons)):
            if isinstance(v1, kinds) and isinstance(v2, kinds):
                return v1 == v2
        raise incomparable(e, v1, v2, self.language)

    def primitive(self, function: s.Var, v: Expr) -> Expr:
        """Head, Tail"""
        if not isinstance(v, s.Cons):
            raise empty(function, v, self.language)
        return self.part(v.head if function.name == "head" else v.tail)

    # A course's own forms

    def own(self, e: s.Own) -> Expr:
        raise Undefined(f"only the course's solution knows how {e.signature.construct} is evaluated", e.span)

    # What the rules are written in

    def premise(self, e: Expr, part: Expr, kind: type[V]) -> V:
        """`part` ⇓ v, where the rule for `e` needs v to be of one kind."""
        return self.expect(e, part, self.eval(part), kind)

    def expect(self, e: Expr, part: Expr, v: Expr, kind: type[V]) -> V:
        if not isinstance(v, kind):
            raise stuck(e, part, DESCRIPTIONS[kind], v, self.language)
        return v

    def subst(self, e: Expr, x: str, v: Expr) -> Expr:
        return self.substituter.subst(e, x, v)

    def part(self, e: Expr) -> Expr:
        """The value of a part of a list or an injection, which is a value already."""
        return e

    def force(self, side: Expr) -> Expr:
        """The value of one side of a pair."""
        if not self.language.lazy_pairs:
            return side
        self.step()
        return self.eval(side)

    def step(self) -> None:
        self.steps_left -= 1
        if self.steps_left < 0:
            raise out_of_steps(self.budget)


def evaluated(v: Expr) -> Expr:
    v.evaluated = True
    return v


def divided(e: s.BinOp, i1: int, i2: int, floored: bool) -> int:
    """The quotient is rounded down, or else towards zero. Either way, i1 = quotient * i2 + remainder."""
    if i2 == 0:
        raise Stuck("division by zero", e.span, "Divide")
    quotient = i1 // i2 if floored or (i1 < 0) == (i2 < 0) else -(-i1 // i2)
    return quotient if e.op == "/" else i1 - quotient * i2


def unrolling_is_a_step(e: s.Fix) -> bool:
    return not isinstance(e.body, s.Lambda) and e.name in free_vars(e.body)


def stuck(e: Expr, part: Expr, expected: str, found: Expr, language: Language) -> Stuck:
    """The error for a premise of `e` that gave the wrong kind of value."""
    # A variable gives way to its value, which has no place of its own inside `e`.
    inside = part.span and e.span and e.span[0] <= part.span[0] < e.span[1] and not isinstance(part, s.Var)
    message = f"expected {expected}, found {excerpt(found, language)}"
    return Stuck(message, part.span if inside else e.span, evaluation_rule(e))


def unbound(e: s.Var) -> Stuck:
    return Stuck(f"unbound variable {e.name}", e.span, "Var")


def empty(function: s.Var, found: Expr, language: Language) -> Stuck:
    message = f"expected a list that is not empty, found {excerpt(found, language)}"
    return Stuck(message, function.span, function.name.title())


def incomparable(e: s.BinOp, v1: Expr, v2: Expr, language: Language) -> Stuck:
    found = f"{excerpt(v1, language)} and {excerpt(v2, language)}"
    return Stuck(f"expected two integers, booleans or lists, found {found}", e.span, "Equal")


def out_of_steps(budget: int) -> Exhausted:
    return Exhausted(f"the program used up its budget of {budget:,} steps; it may loop for ever")
