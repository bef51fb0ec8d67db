"""The rule for a course's own forms: a signature, read backwards as the typing rules of λ+ are."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property

from lampgrade.harness.cases.constructs import CONSTRUCT_OF
from lampgrade.harness.cases.own_types import is_statement, makers, plainest_makers
from lampgrade.harness.generator.gradable_rules import STEPS
from lampgrade.harness.generator.holes import DeadEnd
from lampgrade.harness.generator.recursion import Recursion
from lampgrade.harness.generator.scope import Binding, Scope
from lampgrade.reference import ProgramError, evaluate
from lampgrade.reference import syntax as s
from lampgrade.reference.signatures import Part, Signature
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import INT, Con, Type, fits, free_type_vars, substitute

#: The values of each literal, the most telling first. Every language writes them alike, and a float is exact.
LITERALS: dict[str, tuple[str | int, ...]] = {
    "TEXT": ("ab", "c", "", "Ab 1"),
    "INT": (7, 2, 0, -7, -2, 1),
    "FLOAT": ("7.5", "2.0", "0.0", "-7.5", "-0.25"),
}


_EQUAL = 0.3  # the share of the pairs of integers that are made equal


def integer_term(n: int) -> Expr:
    """No literal is negative."""
    return s.Num(n) if n >= 0 else s.BinOp("-", s.Num(0), s.Num(-n))


class OwnForms(Recursion):
    def own(self, t: Type, scope: Scope, size: int) -> Expr | None:
        forms = [form for form in self.recipe.forms if len(form.terms) < size and _gives(form, t)]
        if self.dice.chance(0.8):  # or most programs would end early
            forms = [form for form in forms if not form.never_returns]
        return self.form(self.dice.pick(forms), t, scope, size) if forms else None

    def form(
        self,
        form: Signature,
        t: Type,
        scope: Scope,
        size: int,
        given: Mapping[str, Expr] | None = None,
        found: Mapping[str, Type] | None = None,
    ) -> Expr:
        """A use of `form` that has the type `t`. Some parts may be `given`, and some of its variables `found`."""
        types = dict(found or {})
        fits(form.result, t, form.variables, types)
        for name in form.variables:
            if name not in types:  # what a course does with a function in such a place is seldom in its handout
                types[name] = self.shapes.data(self.dice.below(2), ["List"]) if size > 2 else INT
        bindings: dict[str, Binding] = {}
        inner = scope
        for name, its in form.binders.items():
            bindings[name] = self.binding(substitute(types, its), inner)
            if any(bindings[name].name == other.name for other in bindings.values() if other is not bindings[name]):
                bindings[name] = Binding(self.new_name(its, inner), substitute(types, its))
            inner = inner.hide(bindings[name].name)
        fields: dict[str, object] = {name: binding.name for name, binding in bindings.items()}
        sizes = self.dice.split(size - 1, len(form.terms)) if form.terms else []
        self.spare += 0 if form.terms else size - 1
        given = dict(given or {})
        integers = [part.name for part in form.terms if not part.binds and substitute(types, part.type) == INT]
        if len(integers) > 1 and not given and size > 4 and self.dice.chance(_EQUAL):
            given = dict(zip(integers, self._equal_integers(scope, size), strict=False))
        for part in form.parts:
            if part.literal:
                fields[part.name] = self.dice.pick(LITERALS[part.literal])
            else:
                share = sizes.pop(0)
                ready = given.get(part.name)
                fields[part.name] = ready or self.part(form, part, substitute(types, part.type), bindings, scope, share)
        return s.Own.of(form, fields)

    def part(
        self, form: Signature, part: Part, t: Type, bindings: Mapping[str, Binding], scope: Scope, size: int
    ) -> Expr:
        """Where a function may be defined in terms of itself, it is called only as `f (n - 1)`, or not at all."""
        within = [bindings[name] for name in form.recursive_in(part)]
        for name in {name for each in form.terms for name in form.recursive_in(each)}:
            bindings[name].counter = bindings[name].routes[1].arguments == (INT,)
        bound = [bindings[name] for name, _ in part.binds]
        for binding in bound:
            scope = scope.hide(binding.name) if binding in within else scope.bind(binding)
        bound = [binding for binding in bound if binding not in within]
        callees, parameters = [f for f in within if f.counter], [n for n in bound[:1] if n.type == INT]
        if callees and parameters and self.counts and size > 2:
            f = self.dice.pick(callees)
            return self.dice.pick(self.down_from(parameters[0], f.term, f.routes[1].result, t, scope, size))
        return self.body(bound, t, scope, size) if bound else self.term(t, scope, size)

    def boolean(self, scope: Scope, size: int) -> Expr:
        language = self.recipe.language
        if (language.forms or language.functions) and self.comparisons and size > 4 and self.dice.chance(_EQUAL):
            return self.comparison(*self._equal_integers(scope, size))
        return super().boolean(scope, size)

    def _equal_integers(self, scope: Scope, size: int) -> list[Expr]:
        """A term and its value. Where integers show only through comparisons, unequal ones would hide any mistake."""
        e = self.term(INT, scope, size - 2)
        with suppress(ProgramError):  # it has a variable or an own form in it
            if isinstance(value := evaluate(e, self.recipe.language, STEPS), s.Num):
                return self.dice.shuffled([e, integer_term(value.value)])
        return [e, e]

    def introduce(self, t: Type, scope: Scope, size: int) -> Expr:
        if not (self.recipe.forms and isinstance(t, Con) and self._only_by_own_forms(t)):
            return super().introduce(t, scope, size)
        some = makers(t.name, self.recipe.forms)
        plainest = self._plainest.get(t.name) or [form for form in some if all(part.type != t for part in form.terms)]
        forms = [form for form in (some if size > 2 else plainest) if _gives(form, t)]
        if not forms:
            raise DeadEnd
        return self.form(self.dice.pick(forms), t, scope, size)

    @cached_property
    def _plainest(self) -> dict[str, list[Signature]]:
        return plainest_makers(self.recipe.forms)

    def _only_by_own_forms(self, t: Con) -> bool:
        if t.name == "Bool":
            return not (self.comparisons or self.recipe.can("bool"))
        return t.name != "Int" and CONSTRUCT_OF.get(t.name) not in self.has

    def observe(self, part: Expr, its: Type, e: Expr | None, t: Type, scope: Scope) -> Expr | None:
        """A value of an own type is taken apart by a form that gives something smaller, or the type that is wanted."""
        if is_statement(t, self.recipe.forms):  # which no `if` or `match` can give
            return None
        if not (self.recipe.forms and isinstance(its, Con) and its.name in self.recipe.language.types):
            return super().observe(part, its, e, t, scope)
        if e is None and fits(its, t):
            return part
        ways = []
        for form in [form for form in self.recipe.forms if not form.is_statement]:
            for place in [place for place in form.terms if isinstance(place.type, Con) and not form.binders]:
                found: dict[str, Type] = {}
                if fits(place.type, its, form.variables, found) and found.keys() >= set(free_type_vars(form.result)):
                    result = substitute(found, form.result)
                    if result == t or result.size < its.size or _is_plain(result, self.recipe.language.types):
                        ways.append((form, place, found, result))
        if not ways:
            return super().observe(part, its, e, t, scope)
        form, place, found, result = self.dice.pick(ways)
        beside = [other for other in form.terms if other is not place and substitute(found, other.type) == t]
        if e is not None and result == t and beside:
            return self.form(form, t, scope, 0, {place.name: part, beside[0].name: e}, found)
        if result == its:
            return super().observe(part, its, e, t, scope)
        return self.observe(self.form(form, result, scope, 0, {place.name: part}, found), result, e, t, scope)


def _gives(form: Signature, t: Type) -> bool:
    return fits(form.result, t, form.variables, {})


def _is_plain(t: Type, own: Mapping[str, int]) -> bool:
    return isinstance(t, Con) and not t.args and t.name not in own
