"""Edits to examples/python, which shares no code with the reference: the file, the old text, the new, and the bug.

An edit with no bug is one that the catalogue does not hold, so that any name for it is wrong.
"""

EVAL, CHECK, INFER = "evaluate.py", "typecheck.py", "typeinfer.py"
MODES_OF = {EVAL: ("eval", "subst"), CHECK: ("check",), INFER: ("infer", "infer-mono", "unify")}

MUTANTS = [
    (EVAL, '"<": operator.lt', '"<": operator.le', "less-includes-equal"),
    (EVAL, "{function.name: evaluate(argument)}", "{function.name: argument}", "call-by-name"),
    (EVAL, "{name: evaluate(bound)}", "{name: bound}", "let-by-name"),
    (EVAL, "subst(body, {name: term})", "subst(body, {name: body})", "fix-unrolls-once"),
    (EVAL, "{head: first}), {tail: rest}", "{tail: first}), {head: rest}", "match-swaps-names"),
    (EVAL, "s.Let(name, subst(bound, values), body)", "s.Let(name, bound, body)", "subst-skips-let-bound"),
    (EVAL, "subst(if_nil, values), head", "if_nil, head", "subst-skips-nil-arm"),
    (EVAL, "case s.Nil():", "case v if not isinstance(v, s.Cons):", "match-defaults-to-nil"),
    (EVAL, "pair.first if isinstance(term, s.Fst) else pair.second", "pair.first", "snd-gives-first"),
    (CHECK, "require(check(condition, env), BOOL)", "check(condition, env)", "check-ignores-condition"),
    (CHECK, "require(check(argument, env), parameter)", "check(argument, env)", "check-ignores-argument"),
    (CHECK, "require(check(rest, env), ty)", "check(rest, env)", "check-ignores-tail"),
    (CHECK, "{tail: s.list_of(element),", "{tail: element,", "check-tail-is-element"),
    (CHECK, "env | {name: check(bound, env)}", "{name: check(bound, env)} | env", "check-let-does-not-shadow"),
    (CHECK, "s.list_of(given(annotation))", "given(annotation)", "check-nil-is-element"),
    (INFER, "if self.polymorphic else", "if False else", "let-never-generalises"),
    (INFER, "if self.polymorphic else", "if True else", "mono-let-generalises"),
    (INFER, " if name not in in_env)", ")", "generalise-ignores-environment"),
    (INFER, "variables(self.resolve(TypeVar(name)))", "[name]", "generalise-unsolved-environment"),
    (INFER, "if left.name in variables(right):", "if False:", "no-occurs-check"),
    (INFER, "if left == right:", "if left == right and isinstance(left, TypeCon):", "unify-rejects-same-variable"),
    (INFER, "self.unify(self.infer(otherwise, env), ty)", "self.infer(otherwise, env)", "infer-ignores-else"),
    (INFER, "s.list_of(annotation or self.fresh())", "s.list_of(self.fresh())", "infer-drops-nil-annotation"),
    (INFER, "a, b = self.fresh(), self.fresh()", "a = b = self.fresh()", "infer-pair-sides-share-type"),
    (
        INFER,
        "inference.resolve(inference.infer(term, env))",
        "inference.infer(term, env)",
        "infer-returns-unsolved-type",
    ),
    (EVAL, '"*": operator.mul', '"*": operator.sub', ""),
    (EVAL, '"=": operator.eq', '"=": operator.ge', ""),
    (EVAL, "(evaluate(left), evaluate(right))", "(evaluate(right), evaluate(left))", ""),
    (EVAL, "term = inner", 'raise LampError("runtime", "no rule")', ""),
    (EVAL, "s.Match(subst(scrutinee, values),", "s.Match(scrutinee,", ""),
    (CHECK, "s.product(check(first, env), check(second, env))", "s.product(check(second, env), check(first, env))", ""),
    (CHECK, 'op in ("+", "-", "*")', 'op in ("+", "-")', ""),
    (CHECK, "require(check(inner, env), ty)", "pass", ""),
    (INFER, "self.unify(self.infer(condition, env), BOOL)", "self.unify(self.infer(condition, env), INT)", ""),
    (INFER, "head: Scheme((), element)", "head: Scheme((), self.fresh())", ""),
    (INFER, "self.unify(self.infer(rest, env), ty)", "self.unify(self.infer(rest, env), s.list_of(self.fresh()))", ""),
]
