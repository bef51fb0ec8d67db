"""The introduction rules: the forms that build a value of each type."""

from functools import cached_property

from lampgrade.harness.generator.holes import DeadEnd
from lampgrade.harness.generator.scope import Binding, Scope
from lampgrade.harness.generator.uses import Uses
from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import BOOL, INT, Con, Forall, Type, TypeVar, fresh_name, ref_of, substitute


class Values(Uses):
    #: Whether a pair may show in the answer. Its sides must then be values already, so that lazy pairs give the same.
    pairs_show = False

    def introduce(self, t: Type, scope: Scope, size: int) -> Expr:
        match t:
            case Con("Int"):
                return self.integer(scope, size)
            case Con("Bool"):
                return self.boolean(scope, size)
            case Con("->"):
                return self.function(t, scope, size)
            case Con("List", (element,)):
                if (size < 3 and not self.dice.chance(0.35)) or not scope.inhabited(element):
                    return self.leaf(s.Nil(self.annotation("nil", element, scope)), size)
                head = max(1, self.dice.below(max(0, size) * 2 // 3))
                return s.Cons(self.term(element, scope, head), self.term(t, scope, size - 1 - head))
            case Con("*", (first, second)):
                return self.pair(first, second, scope, size)
            case Con("+", sides):
                side = self.dice.pick([side for side in (0, 1) if scope.inhabited(sides[side])] or [0])
                return self.typed(s.Inject(side + 1, self.term(sides[side], scope, size - 1)), t)
            case Con("Ref", (content,)):
                return s.Ref(self.term(content, scope, size - 1))
            case Con("Unit"):
                return self.assignment(scope, size) or self.leaf(s.Unit(), size)
            case Forall(name, body):
                new = fresh_name(name, scope.rigid) if name in scope.rigid else name
                inner = scope._replace(rigid=(*scope.rigid, new))
                return s.TypeLambda(new, self.term(substitute({name: TypeVar(new)}, body), inner, size - 1))
            case TypeVar(name) if name in scope.witnesses:
                if e := self.follow(*scope.witnesses[name], {}, scope, size):
                    return e
        raise DeadEnd

    @cached_property
    def of_any_type(self) -> list[str]:
        """The operators that give a boolean from other things than integers."""
        polymorphic = ["=", "!="] if self.recipe.language.choice("equality") != "integers" else []
        operators = ["&&", "||", "&&", "||", "==", "/="] if self.recipe.nano else polymorphic
        return [op for op in operators if op in self.recipe.operators("rel", "logic", "equal")]

    @cached_property
    def connectives(self) -> list[str]:
        """Those of the extension `operators`."""
        return [op for op in ("&&", "||", "not") if self.recipe.language.operators and self.recipe.can(op)]

    def leaf(self, e: Expr, size: int) -> Expr:
        self.spare += size - 1
        return e

    def integer(self, scope: Scope, size: int) -> Expr:
        if size < 3 or "arithmetic" not in self.has:
            return self.leaf(self.number(), size)
        return self.arithmetic(*self._operands(scope, size - 1))

    def _operands(self, scope: Scope, size: int) -> list[Expr]:
        """Now and then one or both are negated, since no literal is negative."""
        signs = (
            self.dice.chance(0.2) and self.recipe.mode == "eval" and "arithmetic" in self.has and self.recipe.can("-")
        )
        return [
            s.BinOp("-", s.Num(0), self.term(INT, scope, share - 2))
            if signs and self.dice.chance(0.7)
            else self.term(INT, scope, share)
            for share in self.dice.split(size, 2)
        ]

    def boolean(self, scope: Scope, size: int) -> Expr:
        dice = self.dice
        if self.connectives and size > 1 and dice.chance(0.4 if self.comparisons else 0.95):
            return self._connective(dice.pick(self.connectives), scope, size)
        if (size < 3 or not self.comparisons) and self.recipe.can("bool"):
            return self.leaf(s.Bool(dice.chance(0.5)), size)
        if not self.comparisons:
            raise DeadEnd
        if self.of_any_type and size > 2 and dice.chance(0.5):
            left, right = dice.split(size - 1, 2)
            op = dice.pick(self.of_any_type)
            t = BOOL if op in ("&&", "||") else self.shapes.data(dice.below(3), ["List", "*", "+"])
            return s.BinOp(op, self.term(t, scope, left), self.term(t, scope, right))
        if size < 10 and dice.chance(0.25):  # the boundary, which two random integers seldom meet
            e = s.Num(dice.below(1000)) if dice.chance(0.3) else self.term(INT, scope, size // 2)
            return self.comparison(e, e)
        return self.comparison(*self._operands(scope, size - 1))

    def _connective(self, op: str, scope: Scope, size: int) -> Expr:
        """Now and then the right operand divides by zero, which shows whether it is run."""
        if op == "not":
            return s.Not(self.term(BOOL, scope, size - 1))
        if self.recipe.divides and self.comparisons and self.dice.chance(0.15):
            failing = s.BinOp(self.dice.pick(self.recipe.operators("divide")), s.Num(1), s.Num(0))
            return s.BinOp(op, self.term(BOOL, scope, max(1, size - 6)), self.comparison(failing, s.Num(1)))
        left, right = self.dice.split(size - 1, 2)
        return s.BinOp(op, self.term(BOOL, scope, left), self.term(BOOL, scope, right))

    def function(self, t: Type, scope: Scope, size: int) -> Expr:
        parameters: list[Binding] = []
        while isinstance(t, Con) and t.name == "->" and not (parameters and self.dice.chance(0.15)):
            parameters.append(self.binding(t.args[0], scope))
            if parameters[-1].open and parameters[-1].name in scope.taken:
                parameters[-1] = Binding(self.new_name(t.args[0], scope), t.args[0])
            scope, t = scope.bind(parameters[-1]), t.args[1]
        e = self.body(parameters, t, scope, size - len(parameters))
        for parameter in reversed(parameters):
            e = s.Lambda(parameter.name, self.annotation("lambda", parameter.scheme, scope), e)
        return e

    def pair(self, first: Type, second: Type, scope: Scope, size: int) -> Expr:
        if self.pairs_show and size > 6 and "let" in self.has:
            left, right = self.dice.split(size - 5, 2)
            x = self.new_name(first, scope)
            y = self.new_name(second, scope.hide(x))
            a = self.term(first, self.right_side(scope), left)
            b = self.term(second, self.right_side(scope.hide(x)), right)
            return s.Let(x, a, s.Let(y, b, s.Pair(s.Var(x), s.Var(y))))
        left, right = self.dice.split(size - 1, 2)
        return s.Pair(self.term(first, scope, left), self.term(second, scope, right))

    def assignment(self, scope: Scope, size: int) -> Expr | None:
        """An assignment to a reference, which is nearly always one that a variable holds."""
        cells = [b.type for b in scope.bindings if isinstance(b.type, Con) and b.type.name == "Ref" and not b.variables]
        if not cells and "references" in self.has and self.dice.chance(0.15):
            cells = [ref_of(self.shapes.any(1))]
        if size < 3 or not cells or not self.recipe.can("assign") or not scope.inhabited(cell := self.dice.pick(cells)):
            return None
        target = 1 if self.dice.chance(0.85) else size // 2
        return s.Assign(self.term(cell, scope, target), self.term(cell.args[0], scope, size - 1 - target))
