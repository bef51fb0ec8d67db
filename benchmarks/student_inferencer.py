"""Algorithm W as students write it for Nano, with the bugs that they really have.

It threads one substitution, and it types every operator and `if` as a call of a function in the prelude.
"""

from collections import Counter
from functools import cache, reduce

from student_interpreter import Refused

from lampgrade.harness.generator.places import type_parts
from lampgrade.reference import Expr, Language, Type, parse_type
from lampgrade.reference import syntax as s
from lampgrade.reference.types import BOOL, INT, Con, Forall, TypeVar, arrow, forall, free_type_vars, unquantify

Env = tuple[tuple[str, Type], ...]  # the newest binding first

_PRELUDE = {
    "+ - *": "Int -> Int -> Int",
    "< <=": "Int -> Int -> Bool",
    "&& ||": "Bool -> Bool -> Bool",
    "== /=": "forall a. a -> a -> Bool",
    "if": "forall a. Bool -> a -> a -> a",
    "[]": "forall a. [a]",
    ":": "forall a. a -> [a] -> [a]",
    "head": "forall a. [a] -> a",
    "tail": "forall a. [a] -> [a]",
}
_WRONG_ENTRIES = {
    "equality-gives-int": {"== /=": "forall a. a -> a -> Int"},
    "equality-takes-only-int": {"== /=": "Int -> Int -> Bool"},
    "equality-takes-two-types": {"== /=": "forall a. forall b. a -> b -> Bool"},
    "equality-not-quantified": {"== /=": "e -> e -> Bool"},
    "if-not-quantified": {"if": "Bool -> i -> i -> i"},
    "cons-not-quantified": {":": "c -> [c] -> [c]"},
    "head-not-quantified": {"head": "[h] -> h"},
    "less-takes-booleans": {"< <=": "Bool -> Bool -> Bool"},
    "tail-gives-an-element": {"tail": "forall a. [a] -> a"},
}


@cache
def _prelude(bugs: frozenset[str]) -> Env:
    entries = reduce(dict.__or__, (_WRONG_ENTRIES.get(bug, {}) for bug in sorted(bugs)), _PRELUDE)
    return tuple((name, parse_type(t, Language("nano"))) for names, t in entries.items() for name in names.split())


class Inferencer:
    def __init__(self, bugs: frozenset[str]) -> None:
        self.bugs, self.count = bugs, 0
        self.sub: dict[str, Type] = {}

    def run(self, e: Expr) -> Type:
        return self.infer(_prelude(self.bugs), e)

    def solve(self, pairs: list[tuple[Type, Type]]) -> dict[str, Type]:
        for left, right in pairs:
            self.unify(_apply(self.sub, left), _apply(self.sub, right))
        return self.sub

    def applied(self, t: Type, unless: str) -> Type:
        return t if unless in self.bugs else _apply(self.sub, t)

    def fresh(self) -> TypeVar:
        self.count += 1
        return TypeVar(f"t{self.count}")

    def unify(self, left: Type, right: Type) -> None:
        on_left, on_right = isinstance(left, TypeVar), isinstance(right, TypeVar)
        if left == right or (on_left and on_right and "variables-are-all-equal" in self.bugs):
            return
        if on_left or (on_right and "variable-only-on-the-left" not in self.bugs):
            variable, t = (left, right) if on_left else (right, left)
            if variable.name in free_type_vars(t) and "no-occurs-check" not in self.bugs:
                raise Refused(f"type error: cannot unify {variable} and {t} (occurs check)")
            if "extension-keeps-old-bindings" not in self.bugs:
                self.sub = {name: _apply({variable.name: t}, old) for name, old in self.sub.items()}
            self.sub[variable.name] = t
        elif left.name == right.name and not (left.name == "List" and "no-case-for-lists" in self.bugs):
            for at, parts in enumerate(zip(left.args, right.args, strict=True)):
                self.unify(*(self.applied(t, "arrow-loses-binding") if at else t for t in parts))
        else:
            raise Refused(f"type error: cannot unify {left} and {right}")

    def infer(self, env: Env, e: Expr) -> Type:
        match e:
            case s.Num():
                return INT
            case s.Bool():
                return BOOL
            case s.Var(name):
                return self.variable(env, name)
            case s.Lambda(name, _, body):
                x = self.fresh()
                result = self.infer(((name, x), *env), body)
                return arrow(self.applied(x, "parameter-not-applied"), result)
            case s.App(function, argument):
                one, other, result = self.infer(env, function), self.infer(env, argument), self.fresh()
                self.unify(self.applied(one, "function-not-applied"), arrow(other, result))
                return self.applied(result, "result-not-applied")
            case s.Fix(name, _, body):
                x = self.fresh()
                t = self.infer(env if "let-not-recursive" in self.bugs else ((name, x), *env), body)
                self.unify(_apply(self.sub, x), t)
                return _apply(self.sub, t)
            case s.Let(name, bound, body):
                return self.infer(((name, self.generalise(env, self.infer(env, bound))), *env), body)
        name = {"if": "if", "nil": "[]", "cons": ":"}.get(e.kind) or e.op
        return self.infer(env, reduce(s.App, e.children(), s.Var(name)))

    def variable(self, env: Env, name: str) -> Type:
        if "wrong-table" in self.bugs and name.isidentifier() and name not in dict(_prelude(self.bugs)):
            return self.sub.get(name, TypeVar(name.lower()))
        found = [scheme for bound, scheme in env if bound == name]
        if not found:
            if "unbound-name-has-a-type" in self.bugs:
                return self.fresh()
            raise Refused(f"unbound variable: {name}")
        scheme = found[-1 if "oldest-binding-wins" in self.bugs else 0]
        names, t = unquantify(self.applied(scheme, "environment-not-applied"))
        before = self.count
        t = _apply({name: self.fresh() for name in names}, t)
        self.count = before if "fresh-variable-reused" in self.bugs else self.count
        return t

    def generalise(self, env: Env, t: Type) -> Type:
        if "let-never-generalises" in self.bugs:
            return t
        types = [self.applied(each, "generalises-in-old-environment") for _, each in env]
        held = Counter(name for each in types for name in free_type_vars(each))
        if "generalises-everything" in self.bugs:
            held.clear()
        if "generalises-a-repeated-variable" in self.bugs:  # a difference of lists takes away one of each
            return forall(list(Counter(part.name for part in type_parts(t) if isinstance(part, TypeVar)) - held), t)
        return forall([name for name in free_type_vars(t) if name not in held], t)


def _apply(sub: dict[str, Type], t: Type) -> Type:
    if isinstance(t, Forall):
        return Forall(t.name, _apply({name: u for name, u in sub.items() if name != t.name}, t.body))
    return Con(t.name, tuple(_apply(sub, arg) for arg in t.args)) if isinstance(t, Con) else sub.get(t.name, t)
