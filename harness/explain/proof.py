"""A derivation as a proof tree."""

from lampgrade.harness.explain.document import Proof
from lampgrade.harness.explain.wording import Wording
from lampgrade.reference.derivation import Equation, Generalisation, Instantiation, Judgement
from lampgrade.reference.types import Forall, unquantify

LEFT_OUT = "..."


def proof(judgement: Judgement, words: Wording) -> Proof:
    """A rule's name is followed by the numbers of the constraints that it states."""
    rule, premises = judgement.rule, [Proof(LEFT_OUT)] if judgement.cut else []
    if judgement.env is None and judgement.term.evaluated:
        rule += ", a value"
    if judgement.shared:
        rule += ", shared"
    for premise in judgement.premises:
        match premise:
            case Judgement():
                premises.append(proof(premise, words))
            case Equation(number):
                rule += f" ({number})"
            case Instantiation(scheme, t):
                premises.append(Proof(f"instantiate {words.show(scheme)} as {words.show(t)}"))
            case Generalisation(None):
                premises.append(Proof("do not generalise: the right side is not a value"))
            case Generalisation(Forall() as scheme):
                premises.append(Proof(f"generalise {words.show(unquantify(scheme)[1])} to {words.show(scheme)}"))
            case Generalisation(t) if t:
                premises.append(Proof(f"nothing to generalise in {words.show(t)}"))
    derivation = words.derivation
    if derivation.error and derivation.path and judgement is derivation.path[-1]:
        premises.append(Proof(derivation.error.message, fault=True))
    return Proof(_conclusion(judgement, words), rule, premises)


def _conclusion(judgement: Judgement, words: Wording) -> str:
    term, result = words.show(judgement.term), "?" if judgement.result is None else words.show(judgement.result)
    if judgement.env is None:
        return f"{term} ⇓ {result}"
    delta = words.latest(f"'{name}" for name in sorted(judgement.delta, reverse=True))
    context = "; ".join(filter(None, (delta, words.environment(judgement.env, ": "))))
    return f"{context} ⊢ {term} : {result}".lstrip()
