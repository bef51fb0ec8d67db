"""The fuzzer's cases: small and large, sound and faulty. Each depends on its number, so any worker can make it."""

from dataclasses import replace

from lampgrade.harness.cases.case import Case
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.generator.drawing import draw, draw_untyped
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import TYPED_MODES, Recipe
from lampgrade.harness.support.errors import BadInput

_KINDS = [(40, "sound"), (38, "near miss"), (4, "twin"), (18, "untyped")]
_PATIENCE = 20  # attempts at one kind
_ROUNDS = 200  # kinds that are tried before giving up


def case_at(recipe: Recipe, seed: int, index: int, answerer: Answerer = BY_REFERENCE) -> Case:
    """The size of the recipe is the largest that is aimed at. Small programs are commoner: they hide less."""
    dice, recipe = Randomness.seeded(f"{seed} {recipe.mode} {index}"), replace(recipe, answerer=answerer)
    for _ in range(_ROUNDS):
        kind, share = dice.weighted(_KINDS), dice.fraction()
        if recipe.mode == "eval" and not recipe.can_fail:
            kind = "sound"
        if (recipe.forms or recipe.divides) and recipe.mode == "eval" and dice.chance(0.25):
            kind = "may fail"
        least = min(4, recipe.size)
        sized = replace(recipe, size=least + int((recipe.size - least + 1) * share * (1 if kind == "sound" else share)))
        for _ in range(_PATIENCE):
            if kind == "untyped" and recipe.mode in TYPED_MODES:
                cases = draw_untyped(dice, recipe)
            else:
                cases = draw(dice, sized, near_miss=kind not in ("sound", "may fail"), may_fail=kind == "may fail")
            if cases:
                return cases[0 if kind == "twin" else -1]
    raise BadInput(f"no case in mode {recipe.mode} keeps to the constructs, the semantics and the notation")
