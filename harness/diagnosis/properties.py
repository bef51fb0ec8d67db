"""Explains a failure by a property that every right implementation has, whatever the shape of its code.

Each function here is one experiment. It asks variants of a failing program, and gives an Explanation only if their
answers show that the property is broken.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from enum import Enum
from itertools import combinations, count
from typing import NamedTuple

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.diagnosis.observation import INFERENCE, Observation, Symptom, compared_types, instance
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.diagnosis.traits import LEAVES, PLAIN, UNBOUND, Fact, Trait, forms, is_equations, tree_of
from lampgrade.harness.generator.places import Position, places, type_parts
from lampgrade.harness.shrinking.smaller_terms import NAMES, names_in
from lampgrade.reference import Expr, ProgramError, Type, free_variables, subst
from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended
from lampgrade.reference.checker import Checker
from lampgrade.reference.types import INT, Con, TypeVar, arrow, free_type_vars, letters

_X = s.Var("x")
_ATOMS = (s.Num(0), s.Bool(True), s.Nil())
_CIRCULAR, _BINDS = Trait(Fact.SOLVES, "U-Occurs"), Trait(Fact.SOLVES, "U-Var")


class Property(Enum):
    """The values are stored with findings."""

    CLOSURE = "closure"
    SCOPE = "scope"
    RECURSION = "recursion"
    SKIPPING = "skipping"
    ORDER = "order"
    EQUALITY = "type-equality"
    OCCURS = "occurs-check"
    SOLUTION = "lost-solution"
    FRESHNESS = "fresh-variables"
    GENERALISATION = "generalisation"


class Explanation(NamedTuple):
    broken: Property
    controls: tuple[Observation, ...] = ()  # the variants whose answers show it
    form: str = ""  # where each form is apt to break the property by itself


def explain(seen: Observation, prober: Prober) -> Explanation | None:
    mode = seen.question.mode
    readable = is_equations(seen.question) or tree_of(seen.question)
    if seen.symptom is Symptom.UNWRITTEN or mode not in _EXPERIMENTS or not readable:
        return None
    renamed = None if mode == "unify" else _asked(seen, _with_distinct_names(seen.question), prober)
    if renamed and not _has_same_answer(renamed, seen):  # in this course, names matter
        return None
    if renamed and renamed.passed:
        return Explanation(Property.SCOPE, (renamed,))
    if seen.symptom is Symptom.ENDLESS:  # each further variant may cost a wait
        return _occurs(seen, prober)
    of_names = (_caller, _recursion)  # they add a binding, which no other of the same name may hide
    results = (each(renamed or seen if each in of_names else seen, prober) for each in _EXPERIMENTS[mode])
    return next(filter(None, results), None)


# Names: two programs that differ only in the name of a bound variable have one answer.


def _with_distinct_names(question: Question) -> Expr:
    """The same program, in which no two binders share a name, and none has the name of a free variable."""
    used = {*free_variables(question.tree), *dict(question.env), question.var, *question.language.primitives}
    used |= free_variables(question.replacement_tree) if question.replacement else set()
    fresh = _fresh_names(question)

    def apart(e: Expr) -> Expr:
        recursive = isinstance(e, s.Let) and isinstance(e.bound, s.Fix) and e.bound.name == e.name
        for field, binders in e.scopes.items():
            for binder in reversed(binders):
                if (name := getattr(e, binder)) in used and (new := next(fresh)):
                    e = e.but(**{binder: new, field: subst(getattr(e, field), name, s.Var(new))})
                used.add(name)
        if recursive and isinstance(e, s.Let) and isinstance(e.bound, s.Fix):  # its two binders are written as one
            inner = subst(e.bound.body, e.bound.name, s.Var(e.name))
            return e.but(bound=e.bound.but(name=e.name, body=apart(inner)), body=apart(e.body))
        return e.but(**{field: apart(getattr(e, field)) for field in e.scopes})

    return apart(question.tree)


def _caller(seen: Observation, prober: Prober) -> Explanation | None:
    """A function sees a name that is bound only where it is called."""
    fresh = _fresh_names(seen.question)
    function, spare = next(fresh), next(fresh)
    for place in places(seen.question.tree):
        if isinstance(call := place.term, s.App):

            def called(name: str, value: Expr, place: Position = place, call: s.App = call) -> Expr:
                inner = s.Let(name, value, s.App(s.Var(function), call.argument))
                return place.filled(s.Let(function, call.function, inner))

            names = [name for name in _captured_names(seen.question) if name not in free_variables(call.argument)]
            if pair := _told_apart(seen, called, names, spare, prober):
                return Explanation(Property.CLOSURE, pair)
    return None


def _recursion(seen: Observation, prober: Prober) -> Explanation | None:
    """Within a recursive function, its name stands for whatever had that name outside."""
    tree = seen.question.tree
    names = [e.name for e in tree.walk() if isinstance(e, s.Fix) and e.name not in free_variables(tree)]
    spare = next(_fresh_names(seen.question))
    pair = _told_apart(seen, lambda name, value: s.Let(name, value, tree), names, spare, prober)
    return Explanation(Property.RECURSION, pair) if pair else None


def _told_apart(
    seen: Observation, binding: Callable[[str, Expr], Expr], names: list[str], spare: str, prober: Prober
) -> tuple[Observation, Observation] | None:
    """Two programs with an unused binding. Named `spare`, it changes nothing; under another name, it does."""
    annotation = INT if seen.question.mode == "check" else None
    for value in (s.Num(7), s.Lambda(spare, annotation, s.Num(7))) if names else ():
        control = _asked(seen, binding(spare, value), prober)
        if not control or _response(control) != _response(seen):
            return None
        for name in names:
            other = _asked(seen, binding(name, value), prober)
            answered = other and _has_same_answer(other, control) and isinstance(other.reply.answer, Answer)
            if other and answered and other.reply.answer != control.reply.answer:
                return control, other
    return None


# Evaluation: what is run, and in which order.


def _skipping(seen: Observation, prober: Prober) -> Explanation | None:
    """The right answer does not depend on a faulty part, and it passes once that part is harmless."""
    if seen.rejection or seen.symptom not in (Symptom.REFUSAL, Symptom.CRASH):
        return None
    for place in places(seen.question.tree)[1:]:
        assert place.parent
        closed = free_variables(place.term).isdisjoint(place.names)
        alone = _asked(seen, place.term, prober) if closed else None
        for atom in _ATOMS if alone and alone.rejection and not isinstance(place.parent.term, s.Lambda) else ():
            other = _asked(seen, place.filled(atom), prober)
            if other and other.passed and _has_same_answer(other, seen):
                return Explanation(Property.SKIPPING, (other,), place.parent.term.form)
    return None


def _order(seen: Observation, prober: Prober) -> Explanation | None:
    """Its answer is the right one for two parts that `let` runs in the other order, and it gets `let` right."""
    given, fresh = seen.reply.answer, _fresh_names(seen.question)
    names = next(fresh), next(fresh)
    for place in places(seen.question.tree) if isinstance(given, Answer) else ():
        e = place.term
        for fields in combinations([field for field in e.scopes if not e.scopes[field]], 2):
            first, second = ((name, getattr(e, field)) for name, field in zip(names, fields, strict=True))
            rest = e.but(**{field: s.Var(name) for name, field in zip(names, fields, strict=True)})
            backwards = prober.case(seen.question.with_tree(place.filled(s.Let(*second, s.Let(*first, rest)))))
            if backwards and isinstance(given, Answer) and not given.error and judge(backwards, given)[0] == "pass":
                forwards = _asked(seen, place.filled(s.Let(*first, s.Let(*second, rest))), prober)
                if forwards and forwards.passed and _has_same_answer(forwards, seen):
                    return Explanation(Property.ORDER, (forwards,), e.form)
    return None


# Types: what is solved stays solved, and what is unrelated stays apart.


def _equality(seen: Observation, prober: Prober) -> Explanation | None:
    """Two types differ, and other rules that are made to compare the same two miss it as well."""
    if seen.symptom is not Symptom.LENIENT:
        return None
    checker = amended(_Comparing, seen.question.language)(seen.question.language)
    with suppress(ProgramError):
        checker.check(seen.question.tree, seen.question.env_types)
    if checker.differing is None:
        return None
    one, other = checker.differing
    uses = [s.Annot(_X, one), s.Fix("y", one, _X), s.App(s.Lambda("y", one, s.Num(0)), _X)]
    asked = [each for use in uses if (each := _asked(seen, s.Lambda("x", other, use), prober))]
    missed = len(asked) > 1 and all(each.symptom is Symptom.LENIENT for each in asked)
    return Explanation(Property.EQUALITY) if missed else None


class _Comparing(Checker):
    differing: tuple[Type, Type] | None = None

    def same(self, t1: Type, t2: Type) -> bool:
        same = super().same(t1, t2)
        self.differing = self.differing if same else (t1, t2)
        return same


def _occurs(seen: Observation, prober: Prober) -> Explanation | None:
    """The right answer comes from the occurs check, and it fails the simplest such question too."""
    if _CIRCULAR not in seen.traits or seen.symptom not in (Symptom.LENIENT, Symptom.ENDLESS):
        return None
    if seen.question.mode == "unify":
        simplest = prober.ask(Question.to_unify([(TypeVar("a"), arrow(TypeVar("a"), INT))], seen.question.language))
    else:
        simplest = _asked(seen, s.Lambda("x", None, s.App(_X, _X)), prober)
    return Explanation(Property.OCCURS) if simplest and not simplest.passed else None


def _solution_in_equations(seen: Observation, prober: Prober) -> Explanation | None:
    """It fails only because a variable stands in two places: with a new variable in each place, it passes."""
    if Trait(Fact.RECALLS) not in seen.traits or seen.symptom is Symptom.CRASH:
        return None
    names = letters()

    def linear(t: Type) -> Type:
        return Con(t.name, tuple(map(linear, t.args))) if isinstance(t, Con) else TypeVar(next(names))

    pairs = [(linear(left), linear(right)) for left, right in seen.question.constraints]
    other = prober.ask(Question.to_unify(pairs, seen.question.language))
    return Explanation(Property.SOLUTION, (other,)) if other and other.passed else None


def _solution_in_program(seen: Observation, prober: Prober) -> Explanation | None:
    """It accepts too much of a program that needs solving, yet in these forms it sees every conflict of constants."""
    if seen.symptom is not Symptom.LENIENT or _CIRCULAR in seen.traits:
        return None
    tree, own = seen.question.tree, forms(seen.question)
    generalises = any(isinstance(e, s.Let) and e.name in free_variables(e.body) for e in tree.walk())
    if _BINDS not in seen.traits and (generalises or "let" not in own):  # a recursive `let` solves an equation
        return None
    needed = [_IDENTITY, _LET_OF_PARAMETER] if generalises else [_IDENTITY]
    if not all(_passes(seen, e, prober) for e in needed):  # these need no solving
        return None
    constants = [
        place.filled(subst(place.term.body, place.term.name, atom))
        for place in places(tree)
        if isinstance(place.term, s.Lambda) and place.field != "function"
        for atom in _ATOMS[:2]
    ]
    conflicts = [other for e in constants if (other := _asked(seen, e, prober)) and other.rejection and other.passed]
    missed = [each for each in prober.evidence.failures(seen.question.mode) if each.symptom is Symptom.LENIENT]
    if any(
        each.rejection and forms(each.question) - LEAVES <= own - {"lambda_", "let"}
        for each in missed
        if UNBOUND not in each.traits
    ):
        return None
    # Any other form may just have been given too general a type.
    return Explanation(Property.SOLUTION, tuple(conflicts[:1])) if conflicts or own <= PLAIN else None


def _generalisation(seen: Observation, prober: Prober) -> Explanation | None:
    """A plain `let` works, and it passes once a `let` with type variables is written out at each use."""
    if seen.question.mode != "infer" or not _passes(seen, s.Let("x", s.Num(0), _X), prober):
        return None
    for place in places(seen.question.tree):
        if isinstance(e := place.term, s.Let) and e.name in free_variables(e.body):
            other = _asked(seen, place.filled(subst(e.body, e.name, e.bound)), prober)
            variable = any(isinstance(part, s.Var | s.Lambda | s.Nil) for part in e.bound.walk())
            if variable and other and other.passed and _has_same_answer(other, seen):
                return Explanation(Property.GENERALISATION, (other,))
    return None


def _freshness(seen: Observation, prober: Prober) -> Explanation | None:
    """Its type is the right one, but for one variable that stands in two places which are unrelated."""
    types = compared_types(seen.case, seen.reply)
    mapping = instance(*types) if types else None
    names = [name for t in (mapping or {}).values() for name in free_type_vars(t)]
    variables = all(isinstance(part, TypeVar) for t in (mapping or {}).values() for part in type_parts(t))
    return Explanation(Property.FRESHNESS) if variables and len(set(names)) < len(names) else None


_IDENTITY = s.Lambda("x", None, _X)
_LET_OF_PARAMETER = s.Lambda("x", None, s.Let("y", _X, s.Var("y")))
_OF_INFERENCE = (_recursion, _occurs, _solution_in_program, _generalisation, _freshness)
_EXPERIMENTS: dict[str, tuple[Callable[[Observation, Prober], Explanation | None], ...]] = {
    "eval": (_caller, _recursion, _skipping, _order),
    "check": (_recursion, _equality),
    "subst": (),
    "free-vars": (),
    "unify": (_occurs, _solution_in_equations),
    **dict.fromkeys(INFERENCE, _OF_INFERENCE),
}


def _asked(seen: Observation, tree: Expr, prober: Prober) -> Observation | None:
    return prober.ask(seen.question.with_tree(tree))


def _passes(seen: Observation, tree: Expr, prober: Prober) -> bool:
    other = _asked(seen, tree, prober)
    return other is not None and other.passed


def _has_same_answer(one: Observation, other: Observation) -> bool:
    """Whether the right answers are the same. Under a course's own rules, a variant may have another."""
    return judge(other.case, one.case.expected)[0] == "pass"


def _response(seen: Observation) -> object:
    return seen.reply.answer if isinstance(seen.reply.answer, Answer) else (seen.symptom, seen.complaint)


def _captured_names(question: Question) -> list[str]:
    """Those that a function uses from outside itself."""
    names = {name for e in question.tree.walk() if isinstance(e, s.Lambda) for name in free_variables(e)}
    return sorted(names.difference(question.language.primitives))


def _fresh_names(question: Question) -> Iterator[str]:
    taken = {*names_in(question.tree), *dict(question.env), question.var, *question.replacement}
    return (name for number in count() for letter in NAMES if (name := f"{letter}{number or ''}") not in taken)
