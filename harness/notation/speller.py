"""Writes one question's trees in a notation."""

import json
from collections.abc import Sequence
from typing import Any

from lampgrade.harness.cases.case import Question
from lampgrade.harness.notation.forms import Form
from lampgrade.harness.notation.notation import Notation
from lampgrade.harness.notation.patterns import Filling, Sort, Tree, matches, root_of
from lampgrade.harness.notation.renaming import Renaming
from lampgrade.harness.notation.subterm_types import SubtermTypes
from lampgrade.harness.notation.template import REPEATED, Hole, Pieces
from lampgrade.reference import Expr, Type, limits
from lampgrade.reference import syntax as s
from lampgrade.reference.integers import show_integer
from lampgrade.reference.substitution import free_vars
from lampgrade.reference.types import Forall, fresh_name, unquantify


class Unspellable(Exception):
    """The notation has no template for a part of the question."""


class Speller:
    """Its renamings are those that the answer is read with. Call it under `deep`."""

    def __init__(self, notation: Notation, question: Question) -> None:
        self.notation, self.question = notation, question
        keywords = notation.words.get("terms", frozenset()) if notation.bare_names else frozenset()
        self.names = Renaming(
            lambda name: notation.names.fullmatch(name) and name not in keywords, question.language.primitives
        )
        # Longer ones could be those that an inferencer makes up, such as t1.
        self.type_names = Renaming(lambda name: len(name) == 1 and name.islower())
        self._types: SubtermTypes | None = None
        self._out: list[str] = []
        self.used: set[Form] = set()

    def term(self, e: Expr, question: Question | None = None) -> str:
        """`question` is the one under whose rules the parts have their types, if not this speller's own."""
        if self.notation.asks_for_types:
            e = _unshared(e)
            self._types = SubtermTypes(question or self.question, e)
        self._out = []
        self._write("term", e)
        return "".join(self._out)

    def tree(self, sort: Sort, tree: Tree) -> str:
        """A type, a scheme or a value."""
        self._out = []
        self._write(sort, tree)
        return "".join(self._out)

    def sequence(self, section: str, members: Sequence[Filling]) -> str:
        if section not in self.notation.forms:
            raise Unspellable(section)
        self._out = []
        self._apply(self.notation.forms[section][0], {REPEATED: members}, None)
        return "".join(self._out)

    def _write(self, sort: Sort, tree: Tree) -> None:
        if len(self._out) > limits.PRINTED_PIECES:  # a template that uses a hole twice doubles at each level
            raise Unspellable("too long")
        if sort == "scheme" and "schemes" not in self.notation.forms:
            sort = "type"
        if self.notation.bare_names:
            tree = _without_hidden_binder(tree)
        if isinstance(tree, s.Let) and self._is_recursive(tree):
            tree = tree.but(bound=tree.bound.children()[0])
        root = "" if sort == "scheme" and not isinstance(tree, Forall) else root_of(tree)
        for form in self.notation.spellings.get(f"{sort}s", {}).get(root, ()):
            found: Filling = {}
            if self._matches(form, tree, found):
                self._apply(form, found, tree)
                return
        if root:
            raise Unspellable(root)
        self._write("type", tree)

    def _is_recursive(self, e: s.Let) -> bool:
        """Nano's `let` holds a `fix`, which its patterns have no way to write."""
        return (
            self.notation.recursive_let
            and isinstance(e.bound, s.Fix)
            and e.bound.name == e.name
            and not any("fix" in form.nodes for form in self.notation.forms["terms"])
        )

    def _matches(self, form: Form, tree: Tree, found: Filling) -> bool:
        if isinstance(form.pattern, Forall) and isinstance(tree, Forall) and form.template.stencil.repeated:
            names, body = unquantify(tree)
            found[REPEATED] = [{form.pattern.name: name} for name in names]
            return matches(form.pattern.body, body, form.holes, found)
        return matches(form.pattern, tree, form.holes, found)

    def _apply(self, form: Form, found: Filling, tree: Tree | None) -> None:
        stencil, out = form.template.stencil, self._out
        self.used.add(form)
        if not form.template.closed:
            out.append("(")
        self._fill(stencil.before, found, tree)
        if stencil.repeated:
            for at, member in enumerate(found[REPEATED]):
                out.append(stencil.separator if at else "")
                self._fill(stencil.repeated, member, tree)
            self._fill(stencil.after, found, tree)
        if not form.template.closed:
            out.append(")")

    def _fill(self, pieces: Pieces, found: Filling, tree: Any) -> None:
        for piece in pieces:
            if isinstance(piece, str):
                self._out.append(piece)
            elif piece.type_of:
                self._write("type", self._type_of(piece, found, tree))
            elif piece.sort == "name":
                self._out.append(self.names.sent(found[piece.name]))
            elif piece.sort == "type name":
                self._out.append(self.type_names.sent(found[piece.name]))
            elif piece.sort in ("integer", "float"):
                digits = show_integer(found[piece.name]) if piece.sort == "integer" else found[piece.name]
                self._out.append(f"({digits})" if digits[0] == "-" and self.notation.style.parentheses else digits)
            elif piece.sort == "text":
                self._out.append(json.dumps(found[piece.name], ensure_ascii=False)[1:-1])
            else:
                self._write(piece.sort, found[piece.name])

    def _type_of(self, hole: Hole, found: Filling, tree: Expr) -> Type:
        assert self._types is not None
        part = found[hole.name]
        if isinstance(part, str) and not isinstance(tree, s.Var):
            t = self._types.of_binder(tree, part)
        else:
            t = self._types.of(tree if isinstance(part, str) else part)
        if t is None:
            raise Unspellable(f"the type of {part}")
        return t


def _unshared(e: Expr) -> Expr:
    changes = {}
    for field in e.scopes:
        changes[field] = _unshared(getattr(e, field))
    return e.but(**changes)


def _without_hidden_binder(tree: Tree) -> Tree:
    """In `x :: x` and in `fix x is lambda x. e`, other languages refuse the two names, or let the other one win."""
    if isinstance(tree, s.Match) and tree.head == tree.tail:
        return tree.but(tail=fresh_name("hidden", {tree.head, *free_vars(tree.if_cons)}))
    if isinstance(tree, s.Fix) and isinstance(tree.body, s.Lambda) and tree.name == tree.body.name:
        return tree.but(name=fresh_name("hidden", {tree.name, *free_vars(tree)}))
    return tree
