"""ANTLR's parse trees to the syntax tree. Each method has the name of a grammar's label, and takes its sugar off."""

import json
from typing import Any

from lampgrade.reference import limits
from lampgrade.reference import syntax as s
from lampgrade.reference.errors import ParseError, Span
from lampgrade.reference.integers import read_integer
from lampgrade.reference.language import Language
from lampgrade.reference.nesting import too_deep
from lampgrade.reference.signatures import Part
from lampgrade.reference.substitution import free_vars
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import BOOL, INT, UNIT, VOID, Con, Type, TypeVar, arrow, forall


def _span(context: Any) -> Span:
    return context.start.start, context.stop.stop + 1


class Lowering:
    def __init__(self, language: Language, answer: bool = False) -> None:
        self.language = language
        self.answer = answer
        self.depth = 0

    def term(self, context: Any) -> Expr:
        e: Expr = self._lower(context)
        return e if e.span else e.at(_span(context))

    def type(self, context: Any) -> Type:
        t: Type = self._lower(context)
        return t

    def _lower(self, context: Any) -> Any:
        label = type(context).__name__.removesuffix("Context")
        levels = label not in ("Application", "NanoApplication", "Inner", "Callee")  # these only pass a term on
        self._descend(context, levels)
        lowered = getattr(self, label)(context)
        self.depth -= levels
        return lowered

    def _descend(self, context: Any, levels: int) -> None:
        if self.depth + levels > limits.NESTING:
            raise too_deep(_span(context))
        self.depth += levels

    def _chain(self, context: Any, links: list[Any]) -> list[Any]:
        """A flat run of arguments, parameters or elements, each of which becomes a level of the tree."""
        self._descend(context, len(links))
        self.depth -= len(links)
        return links

    def _annotation(self, context: Any) -> Type | None:
        return context.annotation and self.type(context.annotation)

    def _require(self, context: Any, on: bool, extension: str) -> None:
        if not on:
            raise ParseError(f"this form needs the extension {extension}", _span(context))

    # Terms

    def Inner(self, context: Any) -> Expr:
        return self.term(context.term)

    Parenthesised = Inner

    def Application(self, context: Any) -> Expr:
        e = self.term(context.head)
        for argument in self._chain(context, context.arguments):
            if argument.term:
                e = s.App(e, self.term(argument.term))
            else:
                self._require(argument, self.language.systemf, "systemf")
                e = s.TypeApp(e, self.type(argument.annotation))
            e.at((context.head.start.start, argument.stop.stop + 1))
        return e

    def Prefixed(self, context: Any) -> Expr:
        operand = self.Application(context)
        return {"fst": s.Fst(operand), "snd": s.Snd(operand), "ref": s.Ref(operand), "not": s.Not(operand)}[
            context.op.text
        ]

    def Callee(self, context: Any) -> Expr:
        if context.term:
            return self.term(context.term)
        scrutinee, arms = self.term(context.scrutinee), context.branches
        if hasattr(arms, "ifNil"):
            return s.Match(scrutinee, self.term(arms.ifNil), arms.head.text, arms.tail.text, self.term(arms.ifCons))
        if hasattr(arms, "ifLeft"):
            if_left, if_right = self.term(arms.ifLeft), self.term(arms.ifRight)
            return s.MatchSum(scrutinee, arms.left.text, if_left, arms.right.text, if_right)
        return s.MatchVoid(scrutinee)

    def Annotated(self, context: Any) -> Expr:
        return s.Annot(self.term(context.term), self.type(context.annotation))

    def Binary(self, context: Any) -> Expr:
        op, left, right = context.op.text, self.term(context.left), self.term(context.right)
        if op in ("::", ":"):
            return s.Cons(left, right)
        if op in (":=", ";"):
            self._require(context, self.language.refs, "refs")
            return s.Assign(left, right) if op == ":=" else s.Seq(left, right)
        self._require(context, self.language.operators or op in self.language.binary_operators, "operators")
        return s.BinOp("/=" if op == "!=" and self.language.dialect == "nano" else op, left, right)

    def Lambda(self, context: Any) -> Expr:
        return self._curry(context, self.term(context.body))

    def _curry(self, context: Any, body: Expr) -> Expr:
        for binder in reversed(self._chain(context, context.parameters)):
            body = s.Lambda(binder.name.text, self._annotation(binder), body).at(_span(context))
        return body

    def _annotate(self, binder: Any, context: Any) -> Expr:
        """The right side of a `let` or `fun`, inside the annotation of its name."""
        e, t = self.term(context), self._annotation(binder)
        return s.Annot(e, t).at(e.span) if t else e

    def Fix(self, context: Any) -> Expr:
        return s.Fix(context.name.name.text, self._annotation(context.name), self.term(context.body))

    def Let(self, context: Any) -> Expr:
        return s.Let(context.name.name.text, self._annotate(context.name, context.bound), self.term(context.body))

    def Fun(self, context: Any) -> Expr:
        name = context.name.name.text
        function = self._curry(context, self._annotate(context.name, context.bound))
        if context.rec:
            t = self._annotation(context.name)
            for binder in reversed(context.parameters):
                parameter = self._annotation(binder)
                t = arrow(parameter, t) if parameter and t else None
            function = s.Fix(name, t, function).at(_span(context))
        return s.Let(name, function, self.term(context.body))

    def If(self, context: Any) -> Expr:
        return s.If(self.term(context.condition), self.term(context.then), self.term(context.otherwise))

    def TypeLambda(self, context: Any) -> Expr:
        return s.TypeLambda(context.variable.text.removeprefix("'"), self.term(context.body))

    def Inject(self, context: Any) -> Expr:
        return s.Inject(int(context.side.text[1]), self.term(context.term))

    def Number(self, context: Any) -> Expr:
        value = read_integer(context.digits.text, _span(context))
        return s.Num(-value if context.sign else value)

    def Boolean(self, context: Any) -> Expr:
        return s.Bool(context.start.text.lower() == "true")

    def Variable(self, context: Any) -> Expr:
        return s.Var(context.start.text)

    def Nil(self, context: Any) -> Expr:
        return s.Nil(self._annotation(context))

    def Pair(self, context: Any) -> Expr:
        return s.Pair(self.term(context.first), self.term(context.second))

    def PairOrParenthesised(self, context: Any) -> Expr:
        return self.Pair(context) if context.second else self.term(context.first)

    def Projection(self, context: Any) -> Expr:
        if context.side.text not in ("1", "2"):
            raise ParseError(f"expected .1 or .2, found .{context.side.text[:40]}", _span(context))
        return (s.Fst if context.side.text == "1" else s.Snd)(self.term(context.term))

    def Unit(self, context: Any) -> Expr:
        self._require(context, self.language.refs or self.language.sums, "refs")
        return s.Unit()

    def Deref(self, context: Any) -> Expr:
        self._require(context, self.language.refs, "refs")
        return s.Deref(self.term(context.term))

    def Opaque(self, context: Any) -> Expr:
        if not self.answer:
            raise ParseError("<fun> and <ref> may stand in an answer, but not in a program", _span(context))
        return s.AnyFunction() if context.start.text == "<fun>" else s.Loc()

    # A course's own forms

    def Own(self, context: Any) -> Expr:
        name = context.form.text
        signature = next((form for form in self.language.forms if form.construct == name), None)
        if signature is None:
            raise ParseError(f"no form {name[:40]} is declared under `forms` in a notation", _span(context))
        if len(context.parts) != len(signature.parts):
            raise ParseError(f"{name} has {len(signature.parts)} parts, and not {len(context.parts)}", _span(context))
        fields: dict[str, Any] = {}
        for part, written in zip(signature.parts, context.parts, strict=True):
            if len(written.binders) != len(part.binds):
                shape = " ".join([*dict(part.binds), "=>", part.name]) if part.binds else part.name
                raise ParseError(f"this part of {name} is written `{shape}`", _span(written))
            for (binder, _), token in zip(part.binds, written.binders, strict=True):
                if fields.setdefault(binder, token.text) != token.text:
                    raise ParseError(f"{name} binds one name here and before, {fields[binder]}", _span(written))
            fields[part.name] = self._own_part(part, written)
        return s.Own.of(signature, fields)

    def _own_part(self, part: Part, context: Any) -> Expr | str | int:
        if context.term and not part.literal:
            return self.term(context.term)
        if context.quoted and part.literal == "TEXT":
            try:
                return str(json.loads(context.quoted.text, strict=False))
            except ValueError:
                raise ParseError('the escapes in a text are \\", \\\\, \\n and \\t', _span(context)) from None
        if context.digits and part.literal == "FLOAT":
            sign, fraction = "-" if context.sign else "", context.fraction.text if context.fraction else "0"
            return f"{sign}{context.digits.text}.{fraction}"
        if context.digits and not context.fraction:
            value = read_integer(context.digits.text, _span(context)) * (-1 if context.sign else 1)
            if part.literal == "INT":
                return value
            if not part.literal and (self.answer or not context.sign):
                return s.Num(value).at(_span(context))
        raise ParseError(f"expected {f'a literal of {part.literal}' if part.literal else 'a term'}", _span(context))

    # Nano's own terms

    def NanoApplication(self, context: Any) -> Expr:
        e = self.term(context.head)
        for argument in self._chain(context, context.arguments):
            e = s.App(e, self.term(argument)).at((context.head.start.start, argument.stop.stop + 1))
        return e

    def NanoNot(self, context: Any) -> Expr:
        return s.Not(self.NanoApplication(context))

    def Comparison(self, context: Any) -> Expr:
        if type(context.left) is type(context):
            raise ParseError("comparisons do not chain; add parentheses", (context.op.start, context.op.stop + 1))
        return self.Binary(context)

    def NanoLambda(self, context: Any) -> Expr:
        return self._abstract(context, self.term(context.body))

    def _abstract(self, context: Any, body: Expr) -> Expr:
        for name in reversed(self._chain(context, context.parameters)):
            body = s.Lambda(name.text, None, body).at(_span(context))
        return body

    def NanoLet(self, context: Any) -> Expr:
        name, bound = context.name.text, self._abstract(context, self.term(context.bound))
        if isinstance(bound, s.Lambda) and name in free_vars(bound):
            bound = s.Fix(name, None, bound).at(bound.span)
        return s.Let(name, bound, self.term(context.body))

    def NanoList(self, context: Any) -> Expr:
        e: Expr = s.Nil().at(_span(context))
        for element in reversed(self._chain(context, context.elements)):
            e = s.Cons(self.term(element), e).at((element.start.start, context.stop.stop + 1))
        return e.at(_span(context))

    # Types

    def InnerType(self, context: Any) -> Type:
        return self.type(context.term)

    def BaseType(self, context: Any) -> Type:
        return INT if context.start.text == "Int" else BOOL

    def TypeVariable(self, context: Any) -> Type:
        return TypeVar(context.start.text.removeprefix("'"))

    def AppliedType(self, context: Any) -> Type:
        return Con("Ref" if context.start.text == "Ref" else "List", (self.type(context.element),))

    def OwnType(self, context: Any) -> Type:
        name, count = context.name.text, len(context.arguments)
        if (declared := self.language.types.get(name, count)) != count:
            raise ParseError(f"{name} takes {declared} types, and not {count}", _span(context))
        return Con(name, tuple([self.type(argument) for argument in context.arguments]))

    def UnitType(self, context: Any) -> Type:
        self._require(context, self.language.refs or self.language.sums or "Unit" in self.language.types, "refs")
        return UNIT

    def VoidType(self, context: Any) -> Type:
        return VOID

    def BinaryType(self, context: Any) -> Type:
        return Con(context.op.text, (self.type(context.left), self.type(context.right)))

    def ForallType(self, context: Any) -> Type:
        names = [variable.text.removeprefix("'") for variable in self._chain(context, context.variables)]
        return forall(names, self.type(context.body))
