"""The parts of speed.py for a class as classes are: one-shot, looping, with a build, or of one student."""

import csv
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import yaml
from measuring import LAMPGRADE, ROOT, WORKERS, Row, best, ocaml_example, run

from lampgrade.harness.grading.assignment import load_assignment

FIRST_RELEASE = "451fefa"
_EXAMPLE = ROOT / "examples/python"
_LOOPER = "import sys\nsys.stdin.readline()\nwhile True: pass\n"
# Reads a request, and has the example answer it twenty times over.
_SLOWER = """
import sys, runpy, io
real_in, real_out = sys.stdin, sys.stdout
class Repeated:
    def __iter__(self):
        for line in real_in:
            for again in range(19, -1, -1):
                sys.stdout = io.StringIO() if again else real_out
                yield line
sys.stdin = Repeated()
runpy.run_path("example.py", run_name="__main__")
"""


def _copy(source: Path, target: Path) -> Path:
    return shutil.copytree(source, target, ignore=shutil.ignore_patterns("__pycache__", "_build"))


def _assignment(home: Path, shipped: str, **keys: object) -> Path:
    """A shipped assignment, with some keys replaced."""
    spec = yaml.safe_load((ROOT / f"suites/assignments/{shipped}.yaml").read_text())
    (home / "hw.yaml").write_text(yaml.safe_dump({**spec, **keys}))
    return home / "hw.yaml"


def _grade(
    assignment: object, home: Path, *options: object, lampgrade: tuple[object, ...] = (LAMPGRADE,)
) -> set[float]:
    """The scores of home/class."""
    shutil.rmtree(home / "out", ignore_errors=True)
    run(*lampgrade, "grade", assignment, home / "class", "--out", home / "out", *options)
    with (home / "out/gradebook.csv").open(encoding="utf-8-sig") as file:
        return {float(row["score"]) for row in csv.DictReader(file)}


def _expecting(score: float, *arguments: object, **keys: object) -> None:
    scores = _grade(*arguments, **keys)
    assert scores == {score}, scores


def confinement(folder: Path) -> Iterator[Row]:
    home = Path(tempfile.mkdtemp(dir=folder))
    (home / "class/a").mkdir(parents=True)
    shutil.copy(ocaml_example(folder), home / "class/a")
    grade = partial(_expecting, 100, "builtin:interpreter", home, "--impl", "./main.exe {mode} {file}")
    kinds = ("bubblewrap", "fallback")
    *confined, free = best(
        *(partial(grade, "--sandbox", kind) for kind in kinds), partial(grade, "--no-sandbox"), repeats=5
    )
    for kind, ours in zip(kinds, confined, strict=True):
        yield Row(f"one-shot OCaml, {kind}", ours, "--no-sandbox", free, 1.3)


def looping(folder: Path) -> Iterator[Row]:
    home = Path(tempfile.mkdtemp(dir=folder))
    assignment = _assignment(home, "interpreter", solution=str(_EXAMPLE), timeout="auto")
    student = _copy(_EXAMPLE, home / "class/a")
    (student / "main.py").rename(student / "example.py")
    (student / "main.py").write_text(_SLOWER)
    _expecting(100, assignment, home)
    (student / "main.py").write_text(_LOOPER)
    [ours] = best(partial(_expecting, 0, assignment, home), repeats=1)
    budget = sum(group.budget for group in load_assignment("builtin:interpreter").groups)
    yield Row("loops on every case, timeout: auto", ours, "its whole budget", budget, 0.1)


def dune_starter(folder: Path) -> Iterator[Row]:
    """One case, so that the time is that of the builds. Each student's file differs from every other's."""
    home = Path(tempfile.mkdtemp(dir=folder))
    starter = _copy(ROOT / "suites/starters/ocaml", home / "starter")
    students = [home / f"class/s{n}" for n in range(100)]
    for n, student in enumerate(students):
        student.mkdir(parents=True)
        (student / "eval.ml").write_text(f"{(ROOT / 'examples/ocaml/eval.ml').read_text()}\nlet _student = {n}\n")
    (home / "one.yaml").write_text("cases: [{program: 1 + 2, value: 3}]")
    shipped = yaml.safe_load((ROOT / "suites/assignments/ocaml-interpreter.yaml").read_text())["implementation"]
    groups = [{"name": "One", "points": 100, "suites": ["one.yaml"]}]
    assignment = _assignment(home, "ocaml-interpreter", implementation={**shipped, "starter": "starter"}, groups=groups)

    def rebuild(share: int) -> None:
        for student in students[share::WORKERS]:
            shutil.copy(student / "eval.ml", warm[share])
            run(*shipped["build"].split(), cwd=warm[share])

    def by_dune() -> None:
        with ThreadPoolExecutor(WORKERS) as pool:
            list(pool.map(rebuild, range(WORKERS)))

    warm = [_copy(starter, home / f"warm{share}") for share in range(WORKERS)]
    for place in warm:
        run(*shipped["build"].split(), cwd=place)
    ours, dune = best(partial(_expecting, 100, assignment, home), by_dune, repeats=2)
    yield Row("100 submissions on a dune starter", ours, "dune, in a folder that is built", dune, 1.5)


def one_submission(folder: Path) -> Iterator[Row]:
    home = Path(tempfile.mkdtemp(dir=folder))
    (home / "class/a").mkdir(parents=True)
    shutil.copy(ocaml_example(folder), home / "class/a")
    (package := home / "release/lampgrade").mkdir(parents=True)
    run("git", "archive", "--output", home / "release.tar", FIRST_RELEASE, cwd=ROOT)
    run("tar", "-xf", home / "release.tar", cwd=package)
    (package / "__init__.py").touch()
    launcher = f"import sys; sys.path.insert(0, {os.fspath(package.parent)!r}); import lampgrade.harness.cli as cli"
    launcher += "; assert cli.__file__.startswith(sys.path[0]); sys.exit(cli.main())"
    grade = partial(_expecting, 100, "builtin:interpreter", home, "--impl", "./main.exe")
    ours, theirs = best(grade, partial(grade, lampgrade=(sys.executable, "-c", launcher)), repeats=7)
    yield Row("grade of one OCaml stream", ours, f"the release at {FIRST_RELEASE}", theirs, 0.5)


BENCHMARKS = [confinement, looping, dune_starter, one_submission]
