"""`explain` in the modes that go through a tree once."""

from commands import lampgrade

from lampgrade.harness.cases.case import Answer
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.explain.subterms import TITLES, by_subterm
from lampgrade.harness.loading.suite import load_suites


def test_a_substitution_shows_where_it_renames_and_where_it_stops():
    done = lampgrade("explain", "--mode", "subst", "--var", "x", "--with", "y", "-e", "{lambda y. x, lambda x. x}")
    assert done.stdout.splitlines()[1:] == [
        "  [S-Other] ({lambda y. x, lambda x. x})[x ↦ y] = {lambda y0. y, lambda x. x}",
        "  ├ [S-Lambda] (lambda y. x)[x ↦ y] = lambda y0. y",
        "  │ ├ rename y to y0, or it would capture",
        "  │ └ [S-Var] (x)[x ↦ y] = y",
        "  └ [S-Lambda] (lambda x. x)[x ↦ y] = lambda x. x",
        "    └ x is bound here, so `x` stays as it is",
        "",
        "term: {lambda y0. y, lambda x. x}",
    ]


def test_a_substitution_needs_its_name_and_its_term():
    done = lampgrade("explain", "--mode", "subst", "--var", "x", "-e", "x")
    assert (done.returncode, done.stderr) == (2, "lampgrade: --mode subst, --var and --with go together\n")


def test_each_shipped_case_is_explained_up_to_its_answer():
    cases = [case for case in load_suites(["builtin:core"], modes=list(TITLES)) if not case.expected.error]
    assert {case.question.mode for case in cases} == set(TITLES)
    for case in cases:
        outcome = by_subterm(case.question, 60, 60).outcome
        assert judge(case, Answer(outcome.partition(": ")[2]))[0] == "pass"
