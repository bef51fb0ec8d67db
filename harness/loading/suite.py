"""Loads suites as cases. Everything that can be wrong with a suite is found here, before anything runs."""

import functools
import os
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeVar

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT, TEXT_MODE, UNANSWERED, Answer, Case, Question, read_constraint
from lampgrade.harness.cases.judge import meaning
from lampgrade.harness.cases.kinds import KINDS, RESULTS, call
from lampgrade.harness.cases.modes import MODES, TYPING_MODES, mode_of
from lampgrade.harness.cases.selection import without_orphans
from lampgrade.harness.cases.semantics import under
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.kept_suites import ReadSuite, kept
from lampgrade.harness.loading.specs import ERRORS, CaseSpec, SuiteSpec, listed
from lampgrade.harness.loading.syllabus_keys import read_modes, read_semantics
from lampgrade.harness.loading.validation import choices, validate
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import read_text
from lampgrade.harness.support.yaml_tree import Document, Node, is_yaml
from lampgrade.reference import Language, ParseError, ProgramError, Unsupported, limits, parse, parse_type
from lampgrade.reference.language import BASE
from lampgrade.reference.syntax import Var

T = TypeVar("T")

ANSWER_KEYS = {mode.key: name for name, mode in reversed(MODES.items())} | {"type": "infer"}

# A case may run in several modes, and a suite may stand in several groups.
_parse = functools.lru_cache(maxsize=10_000)(parse)


class Defaults(NamedTuple):
    """What holds for a suite that does not say."""

    language: Language = BASE
    timeout: float = DEFAULT_TIMEOUT
    error_kinds: tuple[str, ...] = ()  # that `error` may name
    solution: bool = False  # whether there is one to answer the cases that have no answer

    @property
    def for_shipped(self) -> "Defaults":
        """The shipped suites are the same whatever a course adds."""
        return Defaults(self.language.declaring(()), self.timeout)


def load_suites(
    references: Iterable[str],
    defaults: Defaults | None = None,
    folder: Path = Path(),
    sources: list[Path] | None = None,
    modes: Collection[str] = (),
) -> list[Case]:
    """The cases of some files, folders and `builtin:NAME`s, in order. A file that is named twice counts once.

    Every file that is read is added to `sources`, and so is a hidden copy that is passed over, which is as secret.
    With `modes`, the shipped suites give only their cases in those.
    """
    cases: list[Case] = []
    names: dict[str, int] = {}
    passed_over: list[Path] = []
    for path in suite_files(references, folder, passed_over):
        options = defaults and defaults.for_shipped, sorted(modes)
        suite = kept(path, options, functools.partial(_read_suite, path, defaults, modes))
        name = _unique(suite.name, names)
        cases += suite.cases if name == suite.name else [replace(case, suite=name) for case in suite.cases]
        if sources is not None:
            sources += [path, *suite.program_files]
    if sources is not None:
        sources += passed_over
    return cases


def _read_suite(path: Path, defaults: Defaults | None, modes: Collection[str]) -> ReadSuite:
    reader = SuiteReader(Document(path), defaults)
    return ReadSuite(reader.name, reader.cases(reader.name, modes), reader.program_files)


def default_suites(language: Language) -> list[str]:
    """The shipped suites of a language: the core, its dialect's, and each of its extensions'."""
    dialect = [] if language.dialect == "base" else [language.dialect]
    return [builtin.PREFIX + name for name in ["core", *dialect, *language.extensions]]


def suite_files(references: Iterable[str], folder: Path = Path(), passed_over: list[Path] | None = None) -> list[Path]:
    files: dict[Path, Path] = {}
    for reference in references:
        path = builtin.locate(reference, "suite", folder)
        found = [path]
        if "\0" not in reference and path.is_dir():
            below = sorted(p for p in path.rglob("*") if is_yaml(p.name))
            found = [p for p in below if not _hidden(p.relative_to(path))]
            if passed_over is not None:
                passed_over += [p for p in below if p not in found and p.is_file()]
            if not found:
                raise BadInput(f"{path}: the folder holds no .yaml file")
        for file in found:
            files.setdefault(Path(os.path.abspath(file)), file)
    return list(files.values())


def _hidden(path: Path) -> bool:
    """Editors and archivers leave copies in such places as .ipynb_checkpoints/ and __MACOSX/."""
    return any(part.startswith(".") or part == "__MACOSX" for part in path.parts)


def language_of(document: Document, dialect: str | None, extensions: list[str], default: Language) -> Language:
    """The language that a file chooses."""
    try:
        return Language.of(dialect or "base", extensions) if dialect or extensions else default
    except Unsupported as error:
        raise document.error(document.root.get("extensions"), str(error)) from None


def _target(written: Language, default: Language) -> Language:
    """A suite about a dialect stays in it. One about an extension takes any dialect that can have that extension.

    The operators change no other rule, so their suite goes, as the core does, into any language that has them.
    """
    if written == BASE or (written == Language(extensions=("operators",)) and default.operators):
        return default.plain
    if written.dialect != "base" or default.dialect == "nano":
        return written
    return Language.of(default.dialect, written.extensions)


def _unique(name: str, used: dict[str, int]) -> str:
    unique = name
    while unique in used:
        used[name] += 1
        unique = f"{name} ({used[name]})"
    used[unique] = 1
    return unique


def _one_line(text: str) -> str:
    return " ".join(text.split())


def answer_keys(spec: CaseSpec) -> list[str]:
    """The keys with which a case says its answers."""
    return [key for key in (*ANSWER_KEYS, "text", "result", "error") if getattr(spec, key) is not None]


class SuiteReader:
    def __init__(self, document: Document, defaults: Defaults | None = None) -> None:
        self.document = document
        self.spec = spec = validate(document, SuiteSpec)
        defaults = defaults or Defaults()
        self.name = _one_line(spec.name) or document.path.stem
        self.file = builtin.shown(document.path)
        # A shipped suite is written in its own language, and is translated into the one that is wanted.
        self.shipped = document.path.resolve().is_relative_to(builtin.ROOT.resolve())
        self.defaults = defaults = defaults.for_shipped if self.shipped else defaults
        default = BASE if self.shipped else defaults.language.plain
        written = language_of(document, spec.dialect, listed(spec.extensions), default)
        written = written.declaring(defaults.language.forms, defaults.language.functions)
        spec.mode = read_modes(document, document.root.get("mode"), spec.mode, written.functions)
        self.language = under(written, read_semantics(document, document.root, spec.semantics))
        self.wanted = _target(self.language, defaults.language) if self.shipped else self.language
        self.followed = under(self.language, defaults.language.semantics)  # an answer may be written for these rules
        self.timeout = spec.timeout or defaults.timeout
        self.program_files: list[Path] = []

    def entries(self) -> list[tuple[CaseSpec, Node]]:
        nodes = self.document.root.get("cases").items
        if len(nodes) != len(self.spec.cases):
            raise self.document.error(self.document.root, "`cases` must stand in the suite itself, not come by `<<`")
        for spec, node in zip(self.spec.cases, nodes, strict=True):
            spec.mode = read_modes(self.document, node.get("mode"), spec.mode, self.language.functions)
            if spec.error is not None:
                spec.error, known = _one_line(spec.error).lower(), [*ERRORS, *self.defaults.error_kinds]
                if spec.error not in known:
                    problem = f"`error` cannot be `{spec.error[:60]}`; {choices(spec.error, dict.fromkeys(known))}"
                    raise self.document.error(node.get("error"), problem)
        return list(zip(self.spec.cases, nodes, strict=True))

    def cases(self, suite: str, modes: Collection[str] = ()) -> list[Case]:
        """Parsing is slow, so a shipped suite, which holds no slips to find, is read only in the `modes` given."""
        cases = self._written(suite, modes if self.shipped else ())
        if self.wanted == self.language:
            return cases
        from lampgrade.harness.cases.translation import translated

        return without_orphans([other for case in cases if (other := translated(case, self.wanted))], cases)

    def _written(self, suite: str, modes: Collection[str]) -> list[Case]:
        cases: list[tuple[Case, Node]] = []
        names: dict[str, dict[str, int]] = defaultdict(dict)
        for spec, node in self.entries():
            for mode, key in self._plan(spec, node):
                if modes and mode not in modes:
                    continue
                case = self._case(suite, spec, node, mode, key)
                name = _unique(case.name, names[mode])
                cases.append((case if name == case.name else replace(case, name=name), node))
        for case, node in cases:
            count = names[case.question.mode].get(case.twin, 0)
            if case.twin and (count != 1 or case.twin == case.name):
                problem = f"{'no other' if count < 2 else 'more than one'} case in mode {case.question.mode}"
                raise self.document.error(node.get("twin"), f"{problem} has the twin's name, `{case.twin}`")
        return [case for case, _ in cases]

    def _plan(self, spec: CaseSpec, node: Node) -> list[tuple[str, str]]:
        """Each mode that the case runs in, with the key that holds its answer."""
        keys = answer_keys(spec)
        if not keys and not self.defaults.solution:
            advice = "add `value`, `type` or `error`, or run `lampgrade record`"
            if spec.send or spec.arguments or self.language.forms:
                advice = "add one, or have it answered by a `solution` in the assignment, or by --against"
            raise self.document.error(node, f"the case has no expected answer; {advice}")
        if spec.send is not None or spec.arguments or not keys or not {"text", "result"}.isdisjoint(keys):
            if len(keys) > 1:
                raise self.document.error(
                    node.get(keys[1]), f"such a case has one answer, and this has `{keys[0]}` too"
                )
            key = "".join(keys)
            return [(mode, key) for mode in (self.modes_for(spec, key) if key in ANSWER_KEYS else self.modes_of(spec))]
        plan: dict[str, str] = {}
        for key in sorted(keys, key=lambda key: key != "value"):
            modes = self.modes_for(spec, key)
            if len(keys) == 1 and spec.mode and set(modes) != set(listed(spec.mode)):
                answer = f"error: {spec.error}" if key == "error" else key
                misfit = next(mode for mode in listed(spec.mode) if mode not in modes)
                raise self.document.error(node.get(key), f"`{answer}` is no answer in mode {misfit}")
            for mode in modes:
                if plan.setdefault(mode, key) != key:
                    raise self.document.error(node.get(key), f"both `{plan[mode]}` and `{key}` answer mode {mode}")
        for mode in listed(spec.mode):
            if mode not in plan:
                raise self.document.error(
                    node.get("mode"), f"mode {mode} needs `{mode_of(mode, self.language).key}` or `error`"
                )
        if spec.env and not set(plan) & set(TYPING_MODES):
            raise self.document.error(node.get("env"), f"`env` is for the modes {', '.join(TYPING_MODES)}")
        if (spec.var or spec.with_) and "subst" not in plan:
            raise self.document.error(node.get("var"), "`var` and `with` are for the mode subst")
        return list(plan.items())

    def modes_of(self, spec: CaseSpec) -> list[str]:
        """The modes of a case whose answer does not tell them."""
        if spec.send is not None:
            return (listed(spec.mode) or listed(self.spec.mode))[:1] or [TEXT_MODE]
        implied = "unify" if spec.constraints is not None else "subst" if spec.var else "infer" if spec.env else "eval"
        return listed(spec.mode) or listed(self.spec.mode) or [implied]

    def modes_for(self, spec: CaseSpec, key: str) -> list[str]:
        """The case's own modes that `key` answers; or else the suite's; or else the one that the key implies."""

        def fits(mode: str) -> bool:
            own = mode_of(mode, self.language)
            if key != "error":
                return own.key == key
            errors = (own.error, "syntax", *(self.defaults.error_kinds if own.error else ()))
            return spec.error in errors and (mode == "unify") == (spec.constraints is not None)

        implied = ANSWER_KEYS.get(key) or ("infer" if spec.error == "type" else "eval")
        if implied == "infer":
            implied = "unify" if spec.constraints is not None else "check" if self.language.systemf else "infer"
        own, default = ([mode for mode in listed(modes) if fits(mode)] for modes in (spec.mode, self.spec.mode))
        return own or default or [implied]

    def _case(self, suite: str, spec: CaseSpec, node: Node, mode: str, key: str) -> Case:
        question = self.question(spec, node, mode, must_parse=(key, spec.error) != ("error", "syntax"))
        text = str(question) if question.function else question.program
        name = spec.name or spec.file or text.replace("\n", ", " if mode == "unify" else " ")
        name = _one_line(name)
        return Case(
            question,
            self._expected(spec, node, question, key),
            name if spec.name or len(name) <= 70 else name[:67] + "...",
            suite,
            spec.points,
            tuple(dict.fromkeys(listed(self.spec.tags) + listed(spec.tags))),
            spec.timeout or self.timeout,
            _one_line(spec.twin),
            self.spec.exact_functions if spec.exact_functions is None else spec.exact_functions,
            self.file,
            node.line,
        )

    def _expected(self, spec: CaseSpec, node: Node, question: Question, key: str) -> Answer:
        if not key:
            return UNANSWERED
        name, written = question.mode, getattr(spec, key)
        mode = mode_of(name, self.language)
        if key == "error":
            is_kind = written in self.defaults.error_kinds and (question.raw or written not in (mode.error, "syntax"))
            return Answer(error=mode.error or "runtime", kind=written) if is_kind else Answer(error=written)
        if key == "text" or mode is RESULTS["text"]:
            return Answer(written.strip(), verbatim=True)
        if key != mode.key:
            raise self.document.error(node.get(key), f"`{key}` is no answer in mode {name}")
        try:
            text = mode.from_suite(written, self.language).strip()
            if not self.shipped and not self._is_final(name, text):
                raise ParseError("it can be evaluated further")
        except ProgramError as error:
            message = f"`{mode.key}` is not {mode.noun}: {error.message}\n    {str(written).strip()[:200]}"
            raise self.document.error(node.get(mode.key), message) from None
        return Answer(text)

    def _is_final(self, mode: str, text: str) -> bool:
        answer = meaning(mode, text, self.language)
        return any(mode_of(mode, language).is_final(answer, language) for language in (self.language, self.followed))

    def question(self, spec: CaseSpec, node: Node, mode: str, must_parse: bool = True) -> Question:
        self._require(mode, node)
        given = [key for key in ("program", "file", "constraints") if getattr(spec, key) is not None]
        if spec.send is not None:
            if given or spec.arguments or spec.env or spec.var:
                raise self.document.error(node.get("send"), "`send` is the whole question, so it stands alone")
            return Question(mode, spec.send, self.language, raw=True)
        if spec.arguments or mode not in MODES:
            return self._call(spec, node, mode, given)
        if len(given) != 1 or (mode == "unify") != (given == ["constraints"]):
            wanted = "`constraints`, and no program" if mode == "unify" else "one of `program` and `file`"
            raise self.document.error(node, f"a case in mode {mode} needs {wanted}")
        if spec.constraints is not None:
            lines = [_one_line(line) for line in spec.constraints]
            pairs = [self._read(read_constraint, line, node.get("constraints")) for line in lines]
            return Question.to_unify(pairs, self.language)
        source, path = self._source(spec, node)
        env = tuple(spec.env.items()) if mode in TYPING_MODES else ()
        for name, scheme in env:
            self._name(name, node.get("env"))
            self._read(parse_type, scheme, node.get("env").get(name))
        var = replacement = ""
        if mode == "subst":
            if spec.var is None or spec.with_ is None:
                raise self.document.error(node, "a case in mode subst needs `var` and `with`")
            var, replacement = self._name(spec.var, node.get("var")), spec.with_
            self._read(parse, replacement, node.get("with"))
        question = Question(mode, source, self.language, env, var, replacement)
        try:
            return question.knowing(_parse(source, self.language))
        except ProgramError as error:
            if must_parse or not isinstance(error, ParseError):
                raise self._bad_text(error, source, node.get("file" if path else "program"), path) from None
        return question

    def _call(self, spec: CaseSpec, node: Node, mode: str, others: list[str]) -> Question:
        """A question for an own function."""
        function = Question(mode, "", self.language).function
        if function is None:
            raise self.document.error(
                node.get("arguments"), "`arguments` needs a `mode` that is one of the `functions`"
            )
        names = [parameter.name for parameter in function.parameters]
        if others or spec.arguments.keys() != set(names):
            raise self.document.error(node, f"a case in mode {mode} needs `arguments`, with {', '.join(names)}")
        arguments = [
            self._read(KINDS[kind].read, spec.arguments[name], node.get("arguments").get(name))
            for name, kind, _ in function.parameters
        ]
        return call(function, arguments, self.language)

    def _require(self, mode: str, node: Node) -> None:
        try:
            self.language.require_mode(mode)
        except Unsupported as error:
            raise self.document.error(node, str(error)) from None

    def _source(self, spec: CaseSpec, node: Node) -> tuple[str, Path | None]:
        if spec.file is None:
            return spec.program or "", None
        path = self.document.path.parent / spec.file.replace("\\", "/")
        self.program_files.append(path)
        try:
            return read_text(path, 4 * limits.SOURCE_LENGTH), path
        except BadInput as error:
            raise self.document.error(node.get("file"), str(error)) from None

    def _name(self, text: str, node: Node) -> str:
        if not re.fullmatch(r"[\w']+", text) or self._read(parse, text, node) != Var(text):
            raise self.document.error(node, f"`{text[:60]}` is not a variable's name")
        return text

    def _read(self, read: Callable[[str, Language], T], text: str, node: Node) -> T:
        try:
            return read(text, self.language)
        except ProgramError as error:
            raise self._bad_text(error, text, node) from None

    def _bad_text(self, error: ProgramError, text: str, node: Node, path: Path | None = None) -> BadInput:
        if path:
            return self.document.error(node, error.render(text, str(path)))
        # A block's text starts on the line after its mark.
        line = node.line + (1 + text.count("\n", 0, error.span[0]) if node.style == "|" and error.span else 0)
        return BadInput(f"{self.document.path}:{line}: {error}\n{error.underline(text)}".rstrip())
