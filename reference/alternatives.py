"""The rules that other small MLs have in place of the manual's: for each value of CHOICES, a few methods overridden.

Where a language has not chosen one of them, it is a bug, and the catalogue lists it as such.
"""

import functools
import typing
from collections.abc import Hashable
from typing import cast

from lampgrade.reference import checker
from lampgrade.reference import syntax as s
from lampgrade.reference.checker import Checker
from lampgrade.reference.equivalence import is_function
from lampgrade.reference.errors import Exhausted, Stuck
from lampgrade.reference.evaluator import PREDICATES, Evaluator
from lampgrade.reference.inferencer import Gamma, Inferencer, is_syntactic_value
from lampgrade.reference.language import Language
from lampgrade.reference.laziness import CallByNeed
from lampgrade.reference.printer import excerpt
from lampgrade.reference.rules import evaluation_rule
from lampgrade.reference.substitution import FreeVariables, Substituter, free_vars
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import BOOL, Type, TypeVar, free_type_vars, list_of, sum_of

P = typing.TypeVar("P")

# let: recursive


def with_fix(e: s.Let) -> s.Let:
    """`let x = e1 in e2` is `let x = fix x is e1 in e2`. The annotation of `let x: T` goes to the `fix`."""
    if e.name not in free_vars(e.bound):
        return e
    t, body = (e.bound.annotation, e.bound.term) if isinstance(e.bound, s.Annot) else (None, e.bound)
    return e.but(bound=s.Fix(e.name, t, body).at(e.bound.span))


class RecursiveLetBinds(FreeVariables):
    def from_part(self, e: Expr, field: str) -> frozenset[str]:
        return super().from_part(e, field).difference([e.name] if isinstance(e, s.Let) else [])


class RecursiveLetScope(Substituter):
    def let(self, e: s.Let, x: str, v: Expr) -> Expr:
        if e.name != x and e.name not in free_vars(v):
            return super().let(e, x, v)
        [name], both = self.under([e.name], s.Pair(e.bound, e.body), x, v)
        return s.Let(name, *both.children()).at(e.span)


class RecursiveLet(Evaluator):
    substituter = RecursiveLetScope()
    unrolling: Expr | None = None  # the innermost `fix` whose value is being worked out

    def let(self, e: s.Let) -> Expr:
        return super().let(with_fix(e))

    def fix(self, e: s.Fix) -> Expr:
        """The same rule, but `let x = x + 1` is seen to loop at once, and not a million frames later."""
        if e is self.unrolling and not self.language.refs:
            raise Exhausted(f"{e.name} needs its own value, so the program loops for ever", e.span)
        outer, self.unrolling = self.unrolling, self.unrolling if isinstance(e.body, s.Lambda) else e
        try:
            return super().fix(e)
        finally:
            self.unrolling = outer


class CheckRecursiveLet(Checker):
    def let(self, env: checker.Gamma, e: s.Let) -> Type:
        return super().let(env, with_fix(e))


class InferLetIsRecursive(Inferencer):
    def let(self, env: Gamma, e: s.Let) -> Type:
        return super().let(env, with_fix(e))


# generalise: values, and `always` in a language with references


class LetGeneralisesOnlyValues(Inferencer):
    def may_generalize(self, bound: Expr) -> bool:
        return self.polymorphic and is_syntactic_value(bound)


class NoValueRestriction(Inferencer):
    def may_generalize(self, bound: Expr) -> bool:
        return self.polymorphic


# patterns: generalised


class PatternIsPolymorphic(Inferencer):
    """A pattern binds its names as a `let` of the matched term would."""

    def match(self, env: Gamma, e: s.Match) -> Type:
        x = self.fresh()
        self.premise(env, e, e.scrutinee, list_of(x))
        inner = self.bind_parts(env, e.scrutinee, [(e.tail, list_of(x)), (e.head, x)])
        t = self.type_of(env, e.if_nil)
        self.premise(inner, e, e.if_cons, t)
        return t

    def match_sum(self, env: Gamma, e: s.MatchSum) -> Type:
        x1, x2 = self.fresh(), self.fresh()
        self.premise(env, e, e.scrutinee, sum_of(x1, x2))
        left, right = (self.bind_parts(env, e.scrutinee, [part]) for part in ((e.left, x1), (e.right, x2)))
        t = self.type_of(left, e.if_left)
        self.premise(right, e, e.if_right, t)
        return t

    def bind_parts(self, env: Gamma, whole: Expr, parts: list[tuple[str, Type]]) -> Gamma:
        inner, general = env, self.may_generalize(whole)
        for name, t in parts:
            inner = inner.bind_scheme(name, self.generalize(t, env)) if general else inner.bind(name, t)
        return inner


# annotation-variables: whole-program


class GeneraliseSkipsAnnotations(Inferencer):
    named: frozenset[str] = frozenset()

    def type_of(self, env: Gamma, e: Expr) -> Type:
        if t := getattr(e, "annotation", None):
            self.named = self.named.union(free_type_vars(t))
        return super().type_of(env, e)

    def generalize(self, t: Type, env: Gamma) -> Type:
        for name in self.named:
            env = Gamma(env.schemes, TypeVar(name), env)
        return super().generalize(t, env)


# equality: any, and same-type


class ComparesFunction(Stuck):
    """Languages differ here as they please: some are stuck, some give false, and some compare addresses."""


def takes_any_type(e: s.BinOp, language: Language) -> bool:
    """Whether a comparison takes more than integers. Only `equality: any` orders them, and not in Nano."""
    return e.op not in s.ORDERINGS or (language.choice("equality") == "any" and language.dialect != "nano")


class ComparesData(Evaluator):
    """Data is compared part by part, from the left, as in OCaml."""

    def rel(self, e: s.BinOp) -> Expr:
        if not takes_any_type(e, self.language):
            return super().rel(e)
        v1 = self.eval(e.left)
        v2 = self.eval(e.right)
        return s.Bool(PREDICATES[e.op](self.order(e, v1, v2), 0))

    def same_value(self, e: s.BinOp, v1: Expr, v2: Expr) -> bool:
        return self.order(e, v1, v2) == 0

    def order(self, e: s.BinOp, v1: Expr, v2: Expr) -> int:
        """Negative if v1 comes first, and 0 if they are equal. Values of two kinds have no order.

        Under `any` they are unequal, and under `same-type` they cannot be compared at all.
        """
        unlike = _kind(v1) != _kind(v2)
        function = is_function(v1, self.language) or is_function(v2, self.language)
        if function or (unlike and (e.op in s.ORDERINGS or self.language.choice("equality") == "same-type")):
            found = f"{excerpt(v1, self.language)} and {excerpt(v2, self.language)}"
            raise (ComparesFunction if function else Stuck)(
                f"expected data of one kind, found {found}", e.span, evaluation_rule(e)
            )
        if difference := unlike or _rank(v1) - _rank(v2):
            return difference
        if isinstance(v1, s.Loc) and isinstance(v2, s.Loc):
            self.step()
            return self.order(e, v1.content, v2.content)
        value = self.force if isinstance(v1, s.Pair) else self.part
        for part1, part2 in zip(v1.children(), v2.children(), strict=True):
            self.step()
            if difference := self.order(e, value(part1), value(part2)):
                return difference
        return 0


def _kind(v: Expr) -> str:
    return "cons" if isinstance(v, s.Nil) else v.kind


def _rank(v: Expr) -> int:
    """`false` comes before `true`, `Nil` before `::`, and `$1` before `$2`."""
    return v.value if isinstance(v, s.Num | s.Bool) else v.side if isinstance(v, s.Inject) else isinstance(v, s.Cons)


class CheckComparesAnyType(Checker):
    def rel(self, env: checker.Gamma, e: s.BinOp) -> Type:
        if not takes_any_type(e, self.language):
            return super().rel(env, e)
        self.premise(env, e, e.right, self.type_of(env, e.left))
        return BOOL


class InferComparesAnyType(Inferencer):
    def rel(self, env: Gamma, e: s.BinOp) -> Type:
        return self.equal(env, e) if takes_any_type(e, self.language) else super().rel(env, e)


#: The names whose rules the evaluator and the compiler both have in full, so that they need no override.
BUILT_IN = ("pairs", "division", "logic")
OVERRIDES: dict[tuple[str, str], tuple[type, ...]] = {
    ("let", "recursive"): (
        RecursiveLetBinds,
        RecursiveLetScope,
        RecursiveLet,
        CheckRecursiveLet,
        InferLetIsRecursive,
    ),
    ("calls", "lazy"): (CallByNeed,),
    ("generalise", "values"): (LetGeneralisesOnlyValues,),
    ("generalise", "always"): (NoValueRestriction,),
    ("patterns", "generalised"): (PatternIsPolymorphic,),
    ("annotation-variables", "whole-program"): (GeneraliseSkipsAnnotations,),
    ("equality", "any"): (ComparesData, CheckComparesAnyType, InferComparesAnyType),
    ("equality", "same-type"): (ComparesData, CheckComparesAnyType, InferComparesAnyType),
}
_PARTS = (FreeVariables, Substituter, Evaluator, Checker, Inferencer)


def amended(part: type[P], language: Language, over: tuple[type, ...] = ()) -> type[P]:
    """A part of the reference, or a subclass of one, on top of the rules that `language` has chosen.

    Those of `over` that override the same part are mixed in above both, and the first of them wins.
    """
    mixture: type[P] = _mixture(cast(Hashable, part), language, over)
    return mixture


@functools.lru_cache(maxsize=8192)
def _mixture(part: type, language: Language, over: tuple[type, ...]) -> type:
    base = next((each for each in _PARTS if issubclass(part, each)), part)
    chosen = [each for value, classes in OVERRIDES.items() if value in language.semantics for each in classes]
    layers = [each for each in dict.fromkeys([*over, part, *chosen]) if issubclass(each, base)]
    # A class that another extends comes with that one.
    layers = [each for each in layers if not any(other is not each and issubclass(other, each) for other in layers)]
    return layers[0] if len(layers) == 1 else type(part.__name__, tuple(layers), {})
