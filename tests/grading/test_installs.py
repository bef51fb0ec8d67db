"""Lampgrade installed as users install it, in a fresh environment and away from the checkout."""

import io
import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from commands import ROOT, scores

from lampgrade.harness.gradescope.wheel import own_wheel

pytestmark = pytest.mark.slow

SOURCES = ("grammar", "reference", "reports", "harness", "suites", "examples")
PIP = [sys.executable, "-m", "pip", "--quiet"]


def run(*argv, **options):
    done = subprocess.run(argv, capture_output=True, text=True, timeout=900, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def packaged(wheel):
    with zipfile.ZipFile(wheel) as archive:
        return {name for name in archive.namelist() if name.startswith("lampgrade/") and not name.endswith(".g4")}


def copy_checkout(copy):
    """A build leaves files where it runs, and git holds only what is committed."""
    for name in SOURCES:
        shutil.copytree(ROOT / name, copy / name, symlinks=True, ignore=shutil.ignore_patterns("__pycache__", "_build"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    return copy


def as_wheel(checkout):
    log = run(*PIP, "wheel", "-vv", "--no-deps", "--wheel-dir", checkout / "dist", checkout)
    assert "build_py" in log
    assert not re.findall(r"\w*Warning: .*", log)
    [wheel] = (checkout / "dist").iterdir()
    return wheel


def as_git_url(checkout):
    environment = {**os.environ, "GIT_CONFIG_GLOBAL": os.devnull}
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init"], ["add", "."], ["commit", "--message", "Add everything"]):
        run(*git, *arguments, cwd=checkout, env=environment)
    return f"git+{checkout.as_uri()}"


@pytest.mark.parametrize("requirement", [as_wheel, as_git_url])
def test_an_install_grades_the_demo_and_ships_all_its_files(tmp_path, requirement):
    checkout, venv, work = copy_checkout(tmp_path / "checkout"), tmp_path / "venv", tmp_path / "work"
    editable = packaged(io.BytesIO(own_wheel()[1]))
    run(sys.executable, "-m", "venv", "--without-pip", venv)
    run(*PIP, "--python", venv / "bin/python", "install", "--no-compile", requirement(checkout))
    shutil.rmtree(checkout)

    assert run(venv / "bin/python", "-m", "lampgrade", "eval", "-e", "1 + 2", cwd=tmp_path) == "3\n"

    def lampgrade(*arguments):
        run("lampgrade", *arguments, cwd=work, env={"PATH": os.pathsep.join([str(venv / "bin"), os.defpath])})

    for name in ("starter", "class/correct", "class/always-says-error"):
        shutil.copytree(ROOT / "examples" / name, work / name)
    shutil.copy(ROOT / "examples/demo.yaml", work)
    lampgrade("grade", "demo.yaml", "class", "--out", "out")
    assert scores(work / "out") == {"correct": 100, "always-says-error": 0}

    lampgrade("init", "hw", "--language", "ocaml")
    for copy, name in (("starter", "ast.ml"), ("submissions/example-complete", "eval.ml")):
        assert (work / "hw" / copy / name).read_bytes() == (ROOT / "examples/ocaml" / name).read_bytes()

    lampgrade("gradescope", "hw/assignment.yaml")
    with zipfile.ZipFile(work / "autograder.zip") as archive:
        [wheel] = [name for name in archive.namelist() if name.endswith(".whl")]
        assert packaged(io.BytesIO(archive.read(wheel))) == editable
