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
from lampgrade.harness.diagnosis.prediction import Outcome, predict
from lampgrade.harness.diagnosis.shared_rule import traits
from lampgrade.reference import Language

#: For the rules that no witness with an answer needs. Each counts in the languages in which it has an answer.
_PROGRAMS = [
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


class Hole(NamedTuple):
    """A bug that no case catches, or else a rule that none uses; and a case that does."""

    mode: str
    rule: str
    bug: Bug | None
    witness: Case


class Audit(NamedTuple):
    bugs: int  # that were looked for, counted once for each mode
    rules: int
    holes: list[Hole]
    disputed: list[Case]  # those that the reference fails, which catch nothing


def catches(case: Case, bug: Bug) -> bool:
    question = case.question
    if not bug.applies_to(question.mode, question.language):
        return False
    return predict((bug,), case, MOST_WORK) not in (Outcome.PASSES, Outcome.UNKNOWN)


def audit(cases: Sequence[Case]) -> Audit:
    """Each mode that the cases use is judged alone, for all that applies to it in any of their languages."""
    verdicts = [predict((), case, MOST_WORK) for case in cases]
    disputed = [case for case, verdict in zip(cases, verdicts, strict=True) if not isinstance(verdict, Outcome)]
    sound = [case for case, verdict in zip(cases, verdicts, strict=True) if verdict is Outcome.PASSES]
    sound.sort(key=_size)
    settings = list(dict.fromkeys((case.question.mode, case.question.language) for case in cases))
    bugs: dict[tuple[str, str], Hole] = {}
    rules: dict[tuple[str, str], Hole] = {}
    for mode, language in settings:
        for bug in CATALOGUE.values():
            witness = bug.applies_to(mode, language) and bug.witness_case(mode, language)
            if witness and catches(witness, bug):
                bugs.setdefault((mode, bug.name), Hole(mode, bug.rule, bug, witness))
        for sample in _accepted(mode, language):
            for rule in _rules(sample):
                rules.setdefault((mode, rule), Hole(mode, rule, None, replace(sample, name=f"rule {rule}")))
    by_mode = {mode: [case for case in sound if case.question.mode == mode] for mode, _ in settings}
    holes = [hole for hole in (*bugs.values(), *rules.values()) if not _closed(hole, by_mode[hole.mode])]
    return Audit(len(bugs), len(rules), holes, disputed)


def closing_cases(holes: Sequence[Hole]) -> list[Case]:
    """Enough witnesses to close every hole, each rejection with a twin."""
    chosen: dict[Question, Case] = {}
    for hole in sorted(holes, key=lambda hole: (hole.bug is None, _size(hole.witness))):
        if _closed(hole, [case for case in chosen.values() if case.question.mode == hole.mode]):
            continue
        case = replace(hole.witness, tags=(hole.rule,))
        if case.expected.error:
            twin = _nearest_accepted(case.question)
            twin = chosen.setdefault(twin.question, replace(twin, name=f"twin of {case.name}"))
            case = replace(case, twin=twin.name)
        chosen[case.question] = case
    return list(chosen.values())


def _nearest_accepted(question: Question) -> Case:
    samples = _accepted(question.mode, question.language)
    return max(samples, key=lambda case: SequenceMatcher(a=question.program, b=case.question.program).ratio())


def _closed(hole: Hole, cases: Sequence[Case]) -> bool:
    return any(catches(case, hole.bug) if hole.bug else hole.rule in _rules(case) for case in cases)


def _rules(case: Case) -> list[str]:
    return sorted(trait.rule for trait in traits(case) if not trait.rejects)


def _size(case: Case) -> int:
    return len(str(case.question))


@functools.lru_cache(maxsize=64)
def _accepted(mode: str, language: Language) -> list[Case]:
    """Small cases that have an answer, and between them need every rule of a mode and language; smallest first."""
    witnesses = [bug.witness_case(mode, language) for bug in CATALOGUE.values() if bug.applies_to(mode, language)]
    samples = [case for case in witnesses if case]
    for program in {"unify": _CONSTRAINTS, "subst": [], "parse": []}.get(mode, _PROGRAMS):
        question = Question(mode, program, language)
        expected = REFERENCE.answer(question)
        if mode == "unify" and not expected.error:  # in the language's own spelling
            question = Question.to_unify(question.constraints, language)
        samples.append(Case(question, expected))
    return sorted((case for case in samples if not case.expected.error), key=_size)
