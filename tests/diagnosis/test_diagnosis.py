"""The engine's promises, on the reference with rules replaced."""

import pytest
from edited_example import Watched, diagnosed, made, shipped
from generator.languages import in_languages, modes_of

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.bugs.bug import oracle_with
from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.diagnosis import diagnosis, investigation
from lampgrade.harness.diagnosis.findings import Diagnoser
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.diagnosis.prober import COST, QUESTIONS
from lampgrade.harness.diagnosis.probes import small_probes
from lampgrade.harness.diagnosis.statements import statement
from lampgrade.harness.diagnosis.traits import forms, traits
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import OracleSession, Reply, Session
from lampgrade.reference import Language, parse
from lampgrade.reference.rules import OF_MODE
from lampgrade.reports import terminal
from lampgrade.reports.record import GroupResult

TIMEOUT, CRASH = Reply(Stopped("timeout", "no answer")), Reply(Stopped("crash", "it ended"))


def having(*names):
    return OracleSession(oracle_with([CATALOGUE[name] for name in names]))


class Acting(Session):
    def __init__(self, act):
        self.act = act

    def ask(self, case, seconds):
        return self.act(case) or Reply(case.expected)


def names(findings):
    return sorted(finding.bug for finding in findings)


def test_a_finding_has_all_that_a_student_needs():
    cases = made("eval", "1", "2 + 2", "(70 + 7) - 30", "9 - 2 - 3", "5 - 5")
    [finding] = diagnosed(having("minus-swaps-operands"), cases)
    assert (finding.mode, finding.program, finding.expected, finding.actual) == ("eval", "0 - 1", "-1", "1")
    assert (finding.rule, finding.bug, finding.cases, finding.points) == ("Arith", "minus-swaps-operands", 2, 2)
    assert finding.example == "`0 - 1` should evaluate to `-1`; yours gives `1`."
    assert finding.nearest in ("`0 - 0` gives `0`", "`0 + 1` gives `1`")
    assert "evaluate both operands" in finding.statement


@pytest.mark.slow
@pytest.mark.parametrize(
    ("mode", "bugs"),
    [
        ("eval", ["call-by-name", "if-runs-both-branches", "snd-gives-first"]),
        ("subst", ["subst-ignores-head-shadowing", "subst-skips-condition"]),
        ("free-vars", ["free-vars-binds-in-let-bound", "free-vars-keeps-fix-name"]),
        ("check", ["check-ignores-else", "check-snd-gives-first", "type-equality-ignores-results"]),
        ("infer", ["infer-ignores-condition", "let-never-generalises"]),
        ("unify", ["occurs-skips-lists", "unify-skips-results"]),
    ],
)
def test_each_bug_is_named_whatever_else_is_broken(mode, bugs):
    assert names(diagnosed(having(*bugs), shipped(mode))) == bugs


def test_a_guess_that_fresh_programs_refute_is_not_named():
    swapped, cases = having("minus-swaps-operands"), made("eval", "1", "0 - 1", "5 - 3", "9 - 3", "7 - 1")
    known = {case.question for case in cases}
    session = Acting(lambda case: swapped.ask(case, 1) if case.question in known else None)
    assert set(names(diagnosed(session, cases))) == {""}


def test_a_right_implementation_is_asked_nothing():
    session, cases = Watched(having()), made("eval", "1", "1 + true")
    assert diagnosed(session, cases) == ()
    assert session.asked == [*(case.question for case in cases), None]


def test_a_suites_own_mistakes_are_not_blamed_on_the_implementation():
    wrong = [Case(case.question, Answer("0")) for case in made("eval", "1 + 1", "1 + 2", "1 + 3")]
    assert diagnosed(having(), [*made("eval", "1"), *wrong]) == ()


@pytest.mark.parametrize("reply", [CRASH, TIMEOUT, Reply(Answer(error="type")), Reply(Answer("Int -> Int -> Bool"))])
def test_one_that_always_does_the_same_gets_one_finding_and_few_questions(reply):
    session, cases = Watched(Acting(lambda case: reply)), shipped("check")[:60]
    [finding] = diagnosed(session, cases)
    assert (finding.program, finding.bug) == ("0", "") and "gets hardly any program right" in finding.message
    assert len(session.asked) - len(cases) < (40 if reply in (CRASH, TIMEOUT) else 250)


def test_a_habit_of_crashing_does_not_hide_a_bug():
    buggy = having("check-snd-gives-first")
    session = Acting(lambda case: CRASH if (reply := buggy.ask(case, 1)).answer.error else reply)
    habit, bug = diagnosed(session, shipped("check"))
    assert "crashes where it should report a type error. Give" in habit.message
    assert (bug.rule, bug.program) == ("T-Snd", "lambda x: Int * Bool. snd x")


def test_questions_keep_to_the_syllabus_and_to_what_the_cases_use():
    syllabus = Syllabus(frozenset({"lists"}), (("eval", "typed"),))
    cases = [case for case in syllabus.fit_all(shipped("eval")) if "pair" not in forms(case.question)]
    session = Watched(having("subst-ignores-let-shadowing", "times-adds"))
    assert len(diagnosed(session, cases, syllabus)) == 2
    new = [question for question in session.asked[len(cases) :] if question]
    assert len(new) > 20 and all(syllabus.admits(question) and "{" not in question.program for question in new)


def test_a_value_that_the_semantics_choose_is_no_bug():
    syllabus = Syllabus(semantics=(("calls", "lazy"),))
    [finding] = diagnosed(having("times-adds"), syllabus.fit_all(shipped("eval")), syllabus)
    assert finding.bug == "times-adds"


def test_the_count_of_questions_is_bounded(monkeypatch):
    monkeypatch.setattr(investigation, "QUESTIONS", 10)
    cases = made("eval", "1", "(1 + 2) * (3 + 4) - 5", "let x = 2 * 3 in x")
    session = Watched(having("times-adds"))
    assert diagnosed(session, cases)
    assert 10 <= len([question for question in session.asked if question]) - len(cases) <= 4 * 10


def test_loops_have_a_small_allowance():
    def act(case):
        return TIMEOUT if sum(map(ord, case.question.program)) % 3 == 0 else None

    session, cases = Watched(Acting(act)), shipped("eval")[:80]
    findings = diagnosed(session, cases)
    afresh = session.asked.count(None) - 1
    loops = [question for question in session.asked[len(cases) :] if question and act(Case(question, Answer()))]
    assert {finding.kind for finding in findings} == {"endless"}
    assert len(loops) - afresh <= QUESTIONS // COST[Symptom.ENDLESS] + 8


def test_a_time_out_that_does_not_come_again_is_no_finding():
    replies = iter([TIMEOUT])
    assert diagnosed(Acting(lambda case: next(replies, None)), made("eval", "1 + 1", "1 + 2")) == ()


def test_the_smallest_program_is_confirmed_in_a_new_process():
    session = Watched(having("times-adds"))
    [finding] = diagnosed(session, made("eval", "1", "2 * 3 + 1"))
    assert session.asked[session.asked.index(None) + 1].program == finding.program


def test_what_was_really_sent_is_shown():
    buggy = having("times-adds")
    session = Acting(lambda case: buggy.ask(case, 1)._replace(sent=f"eval ({case.question.program});;"))
    assert diagnosed(session, made("eval", "1", "2 * 3"))[0].sent == "eval (0 * 1);;"


def test_a_second_call_adds_the_hidden_cases():
    diagnoser, session = Diagnoser(), having("times-adds", "snd-gives-first")
    visible, hidden = made("eval", "1", "2 * 3", "4 * 5"), made("eval", "snd {1, 2}", "2 * 7")
    assert [(f.bug, f.cases) for f in diagnosed(session, visible, diagnoser=diagnoser)] == [("times-adds", 2)]
    everything = diagnosed(session, visible + hidden, diagnoser=diagnoser)
    assert [(f.rule, f.cases) for f in everything] == [("Arith", 3), ("Snd", 1)]


def test_points_follow_the_groups():
    cases, session = (
        made("eval", "2 * 3", "4 * 5", "1", "snd {1, 2}", "fst {1, 2}"),
        having("times-adds", "snd-gives-first"),
    )
    results, replies = zip(*[run_case(session, case) for case in cases], strict=True)
    for result, group in zip(results, "aaabb", strict=True):
        result.group = group
    groups = [GroupResult("a", 3, 9), GroupResult("b", 0, 20, all_or_nothing=True)]
    findings = Diagnoser().diagnose(cases, results, replies, session, groups=groups)
    assert [(finding.rule, finding.points) for finding in findings] == [("Snd", 20), ("Arith", 6)]


def test_a_fault_of_ours_only_leaves_the_findings_out(monkeypatch):
    monkeypatch.delenv("LAMPGRADE_TRACEBACK", raising=False)
    monkeypatch.setattr(diagnosis.Diagnosis, "examine", None)
    assert diagnosed(having("times-adds"), made("eval", "2 * 3")) == ()


@pytest.mark.parametrize(
    ("output", "symptom", "message"),
    [
        (
            'debug\nTraceback (most recent call last):\n  File "a.py", line 1\n    f()\nKeyError: 3',
            "crash",
            "KeyError: 3",
        ),
        (
            "Fatal error: exception Not_found\nRaised at Stdlib.List.assoc\nCalled from Eval",
            "crash",
            "Fatal error: exception Not_found",
        ),
        ('Exception:\nFailure "TODO: let".', "unwritten", 'Exception: Failure "TODO: let".'),
        ("TODO: remove this print\nFatal error: exception Not_found", "crash", "Fatal error: exception Not_found"),
        (
            "main: Prelude.undefined\nCallStack (from HasCallStack):\n  error, called at A.hs",
            "crash",
            "main: Prelude.undefined",
        ),
        ("Fatal error: exception Stack_overflow", "endless", "Fatal error: exception Stack_overflow"),
    ],
)
def test_a_crash_is_known_by_its_message(output, symptom, message):
    seen = Observation.of(made("eval", "1")[0], CRASH._replace(output=output))
    assert (seen.symptom.name.lower(), seen.message) == (symptom, message)


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        (
            "AttributeError: 'Int' object has no attribute 'name'",
            "AttributeError: 'Nil' object has no attribute 'name'",
            True,
        ),
        ("KeyError: 'left'", "KeyError: 'right'", True),
        ("AssertionError: Var(name='a')", "AssertionError: Int(value=1)", True),
        ("NameError: name 'body' is not defined", "NameError: name 'child' is not defined", False),
        ("KeyError: 'left'", "TypeError: 'left'", False),
        ('Exception: Failure "bad match"', 'Exception: Failure "bad call"', False),
    ],
)
def test_crashes_are_alike_but_for_what_the_program_gave(one, other, alike):
    cases = made("free-vars", "left", "right")
    seen = [Observation.of(case, CRASH._replace(output=text)) for case, text in zip(cases, (one, other), strict=True)]
    assert (seen[0].complaint == seen[1].complaint) is alike


def test_every_rule_has_a_statement():
    assert all(statement(rule, mode, Language()) for mode, rules in OF_MODE.items() for rule in rules)
    assert "however" in statement("Pair", "eval", Language.of("2025"))
    assert "Quantify" not in statement("CT-Let", "infer-mono", Language())


@pytest.mark.slow
@in_languages()
def test_every_probe_is_what_its_text_says(language):
    for mode in modes_of(language):
        probes = [probe for probe in small_probes(mode, language) if BY_REFERENCE.answer(probe)]
        assert len(probes) > 15 and all(traits(probe, BY_REFERENCE.answer(probe)) for probe in probes)
        assert mode == "unify" or all(parse(probe.program, language) == probe.tree for probe in probes[::5])


def test_traits_do_not_depend_on_how_a_tree_was_built():
    arm = parse("1 + 2")
    shared = Question.about(parse("if false then 0 else 0").but(then=arm, otherwise=arm), "eval")
    assert traits.__wrapped__(shared, Answer("3")) == traits.__wrapped__(Question("eval", shared.program), Answer("3"))


def test_with_nobody_to_answer_the_smallest_recorded_failure_is_shown():
    class Nobody(Answerer):
        def answer(self, question, captures=False):
            return None

    cases = made("eval", "1", "1 + 1", "let x = 4 in x * (x + 1)", "(1 + 2) * 5", "if true then 2 * 3 else 0")
    session = Watched(having("times-adds"))
    [finding] = diagnosed(session, cases, diagnoser=Diagnoser(Nobody()))
    assert (finding.program, finding.rule, finding.bug, finding.cases) == ("(1 + 2) * 5", "", "", 3)
    assert set(session.asked) <= {None, *(case.question for case in cases)}


def test_own_cases_get_a_finding():
    texts = {'parse "1 + 2";;': "Plus", 'parse "1 * 2";;': "Times", 'parse "1 * 2 * 3";;': "Times"}
    cases = [Case(Question("text", sent, raw=True), Answer(text, verbatim=True)) for sent, text in texts.items()]
    [finding] = diagnosed(Acting(lambda case: Reply(Answer("Plus", verbatim=True))), cases)
    assert (finding.program, finding.expected, finding.actual) == ('parse "1 * 2";;', "Times", "Plus")
    assert (finding.rule, finding.cases) == ("", 2)


def test_own_cases_with_nothing_in_common_get_a_finding_each():
    filler = "Tok_Let; Tok_Name; Tok_Equal; Tok_Int; Tok_In; Tok_Name; Tok_Plus;"
    right = {
        'lex "1"': "Tok_Int",
        'lex ">="': f"{filler} Tok_AtLeast",
        'lex "(-1)"': "Tok_Negative",
        'lex "x"': "Tok_Name",
    }
    wrong = {'lex ">="': f"{filler} Tok_AtMost", 'lex "(-1)"': "Tok_Minus"}
    cases = [Case(Question("text", sent, raw=True), Answer(text, verbatim=True)) for sent, text in right.items()]

    def act(case):
        sent = case.question.program
        return Reply(Answer((right | wrong)[sent], verbatim=True), sent=sent)

    findings = {finding.program: finding for finding in diagnosed(Acting(act), cases)}
    assert findings.keys() == wrong.keys() and not any(each.sent or each.nearest for each in findings.values())
    assert findings['lex ">="'].evidence == "It starts right, and then has `Tok_AtMost` in place of `Tok_AtLeast`."


def test_a_well_typed_failure_is_shown_by_a_well_typed_program():
    refusal = Reply(Answer(error="runtime"))
    session = Acting(lambda case: refusal if case.question.program.count("::") > 1 else None)
    [finding] = diagnosed(session, made("eval", "1 :: Nil", "let x = 5 in x :: 6 :: 7 :: Nil"))
    assert finding.program.count("::") == 2 and finding.program.endswith("Nil")


def test_a_finding_is_announced_before_any_loop_is_looked_into():
    buggy, events = having("times-adds"), []

    def act(case):
        events.append("loop" if "snd" in case.question.program else "other")
        return TIMEOUT if events[-1] == "loop" else buggy.ask(case, 1)

    cases = made("eval", "1", "2 * 3", "{1, 2}", "let p = {1, 2} in snd p + snd p")
    findings = diagnosed(Acting(act), cases, diagnoser=Diagnoser(on_finding=events.append))
    announced = [event for event in events if not isinstance(event, str)]
    assert sorted(each.program for each in announced) == sorted(each.program for each in findings)
    assert len(findings) == 2 and events[: events.index(announced[0])].count("loop") <= 2


def test_a_bonus_is_marked_and_comes_last():
    cases, session = made("eval", "2 * 3", "1", "snd {1, 2}"), having("times-adds", "snd-gives-first")
    results, replies = zip(*[run_case(session, case) for case in cases], strict=True)
    for result, group in zip(results, "aab", strict=True):
        result.group = group
    groups = [GroupResult("a", 1, 2), GroupResult("b", 0, 20, extra_credit=True)]
    required, bonus = Diagnoser().diagnose(cases, results, replies, session, groups=groups)
    assert (required.points, required.bonus, bonus.points, bonus.bonus) == (1, 0, 20, 20)
    assert terminal.finding(bonus, 2).startswith("2. (Bonus) ") and "up to 1 case" in terminal.finding(bonus, 2)


@pytest.mark.parametrize("printed", ["<fun>", ""])
def test_an_opaque_function_is_no_right_answer_to_show(printed):
    def act(case):  # a notation hands on the expected answer itself, where an opaque one fits it
        function = Answer(printed) if printed else case.expected
        answer = function if case.expected.text.startswith("lambda") else Answer("7")
        return Reply(answer) if "lambda" in case.question.program else None

    findings = diagnosed(Acting(act), made("eval", "1", "(lambda x. lambda y. 0) 1", "(lambda x. 0) 1"))
    assert findings and not any("lambda" in finding.nearest for finding in findings)


def test_the_message_and_the_unreadable_output_are_the_implementations_own():
    refusal = Reply(Answer(error="runtime"), output='*** Exception: Error {errMsg = "no minus"}')
    unreadable = Reply(Stopped("unreadable", "the notation has no templates that fit it"), output="VInt ?")
    replies = {"-": refusal, "*": unreadable}
    session = Acting(lambda case: next((each for op, each in replies.items() if op in case.question.program), None))
    refused, unread = diagnosed(session, made("eval", "1", "1 + 1", "3 - 1", "4 - 1", "2 * 3"))
    assert refused.printed == refusal.output and unread.actual == "VInt ?" and "notation" not in repr(unread)


def test_nano_is_not_told_of_what_it_lacks():
    texts = [
        statement(rule, mode, Language("nano")) for mode in ("eval", "infer") for rule in ("Cons", "CT-Cons", "Fix")
    ]
    assert not any("::" in text or "fix" in text or "List" in text for text in texts)


def test_an_own_case_with_a_wrong_answer_does_not_hide_one_with_an_error():
    replies = {"run [1]": Answer("B", verbatim=True), "run [1; 2]": Answer(error="runtime")}
    cases = [Case(Question("text", sent, raw=True), Answer("A", verbatim=True)) for sent in replies]
    findings = diagnosed(Acting(lambda case: Reply(replies[case.question.program])), cases)
    assert {finding.program for finding in findings} == replies.keys()


def test_a_rule_is_not_stated_where_the_course_has_its_own():
    assert statement("PredTrue", "eval", Language()) and not statement(
        "PredTrue", "eval", Language().following({"equality": "same-type"})
    )
