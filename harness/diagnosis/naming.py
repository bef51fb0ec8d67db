"""Finds the catalogued bug that predicts every answer round a cause. A wrong name is worse than none."""

from collections.abc import Iterator, Sequence
from itertools import islice

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.causes import Cause, union
from lampgrade.harness.diagnosis.evidence import Observation
from lampgrade.harness.diagnosis.laboratory import Laboratory
from lampgrade.harness.diagnosis.ladder import ladder
from lampgrade.harness.diagnosis.prediction import Outcome, agrees, predict
from lampgrade.harness.diagnosis.traits import traits
from lampgrade.harness.shrinking.shrinker import neighbours, size

_COMPARED = 40  # of the failures round a cause, and of the passes
_FRESH = 4  # programs on which a guess is tested
_NEIGHBOURS = 60  # of one failure, that are searched for such programs
_SUPPORT = 3  # failures that a bug must have predicted


def name(cause: Cause, causes: Sequence[Cause], lab: Laboratory) -> str:
    """The one bug that stands up to the evidence and to fresh programs, where no other cause is in the way."""
    question = cause.smallest.question
    suspects = [bug for bug in CATALOGUE.values() if question.mode in bug.modes and agrees(bug, cause.smallest)]
    guesses = [
        _Guess(bug, cause, causes, lab)
        for bug in suspects
        if bug.applies_to(question.mode, question.language, lab.semantics)
    ]
    guesses = [guess for guess in guesses if guess.fits() and guess.survives_a_test()]
    guesses = [guess for guess in guesses if guess.fits()]  # each one's test is evidence on the others
    return guesses[0].bug.name if len(guesses) == 1 and guesses[0].support >= _SUPPORT else ""


def predicts(name: str, cause: Cause) -> bool:
    bug = CATALOGUE[name]
    return not cause.unwritten and all(
        seen.question.mode in bug.modes and agrees(bug, seen) for seen in cause.witnesses
    )


class _Guess:
    def __init__(self, bug: Bug, cause: Cause, causes: Sequence[Cause], lab: Laboratory) -> None:
        self.bug, self.cause, self.lab, self.evidence = bug, cause, lab, lab.evidence
        self.own = [each for each in causes if each is cause or predicts(bug.name, each)]
        self.others = [each for each in causes if each not in self.own]
        self.modes = [mode for mode in bug.modes if any(mode in each.modes for each in self.own)]
        self.support = 0

    def fits(self) -> bool:
        """It must give each failure's very answer, and break no program that passed."""
        evidence = self.evidence
        clear = evidence.in_modes(self.modes) & ~union(other.reach(evidence) for other in self.others)
        near = union(each.reach(evidence) for each in self.own)
        witnesses = union(evidence.bits[seen] for seen in self.cause.witnesses) & evidence.in_modes(self.modes)
        failures = self._smallest(witnesses) + self._smallest(clear & near & evidence.failures & ~witnesses)
        self.support = 0
        for seen in failures:
            agreed = agrees(self.bug, seen)
            if agreed is False:
                return False
            self.support += bool(agreed)
        return all(agrees(self.bug, seen) is not False for seen in self._smallest(clear & near & evidence.passes))

    def _smallest(self, chosen: int) -> list[Observation]:
        return sorted(self.evidence.members(chosen), key=lambda seen: size(seen.question))[:_COMPARED]

    def survives_a_test(self) -> bool:
        """Each rung that it says must fail does so as it says, and at least one program was new."""
        fresh = 0
        for question in self._tests():
            known = question in self.evidence.by_question
            case = None if fresh >= _FRESH and not known else self.lab.case(question)
            if case is None or predict((self.bug,), case) in (Outcome.PASSES, Outcome.UNKNOWN):
                continue
            if any(other.touches(question) for other in self.others):
                continue
            seen = self.lab.ask(question)
            if seen is None or agrees(self.bug, seen) is False:
                return False
            fresh += not known
            if fresh >= _FRESH:
                break
        return fresh > 0

    def _tests(self) -> Iterator[Question]:
        first = self.cause.smallest.question
        if witness := self.bug.witness_case(first.mode, first.language):
            yield witness.question
        rule = self.bug.rule
        yield from (rung for rung in ladder(first.mode, first.language) if self.lab.case(rung) and _bears(rung, rule))
        reach = self.cause.accounts_for(self.evidence) & self.evidence.in_modes([first.mode])
        for seen in self._smallest(reach)[:8][::-1]:
            yield from islice(neighbours(seen.question), _NEIGHBOURS)


def _bears(question: Question, rule: str) -> bool:
    return rule in traits(question).values()
