"""Shrinks a failure against the implementation, within the allowance."""

from collections.abc import Callable, Sequence

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.causes import Cause, touched_by
from lampgrade.harness.diagnosis.evidence import Observation, fail_alike
from lampgrade.harness.diagnosis.name_traits import RENAMES
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.diagnosis.traits import HUGE, LONG_RUN
from lampgrade.harness.shrinking.shrinker import answer_if_gradable, shrink, size

_TRIES, _WORK = 300, 100_000  # the candidates that are asked, and the nodes of all


def plainest(seen: Observation, prober: Prober, others: Sequence[Cause]) -> Observation:
    """The simplest program that fails in the very same way, and that the other causes do not touch."""
    return narrowed(
        seen, prober, others, lambda now: fail_alike(now, seen) and now.premise == seen.premise, roughly=False
    )


def narrowed(
    seen: Observation,
    prober: Prober,
    others: Sequence[Cause],
    alike: Callable[[Observation], bool],
    *,
    roughly: bool,
) -> Observation:
    """The least failure that is like this one. A program that has an answer never gives way to one that has none."""
    least, tries, work = seen, 0, 0
    captures = RENAMES in seen.traits  # which only a suite that grades it can have asked
    only_slow = seen.symptom == "endless" and LONG_RUN in seen.traits  # perhaps; and each step would cost
    if only_slow or size(seen.question) > HUGE:
        return seen

    def give_up() -> bool:
        nonlocal work
        work += size(least.question)
        return prober.allowance.spent or work > _WORK or tries >= _TRIES + 10 * size(seen.question)

    def still_fails(question: Question) -> bool:
        nonlocal least, tries
        tries += 1
        answer = answer_if_gradable(question, captures)
        if not answer or (answer.error and not least.rejection) or touched_by(others, question):
            return False
        now = prober.ask(question, captures)
        if now is None or not now.symptom or not alike(now):
            return False
        least = now
        return True

    shrink(seen.question, still_fails, give_up, roughly=roughly, captures=captures)
    return least
