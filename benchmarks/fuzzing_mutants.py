"""Fuzzes copies of examples/python that each have one bug from outside the catalogue.

python benchmarks/fuzzing_mutants.py [--seed 0] [-k NAME]
"""

import argparse
import shlex
import shutil
import sys
import tempfile
from pathlib import Path

from lampgrade.harness.fuzz.fuzzer import Fuzzer
from lampgrade.harness.fuzz.jobs import Plan
from lampgrade.harness.generator import Recipe
from lampgrade.harness.running.implementation import load_implementation

EXAMPLE = Path(__file__).parent.parent / "examples/python"
BUDGET = 2_000

#: Each bug's mode, file, the text that it replaces, and its own.
MUTANTS = {
    "product of two negatives is negative": (
        "eval",
        "evaluate",
        "operator.mul",
        "lambda a, b: -a * b if a < 0 > b else a * b",
    ),
    "less-than compares magnitudes": ("eval", "evaluate", "operator.lt", "lambda a, b: abs(a) < abs(b)"),
    "equality is identity": ("eval", "evaluate", "operator.eq", "operator.is_"),
    "sums wrap at 16 bits": ("eval", "evaluate", "operator.add", "lambda a, b: (a + b + 2**15) % 2**16 - 2**15"),
    "comparison goes by text": ("eval", "evaluate", "operator.gt", "lambda a, b: str(a) > str(b)"),
    "Nil is false": (
        "eval",
        "evaluate",
        "condition = evaluate(condition)",
        "condition = evaluate(condition); condition = s.Bool(False) if isinstance(condition, s.Nil) else condition",
    ),
    "match takes a pair": (
        "eval",
        "evaluate",
        "case s.Cons(first, rest):",
        "case s.Cons(first, rest) | s.Pair(first, rest):",
    ),
    "a third element is lost": (
        "eval",
        "evaluate",
        "{tail: rest})",
        "{tail: s.Cons(rest.head, rest.tail.tail) if isinstance(getattr(rest, 'tail', 0), s.Cons) else rest})",
    ),
    "fix needs a lambda or a constant": (
        "eval",
        "evaluate",
        "term = subst(body, {name: term})",
        "term = subst(body, {name: term}) if isinstance(body, s.Lambda) else body",
    ),
    "the tail's name shadows in the Nil branch": (
        "eval",
        "evaluate",
        "subst(if_nil, values)",
        "subst(if_nil, {k: v for k, v in values.items() if k != tail})",
    ),
    "the head's name shadows in the scrutinee": (
        "subst",
        "evaluate",
        "subst(scrutinee, values)",
        "subst(scrutinee, {k: v for k, v in values.items() if k != head})",
    ),
    "the pattern binds in the Nil branch": ("free-vars", "syntax", "| if_nil.free |", "| (if_nil.free - {tail}) |"),
    "types are compared two levels deep": (
        "check",
        "typecheck",
        "if found != wanted:",
        "cut = lambda t, n: (t.name, [cut(a, n - 1) for a in getattr(t, 'args', ())]) if n else 0\n"
        "    if cut(found, 2) != cut(wanted, 2):",
    ),
    "products commute": (
        "check",
        "typecheck",
        "if found != wanted:",
        "if found != wanted and not (found.name == wanted.name == '*' and found.args == wanted.args[::-1]):",
    ),
    "all type variables are equal": (
        "check",
        "typecheck",
        "if found != wanted:",
        "if found != wanted and not (isinstance(found, s.TypeVar) and isinstance(wanted, s.TypeVar)):",
    ),
    "a Nil tail goes unchecked": (
        "check",
        "typecheck",
        "require(check(rest, env), ty)",
        "isinstance(rest, s.Nil) or require(check(rest, env), ty)",
    ),
    "fix does not shadow": (
        "check",
        "typecheck",
        "require(check(body, env | {name: ty}), ty)",
        "require(check(body, {name: ty} | env), ty)",
    ),
    "only two variables generalise": (
        "infer",
        "typeinfer",
        "if name not in in_env), ty)",
        "if name not in in_env)[:2], ty)",
    ),
    "only the newest binding blocks generalisation": (
        "infer",
        "typeinfer",
        "for scheme in env.values():",
        "for scheme in list(env.values())[-1:]:",
    ),
    "a let under a let is monomorphic": (
        "infer",
        "typeinfer",
        "if self.polymorphic else",
        "if self.polymorphic and not any(other.quantified for other in env.values()) else",
    ),
    "the pattern's tail is generalised": (
        "infer",
        "typeinfer",
        "tail: Scheme((), s.list_of(element))",
        "tail: self.generalise(s.list_of(element), env)",
    ),
    "an annotation on fix is ignored": (
        "infer-mono",
        "typeinfer",
        "ty = annotation or self.fresh()\n                self.unify(self.infer(body",
        "ty = self.fresh()\n                self.unify(self.infer(body",
    ),
    "the occurs check looks one level down": (
        "infer-mono",
        "typeinfer",
        "if left.name in variables(right):",
        "if left in getattr(right, 'args', ()):",
    ),
    "a link in a chain of variables is dropped": (
        "unify",
        "typeinfer",
        "{name: solver.resolve(ty) for name, ty in solver.solution.items()}",
        "{a: t for a, t in solver.solution.items() if t.name not in solver.solution}",
    ),
    "a lambda as a right operand is refused": (
        "parse",
        "parse",
        "left = s.Binop(op, left,",
        "self.peek() != 'lambda' or self.name(); left = s.Binop(op, left,",
    ),
    "fun rec takes its parameters' types backwards": (
        "parse",
        "parse",
        "for _, annotation in reversed(parameters):",
        "for _, annotation in parameters:",
    ),
    "a trailing comma is allowed": (
        "parse",
        "parse",
        'while self.accept(","):',
        'while self.accept(",") and self.peek() != closer:',
    ),
}


def fuzz(name: str, seed: int) -> bool:
    mode, module, old, new = MUTANTS[name]
    with tempfile.TemporaryDirectory() as folder:
        file = shutil.copytree(EXAMPLE, Path(folder, "mutant")) / f"{module}.py"
        assert old in file.read_text(), f"{name}: the example has changed"
        file.write_text(file.read_text().replace(old, new, 1))
        implementation = load_implementation(shlex.join([sys.executable, str(file.with_name("main.py"))]))
        for count in (100, 400, BUDGET):  # most bugs need no long search
            fuzzer = Fuzzer(Plan(implementation, {mode: Recipe.of(mode, 50)}, seed, count))
            fuzzer.run()
            if fuzzer.failures:
                break
    found = [" ".join(str(trial.case.question).split()) for trial in fuzzer.findings()]
    first = min([number + 1 for _, number in fuzzer.failures], default=0)
    print(f"{name} [{mode}]:", f"case {first}, {len(found)} distinct: {found[0]}" if found else "MISSED", flush=True)
    return bool(found)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("-k", default="", help="only the bugs with this in their names, or in this mode")
    args = parser.parse_args()
    results = [fuzz(name, args.seed) for name, (mode, *_) in MUTANTS.items() if args.k in name or args.k == mode]
    print(f"{sum(results)} of {len(results)} found within {BUDGET} cases")
    sys.exit(not all(results))
