"""An independent check of the reference: the OCaml toplevel's types and values for generated programs.

python benchmarks/against_ocaml.py [--count 10000] [--seeds 10]

OCaml generalises only values, so a polymorphic `let` binds a function of `()`. A monomorphic one is an application, and
so is a `match`, since OCaml would generalise its pattern's variables.
"""

import argparse
import re
import subprocess
from collections import Counter
from collections.abc import Sequence

from lampgrade.harness.cases.case import Case
from lampgrade.harness.generator import generate
from lampgrade.reference import IllTyped, evaluate, infer
from lampgrade.reference import syntax as s
from lampgrade.reference.types import Con, Type, TypeVar, free_type_vars

PRELUDE = '#print_length 100000;; #print_depth 1000;; #warnings "-a";; Format.set_margin 100000;;\n'


def translate(e: s.Expr, mono: bool, delayed: frozenset[str] = frozenset()) -> str:
    """`delayed` are the variables that hold a function of `()`."""

    def go(part: s.Expr, *plain: str) -> str:
        return translate(part, mono, delayed.difference(plain))

    def typed(text: str, t: Type | None) -> str:
        return f"({text} : {ocaml_type(t)})" if t else text

    match e:
        case s.Num(value) | s.Bool(value):
            return str(value).lower()
        case s.Var(name):
            return f"(v{name} ())" if name in delayed else f"v{name}"
        case s.BinOp(op, left, right):
            return f"(({go(left)} : int) {op} {go(right)})"
        case s.If(condition, then, otherwise):
            return f"(if {go(condition)} then {go(then)} else {go(otherwise)})"
        case s.Lambda(name, annotation, body):
            return f"(fun {typed(f'v{name}', annotation)} -> {go(body, name)})"
        case s.App(function, argument):
            return f"(apply {go(function)} {go(argument)})"
        case s.Let(name, bound, body) if mono:
            return f"(apply (fun v{name} -> {go(body, name)}) {go(bound)})"
        case s.Let(name, bound, body):
            return f"(let v{name} () = {go(bound)} in {translate(body, mono, delayed | {name})})"
        case s.Fix(name, annotation, body):
            return f"(let rec v{name} () = {typed(translate(body, mono, delayed | {name}), annotation)} in v{name} ())"
        case s.Nil(annotation):
            return typed("[]", annotation and Con("List", (annotation,)))
        case s.Cons(head, tail):
            return f"({go(head)} :: {go(tail)})"
        case s.Match(scrutinee, if_nil, head, tail, if_cons):
            pattern = f"v{head} :: {'_' if head == tail else f'v{tail}'}"
            return f"(apply (function [] -> {go(if_nil)} | {pattern} -> {go(if_cons, head, tail)}) {go(scrutinee)})"
        case s.Pair(first, second):
            return f"({go(first)}, {go(second)})"
        case s.Fst(pair) | s.Snd(pair):
            return f"({e.kind} {go(pair)})"
        case s.Annot(term, annotation):
            return typed(go(term), annotation)
    raise ValueError(f"{e} is not plain λ+")


def without_unknowns(e: s.Expr) -> s.Expr:
    """OCaml never generalises an annotation's variable at an inner `let`, so both sides go without such annotations."""
    e = e.but(**{field: without_unknowns(getattr(e, field)) for field in e.scopes})
    if (annotation := getattr(e, "annotation", None)) and free_type_vars(annotation):
        return e.term if isinstance(e, s.Annot) else e.but(annotation=None)
    return e


def ocaml_type(t: Type, level: int = 0) -> str:
    """As the toplevel prints it."""
    match t:
        case TypeVar(name):
            return f"'{name}"
        case Con("List", (element,)):
            return f"{ocaml_type(element, 2)} list"
        case Con("->", (a, b)):
            return f"({ocaml_type(t)})" if level > 0 else f"{ocaml_type(a, 1)} -> {ocaml_type(b)}"
        case Con("*", (a, b)):
            return f"({ocaml_type(t)})" if level > 1 else f"{ocaml_type(a, 2)} * {ocaml_type(b, 2)}"
    return str(t).lower()


def ocaml_value(v: s.Expr) -> str:
    match v:
        case s.Lambda():
            return "<fun>"
        case s.Pair(first, second):
            return f"({ocaml_value(first)}, {ocaml_value(second)})"
        case s.Nil():
            return "[]"
        case s.Cons(head, tail):
            return f"[{ocaml_value(head)}{'' if tail == s.Nil() else '; '}{ocaml_value(tail)[1:]}"
    return str(v)


def compare(cases: Sequence[Case]) -> tuple[Counter[str], list[str]]:
    """How many of each thing were compared, and the disagreements."""
    counts, checks = Counter[str](), []
    for case in cases:
        e, mono = without_unknowns(case.question.tree), case.question.mode == "infer-mono"
        phrase = f"let it () = {translate(e, mono)};;"
        try:
            checks.append(("types", case, phrase, f"val it : unit -> {ocaml_type(infer(e, mono=mono))} = <fun>"))
        except IllTyped:
            checks.append(("rejections", case, phrase, "Error"))
            continue
        if case.question.mode == "eval":
            checks.append(("values", case, "it ();;", f" = {ocaml_value(evaluate(e))}"))
    script = "".join(f'let () = print_endline "@@";;\n{phrase}\n' for _, _, phrase, _ in checks)
    toplevel = ["ocaml", "-noinit", "-noprompt", "-color", "never", "-error-style", "short"]
    script = f"{PRELUDE}let apply f x = f x;;\n{script}"
    printed = subprocess.run(toplevel, input=script, capture_output=True, text=True, check=True, timeout=1800).stdout
    disagreements = []
    for (what, case, _, ours), theirs in zip(checks, printed.split("@@\n")[1:], strict=True):
        counts[what] += 1
        theirs = " ".join(theirs.split())
        if not (re.search("Error: (This|Unbound value)", theirs) if what == "rejections" else theirs.endswith(ours)):
            disagreements.append(f"{case.question.program}\n  ours:  {ours}\n  OCaml: {theirs}")
    return counts, disagreements


def sample(count: int, seed: int) -> list[Case]:
    """Half for their values, and the rest for their types; a fifth of those are near misses."""
    shares = [("eval", 0.5, 0.0), ("infer", 0.4, 0.2), ("infer-mono", 0.1, 0.2)]
    return [
        case
        for mode, share, misses in shares
        for case in generate(mode, round(share * count), 50, seed, near_misses=misses)
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description="Compare the reference with the OCaml toplevel.")
    parser.add_argument("--count", type=int, default=10_000, help="programs in all")
    parser.add_argument("--seeds", type=int, default=10)
    args = parser.parse_args()
    counts, disagreements = Counter[str](), []
    for seed in range(args.seeds):
        more, others = compare(sample(args.count // args.seeds, seed))
        counts, disagreements = counts + more, disagreements + others
    print(*disagreements, *(f"{count:,} {what}" for what, count in counts.items()), sep="\n")
    print(f"{len(disagreements)} disagreements")
    raise SystemExit(bool(disagreements))


if __name__ == "__main__":
    main()
