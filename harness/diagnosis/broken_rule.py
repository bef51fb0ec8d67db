"""The rule to name for a finding. It is named only if experiments have cleared everything else in the program."""

from collections.abc import Sequence

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.causes import Cause
from lampgrade.harness.diagnosis.observation import INFERENCE, Observation, Symptom
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.diagnosis.traits import Fact, Trait, forms, is_equations, tree_of
from lampgrade.harness.explain.derive import derive
from lampgrade.harness.generator.places import Position, places
from lampgrade.reference import Expr, free_variables
from lampgrade.reference import syntax as s
from lampgrade.reference.derivation import Equation
from lampgrade.reference.rules import OF_MODE, binding_rule, evaluation_rule, typing_rule
from lampgrade.reference.types import Con

_STEPS = 20  # of solving, that are recorded


def broken_rule(group: Sequence[Cause], others: Sequence[Cause], prober: Prober) -> str:
    """That of the outermost form, if each of its parts passes alone, and no failure of this cause is without it."""
    seen = group[0].witness
    question, mode = seen.question, seen.question.mode
    failures = [each for each in prober.evidence.failures(mode) if any(cause.takes(each) for cause in group)]
    own = [each for each in failures if not any(other.takes(each) for other in others)]
    if is_equations(question):
        rule = _of_equation(seen, prober)
        return rule if all(Trait(Fact.SOLVES, rule) in each.traits for each in own) else ""
    tree = tree_of(question)
    if tree is None or not OF_MODE.get(mode) or not group[0].tested or not prober.evidence.passes(mode):
        return ""
    if mode not in ("subst", "free-vars") and not any(trait.fact is Fact.RUNS for trait in seen.traits):
        return ""  # the reference's rules do not give this answer
    place = next(each for each in places(tree) if not _only_names_a_type(each, mode))
    e = place.term
    called = e.function if isinstance(e, s.App) else e
    primitive = called.name if isinstance(called, s.Var) and called.name in question.language.primitives else ""
    if primitive and (mode != "eval" or called is e):
        return ""  # its entry in the first environment may be at fault, and no rule speaks of that
    fields = ["argument"] if primitive else list(e.scopes)
    if not all(_part_works(seen, place, field, prober) for field in fields):
        return ""
    if not all((primitive or e.form) in forms(each.question) for each in own):
        return ""
    # All typing rules share the code that compares or solves types, so two like faults may both be in that.
    shared = mode in INFERENCE or (mode == "check" and seen.symptom is Symptom.REFUSAL)
    if shared and any(o.pattern.mode == mode and o.pattern.symptom is seen.symptom for o in others):
        return ""
    rule = primitive.title() or _rule(seen, e)
    return rule if rule.split("/")[0] in OF_MODE[mode] else ""


def _only_names_a_type(place: Position, mode: str) -> bool:
    """In checking, a function round a form is the shortest way to give it an operand of any type."""
    return mode == "check" and isinstance(place.term, s.Lambda) and bool(place.term.body.scopes)


def _part_works(seen: Observation, place: Position, field: str, prober: Prober) -> bool:
    e, mode = place.term, seen.question.mode
    part: Expr = getattr(e, field)
    if mode not in ("subst", "free-vars") and not free_variables(part).isdisjoint(e.bound_in(field)):
        elsewhere = (each for each in prober.evidence.passes(mode) if e.form not in forms(each.question))
        return isinstance(part, s.Var) and any(Trait(Fact.USES) in each.traits for each in elsewhere)
    alone = prober.ask(seen.question.with_tree(place.filled(part)))
    if alone is None or not alone.passed:
        return False
    if mode in INFERENCE:
        return not any(isinstance(each, s.Lambda | s.Nil) for each in part.walk())
    return mode != "eval" or alone.rejection or "lambda_" not in forms(alone.question)  # a function is not looked into


def _rule(seen: Observation, e: Expr) -> str:
    mode = seen.question.mode
    if mode in ("free-vars", "subst"):
        return binding_rule("FV" if mode == "free-vars" else "S", e)
    if mode != "eval":
        return typing_rule("T" if mode == "check" else "CT", e)
    either = evaluation_rule(e)
    ran = [rule for rule in either.split("/") if Trait(Fact.RUNS, rule) in seen.traits]
    return ran[0] if len(ran) == 1 else either


def _of_equation(seen: Observation, prober: Prober) -> str:
    """The rule for the first step of solving a single equation, if the equations that it leads to pass alone."""
    question = seen.question
    if len(question.constraints) != 1 or not prober.evidence.passes("unify") or seen.symptom is Symptom.UNWRITTEN:
        return ""
    [(left, right)] = question.constraints
    if isinstance(left, Con) and isinstance(right, Con) and left.name == right.name:
        parts = (Question.to_unify([pair], question.language) for pair in zip(left.args, right.args, strict=True))
        if not all(alone and alone.passed for alone in map(prober.ask, parts)):
            return ""
    equations = [root for root in derive(question, _STEPS).roots if isinstance(root, Equation)]
    return equations[0].steps[0].rule if equations and equations[0].steps else ""
