"""Builds a program from its type down, by the typing rules read backwards. So it is well typed by construction."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from lampgrade.harness.cases.own_types import is_statement
from lampgrade.harness.generator.own_forms import OwnForms
from lampgrade.harness.generator.randomness import Randomness
from lampgrade.harness.generator.recipe import Recipe
from lampgrade.harness.generator.scope import Binding, Scope
from lampgrade.reference import syntax as s
from lampgrade.reference.inferencer import is_syntactic_value
from lampgrade.reference.substitution import free_vars
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import (
    BOOL,
    INT,
    Con,
    Type,
    TypeVar,
    arrow,
    free_type_vars,
    list_of,
    product,
    ref_of,
    sum_of,
    unquantify,
)


class Rule(NamedTuple):
    method: str
    weight: int
    least: int  # nodes
    needs: tuple[str, ...] = ()  # constructs
    parts: tuple[str, ...] = ()


RULES = (
    Rule("cut_short", 2, 0),
    Rule("introduce", 60, 0),
    Rule("variable", 70, 0),
    Rule("let", 18, 4, ("let",)),
    Rule("let_function", 22, 9, ("let", "functions")),
    Rule("let_polymorphic", 22, 12, ("let", "functions", "polymorphism")),
    Rule("let_reference", 30, 8, ("let", "references")),
    Rule("call", 16, 4, ("functions",)),
    Rule("if_", 9, 4, ("booleans",), ("if",)),
    Rule("match_list", 13, 5, ("lists",)),
    Rule("match_sum", 12, 5, ("sums",), ("match_sum",)),
    Rule("project", 6, 4, ("pairs",)),
    Rule("recursion", 20, 16, ("recursion", "functions")),
    Rule("idle_fix", 3, 2, ("recursion",)),
    Rule("annotate", 10, 2, ("annotations",), ("annot",)),
    Rule("sequence", 60, 5, ("references",), ("assign", "seq")),
    Rule("race", 30, 12, ("references", "let"), ("assign", "seq", "deref")),
    Rule("dereference", 4, 3, ("references",), ("deref",)),
)
_OWN = 0.4  # the share of the terms for which one of a course's own forms is tried first
_ALL_FIT = max(rule.least for rule in RULES)


@cache
def _choices(constructs: frozenset[str], lacks: frozenset[str], size: int) -> list[tuple[int, str]]:
    rules = [rule for rule in RULES if constructs.issuperset(rule.needs) and lacks.isdisjoint(rule.parts)]
    return [(rule.weight, rule.method) for rule in rules if rule.least <= size]


class Builder(OwnForms):
    """A rule gives None where it does not apply, and another is tried."""

    def __init__(self, dice: Randomness, recipe: Recipe) -> None:
        super().__init__(dice, recipe)
        self.env: list[Binding] = []
        self.goal: Type = INT
        self.unknowns: list[str] = []  # parameters of the whole program that no leaf has taken yet

    def program(self, size: int) -> Expr:
        t = self.goal = self.recipe.type or self._goal(size)
        self.pairs_show = self.recipe.mode == "eval" and _shows_pair(t)
        scope = Scope(rigid=tuple(free_type_vars(t)))
        for _ in range(self.dice.below(4) if self.recipe.env else 0):
            generic = self.recipe.mode != "check" and self.recipe.can("type:forall", "variable in annotation")
            schemes = generic and "functions" in self.has and self.dice.chance(0.5)
            given = self.shapes.scheme(Scope(rigid=scope.rigid)) if schemes else self.shapes.any(2)
            self.env.append(Binding(self.new_name(given, scope), given))
            scope = scope.bind(self.env[-1])
        if self.recipe.mode == "eval" and isinstance(t, Con) and t.name == "->" and size > 4:
            return self.call(t, scope, size)  # so that the value is a function with something substituted in
        inferred = self.recipe.mode.startswith("infer") and self.recipe.generic
        if inferred and not self.recipe.type and "functions" in self.has:
            return self._over_unknowns(t, scope, size)
        return self.body(self.env, t, scope, size)

    def _over_unknowns(self, t: Type, scope: Scope, size: int) -> Expr:
        """Some leaves become parameters, each used once, so that the type shows a constraint that nothing repeats."""
        names = ["u", "v", "w"][: self.dice.weighted([(5, 0), (2, 1), (2, 2), (1, 3)])]
        self.unknowns = names[::-1]
        e = self.body(self.env, t, scope, size)
        for name in reversed(names[: len(names) - len(self.unknowns)]):
            e = s.Lambda(name, None, e)
        self.unknowns = []
        return e

    def _goal(self, size: int) -> Type:
        """In `eval`, mostly data, which shows a whole computation. In typing, types with much to get wrong."""
        dice, shapes, language = self.dice, self.shapes, self.recipe.language
        depth = 0 if size < 3 else 1 if size < 12 else 2
        if self.recipe.mode == "eval":
            # The text of a function depends on when its free variables were evaluated.
            data = ("results", "data") in self.recipe.syllabus.semantics or self.recipe.may_be("calls", "lazy")
            if (
                depth
                and "functions" in self.has
                and not data
                and self.recipe.can("function as a value")
                and dice.chance(0.1)
            ):
                return arrow(shapes.any(1), shapes.data(dice.below(2), ["List"]))
            shows = not language.lazy_pairs and self.recipe.can("let", "any let")  # see `pairs_show`
            pairs = ["*"] if shows and dice.chance(0.3) else []
            return shapes.data(dice.below(depth + 1), ["List", "+", *pairs])
        if (
            size > 3
            and "functions" in self.has
            and self.recipe.generic
            and dice.chance(0.4 if self.recipe.annotated else 0.55)
        ):
            scheme = shapes.scheme(Scope())
            if not language.systemf or self.recipe.polymorphic:
                return scheme if language.systemf else unquantify(scheme)[1]
        return shapes.compound(depth + dice.chance(0.3)) if depth and dice.chance(0.85) else shapes.base()

    def term(self, t: Type, scope: Scope, size: int) -> Expr:
        size, self.spare = size + self.spare, 0
        e: Expr | None = None
        if is_statement(t, self.recipe.forms):
            e = self.introduce(t, scope, size)
        elif self.unknowns and size < 3 and self.dice.chance(6 / (self.recipe.size + 6)) and not free_type_vars(t):
            e = self.leaf(s.Var(self.unknowns.pop()), size - 1)
        elif size < 3 and self.dice.chance(0.85):
            e = self.variable(t, scope, size)
        elif isinstance(t, Con) and t.name == "->" and self.dice.chance(0.6):
            e = self.function(t, scope, size)
        if e is None and self.recipe.forms and self.dice.chance(_OWN if size > 1 else _OWN / 4):
            e = self.own(t, scope, max(1, size))
        for _ in range(8 if size > 1 else 0):
            if e is not None:
                break
            method = self.dice.weighted(_choices(self.has, self.recipe.lacks, min(size, _ALL_FIT)))
            if method != "introduce" or size < 4 or self._has_parts(t, scope):
                rule: Callable[[Type, Scope, int], Expr | None] = getattr(self, method)
                e = rule(t, scope, size)
        e = e or self.introduce(t, scope, size)
        self.holes[id(e)] = e, t, scope
        return e

    def _has_parts(self, t: Type, scope: Scope) -> bool:
        """Whether the introduction of `t` can take up a large size."""
        match t:
            case Con("Int"):
                return "arithmetic" in self.has
            case Con("List", (element,)):
                return scope.inhabited(element)
            case Con(name):
                return name != "Unit"
        return self.recipe.language.systemf

    def _related(self, t: Type, scope: Scope) -> Type:
        """A type for a new variable, which a term of type `t` is likely to have a use for."""
        if self.dice.chance(0.6):
            atoms = [TypeVar(name) for name in free_type_vars(t) if name in scope.witnesses] if scope.witnesses else []
            return self.shapes.any(self.dice.weighted([(3, 1), (1, 2)]), atoms)
        part = self.dice.pick((t, *t.args)) if isinstance(t, Con) else t
        return part if part.size < 8 and scope.inhabited(part) else INT

    def cut_short(self, t: Type, scope: Scope, size: int) -> Expr:
        """The first rule, so that Hypothesis shrinks any term to a leaf."""
        return self.introduce(t, scope, 1)

    def let(self, t: Type, scope: Scope, size: int) -> Expr:
        return self._let(self._related(t, scope), t, scope, size)

    def let_function(self, t: Type, scope: Scope, size: int) -> Expr:
        function = arrow(self._related(t, scope), t if self.dice.chance(0.6) else self._related(t, scope))
        if size > 14 and self.dice.chance(0.4):
            function = arrow(self._related(t, scope), function)
        return self._let(function, t, scope, size)

    def let_polymorphic(self, t: Type, scope: Scope, size: int) -> Expr | None:
        return self._let(self.shapes.scheme(scope), t, scope, size) if self.recipe.polymorphic else None

    def let_reference(self, t: Type, scope: Scope, size: int) -> Expr:
        return self._let(ref_of(self._related(t, scope)), t, scope, size)

    def _let(self, scheme: Type, t: Type, scope: Scope, size: int) -> Expr:
        binding, inner = self.binding(scheme, scope), self.right_side(scope)
        share = min(size // 2, scheme.size + self.dice.below(size // (4 if binding.variables else 2)))
        if self.recipe.nano:  # where a `let` that defines a function is recursive
            inner = inner.hide(binding.name) if scheme != INT else inner
        if recursive := self.recipe.may_be("let", "recursive"):
            inner = inner.hide(binding.name)
        if not binding.variables or self.recipe.language.systemf:
            bound = self.term(scheme, inner, share)
        else:
            inner = inner._replace(rigid=(*scope.rigid, *binding.variables))
            bound = self.term(binding.type, inner, share)
            restricted = self.recipe.language.refs or self.recipe.may_be("generalise", "values")
            if restricted and not is_syntactic_value(bound):
                bound = self.introduce(binding.type, inner, share)
        if not (self.recipe.nano or recursive) and self.dice.chance(0.4):  # as in `let x = x + 1`
            hidden = [b.name for b in scope.bindings if b.name in free_vars(bound) and not b.open]
            binding = Binding(self.dice.pick(hidden), scheme) if hidden else binding
        return s.Let(binding.name, bound, self.body([binding], t, scope.bind(binding), size - 1 - share))

    def call(self, t: Type, scope: Scope, size: int) -> Expr:
        parameter = self._related(t, scope)
        argument = 1 + self.dice.below((size - 1) // 2)
        return s.App(self.term(arrow(parameter, t), scope, size - 1 - argument), self.term(parameter, scope, argument))

    def if_(self, t: Type, scope: Scope, size: int) -> Expr:
        condition = 1 + self.dice.below(size * 2 // 3)
        then, otherwise = self.dice.split(size - 1 - condition, 2)
        return s.If(self.term(BOOL, scope, condition), self.term(t, scope, then), self.term(t, scope, otherwise))

    def match_list(self, t: Type, scope: Scope, size: int) -> Expr | None:
        if not self.can_match:
            return None
        lists = [b for b in scope.bindings if isinstance(b.type, Con) and b.type.name == "List" and not b.variables]
        known = lists and self.dice.chance(0.6)
        its = self.dice.pick(lists).type if known else list_of(self._related(t, scope))
        assert isinstance(its, Con)
        share, if_nil = 1 if known else 1 + self.dice.below(size // 2), 1 + self.dice.below(size // 5)
        scrutinee = self.term(its, scope, share)
        return self.match(scrutinee, its.args[0], self.term(t, scope, if_nil), t, scope, size - 1 - share - if_nil)

    def match_sum(self, t: Type, scope: Scope, size: int) -> Expr:
        its = self.shapes.compound(1, scope.atoms())
        if not (isinstance(its, Con) and its.name == "+"):
            its = sum_of(self._related(t, scope), self._related(t, scope))
        share, *sizes = self.dice.split(size - 1, 3)
        scrutinee = self.term(its, scope, share)
        left, right = [self.binding(side, scope) for side in its.args]
        if_left = self.body([left], t, scope.bind(left), sizes[0])
        return s.MatchSum(scrutinee, left.name, if_left, right.name, self.body([right], t, scope.bind(right), sizes[1]))

    def project(self, t: Type, scope: Scope, size: int) -> Expr | None:
        sides = [side for side in ("fst", "snd") if self.recipe.can(side)]
        if not sides:
            return None
        other = self.shapes.any(1, scope.atoms())
        if self.dice.pick(sides) == "snd":
            return s.Snd(self.term(product(other, t), scope, size - 1))
        return s.Fst(self.term(product(t, other), scope, size - 1))

    def annotate(self, t: Type, scope: Scope, size: int) -> Expr | None:
        if not (self.annotation_rate and self.writable(t, scope)):
            return None
        return s.Annot(self.term(t, scope, size - 1), self.written(t, scope))

    def sequence(self, t: Type, scope: Scope, size: int) -> Expr | None:
        share = 3 + self.dice.below(size // 3)
        first = self.assignment(scope, share)
        return first and s.Seq(first, self.term(t, scope, size - 1 - share))

    def race(self, t: Type, scope: Scope, size: int) -> Expr | None:
        """A form whose parts each write to one reference, which then tells which of them ran last."""
        if self.recipe.mode != "eval":
            return None
        r = self.new_name(ref_of(INT), scope)
        x, scope = self.new_name(t, scope.hide(r)), scope.hide(r)
        inner, share = self.right_side(scope), max(4, size - 18)
        e = (self.call if "functions" in self.has and self.dice.chance(0.3) else self.introduce)(t, inner, share)
        if len(e.scopes) < 2 or isinstance(e, s.Let):
            self.spare += size - share
            return e
        marks = {f: s.Seq(s.Assign(s.Var(r), s.Num(n)), getattr(e, f)) for n, f in enumerate(e.scopes, 1)}
        after = self.blend(s.Deref(s.Var(r)), INT, s.Var(x), t, scope.hide(x))
        return s.Let(r, s.Ref(s.Num(0)), s.Let(x, e.but(**marks), after))

    def dereference(self, t: Type, scope: Scope, size: int) -> Expr:
        return s.Deref(self.term(ref_of(t), scope, size - 1))


def _shows_pair(t: Type) -> bool:
    return isinstance(t, Con) and (t.name == "*" or any(_shows_pair(arg) for arg in t.args))
