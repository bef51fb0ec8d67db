"""The generator as Hypothesis strategies, for testing an implementation that is written in Python.

Hypothesis makes each of the generator's choices, so it shrinks a failure, and replays it from its database.
"""

import os
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import overload

from hypothesis import assume
from hypothesis import strategies as st

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.generator import drawing
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.loading import builtin
from lampgrade.harness.notation.phrasebook import Phrasebook, read_send
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.implementation_file import is_implementation_file, load_implementation
from lampgrade.harness.running.printout import Printout
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Expr
from lampgrade.reference.language import BASE, Language

__all__ = ["cases", "programs", "verdict"]

_FACES = 256
_ATTEMPTS = 3

File = str | os.PathLike[str]


@dataclass(frozen=True, repr=False)
class SpelledCase(Case):
    """A case for one implementation, with the program in its syntax."""

    source: str = ""
    phrasebook: Phrasebook | None = None

    def __repr__(self) -> str:
        """Hypothesis shows this for a failure."""
        return f"<case {self.source!r}, expecting {self.expected.text or f'a {self.expected.error} error'}>"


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
    impl: File | None = None,
) -> st.SearchStrategy[SpelledCase]:
    """Questions of up to about `size` nodes, with the reference's answers. Raises BadInput.

    They are well typed, unless `near_misses` mixes those in. The other options are those of `generate`.
    With an implementation file, they keep to its language, `without`, `semantics` and notation. It is never run.
    """
    implementation = _described(impl, mode, language) if impl is not None else Implementation()
    language = (implementation.language or language).following(dict(language.semantics))
    options = {"type": type, "constructs": constructs, "without": without, "env": env and implementation.takes_env}
    recipe = Recipe.of(mode, size, language, syllabus=implementation.syllabus, **options)  # type: ignore[arg-type]
    book = implementation.phrasebook
    bare = book and replace(book, send={mode: read_send("$program")})

    def spelled(case: Case) -> SpelledCase:
        source = bare.text(case.question) if bare else case.question.program
        return SpelledCase(case.question, case.expected, tags=case.tags, source=source, phrasebook=book)

    return _cases(recipe, near_misses).map(spelled)


@overload
def programs(mode: str = ..., size: int = ..., language: Language = ...) -> st.SearchStrategy[Expr]: ...
@overload
def programs(mode: str = ..., size: int = ..., language: Language = ..., *, impl: File) -> st.SearchStrategy[str]: ...
def programs(
    mode: str = "eval", size: int = 30, language: Language = BASE, *, impl: File | None = None
) -> st.SearchStrategy[Expr | str]:
    """Well-typed programs: their trees, or with an implementation file, their text in its syntax."""
    return cases(mode, size, language, impl=impl).map(lambda case: case.question.tree if impl is None else case.source)


def verdict(case: Case, answer: str = "", *, error: str = "") -> str:
    """How an answer's text, or a kind of error, is judged: "pass", "wrong", "unreadable" or "limit"."""
    if error or not isinstance(case, SpelledCase) or not case.phrasebook:
        return judge(case, Answer("" if error else answer, error))[0]
    read = Printout({}, {}, "", case.phrasebook).translated(case, answer)
    return judge(case, read)[0] if isinstance(read, Answer) else read.verdict


def _described(impl: File, mode: str, language: Language) -> Implementation:
    name = os.fspath(impl)
    if not (name.startswith(builtin.PREFIX) or is_implementation_file(name, Path())):
        raise BadInput(f"{name}: `impl` must be an implementation file, ending in .yaml, or builtin:NAME")
    implementation = load_implementation(name, language=language.plain)
    if mode not in (implementation.commands or [mode]):
        raise BadInput(f"{name}: the implementation does not offer the mode {mode}")
    return implementation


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
