"""The Python example with some of its text changed, as a real process, and its diagnosis."""

import functools
import shlex
import shutil
import sys
from contextlib import closing

from commands import ROOT

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.diagnosis.findings import Diagnoser
from lampgrade.harness.loading.suite import load_suites
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.runner import credit_twins, run_case
from lampgrade.harness.running.session import Session
from lampgrade.reports.record import GroupResult

_SUITES = {
    "check": "arithmetic booleans functions shadowing recursion lists pairs checking",
    "eval": "arithmetic booleans functions shadowing recursion lists pairs",
    "infer": "arithmetic booleans functions lists polymorphism",
    "unify": "unification",
    "subst": "substitution",
    "free-vars": "free-vars",
}


@functools.cache
def _suite(name):
    return load_suites([f"builtin:{name}"])


def shipped(*modes):
    cases = [(mode, case) for mode in modes for name in _SUITES[mode].split() for case in _suite(name)]
    return [case for mode, case in cases if case.question.mode == mode]


def made(mode, *programs, **others):
    questions = [Question(mode, text, **others) for text in programs]
    return [Case(question, REFERENCE.answer(question), question.program) for question in questions]


def edited(folder, *edits):
    """Each edit is a module, its old text and the new."""
    shutil.copytree(ROOT / "examples/python", folder, dirs_exist_ok=True)
    for module, old, new in edits:
        file = folder / f"{module}.py"
        assert old in file.read_text(), old
        file.write_text(file.read_text().replace(old, new))
    return load_implementation(shlex.join([sys.executable, str(folder / "main.py")])).open()


class Watched(Session):
    """Notes each question, and each new process."""

    def __init__(self, session):
        self.session, self.asked = session, []

    def ask(self, case, seconds):
        self.asked.append(case.question)
        return self.session.ask(case, seconds)

    def close(self):
        self.asked.append(None)
        self.session.close()


def diagnosed(session, cases, syllabus=None, diagnoser=None):
    """As one group, in which each case is worth a point."""
    with closing(session):
        results, replies = zip(*[run_case(session, case) for case in cases], strict=True)
        credit_twins(cases, results)
        group = GroupResult("", sum(result.earned for result in results), len(cases))
        syllabi = [syllabus] * len(cases) if syllabus else ()
        return (diagnoser or Diagnoser()).diagnose(cases, results, replies, session, syllabi, [group])
