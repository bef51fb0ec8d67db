"""Small edits of a well-typed program. The reference then says whether an edit did any harm."""

from collections.abc import Callable

from lampgrade.harness.generator.builder import Builder
from lampgrade.harness.generator.places import Position, places
from lampgrade.harness.generator.repertoire import ARITHMETIC, annotation_parts
from lampgrade.harness.generator.scope import Scope
from lampgrade.harness.generator.traps import Traps
from lampgrade.harness.generator.untyped import Untyped
from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import INT, Con, Type, TypeVar


class Editor:
    def __init__(self, builder: Builder, program: Expr) -> None:
        self.builder, self.dice, self.program = builder, builder.dice, program
        self.places = places(program)
        self._variables = builder.recipe.can("variable in annotation")

    def edit(self) -> tuple[Expr, Expr] | None:
        """A well-typed program, which is the one at hand unless something was put in it first, and its near miss."""
        recipe = self.builder.recipe
        inferring, evaluating = recipe.mode.startswith("infer"), recipe.mode == "eval"
        if inferring and recipe.can("lambda", "app", "bare lambda") and self.dice.chance(0.2):
            place = self._place()
            name = self.builder.new_name(INT, Scope(taken=(*place.names, *[b.name for b in self.builder.env])))
            trap = Traps(self.dice, recipe).allowed()
            return trap and (self._after(name, trap[0], place), self._after(name, trap[1], place))
        self.builder.spare = 0
        if self.dice.chance(0.06 if evaluating else 0.02):
            return self.lost_fix()
        edits: list[tuple[int, Callable[[], Expr | None]]] = [
            (12, self.wrong_type),
            (8, self.wrong_operands),
            (4 * recipe.open, self.wrong_name),
            (3, self.wrong_shape),
            (2, self.anything),
            (3, self.discarded),
            (6 * (not evaluating and recipe.can("let", "any let", "if", "bool")), self.misuse),
            (3 * (not evaluating and "annotations" in recipe.constructs and recipe.can("annot")), self.wrong_claim),
            (1 if evaluating else 4, self.wrong_annotation),
            (2 * (recipe.polymorphic and not recipe.annotated), self.let_to_lambda),
            (4 * recipe.divides, self.zero_divisor),
            (4 * recipe.language.operators, self.number_in_logic),
        ]
        edited = self.dice.weighted(edits)()
        return (self.program, edited) if edited and recipe.allows(edited) else None

    def _after(self, name: str, e: Expr, place: Position) -> Expr:
        """The program with `e` bound to an unused name at this place."""
        let = self.builder.recipe.can("let", "any let")
        return place.filled(s.Let(name, e, place.term) if let else s.App(s.Lambda(name, None, place.term), e))

    def _any_allowed(self, place: Position, terms: list[Expr]) -> Expr | None:
        allowed = list(filter(self.builder.recipe.allows, terms))
        return place.filled(self.dice.pick(allowed)) if allowed else None

    def _place(self) -> Position:
        """Each premise of each rule is as likely as any other, however common its form."""
        by_premise: dict[tuple[str, str], list[Position]] = {}
        for place in self.places:
            by_premise.setdefault((place.parent.term.form if place.parent else "", place.field), []).append(place)
        return self.dice.pick(self.dice.pick(list(by_premise.values())))

    def _of_any_type(self) -> Position:
        """Each constructor of types is as likely as any other."""
        by_type: dict[str, list[Position]] = {}
        for place in self.places:
            t = self._hole(place)[0]
            by_type.setdefault(t.name if isinstance(t, Con) and t.args else type(t).__name__, []).append(place)
        return self.dice.pick(self.dice.pick(list(by_type.values())))

    def _hole(self, place: Position) -> tuple[Type, Scope]:
        """A term that a rule made on its own, such as a counter, is taken for an integer."""
        return self.builder.holes.get(id(place.term), (None, INT, Scope(taken=place.names)))[1:]

    def _one(self, wanted: Callable[[Expr], object]) -> Position | None:
        found = [place for place in self.places if wanted(place.term)]
        return self.dice.pick(found) if found else None

    def wrong_type(self) -> Expr | None:
        """A term of nearly the right type; or in `eval`, where only its outermost form matters, of any type."""
        builder = self.builder
        place = self._of_any_type() if builder.recipe.mode != "eval" and self.dice.chance(0.4) else self._place()
        t, scope = self._hole(place)
        afresh = self.dice.chance(0.7 if builder.recipe.mode == "eval" else 0.15)
        other = builder.shapes.any(1) if afresh else builder.shapes.nearby(t, scope.atoms())
        return (
            place.filled(builder.term(other, scope, other.size + self.dice.below(3)))
            if scope.inhabited(other)
            else None
        )

    def wrong_operands(self) -> Expr | None:
        """Operands that agree with each other but not with their operator; or one beside a 0 or a 1."""
        typing = self.builder.recipe.mode != "eval"
        forms = ("rel",) if typing and self.dice.chance(0.6) else ("arith", "divide", "rel", "logic", "equal")
        place, t = self._one(lambda e: e.form in forms), self.builder.shapes.nearby(INT)
        if place is None:
            return None
        scope = Scope(taken=place.names)
        beside = self.dice.chance(0.15 if typing else 0.6)
        other = s.Num(self.dice.pick((0, 0, 1))) if beside else self.builder.term(t, scope, 1)
        left, right = self.dice.shuffled([self.builder.term(t, scope, 1), other])
        operators = [op for op in ARITHMETIC if self.builder.recipe.can(op)]
        op = self.dice.pick(operators) if place.term.form == "arith" else vars(place.term)["op"]
        return place.filled(place.term.but(op=op, left=left, right=right))

    def zero_divisor(self) -> Expr | None:
        place = self._one(lambda e: e.form == "divide")
        return place.filled(place.term.but(right=s.Num(0))) if place else None

    def number_in_logic(self) -> Expr:
        """One side alone, since a checker may look at only the other."""
        place, sides = self._place(), self.dice.shuffled([s.Bool(self.dice.chance(0.5)), s.Num(1)])
        name = self.builder.new_name(INT, Scope(taken=place.names))
        return self._after(name, s.BinOp(self.dice.pick(("&&", "||")), sides[0], sides[1]), place)

    def wrong_name(self) -> Expr:
        """Another variable: often one whose scope just fails to reach this far."""
        place = self._place()
        near, outer = list[str](), place.parent
        while outer and not near:
            terms = [outer.term, *outer.term.children()]
            near, outer = [name for e in terms for field in e.scopes for name in e.bound_in(field)], outer.parent
        return place.filled(s.Var(self.dice.pick([*near, *near, *place.names[-2:], "u"])))

    def wrong_shape(self) -> Expr | None:
        """A part in place of the whole, two parts swapped, or one form too many."""
        place = self._place()
        e, fields = place.term, self.dice.shuffled(list(place.term.scopes))
        shapes = [s.App(e, s.Num(1)), s.App(e, e) if not fields else e, s.Fst(e), s.Snd(e), *e.children()]
        if len(fields) > 1:
            shapes += [e.but(**{fields[0]: getattr(e, fields[1]), fields[1]: getattr(e, fields[0])})] * 2
        if isinstance(e, s.Fst | s.Snd):
            shapes += [e.but(pair=s.Cons(s.Num(1), s.Nil()))] * 3
            shapes += [s.Snd(e.pair) if isinstance(e, s.Fst) else s.Fst(e.pair)] * 3
        return self._any_allowed(place, [e for e in shapes if not self.builder.recipe.nano or e.form not in "fst snd"])

    def anything(self) -> Expr:
        place = self._place()
        return place.filled(
            Untyped(self.dice, self.builder.recipe, loose=0.1 * self.builder.recipe.open).term(
                2 + self.dice.below(5), place.names
            )
        )

    def discarded(self) -> Expr | None:
        """A faulty term whose value nothing needs."""
        place = self._place()
        e, name = place.term, self.builder.new_name(INT, Scope(taken=place.names))
        faults = [s.App(s.Num(1), s.Num(2)), s.BinOp("+", s.Num(1), s.Bool(True))]
        faults += [s.Var("unbound")] if self.builder.recipe.open else []
        bad = self.dice.pick([fault for fault in faults if self.builder.recipe.allows(fault)] or faults)
        ways: list[Expr] = [
            s.Let(name, bad, e),
            s.App(s.Lambda(name, None, e), bad),
            s.Let(name, s.Cons(bad, s.Nil()), e),
        ]
        ways += [s.If(s.Bool(True), e, bad), s.If(s.Bool(False), bad, e), s.Let(name, s.Lambda(name, None, bad), e)]
        ways += [] if self.builder.recipe.nano else [s.Fst(s.Pair(e, bad)), s.Snd(s.Pair(bad, e))]
        if self.builder.recipe.language.operators:
            ways += [s.Let(name, s.BinOp(op, s.Bool(op == "||"), bad), e) for op in ("&&", "||")]
        return self._any_allowed(place, ways)

    def misuse(self) -> Expr | None:
        """A variable that must have nearly the type that its binder gave it, just under that binder."""
        bodies = [place for place in self.places if place.parent and place.parent.term.scopes[place.field]]
        if not bodies:
            return None
        form = self.dice.pick(list(dict.fromkeys(place.parent.term.form for place in bodies if place.parent)))
        place = self.dice.pick([place for place in bodies if place.parent and place.parent.term.form == form])
        scope = self._hole(place)[1]
        if not scope.bindings:
            return None
        binding = self.dice.pick(scope.bindings[-2:])
        other = self.builder.shapes.nearby(binding.type, scope.atoms())
        if not scope.inhabited(other):
            return None
        sides = self.dice.shuffled([binding.term, self.builder.term(other, scope, other.size + 1)])
        return place.filled(s.Let(self.builder.new_name(INT, scope), s.If(s.Bool(True), *sides), place.term))

    def lost_fix(self) -> tuple[Expr, Expr] | None:
        """A function that calls itself by a name that only a `let` gives it."""
        place, recursive = self._place(), "recursion" in self.builder.has and self.builder.recipe.can("lambda", "app")
        e = self.builder.recursion(*self._hole(place), 14) if recursive else None
        if not (isinstance(e, s.Let) and isinstance(e.bound, s.Fix)) or self.builder.recipe.nano:
            return None
        return place.filled(e), place.filled(e.but(bound=e.bound.body))

    def wrong_claim(self) -> Expr | None:
        place = self._of_any_type()
        t, scope = self._hole(place)
        others = [TypeVar(name) for name in (*scope.rigid, "z")] if scope.rigid and self._variables else []
        claim = self.builder.written(self.builder.shapes.nearby(t, others), scope)
        return place.filled(s.Annot(place.term, claim)) if self.builder.recipe.can(*annotation_parts(claim)) else None

    def wrong_annotation(self) -> Expr | None:
        place = self._one(lambda e: getattr(e, "annotation", None))
        if place is None:
            return None
        other = self.builder.shapes.nearby(
            vars(place.term)["annotation"], [TypeVar("a"), TypeVar("b")] if self._variables else []
        )
        return place.filled(place.term.but(annotation=other))

    def let_to_lambda(self) -> Expr | None:
        """The same computation, without the polymorphism."""
        place = self._one(lambda e: isinstance(e, s.Let) and isinstance(e.bound, s.Lambda | s.Nil))
        if place is None or not isinstance(e := place.term, s.Let):
            return None
        return place.filled(s.App(s.Lambda(e.name, None, e.body), e.bound))
