"""Bugs in the checker, other than dropped premises: wrong result types, wrong scopes, and loose type equality."""

from collections.abc import Callable

from lampgrade.harness.bugs.bug import bug
from lampgrade.reference import syntax as s
from lampgrade.reference.checker import Checker, Gamma
from lampgrade.reference.types import BOOL, INT, UNIT, Con, Type, TypeVar, arrow, list_of


@bug("T-Var", "gives an unbound name the type `Int`", "A name that is not in the environment is a type error.", "x")
class CheckAcceptsUnboundNames(Checker):
    def var(self, env: Gamma, e: s.Var) -> Type:
        return env.get(e.name) or INT


@bug("T-Rel", "gives a comparison the type `Int`", "`<`, `>` and `=` take integers, and give a `Bool`.", "1 < 2")
class CheckComparisonIsInt(Checker):
    def rel(self, env: Gamma, e: s.BinOp) -> Type:
        super().rel(env, e)
        return INT


@bug("T-Rel", "lets `=` compare any two terms of one type", "`=` takes integers only.", "true = true")
class CheckEqualIsPolymorphic(Checker):
    def rel(self, env: Gamma, e: s.BinOp) -> Type:
        if e.op != "=":
            return super().rel(env, e)
        self.premise(env, e, e.right, self.type_of(env, e.left))
        return BOOL


@bug(
    "T-Lambda",
    "writes a function's type backwards",
    "The parameter's type stands on the left of `->`, and the body's on the right.",
    "lambda x: Int. true",
)
class CheckArrowBackwards(Checker):
    def lambda_(self, env: Gamma, e: s.Lambda) -> Type:
        t = super().lambda_(env, e)
        return arrow(*reversed(t.args)) if isinstance(t, Con) else t


_HIDES = "A new binding hides an older one of the same name."


@bug("T-Lambda", "keeps the outer type of a name that a parameter shadows", _HIDES, "lambda x: Int, x: Bool. x")
class CheckLambdaDoesNotShadow(Checker):
    def lambda_(self, env: Gamma, e: s.Lambda) -> Type:
        return super().lambda_(env, e.but(name="") if env.get(e.name) else e)


@bug("T-Let", "keeps the outer type of a name that a `let` shadows", _HIDES, "let x = 1 in let x = true in x")
class CheckLetDoesNotShadow(Checker):
    def let(self, env: Gamma, e: s.Let) -> Type:
        return super().let(env, e.but(name="") if env.get(e.name) else e)


class _Shared(Gamma):
    """An environment that is changed in place."""

    def bind(self, name: str, value: Type) -> Gamma:
        self._recent = {**self._recent, name: value}
        return self


@bug(
    "T-Var",
    "keeps a binding after its scope has ended",
    "Extend a copy of the environment for each scope, rather than change one that is shared.",
    "(let x = 1 in x) + x",
)
class CheckBindingsLeak(Checker):
    def type_of(self, env: Gamma, e: s.Expr) -> Type:
        return super().type_of(env if isinstance(env, _Shared) else _Shared(env.visible()), e)


@bug(
    "T-App",
    "gives a call the type of its argument",
    "A call has the type on the right of the function's `->`.",
    "(lambda x: Int. true) 1",
)
class CheckAppGivesParameterType(Checker):
    def app(self, env: Gamma, e: s.App) -> Type:
        parameter, _ = self.parts(env, e, e.function, "->")
        self.premise(env, e, e.argument, parameter)
        return parameter


@bug(
    "T-Fix",
    "does not bind the name of a `fix` in its body",
    "Check the body of `fix f: T is e` with `f : T` in the environment.",
    "fix x: Int is x",
)
class CheckFixForgetsName(Checker):
    def fix(self, env: Gamma, e: s.Fix) -> Type:
        return super().fix(env, e.but(name=""))


@bug("T-Nil", "gives `Nil[T]` the type `T`", "`Nil[T]` has the type `List[T]`.", "Nil[Int]")
class CheckNilIsElement(Checker):
    def nil(self, env: Gamma, e: s.Nil) -> Type:
        return self.annotation(e, e.annotation)


_PATTERN = "For a `List[T]`, the pattern `x :: y` binds `x : T` and `y : List[T]`."


@bug("T-Match", "swaps the types of a pattern's names", _PATTERN, "match Nil[Int] with Nil -> 0 | x :: y -> x end")
class CheckMatchSwapsNames(Checker):
    def match(self, env: Gamma, e: s.Match) -> Type:
        return super().match(env, e.but(head=e.tail, tail=e.head))


@bug(
    "T-Match",
    "gives a pattern's tail the type of an element",
    _PATTERN,
    "match Nil[Int] with Nil -> 0 | x :: y -> y end",
)
class CheckTailIsElement(Checker):
    def match(self, env: Gamma, e: s.Match) -> Type:
        return super().match(env, e.but(if_cons=s.Let(e.tail, s.Var(e.head), e.if_cons)))


@bug(
    "T-Match",
    "binds a pattern's names in the `Nil` arm too",
    "The names of a pattern are bound in the `::` arm alone.",
    "match Nil[Int] with Nil -> x | x :: y -> 0 end",
)
class CheckPatternReachesNilArm(Checker):
    def match(self, env: Gamma, e: s.Match) -> Type:
        [element] = self.parts(env, e, e.scrutinee, "List")
        inner = env.bind(e.tail, list_of(element)).bind(e.head, element)
        t = self.type_of(inner, e.if_nil)
        self.premise(inner, e, e.if_cons, t)
        return t


_SIDES = "For a pair of type `A * B`, `fst` gives an `A` and `snd` a `B`."


@bug("T-Fst", "gives `fst` the type of the second side", _SIDES, "fst {1, true}")
class CheckFstGivesSecond(Checker):
    def fst(self, env: Gamma, e: s.Fst) -> Type:
        return self.parts(env, e, e.pair, "*")[1]


@bug("T-Snd", "gives `snd` the type of the first side", _SIDES, "snd {1, true}")
class CheckSndGivesFirst(Checker):
    def snd(self, env: Gamma, e: s.Snd) -> Type:
        return self.parts(env, e, e.pair, "*")[0]


def _loose(name: str, does: str, witness: str, blur: Callable[[Type], Type]) -> None:
    """A type equality that cannot see what `blur` takes from each node."""

    def blurred(t: Type) -> Type:
        t = blur(t)
        return Con(t.name, tuple([blurred(arg) for arg in t.args])) if isinstance(t, Con) else t

    hint = "Two types are equal only if they have the same form and equal parts; a variable equals only itself."

    @bug("T-Annot", does, hint, witness, name=f"type-equality-ignores-{name}")
    class Loose(Checker):
        def same(self, t1: Type, t2: Type) -> bool:
            return super().same(blurred(t1), blurred(t2))


def _without(constructor: str, index: int) -> Callable[[Type], Type]:
    """Blanks one part of the types that `constructor` builds."""

    def blur(t: Type) -> Type:
        if isinstance(t, Con) and t.name == constructor:
            return Con(t.name, (*t.args[:index], UNIT, *t.args[index + 1 :]))
        return t

    return blur


_ID = "(lambda x: Int. x)"
_loose("elements", "takes any two list types for equal", "Nil[Int] @ List[Bool]", _without("List", 0))
_loose("parameters", "compares function types by their results alone", f"{_ID} @ Bool -> Int", _without("->", 0))
_loose("results", "compares function types by their parameters alone", f"{_ID} @ Int -> Bool", _without("->", 1))
_loose("first-sides", "compares pair types by their second sides alone", "{1, 2} @ Bool * Int", _without("*", 0))
_loose("second-sides", "compares pair types by their first sides alone", "{1, 2} @ Int * Bool", _without("*", 1))
_loose(
    "variable-names",
    "takes any two type variables for equal",
    "lambda x: 'a. x @ 'b",
    lambda t: TypeVar("a") if isinstance(t, TypeVar) else t,
)
