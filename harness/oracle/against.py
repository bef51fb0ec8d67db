"""The implementation that `--against` names, as an answerer."""

from collections.abc import Iterator
from contextlib import closing, contextmanager, nullcontext
from pathlib import Path

from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.oracle.answerer import WithSolution
from lampgrade.harness.oracle.solutions import Solutions
from lampgrade.harness.running.implementation import Implementation


@contextmanager
def answering(against: Implementation | None, folder: Path = Path()) -> Iterator[Answerer]:
    """With no implementation, the reference alone."""
    if against is None:
        yield BY_REFERENCE
        return
    with closing(Solutions([lambda: nullcontext(lambda: against.open(folder))])) as solutions:
        yield WithSolution(solutions, against.syllabus, bool(against.error_kinds), against.answers_everything)
