"""One entry of a notation: a pattern with its template, checked against each other."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lampgrade.harness.notation.brackets import Style
from lampgrade.harness.notation.patterns import (
    INT,
    BadTemplate,
    Filling,
    Sort,
    Tree,
    advice_on,
    filled,
    holes_of,
    nodes_of,
    own_pattern,
    read_pattern,
    root_of,
)
from lampgrade.harness.notation.template import REPEATED, Hole, Template
from lampgrade.reference import Expr
from lampgrade.reference import syntax as s
from lampgrade.reference.signatures import Signature
from lampgrade.reference.types import Forall, TypeVar, forall

#: The sections that go by patterns, with the sort that each defines.
TREES: dict[str, Sort] = {"terms": "term", "values": "value", "types": "type", "schemes": "scheme"}
#: The sections that are one template with a `...` in it, with their holes.
SEQUENCES: dict[str, dict[str, Sort]] = {
    "environments": {"x": "name", "t": "scheme"},
    "sets": {"x": "name"},
    "constraints": {"a": "type", "b": "type"},
    "unifiers": {"a": "type name", "t": "type"},
}

# Keys for what an answer may hold and no program does.
NEGATIVE, LIST, FUNCTION, REFERENCE = "-INT", "LIST", "FUNCTION", "REFERENCE"
_ANSWER_ONLY = {NEGATIVE: "int", LIST: "cons", FUNCTION: "lambda", REFERENCE: "ref"}
ANYTHING = "_"  # a hole that reads any text, and keeps none


@dataclass(frozen=True, eq=False)
class Form:
    key: str
    pattern: Tree | None  # None for a sequence, and for a key that only answers have
    holes: dict[str, Sort]
    template: Template

    @cached_property
    def nodes(self) -> list[str]:
        if self.pattern is None:
            return [_ANSWER_ONLY[self.key], *(["nil"] if self.key == LIST else [])] if self.key in _ANSWER_ONLY else []
        return nodes_of(self.pattern, self.holes)

    @property
    def spellable(self) -> bool:
        return all(hole.name != ANYTHING or ANYTHING in self.holes for hole in self.template.holes)

    def tree(self, found: Filling) -> Any:
        """What a text with these parts in its holes stands for."""
        if self.key == LIST:
            e: Expr = s.Nil()
            for member in reversed(found[REPEATED]):
                e = s.Cons(member["a"], e)
            return e
        if self.key == NEGATIVE:
            return s.Num(-found[INT])
        if self.key in (FUNCTION, REFERENCE):
            return s.AnyFunction() if self.key == FUNCTION else s.Loc()
        if self.pattern is None:
            return found.get(REPEATED, [])
        if isinstance(self.pattern, Forall) and REPEATED in found:
            body = filled(self.pattern.body, self.holes, found)
            return forall([member[self.pattern.name] for member in found[REPEATED]], body)
        return filled(self.pattern, self.holes, found)


def tree_form(section: str, key: str, text: str, dialect: str, style: Style, own: Sequence[Signature] = ()) -> Form:
    """Raises BadTemplate."""
    sort, pattern = TREES[section], None
    holes: dict[str, Sort]
    if key in _ANSWER_ONLY and sort in ("term", "value"):
        holes = {INT: "integer"} if key == NEGATIVE else {"a": "term"} if key == LIST else {}
    else:
        pattern = read_pattern(key, sort in ("type", "scheme"), dialect, own)
        holes = holes_of(pattern)
        _require_a_form(pattern, holes, sort)
    repeats = key == LIST or isinstance(pattern, Forall)
    sorts = {ANYTHING: sort, **{name: _sort_in(sort, name, each, pattern, text) for name, each in holes.items()}}
    template = Template(text, sorts, style, repeats)
    if isinstance(pattern, s.App) and any(
        len(name) > 2 and name not in (hole.name for hole in template.holes) for name in holes
    ):
        raise BadTemplate(f"this is a call, in which every name is a hole. {advice_on(key)}")
    _require_holes(template, holes)
    once = [piece for piece in (*template.stencil.before, *template.stencil.after) if isinstance(piece, Hole)]
    each = [piece for piece in template.stencil.repeated if isinstance(piece, Hole)]
    if key == LIST and once:
        raise BadTemplate("LIST needs a `...` after its element, as in [$a; ...]")
    if (
        isinstance(pattern, Forall)
        and each
        and any((hole in each) != (hole.name == pattern.name) for hole in template.holes)
    ):
        raise BadTemplate(f"the `...` must repeat ${pattern.name} alone, as in [${pattern.name}; ...]")
    return Form(key, pattern, holes, template)


def own_form(signature: Signature, text: str, style: Style) -> Form:
    """Raises BadTemplate."""
    pattern, holes = own_pattern(signature)
    template = Template(text, {ANYTHING: "term", **holes}, style)
    _require_holes(template, holes)
    return Form(signature.construct, pattern, holes, template)


def sequence_form(section: str, text: str, style: Style, first: bool) -> Form:
    """Only a later template may be the whole text of an empty sequence, such as `set()`."""
    holes = SEQUENCES[section]
    template = Template(text, holes, style, repeats=True)
    if first or template.holes:
        _require_holes(template, holes)
        if any(isinstance(piece, Hole) for piece in (*template.stencil.before, *template.stencil.after)):
            example = ", ".join(f"${name}" for name in holes)
            raise BadTemplate(f"`{section}` needs a `...` after the holes that it repeats, as in [({example}); ...]")
    return Form(section, None, holes, template)


def _require_a_form(pattern: Tree, holes: dict[str, Sort], sort: Sort) -> None:
    bare = isinstance(pattern, s.Var | TypeVar) and holes[pattern.name] in ("term", "type")
    if sort == "scheme" and not bare and root_of(pattern) != "type:forall":
        raise BadTemplate("the patterns of `schemes` are `t` and `forall a. t`")
    if sort != "scheme" and bare:
        known = "NAME is any variable" + ("" if sort == "type" else ", and INT any integer")
        raise BadTemplate(f"`{pattern}` is only a hole, and would match everything; {known}".replace("'", ""))


def _sort_in(section: Sort, name: str, sort: Sort, pattern: Tree | None, text: str) -> Sort:
    """A value's parts are values, but for a function's body. A scheme that names one variable holds another scheme."""
    if section == "value" and sort == "term" and not isinstance(pattern, s.Lambda | s.TypeLambda):
        return "value"
    if section == "scheme" and sort == "type" and isinstance(pattern, Forall) and REPEATED not in text:
        return "scheme"
    return sort


def _require_holes(template: Template, holes: dict[str, Sort]) -> None:
    used = {hole.name for hole in template.holes if not hole.type_of}
    for name in [name for name in holes if name not in used]:
        advice = "; to go without this annotation, leave its whole pattern out" if holes[name] == "type" else ""
        raise BadTemplate(f"the template never uses ${name}{advice}")


def has_single_quotes(texts: list[str]) -> bool:
    """Whether the other language has strings such as 'x', as Python does, and not variables such as 'a."""
    return any(re.search(r"'[^\s']*'(?!\w)", text) for text in texts)
