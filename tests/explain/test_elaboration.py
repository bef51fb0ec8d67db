import pytest


@pytest.mark.parametrize(
    ("options", "program", "term", "checked"),
    [
        ("", "lambda x. x", "Lambda 'a. lambda x: 'a. x", "forall 'a. 'a -> 'a"),
        ("", "fst {1, Nil}", "fst {1, Nil[Int]}", "Int"),
        ("", "fix f is lambda n. f n + n", "fix f: Int -> Int is lambda n: Int. f n + n", "Int -> Int"),
        (  # a later constraint binds the 'x that the let generalised
            "",
            "let f = lambda y: 'x. y in {f true, 1 @ 'x}",
            "let f = Lambda 'a. lambda y: 'a. y in {f [Bool] true, 1 @ Int}",
            "Bool * Int",
        ),
        (  # 'x is only inside the right side of n, and is generalised outside it
            "",
            "let n = fst {1, Nil['x]} in let g = lambda y: 'x. y in g true",
            "let n = fst {1, Nil[Int]} in let g = Lambda 'a. lambda y: 'a. y in g [Bool] true",
            "Bool",
        ),
        (  # 'x is free in the environment after being bound in a scheme
            "",
            "let f = lambda y: 'x. y in lambda z: 'x. f 1",
            "Lambda 'a. let f = Lambda 'b. lambda y: 'b. y in lambda z: 'a. f [Int] 1",
            "forall 'a. 'a -> Int",
        ),
        ("", "let forall = 1 in lambda Lambda. forall + Lambda", None, "Int -> Int"),
        ("--mono", "let f = lambda x. x in f 1", "let f = lambda x: Int. x in f 1", "Int"),
        ("--extension refs", "let r = ref Nil in 1 :: !r", "let r = ref Nil[Int] in 1 :: !r", "List[Int]"),
        ("--dialect 2025", "$1 ()", "Lambda 'a. ($1 ()) : () + 'a", "forall 'a. () + 'a"),
        ("--dialect 2025", "($2 1) : ! + Int", "($2 1) : ! + Int", "! + Int"),
        ("--dialect 2025", "lambda v. match v with end", None, "forall 'a. ! -> 'a"),
    ],
)
def test_the_checker_confirms_the_term(lampgrade, options, program, term, checked):
    elaborated = lampgrade("infer", "--elaborate", *options.split(), "-e", program).out
    if term:
        assert elaborated == f"{term}\n"
    language = options.replace("--mono", "").split()
    assert lampgrade("check", *language, "--extension", "systemf", "-", stdin=elaborated).out == f"{checked}\n"


@pytest.mark.parametrize(
    ("options", "status", "message"),
    [("", 1, "type error"), ("--dialect nano", 2, "Nano has no syntax"), ("--extension systemf", 2, "undecidable")],
)
def test_what_cannot_be_elaborated(lampgrade, options, status, message):
    run = lampgrade("infer", "--elaborate", *options.split(), "-e", "1 1")
    assert (run.status, run.out, message in run.err) == (status, "", True)
