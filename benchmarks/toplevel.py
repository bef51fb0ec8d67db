"""What asking a toplevel costs, beside piping the same text into it with no one reading the answers."""

import shlex
import shutil
import subprocess
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import yaml
from measuring import LAMPGRADE, ROOT, Row, best, run, suite_file

from lampgrade.harness.cases.case import Case
from lampgrade.harness.generator import generate
from lampgrade.harness.notation.phrasebook import fill
from lampgrade.harness.running.implementation import Implementation
from lampgrade.harness.running.implementation_file import load_implementation
from lampgrade.harness.running.runner import run_cases
from lampgrade.harness.scaffolding.projects import recognise
from lampgrade.harness.scaffolding.starter import Starter

STAND_IN = ROOT / "tests/fixtures/starters/ocaml"


def stand_in(folder: Path) -> tuple[str, dict[str, Any]]:
    """Builds the tests' stand-in starter in OCaml with its solution. Gives the build, and how `init` would reach it."""
    shutil.copytree(STAND_IN / "starter", folder)
    project = recognise(Starter(folder))
    shutil.copytree(STAND_IN / "solution", folder, dirs_exist_ok=True)
    run(*shlex.split(project.build), cwd=folder)
    return project.build, {
        "run": project.run,
        "toplevel": {"start": "\n".join(project.start), "marker": project.marker},
        "answer": project.answer,
        "notation": str(STAND_IN / "notation.yaml"),
        "without": "pairs",
        **yaml.safe_load((STAND_IN / "talk.yaml").read_text()),
    }


def piped_text(implementation: Implementation, cases: Sequence[Case]) -> bytes:
    book, (start, marker) = implementation.phrasebook, implementation.dialogue
    phrases = [start, *(book.text(case.question) for case in cases)]
    return "".join(f"{text}\n{fill(marker, {'marker': f'end{at}'})}\n" for at, text in enumerate(phrases)).encode()


def toplevel(folder: Path) -> Iterator[Row]:
    """One process on each side."""
    folder = folder / "toplevel"
    keys = stand_in(folder)[1]
    (folder / "impl.yaml").write_text(yaml.safe_dump(keys))
    implementation = load_implementation("impl.yaml", folder)
    cases = generate("eval", 2000, 10, 0, syllabus=implementation.syllabus)
    text = piped_text(implementation, cases)
    suite = suite_file(folder / "cases.yaml", cases)

    def ask() -> None:
        fresh = load_implementation("impl.yaml", folder)  # with nothing spelled yet
        done = run_cases(fresh.syllabus.fit_all(cases), partial(fresh.open, folder))
        assert {result.verdict for result, _ in done} == {"pass"}

    asked, whole, piped = best(
        ask,
        partial(run, LAMPGRADE, "test", suite, "--impl", "impl.yaml", "-j1", cwd=folder),
        partial(subprocess.run, shlex.split(keys["run"]), cwd=folder, input=text, capture_output=True),
    )
    yield Row("2,000 cases through the OCaml toplevel", asked, "the same text, piped", piped, 1.5)
    yield Row("the same by `test`, which first parses their suite", whole, "the same text, piped", piped, 1.5)
