"""Finds the catalogued bug that predicts every answer round a cause. A wrong name is worse than none."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.modes import TYPING_MODES
from lampgrade.harness.diagnosis.causes import Cause, related, touched_by, union
from lampgrade.harness.diagnosis.evidence import Observation
from lampgrade.harness.diagnosis.ladder import ladder
from lampgrade.harness.diagnosis.name_traits import SHADOWS
from lampgrade.harness.diagnosis.prediction import Outcome, agrees, predict
from lampgrade.harness.diagnosis.prober import Prober
from lampgrade.harness.diagnosis.same_fault import same_fault
from lampgrade.harness.diagnosis.traits import UNPARSED, forms, main_term, traits
from lampgrade.harness.generator.places import places
from lampgrade.harness.shrinking.shrinker import neighbours, size
from lampgrade.reference.syntax import Var

_COMPARED = 40  # of the failures round a cause, and of the passes
_FRESH = 4  # programs on which a guess is tested
_RUNGS = 40
_RIVAL = 0.9  # the same_fault at which another cause is too near
_NEIGHBOURS = 30  # of one failure, that are searched for such programs
_SUPPORT = 3  # failures that a bug must have predicted


def name(cause: Cause, causes: Sequence[Cause], prober: Prober) -> str:
    """The one bug that stands up to the evidence and to fresh programs, where no other cause is in the way."""
    question = cause.smallest.question
    suspects = [bug for bug in CATALOGUE.values() if question.mode in bug.modes and agrees(bug, cause.smallest)]
    guesses = [
        _Guess(bug, cause, causes, prober)
        for bug in suspects
        if bug.applies_to(question.mode, question.language, prober.semantics)
    ]
    guesses = [guess for guess in guesses if guess.fits() and guess.has_no_rival() and guess.survives_a_test()]
    guesses = [guess for guess in guesses if guess.fits()]  # each one's test is evidence on the others
    return guesses[0].bug.name if len(guesses) == 1 and guesses[0].support >= _SUPPORT else ""


def predicts(name: str, cause: Cause) -> bool:
    bug = CATALOGUE[name]
    return not cause.unwritten and all(
        seen.question.mode in bug.modes and agrees(bug, seen) for seen in cause.witnesses
    )


class _Guess:
    def __init__(self, bug: Bug, cause: Cause, causes: Sequence[Cause], prober: Prober) -> None:
        self.bug, self.cause, self.prober, self.evidence = bug, cause, prober, prober.evidence
        self.own = [each for each in causes if each is cause or predicts(bug.name, each)]
        self.others = [each for each in causes if each not in self.own]
        self.modes = [mode for mode in bug.modes if any(mode in each.modes for each in self.own)]
        self.support = 0

    def fits(self) -> bool:
        """It must give each failure's very answer, and break no program that passed."""
        evidence = self.evidence
        clear = evidence.in_modes(self.modes) & ~union(other.reach(evidence) for other in self.others)
        near = union(each.reach(evidence) for each in self.own)
        witnesses = union(evidence.bits[seen] for each in self.cause.with_kin() for seen in each.witnesses)
        witnesses &= evidence.in_modes(self.modes)
        failures = self._smallest(witnesses) + self._smallest(clear & near & evidence.failures & ~witnesses)
        self.support = 0
        for seen in failures:
            agreed = self._agrees(seen)
            if agreed is False:
                return False
            self.support += bool(agreed)
        return all(self._agrees(seen) is not False for seen in self._smallest(clear & near & evidence.passes))

    def _agrees(self, seen: Observation) -> bool | None:
        """An answer in which the bugs that are already named have a hand speaks neither for it nor against it."""
        named = tuple(CATALOGUE[other.bug] for other in self.others if other.bug)
        agreed = agrees(self.bug, seen)
        return None if agreed is False and named and agrees(self.bug, seen, named) is not False else agreed

    def _smallest(self, chosen: int) -> list[Observation]:
        return sorted(self.evidence.members(chosen), key=lambda seen: size(seen.question))[:_COMPARED]

    def has_no_rival(self) -> bool:
        """Another cause at the same rule may be more of the same fault, which the bug then describes only in part."""
        mode, every = self.cause.smallest.question.mode, self.own + self.others
        for other in self.others:
            if not other.unwritten and related(mode, other.smallest.question.mode):
                same_rule = not other.blamed.isdisjoint([self.bug.rule, *self.cause.blamed])
                theirs, its = other.signature[:1], self.cause.smallest.traits
                alike = any(its.get(trait) or (trait.startswith(SHADOWS) and SHADOWS in its) for trait in theirs)
                near = any(_share_a_form(self.cause.smallest, each.smallest) for each in other.with_kin())
                if same_rule or alike or near or same_fault(self.cause, other, every, self.evidence) >= _RIVAL:
                    return False
        return True

    def survives_a_test(self) -> bool:
        """It must foretell the answers to the rungs on its rule, and to some new programs that it says will fail."""
        first = self.cause.smallest.question
        rungs = (rung for rung in ladder(first.mode, first.language) if self.prober.case(rung))
        near = (rung for rung in rungs if self.bug.rule in traits(rung).values() or self.cause.touches(rung))
        if not all(map(self._foretells, islice(filter(self._is_clear, chain(self._spoilt(), near)), _RUNGS))):
            return False
        fresh = list(islice(filter(self._is_fresh, self._variations()), _FRESH))
        return bool(fresh) and all(map(self._foretells, fresh))

    def _spoilt(self) -> Iterator[Question]:
        """The witness with an unbound name in each place. That tells a missing test from a part never visited."""
        first = self.cause.smallest.question
        if first.mode in ("eval", *TYPING_MODES) and UNPARSED not in traits(first):
            for place in places(first.tree)[1 : _FRESH * 2]:
                question = Question.about(place.filled(Var("unbound")), first.mode, first.language, env=first.env)
                yield from [question] if self.prober.case(question) else []

    def _is_clear(self, question: Question) -> bool:
        return not touched_by(self.others, question)

    def _is_fresh(self, question: Question) -> bool:
        case = None if question in self.evidence.by_question else self.prober.case(question)
        if case is None or predict((self.bug,), case) in (Outcome.PASSES, Outcome.UNKNOWN):
            return False
        return self._is_clear(question)

    def _foretells(self, question: Question) -> bool:
        seen = self.prober.ask(question)
        return seen is not None and (seen.symptom == "unwritten" or self._agrees(seen) is not False)

    def _variations(self) -> Iterator[Question]:
        first = self.cause.smallest.question
        if witness := self.bug.witness_case(first.mode, first.language):
            yield witness.question
        reach = self.cause.accounts_for(self.evidence) & self.evidence.in_modes([first.mode])
        for seen in self._smallest(reach)[:4][::-1]:
            yield from islice(neighbours(seen.question), _NEIGHBOURS)
        yield from (_respelled(first, shift) for shift in range(1, _FRESH))


def _share_a_form(a: Observation, b: Observation) -> bool:
    if a.question.mode != b.question.mode or b.symptom == "endless":
        return False
    if a.question.mode == "unify":
        return not forms(a.question).isdisjoint(forms(b.question))
    one, other = main_term(a.question), main_term(b.question)
    return one is not None and other is not None and one.form == other.form


def _respelled(question: Question, shift: int) -> Question:
    """With other numbers, and other names for those of one letter."""

    def other(word: re.Match[str]) -> str:
        return str(3 * int(word[0]) + shift) if word[0].isdigit() else f"{word[0]}{shift}"

    def respell(text: str) -> str:
        return re.sub(r"(?<![$.\w])(\d+|[a-z])\b", other, text)

    env = tuple((respell(name), respell(text)) for name, text in question.env)
    texts = {field: respell(getattr(question, field)) for field in ("program", "var", "replacement")}
    return Question(question.mode, language=question.language, env=env, **texts)
