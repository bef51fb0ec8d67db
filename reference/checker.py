"""Γ ⊢ e : T for annotated programs: the manual's T- rules, a method each.

To replace a rule, override its method. To record a derivation, wrap `type_of`.
"""

from collections.abc import Callable, Mapping

from lampgrade.reference import syntax as s
from lampgrade.reference.environment import Environment
from lampgrade.reference.errors import IllTyped, Undefined
from lampgrade.reference.injections import annotate_injections
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.printer import excerpt
from lampgrade.reference.rules import typing_rule
from lampgrade.reference.substitution import rename_type_lambda
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import (
    BOOL,
    INT,
    UNIT,
    VOID,
    Con,
    Forall,
    Type,
    arrow,
    fits,
    free_type_vars,
    list_of,
    product,
    ref_of,
    substitute,
)

Gamma = Environment[Type]

_DESCRIPTIONS = {"->": "a function", "List": "a list", "*": "a pair", "+": "a sum", "Ref": "a reference"}


class Checker:
    def __init__(self, language: Language = BASE) -> None:
        language.require_mode("check")
        self.language = language
        self.delta: set[str] = set()  # Δ: the type variables in scope, in System F

    def check(self, e: Expr, env: Mapping[str, Type] | None = None) -> Type:
        """The type of a whole program."""
        self.delta = {name for t in (env or {}).values() for name in free_type_vars(t)}
        return self.type_of(Environment(env), e)

    def type_of(self, env: Gamma, e: Expr) -> Type:
        rule: Callable[[Gamma, Expr], Type] = getattr(self, e.form)
        return rule(env, e)

    # The rules of λ+

    def num(self, env: Gamma, e: s.Num) -> Type:
        return INT

    def boolean(self, env: Gamma, e: s.Bool) -> Type:
        return BOOL

    def var(self, env: Gamma, e: s.Var) -> Type:
        t = env.get(e.name)
        if t is None:
            raise self.error(e, e, f"unbound variable {e.name}")
        return t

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
        t1 = self.type_of(env, e.then)
        self.premise(env, e, e.otherwise, t1)
        return t1

    def lambda_(self, env: Gamma, e: s.Lambda) -> Type:
        t1 = self.annotation(e, e.annotation)
        t2 = self.type_of(env.bind(e.name, t1), e.body)
        return arrow(t1, t2)

    def app(self, env: Gamma, e: s.App) -> Type:
        t1, t2 = self.parts(env, e, e.function, "->")
        self.premise(env, e, e.argument, t1)
        return t2

    def let(self, env: Gamma, e: s.Let) -> Type:
        t1 = self.type_of(env, e.bound)
        return self.type_of(env.bind(e.name, t1), e.body)

    def fix(self, env: Gamma, e: s.Fix) -> Type:
        t = self.annotation(e, e.annotation)
        self.premise(env.bind(e.name, t), e, e.body, t)
        return t

    def nil(self, env: Gamma, e: s.Nil) -> Type:
        return list_of(self.annotation(e, e.annotation))

    def cons(self, env: Gamma, e: s.Cons) -> Type:
        t = list_of(self.type_of(env, e.head))
        self.premise(env, e, e.tail, t)
        return t

    def match(self, env: Gamma, e: s.Match) -> Type:
        [t1] = self.parts(env, e, e.scrutinee, "List")
        t2 = self.type_of(env, e.if_nil)
        self.premise(env.bind(e.tail, list_of(t1)).bind(e.head, t1), e, e.if_cons, t2)
        return t2

    def pair(self, env: Gamma, e: s.Pair) -> Type:
        return product(self.type_of(env, e.first), self.type_of(env, e.second))

    def fst(self, env: Gamma, e: s.Fst) -> Type:
        return self.parts(env, e, e.pair, "*")[0]

    def snd(self, env: Gamma, e: s.Snd) -> Type:
        return self.parts(env, e, e.pair, "*")[1]

    def annot(self, env: Gamma, e: s.Annot) -> Type:
        t = self.annotation(e, e.annotation)
        match e.term:
            case s.Inject():
                return self.inject(env, e.term, t)
            case s.MatchVoid():
                return self.match_void(env, e.term, t)
        self.premise(env, e, e.term, t)
        return t

    # Unit, sums and void. An injection or an empty match has a type only inside an annotation.

    def unit(self, env: Gamma, e: s.Unit) -> Type:
        return UNIT

    def inject(self, env: Gamma, e: s.Inject, annotation: Type | None = None) -> Type:
        t = self.annotation(e, annotation)
        if not (isinstance(t, Con) and t.name == "+"):
            raise self.error(e, e, f"expected {excerpt(t, self.language)}, found an injection")
        self.premise(env, e, e.term, t.args[e.side - 1])
        return t

    def match_sum(self, env: Gamma, e: s.MatchSum) -> Type:
        t1, t2 = self.parts(env, e, e.scrutinee, "+")
        t = self.type_of(env.bind(e.left, t1), e.if_left)
        self.premise(env.bind(e.right, t2), e, e.if_right, t)
        return t

    def match_void(self, env: Gamma, e: s.MatchVoid, annotation: Type | None = None) -> Type:
        self.premise(env, e, e.scrutinee, VOID)
        return self.annotation(e, annotation)

    # References

    def ref(self, env: Gamma, e: s.Ref) -> Type:
        return ref_of(self.type_of(env, e.term))

    def deref(self, env: Gamma, e: s.Deref) -> Type:
        return self.parts(env, e, e.term, "Ref")[0]

    def assign(self, env: Gamma, e: s.Assign) -> Type:
        [t] = self.parts(env, e, e.target, "Ref")
        self.premise(env, e, e.term, t)
        return UNIT

    def seq(self, env: Gamma, e: s.Seq) -> Type:
        self.premise(env, e, e.first, UNIT)
        return self.type_of(env, e.second)

    # System F

    def type_lambda(self, env: Gamma, e: s.TypeLambda) -> Type:
        if e.variable in self.delta:  # it must not be free in Γ, and bound names do not matter
            e = rename_type_lambda(e, self.delta)
        self.delta.add(e.variable)
        t = self.type_of(env, e.body)
        self.delta.remove(e.variable)
        return Forall(e.variable, t)

    def type_app(self, env: Gamma, e: s.TypeApp) -> Type:
        t = self.type_of(env, e.term)
        if not isinstance(t, Forall):
            raise self.error(e, e.term, f"expected a forall type, found {excerpt(t, self.language)}")
        return substitute({t.name: self.annotation(e, e.annotation)}, t.body)

    # Operators

    def divide(self, env: Gamma, e: s.BinOp) -> Type:
        return self.arith(env, e)

    def logic(self, env: Gamma, e: s.BinOp) -> Type:
        self.premise(env, e, e.left, BOOL)
        self.premise(env, e, e.right, BOOL)
        return BOOL

    def not_(self, env: Gamma, e: s.Not) -> Type:
        self.premise(env, e, e.term, BOOL)
        return BOOL

    # A course's own forms

    def own(self, env: Gamma, e: s.Own) -> Type:
        """The signature is the rule. Each of its variables stands for the type that is first found in its place."""
        found: dict[str, Type] = {}

        def known(t: Type) -> Type:
            if not found.keys() >= set(free_type_vars(t)):
                raise Undefined(f"the type of {e.signature.construct} does not follow from those of its parts", e.span)
            return substitute(found, t)

        for part in e.signature.terms:
            inner = env
            for name, t in part.binds:
                inner = inner.bind(e.get(name), known(t))
            t = self.type_of(inner, e.get(part.name))
            if not fits(part.type, t, e.signature.variables, found):
                expected, got = (excerpt(each, self.language) for each in (substitute(found, part.type), t))
                raise self.error(e, e.get(part.name), f"expected {expected}, found {got}")
        return known(e.signature.result)

    # What the rules are written in

    def premise(self, env: Gamma, e: Expr, part: Expr, expected: Type) -> None:
        """Γ ⊢ part : expected"""
        found = self.type_of(env, annotate_injections(part, expected) if self.language.sums else part)
        if not self.same(expected, found):
            message = f"expected {excerpt(expected, self.language)}, found {excerpt(found, self.language)}"
            raise self.error(e, part, message)

    def parts(self, env: Gamma, e: Expr, part: Expr, constructor: str) -> tuple[Type, ...]:
        """Γ ⊢ part : T, where T must be built by `constructor`; gives what it is built from."""
        t = self.type_of(env, part)
        if not (isinstance(t, Con) and t.name == constructor):
            raise self.error(e, part, f"expected {_DESCRIPTIONS[constructor]}, found {excerpt(t, self.language)}")
        return t.args

    def same(self, t1: Type, t2: Type) -> bool:
        return t1 == t2

    def annotation(self, e: Expr, t: Type | None) -> Type:
        """The annotation must be there; and in System F, Δ ⊢ T."""
        if t is None:
            raise self.error(e, e, "expected a type annotation, found none")
        if self.language.systemf:
            for name in free_type_vars(t):
                if name not in self.delta:
                    raise self.error(e, e, f"unbound type variable '{name}")
        return t

    def error(self, e: Expr, part: Expr, message: str) -> IllTyped:
        return IllTyped(message, part.span, typing_rule("T", e))
