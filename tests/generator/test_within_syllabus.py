"""The generator builds within a syllabus, so that nearly nothing that it drafts is thrown away."""

from contextlib import suppress
from dataclasses import dataclass

import pytest
from commands import write

from lampgrade.harness.cases.constructs import offered
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.cases.semantics import from_flags
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.generator import Recipe, generate
from lampgrade.harness.generator.drawing import drafted
from lampgrade.harness.generator.gradable import gradable_answer
from lampgrade.harness.generator.holes import DeadEnd
from lampgrade.harness.generator.mixture import case_at
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.repertoire import parts
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.support.errors import BadInput

from .languages import LANGUAGES

BASE = LANGUAGES["base"]
DRAFTS = 25

# A language in which every function is named and states its types, and which has no `let`, no `>` and no data.
NAMED_FUNCTIONS = """\
run: cat {file}
send: $program
notation:
  terms:
    INT: $INT
    NAME: $NAME
    "true": "true"
    "false": "false"
    f a: $f $a
    a + b: $a + $b
    a - b: $a - $b
    a = b: $a = $b
    if c then a else b: if $c then $a else $b
    "lambda x: t. e": "def anon ($x : $t) : $type(e) is $e"
    "fix f is lambda x: t. e": "def $f ($x : $t) : $type(e) is $e"
  types: {Int: int, Bool: bool, a -> b: $a -> $b}
"""


@dataclass(frozen=True)
class Refusing:
    """A notation with no template for `lacks`, and which refuses `shapes` when it is asked."""

    lacks: frozenset = frozenset()
    shapes: frozenset = frozenset()

    def spells(self, question):
        return question.mode == "unify" or (self.lacks | self.shapes).isdisjoint(parts(question.tree))


def wasted(recipe):
    dice, good = Randomness.seeded("1"), 0
    for _ in range(DRAFTS):
        with suppress(DeadEnd):
            question = drafted(dice, recipe)[0]
            answer = gradable_answer(question)
            good += bool(answer and not answer.error and recipe.admits(question))
    return DRAFTS - good


@pytest.mark.parametrize("mode", ["eval", "infer"])
@pytest.mark.parametrize("lacks", [">", "< >", "< > =", "- *", "let", "annot", "fst snd", "fst", "if", "match", "bool"])
def test_a_part_with_no_template_is_not_built(lacks, mode):
    assert wasted(Recipe.of(mode, 40, syllabus=Syllabus(spelling=Refusing(frozenset(lacks.split()))))) <= 3


@pytest.mark.parametrize("mode", ["eval", "infer"])
@pytest.mark.parametrize(
    "shapes",
    [["fix of no lambda"], ["fix outside its let"], ["any let"], ["bare lambda"], ["annotated lambda"], ["bare nil"]],
)
def test_a_shape_that_is_refused_is_found_and_not_built(shapes, mode):
    assert wasted(Recipe.of(mode, 40, syllabus=Syllabus(spelling=Refusing(shapes=frozenset(shapes))))) <= 3


@pytest.mark.parametrize("mode", ["eval", "infer", "subst"])
def test_a_notation_that_asks_for_types(tmp_path, mode):
    write(tmp_path / "impl.yaml", NAMED_FUNCTIONS)
    syllabus = load_implementation(str(tmp_path / "impl.yaml")).syllabus
    recipe = Recipe.of(mode, 40, syllabus=syllabus)
    assert mode == "subst" or wasted(recipe) <= 3
    trees = [case_at(recipe, 0, number).question.tree for number in range(25)]
    assert {"lambda", "fix", "if", "="} <= {part for tree in trees for part in parts(tree)}


@pytest.mark.parametrize(
    ("mode", "flags"),
    [
        ("eval", "calls=lazy,pairs=lazy,let=recursive,results=data"),
        ("eval", "calls=either,pairs=either,let=either,equality=either,eval=typed"),
        ("infer", "generalise=values,patterns=generalised,annotation-variables=whole-program,let=recursive"),
        ("infer", "generalise=either,patterns=either,annotation-variables=either,equality=either"),
        ("check", "let=recursive,equality=any"),
    ],
)
def test_semantics_waste_few_drafts(mode, flags):
    assert wasted(Recipe.of(mode, 40, syllabus=Syllabus(semantics=from_flags([flags])))) <= 3


@pytest.mark.slow
@pytest.mark.parametrize(
    ("mode", "flag"),
    [
        ("eval", "calls=lazy"),
        ("eval", "pairs=lazy"),
        ("eval", "let=recursive"),
        ("eval", "equality=any"),
        ("infer", "let=recursive"),
        ("infer", "generalise=values"),
        ("infer", "patterns=generalised"),
        ("infer", "annotation-variables=whole-program"),
        ("infer", "equality=any"),
    ],
)
def test_generated_cases_test_the_chosen_value(mode, flag):
    recipe = Recipe.of(mode, 30, syllabus=Syllabus(semantics=from_flags([flag])))
    cases = (case_at(recipe, 0, number) for number in range(400))
    case = next(case for case in cases if case.expected.error != REFERENCE.answer(case.question.under(BASE)).error)
    assert REFERENCE.answer(case.question) == case.expected


@pytest.mark.slow
@pytest.mark.parametrize("construct", sorted(offered(LANGUAGES["2025-refs"])))
def test_without_holds_in_near_misses_environments_and_constraints(construct):
    syllabus = Syllabus(frozenset([construct]))
    for mode in ("check", "infer", "unify"):
        for how in ({"without": [construct]}, {"syllabus": syllabus}):
            for case in generate(mode, 6, 15, 0, LANGUAGES["2025-refs"], near_misses=0.5, env=True, **how):
                assert syllabus.admits(case.question), case.question


def test_only_typed_programs_have_no_near_misses():
    cases = generate("eval", 6, 10, 0, near_misses=0.5, syllabus=Syllabus(semantics=from_flags(["eval=typed"])))
    assert [bool(case.twin or case.expected.error) for case in cases] == [False] * 6


def test_a_notation_that_spells_nothing_ends_the_search():
    class Mute(Refusing):
        def spells(self, question):
            return False

    with pytest.raises(BadInput, match="no case in mode eval"):
        case_at(Recipe.of("eval", 4, syllabus=Syllabus(spelling=Mute())), 0, 0)
