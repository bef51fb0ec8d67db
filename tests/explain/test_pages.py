"""The examples in the documentation say what the commands do."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[2] / "docs"
PAGES = [
    "how-to/explain-a-program.md",
    *(f"reference/{name}.md" for name in ("language", "semantics", "generator")),
    *(f"reference/languages/{name}.md" for name in ("2025", "nano", "tapl", "systemf")),
]


def examples(page, kind):
    """Each command in the blocks of one kind, with the lines below it."""
    blocks = re.findall(rf"(?s)```{kind}\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"))
    return [example.split("\n", 1) for example in re.split(r"(?m)^\$ ", "".join(blocks))[1:]]


@pytest.mark.parametrize("page", PAGES)
def test_commands(lampgrade, page):
    assert examples(page, "console")
    for line, shown in examples(page, "console"):
        printed = ""
        for command in line.removeprefix("lampgrade ").split(" | lampgrade "):
            run = lampgrade(*shlex.split(command), stdin=printed)
            printed = run.out + run.err
        assert printed == shown, line


def test_the_repl_transcript(lampgrade):
    [(command, transcript)] = examples("how-to/explain-a-program.md", "repl")
    typed = "".join(re.findall(r"(?m)^[>|] (.*\n)", transcript))
    assert lampgrade(*command.split()[1:], stdin=typed).out == re.sub(r"(?m)^[>|] .*\n", "", transcript)


@pytest.mark.parametrize("page", ["reference/languages/tapl.md"])
def test_python(page):
    failed, attempted = doctest.testfile(str(DOCS / page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)
