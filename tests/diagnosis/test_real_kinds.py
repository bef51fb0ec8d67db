"""The kinds of fault that real submissions have had, written into the Python example."""

import shlex
import sys

import pytest
from commands import ROOT
from edited_example import diagnosed, edited, made, shipped

from lampgrade.harness.loading.suite import load_suites
from lampgrade.harness.running.implementation_file import load_implementation

pytestmark = pytest.mark.slow


def told(findings):
    return sorted((finding.rule, finding.program, finding.bug) for finding in findings)


def unwritten(module, form, before):
    return (
        module,
        f"        case {before}",
        f"        case {form}: raise LampError('unsupported', '')\n        case {before}",
    )


def test_no_binder_extends_the_environment(tmp_path):
    session = edited(tmp_path, ("typecheck", "env | {", "env or {} and {"))
    [finding] = diagnosed(session, shipped("check"))
    assert (finding.rule, finding.bug, finding.actual) == ("", "", "type error")  # any binder, or the lookup
    assert finding.program in ("lambda x: Int. x", "fix x: Int is x")


def test_a_unifier_with_no_case_for_lists_is_one_finding_in_both_modes(tmp_path):
    session = edited(
        tmp_path, ("typeinfer", "elif left.name == right.name:", "elif left.name == right.name != 'List':")
    )
    [finding] = diagnosed(session, shipped("unify", "infer"))
    assert (finding.mode, finding.rule, finding.bug, finding.actual) == ("unify", "U-List", "", "type error")
    assert finding.program in ("List['a] == List[Int]", "List[Int] == List['a]")


def test_an_ignored_annotation_beside_a_wrong_pair_and_an_unwritten_let(tmp_path):
    session = edited(
        tmp_path,
        ("typecheck", "s.list_of(given(annotation))", "s.list_of(INT)"),
        ("typecheck", "s.product(check(first", "s.arrow(check(first"),
        unwritten("typecheck", "s.Let()", "s.Int():"),
    )
    findings = diagnosed(session, shipped("check"))
    assert told(findings) == [("", "let x = 0 in 0", ""), ("T-Nil", "Nil[Bool]", ""), ("T-Pair", "{0, 0}", "")]
    assert [finding.message for finding in findings if finding.kind == "unwritten"] == [
        "Not written yet: `let` in check."
    ]


def test_a_substitution_that_drops_a_constructor(tmp_path):
    arm = "        case s.Match(scrutinee, if_nil, head, tail, if_cons):\n            [head"
    session = edited(tmp_path, ("evaluate", arm, f"        case s.Fst(pair): return subst(pair, values)\n{arm}"))
    [finding] = diagnosed(session, shipped("subst", "eval"))
    assert (finding.mode, finding.rule, finding.bug) == ("subst", "S-Other", "")
    assert (finding.program, finding.given) == ("fst x", "with x replaced by 0")
    assert (finding.expected, finding.actual) == ("fst 0", "0")


def test_free_variables_that_lose_a_scrutinee(tmp_path):
    session = edited(tmp_path, ("syntax", "scrutinee.free | ", ""))
    [finding] = diagnosed(session, shipped("free-vars", "subst", "eval"))
    assert (finding.mode, finding.rule, finding.bug, finding.expected) == ("free-vars", "FV-Match", "", "{x}")
    assert finding.program.startswith("match x with")


def test_a_lookup_that_finds_the_oldest_binding_gets_no_name(tmp_path):
    session = edited(
        tmp_path,
        ("typecheck", "env | {name: ty}", "{name: ty} | env"),
        ("typecheck", "env | {name: check(bound, env)}", "{name: check(bound, env)} | env"),
        (
            "typecheck",
            "env | {tail: s.list_of(element), head: element}",
            "{tail: s.list_of(element), head: element} | env",
        ),
    )
    [finding] = diagnosed(session, shipped("check"))
    assert (finding.cause, finding.rule, finding.bug) == ("scope", "", "")


@pytest.mark.parametrize("crashes", [False, True])
def test_an_untouched_starter_is_told_only_what_is_unwritten(tmp_path, crashes):
    for file in (ROOT / "suites/starters/python").glob("*.py"):
        text = file.read_text()
        (tmp_path / file.name).write_text(
            text.replace("except NotImplementedError", "except EOFError") if crashes else text
        )
    session = load_implementation(shlex.join([sys.executable, str(tmp_path / "main.py")])).open()
    cases = shipped("free-vars")[:2] + shipped("subst")[:2] + shipped("eval")[: 6 if crashes else None]
    [finding] = diagnosed(session, cases)
    assert finding.kind == "unwritten" and "\n" not in finding.message
    assert finding.message.startswith("Not written yet: all of free-vars and subst; ")
    assert "arithmetic" in finding.message and "integers" not in finding.message


def test_five_bugs_get_a_finding_each_and_the_same_on_every_run(tmp_path):
    edits = [
        ("evaluate", "operator.mul", "operator.add"),
        ("evaluate", "operator.gt", "operator.ge"),
        ("evaluate", "pair.first if isinstance(term, s.Fst) else pair.second", "pair.first"),
        ("evaluate", 'raise stuck("a function", function)', "return s.Int(42)"),
        ("evaluate", "{head: first}), {tail: rest}", "{head: first}), {tail: s.Nil(None)}"),
    ]
    first, second = (diagnosed(edited(tmp_path, *edits), shipped("eval")) for _ in range(2))
    assert first == second
    assert [(rule, bug) for rule, _, bug in told(first)] == [
        ("App", ""),
        ("Arith", "times-adds"),
        ("MatchCons", ""),
        ("PredFalse", "greater-includes-equal"),
        ("Snd", "snd-gives-first"),
    ]
    assert [finding.points for finding in first] == sorted((finding.points for finding in first), reverse=True)


def test_state_that_is_carried_over_is_told_as_such(tmp_path):
    session = edited(
        tmp_path,
        ("typecheck", "def require(", "KEPT = {}\n\n\ndef require("),
        (
            "typecheck",
            "            if name not in env:",
            "            KEPT.update(env)\n            env = KEPT\n            if name not in env:",
        ),
    )
    [finding] = diagnosed(session, shipped("check"))
    assert finding.kind == "state" and "carried from one program to the next" in finding.message
    assert finding.expected.startswith("type error") and finding.cases > 1


def test_crashes_with_one_message_are_one_finding(tmp_path):
    crash = "        case s.Fix() | s.Snd() | s.Annot(): raise KeyError('lost')\n        case s.Int():"
    cases = made("check", "1", "1 + 2", "fst {1, 2}", "fix x: Int is 1", "snd {1, 2} + 1", "1 + (2 @ Int)")
    [finding] = diagnosed(edited(tmp_path, ("typecheck", "        case s.Int():", crash)), cases)
    assert (finding.kind, finding.printed) == ("crash", "KeyError: 'lost'")
    assert finding.cases == 3


def test_capture_is_told_with_the_clause_on_renaming(tmp_path):
    cases = made("subst", "x", "lambda z. x", "lambda y. y", "lambda y. x", "fix y is x", var="x", replacement="y")
    [finding] = diagnosed(edited(tmp_path, ("evaluate", "if binder in incoming:", "if False:")), cases)
    assert finding.cases == 2 and "must first rename a binder" in finding.message


def test_capture_is_shrunk(tmp_path):
    cases = made("subst", "x", "lambda z. x", "1 + (lambda total. {total, x * 2}) 3", var="x", replacement="total + 1")
    [finding] = diagnosed(edited(tmp_path, ("evaluate", "if binder in incoming:", "if False:")), cases)
    assert (finding.program, finding.given) == ("lambda x. y", "with y replaced by x")


@pytest.mark.parametrize("modes", [("subst", "eval"), ("eval",)])
def test_capture_in_evaluation_is_the_same_finding(tmp_path, modes):
    cases = [case for case in load_suites(["builtin:capture"]) if case.question.mode in modes] + shipped(*modes)
    [finding] = diagnosed(edited(tmp_path, ("evaluate", "if binder in incoming:", "if False:")), cases)
    assert finding.mode == modes[0] and finding.cause == "scope"


def test_shadowing_that_only_evaluation_brings_about_is_the_same_finding(tmp_path):
    moved = ["let x = lambda y. y in let y = 0 in x 1", "let x = lambda y. y in (lambda y. x 1) 0"]
    session = edited(
        tmp_path,
        ("evaluate", " and name not in binders", ""),
        ("evaluate", "term.free.isdisjoint(values)", "isinstance(term, s.Var) and term.name not in values"),
    )
    [finding] = diagnosed(session, shipped("eval") + made("eval", *moved))
    assert finding.cause == "scope" and "ubstitut" not in finding.message
