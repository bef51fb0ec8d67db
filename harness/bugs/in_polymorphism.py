"""Bugs in generalisation and instantiation."""

from collections.abc import Collection

from lampgrade.harness.bugs.bug import bug
from lampgrade.reference import alternatives
from lampgrade.reference import syntax as s
from lampgrade.reference.inferencer import Gamma, Inferencer
from lampgrade.reference.types import Con, Type, forall, free_type_vars, substitute, unquantify

_POLY = ("infer",)
_GENERALISE = "At a `let`, quantify every variable of the solved type that is not free in the solved environment."
_TWO_USES = "let f = lambda x. x in {f 1, f true}"


def _all_but(kept: Collection[str], t: Type) -> Type:
    return forall([name for name in free_type_vars(t) if name not in kept], t)


@bug("CT-Let", "never generalises at `let`", _GENERALISE, _TWO_USES, modes=_POLY)
class LetNeverGeneralises(Inferencer):
    def may_generalize(self, bound: s.Expr) -> bool:
        return False


@bug(
    "CT-Let",
    "generalises at `let` even in monomorphic inference",
    "In `infer-mono`, a `let` binds its name to one type, with no quantifier.",
    _TWO_USES,
    modes=("infer-mono",),
)
class MonoLetGeneralises(Inferencer):
    def may_generalize(self, bound: s.Expr) -> bool:
        return True


bug(
    "CT-Let",
    "generalises only a `let` whose right side is a value",
    "Without references there is no value restriction, so every `let` generalises.",
    "let x = (lambda y. y) Nil in {x, x}",
    modes=_POLY,
)(alternatives.LetGeneralisesOnlyValues)


@bug(
    "CT-Let",
    "generalises variables that are free in the environment",
    _GENERALISE,
    "lambda x. let y = x in y",
    modes=_POLY,
)
class GeneraliseIgnoresEnvironment(Inferencer):
    def generalize(self, t: Type, env: Gamma) -> Type:
        return _all_but((), self.unifier.resolve(t))


@bug(
    "CT-Let",
    "does not apply the solution to the environment before it generalises",
    _GENERALISE,
    "lambda f. let y = f 1 in y",
    modes=_POLY,
)
class GeneraliseUnsolvedEnvironment(Inferencer):
    def generalize(self, t: Type, env: Gamma) -> Type:
        return _all_but({name for each in env.monotypes() for name in free_type_vars(each)}, self.unifier.resolve(t))


@bug(
    "CT-Let",
    "generalises before it has solved the constraints",
    _GENERALISE,
    "let f = lambda x. x + 1 in f true",
    modes=_POLY,
)
class GeneraliseBeforeSolving(Inferencer):
    def generalize(self, t: Type, env: Gamma) -> Type:
        return _all_but({name for each in env.monotypes() for name in free_type_vars(each)}, t)


@bug(
    "CT-Let",
    "looks only at the newest binding for the environment's free variables",
    _GENERALISE,
    "lambda x, z. let y = x in y",
    modes=_POLY,
)
class GeneraliseSeesOneBinding(Inferencer):
    def generalize(self, t: Type, env: Gamma) -> Type:
        return super().generalize(t, env._replace(older=Gamma(env.schemes)))


@bug("CT-Let", "quantifies only one variable of a type", _GENERALISE, "let p = {Nil, Nil} in {p, p}", modes=_POLY)
class GeneraliseOneVariable(Inferencer):
    def generalize(self, t: Type, env: Gamma) -> Type:
        names, body = unquantify(super().generalize(t, env))
        return forall(names[:1], body)


bug(
    "CT-Let",
    "never generalises a variable that an annotation names",
    "A `let` generalises an annotation's `'a` like any other variable.",
    "let x = Nil['a] in {x, x}",
    modes=_POLY,
)(alternatives.GeneraliseSkipsAnnotations)


@bug(
    "CT-Fix",
    "lets a recursive function call itself at other types",
    "Inside its own body, the name of a `fix` has one type; only a `let` generalises.",
    "fix f is lambda x. f 1",
    modes=_POLY,
)
class FixIsPolymorphic(Inferencer):
    def fix(self, env: Gamma, e: s.Fix) -> Type:
        x = e.annotation or self.fresh()
        self.premise(env.bind_scheme(e.name, self.generalize(x, env)), e, e.body, x)
        return x


bug(
    "CT-Match",
    "generalises the names of a pattern",
    "A pattern's names have one type each; only a `let` generalises.",
    "match Nil with Nil -> {Nil, Nil} | x :: y -> {y, y} end",
    modes=_POLY,
)(alternatives.PatternIsPolymorphic)


_INSTANTIATE = "At each use of a name, put one fresh variable for each quantified one, everywhere, and keep the rest."


@bug("CT-Var", "uses one fresh variable for all of a scheme's", _INSTANTIATE, "let p = {Nil, Nil} in p", modes=_POLY)
class InstantiateMergesVariables(Inferencer):
    def instantiate(self, scheme: Type) -> Type:
        names, t = unquantify(scheme)
        return substitute(dict.fromkeys(names, self.fresh()), t)


@bug(
    "CT-Var",
    "makes a fresh variable for each occurrence of a quantified one",
    _INSTANTIATE,
    "let f = lambda x. x in f",
    modes=_POLY,
)
class InstantiateEachOccurrence(Inferencer):
    def instantiate(self, scheme: Type) -> Type:
        names, t = unquantify(scheme)
        if names and isinstance(t, Con):
            return Con(t.name, tuple([self.instantiate(forall(names, arg)) for arg in t.args]))
        return super().instantiate(scheme)


@bug(
    "CT-Var",
    "also renames the variables that a scheme does not quantify",
    _INSTANTIATE,
    "lambda x. let f = lambda y. x in f",
    modes=_POLY,
)
class InstantiateFreeVariables(Inferencer):
    def instantiate(self, scheme: Type) -> Type:
        names, t = unquantify(scheme)
        return super().instantiate(_all_but((), t) if names else t)


@bug("CT-Var", "does not instantiate inside a list type", _INSTANTIATE, "let x = Nil in {x, x}", modes=_POLY)
class InstantiateSkipsLists(Inferencer):
    def instantiate(self, scheme: Type) -> Type:
        names, t = unquantify(scheme)
        fresh = {name: self.fresh() for name in names}

        def renamed(t: Type) -> Type:
            if isinstance(t, Con):
                return t if t.name == "List" else Con(t.name, tuple([renamed(arg) for arg in t.args]))
            return substitute(fresh, t)

        return renamed(t)
