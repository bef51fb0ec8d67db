"""Finds the bugs that account for an implementation's answers in one mode."""

import functools
from collections.abc import Sequence
from typing import NamedTuple

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.diagnosis.prediction import Bugs, Observation, agrees, is_evidence

_MOST_BUGS = 3
_PROBES = 8  # a bug is tried only if it accounts for one of this many smallest failures
_BEAM = 3  # the fits that may gain another bug
_ENOUGH = 2  # programs that must speak for a bug
_STRONG = 4  # the same, beside failures that no bug accounts for
_EXPLAINED_PER_STRAY = 3


class Evidence(NamedTuple):
    """Observations in one mode and language, smallest first."""

    failures: tuple[Observation, ...]
    passes: tuple[Observation, ...]


class Fit(NamedTuple):
    bugs: Bugs
    unexplained: tuple[Observation, ...]  # failures that these bugs would not cause
    contradicted: int  # passes that they would have failed

    @property
    def misses(self) -> int:
        return len(self.unexplained) + self.contradicted


class Match(NamedTuple):
    named: Bugs
    doubtful: Bugs  # those on which more evidence could change the result


@functools.lru_cache(maxsize=256)
def match(evidence: Evidence) -> Match:
    """A bug is named if every best fit has it, and enough failures speak for it alone."""
    fits = _best_fits(evidence)
    if not fits:
        return Match((), ())
    best = fits[0]
    support = {bug: _support(bug, best.bugs, evidence) for bug in best.bugs}
    sound = tuple(bug for bug in best.bugs if support[bug] >= _ENOUGH)
    strays = len(_unexplained(sound, evidence.failures))
    if strays * _EXPLAINED_PER_STRAY > len(evidence.failures) - strays:
        sound = ()
    least = _STRONG if strays else _ENOUGH
    named = tuple(bug for bug in sound if support[bug] >= least and all(bug in fit.bugs for fit in fits))
    suspects = dict.fromkeys(bug for fit in fits for bug in fit.bugs)
    return Match(named, tuple(bug for bug in suspects if bug not in named or support[bug] <= _STRONG))


def _best_fits(evidence: Evidence) -> list[Fit]:
    """Of the fits that no pass contradicts, those that leave the fewest failures, with the fewest bugs."""
    question = evidence.failures[0].case.question
    candidates = [bug for bug in CATALOGUE.values() if bug.applies_to(question.mode, question.language)]
    if exact := [Fit((bug,), (), 0) for bug in candidates if _is_exact(bug, evidence)]:
        return exact
    tried: dict[Bugs, Fit] = {}
    frontier = [Fit((), evidence.failures, 0)]
    for _ in range(_MOST_BUGS):
        grown = []
        for fit in frontier:
            for bug in candidates:
                bugs = tuple(sorted({*fit.bugs, bug}, key=lambda each: each.name))
                if bugs not in tried and any(agrees((bug,), seen) for seen in fit.unexplained[:_PROBES]):
                    tried[bugs] = _fit(bugs, evidence, fit.misses)
                    if tried[bugs].misses < fit.misses:
                        grown.append(tried[bugs])
        frontier = sorted(grown, key=lambda fit: fit.misses)[:_BEAM]
        if not frontier or not frontier[0].misses:
            break
    fits = [fit for fit in tried.values() if not fit.contradicted]
    least = min(map(_rank, fits), default=None)
    return [fit for fit in fits if _rank(fit) == least]


def _is_exact(bug: Bug, evidence: Evidence) -> bool:
    """The common case, which is quick: the smallest failure rules out nearly every bug."""
    no_miss = all(agrees((bug,), seen) is not False for part in evidence for seen in part)
    return no_miss and any(agrees((bug,), seen) for seen in evidence.failures[:_PROBES])


def _rank(fit: Fit) -> tuple[int, int]:
    return len(fit.unexplained), len(fit.bugs)


def _fit(bugs: Bugs, evidence: Evidence, to_beat: int) -> Fit:
    """Stops counting contradictions once the fit can be no better than `to_beat` misses."""
    unexplained, contradicted = _unexplained(bugs, evidence.failures), 0
    for seen in evidence.passes:
        if agrees(bugs, seen) is False and is_evidence(seen.case):
            contradicted += 1
            if len(unexplained) + contradicted >= to_beat:
                break
    return Fit(bugs, unexplained, contradicted)


def _unexplained(bugs: Bugs, failures: Sequence[Observation]) -> tuple[Observation, ...]:
    return tuple(seen for seen in failures if not bugs or agrees(bugs, seen) is False)


def _support(bug: Bug, bugs: Bugs, evidence: Evidence) -> int:
    """The questions whose failure this bug accounts for, and the others do not."""
    others = tuple(other for other in bugs if other is not bug)
    return len({seen.case.question for seen in _unexplained(others, evidence.failures) if agrees((bug,), seen)})
