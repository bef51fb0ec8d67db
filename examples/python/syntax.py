"""The terms and types of λ+, as objects, as JSON trees and as text."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any


class LampError(Exception):
    """A program is rejected. The kind is `syntax`, `runtime` or `type`."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


@dataclass(frozen=True)
class TypeVar:
    name: str


@dataclass(frozen=True)
class TypeCon:
    """`Int`, `Bool`, `List`, `->` or `*`, applied to its arguments."""

    name: str
    args: tuple[Type, ...] = ()


Type = TypeVar | TypeCon
INT = TypeCon("Int")
BOOL = TypeCon("Bool")


@dataclass(frozen=True)
class Scheme:
    quantified: tuple[str, ...]
    body: Type


def list_of(element: Type) -> Type:
    return TypeCon("List", (element,))


def arrow(parameter: Type, result: Type) -> Type:
    return TypeCon("->", (parameter, result))


def product(first: Type, second: Type) -> Type:
    return TypeCon("*", (first, second))


@dataclass(frozen=True)
class Term:
    """A node of the tree. Its fields are named as in the protocol.

    The two properties are cached, so that a long list is not walked again at every call that it is passed to.
    """

    def children(self) -> dict[str, Term]:
        return {name: value for name, value in vars(self).items() if isinstance(value, Term)}

    @cached_property
    def free(self) -> frozenset[str]:
        match self:
            case Var(name):
                return frozenset({name})
            case Lambda(name, _, body) | Fix(name, _, body):
                return body.free - {name}
            case Let(name, bound, body):
                return bound.free | (body.free - {name})
            case Match(scrutinee, if_nil, head, tail, if_cons):
                return scrutinee.free | if_nil.free | (if_cons.free - {head, tail})
        return frozenset([name for child in self.children().values() for name in child.free])

    @cached_property
    def is_value(self) -> bool:
        match self:
            case Cons(left, right) | Pair(left, right):
                return left.is_value and right.is_value
        return isinstance(self, Int | Bool | Lambda | Nil)


@dataclass(frozen=True)
class Int(Term):
    value: int


@dataclass(frozen=True)
class Bool(Term):
    value: bool


@dataclass(frozen=True)
class Var(Term):
    name: str


@dataclass(frozen=True)
class Binop(Term):
    op: str
    left: Term
    right: Term


@dataclass(frozen=True)
class If(Term):
    condition: Term
    then: Term
    otherwise: Term


@dataclass(frozen=True)
class Lambda(Term):
    name: str
    annotation: Type | None
    body: Term


@dataclass(frozen=True)
class App(Term):
    function: Term
    argument: Term


@dataclass(frozen=True)
class Let(Term):
    name: str
    bound: Term
    body: Term


@dataclass(frozen=True)
class Fix(Term):
    name: str
    annotation: Type | None
    body: Term


@dataclass(frozen=True)
class Nil(Term):
    annotation: Type | None


@dataclass(frozen=True)
class Cons(Term):
    head: Term
    tail: Term


@dataclass(frozen=True)
class Match(Term):
    scrutinee: Term
    if_nil: Term
    head: str
    tail: str
    if_cons: Term


@dataclass(frozen=True)
class Pair(Term):
    first: Term
    second: Term


@dataclass(frozen=True)
class Fst(Term):
    pair: Term


@dataclass(frozen=True)
class Snd(Term):
    pair: Term


@dataclass(frozen=True)
class Annot(Term):
    term: Term
    annotation: Type


Json = dict[str, Any]
KINDS = {cls.__name__.lower(): cls for cls in Term.__subclasses__()}


def type_from_json(tree: Json) -> Type:
    if tree["kind"] == "var":
        return TypeVar(tree["name"])
    return TypeCon(tree["kind"], tuple(type_from_json(arg) for arg in tree["args"]))


def scheme_from_json(tree: Json) -> Scheme:
    quantified = []
    while tree["kind"] == "forall":
        quantified.append(tree["name"])
        tree = tree["body"]
    return Scheme(tuple(quantified), type_from_json(tree))


def term_from_json(tree: Json) -> Term:
    cls = KINDS[tree["kind"]]
    values = []
    for field in fields(cls):
        value = tree[field.name]
        if isinstance(value, dict):
            value = type_from_json(value) if field.name == "annotation" else term_from_json(value)
        values.append(value)
    return cls(*values)


def to_json(node: object) -> object:
    match node:
        case TypeVar(name):
            return {"kind": "var", "name": name}
        case TypeCon(name, args):
            return {"kind": name, "args": [to_json(arg) for arg in args]}
        case Term():
            parts = {field.name: to_json(getattr(node, field.name)) for field in fields(node)}
            return {"kind": type(node).__name__.lower(), **parts}
    return node


def show_type(ty: Type) -> str:
    def operand(inner: Type) -> str:
        is_infix = isinstance(inner, TypeCon) and len(inner.args) == 2
        return f"({show_type(inner)})" if is_infix else show_type(inner)

    match ty:
        case TypeVar(name):
            return f"'{name}"
        case TypeCon("List", (element,)):
            return f"List[{show_type(element)}]"
        case TypeCon("->", (parameter, result)):
            return f"{operand(parameter)} -> {show_type(result)}"
        case TypeCon("*", (first, second)):
            return f"{operand(first)} * {operand(second)}"
    return ty.name


def show(term: Term) -> str:
    match term:
        case Int(number):
            return str(number)
        case Bool(truth):
            return "true" if truth else "false"
        case Var(name):
            return name
        case Binop(op, left, right):
            return f"{show_atom(left)} {op} {show_atom(right)}"
        case If(condition, then, otherwise):
            return f"if {show(condition)} then {show(then)} else {show(otherwise)}"
        case Lambda(name, annotation, body):
            return f"lambda {show_binder(name, annotation)}. {show(body)}"
        case App(function, argument):
            return f"{show_atom(function)} {show_atom(argument)}"
        case Let(name, bound, body):
            return f"let {name} = {show(bound)} in {show(body)}"
        case Fix(name, annotation, body):
            return f"fix {show_binder(name, annotation)} is {show(body)}"
        case Nil(annotation):
            return "Nil" if annotation is None else f"Nil[{show_type(annotation)}]"
        case Cons(first, rest):
            return f"{show_atom(first)} :: {show(rest)}"
        case Match(scrutinee, if_nil, head, tail, if_cons):
            return f"match {show(scrutinee)} with Nil -> {show(if_nil)} | {head} :: {tail} -> {show(if_cons)} end"
        case Pair(first, second):
            return f"{{{show(first)}, {show(second)}}}"
        case Fst(pair):
            return f"fst {show_atom(pair)}"
        case Snd(pair):
            return f"snd {show_atom(pair)}"
        case Annot(inner, ty):
            return f"{show_atom(inner)} @ {show_type(ty)}"
    raise AssertionError(term)


def show_atom(term: Term) -> str:
    is_atom = isinstance(term, Bool | Var | Nil | Pair) or (isinstance(term, Int) and term.value >= 0)
    return show(term) if is_atom else f"({show(term)})"


def show_binder(name: str, annotation: Type | None) -> str:
    return name if annotation is None else f"{name}: {show_type(annotation)}"
