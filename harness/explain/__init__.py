"""Why a question has its answer: the rules that it takes, and the derivation in words.

A question goes through `derive` to a derivation, through `present` to a document, and then to `text`, `latex` or
`html`. Those modules are imported when first used.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from lampgrade.harness.cases.case import Question

MODES = ("eval", "check", "infer", "infer-mono", "unify")  # those that `derive` explains; subterms.py has the rest

_FOLLOWED = 100_000  # judgements
_LINES, _COLUMNS = 40, 110


def rules_used(question: Question) -> frozenset[str]:
    """The rules of the reference's derivation, up to and including one that fails.

    Where a premise fails before it can decide between two rules, as in `if 1 then a else b`, both count. A very long
    run is followed for its first 100,000 judgements only, to which the rule that fails is added.
    """
    from lampgrade.harness.explain.derive import derive

    derivation = derive(question, limit=0, budget=_FOLLOWED)
    if derivation.judgements > _FOLLOWED:
        derivation.rules.update(filter(None, failing_rule(question).split("/")))
    return frozenset(derivation.rules)


def failing_rule(question: Question) -> str:
    """The rule that the reference's error names, such as "T-App" or "IfTrue/IfFalse".

    It is "" if there is an answer, and also for a syntax error or a limit, which no rule is to blame for.
    """
    from lampgrade.harness.cases.oracle import REFERENCE
    from lampgrade.reference import ProgramError

    try:
        REFERENCE.meaning(question)
    except ProgramError as error:
        return error.rule
    return ""


def derivation_text(question: Question) -> str:
    """The explanation as plain text, if all of it fits in 40 lines of 110 columns; otherwise "". Never raises."""
    from lampgrade.harness.explain import plain_text
    from lampgrade.harness.explain.derive import derive
    from lampgrade.harness.explain.present import present, uses_steps
    from lampgrade.reference import Exhausted

    try:
        if question.mode not in MODES:
            return ""
        steps = uses_steps(question)
        derivation = derive(question, limit=_LINES, budget=_LINES, lecture=steps)
        if not derivation.roots or isinstance(derivation.error, Exhausted):
            return ""
        for width in (100, 60, 40, 30):
            lines = plain_text.render(present(question, derivation, width, steps)).splitlines()
            if len(lines) <= _LINES and max(map(len, lines)) <= _COLUMNS:
                return "\n".join(lines)
    except Exception:  # feedback is worth more without its derivation than not at all
        return ""
    return ""
