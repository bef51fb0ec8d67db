"""Small questions that each try one thing: every form by itself, and then with one of its parts varied."""

import functools
from collections.abc import Iterator
from itertools import product

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.constructs import in_term, in_type, offered
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.generator.drawing import nodes
from lampgrade.harness.shrinking.smaller_terms import NAMES
from lampgrade.reference import Expr, Language, Type, parse
from lampgrade.reference import syntax as s
from lampgrade.reference.types import BOOL, INT, VOID, TypeVar, arrow, list_of, ref_of, sum_of
from lampgrade.reference.types import product as pair_of
from lampgrade.reference.unification import Constraint

_A, _B = TypeVar("a"), TypeVar("b")

_RECURSIVE = "let f = fix f is lambda x. if x then 0 else f true in f false"


@functools.lru_cache(maxsize=64)
def small_probes(mode: str, language: Language) -> tuple[Question, ...]:
    """Smallest first. A probe may be one that is not graded, or that a syllabus leaves out."""
    if mode not in MODES:
        return ()
    has = offered(language)
    if mode == "unify":
        fitting = (pairs for pairs in _equations() if all(in_type(t) <= has for pair in pairs for t in pair))
        probes = [Question.to_unify(pairs, language) for pairs in fitting]
    else:
        terms = _Terms(mode, language)
        others = {"var": "x", "replacement": "7"} if mode == "subst" else {}
        probes = [Question.about(e, mode, language, **others) for e in terms.all() if terms.can_write(e)]
    if mode == "parse":  # only a tree that was read from the text knows its places in it
        probes = [Question(mode, probe.program, language) for probe in probes]
    for probe in probes if mode == "subst" else ():
        vars(probe)["replacement_tree"] = s.Num(7)
    return tuple(sorted(dict.fromkeys(probes), key=nodes))


@functools.lru_cache(maxsize=64)
def joint_probes(mode: str, language: Language) -> tuple[Question, ...]:
    """Programs that can fail although each of their forms works by itself: a recursive call, or a form used twice."""
    if mode not in ("eval", "infer", "infer-mono") or language.systemf:
        return ()
    terms = _Terms(mode, language)
    built_in = [e for e in (*map(s.Var, language.primitives), terms.nil, *terms.forms()) if not any(e.scopes.values())]
    trees = [parse(_RECURSIVE)] if mode == "eval" else map(used_twice, built_in)
    return tuple(dict.fromkeys(Question.about(e, mode, language) for e in trees if terms.can_write(e)))


def as_function(e: Expr) -> Expr:
    """The function that takes a node's parts, such as `lambda x, y. x :: y`."""
    parts = dict(zip(e.scopes, NAMES, strict=False))
    body = e.but(**{field: s.Var(name) for field, name in parts.items()})
    return functools.reduce(lambda inner, name: s.Lambda(name, None, inner), reversed(parts.values()), body)


def used_twice(e: Expr) -> Expr:
    """A program whose type shows the types of two uses of a node's form, which should have no variable in common."""
    return s.Lambda("f", None, s.App(s.App(s.Var("f"), as_function(e)), as_function(e)))


def _shapes(t: Type) -> list[Type]:
    """`t` in each place of each constructor."""
    twos = [make(*parts) for make in (arrow, pair_of, sum_of) for parts in ((t, INT), (INT, t))]
    return [list_of(t), ref_of(t), *twos]


def _type_pairs() -> Iterator[Constraint]:
    yield from product((INT, BOOL, _A), (INT, BOOL, _A, _B))
    for one, other in ((INT, INT), (INT, BOOL), (_A, BOOL), (BOOL, _A)):
        yield from zip(_shapes(one), _shapes(other), strict=True)
    for shape in _shapes(_A):
        yield from [(_A, shape), (shape, _A), (_B, shape), (shape, INT)]
    yield from [(arrow(INT, INT), pair_of(INT, INT)), (list_of(INT), arrow(INT, INT))]
    yield from [(make(_A, _B), make(INT, BOOL)) for make in (arrow, pair_of, sum_of)]


def _equations() -> Iterator[list[Constraint]]:
    yield from ([pair] for pair in _type_pairs())
    for t in (_B, *_shapes(_B)):
        yield [(_A, t), (_B, BOOL)]
        yield [(_B, BOOL), (_A, t)]
    for t in (INT, BOOL, _B):
        yield [(_A, INT), (_A, t)]
        yield [(_A, INT), (t, _A)]
    yield [(_A, _B), (_B, _A)]


class _Terms:
    def __init__(self, mode: str, language: Language) -> None:
        self.mode, self.language = mode, language
        self.annotated = mode == "check" or language.systemf
        self.has, self.nano = offered(language), language.dialect == "nano"
        self.operators = language.binary_operators
        self.nil = s.Nil(INT if self.annotated else None)
        self.ones, self.pair = s.Cons(s.Num(1), self.nil), s.Pair(s.Num(1), s.Bool(True))
        self.identity = self.function("x", s.Var("x"))

    def function(self, name: str, body: Expr, parameter: Type = INT) -> Expr:
        return s.Lambda(name, parameter if self.annotated else None, body)

    def can_write(self, e: Expr) -> bool:
        lacking = (*((s.Match,) if self.nano else ()), *(() if self.language.systemf else (s.TypeLambda, s.TypeApp)))
        bare = not self.nano or not any(getattr(part, "annotation", None) for part in e.walk())
        return bare and in_term(e) <= self.has and not any(isinstance(part, lacking) for part in e.walk())

    def all(self) -> Iterator[Expr]:
        yield from self.alone()
        for e in filter(self.can_write, self.forms()):
            yield e
            for field in e.scopes:
                yield from self.with_names(e, field)
                if self.mode not in ("free-vars", "subst", "parse"):
                    yield from (e.but(**{field: other}) for other in self.instead(getattr(e, field)))
        if self.mode in ("check", "infer", "infer-mono"):
            yield from (s.Lambda("x", t1, s.Annot(s.Var("x"), t2)) for t1, t2 in _type_pairs())

    def alone(self) -> Iterator[Expr]:
        x, y = s.Var("x"), s.Var("y")
        yield from [s.Num(1), s.Bool(True), s.Bool(False), self.nil, s.Nil(BOOL), s.Unit(), x, y]
        yield from [s.BinOp(op, s.Num(a), s.Num(b)) for op in self.operators for a, b in ((5, 3), (3, 5), (3, 3))]
        yield from [s.Lambda("x", BOOL, x), s.Fix("x", INT, x), s.Fix("x", INT, s.Num(1))]
        if self.mode.startswith("infer"):
            yield from [s.Lambda("x", None, e) for e in (s.App(x, x), s.Cons(x, x), s.Let("y", x, y))]
            yield from [s.Let("x", e, use) for e in (self.nil, self.identity) for use in (x, s.Pair(x, x), s.App(x, x))]

    def forms(self) -> Iterator[Expr]:
        """Each with an answer, and with parts that differ, so that a mix-up of two shows."""
        one, two, yes, x, y = s.Num(1), s.Num(2), s.Bool(True), s.Var("x"), s.Var("y")
        yield from [s.BinOp(op, s.Num(5), s.Num(3)) for op in ("-", "<", "==", "/") if op in self.operators]
        yield from [s.If(yes, one, two), s.If(s.Bool(False), one, two)]
        yield from [self.function("x", yes), s.App(self.function("x", yes), one), s.App(self.identity, one)]
        yield from [s.Let("x", one, yes), s.Fix("x", INT if self.annotated else None, one)]
        yield from [self.ones, s.Match(self.nil, one, "x", "y", two), s.Match(self.ones, two, "x", "y", x)]
        yield from [s.Match(self.ones, self.nil, "x", "y", y), self.pair, s.Fst(self.pair), s.Snd(self.pair)]
        yield s.Annot(one, INT)
        for side, term in ((1, one), (2, yes)):
            injected = s.Annot(s.Inject(side, term), sum_of(INT, BOOL)) if self.annotated else s.Inject(side, term)
            yield from [injected, s.MatchSum(injected, "x", x, "y", two)]
        yield self.function("x", s.Annot(s.MatchVoid(x), INT), VOID)
        yield from [s.Deref(s.Ref(one)), s.Assign(s.Ref(one), two), s.Seq(s.Unit(), one)]
        yield from [s.TypeLambda("a", one), s.TypeApp(s.TypeLambda("a", s.Lambda("x", _A, x)), INT)]
        yield from [s.BinOp(op, s.Bool(a), yes) for op in ("&&", "||") if op in self.operators for a in (True, False)]
        yield from [s.App(s.Var(name), self.ones) for name in self.language.primitives]
        if self.language.operators:
            yield s.Not(yes)

    def instead(self, e: Expr) -> Iterator[Expr]:
        """A value of each kind, a fault, and the same value by a longer way."""
        yield from [s.Num(4), s.Bool(False), self.nil, self.identity, self.pair, s.Var("z")]
        if self.mode == "eval":
            yield from [s.If(s.Bool(True), e, e), s.Let("w", s.Num(0), e), s.BinOp("+", s.Num(0), s.Bool(True))]

    def with_names(self, e: Expr, field: str) -> Iterator[Expr]:
        """A variable in one place, bound outside `e`, or by `e`, or by both."""
        own = [name for each in e.scopes for name in e.bound_in(each)]
        if self.mode == "parse":
            yield from (e.but(**{field: part}) for part in (s.Var("x"), self.identity, s.App(s.Var("f"), s.Var("x"))))
        elif self.mode in ("free-vars", "subst"):
            for binders in dict.fromkeys([("y", "z"), ("x", "y"), ("y", "x")][: len(set(own)) + 1]):
                fields = dict.fromkeys(binder for names in e.scopes.values() for binder in names)
                renamed = e.but(**dict(zip(fields, binders, strict=False)))
                plain = {other: s.Num(number) for number, other in enumerate(e.scopes, 1)}
                yield from (renamed.but(**{**plain, field: s.Var(name)}) for name in ("x", "y"))
        else:
            for name in dict.fromkeys(["v", *own]):
                using = e.but(**{field: s.Var(name)})
                shadowed = name in e.bound_in(field)
                outer = s.Bool(False) if shadowed else getattr(e, field)
                yield s.Let(name, outer, using)
                if self.mode == "eval":
                    yield s.App(self.function(name, using), outer)
                elif shadowed or not self.annotated:
                    yield self.function(name, using, BOOL)
                if name != "v":
                    yield using
