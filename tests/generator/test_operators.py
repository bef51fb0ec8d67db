"""Programs with the extension `operators` reach each of its forms, and the default suites hold the core beside it."""

import functools

import pytest

from lampgrade.harness.audit.suites import catches
from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.generator import Recipe
from lampgrade.harness.generator.gradable import gradable_answer
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.loading.suite import Defaults, default_suites, load_suites
from lampgrade.reference import Language

OPERATORS = Language.of("base", ["operators"])
BUGS = {name: bug for name, bug in CATALOGUE.items() if bug.language == OPERATORS}


@functools.cache
def fuzzed(mode, semantics=()):
    recipe = Recipe.of(mode, 30, OPERATORS, syllabus=Syllabus(semantics=semantics))
    return [case_at(recipe, 0, number) for number in range(600)]


@pytest.mark.slow
@pytest.mark.parametrize("mode", ["eval", "check", "infer"])
def test_fuzzing_catches_each_bug_in_an_operator(mode):
    bugs = [bug for bug in BUGS.values() if mode in bug.modes]
    assert len(bugs) >= 5
    assert [bug.name for bug in bugs if not any(catches(case, bug) for case in fuzzed(mode))] == []


@pytest.mark.slow
def test_where_only_typed_programs_run_division_by_zero_shows_what_is_evaluated():
    cases = fuzzed("eval", (("eval", "typed"),))
    for name in ("division-by-zero-is-zero", "and-runs-both-sides", "or-runs-both-sides", "at-most-is-greater"):
        assert any(catches(case, BUGS[name]) for case in cases), name


@pytest.mark.parametrize(
    ("mode", "program", "equality"),
    [
        ("eval", "true && 1", "integers"),
        ("eval", "{1, true} = {2, 3}", "same-type"),
        ("eval", "false >= true", "any"),
        ("infer", "lambda f. f 1 + 1 < 2 && f != f", "same-type"),
    ],
)
def test_what_languages_differ_on_is_never_generated(mode, program, equality):
    assert gradable_answer(Question(mode, program, OPERATORS.following({"equality": equality}))) is None


@pytest.mark.slow
@pytest.mark.parametrize("language", [Language.of("base", ["operators", "refs"]), Language.of("nano", ["operators"])])
def test_the_default_suites_are_the_core_and_each_extensions(language):
    cases = load_suites(default_suites(language), Defaults(language), modes=["eval"])
    assert {"arithmetic", "functions", *language.extensions} <= {case.suite for case in cases}
    assert all(
        Question("eval", case.question.program, language).tree == case.question.tree
        for case in cases
        if case.expected.error != "syntax"
    )
