"""The variables that a hole can see, and the types that can be had from each."""

from __future__ import annotations

from typing import NamedTuple

from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Con, Forall, Type, TypeVar, free_type_vars, unquantify

Step = Type | type[s.Fst] | type[s.Snd] | type[s.Deref]  # a type stands for a call with an argument of that type


class Route(NamedTuple):
    """Calls, projections and dereferences that lead from a variable to a value of type `result`."""

    steps: tuple[Step, ...]
    result: Type
    arguments: tuple[Type, ...] = ()


class Binding:
    """A variable; or a phrase such as `f (n - 1)`, which is then the only use of `f` that surely ends."""

    def __init__(self, name: str, scheme: Type, phrase: Expr | None = None, counter: bool = False) -> None:
        self.name = name
        self.scheme = scheme
        self.variables, self.type = unquantify(scheme)
        self.term = phrase or s.Var(name)
        self.size = phrase.size() if phrase else 1
        self.names = [e.name for e in phrase.walk() if isinstance(e, s.Var)] if phrase else [name]
        self.counter = counter  # its first argument counts recursive calls, and so must be small
        self.open = bool(free_type_vars(scheme)) if scheme.size > 1 else isinstance(scheme, TypeVar)
        self.routes = _routes(self.type, (), ())
        self.uses = 0
        self.instances: list[list[Type]] = []


def _routes(t: Type, steps: tuple[Step, ...], arguments: tuple[Type, ...]) -> list[Route]:
    routes = [Route(steps, t, arguments)]
    if isinstance(t, Con):
        if t.name == "->":
            routes += _routes(t.args[1], (*steps, t.args[0]), (*arguments, t.args[0]))
        elif t.name == "*":
            routes += _routes(t.args[0], (*steps, s.Fst), arguments) + _routes(t.args[1], (*steps, s.Snd), arguments)
        elif t.name == "Ref":
            routes += _routes(t.args[0], (*steps, s.Deref), arguments)
    return routes


class Scope(NamedTuple):
    bindings: tuple[Binding, ...] = ()
    taken: tuple[str, ...] = ()  # every name that is bound here, usable or not
    rigid: tuple[str, ...] = ()  # the type variables in scope
    witnesses: dict[str, tuple[Binding, Route]] = {}  # noqa: RUF012  # how to get a value of each, where one can
    region: int = 0  # numbers the innermost right side of a `let`

    def hide(self, name: str) -> Scope:
        """The scope under a binder whose variable must not be used."""
        if name not in self.taken:
            return Scope(self.bindings, (*self.taken, name), self.rigid, self.witnesses, self.region)
        witnesses = {atom: way for atom, way in self.witnesses.items() if name not in way[0].names}
        return self._replace(bindings=tuple([b for b in self.bindings if name not in b.names]), witnesses=witnesses)

    def bind(self, binding: Binding) -> Scope:
        outer = self.hide(binding.name) if binding.name else self
        scope = Scope((*outer.bindings, binding), outer.taken, outer.rigid, outer.witnesses, outer.region)
        return scope._witnessed() if binding.open else scope

    def _witnessed(self) -> Scope:
        """A witness's arguments have older witnesses, so building one ends."""
        for binding in self.bindings:
            for route in binding.routes if binding.open and not binding.variables else ():
                atom = route.result
                new = isinstance(atom, TypeVar) and atom.name not in self.witnesses
                if new and isinstance(atom, TypeVar) and all(self.inhabited(t, True) for t in route.arguments):
                    return self._replace(witnesses={**self.witnesses, atom.name: (binding, route)})._witnessed()
        return self

    def atoms(self) -> list[Type]:
        """The type variables that have a value here."""
        return [TypeVar(name) for name in self.witnesses]

    def inhabited(self, t: Type, plainly: bool = False) -> bool:
        """Whether a term of type `t` can be built; `plainly` counts on no parameter of a function type."""
        if isinstance(t, TypeVar):
            return t.name in self.witnesses
        if isinstance(t, Forall):
            return self.inhabited(t.body, plainly)
        assert isinstance(t, Con)
        if t.name == "->":
            parameter, result = t.args
            if self.inhabited(result, plainly):
                return True
            return not plainly and self.bind(Binding("", parameter)).inhabited(result)
        if t.name == "+":
            return self.inhabited(t.args[0], plainly) or self.inhabited(t.args[1], plainly)
        if t.name in ("*", "Ref"):
            return self.inhabited(t.args[0], plainly) and self.inhabited(t.args[-1], plainly)
        return t.name != "Void"
