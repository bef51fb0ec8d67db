import random

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.pace import Pace
from lampgrade.harness.loading.assignment_spec import GroupSpec
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.session import Reply

GROUP = Group(GroupSpec("G", 1), [Case(Question("eval", "1"), Answer("1"))] * 100)


def passes(needs, times=None, noise=lambda: 0.0):
    """Which cases pass, for a submission that needs these seconds for them."""
    pace, passed = Pace(times and {"G": times}), []
    pace.begin(GROUP)
    for index, needed in enumerate(needs):
        allowed = pace.allowed(index)
        passed.append(needed <= allowed)
        answer = Answer("1") if passed[-1] else Stopped("timeout", "")
        if pace.spend(index, Reply(answer, charged=min(needed, allowed) + noise())):
            break
    return passed


def test_where_a_budget_runs_out_does_not_depend_on_noise():
    needs, draw = [0.001, 1e9] * 50, random.Random(0)
    expected = passes(needs)
    assert len(expected) == 64
    for _ in range(20):
        times = [draw.uniform(0, 0.01) for _ in needs]
        assert passes(needs, None, lambda: draw.uniform(0, 0.045)) == expected
        assert passes(needs, times, lambda: draw.uniform(0, 0.045)) == expected


def test_under_auto_a_right_answer_twenty_times_slower_passes_however_slow_the_solution():
    times = [0.0001, 0.01, 0.3, 4.0] * 25
    assert passes([20 * time for time in times], times) == [True] * 100


def test_under_auto_loops_do_not_cost_the_cases_that_a_new_process_is_slow_to_answer():
    needs = [0.6, *[1e9] * 5, 0.6, 0.001, 1e9, 0.7]
    assert passes(needs, [0.001] * 100) == [needed < 1 for needed in needs]


def test_under_auto_a_submission_that_never_answers_is_soon_over():
    assert passes([1e9] * 100, [0.001] * 100) == [False] * 12
