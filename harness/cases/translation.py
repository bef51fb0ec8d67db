"""Says a case of plain λ+ in another dialect or extension, if its written answer still holds there."""

import re
from dataclasses import replace

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.constructs import constructors, in_term
from lampgrade.harness.cases.erasure import erased_term, retagged
from lampgrade.harness.cases.judge import meaning
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.needs import answer_holds
from lampgrade.reference import Expr, Language, ProgramError, Type, Unsupported, parse, show, show_type
from lampgrade.reference import syntax as s
from lampgrade.reference.language import BASE

_NOT_IN_2025 = re.compile(r"[{@]|\b(fst|snd)\b")


class _Unsayable(Exception):
    """The language has no such form."""


def translated(case: Case, language: Language) -> Case | None:
    """For the shipped suites, whose programs are small and parse unless a syntax error is expected of them."""
    try:
        language.require_mode(case.question.mode)
        if _uses_as_names(case.question, language.keywords - case.question.language.keywords):
            return None
        if language.dialect == case.question.language.dialect or _is_about_text(case):
            other = replace(case, question=_same_text(case, language))
        else:
            other = retagged(replace(case, question=_question(case, language), expected=_answer(case, language)))
        return other if _same_rules(case, language) or answer_holds(other) else None
    except (Unsupported, ProgramError, _Unsayable):
        return None


def _uses_as_names(question: Question, keywords: frozenset[str]) -> bool:
    texts = [question.program, question.var, question.replacement, *dict(question.env)]
    return bool(keywords) and not keywords.isdisjoint(re.findall(r"\w+", " ".join(texts)))


def _same_rules(case: Case, language: Language) -> bool:
    """The dialect 2025 changes only how a pair is evaluated. Asking the reference about the rest would be slow."""
    if language != Language("2025") or case.question.language != BASE or _is_about_text(case):
        return False
    return case.question.mode != "eval" or "pairs" not in in_term(case.question.tree)


def _is_about_text(case: Case) -> bool:
    """Printing the tree would take away the very thing that such a case tests."""
    return case.question.mode == "parse" or case.expected.error == "syntax"


def _same_text(case: Case, language: Language) -> Question:
    question = replace(case.question, language=language)
    return question if _is_about_text(case) or question.mode == "unify" else question.knowing(case.question.tree)


def _question(case: Case, language: Language) -> Question:
    old = case.question
    if old.mode == "unify":
        return Question.to_unify([(_type(a, language), _type(b, language)) for a, b in old.constraints], language)
    tree = _term(old.tree, language)
    env = tuple((name, show_type(_type(t, language), language)) for name, t in old.env_types.items())
    replacement = old.replacement and show(_term(old.replacement_tree, language), language)
    if language.dialect != "nano":  # the tree is the same, so nothing is parsed again; the text keeps its layout
        text = show(tree, language) if _NOT_IN_2025.search(old.program) else old.program
        return Question(old.mode, text, language, env, old.var, replacement).knowing(tree)
    if case.expected.error == "runtime" and any(e.form == "equal" for e in tree.walk()):
        raise _Unsayable  # Nano's own courses differ on whether `True == 1` is stuck or false
    text = show(tree, language)
    if any(isinstance(e, s.Fix | s.Let) for e in tree.walk()):  # Nano has no `fix`, and its `let` may hide one
        tree = parse(text, language)
    return Question(old.mode, text, language, env, old.var, replacement).knowing(tree)


def _answer(case: Case, language: Language) -> Answer:
    mode = case.question.mode
    if case.expected.error or mode == "free-vars":
        return case.expected
    if language.dialect != "nano" and (mode == "unify" or not _NOT_IN_2025.search(case.expected.text)):
        return case.expected
    answer = meaning(mode, case.expected.text, case.question.language)
    if isinstance(answer, Expr):
        answer = _term(answer, language)
    return Answer(MODES[mode].show(answer, language))


def _type(t: Type, language: Language) -> Type:
    if language.dialect == "nano" and "*" in constructors(t):
        raise _Unsayable
    return t


def _term(e: Expr, language: Language) -> Expr:
    if language.dialect != "nano":
        return e
    e = erased_term(e, lambda t: True)
    if "pairs" in in_term(e):
        raise _Unsayable
    return _in_nano(e)


def _in_nano(e: Expr) -> Expr:
    if isinstance(e, s.Match) or (isinstance(e, s.Fix) and not isinstance(e.body, s.Lambda)):
        raise _Unsayable
    e = e.but(**{field: _in_nano(getattr(e, field)) for field in e.scopes})
    if isinstance(e, s.BinOp) and e.op == ">":
        return s.BinOp("<", e.right, e.left)
    return e.but(op={"=": "==", "!=": "/="}.get(e.op, e.op)) if isinstance(e, s.BinOp) else e
