"""Which questions `semantics` leaves to be asked, and that the commands follow it."""

import pytest
from commands import lampgrade

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.semantics import from_flags, settled, under
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Language

BASE = Language.of()


@pytest.mark.parametrize(
    ("flags", "mode", "ruled_out", "asked"),
    [
        ("pairs=either", "eval", "fst {1, 1 2}", "snd {1, 1 2}"),
        ("pairs=either", "eval", "{1 + 1, 2}", "fst {1 + 1, 2}"),
        ("calls=either", "eval", "(lambda x. 1) (1 2)", "(lambda x. x) (1 2)"),
        ("calls=either", "eval", "(lambda x, y. x) (1 + 2)", "(lambda x, y. x) 3"),
        ("let=either", "eval", "let x = 1 in let x = x + 1 in x", "let x = 1 in let x = 2 in x"),
        ("let=either", "eval", "let f = lambda x. x in let f = lambda y. f y in f 1", "let f = lambda y. f y in 1"),
        ("let=either", "free-vars", "let x = x in 1", "{x, let x = x in 1}"),
        ("generalise=either", "infer", "let f = (lambda x. x) Nil in {f, f}", "let f = Nil in {f, f}"),
        (
            "patterns=either",
            "infer",
            "match Nil with Nil -> 1 | x :: y -> x x end",
            "match Nil with Nil -> 1 | x :: y -> x end",
        ),
        ("annotation-variables=either", "infer", "let e = Nil['a] in {e, e}", "let e = Nil['a] in e"),
        ("equality=either", "infer", "lambda x. x = x", "lambda x. x = 1"),
        ("equality=either", "check", "true = true", "true = 1"),
        ("equality=either", "eval", "(lambda x. x) = (lambda x. x)", "(1 2) = 1"),
        ("equality=any", "eval", "{1, lambda x. x} = {1, 2}", "{1, lambda x. x} = {2, 2}"),
        ("eval=typed", "eval", "if true then 1 else false", "if true then 1 else 2"),
        (
            "eval=typed,generalise=values",
            "eval",
            "let f = fst {lambda x. x, 1} in f f 1",
            "let f = lambda x. x in f f 1",
        ),
        (
            "eval=typed,generalise=either",
            "eval",
            "let f = fst {lambda x. x, 1} in f f 1",
            "let f = lambda x. x in f f 1",
        ),
        ("results=data", "eval", "{1, lambda x. x} :: Nil", "(lambda x. x) 1 2"),
        ("results=data,pairs=lazy", "eval", "{1, (lambda x, y. x) 1}", "{1, 2}"),
    ],
)
def test_what_is_never_asked(flags, mode, ruled_out, asked):
    assert settled(Question(mode, ruled_out), ())
    assert not settled(Question(mode, ruled_out), from_flags([flags]))
    assert settled(Question(mode, asked), from_flags([flags]))


def test_two_eithers_rule_out_what_differs_only_under_both():
    question = Question("eval", "(lambda x. true = true) (1 2)")
    assert settled(question, from_flags(["calls=either"]))
    assert settled(question, from_flags(["equality=either"]))
    assert not settled(question, from_flags(["calls=either,equality=either"]))
    assert not settled(question, from_flags(["calls=lazy,equality=either"]))


def test_text_that_does_not_parse_is_settled():
    assert settled(Question("eval", "1 +"), from_flags(["eval=typed,calls=either"]))


def test_a_request_does_not_name_the_semantics():
    for language in (BASE, Language.of("2025")):
        chosen = under(language, from_flags(["calls=lazy,pairs=lazy"]))
        assert Question("eval", "1", chosen).request == Question("eval", "1", language).request


@pytest.mark.parametrize(
    ("flag", "message"),
    [
        ("lazy", "NAME=VALUE"),
        ("call=lazy", "no name 'call'; choose from pairs, calls"),
        ("calls=name", "no value 'name'; choose from by-value, lazy, either"),
        ("eval=either", "no value 'either'"),
        ("calls=lazy,calls=by-value", "two values"),
    ],
)
def test_a_bad_flag(flag, message):
    with pytest.raises(BadInput, match=message):
        from_flags([flag])


@pytest.mark.parametrize(
    ("name", "value", "bugs"),
    [
        ("calls", "lazy", "call-by-name let-by-name cons-is-value cons-head-unevaluated"),
        ("pairs", "lazy", "pair-sides-unevaluated"),
        ("let", "recursive", "let-is-recursive infer-let-is-recursive"),
        ("generalise", "values", "let-generalises-only-values"),
        ("patterns", "generalised", "pattern-is-polymorphic"),
        ("annotation-variables", "whole-program", "generalise-skips-annotations"),
        ("equality", "any", "equal-accepts-anything check-equal-is-polymorphic infer-equal-is-polymorphic"),
    ],
)
def test_a_chosen_value_is_no_bug(name, value, bugs):
    language = BASE.following({name: value})
    for bug in map(CATALOGUE.get, bugs.split()):
        assert bug.applies_to(bug.modes[0], BASE)
        assert not bug.applies_to(bug.modes[0], language)
        assert not bug.applies_to(bug.modes[0], BASE, ((name, "either"),))
    assert CATALOGUE["times-adds"].applies_to("eval", language, ((name, "either"),))


def test_a_bug_is_mixed_over_the_chosen_rules():
    language = under(BASE, from_flags(["calls=lazy,let=recursive"]))
    program = "let f = lambda b, x. if b then f false x else 2 * 3 in f true (1 2)"
    assert CATALOGUE["times-adds"].oracle.answer(Question("eval", program, language)).text == "5"


@pytest.mark.slow
def test_under_all_the_values_each_bug_that_applies_fails_its_witness():
    flags = "calls=lazy,let=recursive,generalise=values,patterns=generalised,equality=any"
    language = under(BASE, from_flags([flags]))
    bugs = [bug for bug in CATALOGUE.values() if bug.applies_to(bug.modes[0], language)]
    assert len(bugs) > 150
    for bug in bugs:
        case = bug.witness_case(bug.modes[0], language)
        if "occurs" not in bug.name and bug.name != "unbound-name-is-value":
            assert judge(case, bug.oracle.answer(case.question))[0] != "pass", bug.name


@pytest.mark.slow
def test_the_commands_follow_the_flag(tmp_path):
    lazy, program = ("--semantics", "calls=lazy"), "(lambda x. 1) (1 2)"
    assert lampgrade("eval", *lazy, "-e", program).stdout == "1\n"
    assert lampgrade("explain", *lazy, "-e", program).stdout.endswith("value: 1\n")
    assert lampgrade("infer", "--semantics", "equality=any", "-e", "true = true").stdout == "Bool\n"
    open_question = lampgrade("eval", "--semantics", "calls=either", "-e", program)
    assert (open_question.returncode, open_question.stdout) == (1, "")
    assert open_question.stderr.startswith("note: under calls=either, no implementation would be asked")

    suite = tmp_path / "suite.yaml"
    suite.write_text(lampgrade("gen", *lazy, "--count", 80, "--size", 12, "--near-misses", 0.5).stdout)
    assert lampgrade("test", suite).returncode == 0
    assert lampgrade("test", suite, "--impl", "lampgrade serve --semantics calls=lazy").returncode == 0
    assert lampgrade("test", suite, "--impl", "lampgrade serve").returncode == 1


@pytest.mark.parametrize(("value", "asked"), [("same-type", True), ("any", False), ("either", False)])
def test_a_comparison_of_two_types_is_asked_wherever_it_is_an_error(value, asked):
    case = Case(Question("eval", "1 = true"), Answer(error="runtime"))
    assert bool(Syllabus(semantics=(("equality", value),)).fit(case)) is asked
