"""Using variables: where one fits a hole, and by working one that was left over into the finished body."""

from collections.abc import Sequence

from lampgrade.harness.generator.holes import Holes
from lampgrade.harness.generator.scope import Binding, Route, Scope
from lampgrade.reference import syntax as s
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import BOOL, INT, Con, Forall, Type, fits, list_of, substitute

_USED = 0.95  # a few variables stay unused, since that is a case to test too


class Uses(Holes):
    def variable(self, t: Type, scope: Scope, size: int) -> Expr | None:
        """A variable, called and projected until it has type `t`. One that is unused so far is much preferred."""
        choices = []
        for binding in scope.bindings:
            if binding.size > 1 and binding.uses >= 2:  # or recursion would take exponential time
                continue
            for route in binding.routes:
                calls = len(route.arguments)
                if (size > 3 and not calls) or (calls and len(route.steps) + calls > size + (not binding.uses)):
                    continue
                found: dict[str, Type] = {}
                if fits(route.result, t, binding.variables, found) and self._can_follow(route):
                    choices.append((12 // (1 + 3 * min(binding.uses, 3)), (binding, route, found)))
        return self.follow(*self.dice.weighted(choices), scope, size) if choices else None

    def _can_follow(self, route: Route) -> bool:
        return not self.recipe.lacks or self.recipe.can(*[step.kind for step in route.steps if isinstance(step, type)])

    def follow(self, binding: Binding, route: Route, found: dict[str, Type], scope: Scope, size: int) -> Expr | None:
        e, arguments = binding.term, list(route.arguments)
        if binding.variables:
            for name in binding.variables:
                if name not in found:
                    found[name] = self.shapes.any(1, scope.atoms())
            arguments = [substitute(found, t) for t in arguments]
        if not all(scope.inhabited(t) for t in arguments):
            return None
        binding.uses += 1
        binding.instances.append([found[name] for name in binding.variables])
        for name in binding.variables if self.recipe.language.systemf else ():
            e, size = s.TypeApp(e, found[name]), size - 1
        size -= binding.size + len(route.steps)
        sizes = self.dice.split(size, len(arguments)) if arguments else []
        self.spare += 0 if arguments else size
        for index, step in enumerate(route.steps):
            if not isinstance(step, Type):
                e = step(e)
            elif binding.counter and index == 0:
                arguments.pop(0)
                self.spare += sizes.pop(0) - 1
                e = s.App(e, s.Num(self.dice.below(6)))
            else:
                e = s.App(e, self.term(arguments.pop(0), scope, sizes.pop(0)))
        return e

    def body(self, bindings: Sequence[Binding], t: Type, scope: Scope, size: int) -> Expr:
        """A term that uses `bindings`, which `scope` holds. One that is polymorphic is used at two types."""
        reserve = min(size // 3, sum([8 if binding.variables else 2 for binding in bindings]))
        e = self.term(t, scope, size - reserve)
        self.spare += reserve
        for binding in bindings:
            for _ in range(3 if binding.variables else 1):
                if _wants_use(binding) and binding in scope.bindings and self.dice.chance(_USED):
                    e = self._work_in(binding, e, t, scope)
        self.holes[id(e)] = e, t, scope
        return e

    def _work_in(self, binding: Binding, e: Expr, t: Type, scope: Scope) -> Expr:
        routes = list(filter(self._can_follow, binding.routes))
        most = max([len(route.arguments) for route in routes])
        route = self.dice.pick([route for route in routes if len(route.arguments) == most])
        found: dict[str, Type] = {}
        for index, name in enumerate(binding.variables):
            used = binding.instances[0][index] if binding.instances else None
            found[name] = INT if used != INT else BOOL if "booleans" in self.has else self.shapes.compound(1)
        use = self.follow(binding, route, found, scope, 0)
        return self.blend(use, substitute(found, route.result), e, t, scope) if use else e

    def blend(self, part: Expr, its: Type, e: Expr, t: Type, scope: Scope) -> Expr:
        """A term of `e`'s type `t` that depends on `part` too, if `its` type lets it."""
        self.spare -= 1
        match t, e:
            case Con("Int"), _ if "arithmetic" in self.has:
                number = self.observe(part, its, None, t, scope)
                return self.arithmetic(*self.dice.shuffled([e, number])) if number else e
            case Con("List", (element,)), _ if scope.inhabited(element):
                head = self.observe(part, its, None, element, scope)
                return s.Cons(head, e) if head else e
            case Con("*", (first, second)), s.Pair():
                if fits(second, its) or (not fits(first, its) and self.dice.chance(0.5)):
                    return s.Pair(e.first, self.blend(part, its, e.second, second, scope))
                return s.Pair(self.blend(part, its, e.first, first, scope), e.second)
        return self.observe(part, its, e, t, scope) or e

    def observe(self, part: Expr, its: Type, e: Expr | None, t: Type, scope: Scope) -> Expr | None:
        """A term of type `t` that takes `part` apart and branches on it. `e`, if given, is one of the branches."""
        dice, can = self.dice, self.recipe.can
        booleans = "booleans" in self.has and can("if")
        if e is None and fits(its, t):
            return part
        self.spare -= 1
        match its:
            case Con("Bool") if can("if"):
                return s.If(part, *dice.shuffled([e or self.term(t, scope, 0), self.term(t, scope, 0)]))
            case Con("Int") if booleans and self.comparisons:
                return self.observe(self.comparison(part, self.term(INT, scope, 0)), BOOL, e, t, scope)
            case _ if e and booleans and fits(its, t):
                return s.If(self.term(BOOL, scope, 0), *dice.shuffled([e, part]))
            case Con("List", (element,)) if self.can_match:
                return self.match(part, element, e or self.term(t, scope, 0), t, scope, 0)
            case Con("*", (first, second)) if can("fst") or can("snd"):
                side, its = dice.pick(
                    [way for way in [(s.Fst(part), first), (s.Snd(part), second)] if can(way[0].kind)]
                )
                return self.observe(side, its, e, t, scope)
            case Con("->", (parameter, result)) if scope.inhabited(parameter):
                return self.observe(s.App(part, self.term(parameter, scope, 0)), result, e, t, scope)
            case Con("Ref", (content,)) if can("deref"):
                return self.observe(s.Deref(part), content, e, t, scope)
            case Con("Unit") if "references" in self.has and can("seq"):
                return s.Seq(part, e or self.term(t, scope, 0))
            case Con("+", (left, right)) if can("match_sum"):
                name, other = self.new_name(left, scope), self.binding(right, scope)
                if_left = e or self.term(t, scope.bind(Binding(name, left)), 0)
                return s.MatchSum(part, name, if_left, other.name, self.term(t, scope.bind(other), 0))
            case Con("Void") if can("match_void"):
                return self.typed(s.MatchVoid(part), t)
            case Forall(name, body):
                return self.observe(s.TypeApp(part, INT), substitute({name: INT}, body), e, t, scope)
        return None

    @property
    def can_match(self) -> bool:
        return self.recipe.can("if", "==") if self.recipe.nano else self.recipe.can("match")

    def match(
        self,
        scrutinee: Expr,
        element: Type,
        if_nil: Expr,
        t: Type,
        scope: Scope,
        size: int,
        recur: Binding | None = None,
    ) -> Expr | None:
        """`recur` is a function that the second branch calls on the tail. Nano has a test, `head` and `tail`."""
        if self.recipe.nano:
            if not self.has >= {"booleans", "functions"}:
                return None
            self.spare -= 2
            head = Binding("", element, s.App(s.Var("head"), scrutinee))
            tail = Binding("", list_of(element), s.App(s.Var("tail"), scrutinee))
        else:
            head = self.binding(element, scope)
            tail = self.binding(list_of(element), scope.hide(head.name))
        if recur and recur.name in (head.name, tail.name):
            recur = None
        wanted = [head] if size > 2 else []
        if head.size < 8:
            scope = scope.bind(tail).bind(head)
        if not recur and size > 2 and self.dice.chance(0.4):
            wanted.append(tail)
        if recur:
            wanted.append(Binding("", recur.routes[1].result, s.App(recur.term, tail.term)))
            scope = scope.bind(wanted[-1])
        if_cons = self.body(wanted, t, scope, size)
        if self.recipe.nano:
            return s.If(s.BinOp("==", scrutinee, s.Nil()), if_nil, if_cons)
        if not head.uses and not tail.uses and not recur and "_" not in scope.taken and self.dice.chance(0.3):
            return s.Match(scrutinee, if_nil, "_", "_", if_cons)
        return s.Match(scrutinee, if_nil, head.name, tail.name, if_cons)


def _wants_use(binding: Binding) -> bool:
    if not binding.variables:
        return not binding.uses
    return all(instance == binding.instances[0] for instance in binding.instances)
