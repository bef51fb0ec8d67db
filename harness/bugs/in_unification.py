"""Bugs in unification: each of its cases, the occurs check, and back substitution."""

from lampgrade.harness.bugs.bug import bug
from lampgrade.reference.types import BOOL, INT, Con, Type, TypeVar
from lampgrade.reference.unification import Unifier


@bug(
    "U-Same",
    "fails on a variable that is equated with itself",
    "Drop a constraint whose sides are equal before you run the occurs check.",
    "'a == 'a",
)
class UnifyRejectsSameVariable(Unifier):
    def same(self, t1: Type, t2: Type) -> bool:
        return not isinstance(t1, TypeVar) and super().same(t1, t2)


@bug(
    "U-Same",
    "drops a constraint between two different variables",
    "Two variables are equal only if they have the same name; otherwise bind one to the other.",
    "'a == 'b",
)
class UnifyEquatesAllVariables(Unifier):
    def same(self, t1: Type, t2: Type) -> bool:
        return (isinstance(t1, TypeVar) and isinstance(t2, TypeVar)) or super().same(t1, t2)


@bug(
    "U-Var",
    "binds a variable only when it is on the left",
    "A constraint `T == 'a` is solved just as `'a == T` is.",
    "Int == 'a",
)
class UnifyVariableOnlyOnLeft(Unifier):
    def unify(self, t1: Type, t2: Type) -> None:
        if isinstance(self.find(t2), TypeVar) and not isinstance(self.find(t1), TypeVar):
            self.clash(t1, t2)
        super().unify(t1, t2)


@bug(
    "U-Var",
    "binds a variable again, and forgets what it was",
    "Once a variable is bound, substitute for it in all the constraints that remain.",
    "'a == Int\n'a == Bool",
)
class UnifyRebindsVariables(Unifier):
    def unify(self, t1: Type, t2: Type) -> None:
        if isinstance(t1, TypeVar) and self.find(t1) != self.find(t2):
            self.bindings.pop(t1.name, None)
        super().unify(t1, t2)


_OCCURS = "Before you bind `'a` to a type, fail if `'a` occurs anywhere in it, under the bindings so far."


@bug("U-Occurs", "has no occurs check", _OCCURS, "'a == List['a] * 'a -> 'a")
class NoOccursCheck(Unifier):
    def occurs(self, name: str, t: Type) -> bool:
        return False


def _blind(name: str, constructor: str, parts: tuple[int, ...], where: str, witness: str) -> None:
    @bug("U-Occurs", f"does not look {where} in its occurs check", _OCCURS, witness, name=f"occurs-skips-{name}")
    class Blind(Unifier):
        def occurs(self, name: str, t: Type) -> bool:
            t = self.find(t)
            if not isinstance(t, Con):
                return super().occurs(name, t)
            seen = [arg for index, arg in enumerate(t.args) if t.name != constructor or index not in parts]
            return True in [self.occurs(name, arg) for arg in seen]


_blind("lists", "List", (0,), "inside a list type", "'a == List['a]")
_blind("pairs", "*", (0, 1), "inside a pair type", "'a == 'a * 'a")
_blind("parameters", "->", (0,), "on the left of `->`", "'a == 'a -> Int")
_blind("results", "->", (1,), "on the right of `->`", "'a == Int -> 'a")


@bug("U-Occurs", "looks only one level down in its occurs check", _OCCURS, "'a == List[Int -> 'a * Int]")
class OccursIsShallow(Unifier):
    def occurs(self, name: str, t: Type) -> bool:
        return isinstance(t, Con) and TypeVar(name) in [self.find(arg) for arg in t.args]


@bug("U-Occurs", "runs the occurs check only for a variable on the left", _OCCURS, "List['a] == 'a")
class OccursOnlyOnLeft(Unifier):
    def unify(self, t1: Type, t2: Type) -> None:
        left, right = self.find(t1), self.find(t2)
        if isinstance(right, TypeVar) and not isinstance(left, TypeVar):
            self.bindings[right.name] = left
        else:
            super().unify(t1, t2)


def _skips(name: str, rule: str, constructor: str, index: int, what: str, witness: str) -> None:
    hint = "When two types have the same form, add a constraint for each pair of their parts."

    @bug(rule, f"does not unify {what}", hint, witness, name=f"unify-skips-{name}")
    class Skips(Unifier):
        def decompose(self, t1: Con, t2: Con) -> None:
            if t1.name == constructor:
                t1, t2 = (Con(t.name, (*t.args[:index], INT, *t.args[index + 1 :])) for t in (t1, t2))
            super().decompose(t1, t2)


_skips("parameters", "U-Fun", "->", 0, "the parameters of two function types", "Int -> Int == Bool -> Int")
_skips("results", "U-Fun", "->", 1, "the results of two function types", "Int -> Int == Int -> Bool")
_skips("elements", "U-List", "List", 0, "the elements of two list types", "List[Int] == List[Bool]")
_skips("first-sides", "U-Pair", "*", 0, "the first sides of two pair types", "Int * Int == Bool * Int")
_skips("second-sides", "U-Pair", "*", 1, "the second sides of two pair types", "Int * Int == Int * Bool")


@bug(
    "U-Pair",
    "has no case for two pair types",
    "`A * B == C * D` gives the constraints `A == C` and `B == D`.",
    "'a * Int == Int * Int",
)
class UnifyLacksPairs(Unifier):
    def decompose(self, t1: Con, t2: Con) -> None:
        if t1.name == "*" and self.resolve(t1) != self.resolve(t2):
            self.clash(t1, t2)
        super().decompose(t1, t2)


_CLASH = "Two types of different forms have no unifier, which is a type error."


@bug("U-Clash", "skips a constraint that it cannot solve", _CLASH, "Int == List[Int]")
class UnifyIgnoresClashes(Unifier):
    def clash(self, t1: Type, t2: Type) -> None:
        pass


@bug("U-Clash", "lets `Int` equal `Bool`", _CLASH, "Int == Bool")
class UnifyMixesIntAndBool(Unifier):
    def same(self, t1: Type, t2: Type) -> bool:
        return (t1 in (INT, BOOL) and t2 in (INT, BOOL)) or super().same(t1, t2)


@bug("U-Clash", "lets a function type equal a pair type", _CLASH, "Int -> Int == Int * Int")
class UnifyMixesFunctionsAndPairs(Unifier):
    def clash(self, t1: Type, t2: Type) -> None:
        if isinstance(t1, Con) and isinstance(t2, Con) and len(t1.args) == len(t2.args) == 2:
            self.decompose(t1, t2)
        else:
            super().clash(t1, t2)
