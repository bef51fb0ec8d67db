"""When two terms mean the same: up to the names of bound variables, and with annotations ignored."""

from lampgrade.reference import syntax as s
from lampgrade.reference.environment import Environment
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.syntax import Expr

Binders = Environment[object]


def is_function(e: Expr, language: Language = BASE) -> bool:
    if isinstance(e, s.Var):
        return e.name in language.primitives
    return isinstance(e, s.Lambda | s.TypeLambda | s.AnyFunction)


def is_value(e: Expr, language: Language = BASE) -> bool:
    """A course's own form may be one, for all that we know."""
    pending = [e]
    while pending:
        e = pending.pop()
        if isinstance(e, s.Pair) and language.lazy_pairs:
            continue
        if isinstance(e, s.Cons | s.Pair | s.Inject | s.Annot):
            pending += e.children()
        elif not (isinstance(e, s.Num | s.Bool | s.Nil | s.Unit | s.Loc | s.Own) or is_function(e, language)):
            return False
    return True


def is_data(v: Expr) -> bool:
    """Whether a value holds no function, and no side of a lazy pair that is still to be evaluated."""
    return all(isinstance(e, s.Num | s.Bool | s.Nil | s.Unit | s.Loc | s.Cons | s.Pair | s.Inject) for e in v.walk())


def equivalent(expected: Expr, actual: Expr, language: Language = BASE, exact_functions: bool = False) -> bool:
    """`<fun>` in `expected` stands for any function, and so does one in `actual` unless `exact_functions` is set."""
    top: Binders = Environment()
    pending = [(expected, actual, top, top)]
    while pending:
        a, b, in_a, in_b = pending.pop()
        a, b = _bare(a), _bare(b)
        if isinstance(a, s.AnyFunction) or (isinstance(b, s.AnyFunction) and not exact_functions):
            if not (is_function(a, language) and is_function(b, language)):
                return False
        elif isinstance(a, s.Var) and isinstance(b, s.Var):
            if (in_a.get(a.name) or a.name) != (in_b.get(b.name) or b.name):
                return False
        elif (
            type(a) is not type(b)
            or any(getattr(a, f, 0) != getattr(b, f, 0) for f in ("value", "op", "side"))
            or (isinstance(a, s.Own) and isinstance(b, s.Own) and a.literals() != b.literals())
        ):
            return False
        else:
            for field in a.scopes:
                under_a, under_b = in_a, in_b
                for x, y in zip(a.bound_in(field), b.bound_in(field), strict=True):
                    binder = object()
                    under_a, under_b = under_a.bind(x, binder), under_b.bind(y, binder)
                pending.append((getattr(a, field), getattr(b, field), under_a, under_b))
    return True


def _bare(e: Expr) -> Expr:
    while isinstance(e, s.Annot):
        e = e.term
    return e
