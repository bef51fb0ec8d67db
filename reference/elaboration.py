"""From inference to System F: what the inferencer worked out is written into the term, for the checker to confirm.

A generalisation becomes `Lambda`s, an instantiation becomes type arguments, and every binder gets its annotation.
"""

from collections.abc import Callable

from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended
from lampgrade.reference.errors import Unsupported
from lampgrade.reference.inferencer import Gamma, Inferencer
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.stack import deep
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import (
    INT,
    Con,
    Type,
    TypeVar,
    free_type_vars,
    fresh_name,
    letters,
    substitute,
    unquantify,
)

_KEYWORDS = {"Lambda", "forall"}  # of System F, and ordinary names without it


@deep
def elaborate(e: Expr, language: Language = BASE, mono: bool = False) -> Expr:
    """A term whose type in `language` with systemf is the principal type of `e`, closed by foralls. Raises IllTyped."""
    if language.dialect == "nano":
        raise Unsupported("Nano has no syntax for annotations or System F, so its programs cannot be elaborated")
    for name, value in language.semantics:
        if name in ("let", "patterns", "equality"):
            raise Unsupported(f"a program cannot be elaborated under {name}={value}, which System F has no form for")
    return _without_keywords(amended(_Elaborator, language)(language, polymorphic=not mono).elaborate(e))


class _Elaborator(Inferencer):
    def __init__(self, language: Language, polymorphic: bool) -> None:
        super().__init__(language, polymorphic)
        self.terms: list[Expr] = []  # the elaborated parts of the forms in hand, left to right
        self.variables: list[TypeVar] = []  # every fresh one, in order
        self.abstracted: list[str] = []  # the variables of the `Lambda`s

    def elaborate(self, e: Expr) -> Expr:
        outermost = free_type_vars(self.unifier.resolve(self.type_of(self.initial(None), e)))
        inner = len(self.abstracted)
        self.abstract(outermost)
        names = dict(zip(self.abstracted[inner:] + self.abstracted[:inner], letters(), strict=False))

        def final(t: Type) -> Type:
            # Nothing constrains a variable that no `Lambda` binds, so any type will do for it.
            return substitute({v: TypeVar(names[v]) if v in names else INT for v in free_type_vars(t)}, t)

        return _with_types(self.terms.pop(), final)

    def type_of(self, env: Gamma, e: Expr) -> Type:
        first_part, first_variable = len(self.terms), len(self.variables)
        t = super().type_of(env, e)
        term = e.but(**dict(zip(e.scopes, self.terms[first_part:], strict=True)))
        match e, t:
            case s.Var(), _:
                for variable in self.variables[first_variable:]:  # those that instantiated its scheme
                    term = s.TypeApp(term, variable)
            case s.Lambda() | s.Nil(), Con(_, (annotation, *_)):
                term = term.but(annotation=annotation)
            case s.Fix(), _:
                term = term.but(annotation=t)
            case s.Inject() | s.MatchVoid(), _:
                term = s.Annot(term, t)
            case s.Annot(s.Inject() | s.MatchVoid()), _:
                term = self.terms[-1]  # it has just been given this annotation
        self.terms[first_part:] = [term]
        return t

    def generalize(self, t: Type, env: Gamma) -> Type:
        scheme = super().generalize(t, env)
        if names := unquantify(scheme)[0]:
            self.abstract(names)
        return scheme

    def abstract(self, names: list[str]) -> None:
        """Put `Lambda`s round the last term, over variables of their own that the unifier never sees.

        An annotation's 'a is one unknown in the whole program, so a later constraint may still bind it. That must not
        reach into a right side that was generalised over it.
        """
        own = {name: self.fresh() for name in names}
        self.abstracted += [variable.name for variable in own.values()]
        term = _with_types(self.terms.pop(), lambda t: substitute(own, self.unifier.resolve(t)))
        for variable in reversed(own.values()):
            term = s.TypeLambda(variable.name, term)
        self.terms.append(term)

    def fresh(self) -> TypeVar:
        self.variables.append(super().fresh())
        return self.variables[-1]


def _with_types(e: Expr, change: Callable[[Type], Type]) -> Expr:
    """`e` with `change` applied to every annotation, and to the variable of every `Lambda`."""
    changes: dict[str, object] = {field: _with_types(getattr(e, field), change) for field in e.scopes}
    if annotation := getattr(e, "annotation", None):
        changes["annotation"] = change(annotation)
    if isinstance(e, s.TypeLambda) and isinstance(variable := change(TypeVar(e.variable)), TypeVar):
        changes["variable"] = variable.name
    return e.but(**changes)


def _without_keywords(e: Expr) -> Expr:
    """A closed term, with new names for any of its variables that System F reserves."""
    bound = {name for part in e.walk() for field in part.scopes for name in part.bound_in(field)}
    renaming = {name: fresh_name(name, bound) for name in _KEYWORDS & bound}

    def rename(e: Expr) -> Expr:
        fields = ["name"] if isinstance(e, s.Var) else [binder for binders in e.scopes.values() for binder in binders]
        names = {field: renaming.get(getattr(e, field), getattr(e, field)) for field in fields}
        return e.but(**names, **{field: rename(getattr(e, field)) for field in e.scopes})

    return rename(e) if renaming else e
