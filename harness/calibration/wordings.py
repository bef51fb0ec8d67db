"""A probe's text as a question, in whichever dialect and notation an implementation has."""

import functools
from collections.abc import Callable, Iterator
from contextlib import suppress

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.erasure import erased_term
from lampgrade.harness.generator.leaves import Leaves
from lampgrade.reference import Expr, Language, ParseError, parse, show
from lampgrade.reference import syntax as s

_IN_NANO = {"=": "==", "!=": "/="}


def wordings(text: str, mode: str, language: Language, leaves: Leaves, annotated: bool) -> Iterator[Question]:
    """The ways in which the language can say a program. Unless it is to stay `annotated`, it comes bare first."""
    tree = leaves.in_term(_tree(text))
    if language.dialect == "nano":
        tree = _mapped(tree, lambda e: e.but(op=_IN_NANO.get(e.op, e.op)) if isinstance(e, s.BinOp) else e)
    bare = [
        erased_term(tree, lambda t: True),
        _mapped(tree, lambda e: e.but(annotation=None) if isinstance(e, s.Fix) else e),
    ]
    others = {"var": "z", "replacement": show(leaves.in_term(s.Num(1)), language)} if mode == "subst" else {}
    for each in [tree] if annotated or mode == "check" or language.systemf else dict.fromkeys([*bare, tree]):
        if _read_back(show(each, language), language) == each:
            yield Question.about(each, mode, language, **others)


@functools.lru_cache(maxsize=4096)  # parsing is slow, and each mode has the same probes
def _read_back(text: str, language: Language) -> Expr | None:
    with suppress(ParseError):
        return parse(text, language)
    return None


@functools.cache
def _tree(text: str) -> Expr:
    with suppress(ParseError):
        return parse(text, Language.of("base", ["operators", "refs", "systemf"]))
    return parse(text, Language.of("2025"))


def _mapped(e: Expr, change: Callable[[Expr], Expr]) -> Expr:
    return change(e.but(**{field: _mapped(getattr(e, field), change) for field in e.scopes}))
