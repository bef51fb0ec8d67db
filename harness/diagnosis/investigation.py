"""Diagnosis by experiment: climb to a failure, shrink it, learn what it depends on, set that aside, and go on."""

import heapq
from collections.abc import Iterable, Iterator
from itertools import islice

from lampgrade.harness.cases.case import Question
from lampgrade.harness.diagnosis.causes import (
    MODES_IN_ORDER,
    STRICT,
    Cause,
    Signature,
    SignatureScorer,
    related,
    taken_by,
    touched_by,
)
from lampgrade.harness.diagnosis.evidence import Observation, fail_alike
from lampgrade.harness.diagnosis.ladder import ladder, rungs_with
from lampgrade.harness.diagnosis.name_traits import RENAMES
from lampgrade.harness.diagnosis.naming import name, predicts
from lampgrade.harness.diagnosis.narrowing import narrowed, plainest
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.diagnosis.same_fault import join, same_fault
from lampgrade.harness.diagnosis.second_faults import second_faults
from lampgrade.harness.diagnosis.subquestions import same_comparison, subquestions
from lampgrade.harness.diagnosis.traits import LONG_RUN, forms, traits
from lampgrade.harness.shrinking.shrinker import size
from lampgrade.reference import Language

_MOST_CAUSES = 32  # in one mode, before they are joined
_SMALL, _LARGE = 6, 20  # nodes
_SUBQUESTIONS = 8  # of one failure, that are put to a simpler mode
_WORKS = 2  # passes after which a trait has been seen to work
_TRIALS, _REVISIONS = 3, 4  # rungs with which a signature is tested, and how often it may change


class Investigation:
    """What is wrong in one language. More evidence may be added at any time, and `pursue` called again."""

    def __init__(self, language: Language, prober: Prober) -> None:
        self.language, self.prober, self.evidence = language, prober, prober.evidence
        self.causes: list[Cause] = []
        self._climbed: set[str] = set()

    def pursue(self) -> None:
        """Find a cause for every failure."""
        for mode in MODES_IN_ORDER:
            if self.unexplained(mode):
                self._climb(mode)
                join(self.causes, self.evidence, lambda signature, modes: self._try(signature, modes, self.causes))
        self._adopt()
        self.prober.allowance.top_up()
        for cause in self._new():
            self._polish(cause)
        self._adopt()
        for cause in self._new():
            if not cause.unwritten:
                self.causes += second_faults(cause, self.causes, self.prober)

    def _new(self) -> list[Cause]:
        return [cause for cause in self.causes if not cause.concluded]

    def conclude(self) -> None:
        """Try each new cause in a new process, and name those that are in the catalogue."""
        self.prober.allowance.top_up()
        new = [cause for cause in self._new() if not cause.unwritten]
        for cause in new:
            if host := next((other for other in self.causes if other.bug and predicts(other.bug, cause)), None):
                host.kin.append(cause)
                self.causes.remove(cause)
            else:
                self._confirm(cause)
                self._name(cause)
        for at, cause in enumerate(new):  # a name that came later may explain what stood against this one
            if cause in self.causes and not cause.bug and any(later.bug for later in new[at:]):
                self._name(cause)

    def _name(self, cause: Cause) -> None:
        if not cause.state_dependent:
            cause.bug = name(cause, self.causes, self.prober)

    def _confirm(self, cause: Cause) -> None:
        """A failure that only a shorter time limit made is none."""
        cause.concluded = True
        tries = dict.fromkeys([cause.smallest, *cause.origins[:1]])
        for seen in tries:
            again = self.prober.afresh(seen.case)
            if again is None:  # nothing more can be asked, so go by how the others went
                cause.shown, cause.state_dependent = seen, any(other.state_dependent for other in self.causes)
                return
            if again.symptom:
                cause.shown = again
                return
        cause.shown = next((seen for seen in tries if not seen.timed_out), None)
        cause.state_dependent = True

    def unexplained(self, mode: str) -> int:
        evidence = self.evidence
        failed = (evidence.failures | evidence.unwritten) & evidence.in_modes([mode])
        return failed & ~taken_by(self.causes, evidence)

    def set_aside(self, question: Question) -> bool:
        return touched_by(self.causes, question)

    def _climb(self, mode: str) -> None:
        """Go through the rungs and the failures together, smallest first."""
        rungs = () if mode in self._climbed else ladder(mode, self.language)
        self._climbed.add(mode)
        for question in heapq.merge(rungs, self._waiting(mode), key=size):
            if question in self.evidence.by_question or (self._is_new(question) and not self.set_aside(question)):
                seen = self.prober.ask(question)
                if not self._is_known_crash(seen):
                    self._follow(seen)
        while waiting := self._waiting(mode):  # what the experiments themselves turned up
            if not self._follow(self.evidence.by_question[waiting[0]]):
                break

    def _is_known_crash(self, seen: Observation | None) -> bool:
        """If it is, in a new place, then set that place aside too: each crash may cost a new process."""
        host = next((cause for cause in self.causes if seen and seen.crash in cause.crashes), None)
        if seen and host and size(seen.question) <= _SMALL and not self.set_aside(seen.question):
            others = [cause for cause in self.causes if cause is not host]
            scorer = SignatureScorer([seen], taken_by(others, self.evidence), self.evidence)
            scorer.failures &= ~self.evidence.having(host.signature)
            host.kin.append(Cause([seen], scorer.best(STRICT)))
        return bool(host)

    def _waiting(self, mode: str) -> list[Question]:
        return sorted((seen.question for seen in self.evidence.members(self.unexplained(mode))), key=size)

    def _is_new(self, rung: Question) -> bool:
        """Whether it may be asked, and tries something that has not been seen to work."""
        evidence = self.evidence
        case = None if self.prober.allowance.spent else self.prober.case(rung)
        if case is None:
            return False
        passes = evidence.passes & evidence.in_modes([rung.mode])
        passes &= evidence.rejections if case.expected.error else ~evidence.rejections
        return any((evidence.with_trait[trait] & passes).bit_count() < _WORKS for trait in traits(rung))

    def _follow(self, seen: Observation | None) -> bool:
        """Give a failure a cause, if it has none. The first that is found may be another's, so try twice."""
        mode = seen.question.mode if seen else ""
        for last in (False, True):
            if seen is None or not seen.symptom or not self.unexplained(mode) & self.evidence.bits[seen]:
                return True
            if seen.symptom != "unwritten" and self._count(mode) >= _MOST_CAUSES:
                return False
            if (size(seen.question) > _LARGE or LONG_RUN in seen.traits) and (suspect := self._suspect(seen)):
                suspect.origins.append(seen)
                return True
            cause = Cause([self._shrunk(seen)])
            cause.in_type_equality = self._is_in_comparing(cause.smallest)
            self._learn(cause)
            if host := self._cause_in_simpler_mode(cause.smallest):
                host.kin.append(cause)
            else:
                self.causes.append(cause)
            if last or cause.touches(seen.question):
                cause.origins.append(seen)
        return True

    def _suspect(self, seen: Observation) -> Cause | None:
        """A large program reaches so much that a known cause is far likelier than one which no small program shows."""
        known = [cause for cause in self.causes if cause.unwritten == (seen.symptom == "unwritten")]
        known = [cause for cause in known if related(cause.smallest.question.mode, seen.question.mode)]
        known = [cause for cause in known if forms(cause.smallest.question) <= forms(seen.question)]
        return max(known, key=lambda cause: cause.accounts_for(self.evidence).bit_count(), default=None)

    def _cause_in_simpler_mode(self, seen: Observation) -> Cause | None:
        """The cause in a simpler mode that this failure comes down to, if there is one."""
        mode = seen.question.mode
        simpler = [cause for cause in self.causes if mode != cause.smallest.question.mode and not cause.unwritten]
        if not simpler or seen.symptom == "unwritten":
            return None
        for question in islice(subquestions(seen.question), _SUBQUESTIONS):
            part = self.prober.ask(question, captures=RENAMES in seen.traits)
            if part and part.symptom and (not seen.crash or fail_alike(part, seen)):
                bit = self.evidence.bits[part]
                hosts = [cause for cause in simpler if cause.accounts_for(self.evidence) & bit]
                if hosts := hosts or [cause for cause in simpler if question.mode in cause.modes]:
                    return hosts[0]
        return None

    def _adopt(self) -> None:
        """A cause that is likely to be an earlier one in another guise becomes its kin."""
        for cause in self._new():
            earlier = self.causes[: self.causes.index(cause)]
            odds = {other: same_fault(other, cause, self.causes, self.evidence) for other in earlier}
            host = max(odds, key=odds.__getitem__, default=None)
            if host and odds[host] >= 1:
                host.kin.append(cause)
                self.causes.remove(cause)

    def _count(self, mode: str) -> int:
        return sum(mode in each.modes and not each.unwritten for cause in self.causes for each in cause.with_kin())

    def _shrunk(self, seen: Observation) -> Observation:
        def alike(now: Observation) -> bool:
            unexplained = self.unexplained(now.question.mode) & self.evidence.bits[now]
            return bool(unexplained) and (now.symptom == "unwritten") == (seen.symptom == "unwritten")

        return narrowed(seen, self.prober, self.causes, alike, roughly=True)

    def _polish(self, cause: Cause) -> None:
        """Only a program that will be shown is worth making plain, as well as small."""
        seen = cause.smallest
        others = [other for other in self.causes if not other.touches(seen.question)]
        least = plainest(seen, self.prober, others)
        if least is not seen:
            cause.kin.append(Cause(cause.witnesses, cause.signature))
            cause.witnesses = [least]
            self._learn(cause)

    def _is_in_comparing(self, seen: Observation) -> bool:
        """Whether other forms miss the same difference between two types, and none that works sees it."""

        def failure_kind(question: Question) -> str:
            return other.failure_kind if (other := self.prober.ask(question)) else ""

        trials = same_comparison(seen.question) if seen.failure_kind == "misses an error" else []
        if any(failure_kind(differing) == "passes" and failure_kind(equal) == "passes" for differing, equal in trials):
            return False
        return sum(failure_kind(differing) == seen.failure_kind for differing, _ in trials) > 1

    def _learn(self, cause: Cause) -> None:
        """Choose a signature, and test it on other programs, until it stands."""
        tested: set[Signature] = set()
        while True:
            others = [other for other in self.causes if other is not cause]
            taken = taken_by(others, self.evidence)
            cause.signature = SignatureScorer(cause.witnesses, taken, self.evidence, cause.in_type_equality).best(
                STRICT
            )
            if cause.unwritten or cause.signature in tested or len(tested) >= _REVISIONS:
                return
            tested.add(cause.signature)
            self._try(cause.signature, cause.modes, others)

    def _try(self, signature: Signature, modes: Iterable[str], others: list[Cause]) -> None:
        for mode in sorted(modes):
            for rung in islice(self._rungs_with(signature, mode, others), _TRIALS):
                self.prober.ask(rung)

    def _rungs_with(self, signature: Signature, mode: str, others: list[Cause]) -> Iterator[Question]:
        """The rungs that are yet to be asked, and that the other causes do not touch."""
        for rung in rungs_with(signature, mode, self.language):
            if self.prober.allowance.spent:
                return
            if rung not in self.evidence.by_question and self.prober.case(rung) and not touched_by(others, rung):
                yield rung
