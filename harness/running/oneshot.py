"""The one-shot protocol: a process a case, with its answer at the end of what it prints."""

from collections.abc import Sequence

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.running.child import Child, Place, Stopped
from lampgrade.harness.running.printout import Printout
from lampgrade.harness.running.session import Reply, Session


class OneShot(Session):
    def __init__(self, argv: Sequence[str], place: Place, printout: Printout) -> None:
        self.argv, self.place, self.printout = argv, place, printout

    def ask(self, case: Case, seconds: float) -> Reply:
        phrasebook = self.printout.phrasebook
        sent = phrasebook.text(case.question) if phrasebook else ""
        child = Child(self.argv, self.place, program=sent or case.question.program)
        try:
            stopped = child.exchange(b'{"id": 1' + case.question.request, seconds)
            answer = stopped or self._read(child, case)
            return Reply(answer, "", child.output(), child.charged, sent, alone=isinstance(answer, Stopped))
        finally:
            child.end()

    def _read(self, child: Child, case: Case) -> Answer | Stopped:
        out = self.printout.text(child.out)
        if (found := self.printout.marked(case, out, f"{out}\n{self.printout.text(child.err)}")) is not None:
            return found
        if child.process.poll() or not out.strip():
            return child.failure()
        unmatched = Stopped("unreadable", "nothing that it printed matches the pattern for an answer")
        return self.printout.last_lines(case, out) or unmatched
