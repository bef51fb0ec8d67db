"""Writes a practice as a kit, and reads it back."""

import os
import re
import shutil
from dataclasses import replace
from pathlib import Path
from typing import Any

from lampgrade.harness.cases.case import Answer, Case, Question
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.semantics import checked
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.grading.assignment import Assignment
from lampgrade.harness.grading.groups import Group
from lampgrade.harness.grading.staff_files import KIT_MARK
from lampgrade.harness.kit import format
from lampgrade.harness.kit.format import Kit, KitCase, KitFile, KitGroup, KitLanguage
from lampgrade.harness.kit.practice import Practice
from lampgrade.harness.loading.assignment_spec import GroupSpec
from lampgrade.harness.loading.implementation_spec import RunSpec
from lampgrade.harness.loading.validation import validate
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.implementation_file import described
from lampgrade.harness.running.implementation_writer import keys_of
from lampgrade.harness.submissions import File, paths
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document
from lampgrade.reference import Language, Unsupported

_ON_EVERY_MACHINE = re.compile(r"/(bin|usr/bin|dev|proc|tmp)(/[^/]*)?")


def pack(practice: Practice) -> bytes:
    """Raises BadInput if the kit would need this machine, or would not grade as the assignment does."""
    assignment = _portable(practice.assignment)
    languages = list(dict.fromkeys(case.question.language for group in assignment.groups for case in group.cases))
    kit = Kit(
        kind=KIT_MARK,
        format=format.FORMAT,
        name=assignment.name,
        unseen_points=practice.unseen_points,
        timed=bool(practice.times),
        auto_timeout=assignment.auto_timeout,
        asks_solution=assignment.asks_solution,
        answers_everything=assignment.implementation.answers_everything,
        files=assignment.wanted,
        build=assignment.build,
        implementation=keys_of(assignment.implementation),
        starter={name: _packed_file(file) for name, file in assignment.starter.items()},
        languages=[KitLanguage(*each, each.semantics, bool(each.forms or each.functions)) for each in languages],
        groups=[_packed_group(group, practice, languages) for group in assignment.groups],
    )
    data = format.encode(kit)
    if _essence(unpack(data, Path(format.NAME)).assignment) != _essence(assignment):
        raise BadInput("no kit was written, since it would not grade as the assignment does; please report this")
    return data


def _portable(assignment: Assignment) -> Assignment:
    """A program that is named by its place on this machine is left for the student's PATH to find."""

    def by_name(command: tuple[str, ...]) -> tuple[str, ...]:
        if not command or not os.path.isabs(command[0]) or _ON_EVERY_MACHINE.fullmatch(command[0]):
            return command
        name = os.path.basename(command[0])
        return (name, *command[1:]) if shutil.which(name) else command

    commands = {mode: by_name(command) for mode, command in (assignment.implementation.commands or {}).items()}
    implementation = replace(assignment.implementation, commands=commands)
    assignment = replace(assignment, implementation=implementation, build=by_name(assignment.build))
    for path in assignment.named_paths():
        if not _ON_EVERY_MACHINE.fullmatch(path):
            raise BadInput(f"the assignment's commands name {path}, which students lack; move it into the starter")
    return assignment


def _essence(assignment: Assignment) -> object:
    groups = [(group.cases, group.syllabus.without, group.syllabus.semantics) for group in assignment.groups]
    implementation = assignment.implementation
    notation = implementation.phrasebook and implementation.phrasebook.notation
    return groups, assignment.starter, implementation.fingerprint, notation and notation.style


def _packed_file(file: File) -> KitFile:
    try:
        return KitFile(file.data.decode(), executable=file.executable)
    except UnicodeDecodeError:
        return KitFile(base64=file.data, executable=file.executable)


def _packed_group(group: Group, practice: Practice, languages: list[Language]) -> KitGroup:
    spec = group.spec
    times = practice.times[spec.name] if practice.times else [0.0] * len(group.cases)
    return KitGroup(
        name=spec.name,
        points=spec.points,
        all_or_nothing=spec.all_or_nothing,
        extra_credit=spec.extra_credit,
        budget=spec.budget,
        without=sorted(group.syllabus.without),
        semantics=group.syllabus.semantics,
        cases=[_packed_case(case, seconds, languages) for case, seconds in zip(group.cases, times, strict=True)],
    )


def _packed_case(case: Case, seconds: float, languages: list[Language]) -> KitCase:
    q = case.question
    question = q.mode, q.program, languages.index(q.language), q.env, q.var, q.replacement, q.arguments, q.raw
    terms = case.points, case.tags, case.timeout, case.twin, case.exact_functions
    return KitCase(case.suite, case.name, *question, *case.expected, *terms, round(seconds, 3))


def unpack(data: bytes, path: Path) -> Practice:
    """Raises BadInput."""
    kit = format.decode(data, path)
    try:
        for name in (*kit.starter, *kit.files):
            if not paths.split(name) or paths.escapes(paths.split(name)) or "\0" in name:
                raise BadInput(f"the path `{name[:60]}` is not inside a project")
        implementation = replace(_implementation(kit.implementation), answers_everything=kit.answers_everything)
        languages = [_language(each, implementation.syllabus) for each in kit.languages]
        groups = [_group(group, implementation.syllabus, languages) for group in kit.groups]
    except (BadInput, Unsupported) as error:
        raise format.damaged(path, error) from None
    assignment = Assignment(
        kit.name,
        implementation,
        groups,
        kit.build,
        {name: File(file.base64 or file.text.encode(), file.executable) for name, file in kit.starter.items()},
        kit.files,
        asks_solution=kit.asks_solution,
        auto_timeout=kit.auto_timeout,
    )
    times = {group.name: [case.seconds for case in group.cases] for group in kit.groups}
    return Practice(assignment, times if kit.timed else None, kit.unseen_points)


def _implementation(keys: dict[str, Any]) -> Implementation:
    """It is read as the staff's own file was, and so is checked in the same way."""
    import yaml

    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    document = Document(Path("implementation"), yaml.dump(keys, Dumper=dumper, sort_keys=False))
    return described("", validate(document, RunSpec), document, document.root)


def _language(packed: KitLanguage, offered: Syllabus) -> Language:
    language = Language.of(packed.dialect, packed.extensions).following(dict(packed.semantics))
    return language.declaring(offered.forms, offered.functions) if packed.own else language


def _group(packed: KitGroup, offered: Syllabus, languages: list[Language]) -> Group:
    terms: dict[str, Any] = {key: getattr(packed, key) for key in ("all_or_nothing", "extra_credit", "budget")}
    syllabus = replace(offered, without=frozenset(packed.without), semantics=checked(dict(packed.semantics)))
    return Group(GroupSpec(packed.name, packed.points, **terms), [_case(c, languages) for c in packed.cases], syllabus)


def _case(c: KitCase, languages: list[Language]) -> Case:
    if c.language >= len(languages):
        raise BadInput(f"the case `{c.name[:60]}` has a language that is not listed")
    question = Question(c.mode, c.program, languages[c.language], c.env, c.var, c.replacement, c.arguments, c.raw)
    if not (c.mode in MODES or c.raw or question.function):
        raise BadInput(f"there is no mode `{c.mode[:60]}`")
    expected = Answer(c.answer, c.error, c.kind, c.verbatim, c.detail)
    return Case(question, expected, c.name, c.suite, c.points, c.tags, c.timeout, c.twin, c.exact_functions)
