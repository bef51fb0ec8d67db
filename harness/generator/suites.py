"""Many cases at once: distinct, varied in their answers, and of the wanted mean size."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.explain import rules_used
from lampgrade.harness.generator.drawing import draw, nodes
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import EVERYTHING, Recipe
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference.language import BASE, Language

_ATTEMPTS = 1_000
_COMMONEST = 0.04  # the share of the cases past which an answer is avoided


def generate(
    mode: str,
    count: int,
    size: int,
    seed: int,
    language: Language = BASE,
    *,
    near_misses: float = 0.0,
    type: str | None = None,
    constructs: Iterable[str] | None = None,
    without: Iterable[str] = (),
    env: bool = False,
    syllabus: Syllabus = EVERYTHING,
) -> list[Case]:
    """Exactly `count` distinct cases, the same for the same arguments on any machine. Raises BadInput.

    A share `near_misses` of them, at most half, follow their twins. `free-vars` and `subst` have no errors, and so no
    near misses; nor has `eval` under `eval: typed`. `env` lets the cases of the typing modes come with an environment.
    """
    recipe = Recipe.of(
        mode, size, language, type=type, constructs=constructs, without=without, env=env, syllabus=syllabus
    )
    if not 0 <= near_misses <= 0.5:
        raise BadInput("the share of near misses must be from 0 to 0.5, since each comes with its twin")
    misses = min(round(near_misses * count), count // 2) if recipe.can_fail else 0
    source, draws = Source(recipe, Randomness.seeded(f"{seed} {mode}")), count - misses
    cases: list[Case] = []
    for index in range(draws):
        twin = ""
        for case in source.next(near_miss=(index + 1) * misses // draws > index * misses // draws):
            name = f"{mode} {len(cases) + 1}"
            tags = (*case.tags, *sorted(rules_used(case.question)))
            cases.append(replace(case, name=name, suite="generated", tags=tags, twin=twin))
            twin = name
    return cases


class Source:
    """Steers the size that it asks for by the sizes that it has got, and asks for more where small cases run out."""

    def __init__(self, recipe: Recipe, dice: Randomness) -> None:
        self.recipe, self.dice = recipe, dice
        self.seen: set[Question] = set()
        self.answers: Counter[Answer] = Counter()
        self.asked = self.got = 2 * recipe.size

    def next(self, near_miss: bool = False) -> list[Case]:
        wanted = self.recipe.size
        for attempt in range(_ATTEMPTS):
            size = max(1, (wanted * self.asked + self.dice.below(self.got)) // self.got)
            cases = draw(self.dice, replace(self.recipe, size=min(size, 2 * wanted) + attempt // 20), near_miss)
            if not cases or any(case.question in self.seen for case in cases):
                continue
            got, answer = nodes(cases[0].question), cases[0].expected
            self.asked, self.got = self.asked + size + attempt // 20, self.got + got
            common = not self.recipe.type and self.answers[answer] > _COMMONEST * len(self.seen)
            if attempt < 5 and (common or not wanted // 2 <= got <= 2 * wanted):
                continue
            self.seen.update(case.question for case in cases)
            self.answers[answer] += 1
            return cases
        problem = "near miss" if near_miss else "new case"
        raise BadInput(f"no {problem} was found after {len(self.seen):,} cases; allow more constructs, or another type")
