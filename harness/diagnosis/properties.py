"""Explains a failure by a property that every right implementation has, whatever the shape of its code.

Each function here is one experiment. It asks variants of a failing program, and gives an Explanation only if their
answers show that the property is broken.
"""

from collections.abc import Callable, Iterator
from itertools import combinations, count

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.diagnosis.explanation import ATOMS, Explanation, Property, has_same_answer, variant
from lampgrade.harness.diagnosis.observation import INFERENCE, Observation, Symptom
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.diagnosis.traits import is_equations, main_form, tree_of
from lampgrade.harness.diagnosis.type_experiments import (
    equality,
    freshness,
    generalisation,
    occurs,
    solution_in_equations,
    solution_in_program,
)
from lampgrade.harness.generator.places import Position, places
from lampgrade.harness.shrinking.smaller_terms import NAMES, names_in
from lampgrade.reference import Expr, free_variables, subst
from lampgrade.reference import syntax as s
from lampgrade.reference.types import INT


def explain(seen: Observation, prober: Prober) -> Explanation | None:
    mode = seen.question.mode
    readable = is_equations(seen.question) or tree_of(seen.question)
    if seen.symptom is Symptom.UNWRITTEN or mode not in _EXPERIMENTS or not readable:
        return None
    renamed = None if mode == "unify" else variant(seen, _with_distinct_names(seen.question), prober)
    if renamed and not has_same_answer(renamed, seen):  # in this course, names matter
        return None
    if renamed and renamed.passed:
        return Explanation(Property.SCOPE, (renamed,))
    if seen.symptom is Symptom.ENDLESS:  # each further variant may cost a wait
        return occurs(seen, prober)
    of_names = (_caller, _recursion, _binder)  # they add a binding, which no other of the same name may hide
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
    pair = _with_outer_binding(seen, [e.name for e in seen.question.tree.walk() if isinstance(e, s.Fix)], prober)
    return Explanation(Property.RECURSION, pair) if pair else None


def _binder(seen: Observation, prober: Prober) -> Explanation | None:
    """So does a parameter or the name of a `let`. Where the program is about another form, its rule says more."""
    names = [e.name for e in seen.question.tree.walk() if isinstance(e, s.Let | s.Lambda)]
    pair = _with_outer_binding(seen, names, prober) if not main_form(seen.question) else None
    return Explanation(Property.SCOPE, pair) if pair else None


def _with_outer_binding(seen: Observation, names: list[str], prober: Prober) -> tuple[Observation, Observation] | None:
    tree, spare = seen.question.tree, next(_fresh_names(seen.question))
    bound = [name for name in names if name not in free_variables(tree)]
    return _told_apart(seen, lambda name, value: s.Let(name, value, tree), bound, spare, prober)


def _told_apart(
    seen: Observation, binding: Callable[[str, Expr], Expr], names: list[str], spare: str, prober: Prober
) -> tuple[Observation, Observation] | None:
    """Two programs with an unused binding. Named `spare`, it changes nothing; under another name, it does."""
    annotation = INT if seen.question.mode == "check" else None
    for value in (s.Num(7), s.Lambda(spare, annotation, s.Num(7))) if names else ():
        control = variant(seen, binding(spare, value), prober)
        if not control or _response(control) != _response(seen):
            return None
        for name in names:
            other = variant(seen, binding(name, value), prober)
            answered = other and has_same_answer(other, control) and isinstance(other.reply.answer, Answer)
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
        alone = variant(seen, place.term, prober) if closed else None
        for atom in ATOMS if alone and alone.rejection and not isinstance(place.parent.term, s.Lambda) else ():
            other = variant(seen, place.filled(atom), prober)
            if other and other.passed and has_same_answer(other, seen):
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
                forwards = variant(seen, place.filled(s.Let(*first, s.Let(*second, rest))), prober)
                if forwards and forwards.passed and has_same_answer(forwards, seen):
                    return Explanation(Property.ORDER, (forwards,), e.form)
    return None


_OF_INFERENCE = (_recursion, occurs, generalisation, solution_in_program, freshness)
_EXPERIMENTS: dict[str, tuple[Callable[[Observation, Prober], Explanation | None], ...]] = {
    "eval": (_caller, _recursion, _binder, _skipping, _order, generalisation),
    "check": (_recursion, equality),
    "subst": (),
    "free-vars": (),
    "unify": (occurs, solution_in_equations),
    **dict.fromkeys(INFERENCE, _OF_INFERENCE),
}


def _response(seen: Observation) -> object:
    return seen.reply.answer if isinstance(seen.reply.answer, Answer) else (seen.symptom, seen.complaint)


def _captured_names(question: Question) -> list[str]:
    """Those that a function uses from outside itself."""
    names = {name for e in question.tree.walk() if isinstance(e, s.Lambda) for name in free_variables(e)}
    return sorted(names.difference(question.language.primitives))


def _fresh_names(question: Question) -> Iterator[str]:
    taken = {*names_in(question.tree), *dict(question.env), question.var, *question.replacement}
    return (name for number in count() for letter in NAMES if (name := f"{letter}{number or ''}") not in taken)
