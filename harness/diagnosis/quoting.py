"""One observation in words: its program, the right answer, and what the implementation really said."""

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.modes import MODES, TYPING_MODES, describe
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.diagnosis.observation import Observation, Symptom, last_words
from lampgrade.harness.diagnosis.traits import tree_of
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.shrinking.shrinker import size
from lampgrade.reference import Exhausted, ProgramError, show
from lampgrade.reports.finding import Finding
from lampgrade.reports.text import brief

_SHOULD = {
    "eval": "evaluate to",
    **dict.fromkeys(TYPING_MODES, "have type"),
    "parse": "parse as",
    "free-vars": "have the free variables",
    "subst": "become",
    "unify": "have the unifier",
}
_LONGEST = 2_000  # characters of a program or an answer


def showing(seen: Observation, rule: str, message: str, **more: object) -> Finding:
    question, reply = seen.question, seen.reply
    expected = describe(seen.case.expected, question.mode, question.language)
    if seen.rejection and (reason := _reason(seen)):
        expected += f" ({reason})"
    at_load = last_words(reply.load_error) if seen.symptom is Symptom.CRASH else ""
    return Finding(
        rule,
        message,
        example=contrasted(seen),
        program=_program(question),
        mode=question.mode,
        given=_given(question),
        expected=brief(expected, _LONGEST),
        actual=_actual(seen),
        printed=f"{seen.message} (as it loaded: {at_load})" if at_load not in seen.message else seen.message,
        sent="" if reply.sent.strip() == question.program.strip() else reply.sent[:_LONGEST],
        **more,  # type: ignore[arg-type]
    )


def _reason(seen: Observation) -> str:
    """The reference's words for the error, where it finds the same one."""
    try:
        if not seen.question.is_own:
            REFERENCE.meaning(seen.question)
    except ProgramError as error:
        return error.message if error.kind == seen.case.expected.error and not isinstance(error, Exhausted) else ""
    return ""


def _actual(seen: Observation) -> str:
    answer, mode, language = seen.reply.answer, seen.question.mode, seen.question.language
    if isinstance(answer, Stopped):
        if answer.verdict == "unreadable" and seen.reply.output.strip():
            return brief(seen.reply.output.strip().splitlines()[-1], _LONGEST)
        return answer.verdict if seen.message else f"{answer.verdict} ({brief(answer.detail, 300)})"
    if not is_readable(seen):
        return brief(answer.text, _LONGEST)
    if mode in ("free-vars", "unify", "eval", "check", "infer", "infer-mono") and _is_in_lambda_plus(seen):
        # Written as the right one is, so that the two can be compared.
        answer = Answer(MODES[mode].show(MODES[mode].read(answer.text, language), language))
    return brief(describe(answer, mode, language), _LONGEST)


def _is_in_lambda_plus(seen: Observation) -> bool:
    answer = seen.reply.answer
    return isinstance(answer, Answer) and not (answer.error or answer.verbatim or seen.case.expected.verbatim)


def is_readable(seen: Observation) -> bool:
    return isinstance(seen.reply.answer, Answer) and judge(seen.case, seen.reply.answer)[0] in ("wrong", "pass")


def error_in_words(answer: Answer) -> str:
    """Such as "a type error"; or "" for an answer that is none."""
    kind = answer.kind or answer.error
    detail = f" (`{brief(answer.detail)}`)" if answer.kind and answer.detail else ""
    named = kind if kind.lower().endswith("error") else f"{kind} error"
    return f"{'an' if kind[0] in 'aeiou' else 'a'} {named}{detail}" if kind else ""


def contrasted(seen: Observation) -> str:
    question = seen.question
    should = f"be {error_in_words(seen.case.expected)}"
    if not seen.rejection:
        right = brief(describe(seen.case.expected, question.mode, question.language))
        should = f"{_SHOULD.get(question.mode, 'give')} `{right}`"
    return f"{quoted(question)} should {should}; yours {what_it_does(seen)}."


def what_it_does(seen: Observation) -> str:
    answer = seen.reply.answer
    if isinstance(answer, Answer):
        return f"reports {error_in_words(answer)}" if answer.error else f"gives `{brief(_actual(seen))}`"
    stopped = {"timeout": "gives no answer in time", "limit": "goes past a limit", "crash": "crashes"}
    return stopped.get(answer.verdict, "gives no answer that can be read")


def right_answer(seen: Observation) -> str:
    answer = brief(describe(seen.case.expected, seen.question.mode, seen.question.language))
    return f"is {error_in_words(seen.case.expected)}" if seen.rejection else f"gives `{answer}`"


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


def quoted(question: Question) -> str:
    program, given = _program(question), _given(question)
    if question.function and not question.raw:
        program = f"{question.mode}({', '.join(question.named_arguments().values())})"
    elif question.mode == "unify":
        program = program.replace("\n", ", ")
    return f"`{brief(program, 300)}`" + (f", {given}," if given else "")
