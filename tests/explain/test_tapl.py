"""The public API, on the examples of TAPL chapter 22, the manual and the Nano2 lecture."""

import pytest

from lampgrade.reference import IllTyped, Substitution, constraints, parse, unify
from lampgrade.reference.parser import read_type
from lampgrade.reference.types import normalise


def sigma(**bindings):
    return Substitution({name: read_type(t) for name, t in bindings.items()})


def equations(text):
    return [tuple(map(read_type, equation.split("=="))) for equation in text.split(";") if equation]


def mairson(steps):
    lets = "".join(f"let f{n} = lambda y. f{n - 1} (f{n - 1} y) in " for n in range(1, steps + 1))
    return f"let f0 = lambda x. {{x, x}} in {lets}f{steps} (lambda z. z)"


@pytest.mark.parametrize(
    ("substitution", "before", "after"),
    [
        (sigma(X="Bool"), "X -> X", "Bool -> Bool"),
        (sigma(X="Bool", Y="X -> X"), "Y", "X -> X"),
        (sigma(X0="Int"), "X0 -> X1", "Int -> X1"),
        (sigma(a="Int", b="c -> c"), "b -> d -> b", "(c -> c) -> d -> c -> c"),
        (sigma(a="Int", b="c -> c"), "Int", "Int"),
        (sigma(a="b"), "forall b. a -> b", "forall c. b -> c"),
    ],
)
def test_apply(substitution, before, after):
    assert substitution.apply(read_type(before)) == read_type(after)


def test_compose():
    one, two, t = sigma(X0="List[X1]", X2="Int"), sigma(X1="X2"), read_type("X0 -> X1 -> X2")
    assert one.compose(two) == sigma(X0="List[X1]", X1="Int", X2="Int")
    assert one.compose(two).apply(t) == one.apply(two.apply(t))
    assert sigma(X="Int").compose(sigma(X="Bool")) == sigma(X="Bool")


@pytest.mark.parametrize(
    ("text", "unifier"),
    [
        ("X == Int; Y == X -> X", sigma(X="Int", Y="Int -> Int")),
        ("Int -> Int == X -> Y", sigma(X="Int", Y="Int")),
        ("X -> Y == Y -> Z; Z == U -> W", sigma(X="U -> W", Y="U -> W", Z="U -> W")),
        ("", sigma()),
        ("X0 == List[X1]; List[X2] == X0; Int == X1; X2 == Int", sigma(X0="List[Int]", X1="Int", X2="Int")),
        ("X0 == List[X2]; X2 == X1; X3 == X1 -> X4", sigma(X0="List[X1]", X2="X1", X3="X1 -> X4")),
        ("a -> a == Int -> Int", sigma(a="Int")),
        ("a -> Int == Int -> b", sigma(a="Int", b="Int")),
        ("a == a; Int == Int", sigma()),
        ("a -> Int -> Int == b -> c", sigma(a="b", c="Int -> Int")),
    ],
)
def test_unify(text, unifier):
    assert unify(equations(text)) == unifier


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("Int == Int -> Y", "U-Clash"),
        ("Y == Int -> Y", "U-Occurs"),
        ("X == List[Int]; X == List[Bool]", "U-Clash"),
        ("Int == a -> a", "U-Clash"),
        ("a == a -> a", "U-Occurs"),
    ],
)
def test_no_unifier(text, rule):
    with pytest.raises(IllTyped) as error:
        unify(equations(text))
    assert error.value.rule == rule


@pytest.mark.parametrize(
    ("program", "count", "principal"),
    [
        ("lambda x: 'x -> 'y. x 0", 2, "(Int -> a) -> a"),
        ("lambda x: 'x, y: 'y, z: 'z. (x z) (y z)", 6, "(a -> b -> c) -> (a -> b) -> a -> c"),
        ("lambda z: 'zz, y: 'yy. z (y true)", 4, "(a -> b) -> (Bool -> a) -> b"),
        ("lambda w: 'w. if true then false else w false", 4, "(Bool -> Bool) -> Bool"),
        ("lambda x. x + 1", 2, "Int -> Int"),
    ],
)
def test_constraints_lead_to_the_principal_type(program, count, principal):
    t, stated = constraints(parse(program))
    assert (len(stated), normalise(unify(stated).apply(t))) == (count, [read_type(principal)])


def test_constraints_are_stated_even_when_they_have_no_solution():
    assert constraints(parse("x + true"), env={"x": read_type("X")}) == (
        read_type("Int"),
        equations("X == Int; Bool == Int"),
    )


def test_mairsons_program_has_its_type_at_four_steps(lampgrade):
    run = lampgrade("infer", "-e", mairson(3))
    assert (run.status, run.out.count("'a -> 'a")) == (0, 2**8)


def test_mairsons_whole_program_is_too_large(lampgrade):
    run = lampgrade("infer", "-e", mairson(5))
    assert (run.status, run.err.startswith("limit exceeded: type too large")) == (1, True)
