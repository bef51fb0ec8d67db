"""The transcripts of the repl and of Python in the manual, which tests/test_manual.py does not run."""

import doctest
import re
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[2] / "docs"


def examples(page, kind):
    """Each command in the blocks of one kind, with the lines below it."""
    blocks = re.findall(rf"(?s)```{kind}\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"))
    return [example.split("\n", 1) for example in re.split(r"(?m)^\$ ", "".join(blocks))[1:]]


def test_the_repl_transcript(lampgrade):
    [(command, transcript)] = examples("how-to/explain-a-program.md", "repl")
    typed = "".join(re.findall(r"(?m)^[>|] (.*\n)", transcript))
    assert lampgrade(*command.split()[1:], stdin=typed).out == re.sub(r"(?m)^[>|] .*\n", "", transcript)


@pytest.mark.parametrize("page", ["api.md"])
def test_python(page):
    failed, attempted = doctest.testfile(str(DOCS / page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)
