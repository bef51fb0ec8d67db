"""What the speed benchmarks share: timing beside a peer, the example implementations, and small cases."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lampgrade.harness.cases.case import Case
from lampgrade.harness.generator import generate
from lampgrade.harness.loading.suite_writer import write_suite
from lampgrade.harness.support.progress import cores

ROOT = Path(__file__).resolve().parent.parent
BIN = Path(sys.executable).parent
LAMPGRADE = str(BIN / "lampgrade")
PYTHON_EXAMPLE = [sys.executable, str(ROOT / "examples/python/main.py")]
WORKERS = cores()

# Either would slow one side or the other, and users have neither.
for _variable in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED"):
    os.environ.pop(_variable, None)
os.environ["PATH"] = f"{BIN}{os.pathsep}{os.environ['PATH']}"  # so that `python3` is the same everywhere


class Row(NamedTuple):
    """The ratio of `ours` to `theirs` should be at most `target`."""

    work: str
    ours: float
    peer: str
    theirs: float
    target: float | None
    unit: str = "s"


def run(*command: object, cwd: Path | None = None) -> str:
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(f"{command} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout


def best(*works: Callable[[], object], repeats: int = 3) -> list[float]:
    """The least wall time of each, taking turns so that all meet the same noise."""
    times = [float("inf")] * len(works)
    for _ in range(repeats):
        for index, work in enumerate(works):
            began = time.perf_counter()
            work()
            times[index] = min(times[index], time.perf_counter() - began)
    return times


@cache
def ocaml_example(folder: Path) -> Path:
    shutil.copytree(ROOT / "examples/ocaml", folder / "ocaml", ignore=shutil.ignore_patterns("_build"))
    run("dune", "build", "--root", ".", "--profile", "release", cwd=folder / "ocaml")
    return folder / "ocaml/_build/default/main.exe"


@cache
def small_cases(count: int, size: int = 10) -> list[Case]:
    """Distinct programs whose values are integers, which a peer can compare as text."""
    return generate("eval", count, size, 0, type="Int")


def suite_file(path: Path, cases: Sequence[Case]) -> Path:
    path.write_text(write_suite(path.stem, cases))
    return path
