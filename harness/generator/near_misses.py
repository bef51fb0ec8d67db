"""Small edits of a well-typed program. The reference then says whether an edit did any harm."""

from collections.abc import Callable

from lampgrade.harness.generator.builder import Builder
from lampgrade.harness.generator.places import Place, places
from lampgrade.harness.generator.scope import Scope
from lampgrade.harness.generator.traps import Traps
from lampgrade.harness.generator.untyped import Untyped
from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import INT, TypeVar


class Editor:
    def __init__(self, builder: Builder, program: Expr) -> None:
        self.builder, self.dice, self.program = builder, builder.dice, program
        self.places = places(program)

    def edit(self) -> tuple[Expr, Expr] | None:
        """A well-typed program, which is the one at hand unless a trap was put in it, and its near miss."""
        recipe = self.builder.recipe
        inferring, evaluating = recipe.mode.startswith("infer"), recipe.mode == "eval"
        if inferring and self.dice.chance(0.2):
            place = self._place()
            name = self.builder.new_name(INT, Scope(taken=(*place.names, *[b.name for b in self.builder.env])))
            good, bad = Traps(self.dice, recipe).any()
            return place.filled(s.Let(name, good, place.term)), place.filled(s.Let(name, bad, place.term))
        edits: list[tuple[int, Callable[[], Expr | None]]] = [
            (12, self.wrong_type),
            (2, self.wrong_operands),
            (4, self.wrong_name),
            (3, self.wrong_shape),
            (2, self.anything),
            (1 if evaluating else 4, self.wrong_annotation),
            (2 * (recipe.polymorphic and not recipe.annotated), self.let_to_lambda),
        ]
        self.builder.spare = 0
        edited = self.dice.weighted(edits)()
        return (self.program, edited) if edited else None

    def _place(self) -> Place:
        """Each premise of each rule is as likely as any other, however common its form."""
        by_premise: dict[tuple[str, str], list[Place]] = {}
        for place in self.places:
            by_premise.setdefault((place.parent.term.form if place.parent else "", place.field), []).append(place)
        return self.dice.pick(self.dice.pick(list(by_premise.values())))

    def _one(self, wanted: Callable[[Expr], object]) -> Place | None:
        found = [place for place in self.places if wanted(place.term)]
        return self.dice.pick(found) if found else None

    def wrong_type(self) -> Expr | None:
        """A term of nearly the right type; or in `eval`, where only its outermost form matters, of any type."""
        place, builder = self._place(), self.builder
        _, t, scope = builder.holes.get(id(place.term), (None, INT, Scope(taken=place.names)))
        afresh = self.dice.chance(0.7 if builder.recipe.mode == "eval" else 0.15)
        other = builder.shapes.any(1) if afresh else builder.shapes.nearby(t, scope.atoms())
        return place.filled(builder.term(other, scope, other.size)) if scope.inhabited(other) else None

    def wrong_operands(self) -> Expr | None:
        """Operands that agree with each other, but not with their operator."""
        place, t = self._one(lambda e: isinstance(e, s.BinOp)), self.builder.shapes.any(1)
        if place is None:
            return None
        scope = Scope(taken=place.names)
        return place.filled(place.term.but(**{side: self.builder.term(t, scope, 1) for side in ("left", "right")}))

    def wrong_name(self) -> Expr:
        """Another variable: often one whose scope just fails to reach this far."""
        place = self._place()
        near, outer = [], place.parent
        while outer and not near:
            terms = [outer.term, *outer.term.children()]
            near, outer = [name for e in terms for field in e.scopes for name in e.bound_in(field)], outer.parent
        return place.filled(s.Var(self.dice.pick([*near, *near, *place.names[-2:], "u"])))

    def wrong_shape(self) -> Expr:
        """A part in place of the whole, two parts swapped, or one form too many."""
        place = self._place()
        e, fields = place.term, self.dice.shuffled(list(place.term.scopes))
        shapes = [s.App(e, s.Num(1)), s.App(e, e) if not fields else e, s.Fst(e), s.Snd(e), *e.children()]
        if len(fields) > 1:
            shapes += [e.but(**{fields[0]: getattr(e, fields[1]), fields[1]: getattr(e, fields[0])})] * 2
        if isinstance(e, s.Fst | s.Snd):
            shapes += [s.Snd(e.pair) if isinstance(e, s.Fst) else s.Fst(e.pair)] * 3
        return place.filled(
            self.dice.pick([e for e in shapes if not self.builder.recipe.nano or e.form not in "fst snd"])
        )

    def anything(self) -> Expr:
        place = self._place()
        return place.filled(
            Untyped(self.dice, self.builder.recipe, loose=0.1).term(2 + self.dice.below(5), place.names)
        )

    def wrong_annotation(self) -> Expr | None:
        place = self._one(lambda e: getattr(e, "annotation", None))
        if place is None:
            return None
        other = self.builder.shapes.nearby(vars(place.term)["annotation"], [TypeVar("a"), TypeVar("b")])
        return place.filled(place.term.but(annotation=other))

    def let_to_lambda(self) -> Expr | None:
        """The same computation, without the polymorphism."""
        place = self._one(lambda e: isinstance(e, s.Let) and isinstance(e.bound, s.Lambda | s.Nil))
        if place is None or not isinstance(e := place.term, s.Let):
            return None
        return place.filled(s.App(s.Lambda(e.name, None, e.body), e.bound))
