"""A submission's folder in a sandbox, with short ways to run programs in it."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import psutil

from lampgrade.harness.sandbox import Limits

PATIENCE = 60
DEFAULT_LIMITS = Limits()

# Starts a process that leaves its parent, group and session, and waits for it. All end by themselves in time.
ESCAPE = """
import os, time
reader, writer = os.pipe()
if os.fork() == 0:
    os.setsid()
    if os.fork() == 0:
        os.write(writer, b".")
        time.sleep(90)
    os._exit(0)
os.wait()
os.read(reader, 1)
print("escaped", flush=True)
"""


class Outcome(NamedTuple):
    status: int
    output: str


def python(code, *arguments):
    return [sys.executable, "-I", "-S", "-c", code, *map(str, arguments)]


def attempts(*expressions):
    """A program that prints, for each Python expression, whether it was allowed."""
    code = """
import os, sys, socket, resource
for expression in sys.argv[1:]:
    try:
        eval(expression)
        print("allowed")
    except OSError:
        print("refused")
"""
    return python(code, *expressions)


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.01)
    return True


def marked(mark):
    """The live processes that have `mark` among their arguments."""
    return [each for each in psutil.process_iter(["cmdline"]) if str(mark) in (each.info["cmdline"] or ())]


class Bench:
    def __init__(self, sandbox, place):
        self.sandbox = sandbox
        self.folder = Path(tempfile.mkdtemp(dir=place))
        self.scratch = Path(tempfile.mkdtemp(dir=place))

    def write(self, name, text, mode=0o600):
        (self.folder / name).write_text(text)
        (self.folder / name).chmod(mode)

    @contextmanager
    def started(self, argv, *, limits=DEFAULT_LIMITS, stdin=""):
        """The process, and its output and errors as one file."""
        source, feed = os.pipe()
        os.write(feed, stdin.encode())
        os.close(feed)
        reader, writer = os.pipe()
        with open(reader) as output:
            try:
                process = self.sandbox.start(
                    argv,
                    folder=self.folder,
                    scratch=self.scratch,
                    limits=limits,
                    stdin=source,
                    stdout=writer,
                    stderr=writer,
                )
            finally:
                os.close(source)
                os.close(writer)
            try:
                yield process, output
            finally:
                process.end()

    def run(self, argv, **options):
        with self.started(argv, **options) as (process, output):
            status = process.wait(PATIENCE)
            process.end()
            return Outcome(status, output.read())

    def attempt(self, *expressions, **options):
        return self.run(attempts(*expressions), **options).output.split()


class PersistentBench(Bench):
    """Takes its scratch folders as the grader does."""

    @contextmanager
    def started(self, argv, *, limits=DEFAULT_LIMITS, **options):
        self.scratch = scratch = self.sandbox.take_scratch(limits)
        try:
            with super().started(argv, limits=limits, **options) as running:
                yield running
        finally:
            self.sandbox.drop_scratch(scratch)


def grader(code, *arguments, **options):
    """Runs a grader of its own, which can import this module."""
    setup = f"import sys; sys.path.insert(0, {str(Path(__file__).parents[1])!r})\n"
    argv = [sys.executable, "-c", setup + code, *map(str, arguments)]
    return subprocess.Popen(argv, stdout=subprocess.PIPE, text=True, **options)
