"""An example submission with every rule written."""

import operator
from dataclasses import replace
from itertools import count
from typing import TypeVar

import syntax as s
from syntax import Stuck, Term

T = TypeVar("T", bound=Term)

ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul}
COMPARISONS = {"<": operator.lt, ">": operator.gt, "=": operator.eq}


def children(term: Term) -> dict[str, Term]:
    return {field: part for field, part in vars(term).items() if isinstance(part, Term)}


def free_vars(term: Term) -> set[str]:
    match term:
        case s.Var(name):
            return {name}
        case s.Lambda(name, body) | s.Fix(name, body):
            return free_vars(body) - {name}
        case s.Let(name, bound, body):
            return free_vars(bound) | (free_vars(body) - {name})
        case s.Match(scrutinee, if_nil, head, tail, if_cons):
            return free_vars(scrutinee) | free_vars(if_nil) | (free_vars(if_cons) - {head, tail})
    return {name for child in children(term).values() for name in free_vars(child)}


def subst(name: str, value: Term, term: Term) -> Term:
    incoming = free_vars(value)

    def under(binders: list[str], body: Term) -> tuple[list[str], Term]:
        """Substitute in the scope of some binders, and rename those that would capture."""
        if name in binders:
            return binders, body
        for old in sorted(incoming.intersection(binders)):
            taken = {name, *incoming, *binders, *free_vars(body)}
            new = next(f"{old}{n}" for n in count() if f"{old}{n}" not in taken)
            binders, body = [new if binder == old else binder for binder in binders], subst(old, s.Var(new), body)
        return binders, go(body)

    def go(term: Term) -> Term:
        match term:
            case s.Var(other):
                return value if other == name else term
            case s.Lambda(binder, body) | s.Fix(binder, body):
                [binder], body = under([binder], body)
                return type(term)(binder, body)
            case s.Let(binder, bound, body):
                [binder], body = under([binder], body)
                return s.Let(binder, go(bound), body)
            case s.Match(scrutinee, if_nil, head, tail, if_cons):
                [head, tail], if_cons = under([head, tail], if_cons)
                return s.Match(go(scrutinee), go(if_nil), head, tail, if_cons)
        return replace(term, **{field: go(child) for field, child in children(term).items()})

    return go(term)


def evaluate_to(kind: type[T], term: Term) -> T:
    value = evaluate(term)
    if not isinstance(value, kind):
        raise Stuck(f"expected {kind.__name__} but found {s.show(value)}")
    return value


def evaluate(term: Term) -> Term:
    match term:
        case s.Var(name):
            raise Stuck(f"{name} is unbound")
        case s.Binop(op, left, right):
            a, b = evaluate_to(s.Int, left).value, evaluate_to(s.Int, right).value
            return s.Int(ARITHMETIC[op](a, b)) if op in ARITHMETIC else s.Bool(COMPARISONS[op](a, b))
        case s.If(condition, then, otherwise):
            return evaluate(then if evaluate_to(s.Bool, condition).value else otherwise)
        case s.App(function, argument):
            function = evaluate_to(s.Lambda, function)
            return evaluate(subst(function.name, evaluate(argument), function.body))
        case s.Let(name, bound, body):
            return evaluate(subst(name, evaluate(bound), body))
        case s.Fix(name, body):
            return evaluate(subst(name, term, body))
        case s.Cons(left, right) | s.Pair(left, right):
            return type(term)(evaluate(left), evaluate(right))
        case s.Match(scrutinee, if_nil, head, tail, if_cons):
            match evaluate(scrutinee):
                case s.Nil():
                    return evaluate(if_nil)
                case s.Cons(first, rest):
                    return evaluate(subst(tail, rest, subst(head, first, if_cons)))
                case other:
                    raise Stuck(f"expected a list but found {s.show(other)}")
        case s.Fst(pair):
            return evaluate_to(s.Pair, pair).first
        case s.Snd(pair):
            return evaluate_to(s.Pair, pair).second
    return term
