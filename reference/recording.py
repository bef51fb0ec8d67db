"""The evaluator, checker, inferencer and unifier, each wrapped so that it writes down what it does."""

from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended
from lampgrade.reference.api import evaluate
from lampgrade.reference.checker import Checker
from lampgrade.reference.compilable import may_compile
from lampgrade.reference.derivation import Derivation, Equation, Generalisation, Instantiation, Judgement, Step
from lampgrade.reference.environment import Environment
from lampgrade.reference.errors import Exhausted, Stuck
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.inferencer import Gamma, Inferencer
from lampgrade.reference.language import Language
from lampgrade.reference.laziness import remembered
from lampgrade.reference.rules import binding_rule, evaluation_rule, typing_rule
from lampgrade.reference.substitution import Substituter
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Con, Forall, Type, TypeVar
from lampgrade.reference.unification import NoUnifier, Unifier

_STEPS_TO_FAULT = 30_000  # how far the rules retrace a compiled run that got stuck
_DECOMPOSITIONS = {"->": "U-Fun", "List": "U-List", "*": "U-Pair", "+": "U-Sum", "Ref": "U-Ref"}


class RecordingEvaluator(Evaluator):
    def __init__(self, derivation: Derivation, language: Language) -> None:
        super().__init__(language)
        self.derivation = derivation
        # What will be left out need not go rule by rule, unless its judgements are being counted.
        self.may_skip = derivation.budget is None and amended(Evaluator, language) is Evaluator

    def eval(self, e: Expr) -> Expr:
        derivation = self.derivation
        derivation.begin(Judgement(evaluation_rule(e), e, shared=bool(remembered(e))))
        if self.may_skip and derivation.at_cut and _has_premises(e) and may_compile(e):
            v = self.skip(e)
        else:
            v = super().eval(e)
        derivation.conclude(v)
        return v

    def skip(self, e: Expr) -> Expr:
        judgement = self.derivation.path[-1]
        try:
            v = evaluate(e, self.language)
        except Stuck as stuck:
            self.steps_left = _STEPS_TO_FAULT
            try:
                return super().eval(e)
            except Exhausted:
                self.derivation.abandon()
                raise stuck from None
        judgement.cut = True
        return v


def _has_premises(e: Expr) -> bool:
    return bool(e.scopes) and not e.evaluated and not isinstance(e, s.Lambda | s.TypeLambda)


class RecordingChecker(Checker):
    def __init__(self, derivation: Derivation, language: Language) -> None:
        super().__init__(language)
        self.derivation = derivation

    def type_of(self, env: Environment[Type], e: Expr) -> Type:
        self.begin(env, e)
        return self.conclude(super().type_of(env, e))

    # T-Annot goes to these two rules directly, with its annotation.

    def inject(self, env: Environment[Type], e: s.Inject, annotation: Type | None = None) -> Type:
        if annotation is None:
            return super().inject(env, e)
        self.begin(env, e)
        return self.conclude(super().inject(env, e, annotation))

    def match_void(self, env: Environment[Type], e: s.MatchVoid, annotation: Type | None = None) -> Type:
        if annotation is None:
            return super().match_void(env, e)
        self.begin(env, e)
        return self.conclude(super().match_void(env, e, annotation))

    def begin(self, env: Environment[Type], e: Expr) -> None:
        delta = frozenset(self.delta if self.language.systemf else ())
        self.derivation.begin(Judgement(typing_rule("T", e), e, env, delta))

    def conclude(self, t: Type) -> Type:
        self.derivation.conclude(t)
        return t


class RecordingUnifier(Unifier):
    def __init__(self, derivation: Derivation) -> None:
        super().__init__()
        self.derivation = derivation
        self.equation: Equation | None = None  # the one being solved

    def unify(self, t1: Type, t2: Type) -> None:
        if self.equation:
            return super().unify(t1, t2)
        derivation = self.derivation
        derivation.equations += 1
        self.equation = equation = Equation(derivation.equations, t1, t2, derivation.known)
        derivation.add(equation)
        try:
            super().unify(t1, t2)
        except NoUnifier as failure:
            derivation.rules.add(failure.rule)
            equation.steps.append(Step(failure.rule, failure.t1, failure.t2, derivation.known))
            raise
        equation.known_after, self.equation = derivation.known, None
        return None

    def same(self, t1: Type, t2: Type) -> bool:
        if same := super().same(t1, t2):
            self.step("U-Same", t1, t2)
        return same

    def bind(self, variable: TypeVar, t: Type) -> None:
        super().bind(variable, t)
        self.step("U-Var", variable, t)
        self.derivation.bindings.append((variable.name, t))

    def decompose(self, t1: Con, t2: Con) -> None:
        self.step(_DECOMPOSITIONS.get(t1.name, f"U-{t1.name}"), t1, t2)
        super().decompose(t1, t2)

    def step(self, rule: str, t1: Type, t2: Type) -> None:
        assert self.equation
        self.derivation.rules.add(rule)
        if len(self.equation.steps) < self.derivation.limit:
            self.equation.steps.append(Step(rule, t1, t2, self.derivation.known))
        else:
            self.equation.omitted += 1


class RecordingInferencer(Inferencer):
    def __init__(self, derivation: Derivation, language: Language, polymorphic: bool = True) -> None:
        super().__init__(language, polymorphic)
        self.derivation = derivation
        self.unifier = RecordingUnifier(derivation)

    def type_of(self, env: Gamma, e: Expr) -> Type:
        self.derivation.begin(Judgement(typing_rule("CT", e), e, env.schemes))
        t = super().type_of(env, e)
        self.derivation.conclude(t)
        return t

    def may_generalize(self, bound: Expr) -> bool:
        allowed = super().may_generalize(bound)
        if self.polymorphic and not allowed:
            self.derivation.add(Generalisation(None, self.derivation.known))
        return allowed

    def generalize(self, t: Type, env: Gamma) -> Type:
        scheme = super().generalize(t, env)
        self.derivation.add(Generalisation(scheme, self.derivation.known))
        return scheme

    def instantiate(self, scheme: Type) -> Type:
        t = super().instantiate(scheme)
        if isinstance(scheme, Forall):
            self.derivation.add(Instantiation(scheme, t, self.derivation.known))
        return t


class LectureInferencer(RecordingInferencer):
    """Inference as the Nano2 lecture traces it: its variables are a0, a1, ..., and a call has one constraint."""

    def fresh(self) -> TypeVar:
        return TypeVar(f"?a{next(self.numbers)}")

    def app(self, env: Gamma, e: s.App) -> Type:
        function, argument, result = self.type_of(env, e.function), self.type_of(env, e.argument), self.fresh()
        self.equate(e, e.function, function, Con("->", (argument, result)))
        return result


class RecordingSubstituter(Substituter):
    """Notes the S- rules alone, and takes no shortcut past any."""

    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation

    def untouched(self, e: Expr, x: str) -> bool:
        self.derivation.rules.add(binding_rule("S", e))
        return False
