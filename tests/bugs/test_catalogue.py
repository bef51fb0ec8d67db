import functools
import itertools
import subprocess
import sys

import pytest

from lampgrade.harness.audit.suites import catches
from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.bugs.bounds import Loops
from lampgrade.harness.bugs.bug import oracle_with
from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.diagnosis.prediction import Outcome, predict
from lampgrade.harness.loading.suite import default_suites, load_suites
from lampgrade.reference import Exhausted
from lampgrade.reference.language import BASE
from lampgrade.reference.rules import OF_MODE

RULES = set(itertools.chain(*OF_MODE.values()))


@functools.cache
def shipped(language):
    return sorted(load_suites(default_suites(language)), key=lambda case: len(case.question.program))


@pytest.mark.parametrize("bug", CATALOGUE.values(), ids=CATALOGUE)
def test_a_bug_fails_its_witness_and_a_shipped_case_in_each_of_its_modes(bug):
    assert bug.rule in RULES
    assert bug.hint.endswith(".")
    for mode in bug.modes:
        assert catches(bug.witness_case(mode, bug.language), bug)
        assert any(catches(case, bug) for case in shipped(bug.language) if case.question.mode == mode)


def test_any_two_bugs_differ_on_one_of_their_witnesses():
    witness = functools.cache(lambda bug, mode: bug.witness_case(mode, bug.language))
    alike = [
        (one.name, other.name, mode)
        for one, other in itertools.combinations(CATALOGUE.values(), 2)
        for mode in one.modes
        if one.language == other.language and mode in other.modes
        if all(predict((one,), witness(bug, mode)) == predict((other,), witness(bug, mode)) for bug in (one, other))
    ]
    assert alike == []


def test_with_no_bug_it_is_the_reference():
    cases = [case for case in shipped(BASE) if case.suite != "programs"][::3]
    assert {predict((), case, 100_000) for case in cases} == {Outcome.PASSES}


def test_a_bug_keeps_to_its_modes():
    program = "let f = lambda x. x in {f 1, f true}"
    assert CATALOGUE["mono-let-generalises"].oracle.answer(Question("infer-mono", program)) == Answer("Int * Bool")
    assert CATALOGUE["let-never-generalises"].oracle.answer(Question("eval", program)) == Answer("{1, true}")


def test_bugs_mix():
    both = oracle_with([CATALOGUE["minus-swaps-operands"], CATALOGUE["snd-gives-first"]])
    assert both.answer(Question("eval", "snd {5 - 3, 0}")) == Answer("-2")


def test_a_bug_that_loops_ends():
    countdown = Question("eval", "(fix f is lambda n. if n = 0 then 0 else f (n - 1)) 3")
    with pytest.raises(Loops):
        CATALOGUE["if-runs-both-branches"].oracle.answer(countdown)
    with pytest.raises(Exhausted):
        CATALOGUE["no-occurs-check"].oracle.answer(Question("infer", "lambda x. x x"))


def served(name, request=""):
    command = [sys.executable, "-m", "lampgrade.harness.bugs", name]
    return subprocess.run(command, input=request, capture_output=True, text=True)


def test_a_bug_is_served_as_a_stream():
    done = served("times-adds", '{"id": 1, "mode": "eval", "program": "3 * 4"}\n')
    assert done.stdout == '{"id": 1, "value": "7"}\n'


def test_an_unknown_name_is_a_bad_call():
    done = served("times")
    assert (done.returncode, "there is no bug 'times'" in done.stderr) == (2, True)
