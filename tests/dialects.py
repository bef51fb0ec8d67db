"""Implementations whose constructs, semantics and bugs are known."""

from dataclasses import replace

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.bugs.bug import oracle_with
from lampgrade.harness.calibration.calibrator import Calibrator
from lampgrade.harness.cases.case import Answer
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.cases.semantics import under
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.session import UNSUPPORTED, Reply, Session
from lampgrade.reference import Exhausted, Stuck, evaluate
from lampgrade.reference.equivalence import is_data


class Dialect(Session):
    """Has these semantics whatever it is asked, times out on a loop, and does not support what `without` names."""

    def __init__(self, without=(), bugs=(), **semantics):
        self.without, self.semantics, self.timeouts = Syllabus(frozenset(without)), semantics, 0
        self.oracle = oracle_with([CATALOGUE[name] for name in bugs], 20_000) if bugs else REFERENCE

    def ask(self, case, seconds):
        if not self.without.admits(case.question):
            return Reply(UNSUPPORTED)
        language = under(case.question.language.plain, tuple(self.semantics.items()))
        try:
            return Reply(self.answer(case.question.under(language)))
        except Exhausted:
            self.timeouts += 1
            return Reply(Stopped("timeout", "it did not answer"))

    def answer(self, question):
        if question.mode == "eval":
            if "eval" in self.semantics and self.oracle.answer(replace(question, mode="infer")).error:
                return Answer(error="type")
            try:
                if not is_data(evaluate(question.tree, question.language, 600)) and "results" in self.semantics:
                    return Answer("#<closure>")
            except Stuck:
                pass
        return self.oracle.answer(question)


def calibrate(session, language, modes, spelling=None, count=0, seed=0, timeout=5):
    calibrator = Calibrator(session, language, spelling, timeout)
    calibrator.find_keys(modes)
    return calibrator.find_bugs(count, seed)


def values(found):
    return dict(found.syllabus.semantics)
