"""Copies an assignment with all that it refers to, so that it loads on another machine.

The files keep their places relative to each other, so that relative paths still hold. Absolute ones are rewritten.
"""

import json
import os
from pathlib import Path

import yaml

from lampgrade.harness.grading.assignment import Assignment, load_assignment
from lampgrade.harness.grading.building import lay_out
from lampgrade.harness.grading.staff_files import path_at
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.assignment_spec import AssignmentSpec
from lampgrade.harness.loading.specs import SuiteSpec, listed
from lampgrade.harness.loading.suite import suite_files
from lampgrade.harness.loading.validation import validate
from lampgrade.harness.submissions import File, Files
from lampgrade.harness.support import scratch
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document

_UNLIKE = (
    "a copy of the assignment does not load as it does; "
    "look for an empty starter, or for a path with `..` that passes through a link or an unused folder"
)


def portable(reference: str, assignment: Assignment) -> tuple[str, Files]:
    """The path of the assignment's own file among the copies, and the copies."""
    path = builtin.locate(reference, "assignment")
    found = {os.path.abspath(source): file for source, file in _gathered(path, assignment).items()}
    top = os.path.commonpath([os.path.dirname(source) for source in found])
    files = {os.path.relpath(source, top): file for source, file in found.items()}
    name = os.path.relpath(path, top)
    with scratch.folder() as folder:
        lay_out(folder, files)
        try:
            copy = load_assignment(str(folder / name))
        except BadInput as error:
            raise BadInput(f"{path}: {_UNLIKE}\n{error}") from None
    if _essence(copy) != _essence(assignment):
        raise BadInput(f"{path}: {_UNLIKE}")
    return name, files


def _gathered(path: Path, assignment: Assignment) -> dict[Path, File]:
    document, folder = Document(path), path.parent
    spec = validate(document, AssignmentSpec)
    how = spec.implementation
    suites = _own([suite for group in spec.groups for suite in listed(group.suites)])
    described = [
        file for file in assignment.implementation.sources if not file.resolve().is_relative_to(builtin.ROOT.resolve())
    ]
    uses = list(map(str, described))
    files = {path: _relative(document, [*suites, *uses, how.starter, *listed(spec.solution)])}
    files |= {file: _relative(Document(file), uses) for file in described}
    files |= {path_at(document, how.starter) / name: file for name, file in assignment.starter.items()}
    for name, taken in zip(listed(spec.solution), [assignment.solution, *assignment.other_solutions], strict=False):
        if (solution := path_at(document, name)).is_dir():
            files |= {solution / inside: file for inside, file in taken.items()}
        else:
            files[solution] = File(solution.read_bytes(), os.access(solution, os.X_OK))
    for suite in map(Document, suite_files(suites, folder)):
        programs = [case.file for case in validate(suite, SuiteSpec).cases if case.file]
        files[suite.path] = _relative(suite, programs)
        for program in (suite.path.parent / name.replace("\\", "/") for name in programs):
            files[program] = File(program.read_bytes(), False)
    return files


def _own(references: list[str]) -> list[str]:
    """The shipped files travel in the wheel."""
    return [reference for reference in references if not reference.startswith(builtin.PREFIX)]


def _relative(document: Document, references: list[str]) -> File:
    """The file, with those of its references that are absolute made relative."""
    absolute = set(map(Path, filter(os.path.isabs, references)))
    text = document.text
    for token in reversed(list(yaml.scan(text, yaml.SafeLoader))) if absolute else ():
        if isinstance(token, yaml.ScalarToken) and Path(token.value) in absolute:
            path = json.dumps(os.path.relpath(token.value, document.path.parent), ensure_ascii=False)
            text = text[: token.start_mark.index] + path + text[token.end_mark.index :]
    return File(text.encode(), False)


def _essence(assignment: Assignment) -> object:
    cases = [[(case.question.request, case.expected) for case in group.cases] for group in assignment.groups]
    return cases, assignment.starter, assignment.solution, assignment.commands, assignment.implementation.fingerprint
