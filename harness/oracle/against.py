"""The implementation that `--against` names, as an answerer."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.running.implementation import Implementation


@contextmanager
def answering(against: Implementation | None, folder: Path = Path()) -> Iterator[Answerer]:
    """With no implementation, the reference alone."""
    yield BY_REFERENCE
