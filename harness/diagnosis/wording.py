"""Findings in words, for the author of an implementation. Each sentence reports an answer that was really compared."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.modes import MODES, TYPING_MODES, describe, mode_of
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.diagnosis.causes import Cause, mode_order
from lampgrade.harness.diagnosis.evidence import Evidence
from lampgrade.harness.diagnosis.observation import Observation, Symptom, last_words
from lampgrade.harness.diagnosis.properties import Explanation, Property
from lampgrade.harness.diagnosis.statements import statement
from lampgrade.harness.diagnosis.traits import forms, tree_of
from lampgrade.harness.generator.tokens import tokens_of
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.shrinking.shrinker import size
from lampgrade.reference import Exhausted, ProgramError, show
from lampgrade.reports.finding import CAUSES, Finding, Kind
from lampgrade.reports.text import brief

_SHOULD = {
    "eval": "evaluate to",
    **dict.fromkeys(TYPING_MODES, "have type"),
    "parse": "parse as",
    "free-vars": "have the free variables",
    "subst": "become",
    "unify": "have the unifier",
}
_ANSWER = {"eval": "value", "parse": "tree", "free-vars": "set of names", "subst": "term", "unify": "unifier"}
_PARTS = {
    "num": "integers",
    "boolean": "booleans",
    "var": "names",
    "arith": "arithmetic",
    "rel": "comparisons",
    "if_": "`if`",
    "lambda_": "functions",
    "app": "calls",
    "let": "`let`",
    "fix": "recursion",
    "nil": "the empty list",
    "cons": "lists",
    "match": "`match`",
    "pair": "pairs",
    "fst": "projections",
    "snd": "projections",
    "annot": "annotations",
    "unit": "`()`",
    "inject": "injections",
    "match_sum": "`match` on sums",
    "match_void": "the empty `match`",
    "ref": "`ref`",
    "deref": "`!`",
    "assign": "`:=`",
    "seq": "`;`",
    "type_lambda": "`Lambda`",
    "type_app": "type application",
    "divide": "division",
    "not_": "`not`",
    "logic": "`&&` and `||`",
    "equal": "`==`",
    "primitive": "`head` and `tail`",
    "->": "function types",
    "List": "list types",
    "environment": "programs with an environment",
}
_ADVICE = {
    Property.CLOSURE: "It must run in the environment in which the function was made, with only its parameter added, "
    "and its own name if it is recursive.",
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
    "to both types before they are unified, to its own older bindings when it is extended, to the environment, and "
    "to each result.",
    Property.FRESHNESS: "Your type has one variable where the right type has two. Check that each fresh variable is "
    "handed out only once.",
    Property.GENERALISATION: "A `let` must quantify just those type variables that are not free in the environment, "
    "and each use must get fresh ones for them.",
}
_KINDS: dict[Symptom, Kind] = {Symptom.CRASH: "crash", Symptom.ENDLESS: "endless", Symptom.UNWRITTEN: "unwritten"}
_NOT_NANO = re.compile(r"`[^`]*(\bfix\b|::|\bNil\b|\blambda\b|\bList\b|\btrue\b|\bfalse\b|`[>=]`)")
_LONGEST = 2_000  # characters of a program or an answer
_ALSO, _SMALL = 2, 12  # further failures that are shown, and their nodes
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
        return _shown(seen, "", message, kind="state")
    bug, explanation, question = _named(group), cause.explanation, seen.question
    message = _headline(group, evidence)
    if explanation:
        message = f"{CAUSES[explanation.broken.value]} {_advice(explanation, question)}"
    rule = bug.rule if bug else cause.rule
    nearest = None if explanation and explanation.controls else _nearest_pass(seen, evidence)
    others = [each.witness for each in group[1:] if each.witness.question.raw or size(each.witness.question) <= _SMALL]
    return _shown(
        seen,
        rule,
        f"Your answers match {bug.summary}. {bug.hint}" if bug else message,
        bug=bug.name if bug else "",
        kind=_KINDS.get(seen.symptom, "wrong"),
        cause=explanation.broken.value if explanation else "",
        evidence=_evidence(explanation, seen) if explanation else "",
        nearest=f"{_asked(nearest.question)} {_is(nearest)}" if nearest else "",
        also=tuple(_example(each) for each in others if each.question.mode == question.mode)[:_ALSO],
        statement=statement(rule, question.mode, question.language),
    )


def _named(group: Sequence[Cause]) -> Bug | None:
    """A name must fit all the causes, and its words must fit the course."""
    question = group[0].witness.question
    names = {cause.bug for cause in group if cause.pattern.mode == question.mode}
    bug = CATALOGUE.get(names.pop()) if len(names) == 1 else None
    if bug is None or ("subst" in bug.modes and question.mode != "subst"):  # it may not substitute at all
        return None
    return None if question.language.dialect == "nano" and _NOT_NANO.search(bug.summary + bug.hint) else bug


def _advice(explanation: Explanation, question: Question) -> str:
    if explanation.broken is Property.SCOPE and question.mode == "subst":
        return (
            "Renaming a bound variable changes your answer. Substitution must stop at a binder of the name that is "
            "being replaced, and must first rename a binder whose name is free in the term that is put in."
        )
    if explanation.broken is Property.SOLUTION and question.mode == "unify":
        return (
            "Once a variable is bound, the substitution must be applied to all that is still to be unified, the rest "
            "of the same type included, and to its own older bindings."
        )
    return _ADVICE[explanation.broken]


def _evidence(explanation: Explanation, seen: Observation) -> str:
    if len(explanation.controls) == 2:
        one, other = (f"on {_asked(each.question)} yours {_does(each)}" for each in explanation.controls)
        return f"These two differ only in the name of an unused variable, but {one}, and {other}."
    lead = {
        Property.SCOPE: "With other names",
        Property.SKIPPING: "Without the faulty part",
        Property.ORDER: "With the order fixed by `let`",
        Property.SOLUTION: "With no variable twice" if seen.question.mode == "unify" else "With a constant for a name",
        Property.GENERALISATION: "With the `let` written out",
    }
    sentences = [
        f"{lead[explanation.broken]}, yours is right that {_asked(each.question)} {_is(each)}."
        for each in explanation.controls
        if _was_compared(each)
    ]
    general = explanation.broken is Property.SOLUTION and seen.symptom is Symptom.LENIENT and not seen.rejection
    return " ".join(["Your type is more general than the right one.", *sentences] if general else sentences)


def _headline(group: Sequence[Cause], evidence: Evidence) -> str:
    seen = group[0].witness
    mode, answer, error = seen.question.mode, seen.reply.answer, _error(seen.case.expected)
    passes = evidence.passes(mode)
    if seen.symptom is Symptom.ENDLESS:
        what = "Yours loops, or runs out of time or room, on a program that ends"
    elif seen.symptom is Symptom.CRASH and error and not any(each.rejection for each in passes):
        return f"Yours crashes where it should report {error}. Give the error in the way that your course asks."
    elif seen.symptom is Symptom.CRASH:
        what = f"Yours crashes where it should report {error}" if error else "Yours crashes"
    elif not isinstance(answer, Answer) or not _is_readable(seen):
        what = f"Yours gives an answer that cannot be read as {mode_of(mode, seen.question.language).noun}"
    elif answer.error:
        what = f"Yours reports {_error(answer)} " + (f"for {error}" if error else "where there is none")
    elif seen.symptom is Symptom.LENIENT:
        what = f"Yours misses {error}" if error else "Your type is more general than the right one"
    else:
        what = f"Yours gives the wrong {_ANSWER.get(mode, 'type' if mode in TYPING_MODES else 'answer')}"
    if not error and len({each.case.expected for each in passes if not each.rejection}) <= 1 and len(group) == 1:
        answered = sum(not each.rejection for each in evidence.failures(mode))
        return f"{what}. It gets hardly any program right, so start with this one." if answered > _SMALL else f"{what}."
    return f"{what}."


def _error(answer: Answer) -> str:
    """Such as "a type error"; or "" for an answer that is none."""
    kind = answer.kind or answer.error
    detail = f" (`{brief(answer.detail)}`)" if answer.kind and answer.detail else ""
    return f"{'an' if kind[0] in 'aeiou' else 'a'} {kind} error{detail}" if kind else ""


def of_unwritten(causes: Sequence[tuple[Cause, Evidence]]) -> Finding:
    parts: dict[str, dict[str, None]] = {}
    for cause, evidence in causes:
        parts.setdefault(cause.pattern.mode, {})[_unwritten_part(cause.witness, evidence)] = None
    modes: dict[str, list[str]] = {}
    for mode in sorted(parts, key=mode_order):
        modes.setdefault("all of" if "" in parts[mode] else f"{_listed(list(parts[mode]))} in", []).append(mode)
    message = f"Not written yet: {'; '.join(f'{what} {_listed(where)}' for what, where in modes.items())}."
    return _shown(causes[0][0].witness, "", message, kind="unwritten")


def _unwritten_part(seen: Observation, evidence: Evidence) -> str:
    """The form of this program that is most surely unwritten, or "" if no program has been answered."""
    everything = [each for each in evidence.in_mode(seen.question.mode) if not (each.passed and each.rejection)]
    everything = [each for each in everything if each.symptom is not Symptom.CRASH]  # it may not have got that far
    if all(each.symptom is Symptom.UNWRITTEN for each in everything):
        return ""

    def share(form: str) -> tuple[float, int]:
        having = [each.symptom is Symptom.UNWRITTEN for each in everything if form in forms(each.question)]
        return sum(having) / len(having), len(having)

    form = max(sorted(forms(seen.question) & _PARTS.keys()), key=share, default="")
    return _PARTS[form] if form and share(form)[0] > 0.5 else f"programs such as {_asked(seen.question)}"


def _listed(items: list[str]) -> str:
    return " and ".join([", ".join(items[:-1]), items[-1]] if len(items) > 1 else items)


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
    return tree.kind if tree else "", forms(seen.question).intersection(seen.question.language.primitives)


def _was_compared(seen: Observation) -> bool:
    """An opaque function passes for any function."""
    answer = seen.reply.answer
    return isinstance(answer, Answer) and "<fun>" not in answer.text + seen.case.expected.text


def _shown(seen: Observation, rule: str, message: str, **more: object) -> Finding:
    question, reply = seen.question, seen.reply
    expected = describe(seen.case.expected, question.mode, question.language)
    if seen.rejection and (reason := _reason(seen)):
        expected += f" ({reason})"
    at_load = last_words(reply.load_error) if seen.symptom is Symptom.CRASH else ""
    return Finding(
        rule,
        message,
        example=_example(seen),
        program=_program(question),
        mode=question.mode,
        given=_given(question),
        expected=brief(expected, _LONGEST),
        actual=_actual(seen),
        printed=f"{seen.message} (as it loaded: {at_load})" if at_load not in seen.message else seen.message,
        sent=reply.sent[:_LONGEST],
        **more,  # type: ignore[arg-type]
    )


def _reason(seen: Observation) -> str:
    """The reference's words for the error, where it finds the same one."""
    try:
        if not seen.question.is_own:
            getattr(REFERENCE, seen.question.mode.replace("-", "_"))(seen.question)
    except ProgramError as error:
        return error.message if error.kind == seen.case.expected.error and not isinstance(error, Exhausted) else ""
    return ""


def _actual(seen: Observation) -> str:
    answer, mode, language = seen.reply.answer, seen.question.mode, seen.question.language
    if isinstance(answer, Stopped):
        if answer.verdict == "unreadable" and seen.reply.output.strip():
            return brief(seen.reply.output.strip().splitlines()[-1], _LONGEST)
        return answer.verdict if seen.message else f"{answer.verdict} ({brief(answer.detail, 300)})"
    if not _is_readable(seen):
        return brief(answer.text, _LONGEST)
    if mode in ("free-vars", "unify", "eval", "check", "infer", "infer-mono") and _is_in_lambda_plus(seen):
        # Written as the right one is, so that the two can be compared.
        answer = Answer(MODES[mode].show(MODES[mode].read(answer.text, language), language))
    return brief(describe(answer, mode, language), _LONGEST)


def _is_in_lambda_plus(seen: Observation) -> bool:
    answer = seen.reply.answer
    return isinstance(answer, Answer) and not (answer.error or answer.verbatim or seen.case.expected.verbatim)


def _is_readable(seen: Observation) -> bool:
    return isinstance(seen.reply.answer, Answer) and judge(seen.case, seen.reply.answer)[0] in ("wrong", "pass")


def _example(seen: Observation) -> str:
    question = seen.question
    should = f"be {_error(seen.case.expected)}"
    if not seen.rejection:
        right = brief(describe(seen.case.expected, question.mode, question.language))
        should = f"{_SHOULD.get(question.mode, 'give')} `{right}`"
    return f"{_asked(question)} should {should}; yours {_does(seen)}."


def _does(seen: Observation) -> str:
    answer = seen.reply.answer
    if isinstance(answer, Answer):
        return f"reports {_error(answer)}" if answer.error else f"gives `{brief(_actual(seen))}`"
    stopped = {"timeout": "gives no answer in time", "limit": "goes past a limit", "crash": "crashes"}
    return stopped.get(answer.verdict, "gives no answer that can be read")


def _is(seen: Observation) -> str:
    answer = brief(describe(seen.case.expected, seen.question.mode, seen.question.language))
    return f"is {_error(seen.case.expected)}" if seen.rejection else f"gives `{answer}`"


def _program(question: Question) -> str:
    """Without spare parentheses or comments. In `parse`, and in what is no program, the text itself is the point."""
    if question.function:
        return str(question)[:_LONGEST]
    tree = None if question.mode == "parse" or size(question) > _LONGEST else tree_of(question)
    return (show(tree, question.language) if tree else question.program.strip())[:_LONGEST]


def _given(question: Question) -> str:
    if question.mode == "subst" and not question.raw:
        return f"with {question.var} replaced by {brief(question.replacement)}"
    return "where " + ", ".join(f"{name} : {brief(t)}" for name, t in question.env) if question.env else ""


def _asked(question: Question) -> str:
    program, given = _program(question), _given(question)
    program = program.replace("\n", ", ") if question.mode == "unify" else program
    return f"`{brief(program, 300)}`" + (f", {given}," if given else "")
