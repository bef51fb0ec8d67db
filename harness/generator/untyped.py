"""Terms of any shape over a few names, so that binders clash all the time. Types play no part."""

from collections.abc import Sequence

from lampgrade.harness.cases.constructs import CONSTRUCT_OF
from lampgrade.harness.generator.own_forms import LITERALS
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.repertoire import annotation_parts, fix_shape
from lampgrade.harness.generator.shapes import Shapes
from lampgrade.reference import syntax as s
from lampgrade.reference.signatures import Signature
from lampgrade.reference.substitution import free_vars
from lampgrade.reference.syntax import FORM_OF_OPERATOR, Expr
from lampgrade.reference.types import INT, Type, TypeVar, arrow

NAMES = ("x", "y", "z", "f")
_WEIGHTS: dict[type[Expr], int] = {
    s.Lambda: 8,
    s.App: 6,
    s.Let: 6,
    s.Match: 4,
    s.Fix: 3,
    s.If: 3,
    s.Not: 2,
    s.Cons: 3,
    s.Pair: 3,
    s.Fst: 2,
    s.Snd: 2,
    s.Annot: 2,
    s.Inject: 2,
    s.MatchSum: 4,
    s.MatchVoid: 1,
    s.Ref: 2,
    s.Deref: 2,
    s.Assign: 2,
    s.Seq: 2,
    s.TypeLambda: 2,
    s.TypeApp: 2,
}


class Untyped:
    """`loose` is the share of variables that take any of `names`, whether it is bound or not."""

    def __init__(self, dice: Randomness, recipe: Recipe, names: Sequence[str] = NAMES, loose: float = 0.6) -> None:
        self.dice, self.recipe, self.names, self.loose = dice, recipe, names, loose
        self.shapes = Shapes(dice, recipe)
        has = recipe.constructs if recipe.language.systemf else recipe.constructs - {"polymorphism"}
        lacking: tuple[type[Expr], ...]
        lacking = (s.Match, s.Fix) if recipe.nano else () if recipe.can("fix outside its let") else (s.Fix,)
        lacking += () if recipe.language.operators else (s.Not,)
        forms: list[tuple[int, type[Expr] | str]] = [
            *[(w, node) for node, w in _WEIGHTS.items() if CONSTRUCT_OF[node.form] in has and node not in lacking],
            *[(1 + (recipe.mode == "parse"), op) for op in recipe.language.binary_operators if _construct(op) in has],
        ]
        self.forms = [(w, form) for w, form in forms if recipe.can(form if isinstance(form, str) else form.kind)]
        self.forms += [(4, s.node_of(form)) for form in recipe.forms if form.terms and not form.is_statement]

    def term(self, size: int, bound: tuple[str, ...] = ()) -> Expr:
        forms = [(w, form) for w, form in self.forms if (2 if isinstance(form, str) else len(form.scopes)) < size]
        if not forms:
            return self.atom(bound)
        node = self.dice.weighted(forms)
        if isinstance(node, str):
            left, right = self.dice.split(size - 1, 2)
            return s.BinOp(node, self.term(left, bound), self.term(right, bound))
        fields = {field: self._field(node, field) for field in node.__match_args__ if field not in node.scopes}
        if issubclass(node, s.Own):
            fields = self._own_fields(node.signature)
        if node is s.Match and fields["head"] == fields["tail"]:
            fields["tail"] = "xs"
        for (field, binders), share in zip(
            node.scopes.items(), self.dice.split(size - 1, len(node.scopes)), strict=True
        ):
            fields[field] = self.term(share, (*bound, *[str(fields[binder]) for binder in binders]))
        e = node(*[fields[field] for field in node.__match_args__])
        if isinstance(e, s.Fix) and not self.recipe.can(fix_shape(e)):
            return self._spellable(e)
        if isinstance(e, s.Let) and self.recipe.may_be("let", "recursive") and not isinstance(e.bound, s.Lambda):
            return self._renamed(e)
        return self._as_nano_reads(e) if self.recipe.nano and isinstance(e, s.Let) else e

    def _spellable(self, e: s.Fix) -> Expr:
        function = e.body if isinstance(e.body, s.Lambda) else s.Lambda(self.dice.pick(self.names), None, e.body)
        its = function.annotation or self.shapes.any(1)
        t = e.annotation or arrow(its, self.shapes.any(1))
        ways = [s.Fix(e.name, own, function.but(annotation=each)) for own in (None, t) for each in (None, its)]
        return next((way for way in ways if self.recipe.allows(way)), e.body)

    def _as_nano_reads(self, e: s.Let) -> Expr:
        if e.name not in free_vars(e.bound) or isinstance(e.bound, s.BinOp):
            return e
        if isinstance(e.bound, s.Lambda) and "recursion" in self.recipe.constructs:
            return e.but(bound=s.Fix(e.name, None, e.bound))
        return self._renamed(e)

    def _renamed(self, e: s.Let) -> Expr:
        """The `let`, with a name that its right side does not use."""
        names = (e.name, *self.names, *map("v{}".format, range(99)))
        return e.but(name=next(name for name in names if name not in free_vars(e.bound)))

    def atom(self, bound: tuple[str, ...]) -> Expr:
        dice, has = self.dice, self.recipe.constructs
        if dice.chance(0.7) and ((loose := dice.chance(self.loose)) or bound):
            return s.Var(dice.pick(self.names if loose else (*bound, *bound[-2:] * 2)))
        atoms = [
            (4, s.Num(dice.below(2 if dice.chance(0.5) else 10))),
            (2 * ("booleans" in has and self.recipe.can("bool")), s.Bool(dice.chance(0.5))),
            (2 * ("lists" in has), s.Nil(self.annotation("nil"))),
            (self.recipe.unit, s.Unit()),
            *[(2, s.node_of(form)(*self._own_fields(form).values())) for form in self.recipe.forms if not form.terms],
        ]
        return dice.weighted(atoms)

    def _own_fields(self, form: Signature) -> dict[str, object]:
        """Its binders, which differ, and its literals."""
        names = [*self.dice.shuffled(self.names), *(f"v{at}" for at in range(len(form.binders)))]
        literals = {part.name: self.dice.pick(LITERALS[part.literal]) for part in form.parts if part.literal}
        fields = {**dict(zip(form.binders, dict.fromkeys(names), strict=False)), **literals}
        return {s.field_of(name): content for name, content in fields.items()}

    def _field(self, node: type[Expr], field: str) -> object:
        if field == "annotation":
            return self.annotation(node.kind)
        if field == "side":
            return 1 + self.dice.below(2)
        return self.dice.pick("ab" if field == "variable" else self.names)

    def annotation(self, kind: str) -> Type | None:
        """For a node of this kind."""
        can = self.recipe.can
        required = kind in ("annot", "type_app") or not can(f"bare {kind}")
        optional = "annotations" in self.recipe.constructs and self.dice.chance(0.3)
        if not (required or (optional and can(f"annotated {kind}")) or self.recipe.mode == "check"):
            return None
        variables = [TypeVar("a"), TypeVar("b")] if self.dice.chance(0.5) and can("variable in annotation") else []
        t = self.shapes.any(3 if self.recipe.mode == "parse" else 1, variables)
        return t if can(*annotation_parts(t)) else INT


def _construct(op: str) -> str:
    return CONSTRUCT_OF[FORM_OF_OPERATOR[op]]
