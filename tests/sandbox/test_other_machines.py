"""Graders with less to work with: no Landlock, no namespaces, or no root."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import psutil
import pytest
from sandbox.bench import PATIENCE

from lampgrade.harness import sandbox
from lampgrade.harness.sandbox import SandboxUnavailable, choose

ROOT = os.geteuid() == 0
NOBODY = {"user": 65534, "group": 65534, "extra_groups": []} if ROOT else {}

GRADER = """
import contextlib, errno, json, os, shutil, socket, subprocess, sys
from pathlib import Path
from bench import DEFAULT_LIMITS, ESCAPE, Bench, marked, python
from lampgrade.harness.sandbox import SandboxUnavailable, choose, linux, persistently, seccomp

kind, kernel, work = sys.argv[1], sys.argv[2], Path("tmp/work").absolute()
if kernel == "no Landlock":
    linux.prctl(linux.PR_SET_NO_NEW_PRIVS, 1)
    missing = (seccomp.RETURN, 0, 0, 0x50000 | errno.ENOSYS)
    seccomp.install([(seccomp.LOAD, 0, 0, seccomp.NUMBER), *seccomp.on_call(444, [missing]), seccomp.ALLOW])
if kernel == "few capabilities" and os.geteuid() == 0:
    PR_CAPBSET_DROP, CAP_DAC_READ_SEARCH, CAP_SYS_ADMIN = 24, 2, 21
    linux.prctl(PR_CAPBSET_DROP, CAP_DAC_READ_SEARCH)
    linux.prctl(PR_CAPBSET_DROP, CAP_SYS_ADMIN)
try:
    sandbox = choose([Path("suites")], kind=kind)
except SandboxUnavailable as error:
    print(json.dumps({"unavailable": str(error)}))
    sys.exit()
work.mkdir(mode=0o700)
bench, other = Bench(sandbox, work), Bench(sandbox, work)
other.write("answer", "text")
other.run(["true"])
stack = contextlib.ExitStack()
if sys.argv[3] == "persistently":
    bench.sandbox = stack.enter_context(persistently(sandbox, bench.folder))
    bench.scratch = bench.sandbox.take_scratch(DEFAULT_LIMITS)
    assert bench.sandbox.keepers, bench.sandbox.setup_errors
build = bench.run(["sh", "-c", "cp /bin/true main.exe; mkdir -p a/b; chmod 0 a/b a"])
with socket.create_server(("127.0.0.1", 0)) as listener:
    attempts = {
        "suites": f"open({str(Path('suites/a.yaml').absolute())!r})",
        "lampgrade": f"open({seccomp.__file__!r})",
        "other submission": f"open('{other.folder}/answer')",
        "own folder": "open('new', 'w')",
        "scratch": f"open('{bench.scratch}/new', 'w')",
        "network": f"socket.socket().connect({listener.getsockname()})",
        "signal": f"os.kill({os.getpid()}, 0)",
    }
    outcomes = dict(zip(attempts, bench.attempt(*attempts.values()), strict=True))
print(json.dumps({
    "protections": sandbox.protections,
    "notes": sandbox.notes,
    "allowed": [name for name in outcomes if outcomes[name] == "allowed"],
    "statuses": [build.status, bench.run(["./main.exe"]).status, bench.run(python(ESCAPE, work / "mark")).status],
    "left": len(marked(work / "mark")),
}))
stack.close()
subprocess.run(["chmod", "-R", "u+rwX", work])
shutil.rmtree(work)
"""


@pytest.fixture
def machine():
    """A folder that any user can enter, with lampgrade installed in it as from a wheel."""
    with tempfile.TemporaryDirectory() as name:
        place = Path(name)
        shutil.copytree(Path(sandbox.__file__).parent, place / "site/lampgrade/harness/sandbox")
        shutil.copytree(Path(sandbox.__file__).parents[1] / "support", place / "site/lampgrade/harness/support")
        shutil.copytree(Path(psutil.__file__).parent, place / "site/psutil")
        shutil.copy(Path(__file__).with_name("bench.py"), place / "site")
        for folder in ("suites", "tmp", "bin"):
            (place / folder).mkdir()
        (place / "suites/a.yaml").write_text("text")
        for path in (place, *place.rglob("*")):
            path.chmod(0o755)
        (place / "tmp").chmod(0o1777)
        yield place


def grade(machine, kind, kernel, way="persistently", **user):
    environment = {"PATH": f"{machine}/bin:/usr/bin:/bin", "PYTHONPATH": f"{machine}/site", "TMPDIR": f"{machine}/tmp"}
    argv = ["/usr/bin/python3", "-c", GRADER, kind, kernel, way]
    return json.loads(subprocess.check_output(argv, cwd=machine, env=environment, timeout=PATIENCE, **user))


def refuse_namespaces(machine, why="No permissions to create new namespace"):
    (machine / "bin/bwrap").write_text(f"#!/bin/sh\necho 'bwrap: {why}' >&2; exit 1\n")
    (machine / "bin/bwrap").chmod(0o755)


@pytest.mark.parametrize("kind", ["bubblewrap", "fallback"])
@pytest.mark.parametrize("way", ["alone", "persistently"])
def test_a_grader_that_is_not_root(machine, kind, way):
    report = grade(machine, kind, "whole", way, **NOBODY)
    assert report["notes"] == []
    assert (report["allowed"], report["statuses"], report["left"]) == (["own folder", "scratch"], [0, 0, 0], 0)
    assert "unprivileged user" not in report["protections"]


def test_a_refusal_of_bubblewrap_is_explained_with_its_remedy(machine):
    refuse_namespaces(machine, "setting up uid map: Permission denied")
    [note] = grade(machine, "auto", "whole", **NOBODY)["notes"]
    for part in ("fallback", "setting up uid map: Permission denied", "Ubuntu 24.04", "bwrap-userns-restrict"):
        assert part in note


def test_landlock_in_a_container_with_few_capabilities(machine):
    refuse_namespaces(machine)
    report = grade(machine, "auto", "few capabilities")
    assert (report["allowed"], report["statuses"], report["left"]) == (["own folder", "scratch"], [0, 0, 0], 0)
    assert {"Landlock", "hidden files unreadable"} <= set(report["protections"])


@pytest.mark.parametrize("closed", [[], ["suites"], ["suites", "site"]])
def test_without_landlock_reads_are_claimed_only_if_permissions_block_them(machine, closed):
    refuse_namespaces(machine)
    for name in closed:
        (machine / name).chmod(0o700)
    report = grade(machine, "auto", "no Landlock")
    if not ROOT:
        assert "needs root" in report["unavailable"]
        return
    still_open = [name for name, folder in (("suites", "suites"), ("lampgrade", "site")) if folder not in closed]
    assert (report["allowed"], report["statuses"], report["left"]) == (
        [*still_open, "own folder", "scratch"],
        [0, 0, 0],
        0,
    )
    assert ("hidden files unreadable" in report["protections"]) == (not still_open)
    assert {"no network", "unprivileged user"} <= set(report["protections"])
    assert not {"Landlock", "no writes outside its own folders"} & set(report["protections"])


def test_with_no_protection_to_be_had_the_reasons_and_remedy_are_given(machine):
    refuse_namespaces(machine)
    message = grade(machine, "auto", "no Landlock", **NOBODY)["unavailable"]
    for part in ("No permissions to create new namespace", "Landlock", "apt install bubblewrap", "--no-sandbox"):
        assert part in message


def test_only_linux_can_confine(monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    with pytest.raises(SandboxUnavailable, match="only on Linux"):
        choose([])
