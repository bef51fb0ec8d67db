"""Bugs in the other languages. Only references make the order of evaluation show."""

from lampgrade.harness.bugs.bug import bug
from lampgrade.harness.bugs.in_premises import unchecked, unconstrained
from lampgrade.reference import alternatives, checker
from lampgrade.reference import syntax as s
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.language import Language
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Forall, Type

_REFS = Language(extensions=("refs",))
_SYSTEM_F = Language(extensions=("systemf",))
_LAZY = Language(extensions=("lazy-pairs",))
_2025 = Language("2025")
_NANO = Language("nano")


bug(
    "CT-Let",
    "has no value restriction",
    "With references, generalise only a `let` whose right side is a syntactic value.",
    "let r = ref Nil in r := 1 :: Nil; true :: !r",
    modes=("infer",),
    language=_REFS,
)(alternatives.NoValueRestriction)


_STORED = ("stored-value", "Assign", "assign.term", "`:=` stores a value of the cell's type", "ref 1 := true")
unchecked(*_STORED, _REFS)
unconstrained(*_STORED, _REFS)
unconstrained("sequence", "Seq", "seq.first", "the left side of `;` has the type `()`", "1; 2", _REFS)


def _backwards(name: str, rule: str, form: str, what: str, witness: str) -> None:
    hint = "Evaluate from left to right; in OCaml, name each value with `let`, since arguments run right to left."
    program = f"let r = ref 0 in {witness}"

    @bug(rule, f"evaluates {what} from right to left", hint, program, name=f"{name}-right-to-left", language=_REFS)
    class Backwards(Evaluator):
        def eval(self, e: Expr) -> Expr:
            if e.form == form and not e.evaluated:
                _, right = e.scopes
                e = e.but(**{right: self.eval(getattr(e, right))})
            return super().eval(e)


_backwards("arith", "Arith", "arith", "the operands of arithmetic", "(r := 1; 0) + !r")
_backwards("app", "App", "app", "a function and its argument", "(r := 1; lambda x. x) (!r)")
_backwards("cons", "Cons", "cons", "the sides of a `::`", "(r := 1; 0) :: !r :: Nil")


@bug(
    "Pair",
    "evaluates the sides of a lazy pair at once",
    "A lazy pair is a value as it stands; only a projection evaluates a side.",
    "fst {1, 1 + Nil}",
    language=_LAZY,
)
class LazyPairIsStrict(Evaluator):
    def pair(self, e: s.Pair) -> Expr:
        return s.Pair(self.eval(e.first), self.eval(e.second))


@bug(
    "Fst",
    "returns a side of a lazy pair without evaluating it",
    "A projection evaluates the side that it picks.",
    "fst {1 + 1, 0}",
    language=_LAZY,
)
class LazySideUnevaluated(Evaluator):
    def force(self, side: Expr) -> Expr:
        return side


@bug("Inject", "does not evaluate the term under `$1` or `$2`", "Injections are strict.", "$1 1 + 1", language=_2025)
class InjectionIsLazy(Evaluator):
    def inject(self, e: s.Inject) -> Expr:
        return e


@bug(
    "MatchRight",
    "takes the `$1` arm for either injection",
    "A value `$2 v` picks the `$2` arm.",
    "match $2 0 with $1 x -> 1 | $2 y -> 2 end",
    language=_2025,
)
class MatchSumAlwaysLeft(Evaluator):
    def match_sum(self, e: s.MatchSum) -> Expr:
        return super().match_sum(e.but(right=e.left, if_right=e.if_left))


_ARMS = "lambda s: Int + Bool. match s with $1 x -> x | $2 y -> y end"
_SUM_ARMS = ("right-arm", "MatchSum", "match_sum.if_right", "the `$1` and `$2` arms have the same type", _ARMS)
unchecked(*_SUM_ARMS, _2025)
unconstrained(*_SUM_ARMS, _2025)


unconstrained("equality", "Equal", "equal.right", "the two sides of `==` have the same type", "1 == True", _NANO)


@bug(
    "T-TypeLambda",
    "accepts a type variable that no `Lambda` binds",
    "Every type in an annotation must be well formed: each of its variables must be in scope.",
    "lambda x: 'a. x",
    language=_SYSTEM_F,
)
class CheckAcceptsUnboundTypeVariables(checker.Checker):
    def annotation(self, e: Expr, t: Type | None) -> Type:
        return t or super().annotation(e, t)


@bug(
    "T-TypeApp",
    "does not put the argument for the variable in `e [T]`",
    "If `e : forall 'a. U`, then `e [T]` has the type `U` with `T` put for `'a`.",
    "(Lambda 'a. Nil['a]) [Int]",
    language=_SYSTEM_F,
)
class CheckTypeAppDoesNotSubstitute(checker.Checker):
    def type_app(self, env: checker.Gamma, e: s.TypeApp) -> Type:
        t = self.type_of(env, e.term)
        self.annotation(e, e.annotation)
        return t.body if isinstance(t, Forall) else super().type_app(env, e)


@bug(
    "T-Annot",
    "compares `forall` types by the names of their bound variables",
    "Two `forall` types are equal if they differ only in the names that they bind.",
    "(Lambda 'a. 1) @ forall 'b. Int",
    language=_SYSTEM_F,
)
class TypeEqualitySeesBoundNames(checker.Checker):
    def same(self, t1: Type, t2: Type) -> bool:
        return str(t1) == str(t2)
