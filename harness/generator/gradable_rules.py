"""The reference's evaluation and substitution, made to stop wherever correct implementations may part ways."""

from contextlib import suppress
from typing import TypeVar

from lampgrade.harness.cases.case import Answer
from lampgrade.reference import Language, Stuck
from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import ComparesData, amended, with_fix
from lampgrade.reference.equivalence import equivalent, is_function
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.printer import excerpt
from lampgrade.reference.substitution import Substituter, free_vars
from lampgrade.reference.syntax import Expr

V = TypeVar("V", bound=Expr)

LARGEST_INTEGER = 2**30 - 1
STEPS = 500  # which bounds the depth of calls too
_LONGEST_VALUE = 10_000  # characters

_SECOND_OPERAND = {s.BinOp: "right", s.App: "argument", s.Cons: "tail", s.Pair: "second", s.Assign: "term"}


class Ungradable(Exception):
    """Correct implementations may differ on this program."""


def outcome(e: Expr, language: Language) -> Answer:
    """Raises Ungradable, or Exhausted."""
    value = _wary(language).value(e)
    text = excerpt(value, language, _LONGEST_VALUE) if value else ""
    if text.endswith("...") or "<ref>" in text or (value and language.lazy_pairs and _holds(value, s.Pair)):
        raise Ungradable
    # Without effects, laziness can show only in a pair that is part of the value, or by sparing an error.
    could_show = value is None or "{" in text or language.refs
    if could_show and not language.lazy_pairs and any(isinstance(part, s.Pair) for part in e.walk()):
        _agree(value, _wary(language.following({"pairs": "lazy"})).value(e), language)
    if language.choice("calls") == "lazy":  # with effects, it even shows whether an argument's value is shared
        strictest = (
            _wary(language.following({"calls": "by-value"})) if language.refs else _wary(language, OnlyLazyCalls)
        )
        _agree(value, strictest.value(e), language)
    return Answer(text) if value else Answer(error="runtime")


def _agree(one: Expr | None, other: Expr | None, language: Language) -> None:
    if not (equivalent(one, other, language) if one and other else one is other):
        raise Ungradable


def _wary(language: Language, *over: type) -> "Wary":
    compares = (WaryOfOrder,) if language.choice("equality") != "integers" else ()
    return amended(Wary, language, (*over, *compares))(language)


def _holds(v: Expr, kind: type[Expr] | tuple[type[Expr], ...]) -> bool:
    """Whether data has a part of some kind, outside its functions."""
    return isinstance(v, kind) or (isinstance(v, s.Cons | s.Inject) and any(_holds(p, kind) for p in v.children()))


class NoCapture(Substituter):
    def under(self, binders: list[str], body: Expr, x: str, v: Expr) -> tuple[list[str], Expr]:
        if x in binders:
            return binders, body
        if not free_vars(v).isdisjoint(binders) and x in free_vars(body):
            raise Ungradable
        return binders, self.subst(body, x, v)


class OnlyLazyCalls(Evaluator):
    """A language with lazy calls may still have a strict `let`, `::` and injections."""

    cons, inject = Evaluator.cons, Evaluator.inject

    def let(self, e: s.Let) -> Expr:
        return Evaluator.let(self, with_fix(e) if self.language.choice("let") == "recursive" else e)


class WaryOfOrder(ComparesData):
    """A language with `=` on any data may still order integers alone, and may do anything with two functions."""

    def order(self, e: s.BinOp, v1: Expr, v2: Expr) -> int:
        opaque = any(is_function(v, self.language) or isinstance(v, s.Loc) for v in (v1, v2))
        if opaque or (e.op in s.ORDERINGS and not (isinstance(v1, s.Num) and isinstance(v2, s.Num))):
            raise Ungradable
        if self.language.choice("equality") == "same-type" and _clash_inside(v1, v2):
            raise Ungradable  # a difference elsewhere may be found first
        return super().order(e, v1, v2)


def _clash_inside(v1: Expr, v2: Expr) -> bool:
    """Whether two values of one form have parts in the same place that are not of one kind."""
    if type(v1) is not type(v2) or getattr(v1, "side", 0) != getattr(v2, "side", 0):
        return False
    return any(
        {a.kind, b.kind} not in ({a.kind}, {"nil", "cons"}) or _clash_inside(a, b)
        for a, b in zip(v1.children(), v2.children(), strict=True)
    )


class Wary(Evaluator):
    def __init__(self, language: Language) -> None:
        super().__init__(language, STEPS)
        self.substituter = amended(NoCapture, language)()
        self.stuck_in: Expr | None = None

    def value(self, e: Expr) -> Expr | None:
        try:
            return self.run(e)
        except Stuck:
            return None

    def eval(self, e: Expr) -> Expr:
        """When one operand is stuck, the other must end as well, since it may be evaluated before the error shows."""
        try:
            v = super().eval(e)
        except Stuck:
            field = _SECOND_OPERAND.get(type(e))
            if field and getattr(e, field) is not self.stuck_in:
                with suppress(Stuck):
                    self.eval(getattr(e, field))
            self.stuck_in = e
            raise
        return v

    def arith(self, e: s.BinOp) -> Expr:
        v = super().arith(e)
        if isinstance(v, s.Num) and abs(v.value) > LARGEST_INTEGER:
            raise Ungradable
        return v

    def expect(self, e: Expr, part: Expr, v: Expr, kind: type[V]) -> V:
        if isinstance(e, s.Match) and not free_vars(v).isdisjoint((e.head, e.tail)):
            raise Ungradable  # whichever name is substituted second would capture
        return v if isinstance(v, kind) else super().expect(e, part, v, kind)

    def logic(self, e: s.BinOp) -> Expr:
        """Many a language does not check the right operand's value. Nano's courses differ on a short circuit, too."""
        left, language = self.premise(e, e.left, s.Bool), self.language
        decided, strict = left.value == (e.op == "||"), language.choice("logic") == "strict"
        if decided and not strict:
            if not language.operators and not isinstance(self.value(e.right), s.Bool):
                raise Ungradable
            return left
        right = self.eval(e.right)
        if language.operators and not isinstance(right, s.Bool):
            raise Ungradable
        self.expect(e, e.right, right, s.Bool)
        return left if decided else right

    def equal(self, e: s.BinOp) -> Expr:
        v1, v2 = self.run(e.left), self.run(e.right)
        shapes = {self._shape(v1), self._shape(v2)} - {"[]"}
        if len(shapes) > 1 and any(shape.startswith("[") for shape in shapes):
            raise Ungradable
        return s.Bool(self.same_value(e, v1, v2) == (e.op == "=="))

    def _shape(self, v: Expr) -> str:
        """A sketch of the type of comparable data. Only lists of one kind of element are compared in the same way."""
        self.step()
        if is_function(v, self.language):
            raise Ungradable
        if not isinstance(v, s.Cons):
            return "[]" if isinstance(v, s.Nil) else v.kind
        mine, rest = f"[{self._shape(v.head)}]", self._shape(v.tail)
        shorter, longer = sorted((mine, rest), key=len)
        if not longer.startswith(shorter.rstrip("]")):
            raise Ungradable
        return longer
