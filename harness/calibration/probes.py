"""The small programs by which `calibrate` tells what an implementation has. None depends on more than it must."""

import functools
from collections.abc import Iterator
from contextlib import suppress

from lampgrade.harness.cases.case import Question
from lampgrade.harness.cases.erasure import erased_term
from lampgrade.reference import Expr, Language, ParseError, parse, show
from lampgrade.reference import syntax as s

_COUNT = "lambda n: Int. if n < 1 then 7 else f (n - 1) + 1"
_LOOP = "(fix f: Int -> Int is lambda n: Int. f n) 0"

#: In an order in which a construct's programs use only earlier constructs, or have a later program that does.
OF_CONSTRUCT = {
    "arithmetic": ("2 + 3", "5 - 3", "2 * 3"),
    "booleans": ("true", "1 < 2", "if true then 1 else 2"),
    "functions": ("(lambda x: Int. x) 1", "(lambda x: Int, y: Int. x) 1 2"),
    "let": ("let x = 1 in x",),
    "lists": (
        "1 :: Nil[Int]",
        "match 1 :: Nil[Int] with Nil -> 0 | x :: y -> x end",
        "head (1 :: Nil)",
    ),
    "pairs": ("fst {1, 2}", "snd {1, 2}", "{1, 2}"),
    "recursion": (
        f"let f = fix f: Int -> Int is {_COUNT} in f 2",
        "(fix f: Int -> Int is lambda x: Int. x) 1",
        "let f = fix f: Int -> Int is lambda x: Int. (lambda g: Int -> Int. x) f in f 1",
        "fix x: Int is 1",
    ),
    "annotations": ("1 @ Int", "(lambda x: Int. x) 1", "1 :: Nil[Int]"),
    "type-variables": ("(lambda x: 'a. x) 1", "1 @ 'a", "1 :: Nil['a]", "lambda x: 'a. x"),
    "polymorphism": ("let f = lambda x. x in f f 1", "(Lambda 'a. 1) [Int]"),
    "sums": ("match ($1 1) : Int + Int with $1 x -> x | $2 y -> 0 end", "($2 1) : Int + Int"),
    "references": ("!(ref 1)", "let r = ref 1 in r := 2; !r"),
    "unit": ("()",),
    "void": ("(lambda f: ! -> Int. 1) (lambda x: !. (match x with end) : Int)",),
}
ABOUT_ANNOTATIONS = ("annotations", "type-variables", "annotation-variables")
IN_UNIFY = {"booleans": "Bool", "functions": "Int -> Int", "lists": "List[Int]", "pairs": "Int * Int"}

#: Each of these has a value, and no type.
UNTYPED = (
    "if true then 1 else false",
    "(lambda f. f f 1) (lambda x. x)",
    "match 1 :: true :: Nil with Nil -> 0 | x :: y -> x end",
    "let f = lambda x. x x in 1",
)
OPEN = ("if true then 1 else z", "(lambda x. 1) (lambda y. z)", "let f = lambda y. z in 1")
FUNCTIONS = (
    "lambda x: Int. x",
    "(lambda x: Int, y: Int. x) 1",
    "let f = fix f: Int -> Int is lambda x: Int. f x in f",
)

#: For each name, groups of programs on which its two values may differ. A later group is for a mode in which no
#: program of an earlier one tells them apart. The names are in an order in which no program depends on a later one.
OF_CHOICE = {
    "let": (
        (
            f"let f = {_COUNT} in f 1",
            "let f = lambda n. f n in 1",
            "let f = (lambda n: Int. f n) @ Int -> Int in 1",
        ),
        (f"let f = lambda n: Int. 0 in let f = {_COUNT} in f 1",),
        ("let x = x in 1", "let x = 1 in let x = x in x"),
    ),
    "calls": (
        ("(lambda x. 1) (1 2)", "(lambda x. 1) (1 + true)"),
        ("let x = 1 + true in 2", "let x = y in 2"),
        (f"(lambda x: Int. 1) ({_LOOP})", "let f = fix f is lambda n. f n in (lambda x. 1) (f 0)"),
    ),
    "pairs": (
        ("fst {1, 1 2}", "snd {1 + true, 2}"),
        ("fst {1, y}", "snd {y, 2}"),
        (f"fst {{1, {_LOOP}}}", "let f = fix f is lambda n. f n in fst {1, f 0}"),
    ),
    "equality": (
        (
            "true = true",
            "(1 :: Nil[Int]) = Nil[Int]",
            "true = 1",
            "if (lambda x: Int. x) = (lambda x: Int. x) then 1 else 2",
        ),
    ),
    "generalise": (
        (
            "let f = (lambda x. x) (lambda x. x) in f f 1",
            "let e = (lambda x. x) Nil in let a = 1 :: e in let b = e :: e in 1",
            "let f = let y = 1 in lambda x. x in f f 1",
            "let f = if true then lambda x. x else lambda x. x in f f 1",
        ),
    ),
    "patterns": (
        (
            "match (lambda x. x) :: Nil with Nil -> 0 | f :: r -> f f 1 end",
            "match $1 (lambda x. x) with $1 f -> f f 1 | $2 y -> 0 end",
        ),
        ("match Nil with Nil -> 0 | x :: y -> let z = y :: y in 1 end",),
    ),
    "annotation-variables": (("let f = lambda x: 'a. x in f f 1", "let e = Nil['a] in let b = e :: e in 1"),),
}


def wordings(text: str, mode: str, language: Language, annotated: bool = False) -> Iterator[Question]:
    """The program in a mode, if the language can say it. Unless it is to stay `annotated`, it comes bare first."""
    tree = _tree(text)
    if language.dialect == "nano":
        tree = _changed(tree, s.BinOp, "=", op="==")
    bare = [erased_term(tree, lambda t: True), _changed(tree, s.Fix, None, annotation=None)]
    others = {"var": "z", "replacement": "1"} if mode == "subst" else {}
    for each in [tree] if annotated or mode == "check" or language.systemf else [*bare, tree]:
        with suppress(ParseError):
            question = Question(mode, show(each, language), language, **others)  # type: ignore[arg-type]
            if question.tree == each:
                yield question


@functools.cache
def _tree(text: str) -> Expr:
    with suppress(ParseError):
        return parse(text, Language.of("base", ["refs", "systemf"]))
    return parse(text, Language.of("2025"))


def _changed(e: Expr, node: type[Expr], of_op: str | None, **changes: object) -> Expr:
    parts = {field: _changed(getattr(e, field), node, of_op, **changes) for field in e.scopes}
    return e.but(**parts, **(changes if isinstance(e, node) and getattr(e, "op", None) == of_op else {}))
