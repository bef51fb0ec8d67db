"""The stream protocol: one process for many cases, and a reply picked out of whatever else it prints."""

import json
import re
from collections.abc import Sequence
from typing import Any

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.tree_json import read_json
from lampgrade.harness.running.child import Child, Place, Stopped
from lampgrade.harness.running.session import UNSUPPORTED, Reply, Session
from lampgrade.harness.support.files import uncoloured
from lampgrade.reference import Exhausted

_ID = re.compile(rb'"id"\s{0,9}:\s{0,9}"?(\d{1,18})(?:\.0)?[\s",}]')
_OBJECT = re.compile(rb'\{\s*"(?!kind")')  # not a node of a tree
_REPLY_KEYS = {"error", *(mode.key for mode in MODES.values())}
_TRIES = 64  # at reading a reply, for each place where its id stands
_FALSE_STARTS = 3


class Stream(Session):
    def __init__(self, argv: Sequence[str], place: Place) -> None:
        self.argv, self.place = argv, place
        self.child: Child | None = None
        self.asked = 0
        self.false_starts: list[Reply] = []

    def ask(self, case: Case, seconds: float) -> Reply:
        if len(self.false_starts) >= _FALSE_STARTS:  # it fails before it has read a request, so on every one
            return self.false_starts[-1]._replace(charged=0.0)
        fresh = self.child is None
        child = self.child = self.child or Child(self.argv, self.place)
        self.asked += 1
        finder = ReplyFinder(child.out, self.asked)
        request = b'{"id": %d%b' % (self.asked, case.question.request)
        stopped = child.exchange(request, seconds, finder.look, self.place.limits.startup if fresh else 0.0)
        if finder.found is not None:
            self.false_starts.clear()
            output = child.output(finder.span) if child.err or finder.span[1] - finder.span[0] < len(child.out) else ""
            return Reply(*_answer(finder.found, case.question), output, child.charged)
        reply = Reply(_no_reply(stopped or child.failure(), child, finder), "", child.output(), child.charged)
        unread = child.unread()
        self._end(0.0)
        if unread and not fresh:  # it broke down after the last case, and this one is not to blame
            return self.ask(case, seconds)
        # A request too long for the pipe may have been read in part.
        self.false_starts = [*self.false_starts, reply] if unread and len(request) < 4096 else []
        return reply

    def close(self) -> None:
        self._end(0.0 if self.place.sandbox.protections else 1.0)  # a trusted program may have coverage to write

    def _end(self, grace: float) -> None:
        child, self.child = self.child, None
        if child:
            child.end(grace)


class ReplyFinder:
    """Looks through output, as it grows, for a JSON object with the request's id and an answer or an error."""

    def __init__(self, out: bytearray, request_id: int) -> None:
        self.out, self.id = out, request_id
        self.found: dict[str, Any] | Stopped | None = None
        self.span = (0, 0)
        self.near_miss = False
        self._searched = 0
        self._places: list[int] = []  # where the id stands, on lines that have not been ruled out
        self._tries_left = 200 * _TRIES

    def look(self) -> bool:
        out = self.out
        if len(out) == self._searched:
            return False
        for match in _ID.finditer(out, max(0, self._searched - 50)):
            if match.end() > self._searched and int(match[1]) == self.id:
                self._places.append(match.start())
        self._searched = len(out)
        while self._places and self._tries_left > 0:
            end = out.find(b"\n", self._places[0]) + 1
            if end:
                if self._read(self._places.pop(0), end):
                    return True
            else:  # the line is unfinished, but the reply may be whole
                return b"}" in out[-200:] and any(self._read(place, len(out)) for place in self._places[-3:])
        return False

    def _read(self, place: int, end: int) -> bool:
        line = self.out.rfind(b"\n", 0, place) + 1
        starts = [match.start() for match in _OBJECT.finditer(self.out, max(line, place - 2**20), place + 1)]
        for start in dict.fromkeys(starts[:-_TRIES:-1] + starts[:1]):
            self._tries_left -= 1 + (end - start) // 2**16
            text = self.out[start:end].decode(errors="replace")
            try:
                data, length = read_json(text)
            except ValueError:
                continue
            except Exhausted as error:
                self.found, self.span = Stopped("limit", error.message), (start, end)
                return True
            if data.get("id") in (self.id, str(self.id)):
                if not _REPLY_KEYS.isdisjoint(data):
                    rest = text[length:]
                    self.found, self.span = data, (start, end - len(rest.encode()) if rest.strip() else end)
                    return True
                if "program" in data:  # only the request, printed for debugging
                    return False
        self.near_miss = True
        return False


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


def _no_reply(stopped: Stopped, child: Child, finder: ReplyFinder) -> Stopped:
    if finder.near_miss and stopped.verdict == "timeout" and child.asleep:
        return Stopped("unreadable", "it printed this request's id, but not in one line of JSON with an answer's key")
    if stopped.verdict == "timeout" and child.asleep:
        return Stopped("timeout", f"{stopped.detail}, while idle; is each reply one line with the id, and flushed?")
    return stopped
