"""A template: text in the other language, with holes. It is cut up once for spelling, and once for reading."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from lampgrade.harness.notation import brackets
from lampgrade.harness.notation.brackets import Bracketed, Item, Quoted, Style, Unbalanced, items_of
from lampgrade.harness.notation.patterns import BadTemplate, Sort

REPEATED = "..."  # also the key under which a filling holds a filling for each repetition

_HOLE = re.compile(r"\$(?:(\$)|type\((\w+)\)|\{(\w+)\}|([A-Za-z_]\w*))?")
_NAME_HOLE, _ANY_HOLE = "[\U000f0000-\U000f7fff]", "[\U000f0000-\U000fffff]"
_WORDS: tuple[Sort, ...] = ("name", "type name", "integer", "text", "float")
_GLUED = {"integer": r"(-?\d+)", "text": "(.*)"}


@dataclass(frozen=True)
class Hole:
    name: str
    sort: Sort
    type_of: bool = False  # $type(name)


@dataclass(frozen=True)
class Glued:
    """A word or a string with holes in it, such as v_$x or "$x"."""

    quoted: bool
    pattern: re.Pattern[str]
    holes: tuple[Hole, ...]


@dataclass(frozen=True)
class Enclosed:
    opening: str
    parts: "tuple[Part, ...]"


@dataclass(frozen=True)
class Repeat:
    parts: "tuple[Part, ...]"
    separator: str


Part = str | Quoted | Hole | Glued | Enclosed | Repeat
Pieces = tuple[str | Hole, ...]


class Stencil(NamedTuple):
    """A template's text: `before`, then `repeated` for each member with `separator` between them, then `after`."""

    before: Pieces
    repeated: Pieces = ()
    separator: str = ""
    after: Pieces = ()


def pieces_of(text: str, sorts: Mapping[str, Sort]) -> Pieces:
    """The texts and holes of a template, in turn. `sorts` has the holes that it may use."""
    pieces: list[str | Hole] = []
    end = 0
    for found in _HOLE.finditer(text):
        name = found[2] or found[3] or found[4]
        if not (name or found[1]):
            raise BadTemplate("a $ must start a hole, such as $a; write $$ for a dollar sign")
        if name and name not in sorts:
            known = ", ".join(f"${each}" for each in sorts)
            raise BadTemplate(
                f"unknown hole ${name}; " + (f"the holes here are {known}" if known else "there are none")
            )
        if found[2] and sorts[name] not in ("term", "name"):
            raise BadTemplate(f"$type({name}) needs a term or a variable, and ${name} is neither")
        hole = Hole(name, "type", type_of=True) if found[2] else Hole(name, sorts[name]) if name else "$"
        pieces += [text[end : found.start()], hole]
        end = found.end()
    return tuple(piece for piece in (*pieces, text[end:]) if piece)


class Template:
    """`repeats` allows a `...`, which repeats what stands between the bracket round it and itself."""

    def __init__(self, text: str, sorts: Mapping[str, Sort], style: Style, repeats: bool = False) -> None:
        self.text = text = text.strip()
        self.holes: list[Hole] = []
        marked = "".join(piece if isinstance(piece, str) else self._mark(piece) for piece in pieces_of(text, sorts))
        before, repeated, separator, after = _cut(marked) if repeats and REPEATED in marked else (marked, "", "", "")
        self.stencil = Stencil(self._pieces(before), self._pieces(repeated), separator, self._pieces(after))
        try:
            if repeated:
                self._repeat = Repeat(self._parts(items_of(repeated, style)), separator.strip())
            self.parts = self._parts(items_of(before + ("\0" if repeated else "") + after, style))
        except Unbalanced as error:
            raise BadTemplate(f"the template's brackets do not match: {error}") from None
        if not self.parts:
            raise BadTemplate("the template is empty")
        #: Whether its text can fill a hole with no parentheses round it.
        self.closed = (
            not style.parentheses
            or _is_enclosed(marked)
            or (not repeated and bool(re.fullmatch(rf"'?(?:[\w.']|{_NAME_HOLE})+|\"[^\"]*\"|{_ANY_HOLE}", marked)))
        )

    def _mark(self, hole: Hole) -> str:
        self.holes.append(hole)
        return chr((brackets.NAME_HOLES if hole.sort in _WORDS else brackets.TREE_HOLES) + len(self.holes) - 1)

    def _pieces(self, marked: str) -> Pieces:
        split = re.split(f"({_ANY_HOLE})", marked)
        return tuple(self.holes[ord(piece) % 0x8000] if at % 2 else piece for at, piece in enumerate(split) if piece)

    def _parts(self, items: list[Item]) -> tuple[Part, ...]:
        return tuple(self._part(item) for item in items)

    def _part(self, item: Item) -> Part:
        if isinstance(item, Bracketed):
            return Enclosed(item.opening, self._parts(item.items))
        if item == "\0":
            return self._repeat
        quoted = isinstance(item, Quoted)
        pieces = self._pieces(item.text if isinstance(item, Quoted) else item)
        holes = tuple(piece for piece in pieces if isinstance(piece, Hole))
        if not holes:
            return item
        if len(pieces) == 1 and not quoted:
            return holes[0]
        if misplaced := next((hole for hole in holes if hole.sort not in _WORDS), None):
            raise BadTemplate(f"${misplaced.name} stands for a {misplaced.sort}, and only a name can stand in quotes")
        texts = (re.escape(p) if isinstance(p, str) else _GLUED.get(p.sort, "(.+)") for p in pieces)
        return Glued(quoted, re.compile("".join(texts)), holes)


def flattened(parts: tuple[Part, ...]) -> list[Part]:
    """Every part, with those inside brackets and repetitions."""
    inside = [flattened(part.parts) for part in parts if isinstance(part, Enclosed | Repeat)]
    return [*parts, *(part for each in inside for part in each)]


def shape_of(parts: tuple[Part, ...]) -> tuple[Part, ...]:
    """The parts without the names of their holes. Two templates of one shape read the same texts."""

    def nameless(part: Part) -> Part:
        if isinstance(part, Hole):
            return Hole("", part.sort)
        if isinstance(part, Glued):
            return replace(part, holes=tuple(Hole("", hole.sort) for hole in part.holes))
        return replace(part, parts=shape_of(part.parts)) if isinstance(part, Enclosed | Repeat) else part

    return tuple(map(nameless, parts))


def _cut(marked: str) -> tuple[str, str, str, str]:
    """What stands before the repeated part, that part, its separator, and what follows the `...`."""
    head, _, after = marked.partition(REPEATED)
    unclosed: list[int] = []
    for at, character in enumerate(head):
        if character in "([{":
            unclosed.append(at + 1)
        elif character in ")]}" and unclosed:
            unclosed.pop()
    first_word = re.search(rf"\S*{_ANY_HOLE}", head)
    start = unclosed[-1] if unclosed else first_word.start() if first_word else 0
    found = re.fullmatch(r"(?s)(\s*)(.*?)([,;]?\s*)", head[start:])
    if not found or not re.search(_ANY_HOLE, found[2]) or REPEATED in after:
        raise BadTemplate("one `...` must follow the holes that it repeats, as in [$a; ...]")
    return head[:start] + found[1], found[2], found[3] or " ", after


def _is_enclosed(text: str) -> bool:
    depth = 0
    for at, character in enumerate(text):
        depth += (character in "([{") - (character in ")]}")
        if depth == 0:
            return 0 < at == len(text) - 1
    return False
