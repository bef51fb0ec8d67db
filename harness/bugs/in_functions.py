"""Bugs in evaluating names, functions, `let` and `fix`."""

from lampgrade.harness.bugs.bug import bug
from lampgrade.reference import laziness
from lampgrade.reference import syntax as s
from lampgrade.reference.environment import Environment
from lampgrade.reference.equivalence import is_function
from lampgrade.reference.evaluator import Evaluator
from lampgrade.reference.substitution import free_vars
from lampgrade.reference.syntax import Expr


@bug("Var", "treats an unbound name as a value", "A name that evaluation reaches is unbound, and so an error.", "x")
class UnboundNameIsValue(Evaluator):
    def var(self, e: s.Var) -> Expr:
        return e


@bug(
    "Lambda",
    "rejects a function whose body has an unbound name",
    "A `lambda` is a value whatever its body holds; an unbound name is an error only when it is reached.",
    "let f = lambda x. y in 1",
)
class LambdaRejectsUnboundNames(Evaluator):
    def lambda_(self, e: s.Lambda) -> Expr:
        for name in sorted(free_vars(e)):
            self.var(s.Var(name))
        return e


@bug(
    "Lambda",
    "evaluates the body of a function before it is called",
    "A `lambda` is already a value, so return it as it is.",
    "lambda x. x",
)
class LambdaEvaluatesBody(Evaluator):
    def lambda_(self, e: s.Lambda) -> Expr:
        return e.but(body=self.eval(e.body))


bug(
    "App",
    "passes an argument without evaluating it",
    "Calls are by value: evaluate the argument, and then substitute its value.",
    "(lambda x. 1) (1 + Nil)",
)(laziness.CallByName)


@bug(
    "App",
    "does not evaluate the function of a call",
    "Evaluate the left side of an application before you test whether it is a `lambda`.",
    "(lambda x, y. x) 1 2",
)
class AppFunctionUnevaluated(Evaluator):
    def app(self, e: s.App) -> Expr:
        if not is_function(e.function, self.language):
            self.expect(e, e.function, e.function, s.Lambda)
        return super().app(e)


@bug(
    "App",
    "returns a function's body without evaluating it",
    "After you substitute the argument, evaluate the result.",
    "(lambda x. x + 1) 2",
)
class AppBodyUnevaluated(Evaluator):
    def app(self, e: s.App) -> Expr:
        function = self.eval(e.function)
        if not isinstance(function, s.Lambda):
            return super().app(e.but(function=function))
        return self.subst(function.body, function.name, self.eval(e.argument))


@bug(
    "App",
    "returns the call itself when it calls what is not a function",
    "Applying anything but a `lambda` is a run-time error.",
    "1 2",
)
class AppAcceptsAnything(Evaluator):
    def app(self, e: s.App) -> Expr:
        call = e.but(function=self.eval(e.function))
        if is_function(call.function, self.language):
            return super().app(call)
        return call.but(argument=self.eval(e.argument))


@bug(
    "App",
    "looks a function's free names up where it is called",
    "Scope is lexical: a function keeps the bindings of the place where it was written.",
    "let x = 1 in let f = lambda y. x in let x = 2 in f 0",
)
class DynamicScope(Evaluator):
    env: Environment[Expr] = Environment()

    def var(self, e: s.Var) -> Expr:
        return self.env.get(e.name) or super().var(e)

    def let(self, e: s.Let) -> Expr:
        return self.within(self.env.bind(e.name, self.eval(e.bound)), e.body)

    def app(self, e: s.App) -> Expr:
        function = self.eval(e.function)
        if not isinstance(function, s.Lambda):
            return super().app(e.but(function=function))
        return self.within(self.env.bind(function.name, self.eval(e.argument)), function.body)

    def match(self, e: s.Match) -> Expr:
        v = self.eval(e.scrutinee)
        if isinstance(v, s.Cons):
            return self.within(self.env.bind(e.tail, v.tail).bind(e.head, v.head), e.if_cons)
        return super().match(e.but(scrutinee=v))

    def within(self, env: Environment[Expr], e: Expr) -> Expr:
        outer, self.env = self.env, env
        v = self.eval(e)
        self.env = outer
        return v


bug(
    "Let",
    "substitutes the right side of a `let` without evaluating it",
    "Evaluate the right side of a `let` first, even if its name is never used.",
    "let x = 1 + Nil in 2",
)(laziness.LetByName)


@bug(
    "Let",
    "returns the body of a `let` without evaluating it",
    "After you substitute into the body, evaluate the result.",
    "let x = 1 in x + 1",
)
class LetBodyUnevaluated(Evaluator):
    def let(self, e: s.Let) -> Expr:
        return self.subst(e.body, e.name, self.eval(e.bound))


@bug(
    "Let",
    "lets the right side of a `let` call itself",
    "The name of a `let` is bound in its body alone; only `fix` makes recursion.",
    "let f = lambda b. if b then f false else 1 in f true",
)
class LetIsRecursive(Evaluator):
    def let(self, e: s.Let) -> Expr:
        return super().let(e.but(bound=s.Fix(e.name, None, e.bound)) if isinstance(e.bound, s.Lambda) else e)


_UNROLL = "`fix f is e` evaluates `e` with the whole `fix f is e` put for `f`."
_RECURSES_ONCE = "(fix f is lambda b. if b then f false else 1) true"


@bug("Fix", "does not substitute for the name of a `fix`", _UNROLL, _RECURSES_ONCE)
class FixForgetsItself(Evaluator):
    def fix(self, e: s.Fix) -> Expr:
        return self.eval(e.body)


@bug(
    "Fix",
    "substitutes only the body of a `fix` for its name, and so recurses just once",
    _UNROLL,
    "(fix f is lambda n. if n < 1 then 0 else f (n - 1)) 2",
)
class FixUnrollsOnce(Evaluator):
    def fix(self, e: s.Fix) -> Expr:
        return self.eval(self.subst(e.body, e.name, e.body))


@bug("Fix", "treats a `fix` as a value", _UNROLL, "(fix f is lambda x. x) 1")
class FixIsValue(Evaluator):
    def fix(self, e: s.Fix) -> Expr:
        return e


@bug("Fix", "unrolls a `fix` but does not evaluate the result", _UNROLL, "fix x is 1 + 1")
class FixBodyUnevaluated(Evaluator):
    def fix(self, e: s.Fix) -> Expr:
        return self.subst(e.body, e.name, e)


@bug("Fix", "accepts only a `lambda` as the body of a `fix`", "The body of a `fix` may be any term.", "fix x is 5")
class FixNeedsLambda(Evaluator):
    def fix(self, e: s.Fix) -> Expr:
        self.expect(e, e.body, e.body, s.Lambda)
        return super().fix(e)


@bug(
    "Annot",
    "drops an annotation but does not evaluate the term under it",
    "`e @ T` evaluates just as `e` does.",
    "(1 + 1) @ Int",
)
class AnnotTermUnevaluated(Evaluator):
    def annot(self, e: s.Annot) -> Expr:
        return e.term
