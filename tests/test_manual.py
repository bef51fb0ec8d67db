"""The manual's commands work, and print what it shows.

Each page starts in a new folder that holds a copy of `examples/`, and its blocks are taken in order:

- in a `console` block, each `$ command` is run by bash, and must print the lines below it, where `...` is any text;
- a block with a path after its language, as in `yaml hw/notation.yaml`, is saved there;
- a comment `<!-- setup: command -->` is run, and must succeed;
- in any other block, a `lampgrade` command is not run, but its options must exist.
"""

import re
import shlex
import shutil
import subprocess

import pytest
from commands import ROOT, write

from lampgrade.harness.cli import parsed

PAGES = {
    str(path.relative_to(ROOT)): path
    for path in [ROOT / "README.md", ROOT / "examples/README.md", *sorted(ROOT.glob("docs/**/*.md"))]
}
BLOCK = re.compile(r"(?ms)^<!-- setup: (?P<setup>.*?) -->$|^```(?P<kind>\w*) ?(?P<path>\S*)\n(?P<text>.*?)^```$")


def blocks(page):
    return list(BLOCK.finditer(PAGES[page].read_text(encoding="utf-8")))


def bash(command, folder):
    return subprocess.run(
        ["bash", "-c", command],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=600,
    )


def fits(shown, printed):
    pattern = re.escape(shown.strip("\n")).replace(r"\.\.\." + "\\\n", ".*?").replace(r"\.\.\.", ".*?")
    return re.fullmatch(pattern, re.sub(r"(?m) +$", "", printed).strip("\n"), re.DOTALL)


@pytest.mark.slow
@pytest.mark.parametrize("page", [page for page in PAGES if any(block["kind"] == "console" for block in blocks(page))])
def test_its_commands_print_what_it_shows(page, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("_build", "__pycache__"))
    folder = tmp_path
    for block in blocks(page):
        if block["setup"]:
            done = bash(block["setup"], folder)
            assert done.returncode == 0, done.stdout
        elif block["path"]:
            write(folder / block["path"], block["text"].encode())
        elif block["kind"] == "console":
            for example in re.split(r"(?m)^\$ ", block["text"])[1:]:
                command, shown = re.split(r"(?<!\\)\n", example, maxsplit=1)
                if command.startswith("cd "):
                    folder = folder / command.removeprefix("cd ")
                    continue
                printed = bash(command, folder).stdout
                assert fits(shown, printed), f"$ {command}\n{printed}"


def test_output_that_differs_does_not_fit():
    assert fits("a\n...\nd 1...\n", "a\nb\nc\nd 12\n")
    assert not fits("a\n...\nd 1\n", "a\nb\nd 2\n")


@pytest.mark.parametrize("page", PAGES)
def test_its_options_and_links_exist(page):
    for block in [block for block in blocks(page) if block["kind"] in ("sh", "yaml")]:
        for line in re.findall(r"(?m)(?:^|&& |run: |- )lampgrade (.*)", block["text"].replace("\\\n", " ")):
            words = shlex.split(re.split(r" (?:[|>]|&&) ", line)[0], comments=True)
            if "$" not in line:  # a shell's variable could be anything
                parsed(words)
    prose = BLOCK.sub("", PAGES[page].read_text(encoding="utf-8"))
    for target, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", re.sub(r"(?<!\[)`[^`\n]*`", "", prose)):
        file = PAGES[page].parent / target if target else PAGES[page]
        assert file.exists(), target
        assert not anchor or anchor in anchors(file), f"{target}#{anchor}"


def anchors(file):
    headings = re.findall(r"(?m)^#+ (.*)", BLOCK.sub("", file.read_text(encoding="utf-8")))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
