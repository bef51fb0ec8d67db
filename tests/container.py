"""A mock of Gradescope's container: its folders, an apt that only takes notes, and no namespaces."""

import json
import os
import shlex
import shutil
import subprocess
import sys
import zipfile

from commands import lampgrade, write

# Runs a command on a kernel that seems to lack Landlock.
_WITHOUT_LANDLOCK = """
import errno, os, sys
from lampgrade.harness.sandbox import linux, seccomp
linux.prctl(linux.PR_SET_NO_NEW_PRIVS, 1)
missing = (seccomp.RETURN, 0, 0, 0x50000 | errno.ENOSYS)
seccomp.install([(seccomp.LOAD, 0, 0, seccomp.NUMBER), *seccomp.on_call(444, [missing]), seccomp.ALLOW])
os.execv(sys.argv[1], sys.argv[1:])
"""


class Container:
    def __init__(self, place):
        self.place, self.root, self.apt_log = place, place / "autograder", place / "apt.log"
        self.root.mkdir()
        (place / "tmp").mkdir()
        self._program("setup-bin/apt-get", f'echo "$@" >> {shlex.quote(str(self.apt_log))}')
        self._program("setup-bin/python3", f'exec {shlex.quote(sys.executable)} "$@"')
        self._program("bin/bwrap", "echo 'bwrap: No permissions to create new namespace' >&2; exit 1")
        # Students' programs get the system's Python, which every user can run.
        dune = os.path.dirname(shutil.which("dune"))
        self.path = os.pathsep.join([str(place / "bin"), "/usr/bin", "/bin", dune])

    def _program(self, name, script):
        write(self.place / name, f"#!/bin/sh\n{script}\n").chmod(0o755)

    def upload(self, assignment, *options):
        """The environment that setup.sh made serves any assignment, so it is kept."""
        done = lampgrade("gradescope", assignment, "--out", self.place / "autograder.zip", *options)
        assert done.returncode == 0, done.stderr
        shutil.rmtree(self.root / "source", ignore_errors=True)
        with zipfile.ZipFile(self.place / "autograder.zip") as archive:
            for entry in archive.infolist():
                os.chmod(archive.extract(entry, self.root / "source"), entry.external_attr >> 16 & 0o777)
        shutil.copy(self.root / "source/run_autograder", self.root)

    def setup(self):
        path = os.pathsep.join([str(self.place / "setup-bin"), self.path])
        return self.run(["bash", "source/setup.sh"], PATH=path)

    def grade(self, files, landlock=True):
        """The results.json, if it left one, and what run_autograder printed."""
        for name in ("submission", "results"):
            shutil.rmtree(self.root / name, ignore_errors=True)
            (self.root / name).mkdir()
        for name, content in files.items():
            write(self.root / "submission" / name, content)
        prefix = [] if landlock else [sys.executable, "-c", _WITHOUT_LANDLOCK]
        done = self.run([*prefix, "./run_autograder"])
        results = self.root / "results/results.json"
        assert (done.returncode == 0) == results.exists(), done.stdout
        return json.loads(results.read_text()) if results.exists() else None, done.stdout

    def run(self, argv, **variables):
        environment = {**os.environ, "AUTOGRADER_ROOT": str(self.root), "PATH": self.path, **variables}
        environment["TMPDIR"] = str(self.place / "tmp")  # a grader that is killed leaves its folders behind
        output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        return subprocess.run(argv, cwd=self.root, env=environment, timeout=900, **output)
