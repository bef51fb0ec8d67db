"""Findings in words, for the author of an implementation. Each sentence reports an answer that was really compared."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.cases.case import Answer
from lampgrade.harness.cases.judge import judge, meaning
from lampgrade.harness.cases.modes import TYPING_MODES, mode_of
from lampgrade.harness.diagnosis.causes import Cause
from lampgrade.harness.diagnosis.evidence import Evidence
from lampgrade.harness.diagnosis.explanation import Explanation, Property
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.diagnosis.quoting import (
    contrasted,
    error_in_words,
    is_readable,
    quoted,
    right_answer,
    showing,
    what_it_does,
)
from lampgrade.harness.diagnosis.statements import statement
from lampgrade.harness.diagnosis.traits import LEAVES, form_of, forms, tree_of
from lampgrade.harness.diagnosis.unwritten import of_unwritten
from lampgrade.harness.generator.tokens import tokens_of
from lampgrade.harness.shrinking.shrinker import size
from lampgrade.reference import syntax as s
from lampgrade.reference.equivalence import is_function
from lampgrade.reports.finding import CAUSES, Finding, Kind

_ANSWER = {"eval": "value", "parse": "tree", "free-vars": "set of names", "subst": "term", "unify": "unifier"}
_ADVICE = {
    Property.CLOSURE: "It must see its parameter, and the names that were in scope where the function was written.",
    Property.SCOPE: "Renaming a bound variable changes your answer. A name must mean its nearest binder in the "
    "program's text.",
    Property.RECURSION: "Inside its own definition, a recursive function's name must stand for that function.",
    Property.SKIPPING: "Yours fails on a faulty part that the right answer never runs.",
    Property.ORDER: "They must run from left to right. The language that you write in may have another order for "
    "tuples and arguments.",
    Property.EQUALITY: "Several rules miss the same difference, so look at the code that they share. Two types are "
    "the same only if their constructors are, and so are all their parts, in order.",
    Property.OCCURS: "A type variable cannot equal a larger type that holds it. That is a type error.",
    Property.SOLUTION: "Check that no equation is dropped, and that the current substitution is applied everywhere: "
    "to both types before they are unified, to the rest of a type once one part is unified, to its own older "
    "bindings when it is extended, to the environment, and to each result.",
    Property.FRESHNESS: "Check that each fresh variable is handed out only once, and that the variables in the type of "
    "anything built in are quantified, so that each use gets fresh ones.",
    Property.GENERALISATION: "A `let` must quantify just those type variables that are not free in the environment, "
    "once the current substitution is applied to both. Each use must get fresh ones for them.",
}
_KINDS: dict[Symptom, Kind] = {Symptom.CRASH: "crash", Symptom.ENDLESS: "endless", Symptom.UNWRITTEN: "unwritten"}
_NOT_NANO = re.compile(r"`[^`]*(\bfix\b|::|\bNil\b|\blambda\b|\bList\b|\btrue\b|\bfalse\b|`[>=]`)")
_ALSO, _SMALL = 3, 12  # further failures that are shown, and their nodes
_CANDIDATES = 25  # passes that are compared with a program token by token


def finding(group: Sequence[Cause], evidence: Evidence) -> Finding:
    """The causes of one finding, of which the first has been confirmed."""
    cause, seen = group[0], group[0].witness
    if seen.symptom is Symptom.UNWRITTEN:
        return of_unwritten([(each, evidence) for each in group])
    if cause.state_dependent:
        message = (
            "State is carried from one program to the next. Yours gets this program right in a new process, and wrong "
            "after other programs. Look for a global environment, substitution, counter or cache that is not reset."
        )
        return showing(seen, "", message, kind="state")
    bug, explanation, question = _named(group), cause.explanation, seen.question
    message = _headline(group, evidence)
    if explanation:
        message = f"{CAUSES[explanation.broken.value]} {_advice(explanation, [each.pattern.mode for each in group])}"
    rule = bug.rule if bug else cause.rule
    nearest = None if question.raw or (explanation and explanation.controls) else _nearest_pass(seen, evidence)
    return showing(
        seen,
        rule,
        f"Your answers match {bug.summary}. {bug.hint}" if bug else message,
        bug=bug.name if bug else "",
        kind=_KINDS.get(seen.symptom, "wrong"),
        cause=explanation.broken.value if explanation else "",
        evidence=_evidence(explanation, seen) if explanation else _difference(seen),
        nearest=f"{quoted(nearest.question)} {right_answer(nearest)}" if nearest else "",
        also=tuple(map(contrasted, _others(group))),
        statement=statement(rule, question.mode, question.language),
    )


def _others(group: Sequence[Cause]) -> list[Observation]:
    """The merged failures that add most to the first, since they are the likeliest to be another bug after all."""

    def likeness(seen: Observation) -> tuple[bool, bool]:
        same_mode = [each for each in shown if each.question.mode == seen.question.mode]
        kinds = {(forms(each.question) - LEAVES, each.rejection) for each in same_mode}
        return bool(same_mode), (forms(seen.question) - LEAVES, seen.rejection) in kinds

    shown = [group[0].witness]
    rest = [each.witness for each in group[1:] if each.witness.question.raw or size(each.witness.question) <= _SMALL]
    while rest and len(shown) <= _ALSO and (len(shown) == 1 or not all(min(map(likeness, rest)))):
        shown.append(min(rest, key=likeness))
        rest.remove(shown[-1])
    return shown[1:]


def _named(group: Sequence[Cause]) -> Bug | None:
    """A name must fit all the causes, and its words must fit the course."""
    question = group[0].witness.question
    predictable = [cause for cause in group if cause.bug or cause.pattern.symptom is not Symptom.ENDLESS]
    names = {cause.bug for cause in predictable if cause.pattern.mode == question.mode}
    bug = CATALOGUE.get(names.pop()) if len(names) == 1 else None
    if bug is None or ("subst" in bug.modes and question.mode != "subst"):  # it may not substitute at all
        return None
    return None if question.language.dialect == "nano" and _NOT_NANO.search(bug.summary + bug.hint) else bug


def _advice(explanation: Explanation, modes: list[str]) -> str:
    if explanation.broken is Property.SCOPE and modes[0] == "subst":
        return (
            "Renaming a bound variable changes your answer. Substitution must stop at a binder of the name that is "
            "being replaced, and must first rename a binder whose name is free in the term that is put in."
        )
    if explanation.broken is Property.SOLUTION and set(modes) == {"unify"}:
        return (
            "Once a variable is bound, the substitution must be applied to all that is still to be unified, the rest "
            "of the same type included, and to its own older bindings."
        )
    return _ADVICE[explanation.broken]


def _evidence(explanation: Explanation, seen: Observation) -> str:
    if len(explanation.controls) == 2:
        one, other = (f"on {quoted(each.question)} yours {what_it_does(each)}" for each in explanation.controls)
        return f"These two differ only in the name of an unused variable, but {one}, and {other}."
    if explanation.broken is Property.FRESHNESS:
        return " ".join(f"Two uses of one form share a variable: {contrasted(each)}" for each in explanation.controls)
    lead = {
        Property.SCOPE: "With other names",
        Property.SKIPPING: "Without the faulty part",
        Property.ORDER: "With the order fixed by `let`",
        Property.SOLUTION: "With no variable twice" if seen.question.mode == "unify" else "With a constant for a name",
        Property.GENERALISATION: "With the `let` written out",
    }
    sentences = [
        f"{lead[explanation.broken]}, yours is right that {quoted(each.question)} {right_answer(each)}."
        for each in explanation.controls
        if _was_compared(each)
    ]
    general = explanation.broken is Property.SOLUTION and seen.symptom is Symptom.LENIENT and not seen.rejection
    return " ".join(["Your type is more general than the right one.", *sentences] if general else sentences)


def _difference(seen: Observation) -> str:
    """Where a long text goes wrong."""
    answer = seen.reply.answer
    detail = judge(seen.case, answer)[1] if isinstance(answer, Answer) and seen.case.expected.verbatim else ""
    return detail and f"{detail[0].upper()}{detail[1:]}."


def _headline(group: Sequence[Cause], evidence: Evidence) -> str:
    seen = group[0].witness
    mode, answer, error = seen.question.mode, seen.reply.answer, error_in_words(seen.case.expected)
    passes = evidence.passes(mode)
    if seen.symptom is Symptom.ENDLESS:
        what = "Yours loops, or runs out of time or room, on a program that ends"
    elif seen.symptom is Symptom.CRASH and error and not any(each.rejection for each in passes):
        return f"Yours crashes where it should report {error}. Give the error in the way that your course asks."
    elif seen.symptom is Symptom.CRASH:
        what = f"Yours crashes where it should report {error}" if error else "Yours crashes"
    elif not isinstance(answer, Answer) or not is_readable(seen):
        what = f"Yours gives an answer that cannot be read as {mode_of(mode, seen.question.language).noun}"
    elif answer.error:
        what = f"Yours reports {error_in_words(answer)} " + (
            f"where it should report {error}" if error else "where there is none"
        )
    elif seen.symptom is Symptom.LENIENT:
        what = f"Yours misses {error}" if error else "Your type is more general than the right one"
    else:
        what = f"Yours gives the wrong {_ANSWER.get(mode, 'type' if mode in TYPING_MODES else 'answer')}"
    if not error and len({each.case.expected for each in passes if not each.rejection}) <= 1 and len(group) == 1:
        answered = sum(not each.rejection for each in evidence.failures(mode))
        if answered > max(_SMALL, 4 * sum(not each.rejection for each in passes)):
            return f"{what}. It gets hardly any program right, so start with this one."
    return f"{what}."


def _nearest_pass(seen: Observation, evidence: Evidence) -> Observation | None:
    """An error is no proof that a rule works, so it stands beside another error only."""
    most, tokens = size(seen.question) + 4, tokens_of(str(seen.question))
    passes = [each for each in evidence.passes(seen.question.mode) if seen.rejection or not each.rejection]
    passes = [each for each in passes if size(each.question) <= most and _was_compared(each)]
    passes = [each for each in passes if _outermost(each) == _outermost(seen)]
    passes = [each for each in passes if not each.rejection] or passes
    passes.sort(key=lambda each: (len(seen.traits ^ each.traits), len(each.question.program)))

    def likeness(other: Observation) -> float:
        return SequenceMatcher(None, tokens, tokens_of(str(other.question)), autojunk=False).ratio()

    return max(passes[:_CANDIDATES], key=likeness, default=None)


def _outermost(seen: Observation) -> tuple[str, frozenset[str]]:
    """Its kind of node; and the built-in functions that it uses, since a call of one is unlike any other call."""
    tree = tree_of(seen.question)
    kind = form_of(tree) if isinstance(tree, s.Own) else tree.kind if tree else ""
    return kind, forms(seen.question).intersection(seen.question.language.primitives)


def _was_compared(seen: Observation) -> bool:
    """A value that holds a function may have been printed opaquely, and then it passes for any function."""
    question, expected = seen.question, seen.case.expected
    gives_value = question.function.result == "value" if question.function else question.mode == "eval"
    if not gives_value or expected.error or expected.verbatim:
        return True
    value = meaning(question.mode, expected.text, question.language)
    return not any(is_function(e, question.language) for e in value.walk())
