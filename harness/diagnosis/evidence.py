"""All that an implementation has been seen to do, and the signatures that tell its failures from its passes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.diagnosis.traits import Trait

Signature = frozenset[Trait]

_PRICE = 4  # the failures that a signature must gain for each pass that it takes in


class Evidence:
    def __init__(self) -> None:
        self.by_question: dict[Question, Observation] = {}
        self._bits: dict[Observation, int] = {}  # a set of observations is an integer, so that scoring is quick
        self._with_trait: dict[Trait, int] = defaultdict(int)

    def add(self, seen: Observation) -> Observation:
        """Gives what stands for it. A question that both passed and failed stands as a failure."""
        earlier = self.by_question.get(seen.question)
        if earlier and (seen.passed or not earlier.passed):
            return earlier
        self.by_question[seen.question] = seen
        bit = self._bits[seen] = 1 << len(self._bits)
        for trait in seen.traits:
            self._with_trait[trait] |= bit
        return seen

    def in_mode(self, mode: str) -> Iterator[Observation]:
        return (seen for seen in self.by_question.values() if seen.question.mode == mode)

    def passes(self, mode: str) -> list[Observation]:
        return [seen for seen in self.in_mode(mode) if seen.passed]

    def failures(self, mode: str) -> list[Observation]:
        return [seen for seen in self.in_mode(mode) if not seen.passed]

    def signature(self, witness: Observation, failures: Iterable[Observation]) -> Signature:
        """At most two of the witness's traits, which most of these failures have and few passes do.

        Only passes with the witness's kind of answer count, since an error for the wrong reason passes too. Of equally
        good signatures, the shortest and then the narrowest is chosen.
        """
        mode, price = witness.question.mode, _PRICE
        bad = self._set(failures) | self._bits[witness]
        good = self._set(seen for seen in self.passes(mode) if seen.rejection == witness.rejection)
        if witness.symptom is Symptom.UNWRITTEN:  # such a part never gives an answer
            price = len(self._bits)
        # Traits with the same observations are interchangeable; sorting makes the choice among them repeatable.
        ordered = sorted(witness.traits, key=lambda trait: (trait.fact.value, trait.form, trait.detail), reverse=True)
        distinct = {self._with_trait[trait]: trait for trait in ordered}
        options: list[tuple[int, Signature]] = [((1 << len(self._bits)) - 1, frozenset())]
        options += [(bits, frozenset([trait])) for bits, trait in distinct.items()]
        options += [(a & b, frozenset([distinct[a], distinct[b]])) for a, b in combinations(distinct, 2)]

        def score(option: tuple[int, Signature]) -> tuple[int, int, int]:
            bits, signature = option
            return (bits & bad).bit_count() - price * (bits & good).bit_count(), -len(signature), -bits.bit_count()

        return max(options, key=score)[1]

    def _set(self, observations: Iterable[Observation]) -> int:
        return sum(self._bits[seen] for seen in observations)
