"""Recursion that ends: down a counter, along a list, or between two functions."""

from lampgrade.harness.generator.scope import Binding, Scope
from lampgrade.harness.generator.values import Values
from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import INT, Con, Type, arrow, list_of, product


class Recursion(Values):
    def recursion(self, t: Type, scope: Scope, size: int) -> Expr | None:
        """A recursive function, and a term that calls it."""
        dice, nano = self.dice, self.recipe.nano
        counts, walks = self.has >= {"arithmetic", "booleans"}, "lists" in self.has
        named = "let" in self.has and (nano or dice.chance(0.6))
        if not (counts or walks) or (nano and not named):
            return None
        counter = counts and (not walks or dice.chance(0.5))
        parameter = INT if counter else list_of(self.shapes.any(dice.below(2), scope.atoms()))
        result = self.shapes.any(1, scope.atoms()) if named and dice.chance(0.25) else t
        if dice.chance(0.25):  # an accumulator
            result = arrow(result, result)
        f = Binding(self.name(arrow(parameter, result), scope), arrow(parameter, result), counter=counter)
        inside = max(10, size * 2 // 3)
        function = self._fix(f, parameter, result, self.right_side(scope) if named else scope, inside)
        if function is None:
            return None
        if named:
            return s.Let(f.name, function, self.body([f], t, scope.bind(f), size - 1 - inside))
        f.term = function
        return self.follow(f, f.routes[1 if result is t else 2], {}, scope, size + 1 - inside)

    def _fix(self, f: Binding, parameter: Type, result: Type, scope: Scope, size: int) -> Expr | None:
        if f.counter and size > 22 and "pairs" in self.has and self.dice.chance(0.3):
            both = product(f.type, f.type)
            p = self.new_name(both, scope)
            first = self._count_down(s.Snd(s.Var(p)), result, scope.hide(p), size // 2 - 2)
            second = self._count_down(s.Fst(s.Var(p)), result, scope.hide(p), size // 2 - 1)
            return s.Fst(s.Fix(p, self.annotation(both, scope), s.Pair(first, second)))
        name = f.name if self.recipe.nano or self.dice.chance(0.8) else self.name(f.type, scope)
        if f.counter:
            e: Expr | None = self._count_down(s.Var(name), result, scope.hide(name), size - 1)
        else:
            e = self._walk(Binding(name, f.type), parameter, result, scope.hide(name), size - 1)
        if e and self.recipe.nano and s.Var(name) not in [node for node in e.walk() if isinstance(node, s.Var)]:
            return e
        return e and s.Fix(name, self.annotation(f.type, scope), e)

    def _count_down(self, f: Expr, result: Type, scope: Scope, size: int) -> Expr:
        n = Binding(self.new_name(INT, scope), INT)
        n.uses, scope = 1, scope.bind(n)
        call = Binding("", result, s.App(f, s.BinOp("-", n.term, s.Num(self.dice.weighted([(5, 1), (1, 2)])))))
        base = self.term(result, scope, max(1, (size - 10) // 4))
        step = self.body([call], result, scope.bind(call), size - 5 - max(1, (size - 10) // 4))
        tests = [
            s.If(s.BinOp("<", n.term, s.Num(1 + self.dice.below(2))), base, step),
            s.If(s.BinOp("<", s.Num(0), n.term), step, base),
            s.If(s.BinOp("<=", n.term, s.Num(0)), base, step)
            if self.recipe.nano
            else s.If(s.BinOp(">", n.term, s.Num(0)), step, base),
        ]
        return s.Lambda(n.name, self.annotation(INT, scope), self.dice.pick(tests))

    def _walk(self, f: Binding, parameter: Type, result: Type, scope: Scope, size: int) -> Expr | None:
        assert isinstance(parameter, Con)
        xs = Binding(self.new_name(parameter, scope), parameter)
        xs.uses, scope = 1, scope.bind(xs)
        base = self.term(result, scope, size // 5)
        e = self.match(xs.term, parameter.args[0], base, result, scope, size - 3 - size // 5, recur=f)
        return e and s.Lambda(xs.name, self.annotation(parameter, scope), e)

    def idle_fix(self, t: Type, scope: Scope, size: int) -> Expr | None:
        """A `fix` of any type, which never calls itself."""
        if self.recipe.nano:
            return None
        name = self.name(t, scope)
        return s.Fix(name, self.annotation(t, scope), self.term(t, scope.hide(name), size - 1))
