"""Picks a stream's reply out of whatever else it prints."""

import re
from collections import deque
from collections.abc import Mapping
from typing import Any, NamedTuple

from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.tree_json import read_json
from lampgrade.harness.running.child import Stopped
from lampgrade.reference import Exhausted

#: What is odd about an object that may be a reply: keys that the protocol lacks, a label, or one of the marks below.
Oddities = frozenset[str]

_INSIDE_ANOTHER, _TOO_DEEP, _OTHER_MODE = "\0inside", "\0deep", "\0mode"
_ID = re.compile(rb'"id"\s{0,9}:\s{0,9}"?(\d{1,18})(?:\.0)?[\s",}]')
_OBJECT = re.compile(rb'\{\s*"(?!kind")')  # not a node of a tree
_LABEL = re.compile(rb"([A-Za-z]+)[]:= ]{1,3}\Z")
_REQUEST = re.compile(r'"(?:program|ast)"\s*:')
_REPLY_KEYS = {"error", *(mode.key for mode in MODES.values())}
_PROTOCOL_KEYS = {"id", "message", *_REPLY_KEYS}

_LABELS = 8

# These bound the work on a flood. Once the effort is spent, only the likeliest starts of a reply are tried.
_STARTS = 64  # of an object, for each place where the id stands
_PLACES = 8  # at each end of a line
_EFFORT = 200 * _STARTS
_NEAR = 2**16  # bytes; to read this many is one unit of effort


class Candidate(NamedTuple):
    """A JSON object with the request's id, and an answer or an error."""

    data: dict[str, Any] | Stopped
    span: tuple[int, int]


class ReplyFinder:
    """Looks through output as it grows. `known` says of some oddities whether this program's replies have them."""

    def __init__(self, out: bytearray, request_id: int, known: Mapping[Oddities, bool], key: str = "value") -> None:
        self.out, self.id, self.known, self.key = out, request_id, known, key
        self.found: Candidate | None = None
        self.doubtful: dict[Oddities, Candidate] = {}  # the last of each sort, which may be debugging
        self.near_miss = False
        self._searched = 0
        self._places: deque[int] = deque()  # where the id stands, on lines that have not been ruled out
        self._effort = _EFFORT

    def look(self) -> bool:
        out, places = self.out, self._places
        if self.found or len(out) == self._searched:
            return self.found is not None
        for match in _ID.finditer(out, max(0, self._searched - 50)):
            if match.end() > self._searched and int(match[1]) == self.id:
                places.append(match.start())
        self._searched = len(out)
        while places and (end := out.find(b"\n", places[0]) + 1):
            on_line = []
            while places and places[0] < end:
                on_line.append(places.popleft())
            del on_line[_PLACES:-_PLACES]
            if any(self._read(place, end) for place in on_line):
                return True
        if not places or b"}" not in out[-200:]:
            return False
        # The line is unfinished, but the reply may be whole.
        last = [places[index] for index in range(-min(len(places), _PLACES), 0)]
        return any(self._read(place, len(out)) for place in last if self._effort > 0 or len(out) - place < _NEAR)

    def _read(self, place: int, end: int) -> bool:
        reach = max(0, place - (2**20 if self._effort > 0 else _NEAR))
        line = max(reach, self.out.rfind(b"\n", reach, place) + 1)
        starts = [match.start() for match in _OBJECT.finditer(self.out, line, place + 1)]
        for start in dict.fromkeys(starts[: -(_STARTS if self._effort > 0 else 2) : -1] + starts[:1]):
            self._effort -= 1 + (end - line) // _NEAR
            text = self.out[start:end].decode(errors="replace")
            try:
                data, length = read_json(text)
            except ValueError:
                continue
            except Exhausted as error:
                candidate = Candidate(Stopped("limit", error.message), (start, end))
                return not _REQUEST.search(text) and self._weigh(candidate, frozenset([_TOO_DEEP]))
            if data.get("id") in (self.id, str(self.id)):
                if not _REPLY_KEYS.isdisjoint(data):
                    rest = text[length:]
                    odd = [
                        *(data.keys() - _PROTOCOL_KEYS),
                        *([_INSIDE_ANOTHER] if rest.startswith(tuple(",]}")) else []),
                        *self._label(line, start),
                        *([] if self.key in data or "error" in data else [_OTHER_MODE]),
                    ]
                    span = (start, end - len(rest.encode()) if rest.strip() else end)
                    return self._weigh(Candidate(data, span), frozenset(odd))
                if "program" in data:  # only the request, printed for debugging
                    return False
        self.near_miss = True
        return False

    def _label(self, line: int, start: int) -> list[str]:
        """The word before it, as in `DEBUG {...}`. Settling each costs a process, so only the first few count."""
        word = _LABEL.search(self.out, max(line, start - 30), start)
        label = f"\0after {word[1].decode()}" if word else ""
        return [label] if label and (len(self.known) < _LABELS or frozenset([label]) in self.known) else []

    def _weigh(self, candidate: Candidate, oddities: Oddities) -> bool:
        if not oddities or self.known.get(oddities):
            self.found = candidate
        elif oddities not in self.known:
            self.doubtful.pop(oddities, None)
            self.doubtful[oddities] = candidate
        return self.found is not None
