"""Random types."""

from collections.abc import Sequence
from itertools import islice

from lampgrade.harness.cases.constructs import CONSTRUCT_OF
from lampgrade.harness.cases.own_types import is_data, is_statement, plainest_makers
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.scope import Binding, Scope
from lampgrade.reference.types import (
    BOOL,
    INT,
    UNIT,
    VOID,
    Con,
    Forall,
    Type,
    TypeVar,
    arrow,
    forall,
    free_type_vars,
    letters,
    list_of,
)

ARITIES = {"List": 1, "Ref": 1, "->": 2, "*": 2, "+": 2}


class Shapes:
    def __init__(self, dice: Randomness, recipe: Recipe) -> None:
        self.dice, self.recipe = dice, recipe
        has = recipe.constructs
        self.bases: list[tuple[int, Type]] = [(12, INT), (4 * ("booleans" in has), BOOL), (recipe.unit, UNIT)]
        weights = {"lists": (4, "List"), "functions": (4, "->"), "pairs": (3, "*"), "sums": (3, "+")}
        self.constructors = [way for name, way in {**weights, "references": (3, "Ref")}.items() if name in has]
        self.arities, self.own_data = ARITIES, list[str]()
        if recipe.forms and recipe.mode != "unify":
            self._add_own_types()

    def _add_own_types(self) -> None:
        language = self.recipe.language
        self.arities = {**language.types, **ARITIES}
        for name in plainest_makers(self.recipe.forms):
            if CONSTRUCT_OF.get(name) in self.recipe.constructs or is_statement(Con(name), language.forms):
                continue
            self.own_data += [name] if is_data(Con(name), language.forms) else []
            if language.types[name]:
                self.constructors.append((4, name))
            else:
                self.bases.append((6, Con(name)))

    def base(self, atoms: Sequence[Type] = ()) -> Type:
        return self.dice.pick(atoms) if atoms and self.dice.chance(0.6) else self.dice.weighted(self.bases)

    def any(self, depth: int, atoms: Sequence[Type] = ()) -> Type:
        """A type that has a value if the `atoms` have."""
        return self.compound(depth, atoms) if depth > 0 and self.dice.chance(0.5) else self.base(atoms)

    def compound(self, depth: int, atoms: Sequence[Type] = ()) -> Type:
        if not self.constructors:
            return self.base(atoms)
        if self.recipe.language.systemf and self.recipe.polymorphic and self.dice.chance(0.1):
            return self.scheme(Scope())
        name = self.dice.weighted(self.constructors)
        args = [self.any(depth - 1, atoms) for _ in range(self.arities[name])]
        if name in ("+", "->") and "void" in self.recipe.constructs and self.dice.chance(0.1):
            args[self.dice.below(2) if name == "+" else 0] = VOID
        return Con(name, tuple(args))

    def data(self, depth: int, constructors: Sequence[str]) -> Type:
        """A type that is built from Int, Bool, those of `constructors` that are allowed, and own types of data."""
        choices = [(weight, name) for weight, name in self.constructors if name in (*constructors, *self.own_data)]
        if depth == 0 or not choices:
            own = [(10, Con(name)) for name in self.own_data if not self.arities[name]]
            booleans = self.bases[1][0] * (4 if self.recipe.language.operators else 1)  # which then have more forms
            return self.dice.weighted([(30, INT), (booleans, BOOL), *own])
        name = self.dice.weighted(choices)
        return Con(name, tuple([self.data(self.dice.below(depth), constructors) for _ in range(self.arities[name])]))

    def scheme(self, scope: Scope) -> Type:
        """A polymorphic type that has a value in `scope`, whatever its variables stand for."""
        dice = self.dice
        count = dice.weighted([(5, 1), (4, 2), (1, 3)])
        names = list(islice((name for name in letters() if name not in scope.rigid), count))
        variables = [TypeVar(name) for name in names]
        if "lists" in self.recipe.constructs and dice.chance(0.06):
            return Forall(names[0], list_of(variables[0]))
        parameters = [variable if dice.chance(0.6) else self.compound(1, variables) for variable in variables]
        if dice.chance(0.3):
            parameters.insert(dice.below(count + 1), self.any(1, variables))
        if not self.recipe.can("fst", "snd"):  # nothing could be had from a pair
            parameters = [t.args[0] if isinstance(t, Con) and t.name == "*" else t for t in parameters]
        for parameter in parameters:
            scope = scope.bind(Binding("", parameter))
        t = self.any(1, scope.atoms() * 2 + [parameter for parameter in parameters if scope.inhabited(parameter)])
        for parameter in reversed(parameters):
            t = arrow(parameter, t)
        return forall([name for name in names if name in free_type_vars(t)], t)

    def nearby(self, t: Type, atoms: Sequence[Type] = ()) -> Type:
        """`t` with a change in one place, at any depth. Now and then the change comes to nothing."""
        dice = self.dice
        if isinstance(t, Forall) and dice.chance(0.8):
            return Forall(t.name, self.nearby(t.body, [*atoms, TypeVar(t.name)]))
        if isinstance(t, Con) and t.args and dice.chance(0.75):
            args, side = list(t.args), dice.below(len(t.args))
            if len(args) == 2 and dice.chance(0.12):
                return Con(t.name, (args[1], args[0]))
            if dice.chance(0.15):
                alike = [name for _, name in self.constructors if self.arities[name] == len(args)]
                return Con(dice.pick(alike or [t.name]), t.args)
            args[side] = self.nearby(args[side], atoms)
            return Con(t.name, tuple(args))
        others = [other for other in [*(base for weight, base in self.bases if weight), *atoms] if other != t]
        return dice.pick(others) if others and dice.chance(0.6) else self.compound(1, [t])
