"""Finds the rules that an implementation has in place of the language's own: the values of `semantics`."""

from typing import NamedTuple

from lampgrade.harness.calibration import probes
from lampgrade.harness.calibration.interview import Interview
from lampgrade.harness.calibration.probes import Probe
from lampgrade.harness.calibration.result import NEVER_ENDS, ProbeResult
from lampgrade.harness.cases.semantics import EITHER
from lampgrade.reference.language import CHOICES

_ABOUT_LET_POLYMORPHISM = ("generalise", "annotation-variables")
_SLOW_PROBES = {"logic": 2}  # `&&` and `||` must both show it. For any other name, one probe will do.


class _Evidence(NamedTuple):
    probe: Probe
    seen: ProbeResult
    values: list[str]  # those that would give this reply


def find_choices(interview: Interview) -> None:
    for name in probes.OF_CHOICE:
        if name not in _ABOUT_LET_POLYMORPHISM or "polymorphism" not in interview.found.without:
            _try_choice(interview, name)


def _try_choice(interview: Interview, name: str) -> None:
    """A value is chosen if it explains most of the replies, and every reply that any value explains."""
    found, own = interview.found, interview.language.choice(name)
    evidence = [each for mode in found.modes for each in _evidence(interview, name, mode)]
    explained = [each for each in evidence if each.values]
    departing = [each for each in explained if own not in each.values]
    if not departing:
        return
    agreed = [value for value in CHOICES[name] if all(value in each.values for each in explained)]
    shown = min(departing, key=lambda each: (each.seen.passed, each.seen.refused and not each.seen.error))
    contrary = next((each for each in explained if shown.values[0] not in each.values), None)
    if agreed and 2 * len(explained) > len(evidence):
        found.semantics[name] = agreed[0], [shown.seen]
    elif contrary and explained == evidence and _lies_between(name, evidence):
        found.semantics[name] = EITHER, [shown.seen, contrary.seen]
    else:
        against = contrary or next(each for each in evidence if not each.values)
        found.bugs += [each.seen for each in (shown, against) if not each.seen.passed]
        found.notes.append(
            f"`{name}: {shown.values[0]}` is not under `semantics`. It would explain {shown.seen.place()}, but not "
            f"{against.seen.place()}. If both answers are meant, add `{name}: either`."
        )


def _lies_between(name: str, evidence: list[_Evidence]) -> bool:
    """Whether real languages mix the values in this way. None has one rule in one mode, and another in the next."""
    telling = [each for each in evidence if each.probe == probes.BETWEEN.get(name)]
    return (
        bool(telling)
        and all(CHOICES[name][0] not in each.values for each in telling)
        and all({*one.values} & {*other.values} for one in evidence for other in evidence if one.probe == other.probe)
    )


def _evidence(interview: Interview, name: str, mode: str) -> list[_Evidence]:
    """A program that loops under one value costs a time-out, so such are asked only if no other tells."""
    annotated = name in probes.ABOUT_ANNOTATIONS
    for group in probes.OF_CHOICE[name] if mode not in ("parse", "unify") else ():
        tests = []
        for probe in group:
            if question := interview.question(probe.program, mode, annotated):
                predictions = {value: interview.predicted(question, **{name: value}) for value in CHOICES[name]}
                if len(set(predictions.values())) > 1 and interview.controlled(probe, mode, annotated):
                    tests.append((probe, question, predictions))
        quick = [test for test in tests if NEVER_ENDS not in test[2].values()]
        evidence = []
        for probe, question, predictions in quick or tests[: _SLOW_PROBES.get(name, 1)]:
            seen = interview.observe(question, may_loop=not quick)
            evidence.append(_Evidence(probe, seen, [v for v in predictions if interview.fits(seen, predictions[v])]))
        if evidence:
            return evidence
    return []
