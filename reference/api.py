"""The reference's answers, for programs of any depth."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import islice

from lampgrade.reference import limits
from lampgrade.reference.alternatives import BUILT_IN, amended, with_fix
from lampgrade.reference.checker import Checker
from lampgrade.reference.compiler import Compiler, NeedsMetering
from lampgrade.reference.equivalence import is_data
from lampgrade.reference.errors import Exhausted, ProgramError, Stuck
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.inferencer import ConstraintCollector, Inferencer
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.runtime import Runtime
from lampgrade.reference.stack import deep, deep_once
from lampgrade.reference.substitution import FreeVariables, Substituter, free_vars
from lampgrade.reference.syntax import Expr, Let, Own
from lampgrade.reference.types import Type
from lampgrade.reference.unification import Constraint, Substitution, Unifier

# A program this small and this short is done, rule by rule, before it could have been compiled.
_FEW_NODES, _FEW_STEPS = 200, 30
_BEFORE_LAZY = 300_000  # steps by value, which may loop where lazy calls do not


@deep
def evaluate(e: Expr, language: Language = BASE, steps: int = limits.STEPS) -> Expr:
    """The value of a program. Raises Stuck, or Exhausted after `steps` calls."""
    rules = amended(Evaluator, language)
    if language.forms and (own := next((part for part in e.walk() if isinstance(part, Own)), None)):
        return rules(language, steps).own(own)  # which has no rule, whether or not the run would reach it
    if language.systemf:  # substitution into types is left to the rules
        return rules(language, steps).run(e)
    if _is_small(e):
        trial = rules(language, min(steps, _FEW_STEPS))
        try:
            return trial.run(e)
        except Exhausted:
            if trial.steps_left >= 0:
                raise
    if rules is Evaluator:
        return evaluate_compiled(e, language, steps)
    return _same_by_value(e, language, steps) or rules(language, steps).run(e)


def _same_by_value(e: Expr, language: Language, steps: int) -> Expr | None:
    """The compiler has only the manual's rules. But where they give data, so do lazy calls and any `equality`."""
    lazy = language.choice("calls") == "lazy"
    if lazy and language.refs:
        return None
    program = _with_fixes(e) if language.choice("let") == "recursive" else e
    manual = language.plain.following({name: language.choice(name) for name in BUILT_IN})
    try:
        v = evaluate_compiled(program, manual, min(steps, _BEFORE_LAZY) if lazy else steps)
    except Exhausted:
        if lazy:
            return None
        raise
    except Stuck:
        return None
    return v if is_data(v) else None


def _with_fixes(e: Expr) -> Expr:
    parts = {}
    for field in e.scopes:
        parts[field] = _with_fixes(getattr(e, field))
    return with_fix(e.but(**parts)) if isinstance(e, Let) else e.but(**parts) if parts else e


@deep
def evaluate_compiled(e: Expr, language: Language = BASE, steps: int = limits.STEPS) -> Expr:
    checked = not _well_typed(e, language)
    with suppress(NeedsMetering):
        return _run(e, Compiler(language, checked), steps)
    return _run(e, Compiler(language, checked, metered=True), steps)


def _run(e: Expr, compiler: Compiler, steps: int) -> Expr:
    program, language = compiler.compile(e), compiler.language
    if program.free & program.bound:  # a binder may have to be renamed, which takes real substitution
        return Evaluator(language, steps).eval(e)
    return Runtime(program, language, steps).run()


def _is_small(e: Expr) -> bool:
    return next(islice(e.walk(), _FEW_NODES, None), None) is None


def _well_typed(e: Expr, language: Language) -> bool:
    inferencer = Inferencer(language)
    inferencer.unifier.work_left = limits.UNIFICATION_WORK // 50  # it only saves time, so it must not cost much
    try:
        inferencer.type_of(inferencer.initial(None), e)
    except ProgramError:
        return False
    return True


@deep
def check(e: Expr, language: Language = BASE, env: Mapping[str, Type] | None = None) -> Type:
    """The type of an annotated program. Raises IllTyped."""
    return amended(Checker, language)(language).check(e, env)


@deep
def infer(e: Expr, language: Language = BASE, env: Mapping[str, Type] | None = None, mono: bool = False) -> Type:
    """The principal type of a program; `mono` turns let-polymorphism off. Raises IllTyped."""
    inferencer = amended(Inferencer, language)(language, polymorphic=not mono)
    # A long chain of lets would overflow part of the way down, and be typed that far twice.
    return inferencer.infer(e, env) if _is_small(e) else deep_once(lambda: inferencer.infer(e, env))


@deep
def constraints(
    e: Expr, language: Language = BASE, env: Mapping[str, Type] | None = None
) -> tuple[Type, list[Constraint]]:
    """Γ ⊢ e : T | C. The type of a program under a monomorphic `let`, and the constraints that it depends on."""
    collector = amended(ConstraintCollector, language)(language)
    return collector.type_of(collector.initial(env), e), collector.constraints


def unify(equations: Iterable[Constraint], language: Language = BASE) -> Substitution:
    """The most general unifier of some pairs of types. Raises IllTyped."""
    pairs = list(equations)
    return deep(lambda: Unifier().solve(pairs, language))()


@deep
def free_variables(e: Expr, language: Language = BASE) -> frozenset[str]:
    """FV(e)"""
    return amended(FreeVariables, language)().of(e) if language.semantics else free_vars(e)


@deep
def subst(e: Expr, name: str, replacement: Expr, language: Language = BASE) -> Expr:
    """e[name ↦ replacement], without capture."""
    return amended(Substituter, language)().subst(e, name, replacement)
