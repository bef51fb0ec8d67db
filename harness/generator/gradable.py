"""Keeps clear of "What is not graded by default" in docs/reference/language.md, so that correct programs agree."""

from dataclasses import replace

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.constructs import in_type
from lampgrade.harness.cases.modes import TYPING_MODES
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.generator.gradable_rules import LARGEST_INTEGER, NoCapture, Ungradable, outcome
from lampgrade.harness.generator.tokens import is_ambiguous
from lampgrade.harness.notation.subterm_types import SubtermTypes
from lampgrade.reference import Exhausted, Language
from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended
from lampgrade.reference.stack import deep
from lampgrade.reference.substitution import Substituter, free_vars
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import free_type_vars

_LONGEST_TYPE = 2_000  # characters


@deep
def gradable_answer(question: Question, captures: bool = False) -> Answer | None:
    """The reference's answer, or None if a correct implementation could give another.

    With `captures`, it is one that renames binders in `subst`.
    """
    try:
        return _answer(question, captures)
    except (Ungradable, Exhausted):
        return None


def _answer(question: Question, captures: bool) -> Answer | None:
    mode = question.mode
    if question.is_own:
        return None
    if mode == "parse":
        return None if is_ambiguous(question.program, question.language) else REFERENCE.answer(question)
    if mode != "unify" and not is_plain(question):
        return None
    if mode in ("eval", *TYPING_MODES) and _may_compare_functions(question):
        return None
    if mode == "eval":
        answer = outcome(question.tree, question.language)
        # Nano's `==` is run in full here, and by lazy rules only as far as the first difference.
        return answer if not question.language.semantics or answer == REFERENCE.answer(question) else None
    if mode == "subst":
        if not all(_is_plain(e, question) for e in question.replacement_tree.walk()):
            return None
        result = amended(Substituter if captures else NoCapture, question.language)().subst(
            question.tree, question.var, question.replacement_tree
        )
        if not all(_is_plain(e, question) for e in result.walk()):
            return None
    if mode == "infer" and _shares_unknowns(question):
        return None
    answer = REFERENCE.answer(question)
    if mode in TYPING_MODES and _orders_more_than_integers(question, answer):
        return None
    return answer if mode == "subst" or len(answer.text) <= _LONGEST_TYPE + len(question.program) else None


def is_plain(question: Question) -> bool:
    """Whether nothing in the program's text is left open, such as an integer that is too large."""
    return all(_is_plain(e, question) for e in question.tree.walk())


def _is_plain(e: Expr, question: Question) -> bool:
    if isinstance(e, s.Num):
        return 0 <= e.value <= LARGEST_INTEGER
    if isinstance(e, s.Loc):
        return False
    if isinstance(e, s.Own) and any(len(set(names)) < len(names) for names in map(e.bound_in, e.scopes)):
        return False
    if isinstance(e, s.Match) and e.head == e.tail and e.head in free_vars(e.if_cons):
        return False
    if isinstance(e, s.Let) and question.language.choice("let") == "recursive" and e.name in free_vars(e.bound):
        # Many a language makes only functions recursive, and checking would need the function's type.
        return question.mode != "check" and isinstance(e.bound, s.Lambda) and question.language.dialect != "nano"
    if question.mode == "check":
        if getattr(e, "annotation", True) is None:
            return False
        bare = [] if isinstance(e, s.Annot) else e.children()
        return not any(isinstance(part, s.Inject | s.MatchVoid) for part in [question.tree, *bare])
    return question.language.dialect != "nano" or _is_nano(e, question.tree, question.language)


def _is_nano(e: Expr, whole: Expr, language: Language) -> bool:
    """Nano writes `fix` only as a `let` of a function that calls itself, and reads every such `let` so."""
    if isinstance(whole, s.Fix) or any(name in language.primitives for f in e.scopes for name in e.bound_in(f)):
        return False
    if not isinstance(e, s.Let):
        return not any(isinstance(part, s.Fix) for part in e.children())
    if isinstance(e.body, s.Fix):
        return False
    if isinstance(e.bound, s.Fix):
        return e.bound.name == e.name and isinstance(e.bound.body, s.Lambda) and e.name in free_vars(e.bound.body)
    # Whether `let f = g f` defines a function depends on whether one asks its text or its value.
    return isinstance(e.bound, s.BinOp) or e.name not in free_vars(e.bound)


def _orders_more_than_integers(question: Question, answer: Answer) -> bool:
    """Whether the answer depends on `<` and `>` being as polymorphic as `=`, which they are in few languages."""
    if question.language.choice("equality") != "any":
        return False

    def on_integers(e: Expr) -> Expr:
        e = e.but(**{field: on_integers(getattr(e, field)) for field in e.scopes})
        ordering = isinstance(e, s.BinOp) and e.op in s.ORDERINGS
        return e.but(left=s.BinOp("+", e.children()[0], s.Num(0))) if ordering else e

    return REFERENCE.answer(replace(question).knowing(on_integers(question.tree))) != answer


def _may_compare_functions(question: Question) -> bool:
    """Under `same-type`, some typers refuse `=` on a type with a function in it, and some leave that to evaluation."""
    if question.language.choice("equality") != "same-type":
        return False

    def unshared(e: Expr) -> Expr:
        return e.but(**{field: unshared(getattr(e, field)) for field in e.scopes})

    tree = unshared(question.tree)
    operands = [e.left for e in tree.walk() if isinstance(e, s.BinOp) and e.op in ("=", "!=", "==", "/=")]
    types = map(SubtermTypes(question, tree).of, operands) if operands else ()
    return any("functions" in in_type(t) if t else question.mode != "eval" for t in types)


def _shares_unknowns(question: Question) -> bool:
    """Whether a type variable is written in and out of a `let`'s right side, which may or may not generalise it."""
    homes = {name: 0 for t in question.env_types.values() for name in free_type_vars(t)}
    pending, regions = [(question.tree, 1)], 1
    while pending:
        e, region = pending.pop()
        annotation = getattr(e, "annotation", None)
        if annotation and any(homes.setdefault(name, region) != region for name in free_type_vars(annotation)):
            return True
        if isinstance(e, s.Let):
            regions += 1
            pending += [(e.bound, regions), (e.body, region)]
        else:
            pending += [(part, region) for part in e.children()]
    return False
