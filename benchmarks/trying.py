"""How long a student waits: for `try` on right work, and for `try` and `test` on work that loops or overflows."""

import itertools
import os
import shlex
import shutil
import subprocess
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import yaml
from measuring import LAMPGRADE, ROOT, Row, best, run
from toplevel import STAND_IN, piped_text, stand_in

from lampgrade.harness.kit.packing import unpack

_EDITS = itertools.count()


def _kit(home: Path, **keys: object) -> Path:
    """A student's folder, with the kit of an assignment on the core cases in `eval`."""
    groups = [{"name": "Core", "points": 100, "suites": ["builtin:core"], "modes": ["eval"]}]
    (home / "hw.yaml").write_text(yaml.safe_dump({"groups": groups, **keys}))
    os.environ["XDG_CACHE_HOME"] = str(home / "cache")
    run(LAMPGRADE, "kit", home / "hw.yaml", "--out", home / "work/lampgrade.kit")
    return home / "work"


def _edit(file: Path) -> None:
    file.write_text(f"{file.read_text()}\nlet _edit = {next(_EDITS)}\n")


def trying(folder: Path) -> Iterator[Row]:
    """The tests' stand-in starter in OCaml, which is built by dune and asked through its toplevel."""
    home = folder / "trying"
    build, keys = stand_in(home / "own")
    how = {**keys, "starter": str(STAND_IN / "starter"), "files": "core/work.ml", "build": build}
    work = _kit(home, implementation=how, solution=str(STAND_IN / "solution"))
    shutil.copytree(STAND_IN / "solution", work, dirs_exist_ok=True)
    assignment = unpack((work / "lampgrade.kit").read_bytes(), work).assignment
    cases = assignment.groups[0].cases
    text = piped_text(assignment.implementation, cases)

    def by_try() -> None:
        _edit(work / "core/work.ml")
        run(LAMPGRADE, "try", work)

    def by_hand() -> None:
        _edit(home / "own/core/work.ml")
        run(*shlex.split(build), cwd=home / "own")
        subprocess.run(shlex.split(keys["run"]), cwd=home / "own", input=text, capture_output=True)

    by_try()
    ours, theirs = best(by_try, by_hand, repeats=15)
    yield Row(f"try after an edit, {len(cases)} cases", ours, "its build, and the same text piped", theirs, 1.5)


def _waits(*command: object, cwd: Path, to_the_end: bool = True) -> tuple[float, float]:
    """The seconds until a finding's program is printed, and until the end."""
    began, first = time.perf_counter(), float("inf")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(list(map(str, command)), cwd=cwd, **pipes) as process:
        for line in process.stdout:
            if line.startswith(b"     program:"):
                first = min(first, time.perf_counter() - began)
                if not to_the_end:
                    process.terminate()
    return first, time.perf_counter() - began


def wrong_work(folder: Path) -> Iterator[Row]:
    """The Python example with the operands of `-` swapped, so that most recursive programs never end."""
    home = folder / "wrong-work"
    right = shutil.copytree(ROOT / "examples/python", home / "right")
    work = _kit(home, implementation={"run": "python3 main.py"}, solution="right", timeout="auto")
    shutil.copytree(right, work, dirs_exist_ok=True)
    shutil.copy(work / "lampgrade.kit", right)
    source = (work / "evaluate.py").read_text()
    (work / "evaluate.py").write_text(source.replace("operator.sub", "lambda a, b: b - a"))
    test = LAMPGRADE, "test", "--impl", "python3 main.py", "--mode", "eval"
    for name, command in (("try", (LAMPGRADE, "try")), ("test", test)):
        _waits(*command, cwd=work, to_the_end=False)  # as a student has run it before
        [clean] = best(partial(run, *command, cwd=right), repeats=2)
        first, whole = _waits(*command, cwd=work, to_the_end=name == "try")
        yield Row(f"{name} on a swapped -, the first finding", first, "a clean run", clean, 3)
        if name == "try":
            yield Row("try on a swapped -, the whole run", whole, "a clean run", clean, 15)
