"""Looks for a second fault among the failures that a cause has claimed: one that fails otherwise, and elsewhere.

A signature takes in whatever fails round it. Had `+` been right, a fault in calls would have had its own.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import islice

from lampgrade.harness.diagnosis.causes import STRICT, Cause, SignatureScorer, taken_by
from lampgrade.harness.diagnosis.evidence import Observation, fail_alike
from lampgrade.harness.diagnosis.narrowing import plainest
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.diagnosis.same_fault import on_shadowing
from lampgrade.harness.diagnosis.subquestions import parts
from lampgrade.harness.diagnosis.traits import REJECTS, main_form
from lampgrade.harness.shrinking.shrinker import size

_SMALL = 8  # nodes
_TRIED = 3  # failures of one failure_kind


def second_faults(cause: Cause, causes: Sequence[Cause], prober: Prober) -> list[Cause]:
    evidence, first = prober.evidence, cause.smallest
    if first.symptom == "wrong" and (set(cause.signature) <= {REJECTS} or on_shadowing(cause)):
        return []  # such a fault shows at many forms, and in every failure_kind
    others = [other for other in causes if other is not cause]
    crashes = [seen for each in causes for seen in each.witnesses if seen.crash]
    claimed = cause.alone_accounts_for(causes, evidence)

    def stands_apart(seen: Observation) -> bool:
        return _is_apart(seen, first) and not any(fail_alike(seen, other) for other in crashes)

    def is_spoilt(seen: Observation) -> bool:
        """A part of it fails too, and so may have led it astray."""
        return any(part.symptom for part in map(prober.ask, parts(seen.question)) if part)

    def witness(seen: Observation) -> Observation | None:
        least = None if is_spoilt(seen) else plainest(seen, prober, others)
        return least if least and stands_apart(least) and not is_spoilt(least) else None

    groups: dict[tuple[str, str], list[Observation]] = defaultdict(list)
    small = [seen for seen in evidence.members(claimed) if size(seen.question) <= _SMALL]
    for seen in sorted(small, key=lambda seen: size(seen.question)):
        groups[seen.failure_kind, seen.premise if seen.failure_kind == first.failure_kind else ""].append(seen)
    found = []
    for (_, premise), group in groups.items():
        for seen in islice(filter(stands_apart, group), _TRIED):
            if least := witness(seen):
                scorer = SignatureScorer([least], taken_by(others, evidence), evidence)
                scorer.failures &= evidence.with_failure_kind[least.failure_kind]
                found.append(
                    Cause(
                        [least], (premise,) if premise else scorer.best(STRICT), [seen], failure_kind=least.failure_kind
                    )
                )
                crashes += [least] if least.crash else []
                break
    return found


def _lacks_a_test(seen: Observation) -> bool:
    """Whether it lets a function, list or pair be anything. That alone breaks no good program."""
    wants = any(f"rejects for want of a {shape}" in seen.traits for shape in ("function", "list", "pair"))
    return wants and seen.failure_kind == "misses an error" and seen.question.mode in ("eval", "check")


def _is_apart(seen: Observation, first: Observation) -> bool:
    mode = seen.question.mode
    if mode == first.question.mode and main_form(seen.question) == main_form(first.question):
        other_premise = len({seen.premise, first.premise} - {""}) == 2
        return other_premise or any(_lacks_a_test(a) and not b.rejection for a, b in ((seen, first), (first, seen)))
    if mode != first.question.mode:
        return seen.symptom == "crash" and mode[:5] != first.question.mode[:5]
    if seen.symptom != "wrong" or first.symptom != "wrong":
        return seen.symptom == "crash"
    if mode.startswith("infer"):  # one equation too few both accepts a bad program and gives too general a type
        return (seen.failure_kind == "reports an error") != (first.failure_kind == "reports an error")
    return seen.rejection != first.rejection
