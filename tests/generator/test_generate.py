import hashlib
import os
import statistics
from collections import Counter
from dataclasses import replace

import pytest
from commands import lampgrade

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.constructs import in_term, offered
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.generator import generate
from lampgrade.harness.generator.gradable import gradable_answer
from lampgrade.harness.loading.suite import load_suites
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import IllTyped, check, free_variables, infer
from lampgrade.reference import syntax as s

from .languages import LANGUAGES, in_languages, modes_of, sample


# An assignment's `generated` group is made afresh at each grading. A change here changes the cases of every such group.
@pytest.mark.parametrize("operators, digest", [(False, "df864e2558fba0c9"), (True, "55a3a212b300d831")])
def test_the_cases_of_a_seed_never_change(operators, digest):
    languages = [language for language in LANGUAGES.values() if ("operators" in language.extensions) == operators]
    cases = [case for language in languages for mode in modes_of(language) for case in sample(mode, language)]
    shown = "{0.name} {0.question} Answer(text={0.expected.text!r}, error={0.expected.error!r}) {0.twin}"
    text = "\n".join(map(shown.format, cases))
    assert hashlib.sha256(text.encode()).hexdigest()[:16] == digest


def test_gen_prints_a_suite_that_loads_back_whatever_the_hash_seed(tmp_path):
    call = ("gen", "--mode", "infer", "--count", 15, "--size", 20, "--seed", 4, "--near-misses", 0.2, "--env")
    first, second = (lampgrade(*call, env={**os.environ, "PYTHONHASHSEED": seed}).stdout for seed in "12")
    assert first == second
    (tmp_path / "suite.yaml").write_text(first)
    loaded = [replace(case, file="", line=0) for case in load_suites([str(tmp_path / "suite.yaml")])]
    assert loaded == generate("infer", 15, 20, 4, near_misses=0.2, env=True)


@in_languages()
def test_cases_are_distinct_and_their_text_has_their_answer(language):
    for mode in modes_of(language):
        cases = sample(mode, language)
        assert len({case.question for case in cases}) == len({case.name for case in cases}) == len(cases)
        for case in cases[:8]:
            assert REFERENCE.answer(replace(case.question)) == case.expected, case.question


@in_languages()
def test_near_misses_fail_as_labelled_and_their_twins_do_not(language):
    errors = {"stuck": "runtime", "ill-typed": "type", "syntax-error": "syntax", "untyped": ""}
    for mode in modes_of(language):
        cases = {case.name: case for case in sample(mode, language)}
        misses = [case for case in cases.values() if case.twin]
        assert len(misses) == (round(0.3 * len(cases)) if MODES[mode].error else 0)
        assert not any(case.expected.error for case in cases.values() if not case.twin)
        for miss in misses:
            assert miss.tags[0] == "near-miss"
            assert not cases[miss.twin].twin
            assert REFERENCE.answer(miss.question).error == errors[miss.tags[1]]
            may_be_typed = language.dialect == "nano" or language.operators  # as `head []` and `1 / 0` are
            if mode == "eval" and not (may_be_typed and miss.tags[1] == "stuck"):
                with pytest.raises(IllTyped):
                    (check if language.systemf else infer)(miss.question.tree, language)


@in_languages()
def test_every_form_is_reached(language):
    nano = language.dialect == "nano"
    forms = "int bool var if lambda app let fix nil cons + - * <"
    forms += " <= == /= && ||" if nano else " match pair fst snd annot > ="
    forms += " unit inject match_sum" * language.sums + " unit ref deref assign seq" * language.refs
    forms += " match_void" * language.sums + " type_lambda type_app" * language.systemf
    if language.operators:
        forms += " / % >= not" if nano else " / % <= >= != && || not"
    cases = [case for mode in modes_of(language)[:3] if mode != "parse" for case in sample(mode, language)]
    trees = [case.question.tree for case in cases if not case.twin]
    assert {getattr(e, "op", e.kind) for tree in trees for e in tree.walk()} == set(forms.split())


@pytest.mark.parametrize("mode", ["eval", "check", "infer"])
def test_programs_have_the_size_and_use_their_variables(mode):
    cases = generate(mode, 150, 50, 2)
    nodes = [e for case in cases for e in case.question.tree.walk()]
    assert 47 <= len(nodes) / len(cases) <= 53
    for binder, least in ((s.Lambda, 0.8), (s.Let, 0.9)):
        assert statistics.mean(e.name in free_variables(e.body) for e in nodes if isinstance(e, binder)) >= least
    assert max(Counter(case.expected for case in cases).values()) <= 0.06 * len(cases)
    assert all(case.rules for case in cases)


def test_small_sizes_give_way_to_the_count():
    assert len({case.question for case in generate("infer", 60, 1, 0)}) == 60


@pytest.mark.parametrize("left_out", sorted(offered(LANGUAGES["2025-refs"])))
def test_a_construct_can_be_left_out(left_out):
    for mode in ("eval", "infer"):
        for case in generate(mode, 10, 25, 0, LANGUAGES["2025-refs"], near_misses=0.2, without=[left_out]):
            assert left_out not in in_term(case.question.tree)
            if (mode, left_out) == ("infer", "polymorphism") and not case.twin:
                assert infer(case.question.tree, case.question.language, mono=True)
            if left_out == "annotations":
                assert not any(getattr(e, "annotation", None) for e in case.question.tree.walk())


def test_a_first_homework():
    cases = generate("eval", 20, 9, 0, constructs=["arithmetic"])
    assert {e.kind for case in cases for e in case.question.tree.walk()} == {"int", "binop"}


@pytest.mark.parametrize("mode", ["check", "infer"])
@pytest.mark.parametrize("t", ["Int", "List[Int] -> Int * Bool", "('a -> 'b) -> 'a -> List['b]"])
def test_a_target_type(mode, t):
    assert {case.expected.text for case in generate(mode, 8, 25, 0, type=t)} == {t}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"type": "Int ->"}, "cannot be read"),
        ({"type": "'a -> 'b"}, "no term"),
        ({"type": "List[Int]", "without": ["lists"]}, "needs the construct lists"),
        ({"constructs": ["loops"]}, "no construct 'loops'"),
        ({"constructs": ["sums"]}, "has no sums"),
        ({"near_misses": 0.7}, "from 0 to 0.5"),
        ({"size": 10**6}, "size must be"),
        ({"mode": "unify", "type": "Int"}, "target type is for"),
        ({"mode": "infer", "language": LANGUAGES["systemf"]}, "undecidable"),
    ],
)
def test_bad_requests(options, message):
    with pytest.raises(BadInput, match=message):
        generate(**{"mode": "eval", "count": 5, "size": 10, "seed": 0, **options})


@pytest.mark.parametrize(
    ("language", "mode", "program", "gradable"),
    [
        ("base", "eval", "32768 * 32768 * 0", "32768 * 32767 * 0"),
        ("base", "eval", "{1 + 1, 2}", "let x = 1 + 1 in {x, 2}"),
        ("base", "eval", "fst {1, 1 + true}", "snd {1, 1 + true}"),
        ("base", "eval", "(lambda p, x. p) ({1 + 1, 2})", "(lambda p, x. p) ({1, 2})"),
        ("base", "eval", "(lambda x, y. x) (lambda z. y)", "(lambda x, y. x) (lambda z. w)"),
        ("base", "eval", "match 1 :: Nil with Nil -> 0 | x :: x -> x end", "match Nil with Nil -> 0 | x :: x -> 1 end"),
        ("base", "eval", "true + (fix x is x)", "true + (fix x is 1)"),
        ("base", "eval", "(1 2) (fix x is x)", "if 1 2 then fix x is x else 0"),
        ("base", "check", "lambda x. 1", "lambda x: Int. 1"),
        ("base", "infer", "let f = lambda x: 'a. x in f @ 'a", "let f = lambda x: 'a. x @ 'a in f"),
        ("base", "parse", "f x {1, 2}", "f x ({1, 2})"),
        ("base", "parse", "x @ Int * 2", "x @ Int * Bool"),
        ("refs", "eval", "ref 1", "!(ref 1)"),
        ("refs", "eval", "let r = ref 0 in fst {1, r := 5} + !r", "let r = ref 0 in fst {1, 5} + !r"),
        ("lazy-pairs", "eval", "{1, 2}", "fst {1, 1 + true}"),
        ("2025", "check", "$1 3", "($1 3) : Int + Bool"),
        ("nano", "eval", "False && head []", "True && head []"),
        ("nano", "eval", "[\\x -> x] == []", "[1] == []"),
        ("nano", "eval", "let f = \\x -> x in let f = f f in 1", "let x = 1 in let x = x + x in x"),
    ],
)
def test_what_is_not_graded_is_kept_out(language, mode, program, gradable):
    assert gradable_answer(Question(mode, program, LANGUAGES[language])) is None
    question = Question(mode, gradable, LANGUAGES[language])
    assert gradable_answer(question) == REFERENCE.answer(question)


def test_a_substitution_that_must_rename_is_kept_out():
    assert gradable_answer(Question("subst", "lambda y. x", var="x", replacement="y")) is None
    assert gradable_answer(Question("subst", "lambda y. z", var="x", replacement="y")).text == "lambda y. z"
