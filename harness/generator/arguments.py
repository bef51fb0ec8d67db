"""Random arguments for a course's own function, kind by kind."""

from dataclasses import replace
from typing import Any

from lampgrade.harness.cases.case import TERM_KINDS, Question
from lampgrade.harness.cases.kinds import call
from lampgrade.harness.generator.builder import Builder
from lampgrade.harness.generator.equations import Equations
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.shapes import Shapes
from lampgrade.harness.generator.untyped import NAMES, Untyped
from lampgrade.reference import Expr, Type
from lampgrade.reference import syntax as s
from lampgrade.reference.signatures import Parameter
from lampgrade.reference.types import TypeVar, forall, free_type_vars

_TYPE_NAMES = ("a", "b", "c", "d")


def called(dice: Randomness, recipe: Recipe) -> Question:
    """A question for the function that the recipe's mode names. Raises DeadEnd."""
    assert recipe.function
    arguments = _Arguments(dice, recipe)
    return call(recipe.function, list(map(arguments.of, recipe.function.parameters)), recipe.language)


def for_programs(recipe: Recipe, parameter: Parameter) -> Recipe:
    """The recipe by which an own function's `program` is built."""
    return replace(recipe, mode="eval", type=parameter.type)


class _Arguments:
    """All arguments draw on the same few names, so that they often meet."""

    def __init__(self, dice: Randomness, recipe: Recipe) -> None:
        assert recipe.function
        self.dice, self.recipe = dice, recipe
        of_terms = any(each.kind in (*TERM_KINDS, "environment") for each in recipe.function.parameters)
        self.names = NAMES if of_terms else _TYPE_NAMES
        self.typing = replace(recipe, mode="unify", constructs=recipe.constructs - {"polymorphism"})
        self.most = min(len(self.names), 1 + recipe.size // 4)  # members of a set or a mapping

    def of(self, parameter: Parameter) -> Any:
        dice, size = self.dice, self.recipe.size
        match parameter.kind:
            case "program":
                return self.recipe.leaves.in_term(Builder(dice, for_programs(self.recipe, parameter)).program(size))
            case "term":
                return self.recipe.leaves.in_term(Untyped(dice, self.recipe, self.names).term(size))
            case "value":
                return self._value(Shapes(dice, self.typing).data(dice.below(1 + (size > 3)), ["List", "*"]))
            case "type":
                return self._type()
            case "scheme":
                return self._scheme()
            case "name":
                return dice.pick(self.names)
            case "names":
                return frozenset(self._some(self.names))
            case "environment":
                return {name: self._scheme() for name in self._some(NAMES)}
            case "unifier":  # as solving leaves one: nothing that it binds stands in what it gives
                bound = self._some(_TYPE_NAMES)
                return {name: self._type(tuple(other for other in _TYPE_NAMES if other not in bound)) for name in bound}
        equations = Equations(dice, self.typing)
        solvable = equations.solvable(size)
        return equations.spoilt(solvable) if dice.chance(0.3) else solvable

    def _some(self, names: tuple[str, ...]) -> list[str]:
        return self.dice.shuffled(names)[: self.dice.below(self.most + 1)]

    def _type(self, names: tuple[str, ...] = _TYPE_NAMES) -> Type:
        variables = list(map(TypeVar, names)) if self.recipe.can("type:var") else []
        return Shapes(self.dice, self.typing).any(min(3, self.recipe.size // 3), variables)

    def _scheme(self) -> Type:
        t = self._type()
        spelling = self.recipe.syllabus.spelling  # the recipe lacks `forall` wherever `send` takes no environment
        quantifies = not spelling or "type:forall" not in spelling.lacks
        return forall([name for name in free_type_vars(t) if quantifies and self.dice.chance(0.5)], t)

    def _value(self, t: Any) -> Expr:
        if t.name == "List":
            return s.Cons(self._value(t.args[0]), self._value(t)) if self.dice.chance(0.6) else s.Nil()
        if t.name == "*":
            return s.Pair(*map(self._value, t.args))
        return s.Bool(self.dice.chance(0.5)) if t.name == "Bool" else s.Num(self.dice.pick((0, 1, 2, 3, 7, -2, -7)))
