import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lampgrade.reference import Language, ParseError, parse, parse_type, show, show_type
from lampgrade.reference import syntax as s
from lampgrade.reference import types as t

BASE, NANO, MODERN = Language.of(), Language.of("nano"), Language.of("2025")
REFS, SYSTEMF = Language.of("base", ["refs"]), Language.of("base", ["systemf"])


@pytest.mark.parametrize(
    ("language", "source", "meaning"),
    [
        (BASE, "x :: y + 1", "x :: (y + 1)"),
        (BASE, "1 < 2 :: Nil", "(1 < 2) :: Nil"),
        (BASE, "f -1", "(f) - (1)"),
        (BASE, "1 + 2 @ Int", "1 + (2 @ Int)"),
        (BASE, "f x @ Int", "(f x) @ Int"),
        (BASE, "x @ Int * 2", "(x @ Int) * 2"),
        (BASE, "x @ Int * (Int)", "x @ (Int * Int)"),
        (BASE, "lambda x. x @ Int", "lambda x. (x @ Int)"),
        (BASE, "1 + if a then 2 else 3 + 4", "1 + (if a then 2 else (3 + 4))"),
        (BASE, "fst p q", "fst (p q)"),
        (BASE, "f x {1, 2}", "(f x) ({1, 2})"),
        (BASE, "let x: Int = a in b", "let x = (a @ Int) in b"),
        (BASE, "fun f: Int with x: Bool, y = a in b", "let f = lambda x: Bool. lambda y. (a @ Int) in b"),
        (BASE, "fun rec f: Int with x: Bool = a in b", "let f = fix f: Bool -> Int is lambda x: Bool. a @ Int in b"),
        (BASE, "fun rec f: Int with x = a in b", "let f = fix f is lambda x. (a @ Int) in b"),
        (BASE, "ref Lambda forall", "((ref) Lambda) forall"),
        (REFS, "ref f !x", "ref (f (!x))"),
        (REFS, "a := 1 :: b; c; d", "(a := (1 :: b)); (c; d)"),
        (REFS, "let x = a in b; c", "let x = a in (b; c)"),
        (SYSTEMF, "f [Int] x [Bool]", "((f [Int]) x) [Bool]"),
        (MODERN, "f p.1.2", "f ((p.1).2)"),
        (MODERN, "$1 a :: b", "$1 (a :: b)"),
        (MODERN, "a :: b : Int + Bool * () -> !", "(a :: b) : ((Int + (Bool * ())) -> !)"),
        (MODERN, "fst snd", "(fst) (snd)"),
        (NANO, "main = a + b && c : d == [e] # why", "(((a + b) && c) : d) == (e : [])"),
        (NANO, "let f x y = x in f", "let f = \\x -> \\y -> x in f"),
    ],
)
def test_precedence_and_sugar(language, source, meaning):
    assert parse(source, language) == parse(meaning, language)


def test_trees_differ_where_programs_do():
    assert parse("1 - 2 - 3") == s.BinOp("-", s.BinOp("-", s.Num(1), s.Num(2)), s.Num(3)) != parse("1 - (2 - 3)")
    assert parse("lambda x. x") != parse("lambda x: Int. x")


@pytest.mark.parametrize(
    ("language", "source", "column", "says"),
    [
        (BASE, "f lambda x. x", 3, "found `lambda`"),
        (BASE, "f fst p", 3, "found `fst`"),
        (BASE, "-1", 1, "no negative literals"),
        (BASE, "xs'", 3, "unexpected character '"),
        (BASE, "let x = 1 x", 12, "expected `in`, found the end"),
        (BASE, "(1 + )", 6, "expected an expression, found `)`"),
        (BASE, "lambda x: Foo. x", 11, "expected a type"),
        (BASE, "", 1, "expected an expression"),
        (BASE, "1; 2", 1, "needs the extension refs"),
        (BASE, "Lambda 'a. x", 8, "needs the extension systemf"),
        (BASE, "<fun>", 1, "not in a program"),
        (BASE, "λx. x", 1, "U+03BB GREEK SMALL LETTER LAMDA); type lambda"),
        (BASE, "lambda f: Int → Int. f", 15, "type ->"),
        (BASE, "2 ∗ 3", 3, "type *"),
        (BASE, "2 − 3", 3, "type -"),
        (BASE, "Nil[’a]", 5, "type '"),
        (BASE, "1\u00a0+ 2", 2, "NO-BREAK SPACE; type a plain space"),
        (BASE, "1\u200b", 2, "ZERO WIDTH SPACE; delete it"),
        (MODERN, "p.3", 1, "expected .1 or .2"),
        (MODERN, "{1, 2}", 1, "{"),
        (NANO, "1 < 2 < 3", 7, "do not chain"),
        (NANO, "λx -> x", 1, "type \\"),
    ],
)
def test_syntax_errors(language, source, column, says):
    with pytest.raises(ParseError) as caught:
        parse(source, language)
    rendered = caught.value.render(source, "p.lp")
    assert says in rendered
    assert f"p.lp:1:{column}\n" in rendered
    assert rendered.splitlines()[-1].index("^") == 4 + column - 1


def types(language):
    leaves = [t.INT, t.BOOL, t.TypeVar("a"), t.TypeVar("b")]
    leaves += [t.UNIT] * (language.refs or language.sums) + [t.VOID] * language.sums

    def larger(inner):
        binary = [t.arrow] + [t.product] * (language != NANO) + [t.sum_of] * language.sums
        unary = [t.list_of] + [t.ref_of] * language.refs + [lambda body: t.Forall("a", body)] * language.systemf
        return st.one_of(*(st.builds(f, inner, inner) for f in binary), *(st.builds(f, inner) for f in unary))

    return st.recursive(st.sampled_from(leaves), larger, max_leaves=4)


def terms(language):
    """Any tree at all, typed or not."""
    names, type_, nano = st.sampled_from(["x", "y", "_", "f0"]), types(language), language == NANO
    maybe = st.none() if nano else st.none() | type_
    operators = st.sampled_from(("+ - * < <= == /= && ||" if nano else "+ - * < > =").split())
    leaves = [st.builds(s.Num, st.integers(0, 9)), st.builds(s.Bool, st.booleans()), st.builds(s.Var, names)]
    leaves += [st.builds(s.Nil, maybe)] + [st.just(s.Unit())] * (language.refs or language.sums)

    def larger(e):
        forms = [(s.BinOp, operators, e, e), (s.If, e, e, e), (s.Lambda, names, maybe, e), (s.App, e, e)]
        forms += [(s.Cons, e, e), (s.Let, st.just("unused") if nano else names, e, e)]
        if not nano:
            forms += [(s.Fix, names, maybe, e), (s.Match, e, e, names, names, e), (s.Annot, e, type_)]
            forms += [(s.Pair, e, e), (s.Fst, e), (s.Snd, e)]
        if language.sums:
            forms += [(s.Inject, st.integers(1, 2), e), (s.MatchSum, e, names, e, names, e), (s.MatchVoid, e)]
        if language.refs:
            forms += [(s.Ref, e), (s.Deref, e), (s.Assign, e, e), (s.Seq, e, e)]
        if language.systemf:
            forms += [(s.TypeLambda, st.just("a"), e), (s.TypeApp, e, type_)]
        return st.one_of(*(st.builds(*form) for form in forms))

    return st.recursive(st.one_of(leaves), larger, max_leaves=12)


@pytest.mark.parametrize(
    "language", [BASE, NANO, MODERN, Language.of("base", ["refs", "systemf"]), Language.of("2025", ["refs", "systemf"])]
)
def test_printing_any_tree_and_parsing_it_is_the_identity(language):
    @settings(max_examples=250)
    @given(terms(language), types(language))
    def holds(e, type_):
        assert parse(show(e, language), language) == e
        assert parse_type(show_type(type_, language), language) == type_

    holds()
