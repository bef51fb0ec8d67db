"""Findings in words, for the author of an implementation."""

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.cases.case import Case
from lampgrade.harness.cases.modes import describe
from lampgrade.harness.diagnosis.prediction import Observation
from lampgrade.harness.diagnosis.shared_rule import Trait
from lampgrade.reference import show
from lampgrade.reports.finding import Finding
from lampgrade.reports.text import brief

_SHOULD = {
    "eval": "evaluate to",
    "parse": "parse as",
    "free-vars": "have the free variables",
    "subst": "become",
    "unify": "have the unifier",
}
_STOPPED = {
    "timeout": "gives no answer in time",
    "crash": "crashes",
    "limit": "goes past a limit",
    "unreadable": "gives an answer that cannot be read",
    "wrong": "gives a much longer answer",
}


def of_bug(bug: Bug, seen: Observation) -> Finding:
    return Finding(bug.rule, f"Your answers match {bug.summary} ({bug.rule}). {bug.hint}", bug.name, example(seen))


def of_rule(trait: Trait, seen: Observation) -> Finding:
    if trait.rejects:
        shared = f"are programs that the rule {trait.rule} must reject. Check that you test each of its premises."
    else:
        shared = f"need the rule {trait.rule}, which few of your passes do. Compare your code for it with the rule."
    return Finding(trait.rule, f"A group of your failures {shared}", example=example(seen))


def of_crashes(seen: Observation) -> Finding:
    kind = seen.case.expected.error
    message = f"Yours crashes where it should report a {kind} error. Catch the error, and give it as your answer."
    return Finding("", message, example=example(seen))


def example(seen: Observation) -> str:
    question, expected = seen.case.question, seen.case.expected
    if expected.error:
        should = f"be a {expected.error} error"
    else:
        right = brief(describe(expected, question.mode, question.language))
        should = f"{_SHOULD.get(question.mode, 'have type')} `{right}`"
    if seen.stopped or seen.answer is None:
        yours = _STOPPED[seen.stopped]
    else:
        given = brief(describe(seen.answer, question.mode, question.language))
        yours = f"says {given}" if seen.answer.error else f"gives `{given}`"
    return f"{_asked(seen.case)} should {should}; yours {yours}."


def _asked(case: Case) -> str:
    question = case.question
    program = question.program.strip()
    if question.mode == "unify":
        program = program.replace("\n", ", ")
    elif "\n" in program and case.expected.error != "syntax":  # on one line, a comment would swallow the rest
        program = show(question.tree, question.language)
    text = f"`{brief(program, 300)}`"
    if question.env:
        text += ", where " + " and ".join(f"`{name} : {brief(t)}`" for name, t in question.env) + ","
    if question.mode == "subst":
        text += f", with `{brief(question.replacement)}` put for `{question.var}`,"
    return f"In `infer-mono`, {text}" if question.mode == "infer-mono" else text
