"""A probe's text as a question, in whichever dialect and notation an implementation has."""

import functools
from collections.abc import Callable, Iterator
from contextlib import suppress

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.erasure import erased_term
from lampgrade.reference import Expr, Language, ParseError, parse, show
from lampgrade.reference import syntax as s


def wordings(text: str, mode: str, language: Language, lacks: frozenset[str], annotated: bool) -> Iterator[Question]:
    """The ways in which the language can say a program. Unless it is to stay `annotated`, it comes bare first."""
    tree = _tree(text)
    if language.dialect == "nano":
        tree = _mapped(tree, lambda e: e.but(op="==") if isinstance(e, s.BinOp) and e.op == "=" else e)
    leaf = _tree("1" if "int" not in lacks else "true" if "bool" not in lacks else "lambda x. x")
    if "int" in lacks:
        tree = _mapped(tree, lambda e: leaf if isinstance(e, s.Num) else e)
    bare = [
        erased_term(tree, lambda t: True),
        _mapped(tree, lambda e: e.but(annotation=None) if isinstance(e, s.Fix) else e),
    ]
    others = {"var": "z", "replacement": show(leaf, language)} if mode == "subst" else {}
    for each in [tree] if annotated or mode == "check" or language.systemf else dict.fromkeys([*bare, tree]):
        with suppress(ParseError):
            question = Question(mode, show(each, language), language, **others)  # type: ignore[arg-type]
            if question.tree == each:
                yield question


@functools.cache
def _tree(text: str) -> Expr:
    with suppress(ParseError):
        return parse(text, Language.of("base", ["refs", "systemf"]))
    return parse(text, Language.of("2025"))


def _mapped(e: Expr, change: Callable[[Expr], Expr]) -> Expr:
    return change(e.but(**{field: _mapped(getattr(e, field), change) for field in e.scopes}))
