"""The bugs that students really have, in programs that are shaped as theirs are."""

import pytest
from diagnosis_students import BUGS, culprits, graded

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    ("subject", "bug", "cause"),
    [
        ("interpreter", "dynamic-scope", "closure"),
        ("interpreter", "caller-fakes-recursion", "closure"),
        ("interpreter", "oldest-binding-wins", "scope"),
        ("interpreter", "argument-in-closure", "scope"),
        ("interpreter", "no-recursion", "recursion"),
        ("references", "assignment-right-to-left", "order"),
        ("references", "pair-right-to-left", "order"),
        ("operators", "logic-runs-both-sides", "skipping"),
        ("inferencer", "function-not-applied", "lost-solution"),
        ("inferencer", "result-not-applied", "lost-solution"),
        ("inferencer", "extension-keeps-old-bindings", "lost-solution"),
        ("inferencer", "arrow-loses-binding", "lost-solution"),
        ("inferencer", "generalises-everything", "generalisation"),
        ("inferencer", "fresh-variable-reused", "fresh-variables"),
        ("inferencer", "generalises-in-old-environment", "lost-solution"),
        ("inferencer", "generalises-a-repeated-variable", "generalisation"),
        ("inferencer", "if-not-quantified", "fresh-variables"),
        ("inferencer", "no-occurs-check", "occurs-check"),
        ("inferencer", "tail-gives-an-element", ""),
        ("inferencer", "less-takes-booleans", ""),
        ("inferencer", "variable-only-on-the-left", ""),
    ],
)
def test_one_finding_names_the_property_and_no_rule_that_is_right(subject, bug, cause):
    [finding] = graded(subject, bug).findings
    assert finding.cause == cause
    assert finding.rule in ("", *BUGS[subject][bug].rules.split())


@pytest.mark.parametrize(
    ("subject", "bug", "least"),
    [
        ("interpreter", "nested-lists-equal", 1),
        ("interpreter", "or-is-always-true", 1.5),
        ("interpreter", "no-recursion", 15),
        ("interpreter", "no-head-or-tail", 15),
        ("inferencer", "unbound-name-has-a-type", 1),
    ],
)
def test_a_real_bug_costs_the_homeworks_points_by_its_topic(subject, bug, least):
    result = graded(subject, bug, diagnose=False)
    assert result.max_score - result.score >= least


def test_both_programs_are_shown_for_scope_and_in_the_courses_own_words():
    [finding] = graded("interpreter", "dynamic-scope").findings
    assert finding.evidence.startswith("These two differ only in the name") and finding.evidence.count("`let ") >= 1
    assert finding.printed == "unbound variable: x"
    assert not any(word in repr(finding) for word in ("lambda", "fix ", "::", "ubstitut"))


def test_a_type_that_is_not_quantified_is_told_behind_wrong_operators():
    bugs = ("if-not-quantified", "less-takes-booleans", "equality-gives-int")
    findings = graded("inferencer", *bugs).findings
    assert {bug for finding in findings for bug in culprits("inferencer", bugs, finding)} == set(bugs)


def test_a_missing_case_is_not_blamed_on_the_form_round_it():
    [finding] = graded("interpreter", "no-case-for-lambda").findings
    assert (finding.rule, finding.program) == ("", r"(\x -> 0) 0")


def test_a_small_crash_hides_nothing_and_claims_only_its_own_points():
    behind = ("no-recursion", "no-head-or-tail")
    result = graded("interpreter", "crash-on-non-function", *behind)
    by_message = {finding.printed: finding for finding in result.findings}
    assert len(result.findings) == 3 and "unbound variable: head" in by_message
    won = graded("interpreter", *behind, diagnose=False).score - result.score
    assert won - 1e-4 <= by_message["ValueError: not a closure"].points < 2 * won
