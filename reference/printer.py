"""Trees to text, in each dialect. What is printed parses back to the same tree.

A form is printed in parentheses when its level is looser than its place allows.
"""

import json
from collections.abc import Callable

from lampgrade.reference import limits
from lampgrade.reference import syntax as s
from lampgrade.reference.errors import Exhausted
from lampgrade.reference.integers import show_integer
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.stack import deep
from lampgrade.reference.substitution import Substituter, free_vars
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import UNIT, Con, Forall, Type, TypeVar, fresh_name

OPEN, SEQ, ASSIGN, EQUAL, CONS, OR, AND, COMPARE, ADD, MULTIPLY, PREFIX, APPLY, BANG, ATOM = range(14)
ARROW, SUM, PRODUCT, TYPE_ATOM = range(4)

_LEVELS = {"*": MULTIPLY, "/": MULTIPLY, "%": MULTIPLY, "+": ADD, "-": ADD, "&&": AND, "||": OR}

Piece = str | tuple[Expr | Type, int]  # text, or a part with the loosest level that its place allows
Layout = tuple[int, list[Piece]]  # a form's own level, and its pieces


@deep
def show(e: Expr, language: Language = BASE) -> str:
    """A term, on one line."""
    return _whole(e, language)


@deep
def show_type(t: Type, language: Language = BASE) -> str:
    """A type, on one line."""
    return _whole(t, language)


@deep
def excerpt(tree: Expr | Type, language: Language = BASE, width: int = 120) -> str:
    """The start of a term or type, for a message."""
    text = "".join(_PRINTERS[language.dialect].pieces(tree, width + 1))
    return text if len(text) <= width else text[: width - 3] + "..."


def _whole(tree: Expr | Type, language: Language) -> str:
    pieces = _PRINTERS[language.dialect].pieces(tree, limits.PRINTED_PIECES + 1)
    if len(pieces) > limits.PRINTED_PIECES or sum(map(len, pieces)) > limits.PRINTED_LENGTH:
        raise Exhausted("the value is too large to print")
    return "".join(pieces)


class Printer:
    """λ+. Each method gives the layout of the form that it is named for."""

    def pieces(self, tree: Expr | Type, most: int) -> list[str]:
        out: list[str] = []
        pending: list[Piece] = [(tree, OPEN)]
        length = 0
        while pending and len(out) < most and length <= limits.PRINTED_LENGTH:
            piece = pending.pop()
            if isinstance(piece, str):
                out.append(piece)
                length += len(piece)
                continue
            part, allowed = piece
            lay_out: Callable[..., Layout] = self.type if isinstance(part, Type) else getattr(self, part.kind + "_")
            level, pieces = lay_out(part)
            pending += reversed(pieces if level >= allowed else ["(", *pieces, ")"])
        return out

    def int_(self, e: s.Num) -> Layout:
        return COMPARE if e.value < 0 else ATOM, [show_integer(e.value)]

    def bool_(self, e: s.Bool) -> Layout:
        return ATOM, ["true" if e.value else "false"]

    def var_(self, e: s.Var) -> Layout:
        return ATOM, [e.name]

    def binop_(self, e: s.BinOp) -> Layout:
        level = _LEVELS.get(e.op, COMPARE)
        return level, [(e.left, level), f" {e.op} ", (e.right, level + 1)]

    def not_(self, e: s.Not) -> Layout:
        return PREFIX, ["not ", (e.term, BANG)]

    def if_(self, e: s.If) -> Layout:
        return OPEN, ["if ", (e.condition, OPEN), " then ", (e.then, OPEN), " else ", (e.otherwise, OPEN)]

    def binder(self, name: str, annotation: Type | None) -> list[Piece]:
        return [name, ": ", (annotation, ARROW)] if annotation else [name]

    def lambda_(self, e: s.Lambda) -> Layout:
        return OPEN, ["lambda ", *self.binder(e.name, e.annotation), ". ", (e.body, OPEN)]

    def app_(self, e: s.App) -> Layout:
        return APPLY, [(e.function, APPLY), " ", (e.argument, BANG)]

    def let_(self, e: s.Let) -> Layout:
        return OPEN, [f"let {e.name} = ", (e.bound, OPEN), " in ", (e.body, OPEN)]

    def fix_(self, e: s.Fix) -> Layout:
        return OPEN, ["fix ", *self.binder(e.name, e.annotation), " is ", (e.body, OPEN)]

    def nil_(self, e: s.Nil) -> Layout:
        return ATOM, ["Nil[", (e.annotation, ARROW), "]"] if e.annotation else ["Nil"]

    def cons_(self, e: s.Cons) -> Layout:
        return CONS, [(e.head, CONS + 1), " :: ", (e.tail, CONS)]

    def match_(self, e: s.Match) -> Layout:
        arms: list[Piece] = ["Nil -> ", (e.if_nil, OPEN), f" | {e.head} :: {e.tail} -> ", (e.if_cons, OPEN)]
        return OPEN, ["match ", (e.scrutinee, OPEN), " with ", *arms, " end"]

    def pair_(self, e: s.Pair) -> Layout:
        # Not an atom, since the course's parser misreads a bare pair as an argument.
        return PREFIX, ["{", (e.first, OPEN), ", ", (e.second, OPEN), "}"]

    def fst_(self, e: s.Fst) -> Layout:
        return PREFIX, ["fst ", (e.pair, PREFIX if isinstance(e.pair, s.Pair) else BANG)]

    def snd_(self, e: s.Snd) -> Layout:
        return PREFIX, ["snd ", (e.pair, PREFIX if isinstance(e.pair, s.Pair) else BANG)]

    def annot_(self, e: s.Annot) -> Layout:
        # Loosest, so that the type never runs on into an operator.
        return OPEN, [(e.term, PREFIX), " @ ", (e.annotation, ARROW)]

    def unit_(self, e: s.Unit) -> Layout:
        return ATOM, ["()"]

    def inject_(self, e: s.Inject) -> Layout:
        return OPEN, [f"${e.side} ", (e.term, BANG)]

    def match_sum_(self, e: s.MatchSum) -> Layout:
        arms: list[Piece] = [f"$1 {e.left} -> ", (e.if_left, OPEN), f" | $2 {e.right} -> ", (e.if_right, OPEN)]
        return OPEN, ["match ", (e.scrutinee, OPEN), " with ", *arms, " end"]

    def match_void_(self, e: s.MatchVoid) -> Layout:
        return OPEN, ["match ", (e.scrutinee, OPEN), " with end"]

    def ref_(self, e: s.Ref) -> Layout:
        return PREFIX, ["ref ", (e.term, BANG)]

    def deref_(self, e: s.Deref) -> Layout:
        return BANG, ["!", (e.term, BANG)]

    def assign_(self, e: s.Assign) -> Layout:
        return ASSIGN, [(e.target, ASSIGN + 1), " := ", (e.term, ASSIGN)]

    def seq_(self, e: s.Seq) -> Layout:
        return SEQ, [(e.first, SEQ + 1), "; ", (e.second, SEQ)]

    def loc_(self, e: s.Loc) -> Layout:
        return ATOM, ["<ref>"]

    def type_lambda_(self, e: s.TypeLambda) -> Layout:
        return OPEN, [f"Lambda {self.variable(e.variable)}. ", (e.body, OPEN)]

    def type_app_(self, e: s.TypeApp) -> Layout:
        # `Nil [T]` would be an annotated Nil.
        last = e.term.argument if isinstance(e.term, s.App) else e.term
        while isinstance(last, s.Deref):
            last = last.term
        term: list[Piece] = ["(", (e.term, OPEN), ")"] if last == s.Nil() else [(e.term, APPLY)]
        return APPLY, [*term, " [", (e.annotation, ARROW), "]"]

    def any_function_(self, e: s.AnyFunction) -> Layout:
        return ATOM, ["<fun>"]

    def own_(self, e: s.Own) -> Layout:
        pieces: list[Piece] = []
        for part in e.signature.parts:
            content, names = e.get(part.name), [e.get(name) for name, _ in part.binds]
            pieces += [", "] if pieces else []
            pieces += [f"{' '.join(names)} => "] if names else []
            if part.literal:
                pieces.append(json.dumps(content, ensure_ascii=False) if part.literal == "TEXT" else str(content))
            else:
                pieces.append((content, OPEN))
        return ATOM, [f"{e.signature.construct}(", *pieces, ")"]

    def variable(self, name: str) -> str:
        return name if name.startswith("?") else f"'{name}"

    def type(self, t: Type) -> Layout:
        match t:
            case TypeVar(name):
                return TYPE_ATOM, [self.variable(name)]
            case Forall(name, body):
                return ARROW, [f"forall {self.variable(name)}. ", (body, ARROW)]
            case Con("->", (parameter, result)):
                return ARROW, [(parameter, SUM), " -> ", (result, ARROW)]
            case Con("*" | "+" as op, (left, right)):
                level = SUM if op == "+" else PRODUCT
                return level, [(left, level), f" {op} ", (right, level + 1)]
            case Con(name, args) if args:
                return TYPE_ATOM, [f"{name}[", *[piece for arg in args for piece in (", ", (arg, ARROW))][1:], "]"]
        assert isinstance(t, Con)
        return TYPE_ATOM, [{"Unit": "()", "Void": "!"}.get(t.name, t.name)]


class Printer2025(Printer):
    def pair_(self, e: s.Pair) -> Layout:
        return ATOM, ["(", (e.first, OPEN), ", ", (e.second, OPEN), ")"]

    def fst_(self, e: s.Fst) -> Layout:
        return ATOM, [(e.pair, ATOM), ".1"]

    def snd_(self, e: s.Snd) -> Layout:
        return ATOM, [(e.pair, ATOM), ".2"]

    def annot_(self, e: s.Annot) -> Layout:
        return OPEN, [(e.term, CONS), " : ", (e.annotation, ARROW)]


class NanoPrinter(Printer):
    def bool_(self, e: s.Bool) -> Layout:
        return ATOM, [str(e.value)]

    def binop_(self, e: s.BinOp) -> Layout:
        if e.form in ("rel", "equal"):
            return EQUAL, [(e.left, CONS), f" {e.op} ", (e.right, CONS)]
        if e.form == "logic":  # both stand where the comparisons of λ+ do
            return COMPARE, [(e.left, COMPARE), f" {e.op} ", (e.right, ADD)]
        return super().binop_(e)

    def lambda_(self, e: s.Lambda) -> Layout:
        return OPEN, [f"\\{e.name} -> ", (e.body, OPEN)]

    def let_(self, e: s.Let) -> Layout:
        if isinstance(e.bound, s.Fix) and e.bound.name == e.name:
            return super().let_(e.but(bound=e.bound.body))
        if isinstance(e.bound, s.Lambda) and e.name in free_vars(e.bound):  # it would read as recursive
            name = fresh_name(e.name, free_vars(e))
            e = e.but(name=name, body=Substituter().subst(e.body, e.name, s.Var(name)))
        return super().let_(e)

    def fix_(self, e: s.Fix) -> Layout:
        return self.let_(s.Let(e.name, e, s.Var(e.name)))

    def nil_(self, e: s.Nil) -> Layout:
        return ATOM, ["[]"]

    def cons_(self, e: s.Cons) -> Layout:
        heads: list[Expr] = []
        rest: Expr = e
        while isinstance(rest, s.Cons):
            heads.append(rest.head)
            rest = rest.tail
        if isinstance(rest, s.Nil):
            return ATOM, ["[", *[piece for head in heads for piece in (", ", (head, OPEN))][1:], "]"]
        return CONS, [*[piece for head in heads for piece in ((head, CONS + 1), " : ")], (rest, CONS)]

    def variable(self, name: str) -> str:
        return name

    def type(self, t: Type) -> Layout:
        if t == UNIT:  # which only a course's own forms can give
            return TYPE_ATOM, ["Unit"]
        if isinstance(t, Con) and t.name == "List":
            return TYPE_ATOM, ["[", (t.args[0], ARROW), "]"]
        return super().type(t)


_PRINTERS = {"base": Printer(), "2025": Printer2025(), "nano": NanoPrinter()}

# `str` of a tree is set here, so that the trees need not import their printer. The package always loads this module.
Expr.__repr__ = show  # type: ignore[method-assign, assignment]
Type.__repr__ = show_type  # type: ignore[method-assign, assignment]
