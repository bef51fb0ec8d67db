"""Each case as a pytest item, on the same path as `lampgrade test`."""

from collections.abc import Generator, Iterator
from pathlib import Path
from typing import Any

import pytest

from lampgrade.harness.cases import constructs
from lampgrade.harness.cases.case import Case
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.selection import select
from lampgrade.harness.cases.semantics import from_flags
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.diagnosis.findings import add_derivation
from lampgrade.harness.loading import builtin
from lampgrade.harness.loading.suite import Defaults, SuiteReader, suite_files
from lampgrade.harness.loading.validation import choices
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.known_failures import KnownFailures
from lampgrade.harness.running.runner import run_case
from lampgrade.harness.sandbox import CannotStart, NoProgram
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.yaml_tree import Document
from lampgrade.reference.language import BASE
from lampgrade.reports import terminal
from lampgrade.reports.text import line, plural


class Conformance:
    """One for each pytest process, so that its items share a stream.

    A suite under one of pytest's paths is collected there, like any test file. The others join a run that names no
    paths, or that names them with --lampgrade-suite.
    """

    def __init__(self, config: pytest.Config) -> None:
        def setting(name: str) -> tuple[Any, Path]:
            """A setting, and the folder that its paths start from."""
            if given := config.getoption(f"lampgrade_{name}"):
                return given, config.invocation_params.dir
            return config.getini(f"lampgrade_{name}"), config.inipath.parent if config.inipath else config.rootpath

        self.modes = setting("mode")[0]
        (command, folder), (known, known_folder) = setting("impl"), setting("known")
        try:
            for mode in set(self.modes) - set(MODES):
                raise BadInput(f"there is no mode `{mode}`; {choices(mode, MODES)}")
            self.files = {path.resolve(): path for path in suite_files(*setting("suites"))}
            self.implementation = load_implementation(command or None, folder)
            without = constructs.known(" ".join(setting("without")[0]).lower().replace(",", " ").split())
            self.syllabus = self.implementation.syllabus.merged(Syllabus(without, from_flags(setting("semantics")[0])))
            self.session = self.implementation.open(folder)
            self.known = KnownFailures(known_folder / known) if known else None
        except BadInput as error:
            raise pytest.UsageError(f"lampgrade: {error}") from None
        self.collected: set[Path] = set()
        self.left_out: dict[Path, int] = {}
        self.left_out_by_workers = 0

    def cases(self, path: Path) -> list[Case]:
        """Those of one suite that may be asked. Raises BadInput."""
        language = self.syllabus.language(self.implementation.language or BASE)
        reader = SuiteReader(Document(path), Defaults(language, error_kinds=tuple(self.implementation.error_kinds)))
        offered = [mode for mode in MODES if mode in self.implementation.usual_modes]
        selected = select(reader.cases(reader.name, self.modes or offered), self.modes)
        fitted = self.syllabus.fit_all(selected)
        self.left_out[path] = len(selected) - len(fitted)
        return fitted

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
        if file_path.resolve() in self.files:
            self.collected.add(file_path.resolve())
            return SuiteFile.from_parent(parent, path=file_path, conformance=self)
        return None

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_collection_modifyitems(
        self, session: pytest.Session, config: pytest.Config, items: list[pytest.Item]
    ) -> Generator[None, Any, Any]:
        if config.args_source != pytest.Config.ArgsSource.ARGS or config.getoption("lampgrade_suites"):
            for path in [path for path in self.files if path not in self.collected]:
                inside = path.is_relative_to(config.rootpath) and not path.is_relative_to(builtin.ROOT)
                name = str(path.relative_to(config.rootpath)) if inside else builtin.shown(path)
                items += session.genitems(SuiteFile.from_parent(session, path=path, nodeid=name, conformance=self))
        return (yield)

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        getattr(session.config, "workeroutput", {})["lampgrade_left_out"] = sum(self.left_out.values())

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node: Any) -> None:
        """With pytest-xdist, only the workers collect, and each of them collects everything."""
        counted = getattr(node, "workeroutput", {}).get("lampgrade_left_out", 0)
        self.left_out_by_workers = max(self.left_out_by_workers, counted)

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        if count := sum(self.left_out.values()) or self.left_out_by_workers:
            terminalreporter.write_line(f"lampgrade: {plural(count, 'case')} left out")

    def pytest_unconfigure(self) -> None:
        self.session.close()


class SuiteFile(pytest.File):
    def __init__(self, *, conformance: Conformance, **others: Any) -> None:
        super().__init__(**others)
        self.conformance = conformance

    def collect(self) -> Iterator[pytest.Item]:
        try:
            cases = self.conformance.cases(self.path)
        except BadInput as error:
            raise self.CollectError(str(error)) from None
        for case in cases:
            # With :: or brackets in it, an id does not come back from pytest's cache the same, and --lf misses it.
            name = line(case.name).replace("::", ": :").replace("[", "(").replace("]", ")")
            yield CaseItem.from_parent(self, name=f"{name} ({case.question.mode})", case=case, run=self.conformance)


class CaseFailed(Exception):
    """The message is the whole report."""


class CaseItem(pytest.Item):
    def __init__(self, *, case: Case, run: Conformance, **others: Any) -> None:
        super().__init__(**others)
        self.case, self.run = case, run
        self.extra_keyword_matches.update(case.tags)

    def runtest(self) -> None:
        try:
            result, _ = run_case(self.run.session, self.case)
        except (CannotStart, NoProgram) as error:
            pytest.exit(f"lampgrade: {error}", returncode=pytest.ExitCode.USAGE_ERROR)
        if self.run.known:
            self.run.known.mark(result)
        if result.verdict == "skipped":
            pytest.skip(result.detail)
        if result.verdict == "xfail":
            pytest.xfail("a known failure")
        if result.verdict != "pass":
            add_derivation(self.case, result)
            raise CaseFailed(terminal.failure(result))

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        return str(excinfo.value) if isinstance(excinfo.value, CaseFailed) else super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.case.line - 1, line(self.case.key)
