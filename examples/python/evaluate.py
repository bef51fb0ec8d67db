"""Substitution, and call-by-value evaluation."""

import operator
from dataclasses import replace
from itertools import count

import syntax as s
from syntax import LampError, Term

ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul}
COMPARISONS = {"<": operator.lt, ">": operator.gt, "=": operator.eq}


def subst(term: Term, values: dict[str, Term]) -> Term:
    """Replace the free uses of several names at once, without capture."""
    if term.free.isdisjoint(values):
        return term
    match term:
        case s.Var(name):
            return values[name]
        case s.Lambda(name, annotation, body) | s.Fix(name, annotation, body):
            [name], body = subst_under([name], body, values)
            return type(term)(name, annotation, body)
        case s.Let(name, bound, body):
            [name], body = subst_under([name], body, values)
            return s.Let(name, subst(bound, values), body)
        case s.Match(scrutinee, if_nil, head, tail, if_cons):
            [head, tail], if_cons = subst_under([head, tail], if_cons, values)
            return s.Match(subst(scrutinee, values), subst(if_nil, values), head, tail, if_cons)
    return replace(term, **{field: subst(child, values) for field, child in term.children().items()})


def subst_under(binders: list[str], body: Term, values: dict[str, Term]) -> tuple[list[str], Term]:
    """Substitute in the scope of some binders, and rename those that would capture."""
    values = {name: value for name, value in values.items() if name in body.free and name not in binders}
    incoming = {name for value in values.values() for name in value.free}
    renamed: dict[str, str] = {}
    for binder in binders:
        if binder in incoming:
            taken = {*incoming, *body.free, *binders, *renamed.values()}
            renamed[binder] = next(f"{binder}{n}" for n in count() if f"{binder}{n}" not in taken)
            values[binder] = s.Var(renamed[binder])
    return [renamed.get(binder, binder) for binder in binders], subst(body, values)


def stuck(wanted: str, found: Term) -> LampError:
    return LampError("runtime", f"expected {wanted} but found {s.show(found)}")


def evaluate_int(term: Term) -> int:
    value = evaluate(term)
    if not isinstance(value, s.Int):
        raise stuck("an integer", value)
    return value.value


def evaluate(term: Term) -> Term:
    """The value of a term. A rule that ends by evaluating another term goes round the loop, and uses no stack."""
    while not term.is_value:
        match term:
            case s.Var(name):
                raise LampError("runtime", f"{name} is unbound")
            case s.Binop(op, left, right):
                a, b = evaluate_int(left), evaluate_int(right)
                return s.Int(ARITHMETIC[op](a, b)) if op in ARITHMETIC else s.Bool(COMPARISONS[op](a, b))
            case s.If(condition, then, otherwise):
                condition = evaluate(condition)
                if not isinstance(condition, s.Bool):
                    raise stuck("a boolean", condition)
                term = then if condition.value else otherwise
            case s.App(function, argument):
                function = evaluate(function)
                if not isinstance(function, s.Lambda):
                    raise stuck("a function", function)
                term = subst(function.body, {function.name: evaluate(argument)})
            case s.Let(name, bound, body):
                term = subst(body, {name: evaluate(bound)})
            case s.Fix(name, _, body):
                term = subst(body, {name: term})
            case s.Cons(left, right) | s.Pair(left, right):
                term = type(term)(evaluate(left), evaluate(right))
            case s.Match(scrutinee, if_nil, head, tail, if_cons):
                match evaluate(scrutinee):
                    case s.Nil():
                        term = if_nil
                    case s.Cons(first, rest):
                        term = subst(subst(if_cons, {head: first}), {tail: rest})
                    case other:
                        raise stuck("a list", other)
            case s.Fst(pair) | s.Snd(pair):
                pair = evaluate(pair)
                if not isinstance(pair, s.Pair):
                    raise stuck("a pair", pair)
                return pair.first if isinstance(term, s.Fst) else pair.second
            case s.Annot(inner, _):
                term = inner
    return term
