"""What every rule of the builder is written in: holes of a type and a size, names, and annotations."""

from abc import ABC, abstractmethod

from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.repertoire import annotation_parts, fix_shape
from lampgrade.harness.generator.scope import Binding, Scope
from lampgrade.harness.generator.shapes import Shapes
from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Con, Forall, Type, TypeVar, free_type_vars, fresh_name, letters

_NAMES = {
    "->": ("f", "g", "h", "k"),
    "List": ("xs", "ys", "zs", "l"),
    "*": ("p", "q"),
    "Ref": ("r", "c"),
    "Bool": ("b", "c", "x", "y"),
    "": ("x", "y", "z", "n", "m", "a", "x0", "x1"),
}
_ARITHMETIC = ((4, "+"), (4, "-"), (2, "*"), (2, "/"), (2, "%"))


class DeadEnd(Exception):
    """No term has the type that a hole needs."""


class Holes(ABC):
    """One builder makes one program."""

    def __init__(self, dice: Randomness, recipe: Recipe) -> None:
        self.dice, self.recipe, self.has = dice, recipe, recipe.constructs
        self.shapes = Shapes(dice, recipe)
        self.spare = 0  # nodes that earlier holes did not use, or used too many
        self.regions = 0
        self.comparisons = recipe.operators("rel", "equal")
        usable = recipe.operators("arith", "divide")
        self._arithmetic = [(weight, op) for weight, op in _ARITHMETIC if op in usable]
        self.holes: dict[int, tuple[Expr, Type, Scope]] = {}  # by the id of the term that filled each
        annotates = recipe.annotated or ("annotations" in self.has and dice.chance(0.25))
        self.annotation_rate = 1.0 if recipe.annotated else 0.4 if annotates else 0.0
        self._unknowns: dict[tuple[int, Type], TypeVar] = {}
        self._letters = letters()

    @abstractmethod
    def term(self, t: Type, scope: Scope, size: int) -> Expr:
        """A term of type `t`, with about `size` nodes."""

    def name(self, t: Type, scope: Scope) -> str:
        """A name for a new variable. It often shadows one that has been used, and now and then one that has not."""
        if scope.bindings and self.dice.chance(0.35):
            other = self.dice.pick(scope.bindings)
            needed = any(binding is other for binding, _ in scope.witnesses.values())
            if other.name and not needed and (other.uses or self.dice.chance(0.12)):
                return other.name
        return self.new_name(t, scope)

    def new_name(self, t: Type, scope: Scope) -> str:
        names = _NAMES.get("->" if isinstance(t, Forall) else t.name if isinstance(t, Con) else "", _NAMES[""])
        unused = [name for name in names if name not in scope.taken]
        return self.dice.pick(unused[:3]) if unused else fresh_name(names[0], scope.taken)

    def binding(self, t: Type, scope: Scope) -> Binding:
        return Binding(self.name(t, scope), t)

    def right_side(self, scope: Scope) -> Scope:
        """The scope for the right side of a `let`."""
        self.regions += 1
        return Scope(scope.bindings, scope.taken, scope.rigid, scope.witnesses, self.regions)

    def annotation(self, kind: str, t: Type, scope: Scope) -> Type | None:
        """The annotation of a `lambda`, `fix` or `nil`, if it gets one."""
        wanted = self.annotation_rate and self.dice.chance(self.annotation_rate)
        if not self.recipe.can(f"bare {kind}"):
            return t
        possible = wanted and self.recipe.can(f"annotated {kind}") and self.writable(t, scope)
        return self.written(t, scope) if possible else None

    def writable(self, t: Type, scope: Scope) -> bool:
        """Whether `t` can be an annotation. Under `whole-program`, a variable would cost a `let` its polymorphism."""
        if scope.region and self.recipe.may_be("annotation-variables", "whole-program") and free_type_vars(t):
            return self.recipe.annotated
        return not self.recipe.lacks or self.recipe.can(*annotation_parts(t))

    def fix(self, name: str, t: Type, annotation: Type | None, body: Expr) -> s.Fix:
        """A `fix` of a `lambda`, with the annotations changed if the notation has it in another shape only."""
        e = s.Fix(name, annotation, body)
        if self.recipe.can(fix_shape(e)) or not (isinstance(body, s.Lambda) and isinstance(t, Con)):
            return e
        ways = [s.Fix(name, own, body.but(annotation=its)) for own in (None, t) for its in (None, t.args[0])]
        return next((way for way in ways if self.recipe.can(fix_shape(way))), e)

    def written(self, t: Type, scope: Scope) -> Type:
        """`t` as an annotation. In inference some parts become unknowns, which no two right sides of `let`s share."""
        if self.recipe.annotated or not self.recipe.can("variable in annotation", "bare lambda"):
            return t
        if isinstance(t, Con) and not self.dice.chance(0.3):
            return Con(t.name, tuple([self.written(arg, scope) for arg in t.args]))
        if (scope.region, t) not in self._unknowns:
            self._unknowns[scope.region, t] = TypeVar(next(self._letters))
        return self._unknowns[scope.region, t]

    def typed(self, e: Expr, t: Type) -> Expr:
        """An injection or an empty match, which checking can type only inside an annotation."""
        self.spare -= self.recipe.annotated
        return s.Annot(e, t) if self.recipe.annotated else e

    def number(self) -> Expr:
        least, span = self.dice.weighted([(6, (0, 2)), (24, (1, 9)), (5, (10, 90)), (1, (100, 99_900))])
        return s.Num(least + self.dice.below(span))

    def arithmetic(self, left: Expr, right: Expr) -> Expr:
        e = s.BinOp(self.dice.weighted(self._arithmetic), left, right)
        # The larger term is divided by the smaller, so that neither the divisor nor the quotient is often 0.
        return e.but(left=right, right=left) if e.form == "divide" and left.size() < right.size() else e

    def comparison(self, left: Expr, right: Expr) -> Expr:
        op = self.dice.pick(self.comparisons)
        if op == "=" and not self.recipe.can("equality of any two"):  # as where the only test is for zero
            left, right = s.BinOp("-", left, right) if self.recipe.can("-") else left, s.Num(0)
        return s.BinOp(op, left, right)
