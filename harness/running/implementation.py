"""An implementation: the reference, a command, or what an implementation file describes."""

import os
import re
import shlex
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from lampgrade.harness.cases.case import Case, Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.implementation_spec import LimitsSpec, RunSpec
from lampgrade.harness.loading.validation import validate
from lampgrade.harness.running.child import FILE, Place
from lampgrade.harness.running.oneshot import ERROR_PATTERNS, OneShot
from lampgrade.harness.running.session import UNSUPPORTED, OracleSession, Reply, Session
from lampgrade.harness.running.stream import Stream
from lampgrade.harness.sandbox import Sandbox
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document, Node, is_yaml


@dataclass(frozen=True)
class Implementation:
    """With no `commands`, the reference. `commands` and `answers` go by mode, and `errors` by kind."""

    name: str = "reference"
    commands: Mapping[str, tuple[str, ...]] | None = None
    answers: Mapping[str, str] = field(default_factory=dict)
    errors: Mapping[str, str] = field(default_factory=ERROR_PATTERNS.copy)
    limits: LimitsSpec = field(default_factory=LimitsSpec)
    takes_env: bool = True

    def offers(self, question: Question) -> bool:
        return (self.commands is None or question.mode in self.commands) and (self.takes_env or not question.env)

    def limited(self, limits: LimitsSpec) -> "Implementation":
        """With the limits that a file gives, unless it leaves them as they are by default."""
        return self if limits == LimitsSpec() else replace(self, limits=limits)

    def open(self, folder: Path = Path(), sandbox: Sandbox | None = None) -> Session:
        """Nothing starts until the first question."""
        if self.commands is None:
            return OracleSession()
        return _Commands(self, Place(folder, sandbox or Sandbox(), self.limits))


class _Commands(Session):
    """Sends each case to its mode's command. Modes with the same stream command share its process."""

    def __init__(self, implementation: Implementation, place: Place) -> None:
        self.implementation = implementation
        streams: dict[tuple[str, ...], Stream] = {}
        self.sessions: dict[str, Session] = {}
        for mode, command in (implementation.commands or {}).items():
            argv = tuple(word.replace("{mode}", mode) for word in command)
            if any(FILE in word for word in argv):
                self.sessions[mode] = OneShot(argv, place, implementation.answers.get(mode, ""), implementation.errors)
            else:
                self.sessions[mode] = streams.setdefault(argv, Stream(argv, place))

    def ask(self, case: Case, seconds: float) -> Reply:
        if not self.implementation.offers(case.question):
            return Reply(UNSUPPORTED)
        return self.sessions[case.question.mode].ask(case, seconds)

    def close(self) -> None:
        for session in self.sessions.values():
            session.close()


def load_implementation(reference: str | None, folder: Path = Path()) -> Implementation:
    """What `--impl` names: a command, a YAML file or `builtin:NAME`. With nothing, the reference."""
    if reference is None:
        return Implementation()
    if not is_implementation_file(reference, folder) and not reference.startswith(builtin.PREFIX):
        try:
            return Implementation(reference, dict.fromkeys(MODES, split(reference)))
        except ValueError as error:
            raise BadInput(f"--impl: {error}") from None
    document = Document(builtin.locate(reference, "implementation", folder))
    return described(reference, validate(document, RunSpec), document, document.root)


def is_implementation_file(reference: str, folder: Path) -> bool:
    return is_yaml(reference) and (" " not in reference or os.path.isfile(folder / reference))


def described(
    name: str, spec: RunSpec, document: Document, node: Node, base: Implementation | None = None
) -> Implementation:
    """The implementation that a file's keys describe. What they leave out is as in `base`."""
    base = base or Implementation()
    if not spec.run and not base.commands:
        raise document.error(node, "the key `run` is missing or empty")
    try:
        commands = {mode: split(command) for mode, command in _by_mode(spec.run or {}).items()} or base.commands
    except ValueError as error:
        raise document.error(node.get("run"), f"`run`: {error}") from None
    answers, errors = {**base.answers, **_by_mode(spec.answer)}, {**base.errors, **_by_mode(spec.errors)}
    for key, patterns in (("answer", answers), ("errors", errors)):
        for entry, pattern in patterns.items():
            try:
                re.compile(pattern)
            except (re.error, RecursionError, OverflowError) as error:
                raise document.error(node.get(key).get(entry), f"not a regular expression: {error}") from None
    takes_env = base.takes_env and spec.takes_env
    return Implementation(name, commands, answers, errors, base.limits, takes_env).limited(spec.limits)


def split(command: str) -> tuple[str, ...]:
    """A command's words. Raises ValueError."""
    try:
        words = shlex.split(command)
    except ValueError as error:
        raise ValueError(f"the command cannot be split into words: {str(error).lower()}") from None
    if not words or "\0" in command:
        raise ValueError("the command is empty, or holds a NUL")
    if operator := next((word for word in shlex.split(command, posix=False) if word in _SHELL_OPERATORS), None):
        raise ValueError(f"commands are not given to a shell, so {operator} means nothing; use sh -c '...' or a script")
    return tuple(words)


_SHELL_OPERATORS = ("&&", "||", "|", "<", ">", "2>&1")


def _by_mode(one_or_each: str | Mapping[Any, str]) -> dict[str, str]:
    return dict.fromkeys(MODES, one_or_each) if isinstance(one_or_each, str) else dict(one_or_each)
