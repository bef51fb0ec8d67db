"""Where no bug fits: the rule that the failures share and the passes lack."""

import functools
from typing import NamedTuple

from lampgrade.harness.cases.case import Case
from lampgrade.harness.explain import failing_rule, rules_used


class Trait(NamedTuple):
    rule: str
    rejects: bool = False  # the program has an error, which this rule is to find


@functools.lru_cache(maxsize=20_000)
def traits(case: Case) -> frozenset[Trait]:
    failing = failing_rule(case.question) if case.expected.error else ""
    return frozenset([*map(Trait, rules_used(case.question)), *[Trait(failing, True)] * bool(failing)])
