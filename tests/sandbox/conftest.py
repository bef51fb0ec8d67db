import os
import sys
from functools import cache

import pytest
from sandbox.bench import Bench

from lampgrade.harness.sandbox import Sandbox, choose

CONFINED = ["bubblewrap", "fallback"]


@cache
def _sandbox(kind):
    if kind == "unconfined":
        return Sandbox()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PATH", os.path.dirname(sys.executable), prepend=os.pathsep)
        patch.setenv("GRADER_TOKEN", "private")
        return choose([], kind=kind)


@pytest.fixture(params=CONFINED)
def kind(request, monkeypatch):
    """The name of a confining sandbox, for a test that calls `choose` itself."""
    monkeypatch.setenv("PATH", os.path.dirname(sys.executable), prepend=os.pathsep)
    return request.param


@pytest.fixture
def confined(kind, tmp_path):
    return Bench(_sandbox(kind), tmp_path)


@pytest.fixture(params=["unconfined", *CONFINED])
def bench(request, tmp_path):
    return Bench(_sandbox(request.param), tmp_path)
