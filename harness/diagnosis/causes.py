"""A cause of failures, and the signature by which it is known: the few traits that its failures share."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import NamedTuple

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.evidence import Evidence, Observation, fail_alike
from lampgrade.harness.diagnosis.name_traits import SHADOWS
from lampgrade.harness.diagnosis.traits import forms, traits
from lampgrade.harness.shrinking.shrinker import size

Signature = tuple[str, ...]

#: The modes that usually share code. One that others call stands before them.
FAMILIES = (("parse",), ("free-vars", "subst", "eval"), ("check",), ("unify", "infer-mono", "infer"))
MODES_IN_ORDER = [mode for family in FAMILIES for mode in family]


#: The failures that a signature must gain for each pass that it takes in: while other causes may still be unknown; and
#: for joining two causes, since a bug is often reached and yet does no harm.
STRICT, LENIENT = 4.0, 1.0
_SLACK = 2.0  # what a joint signature may lose against two separate ones
#: How often is often enough: if the second witness has all the forms of the first; and if types are compared.
_KIN_IN_FORM, _KIN_IN_TYPES = 0.3, 0.45
_PARTS = ("does ", "has ", "rule ", "solves", "operator ", "through ", "token ", "uses a", "generalises")
_BEAM = 12  # the traits that are tried in pairs


@dataclass(eq=False)
class Cause:
    witnesses: list[Observation]  # failures that would shrink no further
    signature: Signature = ()
    origins: list[Observation] = field(default_factory=list)  # the failures that they were shrunk from
    manner: str = ""  # for a second fault, which another cause touches too: how its own failures fail
    in_comparing: bool = False  # its witnesses differ in two types that no form tells apart
    bug: str = ""  # its name in the catalogue
    kin: list["Cause"] = field(default_factory=list)  # the same fault, as it shows under other signatures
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

    @property
    def blamed(self) -> set[str]:
        """The rules that its signature bears on."""
        return {rule for trait in self.signature if (rule := self.smallest.traits.get(trait))}

    def with_kin(self) -> list["Cause"]:
        return [self, *[each for other in self.kin for each in other.with_kin()]]

    def touches(self, question: Question) -> bool:
        """Whether a question may well fail by this cause."""
        own = (
            not self.manner and question.mode in self.modes and all(map(traits(question).__contains__, self.signature))
        )
        return own or any(other.touches(question) for other in self.kin)

    def reach(self, evidence: Evidence) -> int:
        """The observations that it touches, and the failures that are known to be its own."""
        own = [evidence.bits.get(seen, 0) for seen in (*self.witnesses, *self.origins)]
        found = evidence.having(self.signature) & evidence.in_modes(self.modes)
        found &= evidence.with_manner[self.manner] if self.manner else -1
        crashes = [evidence.with_crash[crash] for crash in self.crashes]
        return union([found, *own, *crashes, *[other.reach(evidence) for other in self.kin]])

    def accounts_for(self, evidence: Evidence) -> int:
        return self.reach(evidence) & (evidence.unwritten if self.unwritten else evidence.failures)


def related(*modes: str) -> bool:
    return any(set(modes) <= set(family) for family in FAMILIES)


def union(sets: Iterable[int]) -> int:
    whole = 0
    for each in sets:
        whole |= each
    return whole


class Scale:
    """Weighs the signatures that some witnesses could have, by the evidence that no other cause accounts for."""

    def __init__(
        self, witnesses: Sequence[Observation], others: Iterable[Cause], evidence: Evidence, in_comparing: bool = False
    ) -> None:
        self.evidence = evidence
        first, modes = witnesses[0], evidence.in_modes(seen.question.mode for seen in witnesses)
        self.shared = [trait for trait in first.traits if all(trait in seen.traits for seen in witnesses)]
        self.unwritten = first.symptom == "unwritten"
        if self.unwritten:
            self.shared = [trait for trait in self.shared if trait.startswith(_PARTS)]
        elif in_comparing:
            self.shared = [trait for trait in self.shared if trait.startswith("types differ")]
        failures = evidence.unwritten if self.unwritten else evidence.failures
        self.failures = modes & failures & ~union(cause.accounts_for(evidence) for cause in others)
        self.failures |= union(evidence.bits[seen] for seen in witnesses)
        self.passes = modes & (evidence.passes | (evidence.failures if self.unwritten else 0))
        if not all(seen.rejection for seen in witnesses):  # an error for the wrong reason passes too
            self.passes &= ~evidence.rejections

    def gain(self, reach: int, price: float) -> float:
        return (reach & self.failures).bit_count() - price * (reach & self.passes).bit_count()

    def sureness(self, reach: int) -> float:
        failures = (reach & self.failures).bit_count()
        return failures / (failures + (reach & self.passes).bit_count() + 2)

    def _as_a_part(self, signature: Signature) -> tuple[float, int]:
        """A part that is unwritten never gives an answer, and the widest such part says most."""
        reach = self.evidence.having(signature)
        return -(reach & self.passes).bit_count(), (reach & self.evidence.unwritten).bit_count()

    def best(self, price: float) -> Signature:
        """At most two traits. Of equals, the one that claims least about what has not been seen."""
        sets = self.evidence.with_trait

        def rank(signature: Signature) -> tuple[float, int, int]:
            reach = self.evidence.having(signature)
            return self.gain(reach, price), -len(signature), -reach.bit_count()

        if self.unwritten:
            return max([(), *((trait,) for trait in self.shared)], key=self._as_a_part)
        singles = sorted(((trait,) for trait in self.shared), key=rank, reverse=True)
        distinct = list({sets[trait]: trait for (trait,) in reversed(singles)}.values())[::-1]
        pairs = [(a, b) for at, a in enumerate(distinct[:_BEAM]) for b in distinct[at + 1 :]]
        return max([(), *singles[:1], *pairs], key=rank)


class Joint(NamedTuple):
    """Two causes under one signature."""

    first: Cause
    second: Cause
    signature: Signature


def joinable(causes: Sequence[Cause], evidence: Evidence) -> list[Joint]:
    """The pairs that one signature describes about as well as two, the likeliest first."""
    found = []
    for a, b in _pairs(causes):
        scale = Scale(a.witnesses + b.witnesses, [c for c in causes if c not in (a, b)], evidence, a.in_comparing)
        signature = scale.best(LENIENT)
        apart = scale.gain(a.reach(evidence) | b.reach(evidence), LENIENT)
        margin = scale.gain(evidence.having(signature), LENIENT) - apart
        if margin >= -_SLACK:
            found.append((margin, Joint(a, b, signature)))
    return [joint for _, joint in sorted(found, key=lambda entry: -entry[0])]


def _pairs(causes: Sequence[Cause]) -> Iterator[tuple[Cause, Cause]]:
    for a, b in combinations([cause for cause in causes if not cause.unwritten], 2):
        one, other = a.smallest, b.smallest
        alike = fail_alike(one, other) or not (one.crash and other.crash)
        if alike and related(*a.modes, *b.modes) and a.in_comparing == b.in_comparing and not (a.manner or b.manner):
            yield a, b


def kinship(a: Cause, b: Cause, causes: Sequence[Cause], evidence: Evidence) -> float:
    """At least 1 if `b` is likely to be `a` in another guise, although no signature fits both well.

    That is so when programs fail often enough where they reach what `a` blames, as the witnesses of both do.
    """
    one, other = a.smallest, b.smallest
    if a.unwritten or b.unwritten or b.manner or one.question.mode[:5] != other.question.mode[:5]:
        return 0.0
    if one.crash and other.crash and one.message == other.message != "" and evidence.passes & evidence.rejections:
        return 1.0  # it can report an error, so this is no habit of leaving errors uncaught
    if a.in_comparing != b.in_comparing:
        return 0.0
    shadowing = on_shadowing(a) and on_shadowing(b)
    rest = [cause for cause in causes if cause not in (a, b) and not (shadowing and on_shadowing(cause))]
    scale = Scale([one, other], rest, evidence)
    scale.passes &= ~union(cause.reach(evidence) for cause in rest)
    if shadowing:
        return scale.sureness(evidence.with_trait[SHADOWS]) / _KIN_IN_FORM
    own = a.accounts_for(evidence) & scale.failures
    central = [trait for trait in scale.shared if one.traits[trait] in a.blamed]
    wide = [trait for trait in central if 2 * (evidence.with_trait[trait] & own).bit_count() >= own.bit_count()]
    odds = max((scale.sureness(evidence.having((x, y))) for x in wide for y in scale.shared), default=0.0)
    its = forms(one.question) or one.traits.keys() & {"has nil"}
    if its and its <= other.traits.keys():
        return odds / _KIN_IN_FORM
    if a.in_comparing or (one.question.mode == "unify" and not its):
        return odds / _KIN_IN_TYPES
    return 0.0


def on_shadowing(cause: Cause) -> bool:
    """Binders often share the one test for it."""
    seen = cause.smallest
    signed = any(trait.startswith((SHADOWS, "rebinds")) for trait in cause.signature)
    return SHADOWS in seen.traits and (signed or seen.question.mode == "eval")
