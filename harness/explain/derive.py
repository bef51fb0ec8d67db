"""Puts a question to the recording rules."""

from lampgrade.harness.cases.case import Question
from lampgrade.reference import ProgramError, recording
from lampgrade.reference.alternatives import amended
from lampgrade.reference.derivation import Derivation
from lampgrade.reference.rules import binding_rule
from lampgrade.reference.stack import deep, deep_once

_SHORT = 1_000  # judgements; such a run is cheaper to begin again, should it overflow, than a thread is to start


def derive(question: Question, limit: int, budget: int | None = None, lecture: bool = False) -> Derivation:
    """The derivation of the answer, or as much of one as comes before the error."""
    attempts: list[Derivation] = []

    def attempt() -> object:
        attempts.append(Derivation(limit, budget))
        return _answer(question, attempts[-1], lecture)

    try:
        answer = deep(attempt)() if budget is not None and budget <= _SHORT else deep_once(attempt)
        attempts[-1].answer = answer
    except ProgramError as error:
        attempts = attempts or [Derivation(limit, budget)]  # there was no memory for a stack
        attempts[-1].fail(error)
    return attempts[-1]


def _answer(q: Question, derivation: Derivation, lecture: bool) -> object:
    match q.mode:
        case "eval":
            return amended(recording.RecordingEvaluator, q.language)(derivation, q.language).run(q.tree)
        case "check":
            return amended(recording.RecordingChecker, q.language)(derivation, q.language).check(q.tree, q.env_types)
        case "infer" | "infer-mono":
            inferencer = amended(recording.LectureInferencer if lecture else recording.RecordingInferencer, q.language)
            return inferencer(derivation, q.language, polymorphic=q.mode == "infer").infer(q.tree, q.env_types)
        case "unify":
            return recording.RecordingUnifier(derivation).solve(q.constraints, q.language)
        case "subst":
            substituter = amended(recording.RecordingSubstituter, q.language)(derivation)
            return substituter.subst(q.tree, q.var, q.replacement_tree)
        case "free-vars":
            derivation.rules.update(binding_rule("FV", e) for e in q.tree.walk())
    return None
