"""`calls: lazy`. A term is evaluated when its value is first needed, and a program's value is then needed in full."""

from lampgrade.reference import syntax as s
from lampgrade.reference.errors import Exhausted
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.syntax import Expr


class CallByName(Evaluator):
    def app(self, e: s.App) -> Expr:
        function = self.eval(e.function)
        if isinstance(function, s.Var):
            return self.primitive(function, self.eval(e.argument))
        function = self.expect(e, e.function, function, s.Lambda)
        self.step()
        return self.eval(self.subst(function.body, function.name, e.argument))


class LetByName(Evaluator):
    def let(self, e: s.Let) -> Expr:
        return self.eval(self.subst(e.body, e.name, e.bound))


class CallByNeed(CallByName, LetByName):
    """By name, but all the copies of one argument are one node, which remembers its value."""

    def run(self, e: Expr) -> Expr:
        return self.in_full(self.eval(e))

    def in_full(self, v: Expr) -> Expr:
        if not isinstance(v, s.Cons | s.Inject | s.Pair):
            return v
        self.step()
        value = self.force if isinstance(v, s.Pair) else self.part
        parts = {}
        for field in v.scopes:
            parts[field] = self.in_full(value(getattr(v, field)))
        return v.but(**parts)

    def eval(self, e: Expr) -> Expr:
        if "value_once" not in vars(e):
            return super().eval(e)
        if (v := remembered(e)) is e:
            raise Exhausted("a term needs its own value, so the program loops for ever", e.span)
        if v is None:
            vars(e)["value_once"] = e  # it is being evaluated
            try:
                v = super().eval(e)
            finally:
                vars(e)["value_once"] = v
        return v

    def app(self, e: s.App) -> Expr:
        return super().app(e.but(argument=_delayed(e.argument)))

    def let(self, e: s.Let) -> Expr:
        return super().let(e.but(bound=_delayed(e.bound)))

    def cons(self, e: s.Cons) -> Expr:
        return s.Cons(_delayed(e.head), _delayed(e.tail))

    def inject(self, e: s.Inject) -> Expr:
        return s.Inject(e.side, _delayed(e.term))

    def pair(self, e: s.Pair) -> Expr:
        return s.Pair(_delayed(e.first), _delayed(e.second)) if self.language.lazy_pairs else super().pair(e)

    def part(self, e: Expr) -> Expr:
        return self.eval(e)


def _delayed(e: Expr) -> Expr:
    """A copy of its own, since the node itself may stand in a function that is called again."""
    if not e.scopes or isinstance(e, s.Lambda | s.TypeLambda) or e.evaluated or "value_once" in vars(e):
        return e
    copy = e.but()
    vars(copy)["value_once"] = None
    return copy


def remembered(e: Expr) -> Expr | None:
    """The value of a delayed term that has been needed before."""
    value: Expr | None = vars(e).get("value_once")
    return value
