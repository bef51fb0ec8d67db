"""`builtin:ocaml` reads the errors of OCaml 4 and 5."""

import pytest

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.printout import Printout


@pytest.mark.parametrize(
    ("message", "kind"),
    [
        ("This expression has type bool but an expression was expected of type int", "type"),
        ("The value x has type int but an expression was expected of type bool", "type"),
        ("The constant 1 has type int but an expression was expected of type bool", "type"),
        ("The function f has type int -> int\n       It is applied to too many arguments", "type"),
        ("Syntax error: operator expected.", "syntax"),
        ("Illegal character (\\\\)", "syntax"),
    ],
)
def test_any_error_that_is_not_of_syntax_is_a_type_error(message, kind):
    ocaml = load_implementation("builtin:ocaml")
    printout = Printout(ocaml.answers, ocaml.errors, ocaml.ignore, ocaml.phrasebook)
    out = f"Line 1, characters 10-11:\nError: {message}\n"
    assert printout.marked(Case(Question("infer", "1 1"), Answer(error="type")), out, out) == Answer(error=kind)
