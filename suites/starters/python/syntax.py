"""The terms of λ+, without sugar. Evaluation ignores types, so annotations are left out."""

from dataclasses import dataclass, fields
from typing import Any


class Stuck(Exception):
    """No evaluation rule applies."""


@dataclass(frozen=True)
class Term:
    """Each kind of term is a subclass, which `match` can take apart: `case App(function, argument)`."""


@dataclass(frozen=True)
class Int(Term):  # 3
    value: int


@dataclass(frozen=True)
class Bool(Term):  # true
    value: bool


@dataclass(frozen=True)
class Var(Term):  # x
    name: str


@dataclass(frozen=True)
class Binop(Term):  # left op right, where op is one of + - * < > =
    op: str
    left: Term
    right: Term


@dataclass(frozen=True)
class If(Term):  # if condition then then else otherwise
    condition: Term
    then: Term
    otherwise: Term


@dataclass(frozen=True)
class Lambda(Term):  # lambda name. body
    name: str
    body: Term


@dataclass(frozen=True)
class App(Term):  # function argument
    function: Term
    argument: Term


@dataclass(frozen=True)
class Let(Term):  # let name = bound in body
    name: str
    bound: Term
    body: Term


@dataclass(frozen=True)
class Fix(Term):  # fix name is body
    name: str
    body: Term


@dataclass(frozen=True)
class Nil(Term):  # Nil
    pass


@dataclass(frozen=True)
class Cons(Term):  # head :: tail
    head: Term
    tail: Term


@dataclass(frozen=True)
class Match(Term):  # match scrutinee with Nil -> if_nil | head :: tail -> if_cons end
    scrutinee: Term
    if_nil: Term
    head: str
    tail: str
    if_cons: Term


@dataclass(frozen=True)
class Pair(Term):  # {first, second}
    first: Term
    second: Term


@dataclass(frozen=True)
class Fst(Term):  # fst pair
    pair: Term


@dataclass(frozen=True)
class Snd(Term):  # snd pair
    pair: Term


_KINDS = {kind.__name__.lower(): kind for kind in Term.__subclasses__()}


def from_json(tree: dict[str, Any]) -> Term:
    if tree["kind"] == "annot":
        return from_json(tree["term"])
    kind = _KINDS[tree["kind"]]
    parts = [tree[field.name] for field in fields(kind)]
    return kind(*[from_json(part) if isinstance(part, dict) else part for part in parts])


def show(term: Term) -> str:
    match term:
        case Int(number):
            return str(number)
        case Bool(truth):
            return "true" if truth else "false"
        case Var(name):
            return name
        case Binop(op, left, right):
            return f"{_atom(left)} {op} {_atom(right)}"
        case If(condition, then, otherwise):
            return f"if {show(condition)} then {show(then)} else {show(otherwise)}"
        case Lambda(name, body):
            return f"lambda {name}. {show(body)}"
        case App(function, argument):
            return f"{_atom(function)} {_atom(argument)}"
        case Let(name, bound, body):
            return f"let {name} = {show(bound)} in {show(body)}"
        case Fix(name, body):
            return f"fix {name} is {show(body)}"
        case Nil():
            return "Nil"
        case Cons(first, rest):
            return f"{_atom(first)} :: {show(rest)}"
        case Match(scrutinee, if_nil, head, tail, if_cons):
            return f"match {show(scrutinee)} with Nil -> {show(if_nil)} | {head} :: {tail} -> {show(if_cons)} end"
        case Pair(first, second):
            return f"{{{show(first)}, {show(second)}}}"
        case Fst(pair):
            return f"fst {_atom(pair)}"
        case Snd(pair):
            return f"snd {_atom(pair)}"
    raise TypeError(f"{term!r} is not a term")


def _atom(term: Term) -> str:
    is_atom = isinstance(term, Bool | Var | Nil | Pair) or (isinstance(term, Int) and term.value >= 0)
    return show(term) if is_atom else f"({show(term)})"
