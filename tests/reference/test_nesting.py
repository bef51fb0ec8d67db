"""A text that is too deep is refused before it is parsed, and no other is."""

import pytest

from lampgrade.harness.generator import generate
from lampgrade.reference import Exhausted, Language, limits, parse, parse_type, parser
from lampgrade.reference import syntax as s
from lampgrade.reference.nesting import Heights
from lampgrade.reference.types import Con, Forall

BASE, NANO, MODERN = Language.of(), Language.of("nano"), Language.of("2025", ["refs", "systemf"])
N = limits.NESTING + 1

TOO_DEEP = {
    "sum": (BASE, "1" + "+1" * 400_000),
    "sum, one level over": (BASE, "1" + "+1" * (N - 1)),
    "products under a sum": (BASE, "1" + "*1" * (N // 2 + 1) + "-1" * (N // 2)),
    "sum of bracketed terms": (BASE, "1" + "+(1)" * N),
    "sum with comments": (BASE, "1" + "+1 // )\n" * N),
    "comparisons": (BASE, "1" + "<1" * N),
    "arguments": (BASE, "f" + " x" * N),
    "conses": (BASE, "1::" * N + "Nil"),
    "parentheses": (BASE, "(" * N + "1" + ")" * N),
    "unclosed parentheses": (BASE, "(" * 900_000),
    "pairs": (BASE, "{1," * N + "1" + "}" * N),
    "annotations": (BASE, "1" + "@Int" * N),
    "arrows": (BASE, "1@" + "Int->" * N + "Int"),
    "products of types": (BASE, "1@" + "Int*" * N + "Int"),
    "list types": (BASE, "Nil" + "[List" * N + "[Int]" + "]" * N),
    "lambdas": (BASE, "lambda x." * N + "x"),
    "parameters": (BASE, "lambda x" + ",x" * N + ".x"),
    "lets": (BASE, "let x=1 in " * N + "x"),
    "right sides": (BASE, "let x=" * N + "1" + " in x" * N),
    "ifs": (BASE, "if x then 1 else " * N + "1"),
    "matches": (BASE, "match x with Nil->1|a::b->" * N + "1" + " end" * N),
    "projections": (MODERN, "p" + ".1" * N),
    "injections": (MODERN, "$1 " * N + "1"),
    "dereferences": (MODERN, "!" * N + "r"),
    "sequence": (MODERN, "();" * N + "1"),
    "type arguments": (MODERN, "f" + "[Int]" * N),
    "list literal": (NANO, "[1" + ",1" * N + "]"),
    "nested lists": (NANO, "[" * (N + 1) + "]" * (N + 1)),
    "conjunction": (NANO, "x" + "&&x" * N),
    "names of a lambda": (NANO, "\\" + "x " * N + "->x"),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", TOO_DEEP)
def test_antlr_never_sees_a_text_that_is_too_deep(name, monkeypatch):
    monkeypatch.setattr(parser, "_generated", lambda dialect: pytest.fail("the parser was started"))
    language, text = TOO_DEEP[name]
    with pytest.raises(Exhausted, match="nested more than 25,000 levels"):
        parse(text, language)


def test_a_type_is_refused_alike(monkeypatch):
    monkeypatch.setattr(parser, "_generated", lambda dialect: pytest.fail("the parser was started"))
    with pytest.raises(Exhausted, match="nested"):
        parse_type("Int" + "*Int" * N)


@pytest.mark.parametrize(
    "text",
    ["1" + "+1" * (limits.NESTING - 1), "+".join(["*".join("1" * 200)] * 200), "// " + "(" * 30_000 + "\n1"],
    ids=["at the limit", "wide", "a comment"],
)
def test_a_long_text_within_the_limit_is_let_through(text):
    assert Heights(BASE).of(text) <= limits.NESTING


def height(tree):
    if isinstance(tree, s.Expr):
        parts = [*tree.children(), *filter(None, [getattr(tree, "annotation", None)])]
    else:
        parts = tree.args if isinstance(tree, Con) else [tree.body] if isinstance(tree, Forall) else []
    return 1 + max(map(height, parts), default=0)


def deepest_parentheses(text):
    depths = [0]
    for character in text:
        depths.append(depths[-1] + (character == "(") - (character == ")"))
    return max(depths)


@pytest.mark.parametrize("language", [BASE, NANO, MODERN], ids=["base", "nano", "2025"])
def test_the_height_found_is_not_too_large(language):
    for case in generate("parse", 60, 25, 1, language):
        text = case.question.program
        assert Heights(language).of(text) <= height(case.question.tree) + deepest_parentheses(text), text
