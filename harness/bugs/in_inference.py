"""Bugs in generating constraints, other than dropped ones."""

from collections.abc import Mapping

from lampgrade.harness.bugs.bug import bug
from lampgrade.reference import alternatives
from lampgrade.reference import syntax as s
from lampgrade.reference.inferencer import Gamma, Inferencer
from lampgrade.reference.types import BOOL, INT, Type, TypeVar, free_type_vars, list_of, normalise, product, substitute


@bug("CT-Var", "gives an unbound name a fresh type", "A name that is not in the environment is a type error.", "x")
class InferAcceptsUnboundNames(Inferencer):
    def var(self, env: Gamma, e: s.Var) -> Type:
        return super().var(env, e) if env.schemes.get(e.name) else self.fresh()


@bug("CT-Rel", "gives a comparison the type `Int`", "`<`, `>` and `=` take integers, and give a `Bool`.", "1 < 2")
class InferComparisonIsInt(Inferencer):
    def rel(self, env: Gamma, e: s.BinOp) -> Type:
        super().rel(env, e)
        return INT


@bug("CT-Rel", "lets `=` compare any two terms of one type", "`=` takes integers only.", "true = true")
class InferEqualIsPolymorphic(Inferencer):
    def rel(self, env: Gamma, e: s.BinOp) -> Type:
        if e.op != "=":
            return super().rel(env, e)
        self.premise(env, e, e.right, self.type_of(env, e.left))
        return BOOL


_GIVEN = "Make a fresh variable only where there is no annotation to use."


@bug("CT-Lambda", "ignores the annotation of a parameter", _GIVEN, "lambda x: Int. x")
class InferDropsLambdaAnnotation(Inferencer):
    def lambda_(self, env: Gamma, e: s.Lambda) -> Type:
        return super().lambda_(env, e.but(annotation=None))


@bug("CT-Fix", "ignores the annotation of a `fix`", _GIVEN, "fix x: Int is x")
class InferDropsFixAnnotation(Inferencer):
    def fix(self, env: Gamma, e: s.Fix) -> Type:
        return super().fix(env, e.but(annotation=None))


@bug("CT-Nil", "ignores the annotation of a `Nil`", _GIVEN, "Nil[Int]")
class InferDropsNilAnnotation(Inferencer):
    def nil(self, env: Gamma, e: s.Nil) -> Type:
        return super().nil(env, s.Nil())


@bug(
    "CT-Annot",
    "reads `'a` as a new variable in each annotation",
    "One name such as `'a` is one unknown in the whole program.",
    "lambda x: 'a, y: 'a. 1",
)
class InferAnnotationVariablesApart(Inferencer):
    def type_of(self, env: Gamma, e: s.Expr) -> Type:
        if t := getattr(e, "annotation", None):
            e = e.but(annotation=substitute({name: self.fresh() for name in free_type_vars(t)}, t))
        return super().type_of(env, e)


@bug(
    "CT-Lambda",
    "gives parameters of the same name the same type variable",
    "Each parameter needs a type variable that is used nowhere else.",
    "{lambda x. x, lambda x. x}",
)
class InferVariableNamedAfterParameter(Inferencer):
    def lambda_(self, env: Gamma, e: s.Lambda) -> Type:
        return super().lambda_(env, e.but(annotation=e.annotation or TypeVar(f"?{e.name}")))


_HIDES = "A new binding hides an older one of the same name."


@bug("CT-Lambda", "keeps the outer type of a name that a parameter shadows", _HIDES, "lambda x, x. x")
class InferLambdaDoesNotShadow(Inferencer):
    def lambda_(self, env: Gamma, e: s.Lambda) -> Type:
        return super().lambda_(env, e.but(name="") if env.schemes.get(e.name) else e)


@bug("CT-Let", "keeps the outer type of a name that a `let` shadows", _HIDES, "let x = 1 in let x = true in x")
class InferLetDoesNotShadow(Inferencer):
    def let(self, env: Gamma, e: s.Let) -> Type:
        return super().let(env, e.but(name="") if env.schemes.get(e.name) else e)


bug(
    "CT-Let",
    "binds the name of a `let` in its own right side",
    "The name of a `let` is bound in its body alone; only `fix` makes recursion.",
    "let x = x in 1",
)(alternatives.InferLetIsRecursive)


@bug(
    "CT-Fix",
    "does not bind the name of a `fix` in its body",
    "Infer the body of `fix f is e` with `f : X` in the environment.",
    "fix x is x",
)
class InferFixForgetsName(Inferencer):
    def fix(self, env: Gamma, e: s.Fix) -> Type:
        return super().fix(env, e.but(name=""))


@bug("CT-Nil", "gives every bare `Nil` the same type", "Each `Nil` needs a fresh variable of its own.", "{Nil, Nil}")
class InferNilsShareType(Inferencer):
    def nil(self, env: Gamma, e: s.Nil) -> Type:
        return list_of(e.annotation or TypeVar("?Nil"))


@bug("CT-Nil", "gives `Nil` the type `X`, and not `List[X]`", "`Nil` is a list, of elements of type `X`.", "Nil")
class InferNilIsElement(Inferencer):
    def nil(self, env: Gamma, e: s.Nil) -> Type:
        return e.annotation or self.fresh()


_PATTERN = "For a `List[X]`, the pattern `x :: y` binds `x : X` and `y : List[X]`, with that same `X`."
_TAIL = "match Nil[Int] with Nil -> Nil | x :: y -> y end"


@bug("CT-Match", "swaps the types of a pattern's names", _PATTERN, "match Nil[Int] with Nil -> 0 | x :: y -> x end")
class InferMatchSwapsNames(Inferencer):
    def match(self, env: Gamma, e: s.Match) -> Type:
        return super().match(env, e.but(head=e.tail, tail=e.head))


@bug("CT-Match", "does not tie the type of a pattern's tail to the list's", _PATTERN, _TAIL)
class InferTailIsUnrelated(Inferencer):
    def match(self, env: Gamma, e: s.Match) -> Type:
        x = self.fresh()
        self.premise(env, e, e.scrutinee, list_of(x))
        t = self.type_of(env, e.if_nil)
        self.premise(env.bind(e.tail, list_of(self.fresh())).bind(e.head, x), e, e.if_cons, t)
        return t


_SIDES = "For a pair of type `X1 * X2`, `fst` gives an `X1` and `snd` an `X2`."


@bug("CT-Fst", "gives `fst` the type of the second side", _SIDES, "fst {1, true}")
class InferFstGivesSecond(Inferencer):
    def fst(self, env: Gamma, e: s.Fst) -> Type:
        return super().snd(env, s.Snd(e.pair))


@bug("CT-Snd", "gives `snd` the type of the first side", _SIDES, "snd {1, true}")
class InferSndGivesFirst(Inferencer):
    def snd(self, env: Gamma, e: s.Snd) -> Type:
        return super().fst(env, s.Fst(e.pair))


@bug(
    "CT-Fst",
    "uses one variable for both sides of the pair under `fst` or `snd`",
    "The two sides of a pair need a fresh variable each.",
    "lambda p. fst p",
)
class InferPairSidesShareType(Inferencer):
    def equate(self, e: s.Expr, part: s.Expr, found: Type, expected: Type) -> None:
        super().equate(e, part, found, expected)
        if isinstance(e, s.Fst | s.Snd):
            x = self.fresh()
            super().equate(e, part, found, product(x, x))


@bug(
    "U-Var",
    "does not apply the solution to the type that it returns",
    "Once the constraints are solved, apply the solution to the program's type.",
    "lambda x. x + 1",
)
class InferReturnsUnsolvedType(Inferencer):
    def infer(self, e: s.Expr, env: Mapping[str, Type] | None = None) -> Type:
        return normalise(self.type_of(self.initial(env), e))[0]
