"""Loads an assignment, with its suites and its starter, and makes sure that its expected answers are right."""

import hashlib
import os
import re
import shutil
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

import msgspec

from lampgrade.harness.cases.case import UNANSWERED, Case, Question
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.generator.answerer import BY_REFERENCE, Answerer
from lampgrade.harness.grading.groups import Group, GroupPlan, make_groups, plan_groups
from lampgrade.harness.grading.staff_files import digest_of, path_at, read_solution, read_starter
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.assignment_spec import AssignmentSpec
from lampgrade.harness.loading.implementation_spec import ImplementationSpec
from lampgrade.harness.loading.specs import listed
from lampgrade.harness.loading.suite import language_of
from lampgrade.harness.loading.validation import validate
from lampgrade.harness.publishing.late_policy import LatePolicy, read_late_policy
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.implementation_file import described, load_implementation, split
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.running.session import OracleSession
from lampgrade.harness.submissions import Files, paths, runnable
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.own_code import code_digest
from lampgrade.harness.support.yaml_tree import Document, Node
from lampgrade.reference.language import BASE
from lampgrade.reports import terminal

_ABSOLUTE_PATH = re.compile(r"""(?<![\w./}])/[^\s'";:&|<>()]+""")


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
    solution: Files = field(default_factory=dict)
    other_solutions: tuple[Files, ...] = ()  # which must agree with the first
    plans: tuple[GroupPlan, ...] = ()  # if the solution has a say in the cases; `groups` is an outline until `answered`
    asks_solution: bool = False  # whether it had such plans
    auto_timeout: bool = False
    late: LatePolicy | None = None
    attempts: str = "last"  # or "best"

    @property
    def max_score(self) -> float:
        return round(sum(group.spec.points for group in self.groups if not group.spec.extra_credit), 6)

    @property
    def warnings(self) -> list[str]:
        return [warning for group in self.groups for warning in group.warnings]

    @property
    def commands(self) -> list[tuple[str, ...]]:
        runs = dict.fromkeys((self.implementation.commands or {}).values())
        return [command for command in (self.build, *runs) if command]

    @property
    def starter_is_whole(self) -> bool:
        """Whether the starter is known to have a version of each file that students hand in."""
        return bool(self.wanted) and all(name in self.starter for name in self.wanted)

    def hands_in(self, name: str) -> bool:
        """Whether `files` asks the students for this one."""
        return any(paths.matches(paths.split(name), paths.split(pattern)) for pattern in self.wanted)

    @property
    def reuses_build(self) -> bool:
        """Whether each build starts from the products of the starter's.

        Only dune's does. It goes by the contents of files and knows every dependency, so it never takes an old product
        for a current one, as a Makefile that lacks a dependency would.
        """
        return bool(self.starter) and bool(re.search(r"(?<![\w.-])dune\s", " ".join(self.build)))

    def runnable(self, files: Files) -> Files:
        """With the scripts mended that would not start here."""
        return runnable(files, [command[0] for command in self.commands], [])

    def named_paths(self) -> list[str]:
        """The files and folders here that the commands, or a toplevel's `start`, name by an absolute path."""
        words = [word for command in self.commands for word in command]
        texts = [*words, self.implementation.dialogue.start if self.implementation.dialogue else ""]
        named = dict.fromkeys([*words, *(path for text in texts for path in _ABSOLUTE_PATH.findall(text))])
        return [path for path in named if re.match(r"/(?!proc/|dev/)[^/]", path) and os.path.exists(path)]

    def named_files(self) -> list[Path]:
        return [Path(path) for path in self.named_paths() if os.path.isfile(path)]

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
    if spec.timeout == "auto" and not spec.solution:
        problem = "`timeout: auto` follows the times of a `solution`, and there is none; add one, or give seconds"
        raise document.error(document.root.get("timeout"), problem)
    if spec.answers == "solution" and not spec.solution:
        raise document.error(document.root.get("answers"), "`answers: solution` needs a `solution`")
    sources += [path_at(document, name) for name in listed(spec.solution)]
    language = language_of(document, spec.dialect, listed(spec.extensions), BASE)
    if impl:
        implementation = load_implementation(impl, language=language).limited(how.limits)
    else:
        implementation = described(how.uses or str(document.path), how, document, node, language=language)
    language = implementation.language or language
    implementation = replace(implementation, language=language, answers_everything=spec.answers == "solution")
    plans = plan_groups(document, spec, sources, implementation)
    if needy := next((plan for plan in plans if plan.needs_solution and not spec.solution), None):
        problem = "only a `solution` can answer own forms in `eval` and own functions, and there is none"
        raise BadInput(f"{needy.place_of_generated}: {problem}")
    has_own = implementation.syllabus.forms or implementation.error_kinds or any(plan.needs_solution for plan in plans)
    waits = bool(spec.solution and (has_own or spec.answers == "solution" or len(listed(spec.solution)) > 1))
    groups = [plan.outline() for plan in plans] if waits else make_groups(plans, BY_REFERENCE)
    starter = read_starter(document, how.starter, node.get("starter"), sources) if how.starter else {}
    assignment = Assignment(
        name=spec.name or document.path.stem,
        implementation=implementation,
        groups=groups,
        build=_build(document, how, node),
        starter=starter,
        wanted=tuple(_wanted(document, name, node.get("files")) for name in listed(how.files)),
        readable=tuple((folder / os.path.expanduser(path)).absolute() for path in listed(how.readable)),
        sources=tuple(Path(os.path.abspath(path)) for path in (*sources, *implementation.sources)),
        plans=tuple(plans) if waits else (),
        auto_timeout=spec.timeout == "auto",
        late=read_late_policy(document, spec),
        attempts=spec.attempts,
    )
    solution, *others = [
        assignment.runnable(read_solution(document, name, assignment.wanted, assignment.landmarks))
        for name in listed(spec.solution)
    ] or [{}]
    assignment = replace(
        assignment, starter=assignment.runnable(starter), solution=solution, other_solutions=tuple(others)
    )
    for plan, group in zip(plans, groups, strict=True):
        generated = [
            Case(Question(each.mode, ""), UNANSWERED, suite="generated") for each in [plan.spec.generated] if each
        ]
        for case in (*group.cases, *generated):
            if not implementation.offers(case.question):
                raise BadInput(
                    f"{plan.place}: {case.key} needs {_lacking(case)}, which the implementation does not offer"
                )
    return replace(assignment, digest=_digest(assignment))


def answered(assignment: Assignment, answerer: Answerer, dropped: Collection[str] = ()) -> Assignment:
    """The assignment with all its cases, once the solution can be asked. Raises BadInput."""
    whole = replace(assignment, groups=make_groups(assignment.plans, answerer, dropped), plans=(), asks_solution=True)
    return replace(whole, digest=_digest(whole))


def _lacking(case: Case) -> str:
    if case.question.raw:
        return "either `toplevel` or a command with {file}"
    return f"mode {case.question.mode}" + (" with an `env`" if case.question.env else "")


def confirm(assignment: Assignment) -> None:
    """Run the reference on every case but those that are just as they were shipped. A typo must not cost points."""

    def as_shipped(case: Case, group: Group) -> bool:
        return case.file.startswith(builtin.PREFIX) and case.question.language == BASE and group.syllabus == Syllabus()

    if assignment.implementation.answers_everything:
        return
    written = (case for group in assignment.groups for case in group.cases if not as_shipped(case, group))
    cases = dict.fromkeys(case for case in written if case.expected != UNANSWERED and not case.question.is_own)
    session = OracleSession()
    wrong = [result for case in cases if (result := run_case(session, _of_any_kind(case))[0]).verdict != "pass"]
    if wrong:
        heading = f"nothing was graded: the reference does not give the expected answer in {len(wrong)} of the cases"
        raise BadInput(terminal.paragraphs(heading, *terminal.failures(wrong, 10)))


def _of_any_kind(case: Case) -> Case:
    """The reference knows no kinds of error."""
    return replace(case, expected=case.expected._replace(kind="")) if case.expected.kind else case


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


def scripts_on_path(assignment: Assignment) -> Iterator[Path]:
    """A command's program may be a script of the staff's, which they may mend."""
    for program in filter(None, (shutil.which(command[0]) for command in assignment.commands if "/" not in command[0])):
        with suppress(OSError), open(program, "rb") as file:
            if file.read(2) == b"#!":
                yield Path(program)


def _digest(assignment: Assignment) -> str:
    digest = hashlib.sha256(msgspec.json.encode([code_digest(), assignment.starter]))
    digest.update(assignment.implementation.fingerprint.encode())
    digest.update(ascii([assignment.build, assignment.wanted, list(map(str, assignment.readable))]).encode())
    digest.update(digest_of([*assignment.named_files(), *scripts_on_path(assignment)]).encode())
    digest.update(msgspec.json.encode(assignment.solution if assignment.auto_timeout else None))
    digest.update(ascii([[each.name for each in plan.exclusions] for plan in assignment.plans]).encode())
    for group in assignment.groups:
        digest.update(ascii(msgspec.structs.replace(group.spec, suites=[])).encode())
        digest.update(ascii([sorted(group.syllabus.without), group.syllabus.semantics, len(group.left_out)]).encode())
        digest.update(ascii(group.withheld).encode())
        for case in group.cases:
            digest.update(case.question.request)
            digest.update(ascii([case.key, case.expected, case.points, case.timeout, case.twin]).encode())
            digest.update(ascii([case.exact_functions, case.tags]).encode())
    return digest.hexdigest()
