"""Where no bug fits: the rule that the failures share and the passes lack."""

import functools
from collections import Counter
from typing import NamedTuple

from lampgrade.harness.cases.case import Case
from lampgrade.harness.diagnosis.matching import Evidence
from lampgrade.harness.diagnosis.prediction import Observation, is_evidence
from lampgrade.harness.explain import failing_rule, rules_used

_LEAST_FAILURES = 3
_MOST_FAILURES, _FEW_PASSES = 0.9, 0.25  # the shares that must have the rule, and that may
_CHANCE = 0.001  # at most, that so many failures would all have the rule by luck
_CLEAR_LEAD = 10  # times likelier than any other rule


class Trait(NamedTuple):
    rule: str
    rejects: bool = False  # the program has an error, which this rule is to find


@functools.lru_cache(maxsize=20_000)
def traits(case: Case) -> frozenset[Trait]:
    failing = failing_rule(case.question) if case.expected.error else ""
    return frozenset([*map(Trait, rules_used(case.question)), *[Trait(failing, True)] * bool(failing)])


@functools.lru_cache(maxsize=256)
def shared_rule(evidence: Evidence) -> tuple[Trait, Observation] | None:
    """With the smallest failure that has it."""
    if len({seen.case.question for seen in evidence.failures}) < _LEAST_FAILURES:
        return None
    failing = Counter(trait for seen in evidence.failures for trait in traits(seen.case))
    shared = [trait for trait, count in failing.items() if count >= _MOST_FAILURES * len(evidence.failures)]
    passes = [seen.case for seen in evidence.passes if shared and is_evidence(seen.case)]
    if not passes:
        return None
    passing = Counter(trait for case in passes for trait in traits(case))

    def chance(trait: Trait) -> float:
        return ((failing[trait] + passing[trait]) / (len(evidence.failures) + len(passes))) ** failing[trait]

    best = min(shared, key=lambda trait: (chance(trait), not trait.rejects, trait.rule))
    rivals = [trait for trait in shared if trait.rule not in (best.rule, *best.rule.split("/"))]
    if passing[best] > _FEW_PASSES * len(passes) or chance(best) > _CHANCE:
        return None
    if any(chance(rival) <= _CLEAR_LEAD * chance(best) for rival in rivals):
        return None
    return best, next(seen for seen in evidence.failures if best in traits(seen.case))
