"""The one-shot protocol: a process a case, with its answer at the end of what it prints."""

import re
from collections.abc import Mapping, Sequence

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.running.child import Child, Place, Stopped
from lampgrade.harness.running.final_answer import final_answer
from lampgrade.harness.running.session import Reply, Session
from lampgrade.harness.support.files import printed

ERROR_PATTERNS = {kind: f"(?im)^{kind} error" for kind in ("syntax", "runtime", "type")}


class OneShot(Session):
    """`answer` is the pattern of an implementation file, if it has one; `errors` has one for each kind."""

    def __init__(self, argv: Sequence[str], place: Place, answer: str, errors: Mapping[str, str]) -> None:
        self.argv, self.place = argv, place
        self.answer = re.compile(answer) if answer else None
        self.errors = {kind: re.compile(pattern) for kind, pattern in errors.items()}

    def ask(self, case: Case, seconds: float) -> Reply:
        child = Child(self.argv, self.place, program=case.question.program)
        try:
            stopped = child.exchange(b'{"id": 1' + case.question.request, seconds)
            return Reply(stopped or self._read(child, case), "", child.output(), child.charged)
        finally:
            child.end()

    def _read(self, child: Child, case: Case) -> Answer | Stopped:
        out = printed(child.out)
        errors = self._errors(f"{out}\n{printed(child.err)}")
        matches = list(self.answer.finditer(out)) if self.answer else []
        if matches:  # a later phase may fail after the answer is out
            errors = [kind for kind in errors if kind in ("syntax", MODES[case.question.mode].error)]
        if errors:
            return Answer(error=errors[0])
        if matches:
            return Answer(matches[-1][min(1, matches[-1].re.groups)] or "")
        if child.process.poll() or not out.strip():
            return child.failure()
        if self.answer:
            return Stopped("unreadable", "nothing that it printed matches the pattern for an answer")
        return Answer(final_answer(out, case))

    def _errors(self, text: str) -> list[str]:
        """The kinds of error that were printed, first one first."""
        found = [(match.start(), kind) for kind, pattern in self.errors.items() if (match := pattern.search(text))]
        return [kind for _, kind in sorted(found)]
