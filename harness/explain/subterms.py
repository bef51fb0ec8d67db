"""Explains the modes that go through a program's tree once, with a line for each subterm."""

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.explain.document import Document, Proof, Section
from lampgrade.harness.explain.proof import LEFT_OUT
from lampgrade.reference import Expr, free_variables, subst
from lampgrade.reference.printer import excerpt
from lampgrade.reference.rules import binding_rule
from lampgrade.reference.stack import deep
from lampgrade.reference.syntax import Var

TITLES = {"parse": "Parsing", "free-vars": "Free variables", "subst": "Substitution"}


@deep
def by_subterm(question: Question, limit: int, width: int) -> Document:
    """The first `limit` subterms keep their parts. Raises ProgramError."""
    mode, language, x = question.mode, question.language, question.var
    answer, shown = REFERENCE.meaning(question), 0

    def show(e: Expr) -> str:
        return excerpt(e, language, width)

    def proof(e: Expr, result: Expr) -> Proof:
        """In `subst`, `e` becomes `result`. The other modes leave it as it is."""
        nonlocal shown
        shown += bool(e.scopes)
        is_cut = bool(e.scopes) and shown > limit
        parts = [Proof(LEFT_OUT)] if is_cut else [each for field in e.scopes for each in part(e, result, field)]
        if mode == "parse":
            return Proof(show(e), e.kind, parts)
        if mode == "free-vars":
            names = ", ".join(sorted(free_variables(e, language)))
            return Proof(f"FV({show(e)}) = {{{names}}}", binding_rule("FV", e), parts)
        replaced = f"({show(e)})[{x} ↦ {show(question.replacement_tree)}]"
        return Proof(f"{replaced} = {show(result)}", binding_rule("S", e), parts)

    def part(e: Expr, result: Expr, field: str) -> list[Proof]:
        inner, remarks = getattr(e, field), []
        for old, new in dict(zip(e.bound_in(field), result.bound_in(field), strict=True)).items():
            if old != new:
                inner = subst(inner, old, Var(new), language)
                remarks.append(Proof(f"rename {old} to {new}, or it would capture"))
        if x in e.bound_in(field) and inner == getattr(result, field):
            return [*remarks, Proof(f"{x} is bound here, so `{show(inner)}` stays as it is")]
        return [*remarks, proof(inner, getattr(result, field))]

    whole = proof(question.tree, answer if mode == "subst" else question.tree)
    outcome = f"{MODES[mode].key}: {MODES[mode].show(answer, language)}"
    return Document(TITLES[mode], [Section("Derivation", whole)], outcome, False, shown > limit)
