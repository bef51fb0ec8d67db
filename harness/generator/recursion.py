"""Recursion that ends: down a counter, along a list, or between two functions."""

from lampgrade.harness.generator.scope import Binding, Scope
from lampgrade.harness.generator.values import Values
from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import INT, Con, Type, arrow, list_of, product


class Recursion(Values):
    def recursion(self, t: Type, scope: Scope, size: int) -> Expr | None:
        """A recursive function, and a term that calls it."""
        dice = self.dice
        can, walks = self.recipe.can, "lists" in self.has and self.can_match
        named = "let" not in self.recipe.unwanted and can("let") and (self._only_named or dice.chance(0.6))
        if not (self.counts or walks) or (self._only_named and not named):
            return None
        counter = self.counts and (not walks or dice.chance(0.5))
        parameter = INT if counter else list_of(self.shapes.any(dice.below(2), scope.atoms()))
        result = self.shapes.any(1, scope.atoms()) if named and dice.chance(0.25) else t
        if dice.chance(0.25):  # an accumulator
            result = arrow(result, result)
        f = Binding(self.name(arrow(parameter, result), scope), arrow(parameter, result), counter=counter)
        inside = max(10, size * 2 // 3)
        inner = self.right_side(scope) if named else scope
        if named and self.recipe.may_be("let", "recursive"):
            inner = inner.hide(f.name)
        function = self._fix(f, parameter, result, inner, inside, own_name=named and not can("any let"))
        if function is None:
            return None
        if named:
            return s.Let(
                f.name, self._without_fix(f.name, function), self.body([f], t, scope.bind(f), size - 1 - inside)
            )
        f.term = function
        return self.follow(f, f.routes[1 if result is t else 2], {}, scope, size + 1 - inside)

    @property
    def counts(self) -> bool:
        """Whether a function can count down."""
        return self.has >= {"arithmetic", "booleans"} and self.recipe.can("if", "-") and bool(self._tests())

    @property
    def _only_named(self) -> bool:
        return self.recipe.nano or not self.recipe.can("fix outside its let")

    def _without_fix(self, name: str, e: Expr) -> Expr:
        """A recursive `let` needs no `fix`, and half of them go without, so that the rule is tested."""
        recipe = self.recipe
        if recipe.language.choice("let") != "recursive" or recipe.nano or recipe.annotated:
            return e
        plain = isinstance(e, s.Fix) and e.name == name and recipe.allows(s.Let(name, e.body, s.Num(0)))
        return e.children()[0] if plain and self.dice.chance(0.5) else e

    def _fix(self, f: Binding, parameter: Type, result: Type, scope: Scope, size: int, own_name: bool) -> Expr | None:
        mutual = "pairs" in self.has and self.recipe.can("fst", "snd", "fix of no lambda") and not own_name
        if f.counter and size > 22 and mutual and self.dice.chance(0.3):
            both = product(f.type, f.type)
            p = self.new_name(both, scope)
            first = self._count_down(s.Snd(s.Var(p)), result, scope.hide(p), size // 2 - 2)
            second = self._count_down(s.Fst(s.Var(p)), result, scope.hide(p), size // 2 - 1)
            return s.Fst(s.Fix(p, self.annotation("fix", both, scope), s.Pair(first, second)))
        name = f.name if self._only_named or own_name or self.dice.chance(0.8) else self.name(f.type, scope)
        if f.counter:
            e: Expr | None = self._count_down(s.Var(name), result, scope.hide(name), size - 1)
        else:
            e = self._walk(Binding(name, f.type), parameter, result, scope.hide(name), size - 1)
        if e and self.recipe.nano and s.Var(name) not in [node for node in e.walk() if isinstance(node, s.Var)]:
            return e
        return e and self.fix(name, f.type, self.annotation("fix", f.type, scope), e)

    def _count_down(self, f: Expr, result: Type, scope: Scope, size: int) -> Expr:
        n = Binding(self.new_name(INT, scope), INT)
        scope = scope.bind(n)
        tests = self.down_from(n, f, result, result, scope, size)
        annotation = self.annotation("lambda", INT, scope)
        return s.Lambda(n.name, annotation, self.dice.pick(tests))

    def down_from(self, n: Binding, f: Expr, result: Type, t: Type, scope: Scope, size: int) -> list[Expr]:
        """Ways to write a term of the type `t` that calls `f` on less than `n`, unless the count has ended."""
        n.uses = 1
        stride = self.dice.weighted([(5, 1), (self._tests()[0] in ("<", "<=", ">"), 2)])
        call = Binding("", result, s.App(f, s.BinOp("-", n.term, s.Num(stride))))
        base = self.term(t, scope, max(1, (size - 10) // 4))
        step = self.body([call], t, scope.bind(call), size - 5 - max(1, (size - 10) // 4))
        tests = {
            "<": [
                s.If(s.BinOp("<", n.term, s.Num(1 + self.dice.below(2))), base, step),
                s.If(s.BinOp("<", s.Num(0), n.term), step, base),
            ],
            "<=": [s.If(s.BinOp("<=", n.term, s.Num(0)), base, step)],
            ">": [s.If(s.BinOp(">", n.term, s.Num(0)), step, base)],
            **{op: [s.If(s.BinOp(op, n.term, s.Num(0)), base, step)] for op in ("=", "==")},
        }
        return [test for op in self._tests() for test in tests[op]]

    def _tests(self) -> list[str]:
        """The operators that can end a count. With equality alone, it has to go down in ones."""
        orders = [op for op in self.comparisons if op in ("<", "<=", ">")]
        return orders or [op for op in self.comparisons if op in ("=", "==")]

    def _walk(self, f: Binding, parameter: Type, result: Type, scope: Scope, size: int) -> Expr | None:
        assert isinstance(parameter, Con)
        xs = Binding(self.new_name(parameter, scope), parameter)
        xs.uses, scope = 1, scope.bind(xs)
        base = self.term(result, scope, size // 5)
        e = self.match(xs.term, parameter.args[0], base, result, scope, size - 3 - size // 5, recur=f)
        return e and s.Lambda(xs.name, self.annotation("lambda", parameter, scope), e)

    def idle_fix(self, t: Type, scope: Scope, size: int) -> Expr | None:
        """A `fix` of any type, which never calls itself."""
        of_any = self.recipe.can("fix of no lambda")
        if self._only_named or not (of_any or (isinstance(t, Con) and t.name == "->")):
            return None
        name = self.name(t, scope)
        annotation = self.annotation("fix", t, scope)
        return self.fix(name, t, annotation, (self.term if of_any else self.function)(t, scope.hide(name), size - 1))
