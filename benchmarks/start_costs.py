"""Prints how long each kind of sandbox takes to start `true`, wait for it and end it."""

import statistics
import subprocess
import tempfile
import timeit
from functools import partial
from pathlib import Path

from lampgrade.harness.sandbox import Limits, Sandbox, choose


def run(sandbox, folder, scratch):
    process = sandbox.start(["true"], folder=folder, scratch=scratch, limits=Limits(), stdin=0, stdout=1, stderr=2)
    process.wait(60)
    process.end()


def report(name, action):
    print(f"{name:16}{statistics.median(timeit.repeat(action, number=1, repeat=200)) * 1000:5.1f} ms")


if __name__ == "__main__":
    report("subprocess.run", partial(subprocess.run, ["true"]))
    for kind in ("unconfined", "fallback", "bubblewrap"):
        sandbox = Sandbox() if kind == "unconfined" else choose([], kind=kind)
        with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as scratch:
            report(kind, partial(run, sandbox, Path(folder), Path(scratch)))
