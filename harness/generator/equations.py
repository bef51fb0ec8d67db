"""Constraints for `unify`. The solution comes first, and each constraint is one type, disguised in two ways."""

from dataclasses import replace

from lampgrade.harness.generator.places import replaced, type_parts
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.shapes import Shapes
from lampgrade.reference.types import Con, Type, TypeVar, free_type_vars, letters
from lampgrade.reference.unification import Constraint


class Equations:
    def __init__(self, dice: Randomness, recipe: Recipe) -> None:
        self.dice = dice
        self.names = letters()
        self.solution: list[Constraint] = []
        self.shapes = Shapes(dice, replace(recipe, constructs=recipe.constructs - {"polymorphism"}))

    def solvable(self, size: int) -> list[Constraint]:
        """Variables often stand for one another, or for types of earlier ones, so that solving has to follow chains."""
        dice = self.dice
        constraints: list[Constraint] = []
        while size > 1 or not constraints:
            unknown = TypeVar(next(self.names))
            self.solution.append((unknown, unknown))
            parts = [unknown, *[t for _, t in self.solution[-6:] if t.size < 8]]
            depth = min(dice.below(4), size // 5)
            t = self.shapes.compound(depth, parts) if depth else dice.pick([*parts, self.shapes.base()])
            left, right = self._disguised(t, 0.2), self._disguised(t, 0.2)
            if left == right and not dice.chance(0.15):
                left, right = dice.shuffled([left, self._disguised(t, 1)])
            constraints.append((left, right))
            size -= left.size + right.size
        return dice.shuffled(constraints)

    def _disguised(self, t: Type, rate: float) -> Type:
        """`t` with variables in place of some of its parts."""
        names = [variable for variable, meaning in self.solution if meaning == t]
        if names and rate < 1 and self.dice.chance(0.5):
            return self.dice.pick(names)
        if self.dice.chance(rate):
            self.solution.append((TypeVar(next(self.names)), t))
            return self.solution[-1][0]
        return Con(t.name, tuple([self._disguised(arg, rate) for arg in t.args])) if isinstance(t, Con) else t

    def spoilt(self, constraints: list[Constraint]) -> list[Constraint]:
        """One edit, which often leaves no solution: a changed part, or a constraint that may close a cycle."""
        dice, edited = self.dice, list(constraints)
        variables = [TypeVar(name) for pair in constraints for t in pair for name in free_type_vars(t)]
        at = dice.below(len(edited))
        if variables and dice.chance(0.45):
            sides = dice.shuffled(
                [dice.pick(variables), self.shapes.compound(1 + dice.below(2), [dice.pick(variables)])]
            )
            edited.insert(at + dice.below(2), (sides[0], sides[1]))
            return edited
        sides, side = list(edited[at]), dice.below(2)
        part = dice.pick(list(type_parts(sides[side])))
        sides[side] = replaced(sides[side], part, self.shapes.nearby(part, variables))
        edited[at] = sides[0], sides[1]
        return edited
