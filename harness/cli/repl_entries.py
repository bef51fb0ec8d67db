"""What the repl does with an entry: a program, a binding or a command. cli/repl.py reads them from the user."""

import os
import re
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from lampgrade.harness.cases.case import Question
from lampgrade.harness.explain import MODES, plain_text
from lampgrade.harness.explain.derive import derive
from lampgrade.harness.explain.present import LIMIT, WIDTH, present, uses_steps
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_text
from lampgrade.reference import (
    Expr,
    Language,
    ParseError,
    ProgramError,
    Type,
    Unsupported,
    free_variables,
    limits,
    parse,
    show_type,
)
from lampgrade.reference.printer import excerpt
from lampgrade.reference.repl_state import ReplState
from lampgrade.reference.syntax import Let
from lampgrade.reference.types import unquantify

HELP = """\
PROGRAM                  print its type and value
let x = PROGRAM          bind x; any other let or fun does the same when it has no `in`
:type PROGRAM            print its type alone
:eval PROGRAM            print its value, ignoring types
:explain [MODE] PROGRAM  show the derivation; MODE is eval (the default), check, infer, infer-mono or unify
:env                     list the bindings
:load FILE               run a program, or a file of entries
:{  ...  :}              take the lines between these two as one entry
:help                    show this
:quit                    leave; so does Ctrl-D

An unfinished entry goes on in the next line. Ctrl-C drops an entry, or stops an evaluation.
A command may be cut short, as in :t. :type, :eval and :explain leave every binding and reference as it was."""

_SHOWN = 2_000  # characters of one value or type
_LOADS = 20  # files that load one another


class Quit(Exception):
    """The user has asked to leave."""


class Repl:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.state = ReplState(language)
        self.failures = 0
        self._loading = 0
        self._commands: dict[str, Callable[[str], None]] = {
            "type": self._type,
            "explain": self._explain,
            "eval": self._eval,
            "env": self._env,
            "load": self._load,
            "help": lambda _: print(HELP),
            "quit": self._quit,
        }

    def is_unfinished(self, entry: str) -> bool:
        """Whether the entry's program breaks off at its end, so that another line could complete it."""
        command, source = self._split(entry)
        if command == "explain":
            mode, source = _mode_and_program(source)
            if mode == "unify":
                return False
        if command not in ("", "type", "eval", "explain") or self._is_blank(source):
            return False
        try:
            self._read(source)
        except ProgramError as error:
            return self._is_at_end(error, source)
        return False

    def enter(self, entry: str, file: str = "<entry>") -> None:
        """Carry out an entry. Raises Quit."""
        command, source = self._split(entry)
        try:
            if not command:
                self._run(source)
            elif command in self._commands:
                self._commands[command](source)
            else:
                raise BadInput(f"there is no command :{command[:40]}; :help lists them")
        except ProgramError as error:
            # A run may end in the text of an earlier entry, so only these two kinds have a place in this one.
            self._complain(error.render(source, file) if error.kind in ("syntax", "type") else str(error))
        except (BadInput, Unsupported) as error:
            self._complain(str(error))
        sys.stdout.flush()

    def _complain(self, message: str) -> None:
        sys.stdout.flush()
        print(message, file=sys.stderr)
        self.failures += 1

    # Reading

    def _split(self, entry: str) -> tuple[str, str]:
        """The command's whole name, or "" if there is none; and the rest."""
        found = re.match(r"\s*:(\S+)\s*", entry)
        if not found:
            return "", entry
        name = next((name for name in self._commands if name.startswith(found[1])), found[1])
        return name, entry[found.end() :]

    def _read(self, source: str) -> tuple[str, Expr]:
        """The name that an entry binds, or "", and its program. A binding is a `let` without `in` and a body."""
        try:
            return "", parse(source, self.language)
        except ParseError as error:
            try:
                e = parse(f"{source}\nin 0", self.language) if self._is_at_end(error, source) else None
            except ParseError:
                e = None
            if isinstance(e, Let) and e.body.span and e.body.span[0] > len(source):
                return e.name, e.bound
            raise error from None

    def _is_at_end(self, error: ProgramError, source: str) -> bool:
        return isinstance(error, ParseError) and error.span is not None and self._is_blank(source[error.span[0] :])

    def _is_blank(self, source: str) -> bool:
        comment = "#" if self.language.dialect == "nano" else "//"
        return not any(line.partition(comment)[0].strip() for line in source.split("\n"))

    # Running

    def _run(self, source: str) -> None:
        if not self._is_blank(source):
            name, e = self._read(source)
            t, v = self.state.run(e, name)
            print(f"{name or '-'} : {self._show(t)} = {self._show(v)}")

    def _show(self, tree: Expr | Type) -> str:
        if isinstance(tree, Type) and not self.language.systemf:
            tree = unquantify(tree)[1]
        return excerpt(tree, self.language, _SHOWN)

    def _type(self, source: str) -> None:
        print(self._show(self.state.type_of(self._read(source)[1])))

    def _eval(self, source: str) -> None:
        e = self._read(source)[1]
        with self.state.undoing(e):
            print(self._show(self.state.evaluate(e)))

    def _explain(self, rest: str) -> None:
        mode, source = _mode_and_program(rest)
        self.language.require_mode(mode)
        if mode == "unify":
            self._derive(Question(mode, source.replace(";", "\n"), self.language))
            return
        try:
            e = self._read(source)[1]
        except ParseError as error:
            raise BadInput(error.render(source, "<entry>")) from None
        if mode == "eval":
            with self.state.undoing(e):
                self._derive(Question(mode, source, self.language).knowing(self.state.closed(e)))
        else:
            used = free_variables(e)
            env = tuple((name, show_type(t, self.language)) for name, t in self.state.types.items() if name in used)
            self._derive(Question(mode, source, self.language, env).knowing(e))

    def _derive(self, question: Question) -> None:
        steps = uses_steps(question)
        derivation = derive(question, LIMIT, lecture=steps)
        print(plain_text.render(present(question, derivation, WIDTH, steps)), end="")
        self.failures += derivation.error is not None

    def _env(self, _: str) -> None:
        for name, t in self.state.types.items():
            print(f"{name} : {self._show(t)}")

    def _quit(self, _: str) -> None:
        raise Quit

    def _load(self, rest: str) -> None:
        """Stops at the first entry that fails."""
        file = rest.strip()
        if not file:
            raise BadInput(":load needs the name of a file")
        if self._loading >= _LOADS:
            raise BadInput(f"{file}: files load one another more than {_LOADS} deep")
        entries = self._entries(read_text(Path(os.path.expanduser(file)), 4 * limits.SOURCE_LENGTH + 8))
        self._loading += 1
        try:
            for entry in entries:
                failures = self.failures
                self.enter(entry, file)
                if self.failures > failures:
                    break
        finally:
            self._loading -= 1

    def _entries(self, source: str) -> list[str]:
        """A whole program is one entry. Otherwise one starts at each line that is not indented, once the last is whole.

        Each is padded with the lines before it, so that its errors have their places in the file.
        """
        with suppress(ParseError):
            parse(source, self.language)
            return [source]
        entries = [""]
        for number, line in enumerate(source.split("\n")):
            if self._is_blank(line) or re.match(r"\s|in\b", line) or self.is_unfinished(entries[-1]):
                entries[-1] += f"{line}\n"
            else:
                entries.append("\n" * number + f"{line}\n")
        return entries


def _mode_and_program(rest: str) -> tuple[str, str]:
    words = rest.split(maxsplit=1)
    return (words[0], words[1]) if len(words) == 2 and words[0] in MODES else ("eval", rest)
