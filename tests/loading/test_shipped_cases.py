"""The shipped suites serve every dialect, and every homework that leaves something out."""

import functools
import re
from collections import Counter

import pytest

from lampgrade.harness.audit.suites import catches
from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.needs import answer_holds, in_question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.loading.suite import Defaults, default_suites, load_suites
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.reference import Language

pytestmark = pytest.mark.slow


@functools.cache
def shipped(dialect):
    return load_suites(default_suites(Language(dialect)), Defaults(Language(dialect)))


@pytest.mark.parametrize(
    ("dialect", "construct", "about_it"),
    [
        ("base", "pairs", "fst|snd|pair|projection|sides"),
        ("base", "lists", "cons-|nil|tail|match|element|list|scrutinee|pattern|head"),
        ("base", "annotations", "annot"),
        ("2025", "sums", "sum|injection|right-arm|^pair-sides-unevaluated$"),  # the last is no bug where pairs are lazy
    ],
)
def test_with_a_construct_left_out_every_bug_in_the_other_rules_is_caught(dialect, construct, about_it):
    left = sorted(Syllabus(frozenset([construct])).fit_all(shipped(dialect)), key=lambda case: len(str(case.question)))
    assert not any(construct in in_question(case.question) for case in left)
    missed = [
        (bug.name, mode)
        for bug in CATALOGUE.values()
        for mode in bug.modes
        if bug.applies_to(mode, Language(dialect)) and not re.search(about_it, bug.name)
        if not any(catches(case, bug) for case in left if case.question.mode == mode)
    ]
    assert missed == []


@pytest.mark.parametrize("dialect", ["base", "2025", "nano"])
def test_no_twin_needs_data_that_its_rejection_does_not(dialect):
    cases = {case.key: case for case in shipped(dialect) if case.question.mode != "parse"}
    needier = [
        key
        for key, case in cases.items()
        if case.twin and (in_question(cases[case.twin_key].question) - in_question(case.question)) & {"pairs", "sums"}
    ]
    assert needier == []


def test_let_is_tested_with_pairs_only_where_a_name_says_so():
    cases = [case for case in shipped("base") if case.suite in ("monomorphic", "polymorphism")]
    with_pairs = [case.name for case in cases if "pairs" in in_question(case.question)]
    assert [name for name in with_pairs if not re.search("pair|swap|sides", name)] == []


@pytest.mark.parametrize(("dialect", "share"), [("2025", 0.95), ("nano", 0.35)])
def test_the_core_suites_are_translated(dialect, share):
    """Each text is parsed afresh, since translation keeps the tree and only an implementation reads the text."""
    core = {case.key for case in shipped("base")}
    cases = [case for case in shipped(dialect) if case.key in core]
    assert len(cases) >= share * len(core)
    for question in {
        case.question.program: case.question for case in cases if case.expected.error != "syntax"
    }.values():
        assert question.language == Language(dialect)
        fresh = Question(
            question.mode, question.program, question.language, question.env, question.var, question.replacement
        )
        assert fresh.request == question.request
    assert [case.key for case in cases if not answer_holds(case)] == []
    keys = {case.key for case in cases}
    assert [case.key for case in cases if case.expected.error and case.twin_key not in keys] == []
    assert min(Counter(case.question.mode for case in cases).values()) >= 20


@pytest.mark.parametrize(
    ("suite", "language", "key", "program"),
    [
        ("pairs", Language("2025"), "pairs/fst takes the left side [eval]", "(191, 192).1"),
        ("booleans", Language("nano"), "booleans/equals holds [eval]", "if 6 == 6 then 31 else 32"),
        ("booleans", Language("nano"), "booleans/equals does not compare booleans [eval]", None),
        ("booleans", Language("nano"), "booleans/a boolean on the left of = [eval]", None),
        ("strict-pairs", Language("2025"), "strict-pairs/both sides are evaluated [eval]", None),
        ("strict-pairs", Language("2025"), "strict-pairs/fst drops a sum [eval]", "(5, 1 + 1).1"),
        ("polymorphism", Language.of("base", ["refs"]), "polymorphism/an application is generalised [infer]", None),
        ("lazy-pairs", Language("2025"), "lazy-pairs/the sides are not evaluated [eval]", "(1 + 2, 3 < 4)"),
    ],
)
def test_a_case_is_kept_only_if_its_answer_holds(suite, language, key, program):
    assert key in {case.key for case in load_suites([f"builtin:{suite}"])}
    translated = {case.key: case.question.program for case in load_suites([f"builtin:{suite}"], Defaults(language))}
    assert translated.get(key) == program


@pytest.mark.parametrize("mode", ["eval", "infer"])
@pytest.mark.parametrize("compiler", ["ocaml", "polyml", "ghci"])
def test_a_real_compiler_can_be_asked_most_core_cases(compiler, mode):
    cases = [case for case in shipped("base") if case.question.mode == mode]
    assert len(load_implementation(f"builtin:{compiler}").syllabus.fit_all(cases)) >= 0.7 * len(cases)
