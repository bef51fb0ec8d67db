"""Which bugs and rules some cases miss, and small cases that would close those holes."""

import functools
from collections.abc import Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple

from lampgrade.harness.bugs.bug import Bug
from lampgrade.harness.bugs.catalogue import CATALOGUE
from lampgrade.harness.bugs.faulty import MOST_WORK
from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.cases.syllabus import EVERYTHING, Syllabus
from lampgrade.harness.diagnosis.prediction import Outcome, predict
from lampgrade.harness.explain import rules_used
from lampgrade.harness.loading.suite import Defaults, default_suites, load_suites
from lampgrade.reference import Language

#: For the rules that no witness with an answer needs. Each counts in the languages in which it has an answer.
_PROGRAMS = [
    "1",
    "false",
    "if 1 > 2 then 1 else 2",
    "1 + 1",
    "1 @ Int",
    "lambda x: 'a. x",
    "1 :: Nil[Int]",
    "fix x: Int is 1",
    "()",
    "let r = ref 1 in r := 2; !r",
    "(Lambda 'a. 1) [Int]",
    "match ($1 1 : Int + Int) with $1 x -> x | $2 y -> y end",
    "lambda x: !. (match x with end : Int)",
    "head [1]",
    "tail [1]",
    "1 == 1",
    "True && False",
]
_CONSTRAINTS = [
    "Int == Int",
    "'a -> Int == Int -> Int",
    "List['a] == List[Int]",
    "'a + Int == Int + Int",
    "Ref['a] == Ref[Int]",
]
_LONGEST_WITNESS = 200  # characters


class Gap(NamedTuple):
    """A bug that no case catches, or else a rule that none uses; and a case that does."""

    mode: str
    rule: str
    bug: Bug | None
    witness: Case


class Audit(NamedTuple):
    bugs: int  # that were looked for, counted once for each mode
    rules: int
    holes: list[Gap]
    disputed: list[Case]  # those that the reference fails, which catch nothing


def catches(case: Case, bug: Bug) -> bool:
    question = case.question
    if not bug.applies_to(question.mode, question.language):
        return False
    return predict((bug,), case, MOST_WORK) not in (Outcome.PASSES, Outcome.UNKNOWN)


def audit(cases: Sequence[Case], syllabus: Syllabus = EVERYTHING) -> Audit:
    """Each mode that the cases use is judged alone, for all that the syllabus lets show in any of their languages."""
    verdicts = [predict((), case, MOST_WORK) for case in cases]
    disputed = [case for case, verdict in zip(cases, verdicts, strict=True) if not isinstance(verdict, Outcome)]
    sound = [case for case, verdict in zip(cases, verdicts, strict=True) if verdict is Outcome.PASSES]
    sound.sort(key=_size)
    settings = list(dict.fromkeys((case.question.mode, case.question.language) for case in cases))
    bugs: dict[tuple[str, str], Gap] = {}
    rules: dict[tuple[str, str], Gap] = {}
    for mode, language in settings:
        for bug in CATALOGUE.values():
            if shown := witness(bug, mode, language, syllabus):
                bugs.setdefault((mode, bug.name), Gap(mode, bug.rule, bug, shown))
        for sample in _accepted(mode, language, syllabus):
            for rule in _rules(sample):
                rules.setdefault((mode, rule), Gap(mode, rule, None, replace(sample, name=f"rule {rule}")))
    by_mode = {mode: [case for case in sound if case.question.mode == mode] for mode, _ in settings}
    holes = [hole for hole in (*bugs.values(), *rules.values()) if not _closed(hole, by_mode[hole.mode])]
    return Audit(len(bugs), len(rules), holes, disputed)


def witness(bug: Bug, mode: str, language: Language, syllabus: Syllabus) -> Case | None:
    """A small case that may be asked and that shows the bug. If its own needs too much, a shipped one may do."""
    own = bug.witness_case(mode, language) if bug.applies_to(mode, language, syllabus.semantics) else None
    if own is None or not catches(own, bug):
        return None
    if (fitted := syllabus.fit(own)) and catches(fitted, bug):
        return fitted
    found = next((case for case in _small_shipped(mode, language, syllabus) if catches(case, bug)), None)
    return found and Case(found.question, found.expected, bug.name)


def shipped_cases(language: Language, modes: Sequence[str] = ()) -> list[Case]:
    return load_suites(default_suites(language), Defaults(language), modes=modes)


@functools.lru_cache(maxsize=64)
def _small_shipped(mode: str, language: Language, syllabus: Syllabus) -> list[Case]:
    small = [case for case in shipped_cases(language, [mode]) if _size(case) <= _LONGEST_WITNESS]
    fitted = [each for case in small if (each := syllabus.fit(case)) and each.question.language == language]
    return sorted(fitted, key=_size)


def closing_cases(holes: Sequence[Gap], syllabus: Syllabus = EVERYTHING) -> list[Case]:
    """Enough witnesses to close every hole, each rejection with a twin."""
    chosen: dict[Question, Case] = {}
    for hole in sorted(holes, key=lambda hole: (hole.bug is None, _size(hole.witness))):
        if _closed(hole, [case for case in chosen.values() if case.question.mode == hole.mode]):
            continue
        case = replace(hole.witness, tags=(hole.rule,))
        if case.expected.error:
            twin = _nearest_accepted(case.question, syllabus)
            twin = chosen.setdefault(twin.question, replace(twin, name=f"twin of {case.name}"))
            case = replace(case, twin=twin.name)
        chosen[case.question] = case
    return list(chosen.values())


def _nearest_accepted(question: Question, syllabus: Syllabus) -> Case:
    samples = _accepted(question.mode, question.language, syllabus)
    return max(samples, key=lambda case: SequenceMatcher(a=question.program, b=case.question.program).ratio())


def _closed(hole: Gap, cases: Sequence[Case]) -> bool:
    return any(catches(case, hole.bug) if hole.bug else hole.rule in _rules(case) for case in cases)


@functools.lru_cache(maxsize=20_000)
def _rules(case: Case) -> list[str]:
    return sorted(rules_used(case.question))


def _size(case: Case) -> int:
    return len(str(case.question))


@functools.lru_cache(maxsize=64)
def _accepted(mode: str, language: Language, syllabus: Syllabus) -> list[Case]:
    """Small cases that have an answer, and between them need every rule of a mode and language; smallest first."""
    witnesses = [bug.witness_case(mode, language) for bug in CATALOGUE.values() if bug.applies_to(mode, language)]
    samples = [case for case in witnesses if case]
    for program in {"unify": _CONSTRAINTS, "subst": [], "parse": []}.get(mode, _PROGRAMS):
        question = Question(mode, program, language)
        expected = REFERENCE.answer(question)
        if mode == "unify" and not expected.error:  # in the language's own spelling
            question = Question.to_unify(question.constraints, language)
        samples.append(Case(question, expected))
    return sorted((fitted for case in samples if not case.expected.error and (fitted := syllabus.fit(case))), key=_size)
