"""Free variables, and substitution into terms without capture."""

from lampgrade.reference.syntax import Expr, Fix, Lambda, Let, Match, MatchSum, Own, TypeLambda, Var
from lampgrade.reference.types import Type, TypeVar, free_type_vars, fresh_name, substitute

_NONE: frozenset[str] = frozenset()


def free_vars(e: Expr) -> frozenset[str]:
    """FV(e): the names of each subterm, less those that `e` binds in it."""
    if e.free is None:
        free = frozenset((e.name,)) if isinstance(e, Var) else _NONE
        for field, binders in e.scopes.items():
            inner = free_vars(getattr(e, field))
            if binders:
                inner = inner.difference(e.bound_in(field))
            if inner:
                free = free | inner if free else inner
        e.free = free
    return e.free


class FreeVariables:
    """FV(e) with a method to override. `free_vars` remembers its answers in the tree, so it has none."""

    def of(self, e: Expr) -> frozenset[str]:
        names = {e.name} if isinstance(e, Var) else set()
        for field in e.scopes:
            names |= self.from_part(e, field)
        return frozenset(names)

    def from_part(self, e: Expr, field: str) -> frozenset[str]:
        return self.of(getattr(e, field)).difference(e.bound_in(field))


class Substituter:
    """e[x ↦ v], with a method for each form that binds. Override one to replace that rule."""

    def subst(self, e: Expr, x: str, v: Expr) -> Expr:
        if self.untouched(e, x):
            return e
        rule = getattr(self, e.form, self.other)
        return rule(e, x, v)

    def untouched(self, e: Expr, x: str) -> bool:
        """A shortcut only: the rules below give the same without it."""
        return x not in free_vars(e)

    def var(self, e: Var, x: str, v: Expr) -> Expr:
        return v if e.name == x else e

    def lambda_(self, e: Lambda, x: str, v: Expr) -> Expr:
        [name], body = self.under([e.name], e.body, x, v)
        return e.but(name=name, body=body)

    def fix(self, e: Fix, x: str, v: Expr) -> Expr:
        [name], body = self.under([e.name], e.body, x, v)
        return e.but(name=name, body=body)

    def let(self, e: Let, x: str, v: Expr) -> Expr:
        [name], body = self.under([e.name], e.body, x, v)
        return e.but(name=name, bound=self.subst(e.bound, x, v), body=body)

    def match(self, e: Match, x: str, v: Expr) -> Expr:
        [head, tail], if_cons = self.under([e.head, e.tail], e.if_cons, x, v)
        return Match(self.subst(e.scrutinee, x, v), self.subst(e.if_nil, x, v), head, tail, if_cons).at(e.span)

    def match_sum(self, e: MatchSum, x: str, v: Expr) -> Expr:
        [left], if_left = self.under([e.left], e.if_left, x, v)
        [right], if_right = self.under([e.right], e.if_right, x, v)
        return MatchSum(self.subst(e.scrutinee, x, v), left, if_left, right, if_right).at(e.span)

    def own(self, e: Own, x: str, v: Expr) -> Expr:
        """One binder may reach into several parts, so it is renamed in all of them before any is entered."""
        for binder in dict.fromkeys(binder for binders in e.scopes.values() for binder in binders):
            y, fields = getattr(e, binder), [field for field in e.scopes if binder in e.scopes[field]]
            reached = [field for field in fields if x not in e.bound_in(field) and x in free_vars(getattr(e, field))]
            if y in free_vars(v) and reached:
                taken = free_vars(v).union(*map(free_vars, e.children()), *map(e.bound_in, e.scopes))
                renamed = fresh_name(y, taken)
                self.under([y], getattr(e, reached[0]), x, v)  # a subclass may refuse to rename
                parts = {field: self.subst(getattr(e, field), y, Var(renamed)) for field in fields}
                e = e.but(**{binder: renamed}, **parts)
        return e.but(**{field: self.under(e.bound_in(field), getattr(e, field), x, v)[1] for field in e.scopes})

    def other(self, e: Expr, x: str, v: Expr) -> Expr:
        """A form that binds nothing: substitute in each subterm."""
        return e.but(**{field: self.subst(getattr(e, field), x, v) for field in e.scopes}) if e.scopes else e

    def under(self, binders: list[str], body: Expr, x: str, v: Expr) -> tuple[list[str], Expr]:
        """Substitute in the scope of `binders`: stop if one is `x`, and first rename any that would capture."""
        if x in binders:
            return binders, body
        for y in dict.fromkeys(binders):
            if y in free_vars(v) and x in free_vars(body):
                renamed = fresh_name(y, free_vars(v).union(free_vars(body), binders))
                binders = [renamed if binder == y else binder for binder in binders]
                body = self.subst(body, y, Var(renamed))
        return binders, self.subst(body, x, v)


def subst_type(e: Expr, variable: str, t: Type) -> Expr:
    """e{T/'a}: substitute in every annotation, renaming a `Lambda` rather than capture."""
    if isinstance(e, TypeLambda):
        if e.variable == variable:
            return e
        if e.variable in free_type_vars(t):
            e = rename_type_lambda(e, {variable, *free_type_vars(t)})
    changes: dict[str, object] = {field: subst_type(getattr(e, field), variable, t) for field in e.scopes}
    if annotation := getattr(e, "annotation", None):
        changes["annotation"] = substitute({variable: t}, annotation)
    return e.but(**changes) if changes else e


def rename_type_lambda(e: TypeLambda, taken: set[str]) -> TypeLambda:
    """The same abstraction over a variable that is not in `taken`."""
    annotations = [t for part in e.walk() if (t := getattr(part, "annotation", None))]
    renamed = fresh_name(e.variable, taken.union(*map(free_type_vars, annotations)))
    return e.but(variable=renamed, body=subst_type(e.body, e.variable, TypeVar(renamed)))
