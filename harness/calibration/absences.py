"""Finds what an implementation lacks as a whole: the lines of `without`, and the values that only narrow."""

from collections.abc import Iterator, Sequence

from lampgrade.harness.calibration import probes
from lampgrade.harness.calibration.interview import Interview, expected
from lampgrade.harness.calibration.probes import Groups, Probe
from lampgrade.harness.calibration.result import ProbeResult
from lampgrade.harness.cases.case import Answer
from lampgrade.harness.cases.constructs import offered
from lampgrade.harness.cases.modes import TYPING_MODES
from lampgrade.harness.cases.syllabus import Syllabus

_MAIN_MODES = ("eval", *TYPING_MODES)  # a starter's parser or substitution may know a form that the homework leaves out


def find_absences(interview: Interview) -> None:
    found = interview.found
    main = [mode for mode in found.modes if mode in _MAIN_MODES]
    for construct, groups in probes.OF_CONSTRUCT.items():
        _try_construct(interview, construct, groups, [main, found.modes])
    if "eval" in found.modes:
        _try_typed(interview)
        _try_functions_as_results(interview)
    inferring = [mode for mode in main if mode.startswith("infer") or (mode == "eval" and found.typed)]
    of_typing = probes.OF_TYPING_CONSTRUCT
    _try_construct(interview, "type-variables", of_typing["type-variables"], [inferring, main, found.modes])
    general = main if interview.language.systemf else [mode for mode in inferring if mode != "infer-mono"]
    _try_construct(interview, "polymorphism", of_typing["polymorphism"], [general])
    _try_free_variables(interview)


def _try_construct(interview: Interview, construct: str, groups: Groups, mode_sets: list[list[str]]) -> None:
    """It is absent if all of its programs are turned down, in the first set of modes in which any can be asked.

    A crash, an unreadable answer, or a construct that works only in part is left to be listed as a difference.
    """
    found, language = interview.found, interview.language
    if construct not in offered(language) - found.syllabus.excluded(language):
        return
    seen: list[ProbeResult] = []
    for modes in mode_sets:
        seen = seen or [each for mode in modes for each in _uses(interview, construct, groups, mode)]
    of_typing = construct in probes.OF_TYPING_CONSTRUCT
    declined = [each for each in seen if each.unread or each.error or (of_typing and interview.rejected(each))]
    if seen and len(declined) == len(seen):
        found.without[construct] = max(declined, key=lambda each: (each.unread, bool(each.error)))
    elif seen and all(each.refused for each in seen):
        found.failing.append(construct)
    elif any(each.unread for each in seen):
        found.notes.append(
            f"`{construct}` is not under `without`, since it works in part. If your language really lacks one of its "
            "forms, leave that form out of the notation."
        )


def _uses(interview: Interview, construct: str, groups: Groups, mode: str) -> list[ProbeResult]:
    """The replies to sound programs that need the construct. Each is asked in every wording, since any may work."""
    if mode == "unify":
        question = interview.constraint(probes.IN_UNIFY[construct]) if construct in probes.IN_UNIFY else None
        return [interview.observe(question)] if question else []
    annotated = construct in probes.ABOUT_ANNOTATIONS
    without = Syllabus(frozenset([construct]), interview.found.syllabus.semantics)
    for group in groups:
        seen = [
            interview.observe(question)
            for probe in group
            for question in interview.questions(probe.program, mode, annotated)
            if not without.admits(question) and not interview.predicted(question).error
            if interview.controlled(probe, mode, annotated)
        ]
        if seen:
            return seen
    return []


def _evaluated(interview: Interview, group: Sequence[Probe]) -> Iterator[ProbeResult]:
    """The replies in `eval` to those probes that have a value, and whose controls hold."""
    for probe in group:
        question = interview.question(probe.program, "eval")
        if question and not interview.predicted(question).error and interview.controlled(probe, "eval"):
            yield interview.observe(question)


def _try_typed(interview: Interview) -> None:
    """Most must be refused, and not all, so that a typer with a bug is still seen. What it lets through is that bug."""
    seen = [each for each in _evaluated(interview, probes.UNTYPED) if expected(each.case.question, typed=True).error]
    refused = [each for each in seen if each.refused and not each.slow]
    if 2 * len(refused) > len(seen):
        interview.found.semantics["eval"] = "typed", refused[:1]
        interview.type_error_verdicts = {each.verdict for each in refused if not each.error}
        interview.found.bugs += [each.expecting(Answer(error="type")) for each in seen if not each.refused]


def _try_functions_as_results(interview: Interview) -> None:
    """Finds `results: data` where a function is printed in another way, but gives the right answer when called."""
    failed = [each for each in _evaluated(interview, probes.FUNCTIONS) if not each.passed]
    in_own_way = [each for each in failed if each.verdict in ("unreadable", "wrong", "skipped") and not each.error]
    if failed and failed == in_own_way:
        interview.found.semantics["results"] = "data", failed[:1]
    elif failed:
        interview.found.notes.append("If it is not meant to print a function, add `results: data` to `semantics`.")


def _try_free_variables(interview: Interview) -> None:
    """An evaluator may refuse an unbound name that it would never reach. Typing must, so it has to say more."""
    found = interview.found
    for mode in found.modes:
        if mode == "eval" and not found.typed:
            seen = list(_evaluated(interview, probes.OPEN))
            if seen and all(each.error or each.unread for each in seen):
                found.without.setdefault("free-variables", seen[0])
        elif mode in TYPING_MODES and (question := interview.question("z", mode)):
            bound = interview.question("(lambda z: Int. z) 1", mode) or interview.question("let z = 1 in z", mode)
            if interview.observe(question).unread and (not bound or interview.observe(bound).passed):
                found.without.setdefault("free-variables", interview.observe(question))
