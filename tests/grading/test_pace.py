import random

from hypothesis import given
from hypothesis import strategies as st

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.pace import Pace
from lampgrade.harness.loading.assignment_spec import GroupSpec
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.session import Reply, Session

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


def test_under_auto_loops_do_not_shorten_the_limits_of_a_submission_that_answers():
    needs = [0.001, 0.001, *[1e9] * 6, 1.5, 1e9, 1.5]
    assert passes(needs, [0.001] * 100) == [needed < 2 for needed in needs]


class Needing(Session):
    """A submission that needs as many seconds as the program says."""

    def ask(self, case, seconds):
        needed = int(case.question.program)
        return Reply(case.expected if needed <= seconds else Stopped("timeout", ""), charged=min(needed, seconds))


@given(st.lists(st.sampled_from([0, 1, 4, 99]), min_size=1, max_size=30), st.sampled_from([None, 3, 12]), st.booleans())
def test_a_case_has_the_verdict_that_it_gets_alone_or_says_that_it_was_not_run(needs, budget, auto):
    cases = [Case(Question("eval", str(needed)), Answer(str(needed))) for needed in needs]
    pace = Pace({"G": [0.001] * len(cases)} if auto else None)
    ran = pace.run(Group(GroupSpec("G", 1, budget=budget), cases), Needing())
    for needed, (_, result, reply) in zip(needs, ran, strict=True):
        alone = "pass" if needed <= (2 if auto else 5) else "timeout"
        assert (result.verdict, reply.not_run) == (("timeout", True) if result.not_run else (alone, False))
