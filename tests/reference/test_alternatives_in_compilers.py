"""The rules of `semantics` against real compilers, on the very programs that the generator keeps clear of."""

import os
import random
from contextlib import closing

import pytest
from commands import write

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.generator import generate
from lampgrade.harness.generator.places import places
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.runner import run_case
from lampgrade.reference import Language, Stuck, show
from lampgrade.reference import syntax as s
from lampgrade.reference.alternatives import amended
from lampgrade.reference.evaluator import Evaluator

pytestmark = pytest.mark.slow

COUNT = int(os.environ.get("LAMPGRADE_PROGRAMS", "40"))


def test_lazy_rules_need_what_haskell_needs(tmp_path):
    """Some parts of each program become `undefined`, on which both are stuck if it is ever needed."""
    write(tmp_path / "ghci.yaml", "uses: builtin:ghci\nnotation: {uses: 'builtin:haskell', names: '[a-z]|undefined'}\n")
    ghci, dice = load_implementation(str(tmp_path / "ghci.yaml")), random.Random(1)
    syllabus = ghci.syllabus.merged(Syllabus(frozenset(["annotations"])))
    language, outcomes = syllabus.language(Language()), set()
    with closing(ghci.open()) as session:
        for case in generate("eval", COUNT, 25, 1, syllabus=syllabus):
            tree = case.question.tree
            for _ in range(2):
                tree = dice.choice(places(tree)[-12:]).filled(s.Var("undefined"))
            try:
                expected = Answer(show(amended(Evaluator, language)(language).run(tree)))
            except Stuck:
                expected = Answer(error="runtime")
            result, reply = run_case(session, Case(Question.about(tree, "eval", language), expected), 30)
            assert "Prelude.undefined" in reply.output if expected.error else result.verdict == "pass", result
            outcomes.add(expected.error)
    assert outcomes == {"", "runtime"}


def test_data_is_ordered_as_in_ocaml():
    ocaml, dice = load_implementation("builtin:ocaml"), random.Random(1)
    language, answers = ocaml.syllabus.language(Language()), set()

    def data(shape):
        if not shape:
            return dice.choice(["0", "1", "(0 - 1)"])
        if shape[0] == "list":
            return "(" + "".join(f"{data(shape[1:])} :: " for _ in range(dice.randrange(3))) + "Nil)"
        return f"({{{dice.choice(['true', 'false'])}, {data(shape[1:])}}})"

    with closing(ocaml.open()) as session:
        for _ in range(COUNT):
            shape = dice.choices(["list", "pair"], k=dice.randrange(1, 4))
            question = Question("eval", f"{data(shape)} {dice.choice('<>=')} {data(shape)}", language)
            result = run_case(session, Case(question, REFERENCE.answer(question)), 30)[0]
            assert result.verdict == "pass", result
            answers.add(REFERENCE.answer(question).text)
    assert answers == {"true", "false"}
