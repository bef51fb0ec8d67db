"""Unification, and Hindley-Milner type inference."""

from itertools import count
from string import ascii_lowercase

import syntax as s
from syntax import BOOL, INT, LampError, Scheme, Term, Type, TypeCon, TypeVar, show_type

Env = dict[str, Scheme]


def variables(ty: Type) -> list[str]:
    """The variables of a type, in order of first appearance."""
    if isinstance(ty, TypeVar):
        return [ty.name]
    return list(dict.fromkeys([name for arg in ty.args for name in variables(arg)]))


def rename(ty: Type, names: dict[str, TypeVar]) -> Type:
    if isinstance(ty, TypeVar):
        return names.get(ty.name, ty)
    return TypeCon(ty.name, tuple([rename(arg, names) for arg in ty.args]))


class Solver:
    """The most general solution of the constraints so far."""

    def __init__(self) -> None:
        self.solution: dict[str, Type] = {}

    def resolve(self, ty: Type) -> Type:
        if isinstance(ty, TypeVar):
            return self.resolve(self.solution[ty.name]) if ty.name in self.solution else ty
        return TypeCon(ty.name, tuple([self.resolve(arg) for arg in ty.args]))

    def unify(self, left: Type, right: Type) -> None:
        left, right = self.resolve(left), self.resolve(right)
        if left == right:
            return
        if isinstance(left, TypeVar):
            if left.name in variables(right):
                raise LampError("type", f"{show_type(left)} occurs in {show_type(right)}")
            self.solution[left.name] = right
        elif isinstance(right, TypeVar):
            self.unify(right, left)
        elif left.name == right.name:
            for a, b in zip(left.args, right.args, strict=True):
                self.unify(a, b)
        else:
            raise LampError("type", f"cannot unify {show_type(left)} with {show_type(right)}")


class Inference(Solver):
    def __init__(self, polymorphic: bool) -> None:
        super().__init__()
        self.polymorphic = polymorphic
        self.counter = count()

    def fresh(self) -> TypeVar:
        """A new unknown. It is named by a number, which no annotation can spell."""
        return TypeVar(str(next(self.counter)))

    def instantiate(self, scheme: Scheme) -> Type:
        return rename(scheme.body, {name: self.fresh() for name in scheme.quantified})

    def generalise(self, ty: Type, env: Env) -> Scheme:
        in_env = set()
        for scheme in env.values():
            for name in variables(scheme.body):
                if name not in scheme.quantified:
                    in_env.update(variables(self.resolve(TypeVar(name))))
        ty = self.resolve(ty)
        return Scheme(tuple(name for name in variables(ty) if name not in in_env), ty)

    def infer(self, term: Term, env: Env) -> Type:
        match term:
            case s.Int():
                return INT
            case s.Bool():
                return BOOL
            case s.Var(name):
                if name not in env:
                    raise LampError("type", f"{name} is unbound")
                return self.instantiate(env[name])
            case s.Binop(op, left, right):
                self.unify(self.infer(left, env), INT)
                self.unify(self.infer(right, env), INT)
                return INT if op in ("+", "-", "*") else BOOL
            case s.If(condition, then, otherwise):
                self.unify(self.infer(condition, env), BOOL)
                ty = self.infer(then, env)
                self.unify(self.infer(otherwise, env), ty)
                return ty
            case s.Lambda(name, annotation, body):
                ty = annotation or self.fresh()
                return s.arrow(ty, self.infer(body, env | {name: Scheme((), ty)}))
            case s.App(function, argument):
                ty = self.fresh()
                self.unify(self.infer(function, env), s.arrow(self.infer(argument, env), ty))
                return ty
            case s.Let(name, bound, body):
                ty = self.infer(bound, env)
                scheme = self.generalise(ty, env) if self.polymorphic else Scheme((), ty)
                return self.infer(body, env | {name: scheme})
            case s.Fix(name, annotation, body):
                ty = annotation or self.fresh()
                self.unify(self.infer(body, env | {name: Scheme((), ty)}), ty)
                return ty
            case s.Nil(annotation):
                return s.list_of(annotation or self.fresh())
            case s.Cons(first, rest):
                ty = s.list_of(self.infer(first, env))
                self.unify(self.infer(rest, env), ty)
                return ty
            case s.Match(scrutinee, if_nil, head, tail, if_cons):
                element = self.fresh()
                self.unify(self.infer(scrutinee, env), s.list_of(element))
                ty = self.infer(if_nil, env)
                pattern = {tail: Scheme((), s.list_of(element)), head: Scheme((), element)}
                self.unify(self.infer(if_cons, env | pattern), ty)
                return ty
            case s.Pair(first, second):
                return s.product(self.infer(first, env), self.infer(second, env))
            case s.Fst(pair) | s.Snd(pair):
                a, b = self.fresh(), self.fresh()
                self.unify(self.infer(pair, env), s.product(a, b))
                return a if isinstance(term, s.Fst) else b
            case s.Annot(inner, ty):
                self.unify(self.infer(inner, env), ty)
                return ty
        raise AssertionError(term)


def infer_program(term: Term, env: Env, polymorphic: bool) -> Type:
    """The principal type, with its variables named 'a, 'b, ... in order of appearance."""
    inference = Inference(polymorphic)
    ty = inference.resolve(inference.infer(term, env))
    names = (f"{letter}{n or ''}" for n in count() for letter in ascii_lowercase)
    return rename(ty, {name: TypeVar(next(names)) for name in variables(ty)})


def solve(constraints: list[tuple[Type, Type]]) -> dict[str, Type]:
    solver = Solver()
    for left, right in constraints:
        solver.unify(left, right)
    return {name: solver.resolve(ty) for name, ty in solver.solution.items()}
