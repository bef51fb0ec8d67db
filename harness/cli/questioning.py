"""What `test` and `fuzz` share: how long a case may take, what may be asked, and when a run has tested nothing."""

import argparse
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from lampgrade.harness.cases.case import DEFAULT_TIMEOUT
from lampgrade.harness.cases.constructs import CONSTRUCTS, known
from lampgrade.harness.cases.modes import MODES
from lampgrade.harness.cases.syllabus import Syllabus
from lampgrade.harness.cli import options
from lampgrade.harness.notation.idle import idle_templates
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.sandbox import CannotStart, NoProgram
from lampgrade.harness.support.errors import BadInput
from lampgrade.reference import Language
from lampgrade.reference.language import BASE
from lampgrade.reports.record import Verdict
from lampgrade.reports.text import line


def add_timeout(parser: argparse.ArgumentParser) -> None:
    meaning = f"for each case that sets none (default: {DEFAULT_TIMEOUT:g})"
    parser.add_argument("--timeout", type=options.seconds, default=DEFAULT_TIMEOUT, metavar="SECONDS", help=meaning)


def add_without(parser: argparse._ActionsContainer) -> None:
    meaning = f"leave out the cases that need any of these: {', '.join(CONSTRUCTS)}"
    parser.add_argument("--without", type=_words, action="extend", default=[], metavar="A,B", help=meaning)


def _words(text: str) -> list[str]:
    return text.lower().replace(",", " ").split()


def follow_implementation(parser: argparse.ArgumentParser) -> None:
    """Call this after `options.add_language`, so that `in_force` can tell whether --dialect was given."""
    parser.set_defaults(dialect=None)


def add_modes(parser: argparse._ActionsContainer, default: str = "") -> None:
    meaning = f"{', '.join(MODES)}, or an own function; repeatable{default and f' (default: {default})'}"
    parser.add_argument("--mode", action="append", default=[], metavar="M", help=meaning)


def add_against(parser: argparse.ArgumentParser) -> None:
    meaning = "a right implementation, to answer what the reference cannot: own cases, own forms and own functions"
    parser.add_argument("--against", metavar="IMPL", help=meaning)


def against(args: argparse.Namespace, implementation: Implementation, language: Language) -> Implementation | None:
    """What --against names. A bare command is talked to in the same way as the implementation is."""
    if not args.against:
        return None
    solution = load_implementation(args.against, language=language.plain.declaring(()))
    if not solution.sources and implementation.commands and implementation.phrasebook:
        commands = {mode: solution.command_for(mode) for mode in implementation.commands}
        return replace(implementation, name=solution.name, commands=commands)
    return replace(solution, answers_everything=solution.answers_everything or implementation.answers_everything)


def in_force(args: argparse.Namespace) -> tuple[Implementation, Language, Syllabus]:
    """What --impl names, with the language and the syllabus: what its file says, and over that what the flags say."""

    def flagged(own: Language) -> Language:
        flags = {"dialect": args.dialect or own.dialect, "extension": args.extension or own.extensions}
        return options.language(argparse.Namespace(**{**vars(args), **flags}))

    implementation = load_implementation(args.impl, language=flagged(BASE).plain)
    syllabus = implementation.syllabus.merged(
        Syllabus(known(args.without, implementation.syllabus.forms), options.semantics(args))
    )
    modes = [*MODES, *(function.name for function in syllabus.functions)]
    if unknown := [mode for mode in vars(args).get("mode", ()) if mode not in modes]:
        raise BadInput(f"--mode: invalid choice: {unknown[0]!r}; choose from {', '.join(modes)}")
    return implementation, syllabus.language(flagged(implementation.language or BASE)), syllabus


def warn_of_idle_templates(implementation: Implementation, languages: Collection[Language]) -> None:
    for warning in idle_templates(implementation.phrasebook.notation if implementation.phrasebook else None, languages):
        print(f"warning: {line(warning)}", file=sys.stderr)


@contextmanager
def starting() -> Iterator[None]:
    """An implementation that cannot be started at all is a slip in the command, and no failed case."""
    try:
        yield
    except (CannotStart, NoProgram) as error:
        raise BadInput(str(error)) from None


def require_tested(verdicts: Iterable[Verdict]) -> None:
    if set(verdicts) == {"skipped"}:
        raise BadInput("the implementation skipped every case, so nothing was tested")
