"""Causes as findings, in words for the author of an implementation."""

import re
from collections.abc import Sequence

from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.modes import MODES, describe
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.diagnosis.broken_rule import broken_rule
from lampgrade.harness.diagnosis.causes import MODES_IN_ORDER, Cause
from lampgrade.harness.diagnosis.contrasts import further_failures, nearest_pass
from lampgrade.harness.diagnosis.evidence import Evidence, Observation
from lampgrade.harness.diagnosis.name_traits import RENAMES
from lampgrade.harness.diagnosis.statements import statement
from lampgrade.harness.diagnosis.traits import LONG_RUN, REJECTS, UNPARSED, traits
from lampgrade.harness.diagnosis.type_traits import EQUALITY
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.shrinking.shrinker import size
from lampgrade.reference import ProgramError, show
from lampgrade.reports.finding import Finding
from lampgrade.reports.text import brief

_SHOULD = {
    "eval": "evaluate to",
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
    "fix": "`fix`",
    "nil": "`Nil`",
    "cons": "`::`",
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
    "logic": "`&&` and `||`",
    "equal": "`==`",
    "U-Fun": "function types",
    "U-List": "list types",
    "U-Pair": "pair types",
    "U-Sum": "sum types",
    "U-Ref": "reference types",
    "U-Var": "type variables",
    "U-Occurs": "the occurs check",
    "U-Clash": "types that clash",
    "U-Same": "equal types",
    "environment": "programs with an environment",
}
_LONGEST = 2_000  # characters of a program or an answer


def of_cause(cause: Cause, causes: Sequence[Cause], evidence: Evidence) -> Finding:
    """A cause that has been confirmed."""
    seen, bug = cause.shown, CATALOGUE.get(cause.bug)
    assert seen
    general = _is_general(cause, seen, evidence)
    rule = bug.rule if bug else "" if general else broken_rule(cause, seen, evidence)
    message = f"Your answers match {bug.summary}. {bug.hint}" if bug else _headline(cause, seen, rule, evidence)
    question = seen.question
    nearest = None if general else nearest_pass(seen, evidence)
    rules = [rule, *[EQUALITY] * any(seen.traits.get(trait) == EQUALITY for trait in cause.signature)]
    rules += [RENAMES] * (RENAMES in seen.traits)
    return _finding(
        seen,
        rule,
        message,
        bug=cause.bug,
        kind=seen.symptom if seen.symptom != "unwritten" else "crash",
        nearest=f"{_asked(nearest.question)} {_is(nearest)}" if nearest else "",
        also=tuple(map(_example, further_failures(cause, seen, causes, evidence))) * _has_passes(seen, evidence),
        statement=" ".join(filter(None, [statement(name, question.mode, question.language) for name in rules])),
    )


def of_state(seen: Observation) -> Finding:
    message = (
        "State is carried from one program to the next. Yours gets this program right in a new process, and wrong "
        "after other programs. Look for a global environment, substitution, counter or cache that is not reset."
    )
    return _finding(seen, "", message, kind="state")


def of_unwritten(causes: Sequence[tuple[Cause, Evidence]]) -> Finding:
    parts: dict[str, dict[str, None]] = {}
    for cause, evidence in causes:
        mode = cause.smallest.question.mode
        answers = evidence.in_modes([mode]) & ~evidence.unwritten & ~evidence.rejections
        parts.setdefault(mode, {})[_part(cause) if answers else ""] = None
    modes: dict[str, list[str]] = {}
    for mode in sorted(parts, key=MODES_IN_ORDER.index):
        modes.setdefault("all of" if "" in parts[mode] else f"{_listed(list(parts[mode]))} in", []).append(mode)
    message = f"Not written yet: {'; '.join(f'{what} {_listed(where)}' for what, where in modes.items())}."
    question = causes[0][0].smallest.question
    return Finding(
        "", message, program=_program(question), mode=question.mode, kind="unwritten", given=_given(question)
    )


def _part(cause: Cause) -> str:
    seen = cause.smallest
    named = [word for trait in cause.signature for word in re.split("[ .]", trait) if word in _PARTS]
    if seen.question.mode in ("unify", "parse") or UNPARSED in seen.traits or named[:1] == ["environment"]:
        return _PARTS[named[0]] if named else f"such as {_asked(seen.question)}"
    if any(trait.startswith(("solves", "binds", "rule U-")) for trait in cause.signature):
        return "what needs unification"
    forms = [e.form for e in seen.question.tree.walk()]
    return _PARTS[next((form for form in named if form in forms), forms[0])]


def _listed(items: list[str]) -> str:
    return " and ".join([", ".join(items[:-1]), items[-1]] if len(items) > 1 else items)


def _finding(seen: Observation, rule: str, message: str, **more: object) -> Finding:
    question, answer = seen.question, seen.reply.answer
    expected = describe(seen.case.expected, question.mode, question.language)
    if seen.rejection and (reason := _reason(question)):
        expected += f" ({reason})"
    return Finding(
        rule,
        message,
        example=_example(seen),
        program=_program(question),
        mode=question.mode,
        given=_given(question),
        expected=brief(expected, _LONGEST),
        actual=_given_answer(seen) if isinstance(answer, Answer) else _stop(answer, seen.message),
        printed=seen.message,
        sent=seen.reply.sent[:_LONGEST],
        **more,  # type: ignore[arg-type]
    )


def _stop(stopped: Stopped, message: str) -> str:
    """A crash's own message says more than how the process ended."""
    return stopped.verdict if message else f"{stopped.verdict} ({brief(stopped.detail, 300)})"


def _reason(question: Question) -> str:
    try:
        getattr(REFERENCE, question.mode.replace("-", "_"))(question)
    except ProgramError as error:
        return error.message
    return ""


def _is_general(cause: Cause, seen: Observation, evidence: Evidence) -> bool:
    """Whether no one rule is at fault: every program fails, or every rejection, or those that run long."""
    own = [trait for trait in cause.signature if not trait.startswith("in ")]
    return own in ([REJECTS], [LONG_RUN]) or not _has_passes(seen, evidence)


def _has_passes(seen: Observation, evidence: Evidence) -> bool:
    """More than the few that one constant answer would get by luck."""
    answerable = evidence.in_modes([seen.question.mode]) & ~evidence.rejections & ~evidence.unwritten
    return len({each.case.expected for each in evidence.members(evidence.passes & answerable)}) > (
        size(seen.question) == 1
    )


def _headline(cause: Cause, seen: Observation, rule: str, evidence: Evidence) -> str:
    mode, answer, error = seen.question.mode, seen.reply.answer, seen.case.expected.error
    noun = _ANSWER.get(mode, "type")
    if seen.symptom == "endless":
        what = "Yours is too slow, or runs out of room, on a long run" if LONG_RUN in seen.traits else ""
        what = what or "Yours loops, or recurses without end, on a program that ends"
    elif seen.symptom == "crash" and error and cause.signature == (REJECTS,):
        return f"Yours crashes where it should report a {error} error. Catch the error, and give it as your answer."
    elif not isinstance(answer, Answer) and seen.symptom != "wrong":
        what = f"Yours crashes where it should report a {error} error" if error else "Yours crashes"
    elif not isinstance(answer, Answer) or not _is_readable(seen):
        what = f"Yours gives an answer that cannot be read as {MODES[mode].noun}"
    elif answer.error:
        what = f"Yours reports a {answer.error} error " + (f"for a {error} error" if error else "where there is none")
    else:
        what = f"Yours misses a {error} error" if error else f"Yours gives the wrong {noun}"
    if not _has_passes(seen, evidence) and not error:
        return f"{what}. It gets hardly any program right, so start with this one."
    return f"{what}." if rule or not error or REJECTS not in cause.signature else f"{what}, whatever rule finds it."


def _is_readable(seen: Observation) -> bool:
    return isinstance(seen.reply.answer, Answer) and judge(seen.case, seen.reply.answer)[0] == "wrong"


def _example(seen: Observation) -> str:
    question, answer = seen.question, seen.reply.answer
    should = f"be a {seen.case.expected.error} error"
    if not seen.rejection:
        right = brief(describe(seen.case.expected, question.mode, question.language))
        should = f"{_SHOULD.get(question.mode, 'have type')} `{right}`"
    if isinstance(answer, Answer):
        yours = f"says {answer.error} error" if answer.error else f"gives `{brief(_given_answer(seen))}`"
    else:
        stopped = {"timeout": "gives no answer in time", "limit": "goes past a limit", "crash": "crashes"}
        yours = stopped.get(answer.verdict, "gives no answer that can be read")
    return f"{_asked(question)} should {should}; yours {yours}."


def _is(seen: Observation) -> str:
    answer = brief(describe(seen.case.expected, seen.question.mode, seen.question.language))
    return f"is a {answer}" if seen.rejection else f"gives `{answer}`"


def _given_answer(seen: Observation) -> str:
    """A set or a unifier is written as the right one is, so that the two can be compared."""
    answer, mode, language = seen.reply.answer, seen.question.mode, seen.question.language
    assert isinstance(answer, Answer)
    if not _is_readable(seen):
        return brief(answer.text, _LONGEST)
    if mode in ("free-vars", "unify") and not answer.error:
        answer = Answer(MODES[mode].show(MODES[mode].read(answer.text, language), language))
    return brief(describe(answer, mode, language), _LONGEST)


def _program(question: Question) -> str:
    return question.program.strip()[:_LONGEST]


def _given(question: Question) -> str:
    if question.mode == "subst":
        return f"with {question.var} replaced by {brief(question.replacement)}"
    return "where " + ", ".join(f"{name} : {brief(t)}" for name, t in question.env) if question.env else ""


def _asked(question: Question) -> str:
    program = question.program.strip()
    if question.mode == "unify":
        program = program.replace("\n", ", ")
    elif "\n" in program and question.mode != "parse" and UNPARSED not in traits(question):
        program = show(question.tree, question.language)  # on one line, a comment would swallow the rest
    given = _given(question)
    return f"`{brief(program, 300)}`" + (f", {given}," if given else "")
