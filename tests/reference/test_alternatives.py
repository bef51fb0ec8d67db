"""The rules of each value of `semantics`. The answers follow from docs/reference/semantics.md."""

import copy
import pickle

import pytest

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.cases.semantics import from_flags, under
from lampgrade.harness.explain import derivation_text
from lampgrade.harness.explain.derive import derive
from lampgrade.reference import Exhausted, Language, Unsupported, evaluate, parse, show
from lampgrade.reference.alternatives import amended
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.repl_state import ReplState

BASE, NANO, MODERN, REFS = Language.of(), Language.of("nano"), Language.of("2025"), Language.of("base", ["refs"])
LAZY = "calls=lazy,pairs=lazy,let=recursive"
HEAD = "let hd = lambda l. match l with Nil -> 0 | h :: t -> h end in "

# The language, the semantics, the mode, the program, its answer without those semantics, and its answer with them.
RULES = [
    (BASE, "pairs=lazy", "eval", "fst {1, 1 2}", "runtime", "1"),
    (BASE, "pairs=lazy", "eval", "{1 + 1, 2}", "{2, 2}", "{1 + 1, 2}"),
    (MODERN, "pairs=strict", "eval", "(1, 1 2).1", "1", "runtime"),
    (BASE, "calls=lazy", "eval", "(lambda x. 1) (1 2)", "runtime", "1"),
    (BASE, "calls=lazy", "eval", "let x = 1 2 in 3", "runtime", "3"),
    (BASE, "calls=lazy", "eval", HEAD + "hd (1 :: 1 2)", "runtime", "1"),
    (BASE, "calls=lazy", "eval", "1 :: 1 2", "runtime", "runtime"),
    (BASE, "calls=lazy", "eval", "fst {1, 1 2}", "runtime", "runtime"),
    (BASE, "calls=lazy", "eval", "(lambda x, y. x) (1 + 2)", "lambda y. 3", "lambda y. 1 + 2"),
    (BASE, LAZY, "eval", "{1 + 1, (lambda x. 3) (1 2) :: Nil}", "runtime", "{2, 3 :: Nil}"),
    (MODERN, "calls=lazy", "eval", "match $1 (1 2) with $1 x -> 0 | $2 y -> 1 end", "runtime", "0"),
    (NANO, "calls=lazy", "eval", "head (tail [1 + [], 1 + 1])", "runtime", "2"),
    (NANO, "calls=lazy", "eval", "[1, 1 + []] == [2, 3]", "runtime", "False"),
    (REFS, "calls=lazy", "eval", "let r = ref 0 in let x = (r := !r + 1; !r) in !r + x + x", "3", "2"),
    (BASE, "let=recursive", "eval", "let f = lambda b. if b then f false else 1 in f true", "runtime", "1"),
    (
        BASE,
        "let=recursive",
        "eval",
        "let f = 5 in let f = lambda b. if b then f false else 1 in f true",
        "runtime",
        "1",
    ),
    (BASE, LAZY, "eval", HEAD + "let ones = 1 :: ones in hd ones", "runtime", "1"),
    (BASE, LAZY, "eval", "let p = {1, fst p + 1} in p", "runtime", "{1, 2}"),
    (BASE, "let=recursive", "infer", "let x = 1 in let x = x in x", "Int", "'a"),
    (BASE, "let=recursive", "infer", "let f = lambda x. f 1 in f", "type", "Int -> 'a"),
    (BASE, "let=recursive", "check", "let f: Int -> Int = lambda x: Int. f x in f", "type", "Int -> Int"),
    (BASE, "let=recursive", "check", "let x = 1 in let x = x in x", "Int", "type"),
    (BASE, "let=recursive", "free-vars", "let f = f y in f", "{f, y}", "{y}"),
    (
        BASE,
        "generalise=values",
        "infer",
        "let x = (lambda y. y) Nil in {x, x}",
        "List['a] * List['b]",
        "List['a] * List['a]",
    ),
    (
        BASE,
        "generalise=values",
        "infer",
        "let x = {Nil, 1} in {fst x, fst x}",
        "List['a] * List['b]",
        "List['a] * List['b]",
    ),
    (BASE, "generalise=values", "infer-mono", "let f = lambda x. x in f f", "type", "type"),
    (REFS, "generalise=always", "infer", "let r = ref Nil in r := 1 :: Nil; true :: !r", "type", "List[Bool]"),
    (BASE, "patterns=generalised", "infer", "match Nil with Nil -> 1 | x :: y -> x x end", "type", "Int"),
    (BASE, "patterns=generalised", "infer", "lambda l. match l with Nil -> 1 | x :: y -> x x end", "type", "type"),
    (BASE, "patterns=generalised", "infer-mono", "match Nil with Nil -> 1 | x :: y -> x x end", "type", "type"),
    (
        BASE,
        "patterns=generalised,generalise=values",
        "infer",
        "match fst {Nil, 1} with Nil -> 1 | x :: y -> x x end",
        "type",
        "type",
    ),
    (MODERN, "patterns=generalised", "infer", "match $1 1 with $1 x -> x | $2 y -> y y end", "type", "Int"),
    (
        BASE,
        "annotation-variables=whole-program",
        "infer",
        "let f = lambda x: 'a. x in {f 1, f}",
        "Int * ('a -> 'a)",
        "Int * (Int -> Int)",
    ),
    (BASE, "equality=any", "eval", "{1 :: Nil, true} = {1 :: Nil, true}", "runtime", "true"),
    (BASE, "equality=any", "eval", "{1, 2 :: Nil} > {1, Nil}", "runtime", "true"),
    (BASE, "equality=any", "eval", "true = 1", "runtime", "false"),
    (BASE, "equality=any", "eval", "true < 1", "runtime", "runtime"),
    (BASE, "equality=any", "eval", "(lambda x. x) = (lambda x. x)", "runtime", "runtime"),
    (BASE, "equality=any,pairs=lazy", "eval", "{1 + 1, 2} = {2, 1 + 1}", "runtime", "true"),
    (BASE, "equality=any", "infer", "lambda x, y. x < y", "Int -> Int -> Bool", "'a -> 'a -> Bool"),
    (BASE, "equality=any", "check", "true = false", "type", "Bool"),
    (BASE, "equality=any", "check", "true = 1", "type", "type"),
    (NANO, "equality=any", "eval", "True == 1", "runtime", "False"),
    (NANO, "equality=any", "infer", "\\x -> x < x", "Int -> Bool", "Int -> Bool"),
]


def answer(question):
    found = REFERENCE.answer(question)
    return found.error or found.text


@pytest.mark.parametrize(("language", "flags", "mode", "program", "own", "chosen"), RULES)
def test_a_value_replaces_its_rule(language, flags, mode, program, own, chosen):
    assert answer(Question(mode, program, language)) == own
    question = Question(mode, program, under(language, from_flags([flags])))
    assert answer(question) == chosen
    derivation = derive(question, limit=3)  # which goes rule by rule, where the answer may have been compiled
    assert (derivation.error.kind if derivation.error else "") == (chosen if chosen in ("runtime", "type") else "")
    if mode == "eval" and not derivation.error:
        assert show(derivation.answer, language) == chosen


def test_a_recursive_let_binds_in_substitution():
    language = BASE.following({"let": "recursive"})
    assert answer(Question("subst", "let x = x in y", language, var="x", replacement="1")) == "let x = x in y"
    assert answer(Question("subst", "let x = x y in x", language, var="y", replacement="x")) == "let x0 = x0 x in x0"


def test_a_lazy_argument_is_evaluated_once():
    language = BASE.following({"calls": "lazy"})
    doublings = parse("let d = lambda x. x + x in " + "d (" * 40 + "1" + ")" * 40)
    assert show(amended(Evaluator, language)(language, steps=100).run(doublings)) == str(2**40)
    explained = derivation_text(Question("eval", "(lambda x. x :: x) (1 + 2)", language))
    assert "[InFull] (lambda x. x :: x) (1 + 2) ⇓ 3 :: 3" in explained
    assert "[Arith, shared] 1 + 2 ⇓ 3" in explained


@pytest.mark.parametrize("flags", ["let=recursive", LAZY])
def test_a_name_that_needs_its_own_value_is_seen_to_loop(flags):
    with pytest.raises(Exhausted, match="needs its own value"):
        evaluate(parse("let x = 6 in let x = x * 2 in x"), under(BASE, from_flags([flags])))


def test_the_repl_follows_the_semantics():
    state = ReplState(BASE.following({"equality": "any", "let": "recursive"}))
    state.run(parse("lambda x, y. if x = y then true else same x x"), "same")
    assert [str(part) for part in state.run(parse("same true false"))] == ["Bool", "true"]


def test_a_language_is_still_a_pair():
    lazy = REFS.following({"calls": "lazy", "let": "plain"})
    dialect, extensions = lazy
    assert (dialect, extensions, lazy.semantics) == ("base", ("refs",), (("calls", "lazy"),))
    assert REFS == ("base", ("refs",)) == lazy.plain == lazy.following({"calls": "by-value"})
    assert lazy != REFS != lazy
    assert len({REFS, lazy, pickle.loads(pickle.dumps(lazy)), copy.deepcopy(lazy)}) == 2
    assert lazy._replace(dialect="2025").choice("calls") == "lazy"
    assert REFS.following({"generalise": "values"}) == REFS
    with pytest.raises(Unsupported, match="no rule calls: either"):
        BASE.following({"calls": "either"})
