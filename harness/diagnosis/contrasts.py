"""The programs that stand beside a finding's own: the nearest that passes, and others that the same cause breaks."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from lampgrade.harness.diagnosis.causes import Cause
from lampgrade.harness.diagnosis.evidence import Evidence, Observation, fail_alike
from lampgrade.harness.diagnosis.traits import main_form
from lampgrade.harness.generator.tokens import tokens_of
from lampgrade.harness.shrinking.shrinker import size

_CANDIDATES = 25  # passes that are compared with a program token by token
_ALSO, _ALSO_SIZE = 2, 8  # further programs that show how wide a cause is, and their nodes


def nearest_pass(seen: Observation, evidence: Evidence) -> Observation | None:
    """Of the same form, if any is. An error is no proof that a rule works, so it stands beside another error only."""
    passes = evidence.passes & evidence.in_modes([seen.question.mode])
    mine, tokens = seen.traits.keys(), tokens_of(str(seen.question))
    most, form = size(seen.question) + 4, main_form(seen.question)
    small = [other for other in evidence.members(passes) if 0 < size(other.question) <= most]
    small = [other for other in small if seen.rejection or not other.rejection]
    same_form = [other for other in small if main_form(other.question) == form]
    small = [other for other in same_form if not other.rejection] or same_form or small
    small.sort(key=lambda other: len(mine ^ other.traits.keys()))

    def likeness(other: Observation) -> float:
        return SequenceMatcher(None, tokens, tokens_of(str(other.question)), autojunk=False).ratio()

    return max(small[:_CANDIDATES], key=likeness, default=None)


def further_failures(cause: Cause, seen: Observation, causes: Sequence[Cause], evidence: Evidence) -> list[Observation]:
    """Like failures of the same cause that have another form at the top, and none of those shown so far."""
    own = cause.alone_accounts_for(causes, evidence)
    small = [other for other in evidence.members(own) if size(other.question) <= _ALSO_SIZE and not other.timed_out]
    small = [other for other in small if fail_alike(other, seen)]
    shown = [seen]
    for other in sorted(small, key=lambda other: (other.rejection != seen.rejection, size(other.question))):
        if len(shown) <= _ALSO and all((top := _top(each)) and top not in other.traits for each in shown):
            shown.append(other)
    return shown[1:]


def _top(seen: Observation) -> str:
    return next((trait for trait in seen.traits if trait.startswith("has ")), "")
