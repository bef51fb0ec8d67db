"""Compiles a program to Python source, which computes what evaluator.py defines.

No text of the program reaches that source. Variables are numbered (`v1`), and so are the nodes and large integers that
the code refers to (`K[1]`). runtime.py says how values are represented, and gives the names that the code uses.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable
from typing import NamedTuple

from lampgrade.reference import syntax as s
from lampgrade.reference.environment import Environment
from lampgrade.reference.evaluator import divided, unrolling_is_a_step
from lampgrade.reference.integers import SMALL_BITS
from lampgrade.reference.language import Language
from lampgrade.reference.substitution import free_vars
from lampgrade.reference.syntax import Expr

_DEEPEST = 40  # levels of indentation; Python allows 100
_LONGEST = 2_000  # lines of one function; Python takes time for each of its variables times each of its closures
_SMALL = 2**62
_OPERATORS = {"=": "==", **{op: op for op in ("+", "-", "*", "<", ">", "<=", ">=", "!=")}}
#: The forms whose value is sure to have a Python type, if they have one at all.
_EVIDENT = {
    "int": ("num", "arith", "divide"),
    "bool": ("boolean", "rel", "logic", "not_", "equal"),
    "Function": ("lambda_",),
}


class NeedsMetering(Exception):
    """The program has a large integer, and must be compiled again with `metered`."""


class Slot(NamedTuple):
    """The Python variable of a program's variable. If a `fix` binds it, it holds that `fix`'s Python function."""

    variable: str
    fix: s.Fix | None = None


Scope = Environment[Slot]


class Compiled(NamedTuple):
    source: str  # defines main()
    constants: list[object]
    terms: dict[str, tuple[Expr, Scope]]  # what each Python function was compiled from, to read it back
    fixes: dict[str, s.Fix]  # and the `fix` round that term, where there is one
    free: set[str]
    bound: set[str]


class Compiler:
    """Each form's method emits statements and returns a Python expression, which must be used before any more are.

    A well-typed program cannot get stuck on the kind of a value, so `checked=False` leaves those tests out. Few
    programs meet a large integer, so unless arithmetic is `metered`, the first one raises NeedsMetering.
    """

    def __init__(self, language: Language, checked: bool, metered: bool = False) -> None:
        self.language, self.checked, self.metered = language, checked, metered
        self.numbers = itertools.count()
        self.lines: list[str] = []
        self.depth = 0
        self.definitions: list[str] = []
        self.constants: list[object] = []
        self.terms: dict[str, tuple[Expr, Scope]] = {}
        self.fixes: dict[str, s.Fix] = {}
        self.free: set[str] = set()
        self.bound: set[str] = set()

    def compile(self, e: Expr) -> Compiled:
        self.top_level("main()", e, Environment())
        return Compiled("\n".join(self.definitions), self.constants, self.terms, self.fixes, self.free, self.bound)

    def top_level(self, header: str, e: Expr, scope: Scope) -> None:
        outer = self.lines, self.depth
        self.lines, self.depth = [f"def {header}:"], 0
        self.block(e, scope, "return ")
        self.definitions += self.lines
        self.lines, self.depth = outer

    def expression(self, e: Expr, scope: Scope) -> str:
        if (self.depth > _DEEPEST or len(self.lines) > _LONGEST) and e.scopes:  # carry on in a function of its own
            variables = {slot.variable for name in free_vars(e) if (slot := scope.get(name))}
            call = f"{self.name('g')}({', '.join(sorted(variables))})"
            self.top_level(call, e, scope)
            return call
        form: Callable[[Expr, Scope], str] = getattr(self, e.form)
        return form(e, scope)

    def atom(self, e: Expr, scope: Scope) -> str:
        """Evaluate `e` now, to a variable or a constant."""
        return self.keep(self.expression(e, scope))

    def keep(self, expression: str) -> str:
        if expression.isalnum():
            return expression
        temporary = self.name("t")
        self.emit(f"{temporary} = {expression}")
        return temporary

    def finish(self, e: Expr, scope: Scope, sink: str) -> None:
        """Hand the value of `e` to `sink`: "return ", or an assignment such as "t1 = "."""
        if isinstance(e, s.Let):
            self.finish(e.body, self.define(e, scope), sink)
        elif isinstance(e, s.If | s.Match | s.MatchSum) and self.depth <= _DEEPEST:
            getattr(self, f"branch_{e.form}")(e, scope, sink)
        else:
            self.emit(sink + self.expression(e, scope))

    def block(self, e: Expr, scope: Scope, sink: str, first: str = "") -> None:
        self.depth += 1
        if first:
            self.emit(first)
        self.finish(e, scope, sink)
        self.depth -= 1

    # Forms that branch

    def if_(self, e: Expr, scope: Scope) -> str:
        result = self.name("t")
        self.finish(e, scope, f"{result} = ")
        return result

    match = match_sum = if_

    def branch_if_(self, e: s.If, scope: Scope, sink: str) -> None:
        self.emit(f"if {self.premise(e, e.condition, scope, 'bool', once=True)}:")
        self.block(e.then, scope, sink)
        self.emit("else:")
        self.block(e.otherwise, scope, sink)

    def branch_match(self, e: s.Match, scope: Scope, sink: str) -> None:
        v = self.variable(self.atom(e.scrutinee, scope))
        self.emit(f"if {v} is None:")
        self.block(e.if_nil, scope, sink)
        self.check(e, e.scrutinee, v, "tuple", "elif")
        self.emit("else:")
        head, tail = self.name("v"), self.name("v")
        inner = self.bind(self.bind(scope, e.tail, Slot(tail)), e.head, Slot(head))
        self.block(e.if_cons, inner, sink, f"{head}, {tail} = {v}")

    def branch_match_sum(self, e: s.MatchSum, scope: Scope, sink: str) -> None:
        v, content = self.variable(self.premise(e, e.scrutinee, scope, "Injected")), self.name("v")
        self.emit(f"{content} = {v}.content")
        self.emit(f"if {v}.side == 1:")
        self.block(e.if_left, self.bind(scope, e.left, Slot(content)), sink)
        self.emit("else:")
        self.block(e.if_right, self.bind(scope, e.right, Slot(content)), sink)

    def logic(self, e: s.BinOp, scope: Scope) -> str:
        if self.language.choice("logic") == "strict":
            left, right = self.premise(e, e.left, scope, "bool"), self.premise(e, e.right, scope, "bool")
            return f"{left} {'&' if e.op == '&&' else '|'} {right}"
        result = self.name("t")
        self.emit(f"{result} = {self.premise(e, e.left, scope, 'bool')}")
        self.emit(f"if {result}:" if e.op == "&&" else f"if not {result}:")
        self.depth += 1
        self.emit(f"{result} = {self.premise(e, e.right, scope, 'bool')}")
        self.depth -= 1
        return result

    # Forms that bind

    def var(self, e: s.Var, scope: Scope) -> str:
        slot = scope.get(e.name)
        if slot is None:
            self.free.add(e.name)
            return f"free({self.constant(e)})"
        return f"{slot.variable}()" if slot.fix and not isinstance(slot.fix.body, s.Lambda) else slot.variable

    def let(self, e: s.Let, scope: Scope) -> str:
        return self.expression(e.body, self.define(e, scope))

    def define(self, e: s.Let, scope: Scope) -> Scope:
        value, variable = self.expression(e.bound, scope), self.name("v")
        self.emit(f"{variable} = {value}")
        return self.bind(scope, e.name, Slot(variable))

    def lambda_(self, e: s.Lambda, scope: Scope, name: str = "") -> str:
        name, parameter = name or self.name("f"), self.name("v")
        self.terms[name] = e, scope
        self.function(f"{name}({parameter})", e.body, self.bind(scope, e.name, Slot(parameter)), step=True)
        return name

    def fix(self, e: s.Fix, scope: Scope) -> str:
        name = self.name("f")
        self.fixes[name] = e
        inner = self.bind(scope, e.name, Slot(name, e))
        if isinstance(e.body, s.Lambda):
            return self.lambda_(e.body, inner, name)
        self.terms[name] = e.body, inner
        self.function(f"{name}()", e.body, inner, step=unrolling_is_a_step(e))
        return f"{name}()"

    def function(self, header: str, body: Expr, scope: Scope, step: bool) -> None:
        self.emit(f"def {header}:")
        if not step:
            self.block(body, scope, "return ")
            return
        # Taking an item from an iterator is the cheapest count that Python has. The body always returns.
        self.depth += 1
        self.emit("for _ in steps:")
        self.block(body, scope, "return ")
        self.emit("raise spent()")
        self.depth -= 1

    # The other forms

    def num(self, e: s.Num, scope: Scope) -> str:
        if e.value.bit_length() > SMALL_BITS and not self.metered:
            raise NeedsMetering
        return str(e.value) if 0 <= e.value < _SMALL else self.constant(e.value)

    def boolean(self, e: s.Bool, scope: Scope) -> str:
        return str(bool(e.value))

    def arith(self, e: s.BinOp, scope: Scope) -> str:
        if self.metered:
            left = self.premise(e, e.left, scope, "int")
            right = self.premise(e, e.right, scope, "int")
            return self.charged(e, left, right, f"{left} {_OPERATORS[e.op]} {right}")
        result = self.rel(e, scope)
        if e.op != "*" and any(isinstance(side, s.Num) and abs(side.value) < _SMALL for side in e.children()):
            return result  # it can hardly have grown
        result = self.keep(result)
        self.emit(f"if {result}.bit_length() > {SMALL_BITS}: raise NeedsMetering")
        return result

    def rel(self, e: s.BinOp, scope: Scope) -> str:
        left = self.premise(e, e.left, scope, "int")
        right = self.premise(e, e.right, scope, "int")
        return f"{left} {_OPERATORS[e.op]} {right}"

    def divide(self, e: s.BinOp, scope: Scope) -> str:
        left = self.premise(e, e.left, scope, "int")
        right = self.premise(e, e.right, scope, "int")
        rule = functools.partial(divided, e, floored=self.language.choice("division") == "floored")
        result = f"{self.constant(rule)}({left}, {right})"
        return self.charged(e, left, right, result) if self.metered else result

    def charged(self, e: s.BinOp, left: str, right: str, result: str) -> str:
        return f"charge({left}, {self.constant(e.op)}, {right}, {result}, {self.constant(e.span)})"

    def not_(self, e: s.Not, scope: Scope) -> str:
        return f"not {self.premise(e, e.term, scope, 'bool')}"

    def app(self, e: s.App, scope: Scope) -> str:
        function = self.variable(self.premise(e, e.function, scope, "Function"))
        argument = self.expression(e.argument, scope)
        return f"{function}({argument if argument.count('(') < 20 else self.keep(argument)})"

    def nil(self, e: s.Nil, scope: Scope) -> str:
        return "None"

    def cons(self, e: s.Cons, scope: Scope) -> str:
        return f"({self.atom(e.head, scope)}, {self.atom(e.tail, scope)})"

    def pair(self, e: s.Pair, scope: Scope) -> str:
        side = self.delay if self.language.lazy_pairs else self.atom
        return f"[{side(e.first, scope)}, {side(e.second, scope)}]"

    def delay(self, e: Expr, scope: Scope) -> str:
        name = self.name("f")
        self.terms[name] = e, scope
        self.function(f"{name}()", e, scope, step=True)
        return name

    def fst(self, e: s.Fst | s.Snd, scope: Scope) -> str:
        side = f"{self.variable(self.premise(e, e.pair, scope, 'list'))}[{int(isinstance(e, s.Snd))}]"
        return f"{side}()" if self.language.lazy_pairs else side

    snd = fst

    def annot(self, e: s.Annot, scope: Scope) -> str:
        return self.expression(e.term, scope)

    def unit(self, e: s.Unit, scope: Scope) -> str:
        return "UNIT"

    def inject(self, e: s.Inject, scope: Scope) -> str:
        return f"Injected({int(e.side)}, {self.atom(e.term, scope)})"

    def match_void(self, e: s.MatchVoid, scope: Scope) -> str:
        return f"no_value({self.constant(e)}, {self.atom(e.scrutinee, scope)})"

    def ref(self, e: s.Ref, scope: Scope) -> str:
        return f"Loc({self.atom(e.term, scope)})"

    def deref(self, e: s.Deref, scope: Scope) -> str:
        return f"{self.variable(self.premise(e, e.term, scope, 'Loc'))}.content"

    def assign(self, e: s.Assign, scope: Scope) -> str:
        target = self.variable(self.premise(e, e.target, scope, "Loc"))
        self.emit(f"{target}.content = {self.atom(e.term, scope)}")
        return "UNIT"

    def seq(self, e: s.Seq, scope: Scope) -> str:
        self.emit(self.expression(e.first, scope))  # even a bare variable, which a closure must hold to be read back
        return self.expression(e.second, scope)

    def equal(self, e: s.BinOp, scope: Scope) -> str:
        left, right = self.atom(e.left, scope), self.atom(e.right, scope)
        return f"same({self.constant(e)}, {left}, {right}) is {e.op == '=='}"

    # What the forms are written in

    def premise(self, e: Expr, part: Expr, scope: Scope, kind: str, once: bool = False) -> str:
        """Evaluate `part`, which must give the Python type `kind`. With `once`, the caller uses the result at once."""
        if self.checked and part.form not in _EVIDENT.get(kind, ()):
            v = self.atom(part, scope)
            self.check(e, part, v, kind, "if")
            return v
        return self.expression(part, scope) if once else self.atom(part, scope)

    def check(self, e: Expr, part: Expr, v: str, kind: str, keyword: str) -> None:
        if self.checked:
            self.emit(f"{keyword} type({v}) is not {kind}: raise stuck({self.constant((e, part))}, {kind}, {v})")

    def variable(self, atom: str) -> str:
        """Python warns of a literal that is called, indexed or tested with `is`, even where it is never reached."""
        return atom if atom[0].islower() else self.keep(f"({atom})")

    def bind(self, scope: Scope, name: str, slot: Slot) -> Scope:
        self.bound.add(name)
        return scope.bind(name, slot)

    def constant(self, value: object) -> str:
        self.constants.append(value)
        return f"K[{len(self.constants) - 1}]"

    def name(self, prefix: str) -> str:
        return f"{prefix}{next(self.numbers)}"

    def emit(self, line: str) -> None:
        self.lines.append(" " * self.depth + line)
