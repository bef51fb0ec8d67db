"""What stands in for integer literals, where a notation cannot spell them all.

Programs are built with integers as usual, and each literal is then replaced. Since `Int` is replaced alike, a program
that is well typed stays so.
"""

from typing import NamedTuple

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.syllabus import Spelling
from lampgrade.reference import Expr, Language, Type
from lampgrade.reference import syntax as s
from lampgrade.reference.types import BOOL, INT, Con, Forall, arrow

_LITERALS = range(100)  # those that are tried, where only some can be spelled


class Leaves(NamedTuple):
    """With no `terms`, nothing is replaced."""

    type: Type = INT
    terms: tuple[Expr, ...] = ()

    @classmethod
    def of(cls, spelling: Spelling | None, mode: str, language: Language) -> "Leaves":
        """The literals that there are; or else own constants of type Int, booleans, or two functions."""
        if spelling is None or mode in ("parse", "unify") or spelling.lacks.isdisjoint(("int", "any int")):
            return cls()

        def spelled(e: Expr) -> bool:
            others = {"var": "z", "replacement": "z"} if mode == "subst" else {}
            return spelling.spells(Question.about(e, mode, language, **others))

        if "int" not in spelling.lacks:
            return cls(INT, tuple(filter(spelled, map(s.Num, _LITERALS))))
        if any(INT in form.types for form in language.forms):
            return cls(
                INT, tuple(s.Own.of(form, {}) for form in language.forms if form.result == INT and not form.parts)
            )
        if "bool" not in spelling.lacks:
            return cls(BOOL, (s.Bool(False), s.Bool(True)))
        t = None if mode != "check" and spelled(s.Lambda("x", None, s.Var("x"))) else INT
        return cls(arrow(INT, arrow(INT, INT)), tuple(s.Lambda("x", t, s.Lambda("y", t, s.Var(x))) for x in "yx"))

    def in_term(self, e: Expr) -> Expr:
        if not self.terms:
            return e
        if isinstance(e, s.Num):
            return e if e in self.terms else self.terms[e.value % len(self.terms)]
        changes: dict[str, object] = {field: self.in_term(getattr(e, field)) for field in e.scopes}
        if annotation := getattr(e, "annotation", None):
            changes["annotation"] = self.in_type(annotation)
        return e.but(**changes)

    def in_type(self, t: Type) -> Type:
        if self.type == INT or t == INT:
            return self.type if t == INT else t
        if isinstance(t, Forall):
            return Forall(t.name, self.in_type(t.body))
        return Con(t.name, tuple(map(self.in_type, t.args))) if isinstance(t, Con) else t
