"""A cause of failures, and the signature by which it is known: the few traits that its failures share."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from operator import itemgetter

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
_PARTS = ("does ", "has ", "rule ", "solves", "operator ", "through ", "token ", "uses a", "generalises")
_BEAM = 12  # the traits that are tried in pairs


@dataclass(eq=False)
class Cause:
    witnesses: list[Observation]  # failures that would shrink no further
    signature: Signature = ()
    origins: list[Observation] = field(default_factory=list)  # the failures that they were shrunk from
    failure_kind: str = ""  # for a second fault, which another cause touches too: how its own failures fail
    in_type_equality: bool = False  # its witnesses differ in two types that no form tells apart
    bug: str = ""  # its name in the catalogue
    kin: list["Cause"] = field(default_factory=list)  # the same fault, as it shows under other signatures
    concluded: bool = False
    reported: bool = False
    shown: Observation | None = None  # the failure to report; None for one that turned out to be none
    state_dependent: bool = False  # a new process does not fail

    @property
    def smallest(self) -> Observation:
        """Of those in the mode that the others call, where the fault is most likely to be."""
        return min(self.witnesses, key=lambda seen: (MODES_IN_ORDER.index(seen.question.mode), size(seen.question)))

    @property
    def modes(self) -> set[str]:
        """Inference with polymorphism does all that it does without."""
        modes = {seen.question.mode for seen in self.witnesses}
        return modes | {"infer"} if "infer-mono" in modes and not self.unwritten else modes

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
        return self._touches(question.mode, traits(question))

    def _touches(self, mode: str, has: Mapping[str, str]) -> bool:
        if not self.failure_kind and all(map(has.__contains__, self.signature)) and mode in self.modes:
            return True
        return bool(self.kin) and any(other._touches(mode, has) for other in self.kin)

    def reach(self, evidence: Evidence) -> int:
        """The observations that it touches, and the failures that are known to be its own."""
        own = [evidence.bits.get(seen, 0) for seen in (*self.witnesses, *self.origins)]
        found = evidence.having(self.signature) & evidence.in_modes(self.modes)
        found &= evidence.with_failure_kind[self.failure_kind] if self.failure_kind else -1
        crashes = [evidence.with_crash[crash] for crash in self.crashes]
        return union([found, *own, *crashes, *[other.reach(evidence) for other in self.kin]])

    def accounts_for(self, evidence: Evidence) -> int:
        return self.reach(evidence) & (evidence.unwritten if self.unwritten else evidence.failures)

    def alone_accounts_for(self, causes: Iterable["Cause"], evidence: Evidence) -> int:
        return self.accounts_for(evidence) & ~union(other.reach(evidence) for other in causes if other is not self)


def related(*modes: str) -> bool:
    return any(set(modes) <= set(family) for family in FAMILIES)


def touched_by(causes: Iterable[Cause], question: Question) -> bool:
    return any(cause.touches(question) for cause in causes)


def taken_by(causes: Iterable[Cause], evidence: Evidence) -> int:
    return union(cause.accounts_for(evidence) for cause in causes)


def union(sets: Iterable[int]) -> int:
    whole = 0
    for each in sets:
        whole |= each
    return whole


class SignatureScorer:
    """Weighs the signatures that some witnesses could have, by the evidence that no other cause has `taken`."""

    def __init__(
        self, witnesses: Sequence[Observation], taken: int, evidence: Evidence, in_type_equality: bool = False
    ) -> None:
        self.evidence = evidence
        first, modes = witnesses[0], evidence.in_modes(seen.question.mode for seen in witnesses)
        self.shared = [trait for trait in first.traits if all(trait in seen.traits for seen in witnesses)]
        self.unwritten = first.symptom == "unwritten"
        if self.unwritten:
            self.shared = [trait for trait in self.shared if trait.startswith(_PARTS)]
        elif in_type_equality:
            self.shared = [trait for trait in self.shared if trait.startswith("types differ")]
        failures = evidence.unwritten if self.unwritten else evidence.failures
        self.failures = modes & failures & ~taken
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
        if self.unwritten:
            return max([(), *((trait,) for trait in self.shared)], key=self._as_a_part)
        sets = self.evidence.with_trait

        def rank(reach: int) -> tuple[float, int]:
            return self.gain(reach, price), -reach.bit_count()

        singles = sorted(self.shared, key=lambda trait: rank(sets[trait]), reverse=True)
        distinct = list({sets[trait]: trait for trait in reversed(singles)}.values())[::-1]
        best, most = max(
            [(signature, self.gain(self.evidence.having(signature), price)) for signature in ((), tuple(singles[:1]))],
            key=itemgetter(1),
        )
        # A pair gains no more than the failures of either trait, so most pairs need no weighing.
        hopeful = {trait for trait in distinct if (sets[trait] & self.failures).bit_count() > most}
        pairs = [
            (a, b) for at, a in enumerate(distinct[:_BEAM]) if a in hopeful for b in distinct[at + 1 :] if b in hopeful
        ]
        pair = max(pairs, key=lambda pair: rank(sets[pair[0]] & sets[pair[1]]), default=None)
        return pair if pair and self.gain(self.evidence.having(pair), price) > most else best
