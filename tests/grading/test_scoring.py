"""From verdicts to a score, with no process."""

import pytest

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.scoring import scored
from lampgrade.harness.loading.assignment_spec import GroupSpec
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.runner import credit_twins, judged
from lampgrade.harness.running.session import Reply


def case(name, points=1, twin=""):
    return Case(Question("eval", "1"), Answer("1"), name, points=points, twin=twin)


def results(cases, verdicts):
    answers = {"pass": Answer("1"), "wrong": Answer("2")}
    replies = [Reply(answers.get(verdict) or Stopped(verdict, "why")) for verdict in verdicts.split()]
    return [judged(each, reply) for each, reply in zip(cases, replies, strict=True)]


def score(verdicts, **keys):
    cases = [case("a", 3), case("b", 1), case("c", 0)]
    groups = [Group(GroupSpec("G", 20, **keys), cases), Group(GroupSpec("Unrun", 5), cases)]
    return scored(Assignment("hw", Implementation(), groups), {"G": results(cases, verdicts)})


@pytest.mark.parametrize("failure", ["wrong", "unreadable", "crash", "timeout", "limit", "skipped"])
def test_a_group_earns_by_the_weights_of_its_passes(failure):
    result = score(f"pass {failure} pass")
    assert (result.status, result.score, result.max_score) == ("graded", 15, 25)


@pytest.mark.parametrize(
    ("verdicts", "points"), [("pass pass pass", 20), ("pass wrong pass", 0), ("pass pass wrong", 0)]
)
def test_all_or_nothing(verdicts, points):
    assert score(verdicts, all_or_nothing=True).score == points


def test_extra_credit_is_no_part_of_the_maximum():
    result = score("wrong pass pass", extra_credit=True)
    assert (result.score, result.max_score) == (5, 5)


def test_one_fault_of_ours_withholds_the_grade():
    result = score("pass pass internal")
    assert (result.status, result.problem) == ("internal", "why")


@pytest.mark.parametrize(
    ("first", "skips_count", "expected"),
    [
        ("pass", True, [("pass", 1), ("pass", 1)]),
        ("internal", True, [("pass", 1), ("pass", 1)]),
        ("wrong", True, [("pass", 0), ("pass", 1)]),
        ("wrong", False, [("pass", 0), ("pass", 1)]),
        ("skipped", True, [("pass", 0), ("pass", 1)]),
        ("skipped", False, [("skipped", 0), ("skipped", 0)]),
    ],
)
def test_a_chain_of_twins(first, skips_count, expected):
    cases = [case("a"), case("b", twin="a"), case("c", twin="b")]
    found = results(cases, f"{first} pass pass")
    credit_twins(cases, found, skips_count)
    assert [(each.verdict, each.earned) for each in found[1:]] == expected
