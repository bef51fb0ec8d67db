"""From what `--impl` names, or the keys of a file, to an implementation. Each slip is named with its line."""

import os
import re
import shlex
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import msgspec

from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.assignment_spec import AssignmentSpec
from lampgrade.harness.loading.implementation_spec import PerMode, RunSpec
from lampgrade.harness.loading.notations import checked_pattern, load_notation
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.suite import language_of
from lampgrade.harness.loading.syllabus_keys import read_mode, read_syllabus
from lampgrade.harness.loading.validation import entries, validate
from lampgrade.harness.notation.notation import Notation
from lampgrade.harness.notation.patterns import BadTemplate
from lampgrade.harness.notation.phrasebook import Phrasebook, obstacle, read_call, read_marker, read_send
from lampgrade.harness.notation.signatures import read_function
from lampgrade.harness.notation.template import Pieces
from lampgrade.harness.running.implementation import Implementation, is_one_shot
from lampgrade.harness.running.toplevel import Dialogue
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document, Node, is_yaml
from lampgrade.reference.language import BASE, Language
from lampgrade.reference.signatures import Function


def load_implementation(reference: str | None, folder: Path = Path(), language: Language = BASE) -> Implementation:
    """What `--impl` names: a command, an implementation file, an assignment or `builtin:NAME`; or else the reference.

    A notation's patterns are in `language`, unless the file names its own.
    """
    return _complete(_loaded(reference, folder, language, ()))


def is_implementation_file(reference: str, folder: Path) -> bool:
    return is_yaml(reference) and (" " not in reference or os.path.isfile(folder / reference))


def is_assignment(reference: str) -> bool:
    """Whether a command line's word names an assignment, and not a suite, an implementation file or a command."""
    if reference.startswith(builtin.PREFIX):
        return reference.removeprefix(builtin.PREFIX) in builtin.shipped("assignment")
    if not (is_yaml(reference) and os.path.isfile(reference)):
        return False
    root = Document(Path(reference)).root
    return root.get("implementation") is not root


def described(name: str, spec: RunSpec, document: Document, node: Node, language: Language = BASE) -> Implementation:
    """The implementation that a file's keys describe. What they leave out is as in the one that it `uses`."""
    return _complete(_Draft.of(name, spec, document, node, language, ()))


class _Draft:
    """An implementation as far as some files describe it. A file that another `uses` need not be whole."""

    def __init__(self, implementation: Implementation) -> None:
        self.implementation = implementation
        self.place: tuple[Document, Node] | None = None
        self.toplevel: tuple[str, Pieces] | None = None
        self.send: dict[str, Pieces] = {}
        self.send_places: dict[str, tuple[Document, Node]] = {}  # of the modes that `send` names
        self.notation: Notation | None = None
        self.functions: dict[str, tuple[Function, str, Document, Node]] = {}  # by name, each with its text and place

    @classmethod
    def of(
        cls, name: str, spec: RunSpec, document: Document, node: Node, language: Language, path: tuple[str, ...]
    ) -> "_Draft":
        own = language_of(document, spec.dialect, listed(spec.extensions), language)
        try:
            draft = _loaded(spec.uses or None, document.path.parent, own, path)
        except BadInput as error:
            raise document.error(node.get("uses"), str(error)) from None
        base = draft.implementation
        sources = list(base.sources)
        chosen = own if spec.dialect or spec.extensions else base.language
        if spec.notation:
            dialect = (chosen or language).dialect
            draft.notation = load_notation(spec.notation, document, node.get("notation"), dialect, sources)
        draft.place = document, node
        draft._read_functions(spec, document, node.get("functions"))
        forms = draft.notation.own if draft.notation else ()
        functions = tuple(function for function, *_ in draft.functions.values())
        spec = _with_known_modes(spec, document, node, functions)
        draft._read_talk(spec, document, node)
        syllabus = base.syllabus.merged(read_syllabus(document, node, spec.without, spec.semantics, forms))
        given = entries(document, node).get("limits")
        draft.implementation = replace(
            base,
            name=name,
            commands=_commands(spec, document, node) or base.commands,
            answers={**base.answers, **_patterns(spec.answer, document, node.get("answer"))},
            errors={
                **base.errors,
                **{kind: _patterns(each, document, node.get("errors").get(kind)) for kind, each in spec.errors.items()},
            },
            error_kinds={**base.error_kinds, **_error_kinds(spec, document, node.get("error_kinds"))},
            ignore=checked_pattern(spec.ignore, document, node.get("ignore")) or base.ignore,
            takes_env=base.takes_env and spec.takes_env,
            syllabus=replace(syllabus, forms=forms, functions=functions),
            language=chosen,
            sources=tuple(sources),
        ).limited(spec.limits, entries(document, given[1]) if given else ())
        return draft

    def _read_functions(self, spec: RunSpec, document: Document, node: Node) -> None:
        for key, (place, _) in entries(document, node).items() if spec.functions else ():
            try:
                function = read_function(key)
            except BadTemplate as error:
                raise document.error(place, f"`{key[:60]}`: {error}") from None
            if (earlier := self.functions.get(function.name)) and earlier[2] is document:
                raise document.error(place, f"the function on line {earlier[3].line} is called `{function.name}` too")
            self.functions[function.name] = function, spec.functions[key], document, place

    def calls(self) -> dict[str, Pieces]:
        """The text that is sent for each own function."""
        calls = {}
        for name, (function, text, document, place) in self.functions.items():
            try:
                calls[name] = read_call(function, text, self.notation)
            except BadTemplate as error:
                raise document.error(place, f"`{name}`: {error}") from None
        return calls

    def _read_talk(self, spec: RunSpec, document: Document, node: Node) -> None:
        def read(how: Callable[[str], Pieces], text: str, key: str, place: Node) -> Pieces:
            try:
                return how(text)
            except BadTemplate as error:
                raise document.error(place, f"`{key}`: {error}") from None

        if spec.toplevel:
            start, marker = self.toplevel or ("", ())
            if spec.toplevel.marker or not marker:
                marker = read(read_marker, spec.toplevel.marker, "marker", node.get("toplevel").get("marker"))
            self.toplevel = spec.toplevel.start or start, marker
        if spec.send:
            places = {mode: node.get("send").get(mode) for mode in _by_mode(spec.send)}
            self.send = {
                mode: read(read_send, text, "send", places[mode]) for mode, text in _by_mode(spec.send).items()
            }
            named = places if isinstance(spec.send, dict) else {"": node.get("send")}
            self.send_places = {mode: (document, place) for mode, place in named.items()}


def _loaded(reference: str | None, folder: Path, language: Language, path: tuple[str, ...]) -> _Draft:
    """`path` holds the files whose `uses` led here."""
    if reference is None:
        return _Draft(Implementation())
    if not is_implementation_file(reference, folder) and not reference.startswith(builtin.PREFIX):
        try:
            return _Draft(Implementation(reference, dict.fromkeys(MODES, split(reference))))
        except ValueError as error:
            raise BadInput(f"--impl: {error}") from None
    document = Document(builtin.locate(reference, "implementation", folder))
    file = os.path.realpath(document.path)
    if file in path:
        raise BadInput(f"{reference} uses itself")
    if document.root.get("implementation") is document.root:
        draft = _Draft.of(reference, validate(document, RunSpec), document, document.root, language, (*path, file))
    else:
        draft = _of_assignment(reference, document, language, (*path, file))
    draft.implementation = replace(draft.implementation, sources=(*draft.implementation.sources, document.path))
    return draft


def _of_assignment(name: str, document: Document, language: Language, path: tuple[str, ...]) -> _Draft:
    """How an assignment runs a submission, and what it asks of all its groups."""
    spec, root = validate(document, AssignmentSpec), document.root
    language = language_of(document, spec.dialect, listed(spec.extensions), language)
    draft = _Draft.of(name, spec.implementation, document, root.get("implementation"), language, path)
    own = draft.implementation
    draft.implementation = replace(
        own,
        syllabus=own.syllabus.merged(read_syllabus(document, root, spec.without, spec.semantics, own.syllabus.forms)),
        language=language if spec.dialect or spec.extensions else own.language,
        answers_everything=spec.answers == "solution",
    )
    return draft


def _complete(draft: _Draft) -> Implementation:
    """Checks that the parts fit together, and keeps the modes that all of them offer."""
    implementation = draft.implementation
    if draft.place is None:
        return implementation
    document, node = draft.place
    commands = implementation.commands
    if not commands:
        raise document.error(node, "the key `run` is missing or empty")
    if implementation.error_kinds and not (draft.toplevel or all(map(is_one_shot, commands.values()))):
        raise document.error(node.get("error_kinds"), "`error_kinds` needs either `toplevel`, or a command with {file}")
    if not (draft.toplevel or draft.send or draft.notation or draft.functions):
        return implementation
    if draft.toplevel and any(map(is_one_shot, commands.values())):
        raise document.error(node.get("run"), "a toplevel reads standard input, so its command takes no {file}")
    if not draft.toplevel and not all(map(is_one_shot, commands.values())):
        key = "send" if draft.send else "notation" if draft.notation else "functions"
        raise document.error(node.get(key), f"`{key}` needs either `toplevel`, or a command with {{file}} in it")
    sends_all = bool(draft.toplevel or draft.notation)
    calls = draft.calls()
    send = draft.send or dict.fromkeys(() if calls else MODES, read_send("$program"))
    obstacles = {mode: obstacle(mode, text, draft.notation, sends_all) for mode, text in send.items()}
    offered = {mode: command for mode, command in commands.items() if obstacles.get(mode) == ""}
    for mode, problem in obstacles.items():
        if problem and (mode in draft.send_places or not (offered or calls)):
            document, place = draft.send_places.get(mode) or draft.send_places.get("") or (document, node)
            raise document.error(place, f"`send`: {problem}")
    offered |= {name: implementation.command_for(name) for name in calls}
    send = {**send, **calls}
    if not offered:
        raise document.error(node.get("send"), "no mode has both a command in `run` and a text in `send`")
    phrasebook = Phrasebook({mode: send[mode] for mode in offered}, draft.notation, sends_all)
    return replace(
        implementation,
        commands=offered,
        any_mode=commands.keys() >= MODES.keys() and draft.send_places.keys() <= {""},
        dialogue=draft.toplevel and Dialogue(*draft.toplevel),
        phrasebook=phrasebook,
        syllabus=replace(implementation.syllabus, spelling=phrasebook),
    )


def _with_known_modes(spec: RunSpec, document: Document, node: Node, functions: Sequence[Function]) -> RunSpec:
    """The keys that go by mode, with each mode checked, and spelled as we spell it."""

    def checked(written: PerMode, place: Node, own: Sequence[Function] = functions) -> PerMode:
        if isinstance(written, str) or not written:
            return written
        return {
            read_mode(document, name, key, own): written[key] for key, (name, _) in entries(document, place).items()
        }

    return msgspec.structs.replace(
        spec,
        run=checked(spec.run, node.get("run")),
        send=checked(spec.send, node.get("send"), ()),
        answer=checked(spec.answer, node.get("answer")),
        errors={kind: checked(each, node.get("errors").get(kind)) for kind, each in spec.errors.items()},
    )


def _error_kinds(spec: RunSpec, document: Document, node: Node) -> dict[str, str]:
    for name, pattern in spec.error_kinds.items():
        if re.search(checked_pattern(pattern, document, node.get(name)), ""):
            raise document.error(node.get(name), f"the pattern for `{name[:60]}` matches any output at all")
    return {" ".join(name.lower().split()): pattern for name, pattern in spec.error_kinds.items()}


def _commands(spec: RunSpec, document: Document, node: Node) -> dict[str, tuple[str, ...]]:
    try:
        return {mode: split(command) for mode, command in _by_mode(spec.run or {}).items()}
    except ValueError as error:
        raise document.error(node.get("run"), f"`run`: {error}") from None


def _patterns(written: str | Mapping[Any, str], document: Document, node: Node) -> dict[str, str]:
    return {mode: checked_pattern(pattern, document, node.get(mode)) for mode, pattern in _by_mode(written).items()}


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
