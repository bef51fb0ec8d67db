"""Every point that a student lost is accounted for."""

import pytest
from commands import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st

from lampgrade.harness.grading.scoring import _group
from lampgrade.harness.ledger.folder import read_result
from lampgrade.harness.loading.assignment_spec import GroupSpec
from lampgrade.reports.breakdown import Breakdown
from lampgrade.reports.record import Adjustment, GroupResult, Mark, Person
from lampgrade.reports.text import number

from .samples import case, graded


def lines(breakdown):
    return [(entry.what, entry.amount) for entry in breakdown.entries]


def assert_adds_up(result):
    breakdown = Breakdown(result)
    first, *entries = breakdown.entries
    so_far = first.amount
    for entry in entries:
        if entry.total:
            assert entry.amount in (so_far, None)
        else:
            so_far += entry.amount
        costs = [cost for at, cost in breakdown.costs.items() if result.cases[at].group == entry.what]
        if entry.group and (costs or entry.parts or entry.amount < 0):
            assert sum(part.amount for part in entry.parts) - sum(costs) == entry.amount
        assert "Not due to one case" not in [part.what for part in entry.parts]
        assert entry.what != "Rounding" or abs(entry.amount) <= len(entries)
    assert number(so_far / 100) == number(result.score)
    return breakdown


def test_a_case_costs_its_share_of_its_group():
    cases = [case("a", group="G"), case("b", "wrong", group="G", points=2), case("twin", group="G", earned=0)]
    breakdown = assert_adds_up(graded("ann", 2.5, *cases, groups=(GroupResult("G", 2.5, 10),)))
    assert breakdown.costs == {1: 500, 2: 250}
    assert lines(breakdown) == [("Full marks", 1000), ("G", -750), ("Score", 250)]
    assert breakdown.unseen == "The student may see every case that lost points."


def test_thirds_add_up():
    cases = [case(name, "wrong", group="Evaluation") for name in "abc"]
    assert assert_adds_up(graded("ann", 0, *cases)).costs == {0: 334, 1: 333, 2: 333}


@pytest.mark.parametrize(("other", "unseen"), [("pass", "10 points"), ("wrong", "2.5 points")])
def test_an_all_or_nothing_loss_is_unseen_only_if_every_failure_is(other, unseen):
    cases = [
        case("a", "wrong", group="G", visibility="hidden"),
        case("b", other, group="G"),
        case(group="G", points=2, earned=2),
    ]
    breakdown = assert_adds_up(graded("ann", 0, *cases, groups=(GroupResult("G", 0, 10, all_or_nothing=True),)))
    assert breakdown.costs[0] == 250
    assert [part.what for part in breakdown.entries[1].parts] == [
        "All or nothing, so the cases that passed earn nothing"
    ]
    assert f"cannot see 1 case below, which cost {unseen}." in breakdown.unseen


def test_extra_credit_is_gained_and_never_lost():
    groups = (GroupResult("G", 10, 10), GroupResult("Bonus", 1, 2, "hidden", extra_credit=True))
    cases = [case(group="G"), case(group="Bonus"), case("b", "crash", group="Bonus")]
    breakdown = assert_adds_up(graded("ann", 11, *cases, groups=groups))
    assert lines(breakdown) == [("Full marks", 1000), ("G", 0), ("Bonus", 100), ("Score", 1100)]
    assert "cannot see 1 case below. " in breakdown.unseen


def test_each_member_of_a_team_gets_to_their_own_score():
    late, added = Adjustment("late", "1 day late", -1), Adjustment("add", "Added", 0.5)
    marks = (Mark(Person("Ann"), 9, "yes", (late,)), Mark(Person("Bo"), 10.5, "no", (added,)))
    result = graded("team", 9, groups=(GroupResult("G", 10, 10),), raw_score=10, adjustments=(late,), marks=marks)
    assert lines(Breakdown(result))[2:] == [
        *[("Raw score", 1000), ("1 day late", -100), ("Score", 900)],
        *[("Raw score, for Bo alone", 1000), ("Added", 50), ("Score of Bo", 1050)],
    ]


def test_a_failure_of_ours_costs_nothing():
    breakdown = Breakdown(graded("ann", 0, case("a", "internal", group="Evaluation"), status="internal"))
    assert (breakdown.entries, breakdown.costs, breakdown.unseen) == ([], {}, "")


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("tests/fixtures/release_*/results/results/*.json")), ids=lambda p: p.stem
)
def test_the_results_of_earlier_releases_add_up(path):
    assert_adds_up(read_result(path))


OUTCOMES = st.tuples(st.sampled_from([0, 0.5, 1, 3]), st.sampled_from(["pass", "twin", "wrong", "skipped"]))
GROUPS = st.tuples(st.sampled_from([0.1, 1, 7, 33.333]), st.booleans(), st.booleans(), st.lists(OUTCOMES, max_size=9))


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.lists(GROUPS, min_size=1, max_size=4), st.floats(0, 1))
def test_whatever_is_scored_adds_up(drawn, penalty):
    groups, cases = [], []
    for name, (points, extra, whole, outcomes) in zip("ABCD", drawn, strict=False):
        own = [
            case("c", "pass" if fate == "twin" else fate, group=name, points=weight, earned=weight * (fate == "pass"))
            for weight, fate in outcomes
        ]
        own = own if any(one.points for one in own) else []
        groups.append(_group(GroupSpec(name=name, points=points, extra_credit=extra, all_or_nothing=whole), own))
        cases += own
    raw, most = sum(group.score for group in groups), sum(one.max_score for one in groups if not one.extra_credit)
    late = Adjustment("late", "Late", -raw * penalty)
    fields = {"groups": tuple(groups), "max_score": most, "raw_score": raw, "adjustments": (late,)}
    result = graded("ann", raw + late.change, *cases, **fields)
    for at, cost in assert_adds_up(result).costs.items():
        lost = cases[at]
        weight = sum(one.points for one in cases if one.group == lost.group)
        assert abs(cost / 100 - drawn["ABCD".index(lost.group)][0] * (lost.points - lost.earned) / weight) < 0.02
