import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Commands in tests find this Python and this lampgrade, and no fault of ours is passed over. What users get in place
# of a traceback is tested in cli/test_faults_of_ours.py.
os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
os.environ["LAMPGRADE_TRACEBACK"] = "1"

# A shell's background job ignores Ctrl-C, and so would the commands that tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    return _no_skips_in_ci(report)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    report = yield
    return _no_skips_in_ci(report)


def _no_skips_in_ci(report):
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"skipped, which CI counts as a failure: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def ocaml_example(tmp_path_factory):
    """The OCaml example, built."""
    folder = tmp_path_factory.mktemp("ocaml") / "example"
    shutil.copytree(Path(__file__).parent.parent / "examples/ocaml", folder, ignore=shutil.ignore_patterns("_build"))
    subprocess.run(["dune", "build", "--root", "."], cwd=folder, check=True)
    return folder / "_build/default/main.exe"
