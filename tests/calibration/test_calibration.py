"""`calibrate` on implementations whose constructs and semantics are known, and on the three real compilers."""

import random
from contextlib import closing

import pytest
import yaml
from commands import lampgrade, stream, write
from dialects import Dialect, calibrate, values

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.bugs.bug import oracle_with
from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.cases.constructs import offered
from lampgrade.harness.cases.oracle import REFERENCE
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.session import OracleSession, Reply
from lampgrade.reference import Language
from lampgrade.reference.language import CHOICES

BASE, OPERATORS = Language.of(), Language.of(extensions=["operators"])
OTHER_VALUES = {**{name: values[1] for name, values in CHOICES.items()}, "eval": "typed", "results": "data"}
MODES = ("eval", "check", "infer")


def test_the_reference_needs_no_keys():
    found = calibrate(Dialect(), BASE, MODES, count=10)
    assert (yaml.safe_load(found.keys()), found.bugs) == ({"without": [], "semantics": {}}, [])


@pytest.mark.parametrize(("name", "value"), [*OTHER_VALUES.items(), ("equality", "same-type")])
def test_each_value_is_found_alone(name, value):
    found = calibrate(Dialect(**{name: value}), OPERATORS, MODES, count=5)
    assert (yaml.safe_load(found.keys()), found.bugs) == ({"without": [], "semantics": {name: value}}, [])


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_values_are_found_in_combinations(seed):
    dice = random.Random(seed)
    chosen = {name: value for name, value in OTHER_VALUES.items() if dice.random() < 0.5}
    session = Dialect(**chosen)
    found = calibrate(session, OPERATORS, MODES, count=10, seed=seed)
    assert (values(found), found.without, found.bugs) == (chosen, {}, [])
    assert session.timeouts <= 2


def test_an_evaluator_that_runs_only_typed_programs_shows_its_typing_rules():
    chosen = {"eval": "typed", "generalise": "values", "patterns": "generalised", "calls": "lazy"}
    assert values(calibrate(Dialect(**chosen), BASE, ["eval"], count=0)) == chosen


@pytest.mark.parametrize(
    ("language", "chosen"),
    [
        (Language.of("2025"), {"pairs": "strict"}),
        (Language.of("base", ["refs"]), {"generalise": "always"}),
        (Language.of("nano"), {"calls": "lazy", "let": "recursive", "equality": "any", "logic": "strict"}),
    ],
)
def test_values_are_measured_against_the_dialect(language, chosen):
    assert values(calibrate(Dialect(), language, MODES, count=0)) == {}
    found = calibrate(Dialect(**chosen), language, MODES, count=5)
    assert (values(found), found.without, found.bugs) == (chosen, {}, [])


@pytest.mark.slow
@pytest.mark.parametrize("construct", sorted(offered(Language.of("2025", ["refs"]))))
def test_each_missing_construct_is_found(construct):
    found = calibrate(Dialect([construct]), Language.of("2025", ["refs"]), MODES, count=5)
    assert (list(found.without), values(found), found.bugs) == ([construct], {}, [])


def test_a_let_that_never_generalises_is_no_value_restriction():
    class Monomorphic(Dialect):
        def ask(self, case, seconds):
            typing = Question("infer-mono", case.question.program)
            return Reply(Answer(error="type")) if REFERENCE.answer(typing).error else super().ask(case, seconds)

    found = calibrate(Monomorphic(), BASE, ["eval"], count=5)
    assert (list(found.without), values(found), found.bugs) == (["polymorphism"], {"eval": "typed"}, [])


@pytest.mark.slow
def test_what_nothing_explains_is_listed_small():
    faulty = oracle_with([CATALOGUE["call-by-name"], CATALOGUE["times-adds"]])
    found = calibrate(OracleSession(faulty), BASE, ["eval"], count=60)
    assert (values(found), found.without) == ({"calls": "lazy"}, {})
    assert str(found.bugs[0].case.question) in ("0 * 1", "1 * 0", "1 * 1")
    assert f"`{found.bugs[0].case.question}` gives" in found.remainder()


@pytest.mark.slow
@pytest.mark.parametrize("name", ["ocaml", "polyml", "ghci"])
def test_it_agrees_with_the_shipped_files(name):
    implementation = load_implementation(f"builtin:{name}")
    with closing(implementation.open()) as session:
        found = calibrate(session, OPERATORS, ["eval", "infer"], implementation.syllabus.spelling, count=15, timeout=20)
    assert (found.syllabus, found.remainder().count("\n")) == (implementation.syllabus, 0), found.remainder()


@pytest.mark.slow
def test_the_command_ignores_the_keys_that_the_file_has(tmp_path):
    keys = "without: [lists]\nsemantics: {pairs: lazy, eval: typed}\n"
    write(tmp_path / "impl.yaml", f"run: lampgrade serve --semantics calls=lazy\n{keys}")
    done = lampgrade("calibrate", "--impl", "impl.yaml", "--mode", "eval", "--count", 10, cwd=tmp_path)
    assert (done.returncode, yaml.safe_load(done.stdout)) == (0, {"without": [], "semantics": {"calls": "lazy"}})
    assert "`(lambda x. 1) (1 2)` gives 1, where the reference gives a runtime error" in done.stdout


@pytest.mark.slow
def test_what_an_implementation_says_stays_a_comment(tmp_path):
    write(tmp_path / "impl.py", stream('if program != "1": reply(value="\\x1b[2J\\nrun: rm"); continue'))
    done = lampgrade("calibrate", "--impl", "python3 impl.py", "--mode", "eval", "--count", 3, cwd=tmp_path)
    assert set(yaml.safe_load(done.stdout)) == {"without", "semantics"}
    assert "\x1b" not in done.stdout


@pytest.mark.slow
def test_an_implementation_that_answers_nothing_is_bad_input(tmp_path):
    write(tmp_path / "impl.py", "raise SystemExit('no module named parser')")
    done = lampgrade("calibrate", "--impl", "python3 impl.py", "--mode", "eval", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert "no module named parser" in done.stderr
