"""Pairs of closed terms that differ in one place, where only a subtle rule of inference tells good from bad."""

from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import TypeVar

X, Y, Z, F, G = (s.Var(name) for name in "xyzfg")
ONE, TRUE = s.Num(1), s.Bool(True)
_TRIES = 8


def function(names: str, body: Expr) -> Expr:
    for name in reversed(names):
        body = s.Lambda(name, None, body)
    return body


class Traps:
    def __init__(self, dice: Randomness, recipe: Recipe) -> None:
        self.dice, self.recipe = dice, recipe

    def allowed(self) -> tuple[Expr, Expr] | None:
        """A trap that keeps to the syllabus."""
        traps = (self.any() for _ in range(_TRIES))
        return next((trap for trap in traps if all(map(self.recipe.allows, trap))), None)

    def any(self) -> tuple[Expr, Expr]:
        """The well-typed term, and the one that is ill typed, at least by the manual's rules."""
        choice = self.recipe.language.choice
        return self.dice.weighted(
            [
                (4, self.cycle),
                (6, self.monomorphic),
                ("lists" in self.recipe.constructs and not self.recipe.nano, self.pattern),
                (2 * (self.recipe.language.refs or choice("generalise") == "values"), self.restricted),
                (2 * (choice("patterns") == "generalised" and not self.recipe.nano), self.pattern),
                (2 * (choice("annotation-variables") == "whole-program" and not self.recipe.nano), self.named),
            ]
        )()

    def cycle(self) -> tuple[Expr, Expr]:
        """A type that would hold itself, inside any constructors, and at once or through another variable."""
        dice, layers = self.dice, [self._layer() for _ in range(1 + self.dice.below(2))]
        form, swapped = dice.below(3 if self.recipe.nano else 4), dice.chance(0.5)

        def tie(inner: Expr) -> Expr:
            for outer, field in layers:
                inner = outer.but(**{field: inner})
            same = s.If(TRUE, inner, X) if swapped else s.If(TRUE, X, inner)
            if form == 3:
                return function("y", s.Fix("x", None, inner))
            return function("xy", s.App(X, inner) if form == 2 else same)

        if form == 1:
            good, bad = (s.App(s.App(tie(Y), Z), last) for last in (Y, Z))
            return function("zy", good), function("zy", bad)
        return tie(Y), tie(X)

    def _layer(self) -> tuple[Expr, str]:
        """A term with the field whose type becomes part of its own."""
        has = self.recipe.constructs
        call = function("f", s.App(F, ONE))
        layers: list[tuple[int, tuple[Expr, str]]] = [
            (2, (function("z", ONE), "body")),
            (1, (s.App(function("z", call.but(body=s.App(F, Z))), ONE), "argument")),
            (2 * ("lists" in has), (s.Cons(ONE, s.Nil()), "head")),
            ("pairs" in has, (s.Pair(ONE, ONE), "first")),
            ("pairs" in has, (s.Pair(ONE, ONE), "second")),
            ("sums" in has, (s.Inject(1 + self.dice.below(2), ONE), "term")),
            ("references" in has, (s.Ref(ONE), "term")),
        ]
        return self.dice.weighted(layers)

    def monomorphic(self) -> tuple[Expr, Expr]:
        """A function that is used at two types, though no `let` may generalise it."""
        dice, nano = self.dice, self.recipe.nano
        identity = function("z", Z)
        sources: list[Expr] = [F, function("z", s.App(F, Z)), s.If(TRUE, identity, F), s.If(TRUE, F, identity)]
        sources += [s.App(F, ONE), s.Let("y", F, Y), function("z", s.If(TRUE, Z, F)), function("z", s.Cons(Z, F))]
        sources += [] if nano else [s.Fst(F), s.Snd(F), s.Match(F, identity, "y", "z", Y)]
        direct = dice.chance(0.3)
        source: Expr = dice.pick(sources)
        user: Expr = F if direct else G
        if not direct and dice.chance(0.3):  # a scheme, with one variable that is not quantified
            return_it: tuple[Expr, Expr] = function("x", source), s.App(G, ONE)
            source, user = return_it if nano or dice.chance(0.6) else (s.Pair(identity, source), s.Snd(G))
        binders: list[tuple[Expr, str]] = [(function("f", ONE), "body")] * 4
        if self.recipe.mode == "infer-mono":
            binders += [(s.Let("f", identity, ONE), "body")] * 4
        if not nano:
            binders += [
                (s.Match(s.Nil(), s.App(s.Fix("x", None, function("y", s.App(X, Y))), ONE), "f", "y", ONE), "if_cons")
            ]
            binders += [(s.Fix("f", None, ONE), "body")]
        (outer, field), between = dice.pick(binders), dice.chance(0.4)

        def uses(second: Expr) -> Expr:
            e: Expr = s.Let("x", s.App(user, ONE), s.App(user, second))
            if isinstance(outer, s.Fix):
                e = function("z", s.Let("x", e, Z))
            e = e if direct else s.Let("g", source, e)
            return outer.but(**{field: s.App(function("y", e), ONE) if between else e})

        return uses(s.Num(2)), uses(TRUE)

    def pattern(self) -> tuple[Expr, Expr]:
        """The tail of a list of no known type, used at two types."""

        def uses(second: Expr) -> Expr:
            both = s.Let("x", s.Cons(ONE, Y), s.Let("x", s.Cons(second, Y), ONE))
            return s.Match(s.Nil(), ONE, "z", "y", both)

        return uses(s.Num(2)), uses(TRUE)

    def restricted(self) -> tuple[Expr, Expr]:
        """The value restriction: what is not a value is not generalised."""
        identity = function("z", Z)
        ways: list[tuple[Expr, Expr]] = [(s.Ref(identity), s.Deref(G)), (s.App(identity, identity), G)]
        bound, user = self.dice.pick(ways if self.recipe.language.refs else ways[1:])
        return _used_twice(bound, user)

    def named(self) -> tuple[Expr, Expr]:
        """A type variable of an annotation, where it is one unknown in the whole program."""
        return _used_twice(s.Lambda("z", TypeVar("z0"), Z), G)


def _used_twice(bound: Expr, user: Expr) -> tuple[Expr, Expr]:
    """At one type, and at two."""
    good, bad = (s.Let("g", bound, s.Let("x", s.App(user, ONE), s.App(user, e))) for e in (s.Num(2), TRUE))
    return good, bad
