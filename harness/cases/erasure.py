"""Takes annotations out of a question, for an implementation that has no way to read them."""

from collections.abc import Callable
from dataclasses import replace

from lampgrade.harness.cases.case import Case, Question
from lampgrade.reference import Expr, Type, show
from lampgrade.reference import syntax as s
from lampgrade.reference.stack import deep


def needs_binder_types(question: Question) -> bool:
    """Whether the annotation of a `lambda`, a `fix` or a `Nil` is a part of that form, and no optional extra."""
    return question.mode == "check" or question.language.systemf


def erased(question: Question, unwanted: Callable[[Type], bool]) -> Question:
    """The question with none of the optional annotations that are `unwanted`. Raises ProgramError."""
    binders = not needs_binder_types(question)
    tree = erased_term(question.tree, unwanted, binders)
    replacement = question.replacement
    if replacement and (bare := erased_term(question.replacement_tree, unwanted, binders)) != question.replacement_tree:
        replacement = show(bare, question.language)
    if tree == question.tree and replacement == question.replacement:
        return question
    return replace(question, program=show(tree, question.language), replacement=replacement).knowing(tree)


@deep
def erased_term(e: Expr, unwanted: Callable[[Type], bool], binders: bool = True) -> Expr:
    def bare(e: Expr) -> Expr:
        if isinstance(e, s.Annot) and unwanted(e.annotation):
            return bare(e.term)
        changes: dict[str, Expr | None] = {field: bare(getattr(e, field)) for field in e.scopes}
        if binders and isinstance(e, s.Lambda | s.Fix | s.Nil) and e.annotation and unwanted(e.annotation):
            changes["annotation"] = None
        return e.but(**changes) if changes else e

    return bare(e)


def retagged(case: Case) -> Case:
    """A case whose program has no `@` left does not test the rule for it."""
    tags = tuple(tag for tag in case.tags if tag not in ("Annot", "T-Annot", "CT-Annot"))
    if tags == case.tags or any(isinstance(e, s.Annot) for e in case.question.tree.walk()):
        return case
    return replace(case, tags=tags)
