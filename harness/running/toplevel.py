"""The toplevel protocol: one process that takes plain text, and prints a marker at the end of each case."""

import random
import re
import string
from collections.abc import Sequence
from typing import NamedTuple

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.notation.phrasebook import fill
from lampgrade.harness.notation.template import Pieces
from lampgrade.harness.running.child import Child, Place, Stopped, ends_of
from lampgrade.harness.running.long_lived import LongLived, Turn
from lampgrade.harness.running.printout import Printout
from lampgrade.harness.running.session import UNSUPPORTED, Reply

_RANDOM = random.SystemRandom()  # a program that could foresee a marker could print it
_NO_MARKER = (
    "the toplevel is waiting for input and never printed the marker. Check that `marker` prints its word and flushes, "
    "and that the text before it is a whole phrase"
)


class Dialogue(NamedTuple):
    start: str
    marker: Pieces


class Toplevel(LongLived):
    merged = True

    def __init__(self, argv: Sequence[str], place: Place, dialogue: Dialogue, printout: Printout) -> None:
        super().__init__(argv, place)
        self.dialogue, self.printout = dialogue, printout
        self.leftover = b""  # what came after the last marker, and so belongs to the next case
        self.last_word = b""
        self.at_start = b""  # what `start` printed, for as long as no case has had an answer

    def greeting(self, child: Child) -> Turn:
        self.leftover = self.last_word = b""
        return _Phrase(self, child, self.dialogue.start, None)

    def turn(self, child: Child, case: Case) -> Turn:
        assert self.printout.phrasebook is not None
        return _Phrase(self, child, self.printout.phrasebook.text(case.question), case)


class _Phrase(Turn):
    """`start`, or a case, and then the marker."""

    def __init__(self, toplevel: Toplevel, child: Child, text: str, case: Case | None) -> None:
        word = "end" + "".join(_RANDOM.choices(string.ascii_lowercase, k=12))  # a name in any language
        self.marker = _line(fill(toplevel.dialogue.marker, {"marker": word}))
        super().__init__(child, _line(text) + self.marker)
        self.toplevel, self.case, self.word = toplevel, case, word.encode()
        self.sent = text.strip() if case else ""
        self.end, self._searched = -1, 0

    def take(self, seconds: float, startup: float = 0.0) -> Stopped | None:
        """Some toplevels drop their pending input after an error, so one that falls idle gets the marker again."""
        child = self.child
        stopped = child.exchange(self.request, seconds, lambda: self.look() or (child.asleep and not child.unread()))
        if not stopped and not self.look() and child.process.poll() is None:
            stopped = child.exchange(self.marker, seconds - child.charged, self.look, further=True)
            if stopped and stopped.verdict == "timeout":
                stopped = Stopped("timeout", f"no answer in {seconds:.3g} s")
        if not stopped and not self.look() and self._ended_with_an_error():
            self.end, self.spent = len(child.out), True
        return stopped or (None if self.look() else child.failure())

    def _ended_with_an_error(self) -> bool:
        """Some toplevels exit at a type error, and that is as good an answer as a one-shot's."""
        out = self.toplevel.printout.text(self._output(len(self.child.out)))
        found = self.case and self.toplevel.printout.marked(self.case, out, out)
        return found == UNSUPPORTED or (isinstance(found, Answer) and bool(found.error))

    def look(self) -> bool:
        if self.end < 0:
            self.end = self.child.out.find(self.word, max(0, self._searched - len(self.word)))
            self._searched = len(self.child.out)
        return self.end >= 0

    def reply(self) -> Reply:
        toplevel, data = self.toplevel, self._output(self.end)
        toplevel.leftover, toplevel.last_word = bytes(self.child.out[self.end + len(self.word) :]), self.word
        if self.case is None:
            toplevel.at_start = data
            return Reply(Answer())
        answer = self._read(self.case, toplevel.printout.text(data))
        if isinstance(answer, Stopped) and answer.verdict == "crash":
            data = toplevel.at_start + data  # such as the error of a file that did not load
        else:
            toplevel.at_start = b""
        return Reply(answer, "", ends_of(data).strip("\n"), sent=self.sent)

    def unanswered(self, stopped: Stopped) -> Reply:
        if stopped.verdict == "timeout" and self.child.asleep:
            stopped = Stopped("timeout", f"{stopped.detail}: {_NO_MARKER}")
        return Reply(stopped, "", ends_of(self._output(len(self.child.out))).strip("\n"), sent=self.sent)

    def _output(self, end: int) -> bytes:
        """A toplevel that echoes its input prints each word twice."""
        data = self.toplevel.leftover + self.child.out[:end]
        return data.replace(self.toplevel.last_word, b"") if self.toplevel.last_word else data

    def _read(self, case: Case, out: str) -> Answer | Stopped:
        printout = self.toplevel.printout
        found = printout.marked(case, out, out) or (printout.last_lines(case, out) if out.strip() else None)
        if found is not None:
            return found
        last = " ".join(re.split(r"\n(?=\S)", out[-2_000:].strip())[-1].split())  # with the lines that it wraps onto
        return Stopped("crash", "it printed neither an answer nor an error" + (f", but: {last[:200]}" if last else ""))


def _line(text: str) -> bytes:
    return (text and text.removesuffix("\n") + "\n").encode(errors="replace")
