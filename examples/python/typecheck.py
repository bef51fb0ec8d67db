"""Type checking of annotated programs."""

import syntax as s
from syntax import BOOL, INT, LampError, Scheme, Term, Type, TypeCon, show_type


def require(found: Type, wanted: Type) -> None:
    if found != wanted:
        raise LampError("type", f"expected {show_type(wanted)} but found {show_type(found)}")


def arguments(ty: Type, constructor: str) -> tuple[Type, ...]:
    if not isinstance(ty, TypeCon) or ty.name != constructor:
        raise LampError("type", f"expected a {constructor} type but found {show_type(ty)}")
    return ty.args


def given(annotation: Type | None) -> Type:
    if annotation is None:
        raise LampError("type", "an annotation is missing")
    return annotation


def check(term: Term, env: dict[str, Type]) -> Type:
    match term:
        case s.Int():
            return INT
        case s.Bool():
            return BOOL
        case s.Var(name):
            if name not in env:
                raise LampError("type", f"{name} is unbound")
            return env[name]
        case s.Binop(op, left, right):
            require(check(left, env), INT)
            require(check(right, env), INT)
            return INT if op in ("+", "-", "*") else BOOL
        case s.If(condition, then, otherwise):
            require(check(condition, env), BOOL)
            ty = check(then, env)
            require(check(otherwise, env), ty)
            return ty
        case s.Lambda(name, annotation, body):
            ty = given(annotation)
            return s.arrow(ty, check(body, env | {name: ty}))
        case s.App(function, argument):
            parameter, result = arguments(check(function, env), "->")
            require(check(argument, env), parameter)
            return result
        case s.Let(name, bound, body):
            return check(body, env | {name: check(bound, env)})
        case s.Fix(name, annotation, body):
            ty = given(annotation)
            require(check(body, env | {name: ty}), ty)
            return ty
        case s.Nil(annotation):
            return s.list_of(given(annotation))
        case s.Cons(first, rest):
            ty = s.list_of(check(first, env))
            require(check(rest, env), ty)
            return ty
        case s.Match(scrutinee, if_nil, head, tail, if_cons):
            [element] = arguments(check(scrutinee, env), "List")
            ty = check(if_nil, env)
            require(check(if_cons, env | {tail: s.list_of(element), head: element}), ty)
            return ty
        case s.Pair(first, second):
            return s.product(check(first, env), check(second, env))
        case s.Fst(pair):
            return arguments(check(pair, env), "*")[0]
        case s.Snd(pair):
            return arguments(check(pair, env), "*")[1]
        case s.Annot(inner, ty):
            require(check(inner, env), ty)
            return ty
    raise AssertionError(term)


def check_program(term: Term, env: dict[str, Scheme]) -> Type:
    """Checking has no unknowns to instantiate a scheme with, so a scheme stands for its body."""
    return check(term, {name: scheme.body for name, scheme in env.items()})
