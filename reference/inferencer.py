"""Type inference: the manual's CT- rules, a method each, which solve each constraint as they state it.

To replace a rule, override its method. To record a derivation, wrap `type_of` and `equate`.

A `let` generalises by the free variables of Γ, and not by levels: an annotation's variable can appear again in another
scope, where its level would be stale.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from lampgrade.reference import syntax as s
from lampgrade.reference.environment import Environment
from lampgrade.reference.errors import IllTyped
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.printer import excerpt
from lampgrade.reference.rules import typing_rule
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import (
    BOOL,
    INT,
    UNIT,
    VOID,
    Forall,
    Type,
    TypeVar,
    arrow,
    forall,
    free_type_vars,
    list_of,
    normalise,
    product,
    ref_of,
    substitute,
    sum_of,
    unquantify,
)
from lampgrade.reference.unification import Constraint, NoUnifier, Unifier

_A = TypeVar("a")
PRIMITIVES = {"head": Forall("a", arrow(list_of(_A), _A)), "tail": Forall("a", arrow(list_of(_A), list_of(_A)))}


class Gamma(NamedTuple):
    """Γ. Whatever is free in a generalised scheme is free in one of the other types, so FV(Γ) needs only those."""

    schemes: Environment[Type]
    newest: Type | None = None  # the last type that was bound without generalising
    older: Gamma | None = None  # and Γ before it

    def bind(self, name: str, t: Type) -> Gamma:
        return Gamma(self.schemes.bind(name, t), t, self)

    def bind_scheme(self, name: str, scheme: Type) -> Gamma:
        return Gamma(self.schemes.bind(name, scheme), self.newest, self.older)

    def monotypes(self) -> Iterator[Type]:
        env = self
        while env.newest is not None and env.older is not None:
            yield env.newest
            env = env.older


class Inferencer:
    new_unifier: Callable[[], Unifier] = Unifier

    def __init__(self, language: Language = BASE, polymorphic: bool = True) -> None:
        language.require_mode("infer")
        self.language = language
        self.polymorphic = polymorphic
        self.unifier = self.new_unifier()
        self.numbers = itertools.count()

    def infer(self, e: Expr, env: Mapping[str, Type] | None = None) -> Type:
        """The principal type of a whole program, with variables 'a, 'b, ... in order of appearance."""
        return normalise(self.unifier.resolve(self.type_of(self.initial(env), e)))[0]

    def initial(self, env: Mapping[str, Type] | None) -> Gamma:
        gamma = Gamma(Environment({**{name: PRIMITIVES[name] for name in self.language.primitives}, **(env or {})}))
        for scheme in (env or {}).values():
            for name in free_type_vars(scheme):
                gamma = Gamma(gamma.schemes, TypeVar(name), gamma)
        return gamma

    def type_of(self, env: Gamma, e: Expr) -> Type:
        rule: Callable[[Gamma, Expr], Type] = getattr(self, e.form)
        return rule(env, e)

    # The rules of λ+

    def num(self, env: Gamma, e: s.Num) -> Type:
        return INT

    def boolean(self, env: Gamma, e: s.Bool) -> Type:
        return BOOL

    def var(self, env: Gamma, e: s.Var) -> Type:
        scheme = env.schemes.get(e.name)
        if scheme is None:
            raise IllTyped(f"unbound variable {e.name}", e.span, "CT-Var")
        return self.instantiate(scheme)

    def arith(self, env: Gamma, e: s.BinOp) -> Type:
        self.premise(env, e, e.left, INT)
        self.premise(env, e, e.right, INT)
        return INT

    def rel(self, env: Gamma, e: s.BinOp) -> Type:
        self.premise(env, e, e.left, INT)
        self.premise(env, e, e.right, INT)
        return BOOL

    def if_(self, env: Gamma, e: s.If) -> Type:
        self.premise(env, e, e.condition, BOOL)
        t = self.type_of(env, e.then)
        self.premise(env, e, e.otherwise, t)
        return t

    def lambda_(self, env: Gamma, e: s.Lambda) -> Type:
        x = e.annotation or self.fresh()
        return arrow(x, self.type_of(env.bind(e.name, x), e.body))

    def app(self, env: Gamma, e: s.App) -> Type:
        x1, x2 = self.fresh(), self.fresh()
        self.premise(env, e, e.function, arrow(x1, x2))
        self.premise(env, e, e.argument, x1)
        return x2

    def let(self, env: Gamma, e: s.Let) -> Type:
        t1 = self.type_of(env, e.bound)
        if self.may_generalize(e.bound):
            return self.type_of(env.bind_scheme(e.name, self.generalize(t1, env)), e.body)
        return self.type_of(env.bind(e.name, t1), e.body)

    def fix(self, env: Gamma, e: s.Fix) -> Type:
        x = e.annotation or self.fresh()
        self.premise(env.bind(e.name, x), e, e.body, x)
        return x

    def nil(self, env: Gamma, e: s.Nil) -> Type:
        return list_of(e.annotation or self.fresh())

    def cons(self, env: Gamma, e: s.Cons) -> Type:
        t = list_of(self.type_of(env, e.head))
        self.premise(env, e, e.tail, t)
        return t

    def match(self, env: Gamma, e: s.Match) -> Type:
        x = self.fresh()
        self.premise(env, e, e.scrutinee, list_of(x))
        t = self.type_of(env, e.if_nil)
        self.premise(env.bind(e.tail, list_of(x)).bind(e.head, x), e, e.if_cons, t)
        return t

    def pair(self, env: Gamma, e: s.Pair) -> Type:
        return product(self.type_of(env, e.first), self.type_of(env, e.second))

    def fst(self, env: Gamma, e: s.Fst) -> Type:
        x1, x2 = self.fresh(), self.fresh()
        self.premise(env, e, e.pair, product(x1, x2))
        return x1

    def snd(self, env: Gamma, e: s.Snd) -> Type:
        x1, x2 = self.fresh(), self.fresh()
        self.premise(env, e, e.pair, product(x1, x2))
        return x2

    def annot(self, env: Gamma, e: s.Annot) -> Type:
        self.premise(env, e, e.term, e.annotation)
        return e.annotation

    # Unit, sums and void

    def unit(self, env: Gamma, e: s.Unit) -> Type:
        return UNIT

    def inject(self, env: Gamma, e: s.Inject) -> Type:
        t = self.type_of(env, e.term)
        return sum_of(t, self.fresh()) if e.side == 1 else sum_of(self.fresh(), t)

    def match_sum(self, env: Gamma, e: s.MatchSum) -> Type:
        x1, x2 = self.fresh(), self.fresh()
        self.premise(env, e, e.scrutinee, sum_of(x1, x2))
        t = self.type_of(env.bind(e.left, x1), e.if_left)
        self.premise(env.bind(e.right, x2), e, e.if_right, t)
        return t

    def match_void(self, env: Gamma, e: s.MatchVoid) -> Type:
        self.premise(env, e, e.scrutinee, VOID)
        return self.fresh()

    # References

    def ref(self, env: Gamma, e: s.Ref) -> Type:
        return ref_of(self.type_of(env, e.term))

    def deref(self, env: Gamma, e: s.Deref) -> Type:
        x = self.fresh()
        self.premise(env, e, e.term, ref_of(x))
        return x

    def assign(self, env: Gamma, e: s.Assign) -> Type:
        x = self.fresh()
        self.premise(env, e, e.target, ref_of(x))
        self.premise(env, e, e.term, x)
        return UNIT

    def seq(self, env: Gamma, e: s.Seq) -> Type:
        self.premise(env, e, e.first, UNIT)
        return self.type_of(env, e.second)

    # Operators. Nano always has `&&` and `||`.

    def divide(self, env: Gamma, e: s.BinOp) -> Type:
        return self.arith(env, e)

    def logic(self, env: Gamma, e: s.BinOp) -> Type:
        self.premise(env, e, e.left, BOOL)
        self.premise(env, e, e.right, BOOL)
        return BOOL

    def not_(self, env: Gamma, e: s.Not) -> Type:
        self.premise(env, e, e.term, BOOL)
        return BOOL

    # Nano

    def equal(self, env: Gamma, e: s.BinOp) -> Type:
        self.premise(env, e, e.right, self.type_of(env, e.left))
        return BOOL

    # A course's own forms

    def own(self, env: Gamma, e: s.Own) -> Type:
        """The signature is the rule, with fresh variables at each use."""
        fresh = {name: self.fresh() for name in e.signature.variables}
        for part in e.signature.terms:
            inner = env
            for name, t in part.binds:
                inner = inner.bind(e.get(name), substitute(fresh, t))
            self.premise(inner, e, e.get(part.name), substitute(fresh, part.type))
        return substitute(fresh, e.signature.result)

    # Let-polymorphism

    def may_generalize(self, bound: Expr) -> bool:
        """With references, the value restriction."""
        return self.polymorphic and (not self.language.refs or is_syntactic_value(bound))

    def generalize(self, t: Type, env: Gamma) -> Type:
        """Quantify FV(σT) \\ FV(σΓ)."""
        t = self.unifier.resolve(t)
        variables = free_type_vars(t)
        in_env = self.unifier.unsolved(env.monotypes()) if variables else set()
        return forall([name for name in variables if name not in in_env], t)

    def instantiate(self, scheme: Type) -> Type:
        names, t = unquantify(scheme)
        return substitute({name: self.fresh() for name in names}, t) if names else t

    # What the rules are written in

    def fresh(self) -> TypeVar:
        return TypeVar(f"?X{next(self.numbers)}")

    def premise(self, env: Gamma, e: Expr, part: Expr, expected: Type) -> None:
        """Γ ⊢ part : T, with the constraint T == expected."""
        self.equate(e, part, self.type_of(env, part), expected)

    def equate(self, e: Expr, part: Expr, found: Type, expected: Type) -> None:
        try:
            self.unifier.unify(found, expected)
        except NoUnifier as failure:
            types = normalise(*[self.unifier.resolve(t) for t in (expected, found, failure.t1, failure.t2)])
            wanted, got, t1, t2 = (excerpt(t, self.language) for t in types)
            occurs = f"; {t1} occurs in {t2}, so the type would be infinite" if failure.rule == "U-Occurs" else ""
            raise IllTyped(f"expected {wanted}, found {got}{occurs}", part.span, typing_rule("CT", e)) from None


class ConstraintCollector(Inferencer):
    """The same rules, but the constraints are only written down. No `let` generalises, since that takes solving."""

    def __init__(self, language: Language = BASE) -> None:
        super().__init__(language, polymorphic=False)
        self.constraints: list[Constraint] = []

    def equate(self, e: Expr, part: Expr, found: Type, expected: Type) -> None:
        self.constraints.append((found, expected))


def is_syntactic_value(e: Expr) -> bool:
    """Whether evaluating `e` surely makes no reference."""
    pending = [e]
    while pending:
        match pending.pop():
            case s.Pair() | s.Cons() | s.Inject() | s.Annot() as data:
                pending += data.children()
            case s.Num() | s.Bool() | s.Unit() | s.Nil() | s.Var() | s.Lambda() | s.Fix(body=s.Lambda()):
                pass
            case _:
                return False
    return True
