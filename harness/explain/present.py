"""Chooses the sections that explain a derivation."""

from lampgrade.harness.cases.case import Question
from lampgrade.harness.explain.document import Document, Section
from lampgrade.harness.explain.proof import proof
from lampgrade.harness.explain.solving import solving
from lampgrade.harness.explain.steps import step_table
from lampgrade.harness.explain.wording import Wording
from lampgrade.reference import Expr, Type
from lampgrade.reference.derivation import Derivation, Equation, Judgement, Premise
from lampgrade.reference.stack import deep

LIMIT, WIDTH = 60, 60  # the defaults: judgements that keep their premises, and characters of one term or type

_TITLES = {
    "eval": "Evaluation",
    "check": "Type checking",
    "infer": "Type inference",
    "infer-mono": "Monomorphic type inference",
    "unify": "Unification",
}


def uses_steps(question: Question) -> bool:
    """Whether the step table is the default."""
    return question.mode.startswith("infer") and question.language.dialect == "nano"


@deep
def present(question: Question, derivation: Derivation, width: int, steps: bool) -> Document:
    words = Wording(derivation, question.language, width)
    root = _root(derivation)
    if not isinstance(root, Judgement):
        sections = solving(words)
    elif steps:
        sections = [Section("Steps", step_table(root, words))]
    else:
        sections = [Section("Derivation", proof(root, words)), *solving(words)]
    outcome = _outcome(Wording(derivation, question.language, width + width // 2))
    cut = _is_cut([root] if isinstance(root, Judgement) else derivation.roots) or (
        not steps and derivation.equations > derivation.limit + 1
    )
    return Document(_TITLES[question.mode], sections, outcome, derivation.error is not None, cut)


def _root(derivation: Derivation) -> Premise | None:
    """Lazy calls leave parts of the program's value to be evaluated last. One more judgement holds those together."""
    roots = derivation.roots
    if len(roots) < 2 or not isinstance(roots[0], Judgement):
        return roots[0] if roots else None
    shown = roots if len(roots) <= derivation.limit + 1 else [*roots[: derivation.limit], roots[-1]]
    value = derivation.answer if isinstance(derivation.answer, Expr) else None
    return Judgement("InFull", roots[0].term, result=value, premises=shown, cut=shown is not roots)


def _outcome(words: Wording) -> str:
    derivation = words.derivation
    if derivation.error:
        return str(derivation.error)
    if isinstance(derivation.answer, Expr | Type):
        return f"{'value' if isinstance(derivation.answer, Expr) else 'type'}: {words.show(derivation.answer)}"
    return f"unifier: {words.substitution(derivation.known, ' ↦ ', closed=True)}"


def _is_cut(premises: list[Premise]) -> bool:
    for premise in premises:
        if isinstance(premise, Equation) and premise.omitted:
            return True
        if isinstance(premise, Judgement) and (premise.cut or _is_cut(premise.premises)):
            return True
    return False
