"""Runs lampgrade as a user does, on files and small implementations that a test writes."""

import csv
import json
import resource
import subprocess
import sys
import textwrap
from pathlib import Path

ROOT = Path(__file__).parent.parent
COMMAND = [sys.executable, "-m", "lampgrade.harness"]

# A stream that knows only integer literals. `behaviour` runs on each request first.
_STREAM = """\
import json, os, signal, subprocess, sys, time
def reply(**fields):
    print(json.dumps({{"id": request["id"], **fields}}), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    program = request["program"]
{behaviour}
    reply(value=program)
"""


def lampgrade(*arguments, cwd=None, stdin="", env=None, capped=False):
    """With `capped`, it has 3 GiB of memory and a minute of processor time."""

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (3 * 2**30,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        cwd=cwd,
        input=stdin,
        env=env,
        capture_output=True,
        encoding="utf-8",
        timeout=600,
        preexec_fn=cap if capped else None,
    )
    assert "Traceback" not in done.stderr, done.stderr
    return done


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).encode())
    return path


def stream(behaviour="pass"):
    return _STREAM.format(behaviour=textwrap.indent(textwrap.dedent(behaviour).strip("\n"), "    "))


def literals(*numbers, **keys):
    """A suite in which each integer is its own value."""
    cases = [{"program": str(number), "value": str(number)} for number in numbers]
    return json.dumps({**keys, "cases": cases})


def run_suite(folder, suite, source, *arguments, command="python3 impl.py"):
    """The finished `test`, and its cases."""
    write(folder / "suite.yaml", suite)
    write(folder / "impl.py", source)
    done = lampgrade("test", "suite.yaml", "--impl", command, "--json", "out.json", *arguments, cwd=folder)
    assert (folder / "out.json").exists(), done.stderr
    return done, json.loads((folder / "out.json").read_text())["cases"]


def verdicts(cases):
    return [case["verdict"] for case in cases]


def gradebook(out):
    with (out / "gradebook.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["student"]: row for row in csv.DictReader(file)}


def scores(out):
    return {student: float(row["score"]) if row["score"] else None for student, row in gradebook(out).items()}


def result_of(out, student):
    return json.loads((out / "results" / f"{student}.json").read_text())
