"""An interpreter shaped as students write one, with environments and closures, and the bugs that they really have."""

import operator
from dataclasses import dataclass
from typing import Any

from lampgrade.reference import Expr
from lampgrade.reference import syntax as s

Env = tuple[tuple[str, Any], ...]  # the newest binding first

_ON_INTEGERS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
    "<=": operator.le,
    ">=": operator.ge,
    "!=": operator.ne,
    "/": lambda a, b: int(a / b),
    "%": lambda a, b: a - int(a / b) * b,
}
_STEPS = 20_000


class Refused(Exception):
    """The error that the course asks for. Any other exception is a crash."""


@dataclass(eq=False)
class Closure:
    env: Env
    function: s.Lambda


@dataclass(eq=False)
class Cell:
    content: Any


class Interpreter:
    """A value is an int, a bool, None for the empty list, a tagged tuple, a Closure, a Cell or a built-in's name."""

    def __init__(self, bugs: frozenset[str]) -> None:
        self.bugs, self.steps = bugs, _STEPS

    def run(self, e: Expr, primitives: tuple[str, ...]) -> Expr:
        prelude = () if "no-head-or-tail" in self.bugs else tuple((name, name) for name in primitives)
        return _term(self.eval(prelude, e))

    def eval(self, env: Env, e: Expr) -> Any:
        self.steps -= 1
        if self.steps < 0:
            raise RecursionError
        match e:
            case s.Num(value) | s.Bool(value):
                return value
            case s.Nil():
                return None
            case s.Unit():
                return ("unit",)
            case s.Var(name):
                return self.lookup(env, name)
            case s.BinOp("&&" | "||"):
                return self.logic(env, e)
            case s.BinOp(op, left, right):
                return self.binop(op, self.eval(env, left), self.eval(env, right))
            case s.Cons(head, tail) if "no-case-for-cons" not in self.bugs:
                return ("cons", self.eval(env, head), self.eval(env, tail))
            case s.If(condition, then, otherwise):
                chosen = self.eval(env, condition)
                if not isinstance(chosen, bool) and "if-takes-anything" not in self.bugs:
                    raise Refused("type error")
                return self.eval(env, then if chosen is True else otherwise)
            case s.Lambda() if "no-case-for-lambda" not in self.bugs:
                return Closure(env, e)
            case s.Fix(name, _, s.Lambda() as function):
                closure = self.eval(env, function)
                if self.bugs.isdisjoint({"no-recursion", "caller-fakes-recursion"}):
                    closure.env = ((name, closure), *env)
                return closure
            case s.Let(name, bound, body):
                return self.eval(((name, self.eval(env, bound)), *env), body)
            case s.App(function, argument):
                called = self.eval(env, function)
                inside = isinstance(called, Closure) and "argument-in-closure" in self.bugs
                return self.call(env, called, self.eval(called.env if inside else env, argument))
        return self.with_effects(env, e)

    def with_effects(self, env: Env, e: Expr) -> Any:
        match e:
            case s.Pair(first, second):
                return ("pair", *self.both(env, first, second, "pair-right-to-left" in self.bugs))
            case s.Fst(pair) | s.Snd(pair):
                return _expect(self.eval(env, pair), "pair")[1 if isinstance(e, s.Fst) else 2]
            case s.Ref(term):
                return Cell(self.eval(env, term))
            case s.Deref(term):
                return _cell(self.eval(env, term)).content
            case s.Assign(target, term):
                cell, value = self.both(env, target, term, "assignment-right-to-left" in self.bugs)
                _cell(cell).content = value
                return ("unit",)
            case s.Seq(first, second):
                return self.both(env, first, second, backwards=False)[1]
            case s.Not(term):
                return not _boolean(self.eval(env, term))
            case s.Annot(term):
                return self.eval(env, term)
        raise LookupError("no matching case in eval")

    def both(self, env: Env, first: Expr, second: Expr, backwards: bool) -> list[Any]:
        step = -1 if backwards else 1
        return [self.eval(env, part) for part in (first, second)[::step]][::step]

    def lookup(self, env: Env, name: str) -> Any:
        for bound, value in reversed(env) if "oldest-binding-wins" in self.bugs else env:
            if bound == name:
                return value
        raise Refused(f"unbound variable: {name}")

    def call(self, env: Env, function: Any, argument: Any) -> Any:
        if isinstance(function, str):
            return _expect(argument, "cons")[1 if function == "head" else 2]
        if not isinstance(function, Closure):
            raise ValueError("not a closure") if "crash-on-non-function" in self.bugs else Refused("type error")
        outer = env if "dynamic-scope" in self.bugs else function.env
        outer = (*outer, *env) if "caller-fakes-recursion" in self.bugs else outer
        return self.eval(((function.function.name, argument), *outer[:200]), function.function.body)

    def logic(self, env: Env, e: s.BinOp) -> bool:
        left = _boolean(self.eval(env, e.left))
        if left == (e.op == "||") and "logic-runs-both-sides" not in self.bugs:
            return left
        right = _boolean(self.eval(env, e.right))
        return (left and right) if e.op == "&&" else (left or right or "or-is-always-true" in self.bugs)

    def binop(self, op: str, left: Any, right: Any) -> Any:
        if op in ("==", "/="):
            return self.equal(left, right) == (op == "==")
        if type(left) is not int or type(right) is not int or (op in "/%" and right == 0):
            raise Refused("type error")
        return _ON_INTEGERS[op](left, right)

    def equal(self, left: Any, right: Any) -> bool:
        if isinstance(left, tuple) and isinstance(right, tuple):
            return self.equal(left[1], right[1]) and self.equal(left[2], right[2])
        if (left is None and isinstance(right, tuple)) or (right is None and isinstance(left, tuple)):
            return "nested-lists-equal" in self.bugs and (left or right)[1] is None
        if type(left) is not type(right) or isinstance(left, Closure | str):
            raise Refused("type error")
        return bool(left == right)


def _expect(value: Any, tag: str) -> tuple[Any, ...]:
    if not isinstance(value, tuple) or value[0] != tag:
        raise Refused("type error")
    return value


def _boolean(value: Any) -> bool:
    if not isinstance(value, bool):
        raise Refused("type error")
    return value


def _cell(value: Any) -> Cell:
    if not isinstance(value, Cell):
        raise Refused("type error")
    return value


def _term(value: Any) -> Expr:
    match value:
        case bool():
            return s.Bool(value)
        case int():
            return s.Num(value)
        case None:
            return s.Nil()
        case (tag, *parts):
            return {"cons": s.Cons, "pair": s.Pair, "unit": s.Unit}[tag](*map(_term, parts))
    return s.Loc() if isinstance(value, Cell) else s.AnyFunction()
