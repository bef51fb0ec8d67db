"""The one syntax tree of every dialect, with the sugar gone. Each node's docstring is its concrete syntax."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from lampgrade.reference.errors import Span
from lampgrade.reference.signatures import Signature
from lampgrade.reference.types import Type

E = TypeVar("E", bound="Expr")


class Expr:
    """A term. Its fields never change; `==` compares them, and `str` gives λ+ syntax."""

    __match_args__: ClassVar[tuple[str, ...]] = ()

    #: The node's name in the protocol.
    kind: ClassVar[str]
    #: The method that holds this node's rule, in the evaluator, the checker and the inferencer alike.
    form: str
    #: Each field that holds a subterm, left to right, with the fields of the names that this node binds in it.
    scopes: ClassVar[dict[str, tuple[str, ...]]] = {}

    span: Span | None = None
    free: frozenset[str] | None = None  # remembered by `free_vars`
    evaluated = False  # marks data that the evaluator built, and need not walk again

    def at(self: E, span: Span | None) -> E:
        self.span = span
        return self

    def but(self: E, **changes: Any) -> E:
        """A copy with some fields changed."""
        fields = [changes[name] if name in changes else getattr(self, name) for name in self.__match_args__]
        return type(self)(*fields).at(self.span)

    def children(self) -> list[Expr]:
        return [getattr(self, field) for field in self.scopes]

    def bound_in(self, field: str) -> list[str]:
        """The names that this node binds in one of its subterms."""
        return [getattr(self, binder) for binder in self.scopes[field]]

    def walk(self) -> Iterator[Expr]:
        """This node and all below it, parents first, left to right."""
        pending: list[Expr] = [self]
        while pending:
            e = pending.pop()
            yield e
            for field in reversed(e.scopes):
                pending.append(getattr(e, field))

    def size(self) -> int:
        return sum(1 for _ in self.walk())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Expr) and all(
            type(a) is type(b) and all(getattr(a, f) == getattr(b, f) for f in a.__match_args__ if f not in a.scopes)
            for a, b in zip(self.walk(), other.walk(), strict=True)
        )

    def __hash__(self) -> int:
        return hash(self.kind)


if TYPE_CHECKING:
    from dataclasses import dataclass as node
else:

    def node(cls):
        """A dataclass's constructor and pattern, and no more: `dataclasses` would take a fifth of our start-up."""
        fields = cls.__match_args__ = tuple(cls.__annotations__)
        parameters = [f"{field}={getattr(cls, field)}" if hasattr(cls, field) else field for field in fields]
        assignments = "; ".join(f"self.{field} = {field}" for field in fields) or "pass"
        exec(f"def __init__(self, {', '.join(parameters)}): {assignments}", made := {})
        cls.__init__ = made["__init__"]
        return cls


def scopes(**fields: tuple[str, ...]) -> dict[str, tuple[str, ...]]:
    return fields


@node
class Num(Expr):
    """3"""

    value: int
    kind, form = "int", "num"


@node
class Bool(Expr):
    """true, false"""

    value: bool
    kind, form = "bool", "boolean"


@node
class Var(Expr):
    """x"""

    name: str
    kind = form = "var"


FORM_OF_OPERATOR = {
    **dict.fromkeys(("+", "-", "*"), "arith"),
    **dict.fromkeys(("/", "%"), "divide"),
    **dict.fromkeys(("<", ">", "=", "<=", ">=", "!="), "rel"),
    **dict.fromkeys(("&&", "||"), "logic"),
    **dict.fromkeys(("==", "/="), "equal"),
}
ORDERINGS = ("<", ">", "<=", ">=")


@node
class BinOp(Expr):
    """left + right, and every other operator of FORM_OF_OPERATOR"""

    op: str
    left: Expr
    right: Expr
    kind = "binop"
    scopes = scopes(left=(), right=())

    @property
    def form(self) -> str:  # type: ignore[override]
        return FORM_OF_OPERATOR[self.op]


@node
class Not(Expr):
    """not term"""

    term: Expr
    kind, form = "not", "not_"
    scopes = scopes(term=())


@node
class If(Expr):
    """if condition then then else otherwise"""

    condition: Expr
    then: Expr
    otherwise: Expr
    kind, form = "if", "if_"
    scopes = scopes(condition=(), then=(), otherwise=())


@node
class Lambda(Expr):
    """lambda name: annotation. body"""

    name: str
    annotation: Type | None
    body: Expr
    kind, form = "lambda", "lambda_"
    scopes = scopes(body=("name",))


@node
class App(Expr):
    """function argument"""

    function: Expr
    argument: Expr
    kind = form = "app"
    scopes = scopes(function=(), argument=())


@node
class Let(Expr):
    """let name = bound in body"""

    name: str
    bound: Expr
    body: Expr
    kind = form = "let"
    scopes = scopes(bound=(), body=("name",))


@node
class Fix(Expr):
    """fix name: annotation is body"""

    name: str
    annotation: Type | None
    body: Expr
    kind = form = "fix"
    scopes = scopes(body=("name",))


@node
class Nil(Expr):
    """Nil[annotation]"""

    annotation: Type | None = None
    kind = form = "nil"


@node
class Cons(Expr):
    """head :: tail"""

    head: Expr
    tail: Expr
    kind = form = "cons"
    scopes = scopes(head=(), tail=())


@node
class Match(Expr):
    """match scrutinee with Nil -> if_nil | head :: tail -> if_cons end"""

    scrutinee: Expr
    if_nil: Expr
    head: str
    tail: str
    if_cons: Expr
    kind = form = "match"
    scopes = scopes(scrutinee=(), if_nil=(), if_cons=("tail", "head"))  # the head is bound last, and so wins


@node
class Pair(Expr):
    """{first, second}"""

    first: Expr
    second: Expr
    kind = form = "pair"
    scopes = scopes(first=(), second=())


@node
class Fst(Expr):
    """fst pair"""

    pair: Expr
    kind = form = "fst"
    scopes = scopes(pair=())


@node
class Snd(Expr):
    """snd pair"""

    pair: Expr
    kind = form = "snd"
    scopes = scopes(pair=())


@node
class Annot(Expr):
    """term @ annotation"""

    term: Expr
    annotation: Type
    kind = form = "annot"
    scopes = scopes(term=())


# Unit, sums and void


@node
class Unit(Expr):
    """()"""

    kind = form = "unit"


@node
class Inject(Expr):
    """$1 term, $2 term"""

    side: int
    term: Expr
    kind = form = "inject"
    scopes = scopes(term=())


@node
class MatchSum(Expr):
    """match scrutinee with $1 left -> if_left | $2 right -> if_right end"""

    scrutinee: Expr
    left: str
    if_left: Expr
    right: str
    if_right: Expr
    kind = form = "match_sum"
    scopes = scopes(scrutinee=(), if_left=("left",), if_right=("right",))


@node
class MatchVoid(Expr):
    """match scrutinee with end"""

    scrutinee: Expr
    kind = form = "match_void"
    scopes = scopes(scrutinee=())


# References


@node
class Ref(Expr):
    """ref term"""

    term: Expr
    kind = form = "ref"
    scopes = scopes(term=())


@node
class Deref(Expr):
    """!term"""

    term: Expr
    kind = form = "deref"
    scopes = scopes(term=())


@node
class Assign(Expr):
    """target := term"""

    target: Expr
    term: Expr
    kind = form = "assign"
    scopes = scopes(target=(), term=())


@node
class Seq(Expr):
    """first; second"""

    first: Expr
    second: Expr
    kind = form = "seq"
    scopes = scopes(first=(), second=())


class Loc(Expr):
    """<ref>: the value of `ref e`, which no program holds. Its content is the store's, and no part of the term."""

    kind = form = "loc"

    def __init__(self, content: Any = None) -> None:
        self.content = content


# System F


@node
class TypeLambda(Expr):
    """Lambda 'variable. body"""

    variable: str
    body: Expr
    kind = form = "type_lambda"
    scopes = scopes(body=())


@node
class TypeApp(Expr):
    """term [annotation]"""

    term: Expr
    annotation: Type
    kind = form = "type_app"
    scopes = scopes(term=())


class AnyFunction(Expr):
    """<fun>: a function whose text an answer leaves out. No program holds one."""

    kind = form = "any_function"


# A course's own forms


class Own(Expr):
    """$catch(a, x => b), $text("abc")

    `node_of` makes the class for each signature. Its fields are the binders and then the parts, each under the name
    that `field_of` gives it, so that whatever goes by `scopes` needs to know no more. A FLOAT is kept as its text.
    """

    signature: ClassVar[Signature]
    kind = form = "own"

    def __init__(self, *fields: Any) -> None:
        vars(self).update(zip(self.__match_args__, fields, strict=True))

    @staticmethod
    def of(signature: Signature, fields: dict[str, Any]) -> Own:
        """`fields` goes by the names in the signature."""
        return node_of(signature)(*[fields[name] for name in _names(signature)])

    def get(self, name: str) -> Any:
        """The binder, the literal or the term that the signature calls `name`."""
        return getattr(self, field_of(name))

    def literals(self) -> list[str | int]:
        return [self.get(part.name) for part in self.signature.parts if part.literal]

    def __reduce__(self) -> tuple[Any, ...]:
        return Own.of, (self.signature, {name: self.get(name) for name in _names(self.signature)})


def field_of(name: str) -> str:
    return f"own_{name}"


def _names(signature: Signature) -> list[str]:
    return [*signature.binders, *(part.name for part in signature.parts)]


@functools.cache
def node_of(signature: Signature) -> type[Own]:
    bound = {field_of(part.name): tuple([field_of(name) for name, _ in part.binds]) for part in signature.terms}
    fields = tuple(map(field_of, _names(signature)))
    return type("Own", (Own,), {"signature": signature, "scopes": bound, "__match_args__": fields})


def has_own_forms(e: Expr) -> bool:
    return any(isinstance(part, Own) for part in e.walk())
