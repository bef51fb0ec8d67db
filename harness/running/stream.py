"""The stream protocol: a line of JSON for each case, and a line of JSON in reply."""

import json
from collections.abc import Sequence
from typing import Any

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.running.child import Child, Place, Stopped
from lampgrade.harness.running.long_lived import LongLived, Turn
from lampgrade.harness.running.reply_finder import Oddities, ReplyFinder
from lampgrade.harness.running.session import UNSUPPORTED, Reply
from lampgrade.harness.support.files import uncoloured

_ID_OF_REPEAT = 1_000_000_007  # no number that a program's own debugging would hold


class Stream(LongLived):
    def __init__(self, argv: Sequence[str], place: Place) -> None:
        super().__init__(argv, place)
        self._asked = 0
        self._counted: Child | None = None  # the process that has had `_asked` requests
        self._known: dict[Oddities, bool] = {}

    def turn(self, child: Child, case: Case) -> Turn:
        self._asked = self._asked + 1 if child is self._counted else 1
        self._counted = child
        return _StreamTurn(child, case.question, self._asked, self._known)


class _StreamTurn(Turn):
    def __init__(self, child: Child, question: Question, request_id: int, known: dict[Oddities, bool]) -> None:
        super().__init__(child, _request(question, request_id))
        self.question, self.known = question, known
        self.finder = ReplyFinder(child.out, request_id, known, MODES[question.mode].key)

    def look(self) -> bool:
        return self.finder.look() or (bool(self.finder.doubtful) and not self.child.unread())

    def take(self, seconds: float, startup: float = 0.0) -> Stopped | None:
        stopped = super().take(seconds, startup)
        return stopped if stopped or self.finder.found else self._settle(seconds)

    def _settle(self, seconds: float) -> Stopped | None:
        """An object with a label or odd keys is a reply or is debugging, as shows in whether a plain one follows.

        The request is repeated under another id, since a program that answers that has finished with the first. What is
        learnt holds for later cases, so this is done about once.
        """
        child, finder, self.spent = self.child, self.finder, True
        repeat = ReplyFinder(child.out, _ID_OF_REPEAT, self.known, finder.key)

        def finished() -> bool:
            return finder.look() or repeat.look() or bool(repeat.doubtful)

        stopped = child.exchange(_request(self.question, _ID_OF_REPEAT), seconds, finished, further=True)
        learnt = finished()
        if not learnt and child.unread() and child.process.poll() != 0:
            return stopped or child.failure()
        if learnt:
            self.known.update(dict.fromkeys(finder.doubtful, False))
        if not finder.found:
            oddities, finder.found = finder.doubtful.popitem()
            if learnt:
                self.known[oddities] = True
        return None

    def reply(self) -> Reply:
        assert self.finder.found
        child, (data, span) = self.child, self.finder.found
        output = child.output(span) if child.err or span[1] - span[0] < len(child.out) else ""
        return Reply(*_answer(data, self.question), output)

    def unanswered(self, stopped: Stopped) -> Reply:
        if stopped.verdict == "timeout" and self.child.asleep:
            if self.finder.near_miss:
                problem = "it printed this request's id, but not in one line of JSON with an answer's key"
                stopped = Stopped("unreadable", problem)
            else:
                advice = "while idle; is each reply one line with the id, and flushed?"
                stopped = Stopped("timeout", f"{stopped.detail}, {advice}")
        return super().unanswered(stopped)


def _request(question: Question, request_id: int) -> bytes:
    return b'{"id": %d%b' % (request_id, question.request)


def _answer(reply: dict[str, Any] | Stopped, question: Question) -> tuple[Answer | Stopped, str]:
    if isinstance(reply, Stopped):
        return reply, ""
    key = MODES[question.mode].key
    given, error = reply.get(key), reply.get("error")
    if not error and given is not None:
        if isinstance(given, bool) and question.language.dialect == "nano":
            given = str(given)
        return Answer(uncoloured(given) if isinstance(given, str) else json.dumps(given)), ""
    kind = uncoloured(str(error)).lower().strip().removesuffix(" error")
    if given in (None, "") and kind in ("syntax", "runtime", "type"):
        return Answer(error=kind), str(reply.get("message") or "")[:1000]
    if kind == "unsupported":
        return UNSUPPORTED, ""
    problem = f'a reply in mode {question.mode} needs either "{key}", or "error": "syntax", "runtime" or "type"'
    return Stopped("unreadable", f"{problem}; this one was {json.dumps(reply)[:300]}"), ""
