"""The languages that the generator's tests run in, and cases that they share."""

from functools import cache

import pytest

from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.generator import generate
from lampgrade.reference import Language

LANGUAGES = {
    "base": Language.of(),
    "lazy-pairs": Language.of("base", ["lazy-pairs"]),
    "refs": Language.of("base", ["refs"]),
    "systemf": Language.of("base", ["systemf"]),
    "2025": Language.of("2025"),
    "nano": Language.of("nano"),
    "operators-refs": Language.of("base", ["operators", "refs"]),
    "nano-operators": Language.of("nano", ["operators"]),
    "2025-refs": Language.of("2025", ["refs"]),
    "2025-refs-systemf": Language.of("2025", ["refs", "systemf"]),
}


def in_languages(wanted=lambda language: True):
    chosen = {name: language for name, language in LANGUAGES.items() if wanted(language)}
    return pytest.mark.parametrize("language", chosen.values(), ids=chosen.keys())


def modes_of(language):
    lacking = ("infer", "infer-mono") if language.systemf else ("check",) if language.dialect == "nano" else ()
    return [mode for mode in MODES if mode not in lacking]


@cache
def sample(mode, language):
    return generate(
        mode, {"eval": 70, "check": 40, "infer": 30, "parse": 6}.get(mode, 10), 30, 1, language, near_misses=0.3
    )
