"""A whole notation: its forms by section, checked against one another."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from lampgrade.harness.notation.brackets import Style
from lampgrade.harness.notation.forms import Form
from lampgrade.harness.notation.patterns import INT, filled
from lampgrade.harness.notation.template import Glued, Hole, Part, flattened, shape_of
from lampgrade.reference import Expr
from lampgrade.reference import syntax as s
from lampgrade.reference.language import BASE
from lampgrade.reference.types import TypeVar

_TYPES = ("Int", "Bool", "Unit", "Void", "List", "Ref", "->", "*", "+", "var", "forall")
_NODES = frozenset(node.kind for node in Expr.__subclasses__() if node not in (s.BinOp, s.Loc, s.AnyFunction, s.Own))
_EVERY_PART = _NODES.union(s.FORM_OF_OPERATOR, (f"type:{name}" for name in _TYPES))


class Notation:
    """`forms` goes by section, in the order of the file. `names` matches the names that may be sent as they are."""

    def __init__(
        self,
        forms: Mapping[str, Sequence[Form]],
        names: str,
        style: Style,
        dialect: str,
        integers: range | None = None,
        places: Mapping[Form, str] | None = None,
    ) -> None:
        self.forms = {section: list(each) for section, each in forms.items() if each}
        self.style, self.integers = style, integers
        #: The file and line of each template that is not shipped.
        self.places = places or {}
        #: The signatures of the own forms, whose templates are among those of `terms`.
        self.own = tuple(dict.fromkeys(own.signature for form in forms.get("terms", ()) if (own := _own(form))))
        self.recursive_let = dialect == "nano"  # which has no `fix` to write a pattern with
        parts = [part for form in self.forms.get("terms", ()) for part in flattened(form.template.parts)]
        #: Whether variables stand in the other language's own syntax, where they can be keywords or library names.
        self.bare_names = any(_is_bare_name(part) for part in parts)
        self.names = re.compile(names or ("[a-z]" if self.bare_names else r"\w+"))

    @property
    def fingerprint(self) -> object:
        templates = {
            section: [(form.key, form.template.text) for form in forms] for section, forms in self.forms.items()
        }
        unusual = [self.style, self.own] if self.own or not self.style.parentheses else []
        return templates, self.names.pattern, *unusual, *([self.integers] if self.integers else [])

    @cached_property
    def words(self) -> dict[str, frozenset[str]]:
        """The words and symbols of each section's templates."""
        return {
            section: frozenset(p for form in forms for p in flattened(form.template.parts) if isinstance(p, str))
            for section, forms in self.forms.items()
        }

    @cached_property
    def spellings(self) -> dict[str, dict[str, list[Form]]]:
        """Each section's forms by their outermost node, the most specific first."""
        found: dict[str, dict[str, list[Form]]] = {}
        for section, forms in self.forms.items():
            by_root = found[section] = defaultdict(list)
            for form in sorted(forms, key=lambda form: (-len(form.nodes), len(form.holes))):
                if form.pattern is not None and form.spellable:
                    by_root[form.nodes[0] if form.nodes else ""].append(form)
        return found

    @cached_property
    def lacks(self) -> frozenset[str]:
        """The parts of programs and types that no template spells, and "any int" if some literal is not spelled."""
        sections = [self.spellings.get(section, {}) for section in ("terms", "types", "schemes")]
        has = {node for section in sections for forms in section.values() for form in forms for node in form.nodes}
        every = _EVERY_PART.union(f"type:{name}" for name in BASE.declaring(self.own).types)
        if self.integers or not any(INT in form.holes for form in sections[0].get("int", ())):
            every |= {"any int"}
        return every - has - {"fix"} if self.recursive_let and "let" in has else every - has

    @cached_property
    def asks_for_types(self) -> bool:
        return any(hole.type_of for form in self.forms.get("terms", ()) for hole in form.template.holes)


def _own(form: Form) -> s.Own | None:
    return form.pattern if isinstance(form.pattern, s.Own) else None


def _is_bare_name(part: Part) -> bool:
    holes = [part] if isinstance(part, Hole) else part.holes if isinstance(part, Glued) and not part.quoted else ()
    return any(hole.sort == "name" for hole in holes)


def twin_of(form: Form, earlier: Sequence[Form]) -> Form | None:
    """An earlier form that reads the same texts as this one, and means something else by them.

    An own form has none: `=` on strings and `=` on integers may be one constructor, and are then read as the first.
    """
    if _own(form):
        return None
    shape = shape_of(form.template.parts)
    alike = (other for other in earlier if other.key != form.key and shape_of(other.template.parts) == shape)
    return next((other for other in alike if _meaning(other) != _meaning(form)), None)


def _meaning(form: Form) -> Any:
    """The pattern with its holes numbered as the template has them, and less what an encoding may blur."""
    if form.pattern is None:
        return form.key
    found: dict[str, Any] = {}
    for number, hole in enumerate(form.template.holes):
        sort, name = form.holes.get(hole.name), f"x{number}"
        if not hole.type_of:
            found.setdefault(
                hole.name, {"term": s.Var(name), "type": TypeVar(name), "integer": -1}.get(sort or "", name)
            )
    tree = filled(form.pattern, form.holes, found)
    return _plainly(tree) if isinstance(tree, Expr) else tree


def _plainly(e: Expr) -> Expr:
    e = e.but(**{field: _plainly(getattr(e, field)) for field in e.scopes})
    if isinstance(e, s.BinOp) and e.op in (">", ">="):
        return s.BinOp(e.op.replace(">", "<"), e.right, e.left)
    if isinstance(e, s.BinOp) and e.form == "equal":
        return e.but(op="=" if e.op == "==" else "!=")
    if isinstance(e, s.Let) and isinstance(e.bound, s.Fix) and e.bound.name == e.name:
        return e.but(bound=e.bound.body)
    return e.but(annotation=None) if isinstance(e, s.Lambda | s.Fix | s.Nil) else e
