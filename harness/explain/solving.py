"""The constraints, their unification and the back substitution, as tables."""

from collections.abc import Sequence

from lampgrade.harness.explain.document import Section, Table
from lampgrade.harness.explain.proof import LEFT_OUT
from lampgrade.harness.explain.wording import Wording
from lampgrade.reference.derivation import Equation, Judgement, Premise, Step

_FAILURES = {"U-Clash": "fails: these differ", "U-Occurs": "fails: an infinite type"}


def solving(words: Wording) -> list[Section]:
    """Only the constraints of the judgements that are shown; gaps in their numbers are marked."""
    derivation = words.derivation
    stated = _stated(derivation.roots, "")
    if len(stated) > derivation.limit + 1:
        stated = [*stated[: derivation.limit], stated[-1]]
    if not stated:
        return []
    constraints: list[Sequence[str]] = []
    steps: list[Sequence[str]] = []
    bound: list[int] = []
    previous = 0
    for equation, rule in stated:
        if equation.number > previous + 1:
            constraints.append((LEFT_OUT, "", ""))
            steps.append((LEFT_OUT, "", "", ""))
        previous = equation.number
        constraints.append((f"({equation.number})", words.equation(equation.left, equation.right), rule))
        steps += _unification(equation, words)
        bound += [step.known for step in equation.steps if step.rule == "U-Var"]
    if previous < derivation.equations:
        constraints.append((LEFT_OUT, "", ""))
        steps.append((LEFT_OUT, "", "", ""))
    sections = [
        Section("Constraints", Table((), constraints)),
        Section("Unification", Table(("", "equation", "rule", "substitution so far"), steps)),
    ]
    if bound and not derivation.error:
        sections.append(Section("Back substitution", _back_substitution(bound, words)))
    return sections


def _stated(premises: list[Premise], rule: str) -> list[tuple[Equation, str]]:
    found = []
    for premise in premises:
        if isinstance(premise, Equation):
            found.append((premise, rule))
        elif isinstance(premise, Judgement):
            found += _stated(premise.premises, premise.rule)
    return found


def _unification(equation: Equation, words: Wording) -> list[Sequence[str]]:
    rows: list[Sequence[str]] = [
        ("" if n else f"({equation.number})", *_step(step, words)) for n, step in enumerate(equation.steps)
    ]
    if equation.omitted:
        rows.insert(words.derivation.limit, (LEFT_OUT, "", "", ""))
    return rows


def _step(step: Step, words: Wording) -> tuple[str, str, str]:
    equation = words.equation(step.left, step.right, step.known)
    if step.rule == "U-Var":
        return equation, step.rule, words.substitution(step.known + 1, " ↦ ", closed=False)
    return equation, step.rule, _FAILURES.get(step.rule, "")


def _back_substitution(bound: list[int], words: Wording) -> Table:
    derivation = words.derivation
    closed = [words.binding(n, " ↦ ", derivation.known) for n in bound]
    rows: list[Sequence[str]] = []
    for n, after in zip(bound, closed, strict=True):
        before = words.binding(n, " ↦ ", n)
        rows.append((after, "" if before == after else f"from {before}"))
    if len(bound) < derivation.known:
        rows.append((LEFT_OUT, ""))
    return Table((), rows)
