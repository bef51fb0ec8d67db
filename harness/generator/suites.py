"""Many cases at once: distinct, varied in their answers, and of the wanted mean size."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.explain import rules_used
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.generator.drawing import draw, nodes, systematic_cases
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import EVERYTHING, Recipe
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.syntax import Own

_ATTEMPTS, _ATTEMPTS_A_CALL = 1_000, 20
_SMALL = 10  # nodes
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
    answerer: Answerer = BY_REFERENCE,
) -> list[Case]:
    """Exactly `count` distinct cases, the same for the same arguments on any machine. Raises BadInput.

    A share `near_misses` of them, at most half, follow their twins. `free-vars` and `subst` have no errors, and so no
    near misses; nor has `eval` under `eval: typed`. `env` lets the cases of the typing modes come with an environment.
    An own function gets arguments of all sizes up to `size`, and has fewer cases if there are no more.
    """
    recipe = Recipe.of(
        mode, size, language, type=type, constructs=constructs, without=without, env=env, syllabus=syllabus
    )
    recipe, dice = replace(recipe, answerer=answerer), Randomness.seeded(f"{seed} {mode}")
    if recipe.function:
        return _named(_calls(recipe, dice, count), mode)
    if not 0 <= near_misses <= 0.5:
        raise BadInput("the share of near misses must be from 0 to 0.5, since each comes with its twin")
    misses = min(round(near_misses * count), count // 2) if recipe.can_fail else 0
    source, draws = Source(recipe, dice), count - misses
    cases: list[Case] = []
    for index in range(draws):
        twin = ""
        for case in source.next(near_miss=(index + 1) * misses // draws > index * misses // draws):
            name = f"{mode} {len(cases) + 1}"
            tags = (*case.tags, *sorted(rules_used(case.question)))
            cases.append(replace(case, name=name, suite="generated", tags=tags, twin=twin))
            twin = name
    return cases


def generate_systematically(
    mode: str, seed: int, language: Language, syllabus: Syllabus, answerer: Answerer = BY_REFERENCE
) -> list[Case]:
    """The small cases that ask each of a course's own forms in turn. Raises BadInput."""
    recipe = replace(Recipe.of(mode, _SMALL, language, syllabus=syllabus), answerer=answerer)
    return _named(systematic_cases(Randomness.seeded(f"{seed} {mode} forms"), recipe), f"{mode} form")


def _calls(recipe: Recipe, dice: Randomness, count: int) -> list[Case]:
    found: dict[Question, Case] = {}
    for attempt in range(_ATTEMPTS_A_CALL * count):
        size = min(recipe.size, 1 + recipe.size * attempt // (2 * count))
        found |= {case.question: case for case in draw(dice, replace(recipe, size=size))}
        if len(found) == count:
            break
    return sorted(found.values(), key=lambda case: nodes(case.question))


def _named(cases: list[Case], stem: str) -> list[Case]:
    """An error earns points only beside a twin: the first answer with the same own forms, or else the first of all."""
    named = [replace(case, name=f"{stem} {number}", suite="generated") for number, case in enumerate(cases, 1)]
    answers = [(_own_forms(case), case.name) for case in named if not case.expected.error]

    def twin(case: Case) -> str:
        forms = _own_forms(case)
        sharing = (name for others, name in answers if forms[:1] == others[:1])
        return next(sharing, answers[0][1]) if answers and case.expected.error else ""

    return [replace(case, twin=twin(case)) for case in named]


def _own_forms(case: Case) -> list[str]:
    return [e.signature.name for e in case.question.tree.walk() if isinstance(e, Own)] if case.question.program else []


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
