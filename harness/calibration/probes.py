"""The small programs by which `calibrate` tells what an implementation has.

A bug can give the same answer as a choice: a typer that accepts free names accepts `let f = lambda n. f n in 1` just as
one with a recursive `let` does. So a probe has controls, which are programs like it on which the choice has no bearing
and such a bug does. A probe is evidence only if the implementation gets its controls right.
"""

from typing import NamedTuple


class Probe(NamedTuple):
    """A control that the implementation's language cannot say is passed over, unless it is the first."""

    program: str
    controls: tuple[str, ...] = ()


#: Probes that answer the same question. A later group is only for a mode in which no earlier one gives evidence.
Groups = tuple[tuple[Probe, ...], ...]


def _probe(program: str, *controls: str) -> Probe:
    return Probe(program, controls)


def _each(*programs: str) -> tuple[Probe, ...]:
    return tuple(map(Probe, programs))


def _twins(text: str, tested: str, control: str, *controls: str) -> Probe:
    """A program and its first control, which differ only in what stands for the `_` of `text`."""
    return _probe(text.replace("_", tested), text.replace("_", control), *controls)


_ID = "(lambda x: Int. x)"
_COUNT = "lambda n: Int. if n < 1 then 7 else f (n - 1) + 1"
_RECURS = f"let f = fix f: Int -> Int is {_COUNT} in f 2"
_RECURS_WITHOUT_LET = f"(fix f: Int -> Int is {_COUNT}) 2"
_LOOP = "(fix f: Int -> Int is lambda n: Int. f n) 0"
_SPINS = "let f = fix f is lambda n. f n in"
_POLYMORPHIC = "let f = lambda x. x in f f 1"
#: Controls for a probe that a typer rejects: it can solve for a variable on either side of an equation.
_SOLVES = ("(lambda x. if true then x else 1) 2", "(lambda x. if true then 1 else x) 2")

#: Each part of a construct has a program that asks as little of it as can be, so that one bug cannot fail them all.
OF_CONSTRUCT: dict[str, Groups] = {
    "arithmetic": (_each("2 + 3", "5 - 3", "2 * 3", "6 / 2", "7 % 2"),),
    "booleans": (
        _each("true", "false", "1 < 2", "1 > 2", "1 = 2", "if true then 1 else 2", "if 1 < 2 then 1 else 2")
        + _each("1 <= 2", "1 >= 2", "1 != 2", "true && true", "true || true", "not true"),
    ),
    "functions": (_each(_ID, "(lambda x: Int. 2) 1", f"{_ID} 1"),),
    "let": (_each("let x = 1 in 2", "let x = 1 in x"),),
    "lists": (_each("Nil[Int]", "1 :: Nil[Int]", "match Nil[Int] with Nil -> 0 | x :: y -> 1 end", "head (1 :: Nil)"),),
    "pairs": (_each("{1, 2}", "fst {1, 2}", "snd {1, 2}"),),
    "recursion": (
        (
            _probe("fix x: Int is 1"),
            _twins("(_ lambda x: Int. x) 1", "fix f: Int -> Int is", ""),
            _twins("let f = _ lambda x: Int. x in f 1", "fix f: Int -> Int is", ""),
            _probe(
                "let f = fix f: Int -> Int is lambda x: Int. (lambda g: Int -> Int. x) f in f 1",
                f"let f = lambda x: Int. (lambda g: Int -> Int. x) {_ID} in f 1",
            ),
        ),
    ),
    "annotations": ((_probe("1 @ Int"), _twins("(lambda x_. x) 1", ": Int", ""), _twins("1 :: Nil_", "[Int]", "")),),
    "sums": (
        _each("($1 1) : Int + Int", "($2 1) : Int + Int", "match ($1 1) : Int + Int with $1 x -> 0 | $2 y -> 0 end"),
    ),
    "references": (_each("ref 1", "!(ref 1)", "ref 1 := 2", "(); 1"),),
    "unit": (_each("()"),),
    "void": ((_probe("(lambda f: ! -> Int. 1) (lambda x: !. (match x with end) : Int)", f"{_ID} 1"),),),
}

#: The constructs that only typing can show to be absent. A type variable that cannot be solved for counts as absent.
OF_TYPING_CONSTRUCT: dict[str, Groups] = {
    "type-variables": (
        (
            _twins("1 @ _", "'a", "Int", *_SOLVES),
            _twins("(lambda x. x + 1) @ _ -> _", "'a", "Int", "(lambda x. x) @ Int -> Int", *_SOLVES),
        ),
        (_twins("(lambda x: _. x) 1", "'a", "Int"), _twins("1 :: Nil[_]", "'a", "Int")),
        (_twins("lambda x: _. x", "'a", "Int"),),
    ),
    "polymorphism": (
        (
            _probe(_POLYMORPHIC, "let f = lambda x. x in let g = lambda x. x in f g 1"),
            _twins("let f = lambda x. 1 in let a = f 1 in f _", "true", "2"),
            _twins("let e = Nil in let a = 1 :: e in let b = _ :: e in 1", "a", "2"),
            *_each("Lambda 'a. 1", "(Lambda 'a. 1) [Int]"),
        ),
    ),
}

ABOUT_ANNOTATIONS = ("annotations", "type-variables", "annotation-variables")
IN_UNIFY = {"booleans": "Bool", "functions": "Int -> Int", "lists": "List[Int]", "pairs": "Int * Int"}


def _in_dead_branch(text: str, tested: str, control: str) -> Probe:
    """Recursion that ends shows that the branch which is not taken is not run."""
    program, controls = _twins(f"if true then 1 else {text}", tested, control)
    return _probe(program, _RECURS, *controls)


#: Each of these has a value, and no type. They break different typing rules, and hide that from evaluation in different
#: ways, so that no one bug of a typer or of an evaluator changes most of the answers.
UNTYPED = (
    _twins("if true then 1 else _", "false", "2"),
    _in_dead_branch("1 + _", "true", "2"),
    _in_dead_branch("if _ then 2 else 3", "1", "true"),
    _in_dead_branch("if _ < 1 then 2 else 3", "(1 1)", "1"),
    _twins("(lambda f: Int -> Int. 1) (lambda y: Int. y * _)", _ID, "2"),
    _twins("(lambda f: Int -> Int. 1) (lambda y: Int. _ y)", "1", _ID),
    _twins("(lambda f: Int -> Int. 1) (lambda y: Int. if _ then y else y)", "1", "true"),
    _twins("(lambda f. 1) (lambda y. _ y)", "y", "(lambda x. x)"),
    _twins("(lambda f. f _ 1) (lambda x. x)", "f", "(lambda x. x)"),
    _twins("match 1 :: _ :: Nil[Int] with Nil -> 0 | x :: y -> x end", "Nil[Int]", "2"),
    _twins("match Nil[Int] with Nil -> 0 | x :: y -> _ end", "y", "x"),
)

#: Each of these has a name that nothing binds, and that evaluation never reaches.
OPEN = (
    _in_dead_branch("_", "z", "2"),
    _twins("(lambda x. 1) (lambda y. _)", "z", "y"),
    _twins("let f = lambda y. _ in 1", "z", "y"),
)

#: Each of these has a function for its value. The control shows that the function works, whatever its text.
FUNCTIONS = tuple(
    _probe(function, f"(lambda g: Int -> Int. g 2) ({function})")
    for function in (_ID, "(lambda x: Int, y: Int. x) 1", f"let f = fix f: Int -> Int is {_COUNT} in f")
)

_STATIC_SCOPE = "let g = lambda n: Int. 0 in let f = lambda n: Int. g n in let g = lambda n: Int. 7 in f 1"
_NO_FREE_NAMES = "let f = lambda n: Int. g n in let g = lambda n: Int. n in f 1"
_COUNTS = f"let f = lambda n: Int. 9 - n in let g = {_COUNT} in g 0 * g 1"
_AT_TWO_TYPES = "let a = 1 :: e in let b = a :: e in 1"
_HEAD_AT_TWO_TYPES = "match _ :: Nil with Nil -> 0 | f :: r -> f f 1 end"


def _in_let(bound: str) -> Probe:
    at_one_type = f"let f = {bound} in let g = {bound} in f g 1"
    return _probe(f"let f = {bound} in f f 1", at_one_type, _POLYMORPHIC, f"(lambda f. f f 1) ({bound})", *_SOLVES)


def _deciding(failing: str, *controls: str) -> tuple[Probe, ...]:
    """`&&` and `||`, each with a left operand that decides the value."""
    return tuple(_twins(text, failing, "0 < 1", *controls) for text in ("false && _", "true || _"))


#: For each name, the programs on which its values may differ. No name's programs depend on a later name.
OF_CHOICE: dict[str, Groups] = {
    "division": (
        tuple(
            _probe(f"{dividend} {op} {divisor}", f"7 {op} 2", f"(0 - 6) {op} 2", "0 - 7")
            for op in "/%"
            for dividend, divisor in (("(0 - 7)", "2"), ("7", "(0 - 2)"))
        ),
    ),
    "logic": (
        _deciding("1 / 0 < 1") + _deciding("1 + true < 1"),
        _deciding(f"{_LOOP} < 1", _RECURS_WITHOUT_LET),
    ),
    "calls": (
        tuple(
            _twins(f"(lambda x. _) ({stuck})", "1", "x", "(lambda x. x) ((lambda x. x) 1)")
            for stuck in ("1 2", "1 + true", "1 / 0")
        ),
        tuple(_twins(f"let x = {stuck} in _", "2", "x", "let x = 1 + 1 in x") for stuck in ("1 + true", "y")),
        (
            _probe(f"(lambda x: Int. 1) ({_LOOP})", _RECURS_WITHOUT_LET),
            _probe(f"{_SPINS} (lambda x. 1) (f 0)", _RECURS),
            _probe("(lambda x. 1) ((lambda x. x x) (lambda x. x x))", "(lambda x. x x) (lambda x. x) 1"),
        ),
    ),
    "let": (
        (
            _probe(f"let f = {_COUNT} in f 1", _NO_FREE_NAMES, _COUNTS),
            _probe(f"let f = lambda n: Int. 0 in let f = {_COUNT} in f 1", _STATIC_SCOPE, _COUNTS),
            _probe("let f = lambda g. g f in f (lambda h. h (lambda k. 1))", _NO_FREE_NAMES, _STATIC_SCOPE),
            _twins("let f = lambda n. _ n in 1", "f", "g"),
            _twins("let f = 1 in let _ = lambda n. f n in 1", "f", "g"),
            _twins("let f = 1 in let _ = (lambda n: Int. f n) @ Int -> Int in 1", "f", "g"),
        ),
        (_twins("let x = _ in 1", "x", "y"), _twins("let x = 1 in let _ = x in _", "x", "y")),
    ),
    "pairs": (
        (
            _probe("fst {1, 1 2}", "snd {1, 1 2}", "fst {1, 2}"),
            _probe("snd {1 + true, 2}", "fst {1 + true, 2}", "snd {1, 1 + 1}"),
            _probe("fst {1, 1 / 0}", "snd {1, 1 / 0}", "fst {1, 2}"),
        ),
        (_probe("fst {1, y}", "snd {1, y}", "fst {1, 2}"), _probe("snd {y, 2}", "fst {y, 2}", "snd {1, 2}")),
        (
            _probe(f"fst {{1, {_LOOP}}}", f"fst {{{_RECURS_WITHOUT_LET}, 1}}"),
            _probe(f"{_SPINS} fst {{1, f 0}}", f"fst {{{_RECURS}, 1}}"),
        ),
    ),
    "equality": (
        (
            _probe("true = true", "1 = 1", "true"),
            _probe("true = false", "1 = 2", "false"),
            _probe("(1 :: Nil[Int]) = (1 :: Nil[Int])", "1 = 1", "1 :: Nil[Int]"),
            _probe("(1 :: Nil[Int]) = Nil[Int]", "1 = 2", "1 :: Nil[Int]"),
            _probe("true = 1", "1 = 2", "true"),
            _probe("true != false", "1 != 2", "false"),
            _probe(f"if {_ID} = {_ID} then 1 else 2", f"(if 1 = 1 then {_ID} else {_ID}) 1"),
        ),
    ),
    "generalise": (
        (
            _in_let("(lambda x. x) (lambda x. x)"),
            _in_let("let y = 1 in lambda x. x"),
            _in_let("if true then lambda x. x else lambda x. x"),
            _twins(
                f"let e = _ Nil in {_AT_TWO_TYPES}", "(lambda x. x)", "", f"(lambda e. {_AT_TWO_TYPES}) Nil", *_SOLVES
            ),
        ),
    ),
    "patterns": (
        (
            _twins(
                _HEAD_AT_TWO_TYPES,
                "(lambda x. x)",
                "(lambda x. x + 1)",
                f"(lambda g. {_HEAD_AT_TWO_TYPES.replace('_', 'g')}) (lambda x. x)",
            ),
            _twins("match _ :: Nil with Nil -> Nil | e :: r -> (1 :: e) :: e end", "Nil", "(1 :: Nil)"),
            _probe(
                "match $1 (lambda x. x) with $1 f -> f f 1 | $2 y -> 0 end",
                "match $1 (lambda x. x + 1) with $1 f -> f f 1 | $2 y -> 0 end",
                "(lambda s. match s with $1 f -> f f 1 | $2 y -> 0 end) ($1 (lambda x. x))",
            ),
        ),
        (
            _probe(
                "match Nil with Nil -> 0 | x :: y -> let z = y :: y in 1 end",
                "match 1 :: Nil with Nil -> 0 | x :: y -> let z = y :: y in 1 end",
            ),
        ),
    ),
    "annotation-variables": (
        (
            _twins("let f = lambda x: 'a. x in f _", "f 1", "1", _POLYMORPHIC, *_SOLVES),
            _twins("let e = Nil_ in let b = e :: e in 1", "['a]", "", "1 :: Nil['a]"),
        ),
    ),
}

#: The names on which real languages lie between the values, each with a program on which all of those depart from λ+.
#: OCaml generalises some applications, and many a language compares booleans and no lists.
BETWEEN = {"generalise": OF_CHOICE["generalise"][0][0], "equality": OF_CHOICE["equality"][0][0]}
