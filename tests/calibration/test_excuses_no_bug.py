"""`calibrate` on implementations that have a bug, most of them beside a choice."""

import fcntl
import os
import pty
import random
import struct
import subprocess
import sys
import termios

import pytest
import yaml
from commands import COMMAND, ROOT, write
from dialects import Dialect, calibrate, values

from lampgrade.harness.bugs import CATALOGUE
from lampgrade.harness.cases.case import Answer, Question
from lampgrade.harness.running.child import Stopped
from lampgrade.harness.running.session import UNSUPPORTED, Reply
from lampgrade.reference import Language, free_variables
from lampgrade.reference.alternatives import OVERRIDES

BASE = Language.of()
MODES = ("eval", "check", "infer")
CRASH = Reply(Stopped("crash", "it exited"), output="Traceback (most recent call last):\nKeyError: 'cons'", sent="[1]")


class Broken(Dialect):
    """Gives one reply to every program that has any of some words."""

    def __init__(self, words, reply, modes=MODES, **semantics):
        super().__init__(**semantics)
        self.words, self.reply, self.modes = words, reply, modes

    def ask(self, case, seconds):
        hit = case.question.mode in self.modes and any(word in case.question.program for word in self.words)
        return self.reply if hit else super().ask(case, seconds)


def listed(found):
    return [str(seen.case.question) for seen in found.bugs]


@pytest.mark.parametrize("reply", [Reply(Answer(error="syntax")), Reply(UNSUPPORTED)])
def test_one_missing_operator_does_not_drop_its_construct(reply):
    found = calibrate(Broken([" < "], reply, pairs="lazy"), BASE, ["eval"])
    assert (found.without, values(found), listed(found)) == ({}, {"pairs": "lazy"}, ["0 < 0"])
    assert "`booleans` is not under `without`, since it works in part" in found.remainder()


@pytest.mark.parametrize("reply", [CRASH, Reply(Answer("[|1|]"), sent="[1]")])
def test_a_crash_or_an_unreadable_answer_is_no_absence(reply):
    found = calibrate(Broken(["Nil"], reply, calls="lazy"), BASE, ["eval"])
    assert (found.without, values(found), listed(found)) == ({}, {"calls": "lazy"}, ["Nil"])
    assert found.failing == ["lists"]
    assert "#     sent:    [1]\n" in found.remainder()
    assert all(line in found.remainder() for line in reply.output.splitlines())


def test_a_construct_that_one_mode_has_is_not_absent():
    found = calibrate(Broken(["Nil"], Reply(Answer(error="type")), modes=["infer"]), BASE, ["eval", "infer"])
    assert (found.without, listed(found)) == ({}, ["Nil"])


def test_a_construct_on_which_evaluation_is_always_stuck_is_absent():
    found = calibrate(Broken(["{"], Reply(Answer(error="runtime"))), BASE, ["eval"])
    assert (list(found.without), values(found), found.bugs) == (["pairs"], {}, [])


def test_an_untyped_evaluator_cannot_lack_polymorphism():
    found = calibrate(Broken(["f f"], Reply(Answer(error="runtime"))), BASE, ["eval"])
    assert (found.without, values(found)) == ({}, {})


def test_a_crash_in_printing_a_function_is_listed():
    class CannotPrint(Dialect):
        def ask(self, case, seconds):
            reply = super().ask(case, seconds)
            return CRASH if reply.answer[0].startswith("lambda") else reply

    found = calibrate(CannotPrint(), BASE, ["eval"])
    assert (found.without, values(found), found.bugs[0].verdict) == ({}, {}, "crash")
    assert "add `results: data`" in found.remainder()


@pytest.mark.parametrize("chosen", [{}, {"let": "recursive"}])
def test_a_typer_that_accepts_free_names_has_only_the_let_that_it_has(chosen):
    class AcceptsFreeNames(Dialect):
        def answer(self, question):
            env = tuple((name, "forall 'a. 'a") for name in free_variables(question.tree, question.language))
            return super().answer(Question(question.mode, question.program, question.language, env))

    found = calibrate(AcceptsFreeNames(**chosen), BASE, ["infer"])
    assert (found.without, values(found)) == ({}, chosen)
    assert found.bugs[0].case.expected == Answer(error="type")


def test_dynamic_scope_is_no_recursive_let():
    found = calibrate(Dialect(bugs=["dynamic-scope"]), BASE, ["eval"])
    assert (values(found), bool(found.bugs)) == ({}, True)


@pytest.mark.parametrize("bug", ["infer-ignores-else", "no-occurs-check", "unify-mixes-int-and-bool"])
def test_a_typed_evaluator_is_seen_through_a_bug_of_its_typer(bug):
    found = calibrate(Dialect(bugs=[bug], eval="typed"), BASE, ["eval"])
    assert (found.without, values(found)) == ({}, {"eval": "typed"})
    assert any(seen.case.expected == Answer(error="type") and not seen.error for seen in found.bugs)


def test_a_rule_that_holds_in_one_mode_only_is_a_bug():
    found = calibrate(Dialect(bugs=["let-is-recursive"]), BASE, MODES)
    assert (values(found), bool(found.bugs)) == ({}, True)
    assert "`let: recursive` is not under `semantics`" in found.remainder()


@pytest.mark.parametrize("bug", ["remainder-follows-divisor", "and-runs-both-sides"])
def test_a_rule_that_holds_for_one_operator_of_two_is_a_bug(bug):
    found = calibrate(Dialect(bugs=[bug]), Language.of(extensions=["operators"]), ["eval"])
    assert (values(found), bool(found.bugs)) == ({}, True)


def test_comparing_booleans_and_no_lists_lies_between_the_values():
    session = Broken(["Nil) ="], Reply(Answer(error="runtime")), equality="any")
    assert values(calibrate(session, BASE, ["eval"])) == {"equality": "either"}


CHOICES = [
    ({}, MODES),
    ({"eval": "typed"}, ["eval"]),
    ({"calls": "lazy", "let": "recursive", "pairs": "lazy"}, ["eval"]),
    ({"generalise": "values", "let": "recursive", "equality": "any"}, ["infer"]),
]
# These are exactly another language's rule, which no experiment can tell from a choice.
ANOTHER_RULE = {"call-by-name", "equal-accepts-anything", "let-never-generalises"}
ANOTHER_RULE |= {name for name, bug in CATALOGUE.items() if any(bug.override in each for each in OVERRIDES.values())}


@pytest.mark.slow
@pytest.mark.parametrize(("chosen", "modes"), CHOICES)
def test_no_catalogued_bug_earns_a_key(chosen, modes):
    bugs = [name for name, bug in CATALOGUE.items() if bug.language == BASE and {*bug.modes} & {*modes}]
    for bug in random.Random(0).sample(sorted({*bugs} - ANOTHER_RULE), 8):
        found = calibrate(Dialect(bugs=[bug], **chosen), BASE, modes)
        assert (bug, found.without, values(found).items() - chosen.items()) == (bug, {}, set())


LISP = f"""\
run: {sys.executable} lisp.py
toplevel: {{marker: (print $marker)}}
send: {{eval: $program}}
answer: "=> (.*)"
errors: {{runtime: "error:"}}
notation:
  terms:
    INT: $INT
    "true": "#t"
    "false": "#f"
    a + b: (+ $a $b)
    a * b: (times $a $b)
    if c then a else b: (if $c $a $b)
"""


@pytest.mark.slow
def test_a_slip_in_a_template_is_shown_with_what_was_sent_and_with_progress(tmp_path):
    write(tmp_path / "lisp.py", (ROOT / "examples/lisp/lisp.py").read_text())
    write(tmp_path / "impl.yaml", LISP)
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    command = [*COMMAND, "calibrate", "--impl", "impl.yaml", "--count", "5"]
    done = subprocess.run(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=theirs, text=True, timeout=120)
    shown = os.read(ours, 100_000).decode()
    os.close(ours)
    os.close(theirs)
    assert (done.returncode, yaml.safe_load(done.stdout)["without"]) == (1, [])
    assert "#     sent:    (times 0 0)\n#     output:  error:" in done.stdout
    assert all(stage in shown for stage in ("probes", "cases in eval", "smaller cases"))
