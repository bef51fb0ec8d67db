"""Sets up the investigations of a run on suites: their first evidence, what they may ask, and how much."""

import functools
from collections import defaultdict
from collections.abc import Sequence
from statistics import median

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.diagnosis.evidence import Observation
from lampgrade.harness.diagnosis.investigation import Investigation
from lampgrade.harness.diagnosis.prediction import predict
from lampgrade.harness.diagnosis.prober import Allowance, Prober, patience
from lampgrade.harness.diagnosis.traits import REJECTS, traits
from lampgrade.harness.running.session import Reply, Session
from lampgrade.reference import Language

_QUESTIONS_A_CASE = 2
_TIMES_THE_RUN = 4  # the time that it may be charged, if that is more than the usual allowance
_MOST_PASSES, _MOST_FAILURES = 1_000, 2_000  # in one mode, the shortest first


class Assigned:
    """A new question must fit the syllabus of some case in its mode, and use only what such cases use."""

    def __init__(self) -> None:
        self.syllabi: dict[str, list[Syllabus]] = defaultdict(list)
        self.parts: dict[str, set[str]] = defaultdict(lambda: {"has num"})
        self._known: dict[Question, bool] = {}

    def widen(self, question: Question, syllabus: Syllabus) -> None:
        if syllabus not in self.syllabi[question.mode]:
            self.syllabi[question.mode].append(syllabus)
        self.parts[question.mode].update(_parts(question))
        self._known.clear()

    def __call__(self, question: Question) -> bool:
        if question not in self._known:
            used = self.parts[question.mode].issuperset(_parts(question))
            self._known[question] = used and any(each.admits(question) for each in self.syllabi[question.mode])
        return self._known[question]


@functools.lru_cache(maxsize=30_000)
def _parts(question: Question) -> list[str]:
    return [trait for trait in traits(question) if trait.startswith("has ") or trait == REJECTS]


class Diagnosis:
    """An investigation for each language that the cases are in."""

    def __init__(self) -> None:
        self.investigations: dict[Language, Investigation] = {}
        self._assigned: dict[Language, Assigned] = defaultdict(Assigned)

    def examine(
        self, cases: Sequence[Case], replies: Sequence[Reply], session: Session, syllabi: Sequence[Syllabus]
    ) -> None:
        runs: dict[Language, dict[str, list[tuple[Observation, Syllabus]]]] = defaultdict(lambda: defaultdict(list))
        for case, reply, syllabus in zip(cases, replies, syllabi, strict=True):
            if seen := Observation.of(case, reply):
                runs[case.question.language][case.question.mode].append((seen, syllabus))
        for language, modes in runs.items():
            failing = [pair for run in modes.values() if any(seen.symptom for seen, _ in run) for pair in _kept(run)]
            if failing:
                self._investigate(language, failing, session)

    def _investigate(self, language: Language, run: list[tuple[Observation, Syllabus]], session: Session) -> None:
        assigned = self._assigned[language]
        if language not in self.investigations:
            self.investigations[language] = Investigation(language, Prober(assigned))
        investigation = self.investigations[language]
        prober = investigation.prober
        for seen, syllabus in run:
            assigned.widen(seen.question, syllabus)
            # A case that the reference disputes says nothing of our rules.
            if not seen.symptom or seen.symptom == "unwritten" or not isinstance(predict((), seen.case), Answer):
                prober.evidence.add(seen)
        charged = [seen.reply.charged for seen, _ in run if seen.symptom != "endless"] or [0.0]
        prober.session, prober.semantics = session, tuple(sorted({pair for _, each in run for pair in each.semantics}))
        prober.timeout = median(seen.case.timeout for seen, _ in run)
        prober.patience = patience(prober.timeout, median(charged))
        prober.allowance = usual = Allowance()
        usual.questions = max(usual.questions, _QUESTIONS_A_CASE * len(run))
        usual.crashes += sum(seen.symptom == "crash" for seen, _ in run) // 2
        usual.seconds = max(usual.seconds, _TIMES_THE_RUN * sum(charged))
        investigation.pursue()
        investigation.conclude()


def _kept(run: list[tuple[Observation, Syllabus]]) -> list[tuple[Observation, Syllabus]]:
    ordered = sorted(run, key=lambda pair: len(pair[0].question.program))
    passes = [pair for pair in ordered if not pair[0].symptom]
    return passes[:_MOST_PASSES] + [pair for pair in ordered if pair[0].symptom][:_MOST_FAILURES]
