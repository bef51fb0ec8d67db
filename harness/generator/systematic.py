"""The small programs that ask each own form in turn, where random ones might pass a form or a corner of it by."""

import itertools
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from lampgrade.harness.cases.case import Answer
from lampgrade.harness.cases.own_types import is_data, plainest_makers
from lampgrade.harness.generator.builder import Builder
from lampgrade.harness.generator.holes import DeadEnd
from lampgrade.harness.generator.own_forms import LITERALS, integer_term
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.scope import Binding, Scope
from lampgrade.reference import Expr, Type, parse, subst
from lampgrade.reference import syntax as s
from lampgrade.reference.signatures import Part, Signature, own_types
from lampgrade.reference.types import BOOL, INT, Con, fits, ref_of, substitute

Ask = Callable[[Expr], Answer | None]

_ON_EDGES, _AT_ANOTHER_TYPE = 25, 5  # programs for one form
_TRIED_FOR_PRINTING = 4  # uses of one form
_INSIDE_OWN_FORMS = 12  # programs for one outer form
_SAMPLES = (1, 3, 3, 5, 7)  # the sizes of the terms that stand in for the edge values of a type that has none
_CELL = s.Var("r")

#: Places in the forms of λ+, where `h` stands, each with the type that it needs and the type that it gives.
_PLACES: list[tuple[str, Type | None, Type | None]] = [
    *[(text, INT, INT) for text in ("h + 3", "3 - h", "h * 3")],
    *[(text, INT, BOOL) for text in ("h < 3", "3 = h")],
    ("if h then 3 else 4", BOOL, INT),
    *[(text, INT, INT) for text in ("if true then h else 3", "if false then h else 3", "if true then 3 else h")],
    *[(text, None, None) for text in ("let u = h in u", "let u = 3 in h", "(lambda u. u) h", "(lambda u. h) 3")],
    *[(text, None, INT) for text in ("let u = h in 3", "(lambda u. 3) h", "let u = lambda w. h in 3")],
    *[(text, None, None) for text in ("h :: Nil", "{h, 3}", "{3, h}")],
]


class Program(NamedTuple):
    tree: Expr
    type: Type | None  # if it is known and right


class Change(NamedTuple):
    """`write` is a use of `form`. It and `read` both have the variable _CELL, which stands for `cell`."""

    form: Signature
    cell: Expr
    write: Expr
    read: Expr

    def around(self, e: Expr) -> Expr:
        return s.Let(_CELL.name, self.cell, s.Let("v", e, self.read))

    def shows(self, part: Part, ask: Ask) -> bool:
        """Whether it matters that the cell which is read is the one that was written, and not a copy."""
        same = ask(self.around(self.write))
        return bool(same and not same.error) and ask(self.around(_with(self.write, part, self.cell))) not in (
            None,
            same,
        )


def with_effect(uses: list[Program], ask: Ask) -> Program | None:
    """The first use of a form that fails or prints. Failure hangs on edge values; printing shows on the usual ones."""
    for at, use in enumerate(uses):
        answer = ask(use.tree)
        if answer and (answer.error or (at < _TRIED_FOR_PRINTING and _prints(use.tree, ask))):
            return use
    return None


def _prints(e: Expr, ask: Ask) -> bool:
    """Whether a closed term shows in the answer even where its value is not used."""
    zero = s.Num(0)
    for ignoring in (s.Let("u", e, zero), s.App(s.Lambda("u", None, zero), e)):
        if (answer := ask(ignoring)) is not None:
            return answer != ask(zero)
    return False


class Systematic:
    """The recipe is for `eval` or for a typing mode. Whoever asks these programs drops those that may not be asked."""

    def __init__(self, recipe: Recipe, dice: Randomness) -> None:
        self.recipe, self.dice = recipe, dice
        self._edges: dict[Type, list[Expr]] = {}
        self._alone: dict[Signature, list[Program]] = {}

    def programs(self, ask: Ask) -> Iterator[Program]:
        """Each form alone, on edge values; with an operand that fails or has an effect; and inside the other forms."""
        forms = self.recipe.forms
        effects = [effect for form in forms for effect in self._effects(form, ask)]
        usual = [each for form in forms for each in self.alone(form)[:1]]
        for form in forms:
            yield from self.alone(form)
            yield from self._with_effects(form, effects)
            yield from self._with_wrong_operands(form)
            yield from self._with_variables(form)
            yield from self._after_its_scope(form)
            nested = [each for part in form.terms for inner in usual for each in self._around(form, part, inner)]
            yield from self.dice.shuffled(nested)[:_INSIDE_OWN_FORMS]
        for inner in [*usual, *effects]:
            places = list(_in_lambda_plus(inner))
            allowed = [each for each in places if self.recipe.allows(each.tree)]
            yield from allowed if inner in effects else self.dice.shuffled(allowed)[:3]
        for change in {change.write: change for change in reversed(self.changes(ask))}.values():
            write = Program(change.write, _at_int(change.form, change.form.result))
            inside = [each for form in forms for each in self._with_effects(form, [write]) if each.type]
            yield from (Program(change.around(e), None) for e, _ in [write, *inside, *_in_lambda_plus(write)])

    def terms(self) -> Iterator[Expr]:
        """For a function that looks at a term and does not run it: each form alone, and with a name in each part.

        That name is free, or is one of the form's own, which the form may or may not bind in that part.
        """
        for form in self.recipe.forms:
            uses = [use for use, _ in self.alone(form)[:2]]
            yield from uses
            names = ["u", *(_binder(form, binder) for binder in form.binders)]
            for use, part, name in itertools.product(uses[:1], form.terms, names):
                if inner := self._holding(name, _at_int(form, part.type)):
                    yield _with(use, part, inner)
                    yield s.Let("u", s.Var("v"), _with(use, part, inner))

    def changes(self, ask: Ask) -> list[Change]:
        """For each form that changes an operand, as an assignment does, the forms that then give another answer."""
        forms, found = self.recipe.forms if self.recipe.mode == "eval" else [], list[Change]()
        takers = [(form, part, _at_int(form, part.type)) for form in forms for part in form.terms]
        takers = [taker for taker in takers if isinstance(taker[1].type, Con) and any(own_types(taker[2]))]
        for form, part, t in takers:
            reads: list[Expr] = [s.Deref(_CELL)] if t == ref_of(INT) and self.recipe.can("deref") else []
            reads += [
                _with(use, at, _CELL) for other, at, its in takers if its == t for use, _ in self.alone(other)[:1]
            ]
            for cell, read in itertools.product(self._edges_of(t)[:1], reads):
                uses = [use for use, _ in self.alone(form)[:2]]
                changes = (Change(form, cell, _with(use, part, _CELL), read) for use in uses)
                found += itertools.islice((change for change in changes if change.shows(part, ask)), 1)
        return found

    def alone(self, form: Signature) -> list[Program]:
        """The form on edge values, the most usual first. Its variables stand for Int, and then for other types."""
        if form not in self._alone:
            found = self._alone[form] = []
            for t in self._types() if form.variables else [INT]:
                types = dict.fromkeys(form.variables, t)
                most = (_ON_EDGES if t == INT else _AT_ANOTHER_TYPE) if self.recipe.mode == "eval" else 1
                uses = _earliest([self._fillings(form, part, types) for part in form.parts], most)
                found += [Program(_use(form, fields), substitute(types, form.result)) for fields in uses]
        return self._alone[form]

    def _types(self) -> list[Type]:
        shapes = Builder(self.dice, self.recipe).shapes
        compound = [Con(name, (INT,) * shapes.arities[name]) for _, name in shapes.constructors]
        types = [*(t for weight, t in shapes.bases if weight), *compound]
        return [t for t in types if is_data(t, self.recipe.language.forms)]

    def _fillings(self, form: Signature, part: Part, types: dict[str, Type]) -> list[Any]:
        if part.literal:
            return list(LITERALS[part.literal])
        t = substitute(types, part.type)
        if not part.binds:
            return self._edges_of(t)
        bound = [Binding(_binder(form, name), substitute(types, its)) for name, its in part.binds]
        if any(map(form.recursive_in, form.terms)):
            return self._in_recursion(form, part, types)
        variables = [binding.term for binding in bound if binding.type == t]
        return _distinct([*variables, *self._samples(t, bound)[1:], *self._edges_of(t)[:1]])

    def _in_recursion(self, form: Signature, part: Part, types: dict[str, Type]) -> list[Expr]:
        found = []
        for size in _SAMPLES:
            bindings = {name: Binding(_binder(form, name), substitute(types, t)) for name, t in form.binders.items()}
            with suppress(DeadEnd):
                builder = Builder(self.dice, replace(self.recipe, type=None))
                found.append(builder.part(form, part, substitute(types, part.type), bindings, Scope(), size))
        return _distinct(found)

    def _edges_of(self, t: Type) -> list[Expr]:
        if t not in self._edges:
            self._edges[t] = []  # for a form that takes the type that it makes
            numbers = [integer_term(int(n)) for n in LITERALS["INT"]] if t == INT else []
            truths: list[Expr] = [s.Bool(True), s.Bool(False)] if t == BOOL else []
            made = []
            for form in plainest_makers(self.recipe.forms).get(t.name, ()) if isinstance(t, Con) else ():
                if (types := _instance(form, form.result, t)) is not None:
                    fillings = [self._fillings(form, part, types) for part in form.parts]
                    made.append([_use(form, fields) for fields in _earliest(fillings, len(_SAMPLES))])
            in_turn = [e for row in itertools.zip_longest(*made) for e in row if e]
            is_ref = isinstance(t, Con) and t.name == "Ref" and "references" in self.recipe.constructs
            contents = self._edges_of(t.args[0])[:3] if isinstance(t, Con) and is_ref else []
            fixed = list(filter(self.recipe.allows, [*numbers, *truths, *in_turn, *map(s.Ref, contents)]))
            self._edges[t] = fixed or sorted(self._samples(t, []), key=lambda e: abs(e.size() - 5))
        return self._edges[t]

    def _samples(self, t: Type, bound: list[Binding]) -> list[Expr]:
        scope, found = Scope(), []
        for binding in bound:
            scope = scope.bind(binding)
        for size in _SAMPLES * (1 if bound else 2):
            with suppress(DeadEnd):
                builder = Builder(self.dice, replace(self.recipe, type=None))
                found.append(builder.term(t, scope, size) if bound else builder.introduce(t, scope, size))
        return _distinct(found)

    def _effects(self, form: Signature, ask: Ask) -> list[Program]:
        """A use of the form that fails or prints, if there is one."""
        uses = self.alone(form) if self.recipe.mode == "eval" else []
        return [use] if (use := with_effect(uses, ask)) else []

    def _with_effects(self, form: Signature, effects: list[Program]) -> Iterator[Program]:
        """Whether a part is run may depend on the others, as it does for `&&`, so they take several values."""
        unbound = [Program(s.Var("unbound"), None)] if self.recipe.open and self.recipe.can_fail else []
        for use, t in self.alone(form)[:3]:
            for part, (effect, its) in itertools.product(form.terms, [*effects, *unbound]):
                usual = getattr(use, s.field_of(part.name))
                fitting = its is None or _may_have(effect, its, _at_int(form, part.type))
                yield Program(_with(use, part, effect if fitting else s.Let("u", effect, usual)), its and t)

    def _with_wrong_operands(self, form: Signature) -> Iterator[Program]:
        """Each part with a value of another type, and then all of them."""
        for use, _ in self.alone(form)[:1] if self.recipe.can_fail else ():
            all_wrong = use
            for part in form.terms:
                others = [t for t in self._types() if t != _at_int(form, part.type)]
                for at, wrong in enumerate(e for t in others[:2] for e in self._edges_of(t)[:1]):
                    yield Program(_with(use, part, wrong), None)
                    all_wrong = all_wrong if at else _with(all_wrong, part, wrong)
            yield Program(all_wrong, None)

    def _with_variables(self, form: Signature) -> Iterator[Program]:
        """Each part comes from a variable. It has the name of a binder too, which must hide it only where it binds."""
        if form.is_statement:
            yield from self._under_a_statement(form)
            return
        for use, t in self.alone(form)[:1]:
            for part in form.terms:
                for outer in self._edges_of(_at_int(form, part.type))[1:2] or self._edges_of(_at_int(form, part.type)):
                    for name in ["u", *(_binder(form, binder) for binder in form.binders)]:
                        yield Program(s.Let(name, outer, _with(use, part, s.Var(name))), t)

    def _after_its_scope(self, form: Signature) -> Iterator[Program]:
        """A name that the form binds has its outer meaning again afterwards, whichever operand is run first."""
        for (use, _), binder in itertools.product(() if form.is_statement else self.alone(form)[:2], form.binders):
            x, ignored = s.Var(_binder(form, binder)), s.Let("u", use, s.Num(0))
            for body in (s.Let("u", use, x), s.BinOp("+", ignored, x), s.BinOp("-", x, ignored)):
                yield Program(s.Let(x.name, s.Num(9), body), INT)

    def _under_a_statement(self, form: Signature) -> Iterator[Program]:
        """No `let` can stand round a statement, so one that binds an integer does. Each part then uses that name."""
        uses = [(other, use) for other in self.recipe.forms for use, t in self.alone(other)[:1] if t == form.result]
        places = [(other, use, part) for other, use in uses for part in other.terms]
        binders = [
            (use, part)
            for other, use, part in places
            if part.type == form.result and part.binds and [_at_int(other, t) for t in other.binders.values()] == [INT]
        ]
        names = ["u", *(_binder(form, binder) for binder in form.binders)]
        for (use, t), (outer, body), name in itertools.product(self.alone(form)[:1], binders[:1], names):
            renamed = outer.but(**{s.field_of(body.binds[0][0]): name})
            for part in form.terms:
                wanted = _at_int(form, part.type)
                if wanted in (INT, form.result) and (inner := self._holding(name, wanted)):
                    yield Program(_with(renamed, body, _with(use, part, inner)), t)

    def _holding(self, name: str, t: Type) -> Expr | None:
        """A variable; or, where a statement must stand, the first statement that has the variable as an integer."""
        statements = [form for form in self.recipe.forms if form.is_statement and form.result == t]
        places = ((form, use, part) for form in statements for use, _ in self.alone(form)[:1] for part in form.terms)
        takers = (_with(use, part, s.Var(name)) for form, use, part in places if _at_int(form, part.type) == INT)
        return next(takers, None) if statements else s.Var(name)

    def _around(self, form: Signature, part: Part, inner: Program) -> Iterator[Program]:
        if inner.type is not None and (types := _instance(form, part.type, inner.type)) is not None:
            for fields in _earliest([self._fillings(form, each, types) for each in form.parts], 1):
                yield Program(_with(_use(form, fields), part, inner.tree), substitute(types, form.result))


def _in_lambda_plus(inner: Program) -> Iterator[Program]:
    for text, needs, gives in _PLACES:
        if needs is None or (inner.type and _may_have(inner.tree, inner.type, needs)):
            yield Program(subst(parse(text), "h", inner.tree), gives)


def _may_have(e: Expr, its: Type, t: Type) -> bool:
    """Whether a use of a form, which was built for one type, can stand for another."""
    return its == t or (isinstance(e, s.Own) and e.signature.never_returns)


def _instance(form: Signature, pattern: Type, t: Type) -> dict[str, Type] | None:
    """The types of the form's variables at which one of its own types is `t`. Those that are left free are Int."""
    found: dict[str, Type] = {}
    if not fits(pattern, t, form.variables, found):
        return None
    return {**dict.fromkeys(form.variables, INT), **found}


def _at_int(form: Signature, t: Type) -> Type:
    return substitute(dict.fromkeys(form.variables, INT), t)


def _binder(form: Signature, name: str) -> str:
    """A name that is neither a keyword nor one that these programs use for something else."""
    at = list(form.binders).index(name)
    return "xyzabcde"[at] if at < 8 else f"x{at}"


def _use(form: Signature, parts: Iterable[Any]) -> Expr:
    binders = {name: _binder(form, name) for name in form.binders}
    return s.Own.of(form, {**binders, **{part.name: e for part, e in zip(form.parts, parts, strict=True)}})


def _with(use: Expr, part: Part, e: Expr) -> Expr:
    return use.but(**{s.field_of(part.name): e})


def _distinct(terms: list[Expr]) -> list[Expr]:
    return list(dict.fromkeys(terms))


def _earliest(choices: list[list[Any]], most: int) -> list[list[Any]]:
    """Ways to take one of each list. The first differs from part to part, and the next change one part each."""
    ways: dict[tuple[int, ...], None] = {}
    if all(choices):
        first = tuple(at % len(each) for at, each in enumerate(choices))
        others = [(*first[:at], (first[at] + 1) % len(each), *first[at + 1 :]) for at, each in enumerate(choices)]
        ways = dict.fromkeys([first, *others])
    for reach in range(1, max(map(len, choices), default=0) + 1):
        places = itertools.product(*[range(min(reach, len(each))) for each in choices])
        ways |= dict.fromkeys(itertools.islice(places, 4 * most))
    return [[each[at] for each, at in zip(choices, way, strict=True)] for way in itertools.islice(ways, most)]
