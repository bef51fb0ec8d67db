"""When two causes are one: if one signature describes both, or if one is likely to be the other in another guise."""

from collections.abc import Callable, Mapping, Sequence
from itertools import combinations

from lampgrade.harness.diagnosis.causes import LENIENT, Cause, Signature, SignatureScorer, related, taken_by, union
from lampgrade.harness.diagnosis.evidence import Evidence, fail_alike
from lampgrade.harness.diagnosis.name_traits import SHADOWS
from lampgrade.harness.diagnosis.traits import forms

_SLACK = 2.0  # what a joint signature may lose against two separate ones
#: How often is often enough: if the second witness has all the forms of the first; and if types are compared.
_KIN_IN_FORM, _KIN_IN_TYPES = 0.3, 0.45


def join(causes: list[Cause], evidence: Evidence, test: Callable[[Signature, set[str]], None]) -> None:
    """Merge the causes that one signature describes, the likeliest first. `test` adds evidence on a signature."""

    def shares() -> dict[Cause, int]:
        return {cause: cause.accounts_for(evidence) for cause in causes}

    count = 0
    while count != len(causes):
        count, now = len(causes), shares()
        margins = {(a, b): _joint(a, b, now, evidence)[0] for a, b in combinations(causes, 2) if _may_join(a, b)}
        for a, b in sorted([pair for pair in margins if margins[pair] >= -_SLACK], key=lambda pair: -margins[pair]):
            tested: set[Signature] = set()
            while a in causes and b in causes:
                margin, signature = _joint(a, b, shares(), evidence)
                if margin < -_SLACK:
                    break
                if signature in tested:
                    a.witnesses += b.witnesses
                    a.origins += b.origins
                    a.kin += b.kin
                    a.signature = signature
                    causes.remove(b)
                else:
                    tested.add(signature)
                    test(signature, a.modes | b.modes)


def _may_join(a: Cause, b: Cause) -> bool:
    if a.unwritten or b.unwritten or a.failure_kind or b.failure_kind or a.in_type_equality != b.in_type_equality:
        return False
    one, other = a.smallest, b.smallest
    return related(*a.modes, *b.modes) and (not (one.crash and other.crash) or fail_alike(one, other))


def _joint(a: Cause, b: Cause, shares: Mapping[Cause, int], evidence: Evidence) -> tuple[float, Signature]:
    """The best signature for both, after what it gains over their own two."""
    taken = union(share for cause, share in shares.items() if cause is not a and cause is not b)
    scorer = SignatureScorer(a.witnesses + b.witnesses, taken, evidence, a.in_type_equality)
    signature = scorer.best(LENIENT)
    apart = scorer.gain(a.reach(evidence) | b.reach(evidence), LENIENT)
    return scorer.gain(evidence.having(signature), LENIENT) - apart, signature


def same_fault(a: Cause, b: Cause, causes: Sequence[Cause], evidence: Evidence) -> float:
    """At least 1 if `b` is likely to be `a` in another guise, although no signature fits both well.

    That is so when programs fail often enough where they reach what `a` blames, as the witnesses of both do.
    """
    one, other = a.smallest, b.smallest
    if a.unwritten or b.unwritten or b.failure_kind or one.question.mode[:5] != other.question.mode[:5]:
        return 0.0
    if one.crash and other.crash and one.message == other.message != "" and evidence.passes & evidence.rejections:
        return 1.0  # it can report an error, so this is no habit of leaving errors uncaught
    if a.in_type_equality != b.in_type_equality:
        return 0.0
    shadowing = on_shadowing(a) and on_shadowing(b)
    rest = [cause for cause in causes if cause not in (a, b) and not (shadowing and on_shadowing(cause))]
    scorer = SignatureScorer([one, other], taken_by(rest, evidence), evidence)
    scorer.passes &= ~union(cause.reach(evidence) for cause in rest)
    if shadowing:
        return scorer.sureness(evidence.with_trait[SHADOWS]) / _KIN_IN_FORM
    own = a.accounts_for(evidence) & scorer.failures
    central = [trait for trait in scorer.shared if one.traits[trait] in a.blamed]
    wide = [trait for trait in central if 2 * (evidence.with_trait[trait] & own).bit_count() >= own.bit_count()]
    odds = max((scorer.sureness(evidence.having((x, y))) for x in wide for y in scorer.shared), default=0.0)
    its = forms(one.question) or one.traits.keys() & {"has nil"}
    if its and its <= other.traits.keys():
        return odds / _KIN_IN_FORM
    if a.in_type_equality or (one.question.mode == "unify" and not its):
        return odds / _KIN_IN_TYPES
    return 0.0


def on_shadowing(cause: Cause) -> bool:
    """Binders often share the one test for it."""
    seen = cause.smallest
    signed = any(trait.startswith((SHADOWS, "rebinds")) for trait in cause.signature)
    return SHADOWS in seen.traits and (signed or seen.question.mode == "eval")
