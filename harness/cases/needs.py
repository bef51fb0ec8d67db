"""Which constructs an implementation must have, if it is to give the right answer to a question."""

from dataclasses import replace

from lampgrade.harness.cases.case import UNANSWERED, Answer, Case, Question
from lampgrade.harness.cases.constructs import in_term, in_type
from lampgrade.harness.cases.erasure import needs_binder_types
from lampgrade.harness.cases.judge import judge, meaning
from lampgrade.harness.cases.modes import TYPING_MODES
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.reference import Exhausted, Expr, ProgramError, Type, free_variables

#: Type variables count where an annotation or an environment writes them. Inference and unification have their own.
UNWRITTEN = frozenset({"type-variables"})


def in_question(question: Question) -> set[str]:
    """The constructs of all that is sent. Text that does not parse has none."""
    if question.raw:
        return set()
    if question.mode == "unify":
        return set().union(*[in_type(t) for pair in question.constraints for t in pair]) - UNWRITTEN
    found: set[str] = set().union(*map(in_type, question.env_types.values()))
    for tree in _trees(question):
        found |= in_term(tree)
        if not needs_binder_types(question) and any(getattr(e, "annotation", None) for e in tree.walk()):
            found.add("annotations")
        if question.language.primitives and not free_variables(tree).isdisjoint(question.language.primitives):
            found.add("lists")
    return found | {"free-variables"} if _is_open(question) else found


def _is_open(question: Question) -> bool:
    """Whether a term that is usually closed has a name that nothing binds. The program of `subst` is meant to."""
    if question.mode in ("parse", "free-vars") or question.function or not (trees := _trees(question)):
        return False
    return not free_variables(trees[-1]) <= {*question.language.primitives, *dict(question.env)}


def _trees(question: Question) -> list[Expr]:
    try:
        return [question.tree, question.replacement_tree] if question.replacement else [question.tree]
    except ProgramError:
        return []


def answer_type(question: Question, answer: Answer | None = None) -> Type | None:
    """The type that answers a question, if one does. No other answer holds a construct that its question lacks."""
    if question.mode not in TYPING_MODES:
        return None
    answer = reference_answer(question) if answer in (None, UNANSWERED) else answer
    readable = answer and not (answer.error or answer.verbatim)
    return meaning(question.mode, answer.text, question.language) if answer and readable else None


def needs_let_polymorphism(question: Question) -> bool:
    """Whether inference gives the program another answer when no `let` generalises. To run, any type will do."""
    trees = _trees(question) if question.mode != "unify" and not question.language.systemf else []
    if not any(e.form == "let" for tree in trees for e in tree.walk()):
        return False
    general, plain = (replace(question, mode=mode).knowing(trees[0]) for mode in ("infer", "infer-mono"))
    without = reference_answer(plain)
    if question.mode == "eval" and without and not without.error:
        return False
    return reference_answer(general) != without


def reference_answer(question: Question) -> Answer | None:
    """None where a limit keeps it from being known."""
    try:
        return REFERENCE.answer(question)
    except Exhausted:
        return None


def answer_holds(case: Case) -> bool:
    """Whether the reference gives the answer that a case expects."""
    answer = reference_answer(case.question)
    return answer is not None and judge(case, answer)[0] == "pass"
