"""The toplevel protocol: one process that takes plain text, and prints a marker at the end of each case."""

import os
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lampgrade.harness.cases.case import Answer, Case
from lampgrade.harness.notation.phrasebook import fill
from lampgrade.harness.notation.template import Pieces
from lampgrade.harness.running.child import Child, Place, Stopped, ends_of
from lampgrade.harness.running.long_lived import LongLived, Turn
from lampgrade.harness.running.printout import Printout
from lampgrade.harness.running.session import UNSUPPORTED, Reply
from lampgrade.harness.running.transcript import first_error, without_markers
from lampgrade.reports.text import brief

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
        self.leftover = b""  # what came after the last marker's word
        self.last_word = b""
        self.between = b""  # what is printed from one word to the next, when no case comes between them
        self.at_start = b""  # what `start` printed, for as long as no case has had an answer
        self.load_error = ""

    def greetings(self, child: Child) -> Iterator[Turn]:
        """`start`; and then the marker alone, to learn what it prints."""
        self.leftover = self.last_word = self.between = b""
        start = _Phrase(self, child, self.dialogue.start, None)
        yield start
        alone = _Phrase(self, child, "", None)
        yield alone
        self.between = alone.printed
        self.at_start = without_markers(start.printed, self.between)
        self.load_error = first_error(self.printout.text(self.at_start))

    def turn(self, child: Child, case: Case) -> Turn:
        assert self.printout.phrasebook is not None
        return _Phrase(self, child, self.printout.phrasebook.text(case.question), case)


class _Phrase(Turn):
    """`start`, a case or nothing, and then the marker."""

    def __init__(self, toplevel: Toplevel, child: Child, text: str, case: Case | None) -> None:
        # A name in any language. A program that could foresee it could print it.
        word = "end" + "".join(chr(ord("a") + byte % 26) for byte in os.urandom(12))
        self.marker = _line(fill(toplevel.dialogue.marker, {"marker": word}))
        super().__init__(child, _line(text) + self.marker)
        self.toplevel, self.case, self.word = toplevel, case, word.encode()
        self.sent = text.strip() if case else ""
        self.end, self._searched = -1, 0
        self.printed = b""  # from the last word to this one, once the reply has been read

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
        if self.child.unread() >= len(self.request):  # so the error is an earlier case's
            return False
        out = self.toplevel.printout.text(self._own(self._since_last_word(len(self.child.out))))
        found = self.case and self.toplevel.printout.marked(self.case, out, out)
        return found == UNSUPPORTED or (isinstance(found, Answer) and bool(found.error))

    def look(self) -> bool:
        if self.end < 0:
            self.end = self.child.out.find(self.word, max(0, self._searched - len(self.word)))
            self._searched = len(self.child.out)
        return self.end >= 0

    def reply(self) -> Reply:
        toplevel, self.printed = self.toplevel, self._since_last_word(self.end)
        toplevel.leftover, toplevel.last_word = bytes(self.child.out[self.end + len(self.word) :]), self.word
        if self.case is None:
            return Reply(Answer())
        data = self._own(self.printed)
        answer = self._read(self.case, toplevel.printout.text(data))
        if isinstance(answer, Stopped) and answer.verdict == "crash":
            data = toplevel.at_start + data  # which may hold an error in words that we do not know
        else:
            toplevel.at_start = b""
        return self._reply(answer, data)

    def unanswered(self, stopped: Stopped) -> Reply:
        if stopped.verdict == "timeout" and self.child.asleep:
            stopped = Stopped("timeout", f"{stopped.detail}: {_NO_MARKER}")
        return self._reply(stopped, self._own(self._since_last_word(len(self.child.out))))

    def _reply(self, answer: Answer | Stopped, output: bytes) -> Reply:
        error = self.toplevel.load_error if self.case else first_error(self.toplevel.printout.text(output))
        if error and isinstance(answer, Stopped) and answer.verdict == "crash":
            message = brief(re.split(r'\n\s*File "', error)[0], 300)
            answer = Stopped("crash", f"as it loaded, it printed: {message}; and then {answer.detail}")
        return Reply(answer, "", ends_of(output).strip("\n"), sent=self.sent, load_error=error)

    def _since_last_word(self, end: int) -> bytes:
        """A word comes more than once if the toplevel echoes its input, or was sent the marker again."""
        data = self.toplevel.leftover + self.child.out[:end]
        return data.rpartition(self.toplevel.last_word)[2] if self.toplevel.last_word else data

    def _own(self, data: bytes) -> bytes:
        return without_markers(data, self.toplevel.between)

    def _read(self, case: Case, out: str) -> Answer | Stopped:
        printout = self.toplevel.printout
        found = printout.marked(case, out, out) or (printout.last_lines(case, out) if out.strip() else None)
        if found is not None:
            return found
        # A pattern may find its bearings by a prompt or by the marker's line, as long as it matches neither alone.
        whole, markers = printout.text(self.printed), printout.text(self.toplevel.between)
        if (
            out.strip()
            and not printout.marked(case, markers, markers)
            and (found := printout.marked(case, whole, whole))
        ):
            return found
        last = " ".join(re.split(r"\n(?=\S)", out[-2_000:].strip())[-1].split())  # with the lines that it wraps onto
        return Stopped("crash", "it printed neither an answer nor an error" + (f", but: {last[:200]}" if last else ""))


def _line(text: str) -> bytes:
    return (text and text.removesuffix("\n") + "\n").encode(errors="replace")
