"""The method: take the smallest failure that has no cause, shrink it, explain it, set its like aside, and go on."""

from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import islice

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.semantics import type_of
from lampgrade.harness.diagnosis.broken_rule import broken_rule
from lampgrade.harness.diagnosis.causes import LARGE, STOPS, Cause, Pattern, merged, mode_order, same_fault
from lampgrade.harness.diagnosis.naming import name_bugs
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.diagnosis.prober import QUESTIONS, Prober
from lampgrade.harness.diagnosis.probes import joint_probes, small_probes
from lampgrade.harness.diagnosis.properties import explain
from lampgrade.harness.diagnosis.subquestions import subquestions
from lampgrade.harness.diagnosis.traits import PLAIN, forms, traits, tree_of
from lampgrade.harness.shrinking.shrinker import shrink, size
from lampgrade.reference import Language, ProgramError

_HUGE = 600  # nodes, past which a program is not shrunk
_MOST_CAUSES = 24  # in one mode, before they are merged
_SUBQUESTIONS = 8  # of one failure, that are put to a simpler mode


class Investigation:
    """What is wrong in one language. More evidence may be added at any time, and `pursue` called again."""

    def __init__(self, language: Language, prober: Prober) -> None:
        self.language, self.prober, self.evidence = language, prober, prober.evidence
        self.causes: list[Cause] = []
        self._probed: set[str] = set()
        self._dismissed: set[Observation] = set()  # time-outs that did not come again

    def findings(self) -> list[list[Cause]]:
        return merged(self.causes, self.evidence)

    def unexplained(self, mode: str) -> list[Observation]:
        """In the order in which to take them: the smallest first, but those that loop last."""
        waiting = [seen for seen in self.evidence.failures(mode) if not self._taken(seen)]
        return sorted(waiting, key=lambda seen: (seen.symptom is Symptom.ENDLESS, size(seen.question), seen.rejection))

    def pursue(self, modes: Iterable[str], progress: Callable[[], object] = lambda: None) -> None:
        """Find a cause for every failure. `progress` is called whenever some findings may have been confirmed."""
        for mode in sorted(modes, key=mode_order):
            if self.unexplained(mode):
                self.prober.questions = QUESTIONS
                self._probe(mode)
                for loops in (False, True):
                    if not loops or self.unexplained(mode):
                        self.prober.questions = QUESTIONS
                        self._search(mode, loops)
                        self._conclude(mode)
                        progress()

    def _taken(self, seen: Observation) -> bool:
        return seen in self._dismissed or any(cause.takes(seen) for cause in self.causes)

    def _probe(self, mode: str) -> None:
        """Ask each small program that tries something new, unless a known crash or error would get there first."""
        if mode in self._probed:
            return
        self._probed.add(mode)
        worked = Counter((trait, seen.rejection) for seen in self.evidence.passes(mode) for trait in seen.traits)
        cases = filter(None, map(self.prober.case, small_probes(mode, self.language)))
        for case in sorted(cases, key=lambda case: bool(case.expected.error)):
            tries = [(trait, bool(case.expected.error)) for trait in traits(case.question, case.expected)]
            stopped = any(cause.pattern.symptom in STOPS and cause.reaches(case) for cause in self.causes)
            if self.prober.spent or stopped or all(worked[each] > 1 for each in tries):
                continue
            seen = self.prober.ask(case.question)
            if seen and seen.passed:
                worked.update(tries)
            elif seen and seen.symptom in STOPS and not self._taken(seen):
                self._follow(seen)
        for seen in filter(None, map(self.prober.ask, () if self.prober.spent else joint_probes(mode, self.language))):
            if seen.symptom not in (Symptom.PASS, Symptom.ENDLESS) and not self._taken(seen):
                self._follow(seen)

    def _search(self, mode: str, loops: bool) -> None:
        while waiting := [seen for seen in self.unexplained(mode) if loops or seen.symptom is not Symptom.ENDLESS]:
            for seen in waiting:  # the experiments may turn up more
                if not self._taken(seen):
                    self._follow(seen)

    def _follow(self, seen: Observation) -> None:
        """Give a failure a cause, which is a new one unless there is no way left to tell it from the known ones."""
        known = [cause for cause in self.causes if cause.pattern.mode == seen.question.mode]
        hosts = [cause for cause in known if cause.lies_in(seen)] if size(seen.question) > LARGE else []
        if len(known) >= _MOST_CAUSES or self.prober.spent:
            hosts += [cause for cause in known if cause.pattern.could_lead_to(seen)]
        if hosts := hosts or (known if len(known) >= 2 * _MOST_CAUSES else []):
            hosts[0].origins.append(seen)
            return
        # Shrinking is what costs questions, so a failure that breaks a known property is left as it is.
        explained = [cause for cause in self.causes if cause.explanation]
        cause = self._cause(seen, seen) if explained else None
        if cause is None or not self._is_one_of(cause, explained):
            cause = self._cause(self._shrunk(seen), seen)
            if not self._is_one_of(cause, self.causes):
                cause.within = self._cause_in_simpler_mode(cause.witness)
        failures = filter(cause.pattern.could_lead_to, self.evidence.failures(cause.pattern.mode))
        own = [each for each in failures if not any(other.pattern.matches(each) for other in self.causes)]
        cause.pattern = cause.pattern._replace(signature=self.evidence.signature(cause.witness, own))
        self.causes.append(cause)

    def _is_one_of(self, cause: Cause, known: list[Cause]) -> bool:
        return any(same_fault(other, cause, self.evidence) for other in known)

    def _cause(self, witness: Observation, origin: Observation) -> Cause:
        explanation = explain(witness, self.prober) if size(witness.question) <= 2 * LARGE else None
        tested = self.prober.answerer.answer(witness.question, captures=True) is not None
        return Cause(witness, Pattern.of(witness), [origin], explanation, tested=tested)

    def _shrunk(self, seen: Observation) -> Observation:
        """A smaller failure of the same kind, which no known cause accounts for."""
        kind, prober = Pattern.of(seen), self.prober
        allowed = forms(seen.question) | PLAIN  # another form might bring another bug with it
        any_form = seen.question.mode == "parse" or tree_of(seen.question) is None
        captures = prober.answerer.answer(seen.question) is None  # only a case that needs renaming may lead to others
        typed = not seen.rejection and _is_well_typed(seen.question)  # so might an operand of the wrong type
        rivals = [cause for cause in self.causes if cause.pattern.could_lead_to(seen)]

        def still_fails(question: Question) -> bool:
            alike = (any_form or forms(question) <= allowed) and (not typed or _is_well_typed(question))
            case = prober.case(question, captures) if alike else None
            if case is None or any(cause.reaches(case) for cause in rivals):
                return False
            now = prober.ask(question, captures)
            if now is None or now.passed or self._taken(now):
                return False
            same = Pattern.of(now) == kind or now.symptom is seen.symptom is Symptom.LENIENT
            return same or (seen.symptom is Symptom.ENDLESS and now.symptom is not Symptom.UNWRITTEN)

        if size(seen.question) > _HUGE:
            return seen
        least = shrink(seen.question, still_fails, lambda: prober.spent, answerer=prober.answerer, captures=captures)
        return self.evidence.by_question[least]

    def _cause_in_simpler_mode(self, seen: Observation) -> Cause | None:
        """The cause of a question that lies within this one, and that fails when it is asked by itself."""
        simpler = [cause for cause in self.causes if cause.pattern.mode != seen.question.mode]
        captures = self.prober.answerer.answer(seen.question) is None
        for question in islice(subquestions(seen.question), _SUBQUESTIONS) if simpler else ():
            part = self.prober.ask(question, captures)
            if part and not part.passed and (seen.symptom is not Symptom.CRASH or part.symptom is Symptom.CRASH):
                hosts = [cause for cause in simpler if cause.takes(part)] + [c for c in simpler if c.lies_in(part)]
                if hosts:
                    return hosts[0]
        return None

    def _conclude(self, mode: str) -> None:
        """Look for each cause in the catalogue, try each finding's program in a new process, and find its rule."""
        name_bugs([cause for cause in self.causes if cause.pattern.mode == mode], self.prober)
        while shown := [first for first, *_ in self.findings() if not first.confirmed]:
            for cause in shown:
                self._confirm(cause)
        for group in self.findings():
            if group[0].pattern.mode == mode and not group[0].explanation:
                group[0].rule = broken_rule(group, [each for each in self.causes if each not in group], self.prober)

    def _confirm(self, cause: Cause) -> None:
        cause.confirmed = True
        if cause.witness.symptom in (Symptom.UNWRITTEN, Symptom.CRASH):  # a crash is always tried in a new process
            return
        for seen in dict.fromkeys([cause.witness, cause.origins[0]]):
            again = self.prober.afresh(seen.case)
            if again is None or not again.passed:
                if seen is not cause.witness:
                    cause.witness, cause.explanation, cause.bug = seen, None, ""
                return
        if cause.witness.reply.timed_out:
            self.causes.remove(cause)
            self._dismissed.update(seen for seen in self.evidence.failures(cause.pattern.mode) if cause.takes(seen))
        cause.state_dependent = True


def _is_well_typed(question: Question) -> bool:
    with suppress(ProgramError):
        return question.mode == "eval" and type_of(question.tree, question.language) is not None
    return False
