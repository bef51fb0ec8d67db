"""Measures lampgrade beside a peer, in the same run. docs/figures.md has the method and the figures.

python benchmarks/speed.py [NAME...]
"""

import json
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import real_class
from generator import answering_time, drawn
from measuring import (
    BIN,
    LAMPGRADE,
    PYTHON_EXAMPLE,
    ROOT,
    WORKERS,
    Row,
    best,
    ocaml_example,
    run,
    small_cases,
    suite_file,
)
from tabulate import tabulate
from toplevel import toplevel
from trying import trying, wrong_work

from lampgrade.harness.cases.case import Case
from lampgrade.harness.generator import Recipe, generate
from lampgrade.reference import evaluate, infer, parse
from lampgrade.reference.language import BASE

PROGRAMS = Path(__file__).parent / "programs"
LIT_CONFIG = (
    "import lit.formats\nconfig.name = 'peer'\nconfig.test_format = lit.formats.ShTest()\nconfig.suffixes = ['.lp']\n"
)
PYTEST_PEER = """
import json, subprocess, pytest
@pytest.mark.parametrize("file, value", json.load(open("cases.json")))
def test(file, value):
    assert subprocess.run([*{command!r}, "eval", file], capture_output=True, text=True).stdout.strip() == value
"""
# The kernel gives a waiting process the peak of the largest of its descendants.
PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024)
"""


def peer_files(folder: Path, cases: Sequence[Case], command: list[str]) -> Path:
    """The same cases for lit and for pytest, with a file each."""
    peer = Path(tempfile.mkdtemp(dir=folder))
    (peer / "lit.cfg").write_text(LIT_CONFIG)
    (peer / "test_peer.py").write_text(PYTEST_PEER.format(command=command))
    (peer / "cases.json").write_text(json.dumps([[f"{n}.lp", case.expected.text] for n, case in enumerate(cases)]))
    for n, case in enumerate(cases):
        check = f"// RUN: {shlex.join(command)} eval %s | grep -qxF -e '{case.expected.text}'"
        (peer / f"{n}.lp").write_text(f"{check}\n{case.question.program}\n")
    return peer


def stream(folder: Path) -> Iterator[Row]:
    cases = small_cases(2000)
    suite, peer = suite_file(folder / "small.yaml", cases), peer_files(folder, cases, PYTHON_EXAMPLE)
    [ours] = best(partial(run, LAMPGRADE, "test", suite, "--impl", shlex.join(PYTHON_EXAMPLE)))
    lit, pytest = best(
        partial(run, BIN / "lit", "-j", WORKERS, peer),
        partial(run, BIN / "pytest", "-q", "-n", WORKERS, cwd=peer),
        repeats=1,
    )
    yield Row("2,000 cases, stream, Python", ours, "lit", lit, 1 / 20)
    yield Row("2,000 cases, stream, Python", ours, "pytest", pytest, 1 / 20)


def one_shot(folder: Path) -> Iterator[Row]:
    cases, program = small_cases(2000), str(ocaml_example(folder))
    suite, peer = suite_file(folder / "small.yaml", cases), peer_files(folder, cases, [program])
    ours, lit = best(
        partial(run, LAMPGRADE, "test", suite, "--impl", f"{program} {{mode}} {{file}}"),
        partial(run, BIN / "lit", "-j", WORKERS, peer),
    )
    yield Row("2,000 cases, one-shot, OCaml", ours, "lit", lit, 1)


def evaluation(folder: Path) -> Iterator[Row]:
    for name in ("fib", "sieve", "sort"):
        works = [
            partial(run, program, "eval", PROGRAMS / f"{name}.lp") for program in (LAMPGRADE, ocaml_example(folder))
        ]
        assert works[0]() == works[1]()
        ours, theirs = best(*works)
        yield Row(f"eval {name}.lp", ours, "the OCaml example", theirs, 1)


def fib(n: int) -> int:
    return n if n < 2 else fib(n - 1) + fib(n - 2)


def in_process(folder: Path) -> Iterator[Row]:
    source = (PROGRAMS / "fib.lp").read_text()
    ours, theirs = best(lambda: evaluate(parse(source)), lambda: fib(30), repeats=9)
    yield Row("fib 30, in process", ours, "plain Python", theirs, 2)


def inference(folder: Path) -> Iterator[Row]:
    def chain(length: int) -> str:
        lets = "".join(f"let f{n + 1} = lambda x. f{n} (f0 x) in " for n in range(length))
        return f"let f0 = lambda x. x in {lets}{{f{length} 1, f{length} true}}"

    long, short = chain(2000), chain(200)
    ours, theirs = best(*(partial(run, LAMPGRADE, "infer", "-e", source) for source in (long, short)), repeats=5)
    yield Row("infer 2,000 lets, whole process", ours, "200 lets", theirs, 12)
    ours, theirs = best(partial(infer, parse(long)), partial(infer, parse(short)), repeats=9)
    yield Row("infer 2,000 lets, inference alone", ours, "200 lets", theirs, 12)


def make_class(folder: Path, size: int, cases: Sequence[Case], submission: Path, command: str) -> list[object]:
    """The command that grades `size` copies of a submission."""
    home = Path(tempfile.mkdtemp(dir=folder))
    for n in range(size):
        shutil.copytree(submission, home / "class" / f"s{n}", ignore=shutil.ignore_patterns("__pycache__"))
    suite_file(home / "suite.yaml", cases)
    group = {"name": "All", "points": 100, "suites": ["suite.yaml"]}
    (home / "hw.yaml").write_text(json.dumps({"implementation": {"run": command}, "groups": [group]}))
    return [LAMPGRADE, "grade", home / "hw.yaml", home / "class", "--out", home / "out", "--force"]


def grading(folder: Path) -> Iterator[Row]:
    cases = generate("eval", 500, 30, 0)
    command = make_class(folder, 300, cases, ROOT / "examples/python", "python3 main.py")
    requests = b"".join(b'{"id": %d%b' % (n, case.question.request) for n, case in enumerate(cases))

    def alone(submission: Path) -> None:
        # -B, or only the first repeat would compile the submission, which each graded run must.
        argv = [sys.executable, "-B", "main.py"]
        subprocess.run(argv, cwd=submission, input=requests, stdout=subprocess.PIPE, check=True)

    def unharnessed() -> None:
        with ThreadPoolExecutor(WORKERS) as pool:
            list(pool.map(alone, Path(str(command[3])).iterdir()))

    ours, theirs = best(partial(run, *command), unharnessed, repeats=2)
    yield Row("300 submissions of 500 cases, sandboxed", ours, "the same, unharnessed", theirs, 1.5)


def large_class(folder: Path) -> Iterator[Row]:
    """Each submission prints 2 kB on each of 20 cases, and gets it wrong, so that all of it is kept."""
    (folder / "noisy").mkdir()
    loop = (
        'n=0; while read -r line; do n=$((n+1)); echo "$$ $noise"; echo "{\\"id\\": $n, \\"value\\": \\"Nil\\"}"; done'
    )
    (folder / "noisy/main.sh").write_text(f"noise={'x' * 2000}\n{loop}\n")
    peaks: list[float] = []

    def grade(command: list[object]) -> None:
        peaks.append(float(run(sys.executable, "-c", PEAK, *command)))

    commands = [make_class(folder, size, small_cases(20), folder / "noisy", "sh main.sh") for size in (3000, 300)]
    ours, theirs = best(*(partial(grade, command) for command in commands), repeats=1)
    yield Row("3,000 submissions", ours, "300", theirs, 11)
    yield Row("3,000 submissions, peak memory", peaks[0], "300", peaks[1], None, "MiB")


def large_suite(folder: Path) -> Iterator[Row]:
    cases = small_cases(50_000, 12)
    suites = [suite_file(folder / f"large{step}.yaml", cases[::step]) for step in (1, 10)]
    works = [partial(run, LAMPGRADE, "test", suite, "--impl", shlex.join(PYTHON_EXAMPLE)) for suite in suites]
    ours, theirs = best(*works, repeats=2)
    yield Row("a suite of 50,000 cases", ours, "5,000", theirs, 11)


def start_up(folder: Path) -> Iterator[Row]:
    works = partial(run, LAMPGRADE, "eval", "-e", "1"), partial(run, sys.executable, "-c", "import antlr4")
    ours, theirs = best(*works, repeats=30)
    yield Row("lampgrade eval -e 1", ours, "import antlr4", theirs, 2.5)


def generation(folder: Path) -> Iterator[Row]:
    for mode in ("eval", "infer"):
        cases, ours = drawn(Recipe.of(mode, 50, BASE), 2000, 0)
        yield Row(f"gen 2,000 of 50 nodes, {mode}", ours, "the Python example answering", answering_time(cases), None)


BENCHMARKS = [
    stream,
    one_shot,
    toplevel,
    trying,
    wrong_work,
    evaluation,
    in_process,
    inference,
    grading,
    *real_class.BENCHMARKS,
    large_class,
    large_suite,
    start_up,
    generation,
]


def main() -> None:
    by_name = {benchmark.__name__: benchmark for benchmark in BENCHMARKS}
    names = sys.argv[1:] or list(by_name)
    if not set(names) <= set(by_name):
        raise SystemExit(f"choose from {', '.join(by_name)}")
    table = []
    with tempfile.TemporaryDirectory() as folder:
        for name in names:
            print(f"{name}...", file=sys.stderr)
            for work, ours, peer, theirs, target, unit in by_name[name](Path(folder)):
                held = "" if target is None else f"{target:g}, {'held' if ours / theirs <= target else 'MISSED'}"
                table.append([work, f"{ours:.3g} {unit}", peer, f"{theirs:.3g} {unit}", f"{ours / theirs:.3g}", held])
    print(tabulate(table, ["work", "ours", "peer", "theirs", "ratio", "at most"], "github", disable_numparse=True))


if __name__ == "__main__":
    main()
