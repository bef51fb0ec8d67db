import os
import pty
import signal
import subprocess
import sys

import pytest

from lampgrade.harness.cli.repl_entries import HELP


@pytest.fixture
def repl(lampgrade):
    return lambda *lines, options="": lampgrade("repl", *options.split(), stdin="\n".join(lines))


def test_bindings_are_polymorphic_and_lexical(repl):
    run = repl("let x = 1", "fun k with y = {x, y}", "let x = true", "{k x, k 2}")
    assert (run.status, run.out.splitlines()[-1]) == (0, "- : Int * Bool * (Int * Int) = {{1, true}, {1, 2}}")


def test_an_entry_goes_on_until_it_is_whole(repl):
    run = repl("fun rec f with n = // a comment", "", "if n = 0 then 1", "else n * f (n - 1) in", "f 5", ":t 1 +", "2")
    assert run.out == "- : Int = 120\nInt\n"


def test_a_block_is_one_entry(repl):
    assert repl(":{", "let x = 1", "in x + 1", ":}").out == "- : Int = 2\n"


def test_a_failed_entry_binds_nothing_and_the_repl_goes_on(repl):
    run = repl("let x = 1", "let x = 1 + true", "1 + )", ":nonsense", "2 +", ":env", "x", "(")
    assert (run.status, run.out) == (1, "x : Int = 1\nx : Int\n- : Int = 1\n")
    assert (run.err.count("type error"), run.err.count("syntax error"), run.err.count("no command")) == (1, 3, 1)


def test_references_keep_their_state(repl):
    lines = ["let next = let c = ref 0 in lambda u. c := !c + 1; !c", "next ()", "let alias = next", "alias ()"]
    assert repl(*lines, options="--extension refs").out.splitlines()[-1] == "- : Int = 2"


@pytest.mark.parametrize(
    "lines",
    [
        ["r := (lambda x. x + 1)", "!r true"],
        ["let set = lambda f. r := f", "let get = lambda u. !r", "let r = 0", "set (lambda x. x + 1)", "get () true"],
        ["let s = ref (lambda x. x)", "s := !r", "r := (lambda x. x + 1)", "!s true"],
        ["r := (lambda p. {fst p, snd p})", "let t = r", "!t {1, 2}", "!r {true, 2}"],
    ],
)
def test_the_value_restriction_holds_across_entries(repl, lines):
    run = repl("let r = ref (lambda x. x)", *lines, options="--extension refs")
    assert (run.out.count("\n"), run.err.startswith("type error")) == (len(lines), True)


def test_commands_leave_references_and_weak_variables_alone(repl):
    change = "!r := true :: Nil"
    lines = ["let r = ref (ref Nil)", f":type {change}", f":eval {change}", f":explain {change}", "!!r"]
    run = repl(*lines, options="--extension refs")
    assert (run.status, run.out.splitlines()[-1]) == (0, "- : List['_1] = Nil")


@pytest.mark.parametrize(
    ("options", "lines", "last"),
    [
        ("--dialect nano", ["let first xs = head xs # one", "let head = 5", "first [head]"], "- : Int = 5"),
        ("--dialect nano", ["let f n = if n == 0 then [] else n : f (n - 1)", "f 2"], "- : [Int] = [2, 1]"),
        ("--dialect nano", ["let id x = x", ":explain infer id True"], "type: Bool"),
        ("--dialect 2025", ["let p = ($1 1, 2 + 3)", "p.2"], "- : Int = 5"),
        ("--extension systemf", ["let id = Lambda 'a. lambda x: 'a. x", "id [Int] 3"], "- : Int = 3"),
        ("--extension systemf", [":t Lambda 'a. Nil['a]"], "forall 'a. List['a]"),
        ("", [":eval 1 :: true"], "1 :: true"),
        ("", ["let x = 2", ":explain x * x"], "value: 4"),
        ("", [":explain unify a == Int; b == a"], "unifier: ['a ↦ Int, 'b ↦ Int]"),
        ("", ["1", ":quit", "2"], "- : Int = 1"),
        ("", [":help"], HELP.splitlines()[-1]),
    ],
)
def test_each_language_and_command(repl, options, lines, last):
    run = repl(*lines, options=options)
    assert (run.status, run.out.splitlines()[-1]) == (0, last)


def test_load_takes_a_program_or_entries(repl, tmp_path):
    (tmp_path / "program.lp").write_text("let x = 1\nin x\n+ 1\n")
    (tmp_path / "entries.lp").write_text("// mine\nlet a = 1\n  + 2\nlet b = a\nin b\nlet c = a + true\nlet d = 4\n")
    run = repl(f":load {tmp_path}/program.lp", f":load {tmp_path}/entries.lp")
    assert run.out == "- : Int = 2\na : Int = 3\n- : Int = 3\n"
    assert "entries.lp:6:13" in run.err


def test_bad_loads(repl, tmp_path):
    (tmp_path / "self.lp").write_text(f":load {tmp_path}/self.lp\n1\n")
    run = repl(":load", f":load {tmp_path}/missing.lp", f":load {tmp_path}/self.lp")
    assert run.out == ""
    assert [words in run.err for words in ("needs the name", "cannot be read", "load one another")] == [True] * 3


def test_ctrl_c_stops_an_evaluation_and_the_history_is_kept(tmp_path):
    (tmp_path / "slow.lp").write_text("let started = 1\nlet r = ref 0 in f 60\n")
    keyboard, terminal = pty.openpty()
    command = [sys.executable, "-m", "lampgrade.harness", "repl", "--extension=refs", f"--history={tmp_path}/history"]
    environment = {**os.environ, "TERM": "dumb"}
    with subprocess.Popen(
        command,
        stdin=terminal,
        stdout=terminal,
        stderr=terminal,
        env=environment,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a shell's background job ignores it
    ) as process:
        os.close(terminal)

        def wait_for(pattern):
            seen = b""
            while not all(part in seen for part in pattern):
                seen += os.read(keyboard, 4096)
            return seen

        try:
            wait_for([b"> "])
            os.write(keyboard, b"fun rec f with n = if n < 1 then 1 else f (n - 1) + f (n - 1)\n")
            wait_for([b"Int -> Int", b"\n> "])
            os.write(keyboard, f":load {tmp_path}/slow.lp\n".encode())
            wait_for([b"started : Int"])
            process.send_signal(signal.SIGINT)
            wait_for([b"interrupted", b"\n> "])
            os.write(keyboard, b"f 3\n")
            assert b"- : Int = 8" in wait_for([b"- :", b"\n> "])
            os.write(keyboard, b":quit\n")
            assert process.wait(60) == 0
        finally:
            process.kill()
            os.close(keyboard)
    assert "quit" in (tmp_path / "history").read_text()
