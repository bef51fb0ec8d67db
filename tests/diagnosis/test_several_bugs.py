"""Bugs that are easily taken for one, and one that is easily taken for several, written into the Python example."""

import pytest
from edited_example import diagnosed, edited, made, shipped

pytestmark = pytest.mark.slow


def told(findings):
    return sorted((finding.rule, finding.program) for finding in findings)


def test_two_premises_of_one_rule_are_both_shown(tmp_path):
    session = edited(
        tmp_path,
        ("typecheck", "require(check(left, env), INT)", "pass"),
        ("typecheck", "require(check(right, env), INT)", "check(right, env)"),
    )
    [finding] = diagnosed(session, shipped("check"))
    shown = " ".join([finding.example, *finding.also])
    assert "`0 + true`" in shown and ("`true + 0`" in shown or "`x + 0`" in shown)


def test_a_missing_test_does_not_hide_a_wrong_step_in_the_same_rule(tmp_path):
    session = edited(
        tmp_path,
        ("evaluate", 'raise stuck("a list", other)', "return other"),
        ("evaluate", "subst(subst(if_cons, {head: first}), {tail: rest})", "subst(if_cons, {head: first})"),
    )
    assert told(diagnosed(session, shipped("eval"))) == [
        ("MatchCons", "match 0 :: 0 with Nil -> 0 | x :: y -> y end"),
        ("MatchNil/MatchCons", "match 0 with Nil -> 0 | x :: y -> 0 end"),
    ]


def test_crashes_with_unlike_messages_are_two_findings(tmp_path):
    session = edited(
        tmp_path,
        ("evaluate", "return replace(term, **", "return replace(misspelt, **"),
        ("evaluate", "if name in body.free and", "if name in unknown.free and"),
    )
    assert sorted(finding.printed for finding in diagnosed(session, shipped("subst"))) == [
        "NameError: name 'misspelt' is not defined",
        "NameError: name 'unknown' is not defined",
    ]


def test_one_message_is_one_finding_on_good_and_bad_programs_alike(tmp_path):
    session = edited(tmp_path, ("typeinfer", "elif isinstance(right, TypeVar):", "elif isinstance(TypeVar, right):"))
    [finding] = diagnosed(session, shipped("unify"))
    assert finding.printed.startswith("TypeError: isinstance()")


def test_types_that_are_never_compared_do_not_hide_a_part_that_is_never_visited(tmp_path):
    session = edited(
        tmp_path,
        ("typecheck", "if found != wanted:", "if False:"),
        ("typecheck", "require(check(right, env), INT)", "pass"),
    )
    comparing, visiting, *_ = diagnosed(session, shipped("check"))
    assert (comparing.cause, comparing.rule, comparing.bug) == ("type-equality", "", "")
    assert (visiting.rule, visiting.program) == ("T-Arith", "0 + x")


@pytest.mark.parametrize(
    ("old", "new", "mode", "rule"),
    [
        (("evaluate", "evaluate(left), evaluate(right))"), "evaluate(left), evaluate(left))", "eval", "Cons"),
        (("evaluate", "{head: first}), {tail: rest})"), "{head: first}), {tail: rest}) and first", "eval", "MatchCons"),
        (("typecheck", "check(condition, env), BOOL"), "check(otherwise, env), BOOL", "check", "T-If"),
    ],
)
def test_the_rule_that_is_shown_is_the_broken_one(tmp_path, old, new, mode, rule):
    cases = [case for case in shipped(mode) if "{" not in case.question.program]
    assert {finding.rule for finding in diagnosed(edited(tmp_path, (*old, new)), cases)} - {""} == {rule}


def test_the_nearest_pass_is_a_good_program_of_the_same_form(tmp_path):
    session = edited(tmp_path, ("typecheck", "require(check(rest, env), ty)", "pass"))
    [finding] = diagnosed(session, shipped("check"))
    assert finding.program == "0 :: 0" and finding.nearest.endswith(":: Nil[Int]` gives `List[Int]`")


def test_a_part_is_unwritten_in_both_modes_of_inference(tmp_path):
    arm = "            case s.Int():"
    session = edited(
        tmp_path, ("typeinfer", arm, f"            case s.If(): raise LampError('unsupported', '')\n{arm}")
    )
    cases = [case for mode in ("infer-mono", "infer") for case in made(mode, "1", "1 + 2", "if true then 1 else 2")]
    assert [finding.message for finding in diagnosed(session, cases)] == [
        "Not written yet: `if` in infer-mono and infer."
    ]
