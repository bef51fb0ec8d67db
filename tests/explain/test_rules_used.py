import subprocess
import sys

import pytest

from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.modes import MODES as MEANINGS
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.explain import MODES, derivation_text, failing_rule, rules_used
from lampgrade.harness.explain.derive import derive
from lampgrade.harness.loading.suite import load_suites
from lampgrade.reference import Language
from lampgrade.reference.rules import OF_MODE

NANO, NEW, REFS = Language.of("nano"), Language.of("2025"), Language.of("base", ["refs"])
LOOP = "(fix f is lambda x. f x) 0"


@pytest.mark.parametrize(
    ("question", "rules", "failing"),
    [
        (Question("eval", "if 1 < 2 then Nil else true"), "IfTrue PredTrue Int Nil", ""),
        (Question("eval", "match 1 :: 2 with Nil -> 0 | h :: t -> h > t end"), "MatchCons Cons Int PredFalse", ""),
        (Question("eval", "{1 + true, Nil}"), "Pair Arith Int Bool", "Arith"),
        (Question("eval", "if x then 1 else 2"), "Var", "Var"),
        (Question("eval", "if 1 then 2 else 3"), "Int IfTrue IfFalse", "IfTrue/IfFalse"),
        (Question("eval", "if false then 1 else x"), "IfFalse Bool Var", "Var"),
        (Question("eval", "head []", NANO), "App Var Nil Head", "Head"),
        (Question("eval", "match $2 () with $1 x -> 1 | $2 y -> y end", NEW), "MatchRight Inject Unit", ""),
        (Question("eval", "let r = ref 1 in !r", REFS), "Let Ref Int Deref Loc", ""),
        (Question("eval", "1 +"), "", ""),
        (Question("check", "f true", env=(("f", "Int -> Int"),)), "T-App T-Var T-True", "T-App"),
        (Question("check", "($1 1) : Int + !", NEW), "T-Annot T-Inject T-Int", ""),
        (Question("infer", "lambda x. x x"), "CT-Lambda CT-App CT-Var U-Var U-Occurs", "CT-App"),
        (Question("infer-mono", "1 :: Nil"), "CT-Cons CT-Int CT-Nil U-List U-Var", ""),
        (Question("unify", "Int * Int == Int * Bool"), "U-Pair U-Same U-Clash", "U-Clash"),
        (Question("subst", "lambda x. let y = x in y", var="x", replacement="1"), "S-Lambda", ""),
        (Question("subst", "let y = 1 in y", var="x", replacement="1"), "S-Let S-Other S-Var", ""),
        (Question("free-vars", "fix f is f 1"), "FV-Fix FV-Other FV-Var", ""),
        (Question("parse", "1 + 2"), "", ""),
    ],
)
def test_the_rules_and_the_one_that_fails(question, rules, failing):
    assert rules_used(question) == set(rules.split())
    assert failing_rule(question) == failing


def test_a_long_run_keeps_the_rule_that_fails_at_its_end():
    program = "fun rec f with n = if n < 2 then n else f (n - 1) + f (n - 2) in let x = f 22 in fst x"
    assert rules_used(Question("eval", program)) >= {"Fix", "App", "IfTrue", "IfFalse", "Fst"}


@pytest.mark.parametrize("suite", ["manual", "unification", "languages"])
def test_recording_changes_no_answer(suite):
    questions = [case.question for case in load_suites([f"builtin:{suite}"]) if case.question.mode in MODES]
    assert questions
    for question in questions:
        derivation = derive(question, limit=4)
        if derivation.error:
            answer = Answer(error=derivation.error.kind)
        else:
            answer = Answer(MEANINGS[question.mode].show(derivation.answer, question.language))
        assert answer == REFERENCE.answer(question), question
        assert derivation.rules <= set(OF_MODE[question.mode]), question


def test_a_small_derivation_is_given_whole():
    assert derivation_text(Question("eval", "1 + 2")).splitlines() == [
        "Derivation",
        "  [Arith] 1 + 2 ⇓ 3",
        "  ├ [Int] 1 ⇓ 1",
        "  └ [Int] 2 ⇓ 2",
        "",
        "value: 3",
    ]


def test_wide_terms_are_shortened_to_fit():
    text = derivation_text(Question("eval", "lambda x. " + " + ".join(["x"] * 40)))
    assert "[Lambda]" in text
    assert max(map(len, text.splitlines())) <= 110


@pytest.mark.parametrize(
    "question",
    [
        Question("eval", LOOP),
        Question("infer", " + ".join(["1"] * 12)),
        Question("eval", "1 +"),
        Question("parse", "1"),
        Question("check", "1", NANO),
        Question("check", "x", env=(("x", "not a type"),)),
    ],
)
def test_there_is_no_text_for_what_is_large_or_has_no_derivation(question):
    assert derivation_text(question) == ""


def test_eval_imports_none_of_this():
    code = "import sys; from lampgrade.harness.cli import main; main(['eval', '-e', '1']); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    ours = {name.rpartition(".")[2] for name in modules if name.startswith("lampgrade.")}
    assert "evaluator" in ours
    assert ours.isdisjoint({"explain", "repl", "derivation", "recording", "elaboration", "toplevel", "handover"})
