"""Loads an assignment, with its suites and its starter, and makes sure that its expected answers are right."""

import hashlib
import os
from dataclasses import dataclass, field, replace
from importlib.metadata import version
from pathlib import Path, PurePosixPath

import msgspec

from lampgrade.harness.grading.groups import Group, load_groups
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.assignment_spec import AssignmentSpec
from lampgrade.harness.loading.implementation_spec import ImplementationSpec
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.validation import validate
from lampgrade.harness.running.implementation import Implementation, described, load_implementation, split
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import OracleSession
from lampgrade.harness.submissions import File, Files
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_bytes
from lampgrade.harness.support.yaml_tree import FILE_BYTES, Document, Node
from lampgrade.reports import terminal

_NOT_STARTER = {".git", "_build", "__pycache__", ".DS_Store"}


@dataclass(frozen=True)
class Assignment:
    name: str
    implementation: Implementation
    groups: list[Group]
    build: tuple[str, ...] = ()
    starter: Files = field(default_factory=dict)
    wanted: tuple[str, ...] = ()  # the files that are taken from a submission, if not all
    readable: tuple[Path, ...] = ()
    sources: tuple[Path, ...] = ()  # the files that it was read from, which students must not see
    digest: str = ""  # of all that a grade depends on

    @property
    def max_score(self) -> float:
        return round(sum(group.spec.points for group in self.groups if not group.spec.extra_credit), 6)

    @property
    def commands(self) -> list[tuple[str, ...]]:
        runs = dict.fromkeys((self.implementation.commands or {}).values())
        return [command for command in (self.build, *runs) if command]

    def named_files(self) -> list[Path]:
        """The files of this machine that the commands name by an absolute path."""
        words = (word for command in self.commands for word in command)
        return [Path(word) for word in words if word.startswith("/") and os.path.isfile(word)]

    @property
    def landmarks(self) -> list[str]:
        """Paths that the commands and the starter lead us to expect, by which a submission's root is known."""
        words = [word for command in self.commands for word in command if "." in word or "/" in word]
        tools = {"dune": "dune-project", "make": "Makefile", "cargo": "Cargo.toml"}
        projects = [tools[command[0]] for command in self.commands if command[0] in tools]
        return [os.path.normpath(word) for word in words if word[0] not in "/-{"] + projects + list(self.starter)


def load_assignment(reference: str, impl: str | None = None) -> Assignment:
    """`impl`, if given, replaces how the submissions are run."""
    document = Document(builtin.locate(reference, "assignment"))
    spec, folder = validate(document, AssignmentSpec), document.path.parent
    node, how = document.root.get("implementation"), spec.implementation
    sources = [document.path]
    groups = load_groups(document, spec, sources)
    assignment = Assignment(
        name=spec.name or document.path.stem,
        implementation=load_implementation(impl).limited(how.limits) if impl else _implementation(document, how, node),
        groups=groups,
        build=_build(document, how, node),
        starter=_starter(document, how.starter, node.get("starter"), sources) if how.starter else {},
        wanted=tuple(_wanted(document, name, node.get("files")) for name in listed(how.files)),
        readable=tuple((folder / os.path.expanduser(path)).absolute() for path in listed(how.readable)),
        sources=tuple(Path(os.path.abspath(path)) for path in sources),
    )
    for group, group_node in zip(groups, document.root.get("groups").items, strict=False):
        for case in group.cases:
            if not assignment.implementation.offers(case.question):
                lacking = f"mode {case.question.mode}" + (" with an `env`" if case.question.env else "")
                raise document.error(group_node, f"{case.key} needs {lacking}, which the implementation does not offer")
    return replace(assignment, digest=_digest(assignment))


def confirm(assignment: Assignment) -> None:
    """Run the reference on every case. A typo in a suite must not cost a class points."""
    cases = dict.fromkeys(case for group in assignment.groups for case in group.cases)
    session = OracleSession()
    wrong = [result for case in cases if (result := run_case(session, case)[0]).verdict != "pass"]
    if wrong:
        heading = f"nothing was graded: the reference does not give the expected answer in {len(wrong)} of the cases"
        raise BadInput(terminal.paragraphs(heading, *terminal.failures(wrong, 10)))


def _implementation(document: Document, how: ImplementationSpec, node: Node) -> Implementation:
    if how.uses:
        try:
            base = load_implementation(how.uses, document.path.parent)
        except BadInput as error:
            raise document.error(node.get("uses"), str(error)) from None
        return described(how.uses, how, document, node, base)
    return described(str(document.path), how, document, node)


def _build(document: Document, how: ImplementationSpec, node: Node) -> tuple[str, ...]:
    try:
        return split(how.build) if how.build else ()
    except ValueError as error:
        raise document.error(node.get("build"), f"`build`: {error}") from None


def _wanted(document: Document, name: str, node: Node) -> str:
    path = PurePosixPath(name.replace("\\", "/"))
    if path.is_absolute() or ".." in path.parts or not path.parts:
        raise document.error(node, f"`files` holds paths inside a submission, and `{name}` is not one")
    return str(path)


def _starter(document: Document, name: str, node: Node, sources: list[Path]) -> Files:
    top = document.path.parent / name.replace("\\", "/")
    if not os.path.isdir(top):
        raise document.error(node, f"the starter {top} is not a folder")
    secrets = {os.path.realpath(source) for source in sources}
    files: Files = {}
    for folder, folders, names in os.walk(top, followlinks=True):
        folders[:] = sorted(set(folders) - _NOT_STARTER)
        for path in (Path(folder, name) for name in sorted(set(names) - _NOT_STARTER)):
            if os.path.realpath(path) in secrets:
                raise document.error(node, f"the starter holds {path}, which every submission could then read")
            files[path.relative_to(top).as_posix()] = File(read_bytes(path, FILE_BYTES), os.access(path, os.X_OK))
    return files


def _digest(assignment: Assignment) -> str:
    how = assignment.implementation
    digest = hashlib.sha256(msgspec.json.encode([version("lampgrade"), assignment.name, assignment.starter]))
    digest.update(ascii([how.commands, how.answers, how.errors, how.limits]).encode())
    digest.update(ascii([assignment.build, assignment.wanted, list(map(str, assignment.readable))]).encode())
    for group in assignment.groups:
        digest.update(ascii(msgspec.structs.replace(group.spec, suites=[])).encode())
        for case in group.cases:
            digest.update(case.question.request)
            digest.update(ascii([case.key, case.expected, case.points, case.timeout, case.twin]).encode())
            digest.update(ascii([case.exact_functions, case.tags]).encode())
    return digest.hexdigest()
