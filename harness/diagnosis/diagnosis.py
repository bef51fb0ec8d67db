"""Sets up the investigations of a run on suites: their first evidence, and what they may ask."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from statistics import median

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.judge import judge
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.diagnosis.investigation import Investigation
from lampgrade.harness.diagnosis.observation import Observation, Symptom
from lampgrade.harness.diagnosis.prober import SECONDS, Prober
from lampgrade.harness.diagnosis.traits import forms
from lampgrade.harness.generator.answerer import Answerer
from lampgrade.harness.running.session import Reply, Session
from lampgrade.reference import Language

_MOST_PASSES, _MOST_FAILURES = 1_000, 2_000  # in one mode, the shortest first

_Run = list[tuple[Observation, Syllabus]]


class Assigned:
    """A new question must fit the syllabus of some case in its mode, and use only the forms that such cases use."""

    def __init__(self, answerer: Answerer) -> None:
        self.answerer = answerer
        self.syllabi: dict[str, list[Syllabus]] = defaultdict(list)
        self.forms: dict[str, set[str]] = defaultdict(lambda: {"num"})
        self.rejecting: set[str] = set()  # the modes in which some case's answer is an error
        self._known: dict[Question, bool] = {}

    def widen(self, case: Case, syllabus: Syllabus) -> None:
        mode = case.question.mode
        if syllabus not in self.syllabi[mode]:
            self.syllabi[mode].append(syllabus)
        self.forms[mode] |= forms(case.question)
        if case.expected.error:
            self.rejecting.add(mode)
        self._known.clear()

    def __call__(self, question: Question) -> bool:
        if question not in self._known:
            mode, answer = question.mode, self.answerer.answer(question, captures=True)
            used = forms(question) <= self.forms[mode] and (mode in self.rejecting or not (answer and answer.error))
            self._known[question] = used and any(each.admits(question) for each in self.syllabi[mode])
        return self._known[question]


class Diagnosis:
    """An investigation for each language that the cases are in."""

    def __init__(self, answerer: Answerer) -> None:
        self.answerer = answerer
        self.investigations: dict[Language, Investigation] = {}
        self._assigned: dict[Language, Assigned] = {}

    def examine(
        self,
        cases: Sequence[Case],
        replies: Sequence[Reply],
        session: Session,
        syllabi: Sequence[Syllabus],
        progress: Callable[[], object],
    ) -> None:
        runs: dict[Language, dict[str, _Run]] = defaultdict(lambda: defaultdict(list))
        for case, reply, syllabus in zip(cases, replies, syllabi, strict=True):
            if seen := Observation.of(case, reply):
                runs[case.question.language][case.question.mode].append((seen, syllabus))
        for language, modes in runs.items():
            failing = {mode: _kept(run) for mode, run in modes.items() if not all(seen.passed for seen, _ in run)}
            if failing:
                run = [pair for pairs in failing.values() for pair in pairs]
                self._prepared(language, run, session).pursue(failing, progress)

    def _prepared(self, language: Language, run: _Run, session: Session) -> Investigation:
        if language not in self.investigations:
            self._assigned[language] = Assigned(self.answerer)
            self.investigations[language] = Investigation(language, Prober(self._assigned[language], self.answerer))
        prober = self.investigations[language].prober
        for seen, syllabus in run:
            self._assigned[language].widen(seen.case, syllabus)
            if not self._is_disputed(seen):
                prober.evidence.add(seen)
        prober.session, prober.seconds = session, SECONDS
        prober.semantics = tuple(sorted({pair for _, each in run for pair in each.semantics}))
        prober.timeout = median(seen.case.timeout for seen, _ in run)
        prober.usual = median([seen.reply.charged for seen, _ in run if seen.symptom is not Symptom.ENDLESS] or [0.0])
        return self.investigations[language]

    def _is_disputed(self, seen: Observation) -> bool:
        """A slip in a suite is not the implementation's fault."""
        answer = None if seen.passed else self.answerer.answer(seen.question)
        return answer is not None and judge(seen.case, answer)[0] != "pass"


def _kept(run: _Run) -> _Run:
    ordered = sorted(run, key=lambda pair: len(pair[0].question.program))
    passes = [pair for pair in ordered if pair[0].passed]
    return passes[:_MOST_PASSES] + [pair for pair in ordered if not pair[0].passed][:_MOST_FAILURES]
