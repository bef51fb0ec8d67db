import shlex
import shutil
import sys
from contextlib import closing
from pathlib import Path

import pytest

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.bugs.bug import oracle_with
from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.diagnosis.diagnose import diagnose
from lampgrade.harness.explain import rules_used
from lampgrade.harness.loading.suite import load_suites
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.implementation import load_implementation
from lampgrade.harness.running.session import OracleSession, Reply

EXAMPLES = Path(__file__).parents[2] / "examples"
TIMEOUT, CRASH = Reply(Stopped("timeout", "no answer")), Reply(Stopped("crash", "it ended"))


@pytest.fixture(scope="module")
def shipped():
    cases = [case for case in load_suites(["builtin:core"]) if case.suite != "programs"]
    return lambda mode: [case for case in cases if case.question.mode == mode]


def made(mode, *programs):
    return [Case(question, REFERENCE.answer(question)) for question in (Question(mode, text) for text in programs)]


def having(*names):
    session = OracleSession(oracle_with([CATALOGUE[name] for name in names]))
    return lambda case: session.ask(case, 1)


def found(cases, ask, follow_up=False):
    return diagnose(cases, [ask(case) for case in cases], ask if follow_up else None)


def names(findings):
    return sorted(finding.bug for finding in findings)


def test_a_finding_says_what_went_wrong_and_why():
    cases = made("infer", "1", "let n = Nil in {1 :: n, {true :: n, 1}}", "let f = lambda x. x in {f 1, f true}")
    [finding] = found(cases, having("let-never-generalises"))
    assert (finding.rule, finding.bug) == ("CT-Let", "let-never-generalises")
    assert (
        finding.example
        == "`let f = lambda x. x in {f 1, f true}` should have type `Int * Bool`; yours says type error."
    )
    assert finding.message.startswith("Your answers match an inferencer that never generalises at `let` (CT-Let). ")


@pytest.mark.parametrize(
    ("name", "mode"),
    [
        ("dynamic-scope", "eval"),
        ("subst-ignores-head-shadowing", "subst"),
        ("free-vars-binds-in-let-bound", "free-vars"),
        ("type-equality-ignores-results", "check"),
        ("generalise-unsolved-environment", "infer"),
        ("no-occurs-check", "infer-mono"),
        ("occurs-skips-lists", "unify"),
    ],
)
def test_one_bug_is_named(shipped, name, mode):
    assert names(found(shipped(mode), having(name))) == [name]


@pytest.mark.parametrize("name", ["no-value-restriction", "generalise-ignores-environment"])
def test_a_bug_is_named_in_another_language(name):
    cases = [case for case in load_suites(["builtin:refs"]) if case.question.mode == "infer"]
    cases += [CATALOGUE[name].witness_case("infer", cases[0].question.language)]
    cases += [Case(Question("infer", "lambda r. let s = r in !s", cases[0].question.language), Answer("Ref['a] -> 'a"))]
    assert names(found(cases, having(name))) == [name]


@pytest.mark.parametrize(
    ("mode", "pair"),
    [
        ("eval", ["call-by-name", "snd-gives-first"]),
        ("check", ["check-ignores-else", "check-nil-is-element"]),  # the second hides some failures of the first
    ],
)
def test_two_bugs_are_both_named(shipped, mode, pair):
    assert names(found(shipped(mode), having(*pair))) == pair


def test_a_bug_is_named_beside_stray_failures(shipped):
    cases, ask = shipped("check"), having("check-ignores-argument")
    assert names(diagnose(cases, [TIMEOUT, TIMEOUT, *map(ask, cases[2:])])) == ["check-ignores-argument"]


def test_a_pass_rules_a_bug_out():
    cases = made("eval", "1", "5 - 3", "9 - 3", "7 - 1")
    replies = list(map(having("minus-swaps-operands"), cases))
    assert names(diagnose(cases, replies)) == ["minus-swaps-operands"]
    assert diagnose(cases, [*replies[:3], Reply(Answer("6"))]) == ()


def test_answers_match_by_meaning():
    cases = made("infer", "1", "fst {Nil, 1}", "fst {lambda x. x, 1}", "fst {1, Nil}")
    replies = [Reply(Answer(text)) for text in ("int", "(int)", "INT", "forall 'X3. List['X3]")]
    assert names(diagnose(cases, replies)) == ["infer-fst-gives-second"]


@pytest.mark.parametrize("loop", [TIMEOUT, CRASH, Reply(Answer(error="runtime"), "Stack overflow")])
def test_any_way_of_not_ending_matches_a_loop(shipped, loop):
    ask = having("if-runs-both-branches")
    replies = [loop if isinstance(reply.answer, Stopped) else reply for reply in map(ask, shipped("eval"))]
    assert loop in replies
    assert names(diagnose(shipped("eval"), replies)) == ["if-runs-both-branches"]


@pytest.mark.parametrize("name", ["greater-is-less", "comparisons-swapped"])
def test_follow_ups_tell_near_bugs_apart_and_are_never_quoted(name):
    cases = made("eval", "1", "70 > 30", "80 > 30")
    assert found(cases, having(name)) == ()
    [finding] = found(cases, having(name), follow_up=True)
    assert (finding.bug, finding.example) == (name, "`70 > 30` should evaluate to `true`; yours gives `false`.")


def test_one_failure_is_not_enough():
    assert found(made("eval", "1", "9 - 2"), having("minus-swaps-operands")) == ()


def test_a_correct_implementation_is_asked_nothing(shipped):
    cases = shipped("eval")
    assert diagnose(cases, [Reply(case.expected) for case in cases], ask=pytest.fail) == ()


@pytest.mark.parametrize("reply", [CRASH, TIMEOUT, Reply(Answer(error="type")), Reply(Answer("Int"))])
def test_nothing_is_said_of_one_that_always_does_the_same(shipped, reply):
    assert found(shipped("infer"), lambda case: reply, follow_up=True) == ()


def test_a_suites_own_mistakes_are_not_blamed_on_the_implementation():
    wrong = [Case(case.question, Answer("0")) for case in made("eval", "1 + 1", "1 + 2", "1 + 3")]
    assert found([*made("eval", "1"), *wrong], having(), follow_up=True) == ()


def test_with_no_bug_to_name_it_points_to_the_rule(shipped):
    def ask(case):
        return CRASH if "T-Snd" in rules_used(case.question) else Reply(case.expected)

    [finding] = found(shipped("check"), ask)
    assert (finding.rule, finding.bug) == ("T-Snd", "")
    assert finding.example.endswith("; yours crashes.")


def test_a_habit_of_crashing_does_not_hide_a_bug(shipped):
    ask = having("check-tail-is-element")
    bug, habit = found(shipped("check"), lambda case: CRASH if ask(case).answer.error else ask(case))
    assert bug.bug == "check-tail-is-element"
    assert "crashes where it should report a type error" in habit.message


def test_a_program_with_a_comment_is_quoted_on_one_line():
    [finding] = found(made("eval", "1", "2 // a\n* 3", "200000 * 300000 * 0 + 10 * 10"), having("times-adds"))
    assert finding.example == "`2 * 3` should evaluate to `6`; yours gives `5`."


@pytest.mark.parametrize(
    ("student", "expected"),
    [
        ("correct", []),
        ("always-says-error", []),
        ("subtracts-backwards", ["minus-swaps-operands"]),
        ("subst-ignores-shadowing", ["subst-ignores-let-shadowing"]),
    ],
)
def test_the_example_class(tmp_path, shipped, student, expected):
    for file in (EXAMPLES / "starter/interpreter.py", EXAMPLES / "class" / student / "main.py"):
        shutil.copy(file, tmp_path)
    cases = [case for case in shipped("eval") if case.suite in ("arithmetic", "shadowing")] + shipped("subst")
    with closing(load_implementation(shlex.join([sys.executable, str(tmp_path / "main.py")])).open()) as session:
        assert names(found(cases, lambda case: session.ask(case, 5), follow_up=True)) == expected
