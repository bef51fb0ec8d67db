"""Bugs in evaluating lists and pairs."""

from lampgrade.harness.bugs.bug import bug
from lampgrade.reference import syntax as s
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.syntax import Expr

_STRICT = "`::` evaluates both its head and its tail."


@bug("Cons", "does not evaluate the head of a `::`", _STRICT, "1 + 1 :: Nil")
class ConsHeadUnevaluated(Evaluator):
    def cons(self, e: s.Cons) -> Expr:
        return s.Cons(e.head, self.eval(e.tail))


@bug("Cons", "does not evaluate the tail of a `::`", _STRICT, "1 :: 1 + 1 :: Nil")
class ConsTailUnevaluated(Evaluator):
    def cons(self, e: s.Cons) -> Expr:
        return s.Cons(self.eval(e.head), e.tail)


@bug("Cons", "treats any `::` as a value", _STRICT, "1 + 1 :: (lambda x. x) Nil")
class ConsIsValue(Evaluator):
    def cons(self, e: s.Cons) -> Expr:
        return e


@bug("Cons", "wants the tail of a `::` to be a list", "Evaluation ignores types, so `1 :: 2` is a value.", "1 :: 2")
class ConsNeedsList(Evaluator):
    def cons(self, e: s.Cons) -> Expr:
        v = super().cons(e)
        if isinstance(v, s.Cons) and not isinstance(v.tail, s.Nil):
            self.expect(e, e.tail, v.tail, s.Cons)
        return v


_PATTERN = "In the pattern `x :: y`, put the list's head for `x` and its tail for `y`."
_HEAD, _TAIL = (f"match 1 :: Nil with Nil -> 0 | x :: y -> {name} end" for name in "xy")


@bug("MatchCons", "swaps the two names of a pattern", _PATTERN, _HEAD)
class MatchSwapsNames(Evaluator):
    def match(self, e: s.Match) -> Expr:
        return super().match(e.but(head=e.tail, tail=e.head))


@bug("MatchCons", "does not substitute for the head of a pattern", _PATTERN, _HEAD)
class MatchForgetsHead(Evaluator):
    def match(self, e: s.Match) -> Expr:
        return super().match(e.but(head=""))


@bug("MatchCons", "does not substitute for the tail of a pattern", _PATTERN, _TAIL)
class MatchForgetsTail(Evaluator):
    def match(self, e: s.Match) -> Expr:
        return super().match(e.but(tail=""))


@bug(
    "MatchCons",
    "does not evaluate the term that a `match` looks at",
    "Evaluate the term after `match` before you test whether it is `Nil` or a `::`.",
    "match (lambda x. x) Nil with Nil -> 0 | x :: y -> 1 end",
)
class MatchScrutineeUnevaluated(Evaluator):
    def match(self, e: s.Match) -> Expr:
        if not isinstance(e.scrutinee, s.Nil):
            self.expect(e, e.scrutinee, e.scrutinee, s.Cons)
        return super().match(e)


@bug(
    "MatchNil",
    "takes the `Nil` arm for anything but a `::`",
    "A `match` on what is not a list is a run-time error.",
    "match 1 with Nil -> 0 | x :: y -> 1 end",
)
class MatchDefaultsToNil(Evaluator):
    def match(self, e: s.Match) -> Expr:
        v = self.eval(e.scrutinee)
        return super().match(e.but(scrutinee=v if isinstance(v, s.Cons) else s.Nil()))


@bug(
    "MatchCons",
    "evaluates the `Nil` arm even for a list that is not empty",
    "Evaluate only the arm that the list picks.",
    "match 1 :: Nil with Nil -> 1 + Nil | x :: y -> 1 end",
)
class MatchAlwaysRunsNilArm(Evaluator):
    def match(self, e: s.Match) -> Expr:
        return super().match(e.but(if_nil=self.eval(e.if_nil)))


@bug(
    "MatchNil",
    "returns the `Nil` arm without evaluating it",
    "The value of a `match` is the value of its chosen arm, so evaluate that arm.",
    "match Nil with Nil -> 1 + 1 | x :: y -> 0 end",
)
class MatchNilArmUnevaluated(Evaluator):
    def match(self, e: s.Match) -> Expr:
        v = self.eval(e.scrutinee)
        return e.if_nil if isinstance(v, s.Nil) else super().match(e.but(scrutinee=v))


@bug(
    "Pair",
    "never evaluates the sides of a pair",
    "A side of a pair must be evaluated before `fst` or `snd` returns it.",
    "fst {1 + 1, 0}",
)
class PairSidesUnevaluated(Evaluator):
    def pair(self, e: s.Pair) -> Expr:
        return e


_SIDES = "`fst` gives the first side of a pair, and `snd` the second."


@bug("Fst", "gives the second side for `fst`", _SIDES, "fst {1, 2}")
class FstGivesSecond(Evaluator):
    def fst(self, e: s.Fst) -> Expr:
        return super().snd(s.Snd(e.pair))


@bug("Snd", "gives the first side for `snd`", _SIDES, "snd {1, 2}")
class SndGivesFirst(Evaluator):
    def snd(self, e: s.Snd) -> Expr:
        return super().fst(s.Fst(e.pair))


@bug(
    "Fst",
    "does not evaluate the operand of `fst` or `snd`",
    "Evaluate the operand before you test whether it is a pair.",
    "fst (fst {{1, 2}, 3})",
)
class ProjectionOperandUnevaluated(Evaluator):
    def eval(self, e: Expr) -> Expr:
        if isinstance(e, s.Fst | s.Snd):
            self.expect(e, e.pair, e.pair, s.Pair)
        return super().eval(e)


@bug("Fst", "lets `fst` and `snd` take a `::` apart", "`fst` and `snd` are stuck on all but pairs.", "fst (1 :: Nil)")
class ProjectionAcceptsLists(Evaluator):
    def eval(self, e: Expr) -> Expr:
        if isinstance(e, s.Fst | s.Snd):
            v = self.eval(e.pair)
            e = e.but(pair=s.Pair(v.head, v.tail) if isinstance(v, s.Cons) else v)
        return super().eval(e)
