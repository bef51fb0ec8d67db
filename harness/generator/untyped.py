"""Terms of any shape over a few names, so that binders clash all the time. Types play no part."""

from collections.abc import Sequence

from lampgrade.harness.cases.constructs import CONSTRUCT_OF
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.shapes import Shapes
from lampgrade.reference import syntax as s
from lampgrade.reference.substitution import free_vars
from lampgrade.reference.syntax import FORM_OF_OPERATOR, Expr
from lampgrade.reference.types import Type, TypeVar

NAMES = ("x", "y", "z", "f")
_WEIGHTS: dict[type[Expr], int] = {
    s.Lambda: 8,
    s.App: 6,
    s.Let: 6,
    s.Match: 4,
    s.Fix: 3,
    s.If: 3,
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
        lacking = (s.Match, s.Fix) if recipe.nano else ()
        operators = "+ - * < <= == /= && ||" if recipe.nano else "+ - * < > ="
        self.forms: list[tuple[int, type[Expr] | str]] = [
            *[(w, node) for node, w in _WEIGHTS.items() if CONSTRUCT_OF[node.form] in has and node not in lacking],
            *[(1 + (recipe.mode == "parse"), op) for op in operators.split() if _construct(op) in has],
        ]

    def term(self, size: int, bound: tuple[str, ...] = ()) -> Expr:
        forms = [(w, form) for w, form in self.forms if (2 if isinstance(form, str) else len(form.scopes)) < size]
        if not forms:
            return self.atom(bound)
        node = self.dice.weighted(forms)
        if isinstance(node, str):
            left, right = self.dice.split(size - 1, 2)
            return s.BinOp(node, self.term(left, bound), self.term(right, bound))
        fields = {field: self._field(node, field) for field in node.__match_args__ if field not in node.scopes}
        if node is s.Match and fields["head"] == fields["tail"]:
            fields["tail"] = "xs"
        for (field, binders), share in zip(
            node.scopes.items(), self.dice.split(size - 1, len(node.scopes)), strict=True
        ):
            fields[field] = self.term(share, (*bound, *[str(fields[binder]) for binder in binders]))
        e = node(**fields)
        return self._as_nano_reads(e) if self.recipe.nano and isinstance(e, s.Let) else e

    def _as_nano_reads(self, e: s.Let) -> Expr:
        if e.name not in free_vars(e.bound) or isinstance(e.bound, s.BinOp):
            return e
        if isinstance(e.bound, s.Lambda) and "recursion" in self.recipe.constructs:
            return e.but(bound=s.Fix(e.name, None, e.bound))
        return e.but(
            name=next(name for name in (*self.names, *map("v{}".format, range(99))) if name not in free_vars(e.bound))
        )

    def atom(self, bound: tuple[str, ...]) -> Expr:
        dice, has = self.dice, self.recipe.constructs
        if dice.chance(0.7) and ((loose := dice.chance(self.loose)) or bound):
            return s.Var(dice.pick(self.names if loose else (*bound, *bound[-2:] * 2)))
        atoms = [
            (4, s.Num(dice.below(2 if dice.chance(0.5) else 10))),
            (2 * ("booleans" in has), s.Bool(dice.chance(0.5))),
            (2 * ("lists" in has), s.Nil(self.annotation(required=False))),
            (self.recipe.unit, s.Unit()),
        ]
        return dice.weighted(atoms)

    def _field(self, node: type[Expr], field: str) -> object:
        if field == "annotation":
            return self.annotation(required=node in (s.Annot, s.TypeApp))
        if field == "side":
            return 1 + self.dice.below(2)
        return self.dice.pick("ab" if field == "variable" else self.names)

    def annotation(self, required: bool) -> Type | None:
        optional = "annotations" in self.recipe.constructs and self.dice.chance(0.3)
        if not (required or optional or self.recipe.mode == "check"):
            return None
        variables = [TypeVar("a"), TypeVar("b")] if self.dice.chance(0.5) else []
        return self.shapes.any(3 if self.recipe.mode == "parse" else 1, variables)


def _construct(op: str) -> str:
    return CONSTRUCT_OF[FORM_OF_OPERATOR[op]]
