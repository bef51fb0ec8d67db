"""Bugs that drop one premise of a typing rule: the part is still typed, but its type is compared with nothing."""

from lampgrade.harness.bugs.bug import bug
from lampgrade.reference import checker, inferencer
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.syntax import Expr
from lampgrade.reference.types import Type


def _apart(e: Expr, form: str, field: str) -> Expr:
    """`e`, where the part in `field` is not the same object as a neighbour, so that `is` can tell them apart."""
    return e.but(**{field: getattr(e, field).but()}) if e.form == form else e


def unchecked(name: str, rule: str, place: str, need: str, witness: str, language: Language = BASE) -> None:
    """`place` is the form and the field, such as "app.argument". `need` says what the premise asks."""
    form, field = place.split(".")
    hint = f"After you find the type of that part, report a type error unless {need}."

    @bug(f"T-{rule}", f"does not test that {need}", hint, witness, name=f"check-ignores-{name}", language=language)
    class Unchecked(checker.Checker):
        def type_of(self, env: checker.Gamma, e: Expr) -> Type:
            return super().type_of(env, _apart(e, form, field))

        def premise(self, env: checker.Gamma, e: Expr, part: Expr, expected: Type) -> None:
            if e.form == form and part is getattr(e, field):
                self.type_of(env, part)
            else:
                super().premise(env, e, part, expected)


def unconstrained(name: str, rule: str, place: str, need: str, witness: str, language: Language = BASE) -> None:
    form, field = place.split(".")
    hint = f"Add the constraint that {need}, and make sure that it reaches the solver."

    @bug(f"CT-{rule}", f"does not require that {need}", hint, witness, name=f"infer-ignores-{name}", language=language)
    class Unconstrained(inferencer.Inferencer):
        def type_of(self, env: inferencer.Gamma, e: Expr) -> Type:
            return super().type_of(env, _apart(e, form, field))

        def equate(self, e: Expr, part: Expr, found: Type, expected: Type) -> None:
            if not (e.form == form and part is getattr(e, field)):
                super().equate(e, part, found, expected)


_ARMS = "match Nil[Int] with Nil -> 1 | x :: y -> true end"

for _row in (
    ("arith-left", "Arith", "arith.left", "the left operand of `+`, `-` or `*` is an `Int`", "true + 1"),
    ("arith-right", "Arith", "arith.right", "the right operand of `+`, `-` or `*` is an `Int`", "1 + true"),
    ("comparison-left", "Rel", "rel.left", "the left operand of a comparison is an `Int`", "true < 1"),
    ("comparison-right", "Rel", "rel.right", "the right operand of a comparison is an `Int`", "1 < true"),
    ("condition", "If", "if_.condition", "the condition of an `if` is a `Bool`", "if 1 then 2 else 3"),
    ("else", "If", "if_.otherwise", "the two branches of an `if` have the same type", "if true then 1 else true"),
    ("argument", "App", "app.argument", "an argument has the parameter's type", "(lambda x: Int. x) true"),
    ("fix-body", "Fix", "fix.body", "the body of a `fix` has the type of its name", "fix x: Int is true"),
    ("tail", "Cons", "cons.tail", "the tail of a `::` is a list of the head's type", "1 :: Nil[Bool]"),
    ("cons-arm", "Match", "match.if_cons", "the two arms of a `match` have the same type", _ARMS),
    ("annotation", "Annot", "annot.term", "the term in `e @ T` has the type `T`", "lambda x: 'a. x @ Int"),
):
    unchecked(*_row)
    unconstrained(*_row)

for _row in (
    ("function", "App", "app.function", "what is called is a function", "1 2"),
    ("scrutinee", "Match", "match.scrutinee", "a `match` looks at a list", "match 1 with Nil -> 1 | x :: y -> 2 end"),
    ("fst-operand", "Fst", "fst.pair", "the operand of `fst` is a pair", "fst 1"),
    ("snd-operand", "Snd", "snd.pair", "the operand of `snd` is a pair", "snd 1"),
):
    unconstrained(*_row)
