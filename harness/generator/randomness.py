"""Every random choice of the generator, made from one stream of fractions."""

from collections.abc import Callable, Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")


class Randomness:
    """A fraction of 0 gives the first and plainest choice, which is what Hypothesis shrinks towards."""

    def __init__(self, fraction: Callable[[], float]) -> None:
        self.fraction = fraction

    @classmethod
    def seeded(cls, seed: str) -> "Randomness":
        """`Random.random` is the one method whose results Python promises never to change."""
        return cls(Random(seed).random)

    def below(self, limit: int) -> int:
        return int(self.fraction() * limit)

    def chance(self, probability: float) -> bool:
        return self.fraction() >= 1 - probability

    def pick(self, items: Sequence[T]) -> T:
        return items[int(self.fraction() * len(items))]

    def weighted(self, choices: Sequence[tuple[int, T]]) -> T:
        """Weights are integers, since the sum of floats differs between versions of Python."""
        left = int(self.fraction() * sum([weight for weight, _ in choices]))
        for weight, item in choices:
            left -= weight
            if left < 0:
                return item
        raise ValueError("no choice has any weight")

    def shuffled(self, items: Sequence[T]) -> list[T]:
        left = list(items)
        return [left.pop(self.below(len(left))) for _ in items]

    def split(self, total: int, parts: int) -> list[int]:
        """Shares that add up to `total`, each at least 1 if there is enough."""
        if total <= parts:
            return [1] * (parts - 1) + [total - parts + 1]
        cuts = [0, *sorted([self.below(total - parts + 1) for _ in range(parts - 1)]), total - parts]
        return [cuts[i + 1] - cuts[i] + 1 for i in range(parts)]
