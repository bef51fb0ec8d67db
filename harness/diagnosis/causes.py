"""A cause of failures, and the signature by which it is known: the few traits that its failures share."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.evidence import Evidence, Observation
from lampgrade.harness.diagnosis.traits import traits
from lampgrade.harness.shrinking.shrinker import size

Signature = tuple[str, ...]

#: The modes that usually share code. One that others call stands before them.
FAMILIES = (("parse",), ("free-vars", "subst", "eval"), ("check",), ("unify", "infer-mono", "infer"))
MODES_IN_ORDER = [mode for family in FAMILIES for mode in family]


#: The failures that a signature must gain for each pass that it takes in: while other causes may still be unknown; and
#: for joining two causes, since a bug is often reached and yet does no harm.
STRICT, LENIENT = 4.0, 1.0
_SLACK = 2.0  # what a joint signature may lose against two separate ones
_BEAM = 12  # the traits that are tried in pairs


@dataclass(eq=False)
class Cause:
    witnesses: list[Observation]  # failures that would shrink no further
    signature: Signature = ()
    origins: list[Observation] = field(default_factory=list)  # the failures that they were shrunk from
    bug: str = ""  # its name in the catalogue
    kin: list["Cause"] = field(default_factory=list)  # others that the same bug predicts
    concluded: bool = False
    reported: bool = False
    shown: Observation | None = None  # the failure to report; None for one that turned out to be none
    carried: bool = False  # a new process does not fail

    @property
    def smallest(self) -> Observation:
        """Of those in the mode that the others call, where the fault is most likely to be."""
        return min(self.witnesses, key=lambda seen: (MODES_IN_ORDER.index(seen.question.mode), size(seen.question)))

    @property
    def modes(self) -> set[str]:
        return {seen.question.mode for seen in self.witnesses}

    @property
    def unwritten(self) -> bool:
        return self.witnesses[0].symptom == "unwritten"

    @property
    def crashes(self) -> set[str]:
        return {seen.crash for seen in self.witnesses if seen.crash}

    def touches(self, question: Question) -> bool:
        """Whether a question may well fail by this cause."""
        own = question.mode in self.modes and all(map(traits(question).__contains__, self.signature))
        return own or any(other.touches(question) for other in self.kin)

    def reach(self, evidence: Evidence) -> int:
        """The observations that it touches, and the failures that are known to be its own."""
        own = [evidence.bits.get(seen, 0) for seen in (*self.witnesses, *self.origins)]
        found = evidence.having(self.signature) & evidence.in_modes(self.modes)
        crashes = [evidence.with_crash[crash] for crash in self.crashes]
        return union([found, *own, *crashes, *[other.reach(evidence) for other in self.kin]])

    def accounts_for(self, evidence: Evidence) -> int:
        return self.reach(evidence) & (evidence.unwritten if self.unwritten else evidence.failures)


def union(sets: Iterable[int]) -> int:
    whole = 0
    for each in sets:
        whole |= each
    return whole


class Scale:
    """Weighs the signatures that some witnesses could have, by the evidence that no other cause accounts for."""

    def __init__(self, witnesses: Sequence[Observation], others: Iterable[Cause], evidence: Evidence) -> None:
        self.evidence = evidence
        first, modes = witnesses[0], evidence.in_modes(seen.question.mode for seen in witnesses)
        self.shared = [trait for trait in first.traits if all(trait in seen.traits for seen in witnesses)]
        self.unwritten = first.symptom == "unwritten"
        failures = evidence.unwritten if self.unwritten else evidence.failures
        self.failures = modes & failures & ~union(cause.accounts_for(evidence) for cause in others)
        self.failures |= union(evidence.bits[seen] for seen in witnesses)
        self.passes = modes & (evidence.passes | (evidence.failures if self.unwritten else 0))
        if not all(seen.rejection for seen in witnesses):  # an error for the wrong reason passes too
            self.passes &= ~evidence.rejections

    def gain(self, reach: int, price: float) -> float:
        return (reach & self.failures).bit_count() - price * (reach & self.passes).bit_count()

    def best(self, price: float) -> Signature:
        """At most two traits. Of equals, the one that claims least about what has not been seen."""
        sets = self.evidence.with_trait

        def rank(signature: Signature) -> tuple[float, int, int]:
            reach = self.evidence.having(signature)
            return self.gain(reach, price), -len(signature), -reach.bit_count()

        singles = sorted(((trait,) for trait in self.shared), key=rank, reverse=True)
        distinct = list({sets[trait]: trait for (trait,) in reversed(singles)}.values())[::-1]
        pairs = [(a, b) for at, a in enumerate(distinct[:_BEAM]) for b in distinct[at + 1 :]]
        return max([(), *singles[:1], *pairs], key=rank)


def joinable(causes: Sequence[Cause], evidence: Evidence) -> list[tuple[Cause, Cause, Signature]]:
    """The pairs that one signature describes about as well as two, the likeliest first."""
    found = []
    for a, b in combinations([cause for cause in causes if not cause.unwritten], 2):
        if any(a.modes | b.modes <= set(family) for family in FAMILIES):
            scale = Scale(a.witnesses + b.witnesses, [c for c in causes if c not in (a, b)], evidence)
            signature = scale.best(LENIENT)
            apart = scale.gain(a.reach(evidence) | b.reach(evidence), LENIENT)
            margin = scale.gain(evidence.having(signature), LENIENT) - apart
            if margin >= -_SLACK:
                found.append((margin, a, b, signature))
    return [entry[1:] for entry in sorted(found, key=lambda entry: -entry[0])]
