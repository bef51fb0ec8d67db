import io
import sys
from typing import NamedTuple

import pytest

from lampgrade.harness.cli import main


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def lampgrade(capsys, monkeypatch):
    """Runs the command line in this process."""

    def run(*words, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode()), encoding="utf-8"))
        return Run(main(words), *capsys.readouterr())

    return run
