"""Runs a compiled program, and reads its value back as the term that substitution would have given.

An integer is an int, a boolean a bool, Nil is None, `h :: t` a tuple, a pair a list (of two functions, if it is lazy),
a lambda a Python function, and a reference a `Loc`.
"""

import itertools
from types import FunctionType
from typing import Any

from lampgrade.reference import evaluator
from lampgrade.reference import syntax as s
from lampgrade.reference.compiler import Compiled, NeedsMetering
from lampgrade.reference.errors import Stuck
from lampgrade.reference.integers import IntegerBudget
from lampgrade.reference.language import Language
from lampgrade.reference.substitution import Substituter, free_vars
from lampgrade.reference.syntax import Expr


class Injected:
    __slots__ = ("content", "side")

    def __init__(self, side: int, content: object) -> None:
        self.side, self.content = side, content


_KINDS: dict[type, type[Expr]] = {
    int: s.Num,
    bool: s.Bool,
    FunctionType: s.Lambda,
    tuple: s.Cons,
    list: s.Pair,
    Injected: s.Inject,
    s.Loc: s.Loc,
}


class Runtime:
    def __init__(self, program: Compiled, language: Language, steps: int) -> None:
        self.program, self.language, self.budget = program, language, steps
        self.steps = itertools.repeat(None, steps)
        self.read: dict[tuple[int, bool], tuple[object, Expr]] = {}  # holds each value, so that its id stays its own

    def run(self) -> Expr:
        names: dict[str, Any] = {
            "__builtins__": {},
            **{kind.__name__: kind for kind in (*_KINDS, type)},
            **{method.__name__: method for method in (self.stuck, self.spent, self.free, self.no_value, self.same)},
            "Function": FunctionType,
            "UNIT": s.Unit(),
            "K": self.program.constants,
            "steps": self.steps,
            "charge": IntegerBudget().charge,
            "NeedsMetering": NeedsMetering,
        }
        exec(self.program.source, names)
        return self.read_back(names["main"]())

    # What compiled code calls

    def stuck(self, site: tuple[Expr, Expr], kind: type, found: object) -> Stuck:
        return evaluator.stuck(*site, evaluator.DESCRIPTIONS[_KINDS[kind]], self.read_back(found), self.language)

    def spent(self) -> Exception:
        return evaluator.out_of_steps(self.budget)

    def no_value(self, e: s.MatchVoid, found: object) -> None:
        raise evaluator.stuck(e, e.scrutinee, evaluator.NO_VALUE, self.read_back(found), self.language)

    def free(self, e: s.Var) -> object:
        if e.name not in self.language.primitives:
            raise evaluator.unbound(e)

        def primitive(v: object) -> object:
            if type(v) is not tuple:
                raise evaluator.empty(e, self.read_back(v), self.language)
            return v[e.name == "tail"]

        self.read[id(primitive), False] = primitive, e
        return primitive

    def same(self, e: s.BinOp, v1: Any, v2: Any) -> bool:
        if next(self.steps, True):
            raise self.spent()
        if type(v1) is type(v2) is tuple:
            return self.same(e, v1[0], v2[0]) and self.same(e, v1[1], v2[1])
        if {type(v1), type(v2)} in ({int}, {bool}, {type(None)}, {type(None), tuple}):
            return bool(v1 == v2)
        raise evaluator.incomparable(e, self.read_back(v1), self.read_back(v2), self.language)

    # Reading back

    def read_back(self, v: Any, rolled: bool = False) -> Expr:
        """The term for a value. With `rolled`, `v` is the function of a `fix`, and the term is that `fix`."""
        if type(v) is int:
            return s.Num(v)
        key = id(v), rolled
        if key not in self.read:
            self.read[key] = v, self.closure(v, rolled) if type(v) is FunctionType else self.data(v)
        return self.read[key][1]

    def data(self, v: Any) -> Expr:
        match v:
            case bool():
                return s.Bool(v)
            case None:
                return s.Nil()
            case tuple():
                heads = []
                while type(v) is tuple and (id(v), False) not in self.read:
                    heads.append((v, self.read_back(v[0])))
                    v = v[1]
                e = self.read_back(v)
                for cell, head in reversed(heads):
                    e = evaluator.evaluated(s.Cons(head, e))
                    self.read[id(cell), False] = cell, e
                return e
            case list():
                return evaluator.evaluated(s.Pair(self.read_back(v[0]), self.read_back(v[1])))
            case Injected():
                return evaluator.evaluated(s.Inject(v.side, self.read_back(v.content)))
        assert isinstance(v, s.Unit | s.Loc)
        return v

    def closure(self, function: FunctionType, rolled: bool) -> Expr:
        """The term that a Python function was compiled from, with the values in its cells put for its variables."""
        e, scope = self.program.terms[function.__name__]
        cells = dict(zip(function.__code__.co_freevars, function.__closure__ or (), strict=True))
        if rolled:
            e = self.program.fixes[function.__name__]
        for name in free_vars(e):
            if slot := scope.get(name):
                v = self.read_back(cells[slot.variable].cell_contents, slot.fix is not None)
                e = Substituter().subst(e, name, v)
        return e
