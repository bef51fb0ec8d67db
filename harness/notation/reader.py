"""Reads an answer with a notation's own templates.

The templates are whatever the staff wrote, so no grammar class can be asked of them. This is precedence climbing over
the answer's brackets, which takes the longest reading at each place and remembers it, and so stays linear.
"""

import itertools
import re
from collections import defaultdict
from typing import Any, NamedTuple

from lampgrade.harness.cases.constructs import parts_outside
from lampgrade.harness.cases.type_names import looks_like_variable
from lampgrade.harness.notation.brackets import SEPARATORS, Bracketed, Item, Quoted, items_of
from lampgrade.harness.notation.forms import ANYTHING, TREES, Form
from lampgrade.harness.notation.notation import Notation
from lampgrade.harness.notation.patterns import Filling, Sort
from lampgrade.harness.notation.renaming import Renaming
from lampgrade.harness.notation.template import REPEATED, Enclosed, Glued, Hole, Part, Repeat, flattened, shape_of
from lampgrade.reference import Language
from lampgrade.reference.integers import read_integer
from lampgrade.reference.substitution import free_vars
from lampgrade.reference.syntax import FORM_OF_OPERATOR, Fix, Lambda, Let

_OPERAND, _LOOSEST = -1, 10**6  # levels; those between are the places of the infix templates in their section
_SHARE_A_LEVEL = {"-": "+", "/": "*", "%": "*", **dict.fromkeys((">", "=", "<=", ">=", "!=", "==", "/="), "<")}
_LEAN_RIGHT = ("cons", "assign", "seq", "type:->")
_NAME = re.compile(r"[^\W\d][\w']*")
_LONGEST_ANYTHING = 2_000  # words and brackets that `$_` is tried on one by one

Reading = tuple[Any, int]  # a tree, and the place after its text


class _Way(NamedTuple):
    """A form, ready to be read."""

    form: Form
    parts: tuple[Part, ...]  # for an infix or postfix template, those after its left operand
    last: int  # the loosest level that a hole at its end takes
    level: int = _OPERAND
    left: str = ""  # the hole of the left operand


class Grammar:
    """A notation's templates, sorted by how each begins."""

    def __init__(self, notation: Notation, language: Language) -> None:
        self.notation, self.nano = notation, language.dialect == "nano"
        self.leading: dict[str, dict[str, list[_Way]]] = {}
        self.trailing: dict[str, list[_Way]] = {}
        self.after_a_tree: dict[str, set[str]] = {}  # the words and symbols that follow a hole in some template
        foreign = parts_outside(language) & {*FORM_OF_OPERATOR, "not"}
        for section, sort in TREES.items():
            forms = [form for form in notation.forms.get(section, ()) if foreign.isdisjoint(form.nodes)]
            self.leading[sort], self.trailing[sort] = defaultdict(list), []
            self.after_a_tree[sort] = {
                word
                for form in forms
                for hole, word in itertools.pairwise(flattened(form.template.parts))
                if isinstance(hole, Hole) and hole.sort == sort and isinstance(word, str)
            }
            levels: dict[str, int] = {}
            # Of two templates that read the same texts, as an encoding and what it uses may, the first counts.
            readable = {shape_of(form.template.parts): form for form in reversed(forms)}.values()
            for form in forms:
                if form in readable:
                    self._add(sort, form, levels)
            for ways in (*self.leading[sort].values(), self.trailing[sort]):
                ways.sort(key=lambda way: (way.level, -len(way.form.nodes), -len(flattened(way.parts))))

    def _add(self, sort: Sort, form: Form, levels: dict[str, int]) -> None:
        first, *rest = parts = form.template.parts
        if isinstance(first, Hole) and first.sort == sort and (first.name != ANYTHING or ANYTHING in form.holes):
            root = form.nodes[0]
            level = levels.setdefault(_SHARE_A_LEVEL.get(root, root), len(levels))
            if rest:
                self.trailing[sort].append(
                    _Way(form, tuple(rest), level - (root not in _LEAN_RIGHT), level, first.name)
                )
            return
        # `Some $t` is a constructor and its arguments, but `fun $x -> $e` reaches as far right as it can.
        holes = [at for at, part in enumerate(parts) if isinstance(part, Hole)]
        open_ended = bool(holes) and any(isinstance(part, str) and part != "'" for part in parts[holes[0] :])
        way = _Way(form, parts, _LOOSEST if open_ended or isinstance(first, Hole) or "=" in parts else _OPERAND)
        self.leading[sort][first if isinstance(first, str) else ""].append(way)


class Reader:
    """Reads one text. Call it under `deep`. Raises Unbalanced."""

    def __init__(self, grammar: Grammar, text: str, names: Renaming, type_names: Renaming) -> None:
        self.grammar, self.names, self.type_names = grammar, names, type_names
        self.sent_type_names = type_names.all_sent
        self.items = items_of(text, grammar.notation.style)
        self._known: dict[tuple[object, ...], Reading | None] = {}

    def whole(self, sort: Sort) -> Any:
        """The tree that all of the text stands for, or None."""
        return self._whole(sort, self.items)

    def sequence(self, forms: list[Form]) -> list[Filling] | None:
        for form in forms:
            found: Filling = {}
            if self._parts(form.template.parts, _LOOSEST, self.items, 0, found) == len(self.items):
                members: list[Filling] = form.tree(found)
                return members
        return None

    def _whole(self, sort: Sort, items: list[Item]) -> Any:
        reading = self._tree(sort, items, 0, _LOOSEST, None)
        if reading and reading[1] == len(items):
            return reading[0]
        # A `$_` at the end of a template may take all that is left, separators too, or nothing.
        for way in self.grammar.leading[sort].get(items[0], ()) if items and isinstance(items[0], str) else ():
            found: Filling = {}
            if _is_anything(way.parts[-1], way.form) and self._parts(way.parts[:-1], way.last, items, 0, found) >= 0:
                return self._built(way.form, found)
        return None

    def _tree(self, sort: Sort, items: list[Item], at: int, loosest: int, stop: Part | None) -> Reading | None:
        """`stop` is what the template wants next, which is therefore no operator here."""
        key = (id(items), at, sort, loosest, stop)
        if key in self._known:
            return self._known[key]
        reading = self._operand(sort, items, at)
        while reading and reading[1] < len(items) and items[reading[1]] != stop:
            for way in self.grammar.trailing[sort]:
                found = {way.left: reading[0]}
                # Juxtaposition must not take the minus of `a - 1` for a sign.
                if way.level > loosest or (items[reading[1]] == "-" and isinstance(way.parts[0], Hole)):
                    continue
                if (end := self._parts(way.parts, way.last, items, reading[1], found, stop)) >= 0:
                    reading = way.form.tree(found), end
                    break
            else:
                break
        self._known[key] = reading
        return reading

    def _operand(self, sort: Sort, items: list[Item], at: int) -> Reading | None:
        if at >= len(items):
            return None
        key, item = (id(items), at, sort), items[at]
        if key in self._known:
            return self._known[key]
        best: Reading | None = None
        leading = self.grammar.leading[sort]
        for ways in (leading.get(item, ()) if isinstance(item, str) else (), leading.get("", ())):
            for way in ways:
                found: Filling = {}
                end = self._parts(way.parts, way.last, items, at, found)
                if end > (best[1] if best else at) and self._may_stand(sort, way, item):
                    best = self._built(way.form, found), end
        if not best and isinstance(item, Bracketed) and item.opening == "(" and self.grammar.notation.style.parentheses:
            tree = self._whole(sort, item.items)
            best = None if tree is None else (tree, at + 1)
        self._known[key] = best
        return best

    def _built(self, form: Form, found: Filling) -> Any:
        """In Nano, a `let` of a function that mentions its own name is recursive."""
        e = form.tree(found)
        if self.grammar.nano and isinstance(e, Let) and isinstance(e.bound, Lambda) and e.name in free_vars(e.bound):
            return e.but(bound=Fix(e.name, None, e.bound))
        return e

    def _may_stand(self, sort: Sort, way: _Way, item: Item) -> bool:
        """A word on its own is a variable, unless it is a keyword or looks like the name of a type."""
        first = way.parts[0]
        if not isinstance(first, Hole) or first.sort not in ("name", "type name"):
            return True
        if item in self.grammar.notation.words[f"{sort}s"]:
            return False
        return first.sort == "name" or item in self.sent_type_names or looks_like_variable(str(item))

    def _parts(
        self, parts: tuple[Part, ...], last: int, items: list[Item], at: int, found: Filling, stop: Part | None = None
    ) -> int:
        """The place after the text that fits `parts`, or -1. What stands in the holes is put in `found`."""
        for index, part in enumerate(parts):
            if isinstance(part, Repeat):
                at = self._repeat(part, items, at, found)
            elif isinstance(part, Hole) and part.name == ANYTHING and part.sort in TREES.values():
                return self._anything(part.sort, parts[index + 1 :], last, items, at, found, stop)
            elif at >= len(items):
                return -1
            elif isinstance(part, str | Quoted):
                at = at + 1 if items[at] == part else -1
            elif isinstance(part, Hole):
                following = parts[index + 1] if index + 1 < len(parts) else None
                loosest = last if following is None else _LOOSEST if isinstance(following, str) else _OPERAND
                at = self._hole(part, loosest, following or stop, items, at, found)
            elif isinstance(part, Enclosed):
                group = items[at]
                if not isinstance(group, Bracketed) or group.opening != part.opening:
                    return -1
                at = at + 1 if self._parts(part.parts, _LOOSEST, group.items, 0, found) == len(group.items) else -1
            else:
                at = at + 1 if self._glued(part, items[at], found) else -1
            if at < 0:
                break
        return at

    def _anything(
        self,
        sort: Sort,
        rest: tuple[Part, ...],
        last: int,
        items: list[Item],
        at: int,
        found: Filling,
        stop: Part | None,
    ) -> int:
        """`$_` and the `rest` of its template. It takes the least text after which the form can end."""
        ends = [stop, *SEPARATORS, *self.grammar.after_a_tree[sort]] if rest or last == _OPERAND else [stop]
        first = -1
        for taken in range(min(at + 1, len(items)), min(len(items), at + _LONGEST_ANYTHING) + 1):
            end = self._parts(rest, last, items, taken, attempt := dict(found), stop)
            can_end = end == len(items) or (end >= 0 and items[end] in ends)
            if can_end or (end >= 0 and first < 0):
                found.update(attempt)
                first = end
            if can_end:
                break
        return first

    def _repeat(self, part: Repeat, items: list[Item], at: int, found: Filling) -> int:
        members: list[Filling] = found.setdefault(REPEATED, [])
        while True:
            member: Filling = {}
            end = self._parts(part.parts, _LOOSEST, items, at, member, part.separator)
            if end <= at:
                return at
            members.append(member)
            if part.separator and items[end : end + 1] != [part.separator]:
                return end
            at = end + bool(part.separator)

    def _hole(self, hole: Hole, loosest: int, stop: Part | None, items: list[Item], at: int, found: Filling) -> int:
        item = items[at]
        if hole.sort == "integer":
            return self._integer(hole, items, at, found)
        if hole.sort in ("text", "float"):  # where these end is not known, so such an answer is compared as text
            return -1
        if hole.sort in ("name", "type name"):
            # An inferencer may number its variables.
            fits = isinstance(item, str) and (_NAME.fullmatch(item) or (hole.sort == "type name" and item.isdigit()))
            return at + 1 if fits and self._word(hole, str(item), found) else -1
        sort = "type" if hole.sort == "scheme" and "schemes" not in self.grammar.notation.forms else hole.sort
        reading = self._tree(sort, items, at, loosest, stop if isinstance(stop, str) else None)
        return reading[1] if reading and (hole.type_of or _keep(found, hole.name, reading[0])) else -1

    def _integer(self, hole: Hole, items: list[Item], at: int, found: Filling) -> int:
        """3, -3 or (-3)."""
        match items[at : at + 2]:
            case ["-", str(digits)]:
                text, length = f"-{digits}", 2
            case [Bracketed("(", ["-", str(digits)]), *_]:
                text, length = f"-{digits}", 1
            case [str(digits), *_]:
                text, length = digits, 1
            case _:
                return -1
        return at + length if self._word(hole, text, found) else -1

    def _glued(self, part: Glued, item: Item, found: Filling) -> bool:
        text = item.text if isinstance(item, Quoted) else item
        fitted = part.quoted == isinstance(item, Quoted) and isinstance(text, str) and part.pattern.fullmatch(text)
        return bool(fitted and all(map(self._word, part.holes, fitted.groups(), [found] * len(part.holes))))

    def _word(self, hole: Hole, text: str, found: Filling) -> bool:
        if hole.sort in ("text", "float"):
            return hole.sort == "text" and "\\" not in text and _keep(found, hole.name, text)
        if hole.sort == "integer":
            digits = text.removeprefix("-")
            sign = 1 if digits == text else -1
            return digits.isascii() and digits.isdigit() and _keep(found, hole.name, sign * read_integer(digits, None))
        return _keep(found, hole.name, (self.names if hole.sort == "name" else self.type_names).received(text))


def _keep(found: Filling, name: str, content: object) -> bool:
    """A hole that a template has twice must hold the same both times."""
    earlier = found.setdefault(name, content)
    return earlier is content or earlier == content


def _is_anything(part: Part, form: Form) -> bool:
    return isinstance(part, Hole) and part.name == ANYTHING and ANYTHING not in form.holes
