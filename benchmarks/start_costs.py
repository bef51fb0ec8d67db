"""Prints how long each kind of sandbox takes to start `true`, wait for it and end it."""

import statistics
import subprocess
import timeit
from functools import partial

from lampgrade.harness.sandbox import Limits, Sandbox, choose, persistently
from lampgrade.harness.support import scratch


def run(sandbox, folder):
    limits = Limits()
    home = sandbox.take_scratch(limits)
    process = sandbox.start(["true"], folder=folder, scratch=home, limits=limits, stdin=0, stdout=1, stderr=2)
    process.wait(60)
    process.end()
    sandbox.drop_scratch(home)


def report(name, action):
    print(f"{name:32}{statistics.median(timeit.repeat(action, number=1, repeat=200)) * 1000:5.1f} ms")


if __name__ == "__main__":
    report("subprocess.run", partial(subprocess.run, ["true"]))
    with scratch.folder() as folder:
        report("unconfined", partial(run, Sandbox(), folder))
        for kind in ("fallback", "bubblewrap"):
            sandbox = choose([], kind=kind)
            report(f"{kind}, set up each time", partial(run, sandbox, folder))
            with persistently(sandbox, folder) as persistent:
                report(f"{kind}, set up once", partial(run, persistent, folder))
