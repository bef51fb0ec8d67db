"""Terms that are a step simpler than a given one, the boldest steps first."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice, permutations, product
from typing import Any

from lampgrade import reference
from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.own_types import plainest_makers
from lampgrade.harness.generator.gradable_rules import Ungradable, Wary
from lampgrade.harness.generator.own_forms import LITERALS
from lampgrade.harness.generator.places import Position, places
from lampgrade.harness.shrinking.smaller_types import simpler_parts, smaller_types
from lampgrade.reference import Language, ProgramError
from lampgrade.reference import syntax as s
from lampgrade.reference.checker import Checker
from lampgrade.reference.inferencer import Inferencer
from lampgrade.reference.signatures import Signature
from lampgrade.reference.stack import deep
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import INT, Con, Forall, Type, fits, substitute

NAMES = "xyzuvwabcdefgh"
_SMALL = 16  # nodes of a term in which two places are changed at once


class SmallerTerms:
    def __init__(self, question: Question, tree: Expr) -> None:
        self.question, self.language, self.tree = question, question.language, tree
        self.checked = question.mode == "check"
        self.places = places(tree)
        own = [_plain_use(form, []) for form in self.language.forms if not form.terms]
        self.atoms = [s.Num(0), s.Num(1), s.Bool(True), s.Bool(False), *own, s.Nil(INT if self.checked else None)]

    def __iter__(self) -> Iterator[Expr]:
        yield from self.atoms
        yield from sorted([place.term for place in self.places[1:]], key=Expr.size)
        types = _types(self.question, self.tree)
        for place in self.places:
            for e in self._instead(place, types):
                yield place.filled(e)
        yield from self._annotations()
        if len(self.places) <= _SMALL:
            yield from self._together(types)
            yield from self._regrouped()

    def _instead(self, place: Position, types: dict[int, Type]) -> Iterator[Expr]:
        e = place.term
        yield from e.children()
        if id(e) in types and (plainest := self._plainest(types[id(e)])):
            yield plainest
        yield from self.atoms
        yield from map(s.Var, [*islice(dict.fromkeys(reversed(place.names)), 4), self.question.var or "x"])
        yield from self._reduced(e, types)
        yield from [below.term for below in places(e)[1:_SMALL]]
        if e.scopes:
            annotation = INT if self.checked else None
            yield from [s.Lambda("x", annotation, body) for body in (s.Var("x"), s.Num(0))]
            yield s.Cons(s.Num(0), self.atoms[-1])
            yield from [] if self.language.dialect == "nano" else [s.Pair(s.Num(0), s.Num(0))]
        if isinstance(e, s.Num):
            yield from [s.Num(n) for n in (2, *[e.value - (e.value >> bits) for bits in range(1, 31)])]
        yield from self._kept_equal(e)
        if isinstance(e, s.Own):
            yield from _with_plainer_literals(e)
        if isinstance(e, s.BinOp):
            yield e.but(op="+" if e.form in ("arith", "divide") else "<")
        for first, second in zip(e.scopes, list(e.scopes)[1:], strict=False):
            yield e.but(**{first: getattr(e, second), second: getattr(e, first)})

    def _kept_equal(self, e: Expr) -> Iterator[Expr]:
        """`70 + 6 = 76` may fail only while its sides are equal, so a step on one side takes the other along."""
        for field, other in permutations(e.scopes, 2) if len(e.scopes) == 2 else ():
            term, number = getattr(e, field), getattr(e, other)
            if term.form == "arith" and number.size() <= 3 and _value(term, self.language) == number:
                steps = [
                    place.filled(new) for place in places(term) for new in (*place.term.children(), *self.atoms[:2])
                ]
                values = [(step, _value(step, self.language)) for step in steps]
                yield from [e.but(**{field: step, other: value}) for step, value in values if value]

    def _reduced(self, e: Expr, types: dict[int, Type]) -> Iterator[Expr]:
        """What `e` computes to, in one step or in all; and each of its bodies, freed of its binders."""
        match e:
            case s.Let(name, bound, body) | s.App(s.Lambda(name, _, body), bound):
                yield reference.subst(body, name, bound)
                yield s.Let(name, bound, body)
                yield s.Lambda(name, types.get(id(bound), INT) if self.checked else None, body)
            case s.Match(s.Cons(first, rest), _, head, tail, body):
                yield reference.subst(reference.subst(body, head, first), tail, rest)
            case s.App(s.Let(name, bound, body), argument):
                yield s.Let(name, bound, s.App(body, argument))
        for field in e.scopes:
            body, names = getattr(e, field), e.bound_in(field)
            for atom in self.atoms if names else ():
                yield _closed(body, names, atom)
            for name in names:
                yield s.Lambda(name, INT if self.checked else None, body)
        if (
            (self.question.mode == "eval" or self.question.function)
            and e.scopes
            and (value := _value(e, self.language))
        ):
            yield value

    def _plainest(self, t: Type) -> Expr | None:
        if isinstance(t, Forall):
            body = self._plainest(t.body)
            return body and s.TypeLambda(t.name, body)
        if not isinstance(t, Con) or t.size > 20:
            return None
        annotation, parts = t.args[0] if t.args and self.checked else None, [self._plainest(arg) for arg in t.args]
        match t.name, parts:
            case "List", _:
                return s.Nil(annotation)
            case "->", [_, result]:
                return s.Lambda("x", annotation, result or s.Var("x"))
            case "*", [first, second]:
                return s.Pair(first or s.Num(0), second or s.Num(0))
            case "+", [first, second]:
                e = s.Inject(1, first) if first else s.Inject(2, second or s.Num(0))
                return s.Annot(e, t) if self.checked else e
            case "Ref", [content]:
                return s.Ref(content or s.Num(0))
        for form in plainest_makers(self.language.forms).get(t.name, ()):
            types: dict[str, Type] = {}
            if fits(form.result, t, form.variables, types):
                inside = [self._plainest(substitute(types, part.type)) or s.Num(0) for part in form.terms]
                return _plain_use(form, inside)
        return {"Int": s.Num(0), "Bool": s.Bool(True), "Unit": s.Unit()}.get(t.name)

    def _annotations(self) -> Iterator[Expr]:
        annotated = [(place, t) for place in self.places if (t := getattr(place.term, "annotation", None))]
        for change in simpler_parts([t for _, t in annotated]):
            yield _retyped(self.tree, change)
        for place, t in annotated:
            if not isinstance(place.term, s.Annot | s.TypeApp):
                yield place.filled(place.term.but(annotation=None))
            for smaller in smaller_types(t):
                yield place.filled(place.term.but(annotation=smaller))

    def _together(self, types: dict[int, Type]) -> Iterator[Expr]:
        """Changes that keep a failure only if they are made at once."""
        zero = s.Num(0)
        for place in self.places:
            e = place.term
            for part in [zero, *e.children()] if e.scopes else ():  # a plainer form may ask the same of a part
                forms = [s.BinOp("+", part, zero), s.BinOp("+", zero, part), s.App(part, zero)]
                yield from map(place.filled, forms)
            if place.names:
                yield from [_closed(e, list(place.names), atom) for atom in self.atoms]
                closed = e
                for use in [use for use in e.walk() if isinstance(use, s.Var) and id(use) in types]:
                    closed = reference.subst(closed, use.name, self._plainest(types[id(use)]) or use)
                yield closed
                yield s.Lambda(place.names[-1], INT if self.checked else None, e)
            if len(e.scopes) > 1:
                options = [[*self.atoms[:3], self.atoms[-1], *map(s.Var, e.bound_in(field))] for field in e.scopes]
                for atoms in product(*options):
                    plain = e.but(**dict(zip(e.scopes, atoms, strict=True)))
                    yield from (plain, place.filled(plain))

    def _regrouped(self) -> Iterator[Expr]:
        """Two parts that fail only together, with what stood between them taken away."""
        for place in self.places:
            parts = [e for e in list(place.term.walk())[1:] if not isinstance(e, s.Num | s.Bool | s.Nil)]
            for index, a in enumerate(parts):
                yield place.filled(s.App(a, a))
                inside = {id(e) for e in a.walk()}
                for b in [b for b in parts[index:] if id(b) not in inside]:
                    both = s.Let("w", a, b) if self.language.dialect == "nano" else s.Pair(a, b)
                    yield from map(place.filled, (s.BinOp("+", a, b), both))


def _plain_use(form: Signature, terms: list[Expr]) -> Expr:
    fields: dict[str, object] = {name: NAMES[at % len(NAMES)] for at, name in enumerate(form.binders)}
    fields |= {part.name: LITERALS[part.literal][0] for part in form.parts if part.literal}
    return s.Own.of(form, {**fields, **{part.name: e for part, e in zip(form.terms, terms, strict=True)}})


def _with_plainer_literals(e: s.Own) -> Iterator[Expr]:
    for part in e.signature.parts:
        yield from [e.but(**{s.field_of(part.name): literal}) for literal in LITERALS.get(part.literal, ())]


def renamed(e: Expr, names: dict[str, str]) -> Expr:
    """Every use and binder of a name changes alike, so what shadowed still shadows."""
    fields = ["name"] if isinstance(e, s.Var) else [field for binders in e.scopes.values() for field in binders]
    changes: dict[str, object] = {field: names.get(getattr(e, field), getattr(e, field)) for field in fields}
    return e.but(**changes, **{field: renamed(getattr(e, field), names) for field in e.scopes})


def unshared(e: Expr) -> Expr:
    """A copy in which no node stands in two places. What goes by a node's identity then depends on the text alone."""
    return e.but(**{field: unshared(getattr(e, field)) for field in e.scopes})


def names_in(e: Expr) -> list[str]:
    return [
        name
        for part in e.walk()
        for name in (
            [part.name] if isinstance(part, s.Var) else [n for f in part.scopes for n in part.bound_in(f)[::-1]]
        )
    ]


def _closed(e: Expr, names: list[str], atom: Expr) -> Expr:
    for name in names:
        e = reference.subst(e, name, atom)
    return e


def _retyped(e: Expr, change: Callable[[Type], Type]) -> Expr:
    changes: dict[str, object] = {field: _retyped(getattr(e, field), change) for field in e.scopes}
    if annotation := getattr(e, "annotation", None):
        changes["annotation"] = change(annotation)
    return e.but(**changes)


@deep
def _value(e: Expr, language: Language) -> Expr | None:
    with suppress(Ungradable, ProgramError):
        value = Wary(language).value(e)
        if isinstance(value, s.Num) and value.value < 0:
            return s.BinOp("-", s.Num(0), s.Num(-value.value))
        return value if value and len([*islice(value.walk(), 200)]) < 200 else None
    return None


@deep
def _types(question: Question, tree: Expr) -> dict[int, Type]:
    """The type of each subterm, by its id, as far as typing gets."""
    types: dict[int, Type] = {}
    checks = question.mode == "check" or question.language.systemf
    typer: Any = (Checker if checks else Inferencer)(question.language)
    type_of = typer.type_of

    def recorded(env: object, e: Expr) -> Type:
        types[id(e)] = type_of(env, e)
        return types[id(e)]

    typer.type_of = recorded
    with suppress(ProgramError):
        (typer.check if checks else typer.infer)(tree, question.env_types)
    with suppress(ProgramError):
        return types if checks else {key: typer.unifier.resolve(t) for key, t in types.items()}
    return {}
