"""The generator as Hypothesis strategies, for testing an implementation that is written in Python.

Hypothesis makes each of the generator's choices, so it shrinks a failure, and replays it from its database.
"""

from collections.abc import Iterable
from dataclasses import replace

from hypothesis import assume
from hypothesis import strategies as st

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.generator import drawing
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.reference import Expr
from lampgrade.reference.language import BASE, Language

__all__ = ["cases", "programs", "verdict"]

_FACES = 256
_ATTEMPTS = 3


def cases(
    mode: str = "eval",
    size: int = 30,
    language: Language = BASE,
    *,
    near_misses: bool = False,
    type: str | None = None,
    constructs: Iterable[str] | None = None,
    without: Iterable[str] = (),
    env: bool = False,
) -> st.SearchStrategy[Case]:
    """Questions of up to about `size` nodes, with the reference's answers. Raises BadInput.

    They are well typed, unless `near_misses` mixes those in. The other options are those of `generate`.
    """
    recipe = Recipe.of(mode, size, language, type=type, constructs=constructs, without=without, env=env)
    return _cases(recipe, near_misses)


def programs(mode: str = "eval", size: int = 30, language: Language = BASE) -> st.SearchStrategy[Expr]:
    """The trees of well-typed programs."""
    return cases(mode, size, language).map(lambda case: case.question.tree)


def verdict(case: Case, answer: str = "", *, error: str = "") -> str:
    """How an answer's text, or a kind of error, is judged: "pass", "wrong", "unreadable" or "limit"."""
    return judge(case, Answer("" if error else answer, error))[0]


@st.composite
def _cases(draw: st.DrawFn, recipe: Recipe, near_misses: bool) -> Case:
    faces = st.integers(0, _FACES - 1)
    dice = Randomness(lambda: draw(faces) / _FACES)
    sized = replace(recipe, size=draw(st.integers(1, recipe.size)))
    near_miss = near_misses and draw(st.booleans())
    drawn: list[Case] = []
    for _ in range(_ATTEMPTS):
        drawn = drawn or drawing.draw(dice, sized, near_miss)
    assume(drawn)
    return drawn[-1]
