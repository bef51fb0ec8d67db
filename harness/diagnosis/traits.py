"""What a case asks of an implementation, as a set of traits. The failures of one bug have some in common.

Most traits come from the syntax and the expected answer, so any form has them. The reference's derivation adds more,
but only where it ends in the expected answer.
"""

import functools
from collections.abc import Iterator
from enum import Enum, auto
from itertools import combinations
from typing import NamedTuple

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.explain.derive import derive
from lampgrade.harness.generator.places import Position, places, type_parts
from lampgrade.harness.generator.tokens import tokens_of
from lampgrade.harness.shrinking.smaller_terms import unshared
from lampgrade.reference import Exhausted, Expr, ProgramError, Type, free_variables
from lampgrade.reference import syntax as s
from lampgrade.reference.derivation import Derivation, Equation, Generalisation, Instantiation, Judgement, Premise
from lampgrade.reference.stack import deep
from lampgrade.reference.types import Con, Forall, free_type_vars

#: The forms of the lambda calculus with `let`, constants and `+`.
PLAIN = frozenset(("var", "lambda_", "app", "let", "num", "boolean", "binop", "arith", "+"))
#: The forms and the constructors of types that have no parts.
LEAVES = frozenset(("num", "boolean", "var", "nil", "Int", "Bool", "TypeVar"))

_FOLLOWED = 250  # judgements of a derivation


class Fact(Enum):
    """Each comment says what a trait's `form` and `detail` are. An empty one stands for any."""

    HAS = auto()  # a form, an operator or a built-in function; in `unify`, a constructor; in mere text, a token
    HOLDS = auto()  # a part of a form, and the form that stands there
    ANNOTATES = auto()  # a form, and a constructor in its annotation
    USES = auto()  # the binder of a name that is used, or "free"
    SHADOWS = auto()  # a binder whose name is bound already, or is free elsewhere
    THROUGH = auto()  # a part of a form that lies between a name and its binder
    REJECTS = auto()  # the part at which the error is found, and the kind of value or type that is found there
    RUNS = auto()  # a rule
    GIVES = auto()  # a form or a part of one, and the kind of its value or type; in an own case, a token of the answer
    COMPARES = auto()  # an operator, and how its operands relate
    SOLVES = auto()  # a rule of unification, and a constructor that it meets
    RECALLS = auto()  # solving meets a type variable that it has solved already
    QUANTIFIES = auto()  # "let" or "use", and a constructor in the scheme


class Trait(NamedTuple):
    fact: Fact
    form: str = ""
    detail: str = ""


UNBOUND, BINDS, CIRCULAR = Trait(Fact.REJECTS, "var"), Trait(Fact.SOLVES, "U-Var"), Trait(Fact.SOLVES, "U-Occurs")


def is_equations(question: Question) -> bool:
    return question.mode == "unify" and not question.raw


def tree_of(question: Question) -> Expr | None:
    """None for equations, and for text that is no program."""
    try:
        return None if question.mode == "unify" else question.tree
    except ProgramError:
        return None


def form_of(e: Expr) -> str:
    """The narrowest name of a node's form."""
    return f"${e.signature.name}" if isinstance(e, s.Own) else e.op if isinstance(e, s.BinOp) else e.form


def main_form(question: Question) -> str:
    """The outermost form, past the functions and `let`s that only give it names to use.

    It is "" for a call or a name, since a program that shows any fault at all may have one of those at the top.
    """
    e = None if question.mode == "parse" else tree_of(question)
    if question.function:  # it has a case for each form of its term, if it has one
        return f"{question.mode} {form_of(e) if e else ''}"
    while isinstance(e, s.Lambda | s.Let) and e.body.scopes:
        e = e.body
    return form_of(e) if e and e.form not in ("app", "let", "lambda_", "var") else ""


@functools.lru_cache(maxsize=30_000)
@deep
def forms(question: Question) -> frozenset[str]:
    """All that it is written with. An operator also counts as its family, such as "arith", and as "binop"."""
    if is_equations(question):
        return frozenset(_kind(part) for pair in question.constraints for t in pair for part in type_parts(t))
    tree = None if question.mode == "parse" else tree_of(question)
    if tree is None:
        return _words(str(question))
    found = {"environment"} if question.env else set()
    if question.mode not in ("free-vars", "subst") and free_variables(tree) - {
        *dict(question.env),
        *question.language.primitives,
    }:
        found.add("unbound name")
    for e in [*tree.walk(), *(question.replacement_tree.walk() if question.replacement else ())]:
        found |= {form_of(e), e.form, e.kind} if isinstance(e, s.BinOp) else {form_of(e)}
        if isinstance(e, s.Var) and e.name in question.language.primitives:
            found |= {e.name, "primitive"}
    return frozenset(found)


def _words(text: str) -> frozenset[str]:
    """The tokens of mere text. All numbers are alike, and so are all names of one letter."""
    tokens = tokens_of(text)
    return frozenset(
        "num" if each.isdigit() else "var" if len(each) == 1 and each.islower() else each for each in tokens
    )


@functools.lru_cache(maxsize=30_000)
@deep
def traits(question: Question, expected: Answer) -> frozenset[Trait]:
    found = {Trait(Fact.HAS, form) for form in forms(question)}
    if expected.error:
        found.add(Trait(Fact.REJECTS))
    elif question.raw:
        found.update(Trait(Fact.GIVES, "", word) for word in _words(expected.text))
    if tree := tree_of(question):
        question = question.with_tree(unshared(tree))  # premises are matched to parts by identity
        found.update(_of_syntax(question))
    if question.mode in ("eval", "check", "infer", "infer-mono", "unify") and (tree or is_equations(question)):
        derivation = derive(question, _FOLLOWED, _FOLLOWED)
        if _ends_in(derivation, Case(question, expected)):
            found.update(_of_derivation(derivation))
    return frozenset(found)


def _of_syntax(question: Question) -> Iterator[Trait]:
    everywhere = places(question.tree)
    free = {each.term.name for each in everywhere if isinstance(each.term, s.Var) and each.term.name not in each.names}
    outer = {*free, *dict(question.env), question.var}
    for place in everywhere:
        e = place.term
        for field in e.scopes:
            part = getattr(e, field)
            yield Trait(Fact.HOLDS, _part(e, field), form_of(part))
            if part.scopes:
                yield Trait(Fact.HOLDS, _part(e, field))
            if any(name in outer or name in place.names for name in e.bound_in(field)):
                yield from (Trait(Fact.SHADOWS), Trait(Fact.SHADOWS, _part(e, field)))
        if annotation := getattr(e, "annotation", None):
            yield Trait(Fact.ANNOTATES, e.form)
            yield from (Trait(Fact.ANNOTATES, form, _kind(t)) for t in type_parts(annotation) for form in ("", e.form))
        if isinstance(e, s.BinOp):
            yield from _comparison(e, e.left, e.right)
        if isinstance(e, s.Var) and e.name not in question.language.primitives:
            yield from _of_use(place, e.name, question)


def _of_use(place: Position, name: str, question: Question) -> Iterator[Trait]:
    followed = question.mode != "subst" or name == question.var
    while place.parent:
        e, field = place.parent.term, place.field
        if name in e.bound_in(field):
            yield from (Trait(Fact.USES), Trait(Fact.USES, _part(e, field), str(e.bound_in(field).index(name))))
            return
        if followed:
            yield from (Trait(Fact.THROUGH, _part(e, field)), Trait(Fact.THROUGH, form_of(e)))
        place = place.parent
    yield Trait(Fact.USES, "free")


def _ends_in(derivation: Derivation, case: Case) -> bool:
    if derivation.error:
        return not isinstance(derivation.error, Exhausted) and derivation.error.kind == case.expected.error
    question = case.question
    answer = Answer(MODES[question.mode].show(derivation.answer, question.language))
    return not case.expected.verbatim and judge(case, answer)[0] == "pass"


def _of_derivation(derivation: Derivation) -> Iterator[Trait]:
    solved = {name: at for at, (name, _) in enumerate(derivation.bindings)}
    for step in premises(derivation.roots):
        if isinstance(step, Judgement):
            yield from _of_judgement(step)
        elif isinstance(step, Equation):
            for use in step.steps:
                yield Trait(Fact.SOLVES, use.rule)
                yield from (Trait(Fact.SOLVES, use.rule, _kind(t)) for t in (use.left, use.right))
            names = [*free_type_vars(step.left), *free_type_vars(step.right)]
            written = [_name(t) for side in (step.left, step.right) for t in type_parts(side)]
            if any(solved[name] < step.known or written.count(name) > 1 for name in names if name in solved):
                yield Trait(Fact.RECALLS)
        elif isinstance(step.scheme, Forall):
            where = "let" if isinstance(step, Generalisation) else "use"
            yield from (Trait(Fact.QUANTIFIES, where, _kind(t)) for t in type_parts(step.scheme))
    for judgement in derivation.path:
        parts = _parts(judgement)
        field, last = parts[-1] if parts else ("", None)
        yield Trait(Fact.REJECTS, _part(judgement.term, field), "within")
        if judgement is derivation.path[-1]:
            spots = ("", judgement.term.kind, judgement.term.form, _part(judgement.term, field))
            yield from (Trait(Fact.REJECTS, where, what) for where in spots for what in ("", _kind(last)))


def _of_judgement(judgement: Judgement) -> Iterator[Trait]:
    e, parts = judgement.term, _parts(judgement)
    yield from (Trait(Fact.RUNS, rule) for rule in (judgement.rule, form_of(e)))
    if judgement.result is not None:
        yield Trait(Fact.GIVES, form_of(e), _kind(judgement.result))
    yield from (Trait(Fact.GIVES, _part(e, field), _kind(result)) for field, result in parts if result is not None)
    for (_, one), (_, other) in combinations(parts, 2):
        yield from _comparison(e, one, other)


def premises(roots: list[Premise]) -> Iterator[Judgement | Equation | Instantiation | Generalisation]:
    """All the steps of a derivation, in order."""
    for premise in roots:
        yield premise
        yield from premises(premise.premises) if isinstance(premise, Judgement) else ()


def _parts(judgement: Judgement) -> list[tuple[str, Expr | Type | None]]:
    """The field that each premise is about, and its result. One about a term after substitution is the "body"."""
    e = judgement.term
    return [
        (next((field for field in e.scopes if getattr(e, field) is premise.term), "body"), premise.result)
        for premise in judgement.premises
        if isinstance(premise, Judgement)
    ]


def _comparison(e: Expr, one: Expr | Type | None, other: Expr | Type | None) -> Iterator[Trait]:
    if isinstance(one, s.Num) and isinstance(other, s.Num):
        yield Trait(Fact.COMPARES, form_of(e), "equal" if one.value == other.value else "unequal")
        yield Trait(Fact.COMPARES, form_of(e), "less" if one.value < other.value else "not less")
    elif one is not None and other is not None:
        yield Trait(Fact.COMPARES, form_of(e), " and ".join(sorted({_kind(one), _kind(other)})))


def _part(e: Expr, field: str) -> str:
    """Most implementations treat the operands of all operators in one place."""
    return f"{e.kind if isinstance(e, s.BinOp) else form_of(e)}.{field}"


def _kind(result: Expr | Type | None) -> str:
    if isinstance(result, s.Bool):
        return str(result.value)
    if isinstance(result, s.Num) and result.value < 0:
        return "negative"
    if isinstance(result, Expr):
        return result.form
    return result.name if isinstance(result, Con) else type(result).__name__


def _name(t: Type) -> str:
    return "" if isinstance(t, Con | Forall) else getattr(t, "name", "")
